/* A loop is counted if it ends by comparing a linear sequence with an invariant. An equality is met after the
 * distance divided by the step, however the counter wraps on the way. An ordering is the same once the counter is known
 * to start on the near side of its limit. The guard of an inverted loop or the ranges say so; failing that, the count
 * includes the test. */
#include "share/values/trip_count.h"

#include "share/algebra/linear.h"
#include "share/algebra/simplify.h"

/* No object lies closer than this to either end of the address space. */
enum { MARGIN_OF_MEMORY = 16 };

bool find_counted_exit(const Evolutions *evolutions, const Block *block, CountedExit *exit)
{
	const Loop *loop = evolutions->loop;
	const Block *outside = branch_out_of(loop, block);
	if (!outside || !is_firm(loop, block))
		return false;
	const Statement *branch = block->last;
	Node *test = branch->operands[0];
	if (!is_comparison(test->op))
		test = new_binary(evolutions->paths.procedure, OP_NOT_EQUAL, DOMAIN_UNSIGNED, test->size, test,
		                  new_constant(evolutions->paths.procedure, 0, test->size));

	int side = sequence_of(evolutions, test->kids[0], branch) == SEQUENCE_INVARIANT;
	Evolution limit = evolve(evolutions, test->kids[!side], branch);
	Op relation = side ? swapped_comparison(test->op) : test->op;
	*exit = (CountedExit){.operand = test->kids[side],
	                      .counter = evolve(evolutions, test->kids[side], branch),
	                      .relation =
	                              outside == block->successors.items[0] ? negated_comparison(relation) : relation,
	                      .domain = test->domain,
	                      .limit = limit.first};
	exit->step = constant_step(&exit->counter);
	exit->stride = magnitude(exit->step);
	return limit.kind == SEQUENCE_INVARIANT && exit->step != 0;
}

static bool is_inclusive(const CountedExit *exit)
{
	return exit->relation == OP_LESS_EQUAL || exit->relation == OP_GREATER_EQUAL;
}

static bool has_upper_limit(const CountedExit *exit)
{
	return exit->relation == OP_LESS || exit->relation == OP_LESS_EQUAL;
}

/* Whether at least so many values in a row end the loop, wherever in its range the limit is. */
static bool has_ending_values(const CountedExit *exit, Range limit, uint64_t count)
{
	int size = exit->limit->size;
	bool is_signed = exit->domain == DOMAIN_SIGNED;
	uint64_t above = is_signed ? (uint64_t)signed_max(size) - (uint64_t)limit.high
	                           : unsigned_max(size) - limit.unsigned_high;
	uint64_t below = is_signed ? (uint64_t)limit.low - (uint64_t)signed_min(size) : limit.unsigned_low;
	uint64_t beyond_limit = is_equality(exit->relation) ? 0 : has_upper_limit(exit) ? above : below;
	return beyond_limit >= count - !is_inclusive(exit);
}

static Range range_of_limit(const CountedExit *exit)
{
	const Node *limit = exit->limit;
	if (limit->op == OP_CONSTANT)
		return single_range(limit->value, limit->size);
	if (is_bare_address(limit))
		return unsigned_range(MARGIN_OF_MEMORY, unsigned_max(limit->size) - MARGIN_OF_MEMORY, limit->size);
	return full_range(limit->size);
}

/* A step with k low zero bits comes to every 2^k-th value in time. */
bool is_surely_taken(const CountedExit *exit)
{
	return has_ending_values(exit, range_of_limit(exit), UINT64_C(1) << trailing_zeros(exit->stride));
}

/* Whether the first step past the limit of an ordering cannot wrap round to the near side. */
static bool has_room_beyond_limit(const LoopEntry *entry, const CountedExit *exit)
{
	return has_ending_values(exit, range_of_limit(exit), exit->stride) ||
	       (entry->ranges &&
	        has_ending_values(exit, range_before(entry->ranges, exit->limit, entry->place), exit->stride));
}

Node *fold_on_entry(const LoopEntry *entry, Node *tree)
{
	const Node *answer = fixed_before(entry->paths, tree, entry->place, false);
	return answer ? copy_tree(entry->paths.procedure, answer) : tree;
}

/* How far the counter must move from a value to fail the test. */
static Node *distance_from(const LoopEntry *entry, const CountedExit *exit, const Node *start)
{
	Procedure *procedure = entry->paths.procedure;
	Node *low = copy_tree(procedure, exit->step > 0 ? start : exit->limit);
	Node *high = copy_tree(procedure, exit->step > 0 ? exit->limit : start);
	Node *distance = build(procedure, exit->counter.is_pointer ? OP_DIFFERENCE : OP_SUBTRACT, high, low);
	return fold_on_entry(entry, build_with_constant(procedure, OP_ADD, distance, is_inclusive(exit)));
}

