/* Integers wrap, so a set of them is best pictured as an arc of a circle. A Range keeps two arcs: one that does not
 * cross from the greatest signed number to the least, and one that does not cross from -1 to 0. Each operator is
 * worked out on both, and each pair of bounds then sharpens the other. */
#include "share/algebra/interval.h"

static uint64_t unsigned_smaller(uint64_t a, uint64_t b)
{
	return a < b ? a : b;
}

static uint64_t unsigned_larger(uint64_t a, uint64_t b)
{
	return a > b ? a : b;
}

/* The part of a range that lies between two numbers of one sign, where the two orders agree. */
static inline Range part_between(Range range, int64_t low, int64_t high, int size)
{
	low = larger(low, range.low);
	high = smaller(high, range.high);
	uint64_t first = unsigned_larger(as_unsigned(low, size), range.unsigned_low);
	uint64_t last = unsigned_smaller(as_unsigned(high, size), range.unsigned_high);
	if (low > high || first > last)
		return empty_range();
	return (Range){as_signed(first, size), as_signed(last, size), first, last};
}

/* Makes each of the four bounds a value that lies within the others. */
static inline Range sharpened(Range range, int size)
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
	return range_covers(range, single_range(value, size));
}

bool range_covers(Range outer, Range inner)
{
	return outer.low <= inner.low && inner.high <= outer.high && outer.unsigned_low <= inner.unsigned_low &&
	       inner.unsigned_high <= outer.unsigned_high;
}

