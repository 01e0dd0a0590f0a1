/* Integers wrap, so a set of them is best pictured as an arc of a circle. A Range keeps two arcs: one that does not
 * cross from the greatest signed number to the least, and one that does not cross from -1 to 0. Each operator is
 * worked out on both, and each pair of bounds then sharpens the other. */
#include "share/algebra/interval.h"

#include "share/base/integer.h"

Range empty_range(void)
{
	return (Range){INT64_MAX, INT64_MIN, UINT64_MAX, 0};
}

Range full_range(int size)
{
	return (Range){signed_min(size), signed_max(size), 0, unsigned_max(size)};
}

bool is_empty_range(Range range)
{
	return range.low > range.high || range.unsigned_low > range.unsigned_high;
}

static uint64_t unsigned_smaller(uint64_t a, uint64_t b)
{
	return a < b ? a : b;
}

static uint64_t unsigned_larger(uint64_t a, uint64_t b)
{
	return a > b ? a : b;
}

Range unite_ranges(Range a, Range b)
{
	return (Range){smaller(a.low, b.low), larger(a.high, b.high), unsigned_smaller(a.unsigned_low, b.unsigned_low),
	               unsigned_larger(a.unsigned_high, b.unsigned_high)};
}

/* The part of a range that lies between two numbers of one sign, where the two orders agree. */
static Range part_between(Range range, int64_t low, int64_t high, int size)
{
	low = larger(low, range.low);
	high = smaller(high, range.high);
	uint64_t first = unsigned_larger(as_unsigned(low, size), range.unsigned_low);
	uint64_t last = unsigned_smaller(as_unsigned(high, size), range.unsigned_high);
	if (low > high || first > last)
		return empty_range();
	return (Range){as_signed(first, size), as_signed(last, size), first, last};
}

static Range sharpened(Range range, int size)
{
	if (range.low >= 0 || range.unsigned_high <= (uint64_t)signed_max(size))
		return part_between(range, 0, signed_max(size), size);
	if (range.high >= 0 && range.unsigned_low == 0 && range.unsigned_high == unsigned_max(size))
		return range;
	return unite_ranges(part_between(range, 0, signed_max(size), size),
	                    part_between(range, signed_min(size), -1, size));
}

Range signed_range(int64_t low, int64_t high, int size)
{
	return sharpened((Range){low, high, 0, unsigned_max(size)}, size);
}

Range unsigned_range(uint64_t low, uint64_t high, int size)
{
	return sharpened((Range){signed_min(size), signed_max(size), low, high}, size);
}

Range intersect_ranges(Range a, Range b, int size)
{
	return sharpened((Range){larger(a.low, b.low), smaller(a.high, b.high),
	                         unsigned_larger(a.unsigned_low, b.unsigned_low),
	                         unsigned_smaller(a.unsigned_high, b.unsigned_high)},
	                 size);
}

bool range_has(Range range, int64_t value, int size)
{
	uint64_t bits = as_unsigned(value, size);
	return range.low <= value && value <= range.high && range.unsigned_low <= bits && bits <= range.unsigned_high;
}

bool range_covers(Range outer, Range inner)
{
	return outer.low <= inner.low && inner.high <= outer.high && outer.unsigned_low <= inner.unsigned_low &&
	       inner.unsigned_high <= outer.unsigned_high;
}

/* The numbers from `start` to `length` + `more` steps further round the circle. */
static Range arc(uint64_t start, uint64_t length, uint64_t more, int size)
{
	Range range = full_range(size);
	if (length > unsigned_max(size) || more > unsigned_max(size) - length)
		return range;
	uint64_t end = start + length + more;
	if (as_signed(start, size) <= as_signed(end, size)) {
		range.low = as_signed(start, size);
		range.high = as_signed(end, size);
	}
	if ((start & unsigned_max(size)) <= (end & unsigned_max(size))) {
		range.unsigned_low = start & unsigned_max(size);
		range.unsigned_high = end & unsigned_max(size);
	}
	return range;
}

static uint64_t signed_length(Range range)
{
	return (uint64_t)range.high - (uint64_t)range.low;
}

static uint64_t unsigned_length(Range range)
{
	return range.unsigned_high - range.unsigned_low;
}

Range add_ranges(Range a, Range b, int size)
{
	if (is_empty_range(a) || is_empty_range(b))
		return empty_range();
	if (is_full_range(a, size) || is_full_range(b, size))
		return full_range(size);
	return intersect_ranges(arc((uint64_t)a.low + (uint64_t)b.low, signed_length(a), signed_length(b), size),
	                        arc(a.unsigned_low + b.unsigned_low, unsigned_length(a), unsigned_length(b), size),
	                        size);
}

static Range negate_range(Range a, int size)
{
	return intersect_ranges(arc(-(uint64_t)a.high, signed_length(a), 0, size),
	                        arc(-a.unsigned_high, unsigned_length(a), 0, size), size);
}