static bool surely_goes_round_at(const LoopEntry *entry, const CountedExit *exit, const Node *value)
{
	Procedure *procedure = entry->paths.procedure;
	const Node *test = build_in(procedure, exit->relation, exit->domain, copy_tree(procedure, value),
	                            copy_tree(procedure, exit->limit));
	const Node *answer = fixed_before(entry->paths, test, entry->place, true);
	if (answer)
		return !is_constant(answer, 0);
	return entry->ranges && truth_before(entry->ranges, test, entry->place) == ALWAYS_TRUE;
}

/* All ones if the first test goes round, else zero. Not every back end gets the truth value of a signed ordering
 * right, so both sides are shifted into the unsigned range. */
static Node *mask_of_first_test(Procedure *procedure, const CountedExit *exit)
{
	int size = exit->limit->size;
	int64_t bias = exit->domain == DOMAIN_SIGNED ? signed_min(size) : 0;
	Node *first = build_with_constant(procedure, OP_XOR, copy_tree(procedure, exit->counter.first), bias);
	Node *limit = build_with_constant(procedure, OP_XOR, copy_tree(procedure, exit->limit), bias);
	Node *truth = build_in(procedure, exit->relation, bias ? DOMAIN_UNSIGNED : exit->domain, first, limit);
	return build(procedure, OP_NEGATE, build_resized(procedure, DOMAIN_UNSIGNED, truth, size), NULL);
}

/* The number of steps that cover a distance which is not 0. */
static Node *steps_over(Procedure *procedure, const CountedExit *exit, Node *distance)
{
	if (exit->stride == 1)
		return distance;
	Node *short_of = build_with_constant(procedure, OP_ADD, distance, -1);
	Node *whole_steps =
	        build_with_constant(procedure, OP_DIVIDE, short_of, as_signed(exit->stride, short_of->size));
	return build_with_constant(procedure, OP_ADD, whole_steps, 1);
}

/* A distance of 0 stands for the whole range, which only a power of two divides. */
static bool is_multiple_of(const Procedure *procedure, const Node *distance, uint64_t stride)
{
	Linear linear = linear_form(procedure, distance);
	bool may_be_whole_range = linear.term_count > 0 || linear.constant == 0;
	if (linear.pointer || (may_be_whole_range && !is_power_of_two(stride)))
		return false;
	for (int t = 0; t < linear.term_count; t++)
		if ((uint64_t)linear.terms[t].factor % stride != 0)
			return false;
	return as_unsigned(linear.constant, linear.size) % stride == 0;
}

static void count_to_equality(const LoopEntry *entry, const Node *start, TripCount *trips)
{
	Procedure *procedure = entry->paths.procedure;
	trips->span = distance_from(entry, &trips->exit, start);
	trips->count = steps_over(procedure, &trips->exit, copy_tree(procedure, trips->span));
	trips->may_be_endless = !is_multiple_of(procedure, trips->span, trips->exit.stride);
}

static void count_to_ordering(const LoopEntry *entry, const Node *start, TripCount *trips)
{
	Procedure *procedure = entry->paths.procedure;
	const CountedExit *exit = &trips->exit;
	if (surely_goes_round_at(entry, exit, start)) {
		trips->count = steps_over(procedure, exit, distance_from(entry, exit, start));
	} else {
		trips->includes_first_test = true;
		Node *further = steps_over(procedure, exit, distance_from(entry, exit, exit->counter.first));
		further = build(procedure, OP_AND, further, fold_on_entry(entry, mask_of_first_test(procedure, exit)));
		trips->count = build_with_constant(procedure, OP_ADD, further, 1);
	}
	trips->span = build_with_constant(procedure, OP_MULTIPLY, copy_tree(procedure, trips->count),
	                                  as_signed(exit->stride, start->size));
	trips->may_be_endless = !has_room_beyond_limit(entry, exit);
}

static uint64_t bound_count(const LoopEntry *entry, const Node *count)
{
	if (count->op == OP_CONSTANT)
		return count->value ? as_unsigned(count->value, count->size) : UINT64_MAX;
	Range range = entry->ranges ? range_before(entry->ranges, count, entry->place) : full_range(count->size);
	return range.unsigned_low > 0 ? range.unsigned_high : UINT64_MAX;
}

bool count_trips(const LoopEntry *entry, const CountedExit *exit, TripCount *trips)
{
	Procedure *procedure = entry->paths.procedure;
	if (exit->relation == OP_EQUAL || (exit->relation != OP_NOT_EQUAL && has_upper_limit(exit) != (exit->step > 0)))
		return false;
	*trips = (TripCount){.exit = *exit};
	/* The counter as it would have been tested before the first iteration. */
	Node *start =
	        advance_by(procedure, exit->counter.is_pointer, copy_tree(procedure, exit->counter.first), -exit->step);
	(exit->relation == OP_NOT_EQUAL ? count_to_equality : count_to_ordering)(entry, start, trips);
	trips->constant = trips->count->op == OP_CONSTANT && trips->count->value > 0 ? trips->count->value : NONE;
	trips->most = bound_count(entry, trips->count);
	/* Any other step, having missed its limit once, may meet it the next time round. */
	return !trips->may_be_endless || is_power_of_two(exit->stride);
}
