/* The bounds of one integer, and what each operator makes of them. */
#ifndef EGO_ALGEBRA_INTERVAL_H
#define EGO_ALGEBRA_INTERVAL_H

#include "share/base/integer.h"
#include "share/ir/tree.h"

/* Both pairs of bounds hold, and both include their ends. */
typedef struct Range {
	int64_t low;
	int64_t high;
	uint64_t unsigned_low;
	uint64_t unsigned_high;
} Range;

typedef enum Truth { ALWAYS_FALSE, ALWAYS_TRUE, UNDECIDED } Truth;

/* That of a value which is never computed. */
Range empty_range(void);
Range full_range(int size);
Range signed_range(int64_t low, int64_t high, int size);
Range unsigned_range(uint64_t low, uint64_t high, int size);

bool is_empty_range(Range range);
bool range_has(Range range, int64_t value, int size);
bool range_covers(Range outer, Range inner);
Range unite_ranges(Range a, Range b);
Range intersect_ranges(Range a, Range b, int size);

/* The range of a sum, with wrapping. */
Range add_ranges(Range a, Range b, int size);
Range multiply_ranges(Range a, Range b, int size);
/* That of any node, given those of its kids. */
Range range_of_operator(const Node *node, const Range *kids);
/* Whether a sum, difference, product, negation or left shift of signed operands stays within its size. */
bool cannot_overflow(const Node *node, const Range *kids);

Truth compare_ranges(Op op, Domain domain, Range left, Range right, int size);
/* What is left of the range once `left op right` is known to hold. */
Range constrain_range(Op op, Domain domain, Range left, Range right, int size);

static inline bool is_full_range(Range range, int size)
{
	return range.unsigned_low == 0 && range.unsigned_high == unsigned_max(size) && range.low == signed_min(size) &&
	       range.high == signed_max(size);
}

#endif