static bool fits_half(Range range)
{
	return range.low >= INT32_MIN && range.high <= INT32_MAX;
}

typedef struct Ends {
	int64_t low;
	int64_t high;
} Ends;

static Ends ends_of(int64_t a, int64_t b, int64_t c, int64_t d)
{
	return (Ends){smaller(smaller(a, b), smaller(c, d)), larger(larger(a, b), larger(c, d))};
}

/* Both fit in half of 64 bits. */
static Ends product_ends(Range a, Range b)
{
	return ends_of(a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high);
}

Range multiply_ranges(Range a, Range b, int size)
{
	if (is_empty_range(a) || is_empty_range(b))
		return empty_range();
	if (is_full_range(a, size) || is_full_range(b, size))
		return full_range(size);
	Range by_sign = full_range(size), by_bits = by_sign;
	if (fits_half(a) && fits_half(b)) {
		Ends ends = product_ends(a, b);
		by_sign = arc((uint64_t)ends.low, (uint64_t)ends.high - (uint64_t)ends.low, 0, size);
	}
	if (a.unsigned_high <= UINT32_MAX && b.unsigned_high <= UINT32_MAX) {
		uint64_t least = a.unsigned_low * b.unsigned_low;
		by_bits = arc(least, a.unsigned_high * b.unsigned_high - least, 0, size);
	}
	return intersect_ranges(by_sign, by_bits, size);
}

static bool is_count(Range count, int size)
{
	return count.low >= 0 && count.high < 8 * size;
}

static Range powers_of_two(Range count, int size)
{
	return unsigned_range(UINT64_C(1) << count.low, UINT64_C(1) << count.high, size);
}

static int64_t shifted_right(int64_t value, int64_t count)
{
	return value < 0 ? ~(~value >> count) : value >> count;
}

static Range shift_right_range(Domain domain, Range a, Range count, int size)
{
	if (!is_count(count, size))
		return full_range(size);
	if (domain != DOMAIN_SIGNED)
		return unsigned_range(a.unsigned_low >> count.high, a.unsigned_high >> count.low, size);
	Ends ends = ends_of(shifted_right(a.low, count.low), shifted_right(a.low, count.high),
	                    shifted_right(a.high, count.low), shifted_right(a.high, count.high));
	return signed_range(ends.low, ends.high, size);
}

/* A division by zero may go on with any result. */
static Range quotient_range(Domain domain, Range a, Range b, int size)
{
	if (domain != DOMAIN_SIGNED && b.unsigned_low > 0)
		return unsigned_range(a.unsigned_low / b.unsigned_high, a.unsigned_high / b.unsigned_low, size);
	if (domain != DOMAIN_SIGNED || (b.low <= 0 && b.high >= -1))
		return full_range(size);
	Ends ends = ends_of(a.low / b.low, a.low / b.high, a.high / b.low, a.high / b.high);
	return signed_range(ends.low, ends.high, size);
}

static Range remainder_range(Domain domain, Range a, Range b, int size)
{
	if (domain != DOMAIN_SIGNED && b.unsigned_low > 0)
		return unsigned_range(0, unsigned_smaller(a.unsigned_high, b.unsigned_high - 1), size);
	if (domain != DOMAIN_SIGNED || b.low <= 0)
		return full_range(size);
	return signed_range(smaller(0, larger(a.low, 1 - b.high)), larger(0, smaller(a.high, b.high - 1)), size);
}

/* The least number of the form 2^k - 1 that is no less than either. */
static uint64_t ones_over(uint64_t a, uint64_t b)
{
	uint64_t bits = a | b;
	for (int distance = 1; distance < 64; distance *= 2)
		bits |= bits >> distance;
	return bits;
}

static Range extend_range(const Node *node, Range a)
{
	int bytes = (int)node->value;
	if (node->domain == DOMAIN_SIGNED) {
		Range part = sharpened(arc((uint64_t)a.low, signed_length(a), 0, bytes), bytes);
		return signed_range(part.low, part.high, node->size);
	}
	Range part = sharpened(arc(a.unsigned_low, unsigned_length(a), 0, bytes), bytes);
	return unsigned_range(part.unsigned_low, part.unsigned_high, node->size);
}

static Range range_of_truth(Truth truth, int size)
{
	return signed_range(truth == ALWAYS_TRUE, truth != ALWAYS_FALSE, size);
}

