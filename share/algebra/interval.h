/* The bounds of one integer, and what each operator makes of them. */
#ifndef EGO_ALGEBRA_INTERVAL_H
#define EGO_ALGEBRA_INTERVAL_H

#include "share/algebra/operators.h"

/* Both pairs of bounds hold, and both include their ends. */
typedef struct Range {
	int64_t low;
	int64_t high;
	uint64_t unsigned_low;
	uint64_t unsigned_high;
} Range;

typedef enum Truth { ALWAYS_FALSE, ALWAYS_TRUE, UNDECIDED } Truth;

Range signed_range(int64_t low, int64_t high, int size);
Range unsigned_range(uint64_t low, uint64_t high, int size);

bool range_has(Range range, int64_t value, int size);
bool range_covers(Range outer, Range inner);
/* Whether the value is its own low `bytes`, extended as the domain says. */
bool range_fits(Range range, Domain domain, int bytes);
Range intersect_ranges(Range a, Range b, int size);

/* The range of a sum, with wrapping. */
Range add_ranges(Range a, Range b, int size);
Range subtract_ranges(Range a, Range b, int size);
Range multiply_ranges(Range a, Range b, int size);
/* That of any node, given those of its kids. */
Range range_of_operator(const Node *node, const Range *kids);
/* Whether a sum, difference, product, negation or left shift of signed operands stays within its size. */
bool cannot_overflow(const Node *node, const Range *kids);

Truth compare_ranges(Op op, Domain domain, Range left, Range right, int size);
/* What is left of the range once `left op right` is known to hold. */
Range constrain_range(Op op, Domain domain, Range left, Range right, int size);

/* That of a value which is never computed. */
static inline Range empty_range(void)
{
	return (Range){INT64_MAX, INT64_MIN, UINT64_MAX, 0};
}

static inline Range single_range(int64_t value, int size)
{
	return (Range){value, value, as_unsigned(value, size), as_unsigned(value, size)};
}

static inline Range full_range(int size)
{
	return (Range){signed_min(size), signed_max(size), 0, unsigned_max(size)};
}

static inline Range unite_ranges(Range a, Range b)
{
	return (Range){smaller(a.low, b.low), larger(a.high, b.high),
	               a.unsigned_low < b.unsigned_low ? a.unsigned_low : b.unsigned_low,
	               a.unsigned_high > b.unsigned_high ? a.unsigned_high : b.unsigned_high};
}

static inline bool is_empty_range(Range range)
{
	return range.low > range.high || range.unsigned_low > range.unsigned_high;
}

static inline bool is_single_range(Range range)
{
	return range.low == range.high;
}

static inline bool is_full_range(Range range, int size)
{
	return range.unsigned_low == 0 && range.unsigned_high == unsigned_max(size) && range.low == signed_min(size) &&
	       range.high == signed_max(size);
}

/* Whether the node may have any value once one operand has this range, so that the other need not be looked at. */
static inline bool is_unbounded_by(const Node *node, Range operand)
{
	return (node->op == OP_ADD || node->op == OP_MULTIPLY || node->op == OP_XOR) &&
	       is_full_range(operand, node->size);
}

/* Of a condition with this range. */
static inline Truth truth_of_range(Range range)
{
	return range.unsigned_high == 0 ? ALWAYS_FALSE : range.unsigned_low > 0 ? ALWAYS_TRUE : UNDECIDED;
}

/* Of a comparison whose operands may stand in any of these orders. */
static inline Truth truth_for_orders(Op comparison, int possible)
{
	int allowed = orders_allowed(comparison);
	return !(possible & allowed) ? ALWAYS_FALSE : possible & ~allowed ? UNDECIDED : ALWAYS_TRUE;
}

/* The bits from the highest one of these down: a bound on any number that is made of them. */
static inline uint64_t spread_down(uint64_t bits)
{
	for (int distance = 1; distance < 64; distance *= 2)
		bits |= bits >> distance;
	return bits;
}

#endif
