/* Comparisons of one version with another, which bounds alone cannot decide: i < n was tested, so i + 1 <= n. They are
 * proved on demand, as in the ABCD algorithm of Bodik, Gupta and Sarkar.
 *
 * A short search looks for a chain of known steps from one side to the other. It reckons with true integers, so a
 * sum is a step only where its range shows that it does not wrap. */
#include "share/values/ranges_state.h"

enum { CHAIN_LENGTH = 3, LARGEST_SIZE = 4 };

typedef struct RelationSearch {
	const Ranges *ranges;
	bool is_signed;
	int size;
	int time;
} RelationSearch;

static Range range_of(const RelationSearch *search, Affine affine)
{
	return affine_range(search->ranges, affine, search->size, search->time);
}

/* Whether it is a version plus a constant with no wrapping. */
static bool is_exact(const RelationSearch *search, Affine sum)
{
	if (sum.version == NONE || sum.offset == 0)
		return sum.version != NONE;
	Range range = range_of(search, (Affine){sum.version, 0});
	if (is_empty_range(range))
		range = single_range(0, search->size);
	if (search->is_signed)
		return range.low + sum.offset >= signed_min(search->size) &&
		       range.high + sum.offset <= signed_max(search->size);
	return (int64_t)range.unsigned_low + sum.offset >= 0 &&
	       (int64_t)range.unsigned_high + sum.offset <= (int64_t)unsigned_max(search->size);
}

static bool have_no_sign(const RelationSearch *search, Affine a, Affine b)
{
	return range_of(search, a).low >= 0 && range_of(search, b).low >= 0;
}

static bool is_upper_bound(const Fact *fact)
{
	return fact->is_relation && fact->bound.version != NONE && !(orders_allowed(fact->op) & ORDER_ABOVE);
}

static bool holds_exactly(const RelationSearch *search, const Fact *fact)
{
	if (!is_exact(search, fact->subject) || !is_exact(search, fact->bound))
		return false;
	return fact->op == OP_EQUAL || (fact->domain == DOMAIN_SIGNED) == search->is_signed ||
	       have_no_sign(search, fact->subject, fact->bound);
}

static bool at_most(const RelationSearch *search, int a, int b, int64_t slack, int length);

static bool sum_at_most(const RelationSearch *search, Affine a, Affine b, int64_t slack, int length)
{
	return a.version != NONE && b.version != NONE &&
	       at_most(search, a.version, b.version, slack + b.offset - a.offset, length) && is_exact(search, a) &&
	       is_exact(search, b);
}

/* Whether the counter goes from its first value to its last without wrapping. */
static bool runs_straight(const RelationSearch *search, const Counter *counter, int length)
{
	RelationSearch on_entry = *search;
	on_entry.time = counter->entry_time;
	Affine low = lowest_value(counter), high = highest_value(counter);
	Domain domain = search->is_signed ? DOMAIN_SIGNED : DOMAIN_UNSIGNED;
	return compare_ranges(OP_LESS_EQUAL, domain, range_of(&on_entry, low), range_of(&on_entry, high),
	                      search->size) == ALWAYS_TRUE ||
	       sum_at_most(&on_entry, low, high, 0, length);
}

/* A test has shown a <= c + margin, and c <= b + slack - margin. */
static bool follows_from_test(const RelationSearch *search, int a, int b, int64_t slack, int length)
{
	FOR_EACH_RECENT_FACT (fact, search->ranges->facts, a, search->time) {
		int64_t margin = fact->bound.offset - fact->subject.offset - (fact->op == OP_LESS);
		if (is_upper_bound(fact) && at_most(search, fact->bound.version, b, slack - margin, length) &&
		    holds_exactly(search, fact))
			return true;
	}
	return false;
}

/* One of the two was computed as another version plus a constant, for which the claim holds. */
static bool follows_from_definition(const RelationSearch *search, int a, int b, int64_t slack, int length)
{
	const Affine *definitions = search->ranges->facts->definition;
	return (definitions[a].version != a && sum_at_most(search, definitions[a], (Affine){b, 0}, slack, length)) ||
	       (definitions[b].version != b && sum_at_most(search, (Affine){a, 0}, definitions[b], slack, length));
}