bool range_fits(Range range, Domain domain, int bytes)
{
	return domain == DOMAIN_SIGNED ? range.low >= signed_min(bytes) && range.high <= signed_max(bytes)
	                               : range.unsigned_high <= unsigned_max(bytes);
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

Range subtract_ranges(Range a, Range b, int size)
{
	return is_empty_range(b) ? b : add_ranges(a, negate_range(b, size), size);
}

typedef struct Ends {
	int64_t low;
	int64_t high;
} Ends;

static Ends ends_of(int64_t a, int64_t b, int64_t c, int64_t d)
{
	return (Ends){smaller(smaller(a, b), smaller(c, d)), larger(larger(a, b), larger(c, d))};
}

/* The ends are multiplied only where they fit in half of 64 bits. */
Range multiply_ranges(Range a, Range b, int size)
{
	if (is_empty_range(a) || is_empty_range(b))
		return empty_range();
	if (is_full_range(a, size) || is_full_range(b, size))
		return full_range(size);
	Range by_sign = full_range(size), by_bits = by_sign;
	if (range_fits(a, DOMAIN_SIGNED, 4) && range_fits(b, DOMAIN_SIGNED, 4)) {
		Ends ends = ends_of(a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high);
		by_sign = arc((uint64_t)ends.low, (uint64_t)ends.high - (uint64_t)ends.low, 0, size);
	}
	if (range_fits(a, DOMAIN_UNSIGNED, 4) && range_fits(b, DOMAIN_UNSIGNED, 4)) {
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

static Range range_of_truth(Truth truth)
{
	bool least = truth == ALWAYS_TRUE, most = truth != ALWAYS_FALSE;
	return (Range){least, most, least, most};
}

Range range_of_operator(const Node *node, const Range *kids)
{
	int size = node->size;
	if (node->op == OP_CONSTANT)
		return single_range(node->value, size);
	if (node->op == OP_LOAD && node->value < size)
		return unsigned_range(0, unsigned_max((int)node->value), size);
	if (is_primitive(node, EM_INN))
		return range_of_truth(UNDECIDED);
	if (node->op < OP_ADD || node->op == OP_PRIMITIVE)
		return full_range(size);

	Range a = kids[0], b = kids[node->kid_count - 1];
	if (is_empty_range(a) || is_empty_range(b))
		return empty_range();
	switch (node->op) {
	case OP_ADD:
		return add_ranges(a, b, size);
	case OP_SUBTRACT:
		return subtract_ranges(a, b, size);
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
		                      spread_down(a.unsigned_high | b.unsigned_high), size);
	case OP_XOR:
		return unsigned_range(0, spread_down(a.unsigned_high | b.unsigned_high), size);
	case OP_COMPLEMENT:
		return (Range){~a.high, ~a.low, unsigned_max(size) - a.unsigned_high,
		               unsigned_max(size) - a.unsigned_low};
	case OP_EXTEND:
		return extend_range(node, a);
	case OP_TRUNCATE:
		return intersect_ranges(arc((uint64_t)a.low, signed_length(a), 0, size),
		                        arc(a.unsigned_low, unsigned_length(a), 0, size), size);
	default:
		size = node->kids[0]->size;
		return range_of_truth(size > 8 ? UNDECIDED : compare_ranges(node->op, node->domain, a, b, size));
	}
}

static bool product_fits(int64_t a, int64_t b, int64_t most)
{
	return a == 0 || magnitude(b) <= (uint64_t)most / magnitude(a);
}

/* A machine that checks overflow may also take the least integer for undefined, so that counts as overflow too. */
static bool result_fits(Op op, int64_t a, int64_t b, int size)
{
	int64_t most = signed_max(size);
	if (a < -most || b < -most)
		return false;
	if (op == OP_SHIFT_LEFT)
		return b >= 0 && b < 8 * size - 1 && product_fits(a, INT64_C(1) << b, most);
	if (op == OP_MULTIPLY)
		return product_fits(a, b, most);
	int64_t added = op == OP_ADD ? b : op == OP_SUBTRACT ? -b : 0;
	return added > 0 ? a <= most - added : a >= -most - added;
}

/* Each of these operators has its extremes where both operands have theirs. */
bool cannot_overflow(const Node *node, const Range *kids)
{
	Range a = kids[0], b = kids[node->kid_count - 1];
	for (int corner = 0; corner < 4; corner++)
		if (!result_fits(node->op, corner & 1 ? a.high : a.low, corner & 2 ? b.high : b.low, node->size))
			return false;
	return true;
}

/* The range has some other value too. */
static Range without(Range range, int64_t value, int size)
{
	uint64_t bits = as_unsigned(value, size);
	range.low += range.low == value;
	range.high -= range.high == value;
	range.unsigned_low += range.unsigned_low == bits;
	range.unsigned_high -= range.unsigned_high == bits;
	return sharpened(range, size);
}

static int possible_orders(Domain domain, Range a, Range b)
{
	if (domain == DOMAIN_SIGNED)
		return (a.low < b.high ? ORDER_BELOW : 0) | (a.high > b.low ? ORDER_ABOVE : 0) |
		       (a.low <= b.high && a.high >= b.low ? ORDER_SAME : 0);
	return (a.unsigned_low < b.unsigned_high ? ORDER_BELOW : 0) |
	       (a.unsigned_high > b.unsigned_low ? ORDER_ABOVE : 0) |
	       (a.unsigned_low <= b.unsigned_high && a.unsigned_high >= b.unsigned_low ? ORDER_SAME : 0);
}

Range constrain_range(Op op, Domain domain, Range left, Range right, int size)
{
	int allowed = orders_allowed(op);
	if (is_empty_range(left) || is_empty_range(right) || !(possible_orders(domain, left, right) & allowed))
		return empty_range();
	if (op == OP_EQUAL)
		return intersect_ranges(left, right, size);
	if (op == OP_NOT_EQUAL)
		return is_single_range(right) ? without(left, right.low, size) : left;

	bool is_strict = !(allowed & ORDER_SAME);
	if (domain == DOMAIN_SIGNED && allowed & ORDER_BELOW)
		left.high = smaller(left.high, right.high - is_strict);
	else if (domain == DOMAIN_SIGNED)
		left.low = larger(left.low, right.low + is_strict);
	else if (allowed & ORDER_BELOW)
		left.unsigned_high = unsigned_smaller(left.unsigned_high, right.unsigned_high - is_strict);
	else
		left.unsigned_low = unsigned_larger(left.unsigned_low, right.unsigned_low + is_strict);
	return sharpened(left, size);
}

Truth compare_ranges(Op op, Domain domain, Range left, Range right, int size)
{
	if (is_empty_range(left) || is_empty_range(right))
		return ALWAYS_FALSE;
	bool are_apart = is_equality(op) && is_empty_range(intersect_ranges(left, right, size));
	return truth_for_orders(op, are_apart ? ORDER_BELOW | ORDER_ABOVE : possible_orders(domain, left, right));
}