Range range_of_operator(const Node *node, const Range *kids)
{
	int size = node->size;
	if (node->op == OP_CONSTANT)
		return (Range){node->value, node->value, as_unsigned(node->value, size),
		               as_unsigned(node->value, size)};
	if (node->op == OP_LOAD && node->value < size)
		return unsigned_range(0, unsigned_max((int)node->value), size);
	if (node->op == OP_PRIMITIVE && node->opcode == EM_INN)
		return range_of_truth(UNDECIDED, size);
	if (node->op < OP_ADD || node->op == OP_PRIMITIVE)
		return full_range(size);

	Range a = kids[0], b = kids[node->kid_count - 1];
	if (is_empty_range(a) || is_empty_range(b))
		return empty_range();
	switch (node->op) {
	case OP_ADD:
		return add_ranges(a, b, size);
	case OP_SUBTRACT:
		return add_ranges(a, negate_range(b, size), size);
	case OP_MULTIPLY:
		return multiply_ranges(a, b, size);
	case OP_NEGATE:
		return negate_range(a, size);
	case OP_SHIFT_LEFT:
		return is_count(b, size) ? multiply_ranges(a, powers_of_two(b, size), size) : full_range(size);
	case OP_SHIFT_RIGHT:
		return shift_right_range(node->domain, a, b, size);
	case OP_DIVIDE:
		return quotient_range(node->domain, a, b, size);
	case OP_REMAINDER:
		return remainder_range(node->domain, a, b, size);
	case OP_AND:
		return unsigned_range(0, unsigned_smaller(a.unsigned_high, b.unsigned_high), size);
	case OP_OR:
		return unsigned_range(unsigned_larger(a.unsigned_low, b.unsigned_low),
		                      ones_over(a.unsigned_high, b.unsigned_high), size);
	case OP_XOR:
		return unsigned_range(0, ones_over(a.unsigned_high, b.unsigned_high), size);
	case OP_COMPLEMENT:
		return (Range){~a.high, ~a.low, unsigned_max(size) - a.unsigned_high,
		               unsigned_max(size) - a.unsigned_low};
	case OP_EXTEND:
		return extend_range(node, a);
	case OP_TRUNCATE:
		return intersect_ranges(arc((uint64_t)a.low, signed_length(a), 0, size),
		                        arc(a.unsigned_low, unsigned_length(a), 0, size), size);
	default:
		return range_of_truth(node->kids[0]->size > 8
		                              ? UNDECIDED
		                              : compare_ranges(node->op, node->domain, a, b, node->kids[0]->size),
		                      size);
	}
}

/* A machine that checks overflow may also take the least integer for undefined, so that counts as overflow too. */
bool cannot_overflow(const Node *node, const Range *kids)
{
	Range a = kids[0], b = kids[node->kid_count - 1];
	if (node->op == OP_SHIFT_LEFT) {
		if (!is_count(b, node->size) || b.high == 8 * node->size - 1)
			return false;
		b = powers_of_two(b, node->size);
	}
	int64_t most = signed_max(node->size);
	if (!fits_half(a) || !fits_half(b) || a.low < -most || b.low < -most)
		return false;
	Ends ends = node->op == OP_ADD        ? (Ends){a.low + b.low, a.high + b.high}
	            : node->op == OP_SUBTRACT ? (Ends){a.low - b.high, a.high - b.low}
	            : node->op == OP_NEGATE   ? (Ends){-a.high, -a.low}
	                                      : product_ends(a, b);
	return ends.low >= -most && ends.high <= most;
}

static Range without(Range range, int64_t value, int size)
{
	uint64_t bits = as_unsigned(value, size);
	if (range.low == value && range.high == value)
		return empty_range();
	range.low += range.low == value;
	range.high -= range.high == value;
	range.unsigned_low += range.unsigned_low == bits;
	range.unsigned_high -= range.unsigned_high == bits;
	return sharpened(range, size);
}

Range constrain_range(Op op, Domain domain, Range left, Range right, int size)
{
	if (is_empty_range(left) || is_empty_range(right))
		return empty_range();
	if (op == OP_EQUAL)
		return intersect_ranges(left, right, size);
	if (op == OP_NOT_EQUAL)
		return right.low == right.high ? without(left, right.low, size) : left;

	bool is_signed = domain == DOMAIN_SIGNED, is_upper = op == OP_LESS || op == OP_LESS_EQUAL;
	Range allowed = full_range(size);
	int64_t end;
	if (is_signed && is_upper)
		end = allowed.high = right.high;
	else if (is_signed)
		end = allowed.low = right.low;
	else if (is_upper)
		end = as_signed(allowed.unsigned_high = right.unsigned_high, size);
	else
		end = as_signed(allowed.unsigned_low = right.unsigned_low, size);
	left = intersect_ranges(left, allowed, size);
	return (op == OP_LESS || op == OP_GREATER) && !is_empty_range(left) ? without(left, end, size) : left;
}

Truth compare_ranges(Op op, Domain domain, Range left, Range right, int size)
{
	if (is_full_range(left, size) && is_full_range(right, size))
		return UNDECIDED;
	if (is_empty_range(constrain_range(op, domain, left, right, size)))
		return ALWAYS_FALSE;
	if (is_empty_range(constrain_range(negated_comparison(op), domain, left, right, size)))
		return ALWAYS_TRUE;
	return UNDECIDED;
}