/* The claim holds for the highest value of a counter a, or for the lowest of a counter b. */
static bool follows_from_counter(const RelationSearch *search, int a, int b, int64_t slack, int length)
{
	const Counter *left = search->ranges->counters[a], *right = search->ranges->counters[b];
	if (left && left->has_last && sum_at_most(search, highest_value(left), (Affine){b, 0}, slack, length) &&
	    runs_straight(search, left, length))
		return true;
	return right && right->has_last && sum_at_most(search, (Affine){a, 0}, lowest_value(right), slack, length) &&
	       runs_straight(search, right, length);
}

/* Whether a <= b + slack, by a chain of at most `length` steps. Most searches lead nowhere, so a step is checked for
 * wrapping only once the rest of its chain is found. */
static bool at_most(const RelationSearch *search, int a, int b, int64_t slack, int length)
{
	if (a == b)
		return slack >= 0;
	return length > 0 && (follows_from_test(search, a, b, slack, length - 1) ||
	                      follows_from_definition(search, a, b, slack, length - 1) ||
	                      follows_from_counter(search, a, b, slack, length - 1));
}

/* Whether just this comparison was made, or a stricter one. That holds however its sums wrap. */
static bool was_tested(const RelationSearch *search, Op op, Affine left, Affine right)
{
	FOR_EACH_RECENT_FACT (fact, search->ranges->facts, left.version, search->time) {
		if (!fact->is_relation || fact->subject.offset != left.offset || fact->bound.version != right.version ||
		    fact->bound.offset != right.offset)
			continue;
		bool is_comparable = is_equality(op) || is_equality(fact->op) ||
		                     (fact->domain == DOMAIN_SIGNED) == search->is_signed;
		if (is_comparable && truth_for_orders(op, orders_allowed(fact->op)) == ALWAYS_TRUE)
			return true;
	}
	return false;
}

/* Numbers that are not negative have the same order in both domains, so a chain in the other one serves too. */
static bool is_below(RelationSearch search, Affine left, Affine right, int64_t slack)
{
	if (sum_at_most(&search, left, right, slack, CHAIN_LENGTH))
		return true;
	search.is_signed = !search.is_signed;
	return have_no_sign(&search, left, right) && sum_at_most(&search, left, right, slack, CHAIN_LENGTH);
}

bool relation_holds(const Ranges *ranges, Op op, Domain domain, Affine left, Affine right, int size, int time)
{
	if (op == OP_GREATER || op == OP_GREATER_EQUAL)
		return relation_holds(ranges, swapped_comparison(op), domain, right, left, size, time);
	if (left.version == NONE)
		return right.version != NONE && op == OP_NOT_EQUAL &&
		       relation_holds(ranges, op, domain, right, left, size, time);
	RelationSearch search = {ranges, domain == DOMAIN_SIGNED, size, time};
	if (was_tested(&search, op, left, right))
		return true;
	if (left.version == right.version && is_equality(op))
		return (left.offset == right.offset) == (op == OP_EQUAL);
	if (size > LARGEST_SIZE || right.version == NONE || is_equality(op))
		return false;
	return is_below(search, left, right, op == OP_LESS ? -1 : 0);
}

/* The same sum, of the version that its own was computed from. */
static Affine traced_back(const BranchFacts *facts, Affine sum, int size)
{
	for (int i = 0; i < CHAIN_LENGTH && sum.version != NONE; i++)
		sum = add_to_affine(facts->definition[sum.version], (uint64_t)sum.offset, size);
	return sum;
}

Range difference_range(const Ranges *ranges, Affine left, Affine right, int size, int time)
{
	Affine a = traced_back(ranges->facts, left, size), b = traced_back(ranges->facts, right, size);
	if (a.version == b.version)
		return single_range(add_to_affine(a, -(uint64_t)b.offset, size).offset, size);
	Range minuend = affine_range(ranges, left, size, time), subtrahend = affine_range(ranges, right, size, time);
	Range range = subtract_ranges(minuend, subtrahend, size);
	if (is_empty_range(range) || range.low >= 0)
		return range;
	uint64_t most = range.unsigned_high;
	if (relation_holds(ranges, OP_LESS_EQUAL, DOMAIN_SIGNED, right, left, size, time))
		most = (uint64_t)minuend.high - (uint64_t)subtrahend.low;
	else if (relation_holds(ranges, OP_LESS_EQUAL, DOMAIN_UNSIGNED, right, left, size, time))
		most = minuend.unsigned_high - subtrahend.unsigned_low;
	return intersect_ranges(range, unsigned_range(0, most, size), size);
}
