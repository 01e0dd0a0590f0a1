/* A loop is counted if it ends by comparing a linear sequence with an invariant. An equality is met after the
 * distance divided by the step, however the counter wraps on the way. An ordering is the same once the counter is known
 * to start on the near side of its limit; the guard of an inverted loop says so, and failing that it is tested. */
#include "sr/trips.h"

#include "share/algebra/linear.h"
#include "share/algebra/simplify.h"
#include "share/base/integer.h"
#include "sr/dependence.h"
#include "sr/entry.h"

/* No object lies closer than this to either end of the address space. */
enum { MARGIN_OF_MEMORY = 16 };

/* The loop goes round while `counter relation limit`. */
typedef struct Test {
	const LoopSummary *summary;
	Op relation;
	Domain domain;
	Evolution counter;
	const Node *limit;
	int64_t step;
	uint64_t stride; /* the size of the step */
} Test;

static bool is_inclusive(const Test *test)
{
	return test->relation == OP_LESS_EQUAL || test->relation == OP_GREATER_EQUAL;
}

static bool moves_towards_limit(const Test *test)
{
	if (test->relation == OP_NOT_EQUAL)
		return true;
	return test->relation != OP_EQUAL &&
	       (test->relation == OP_LESS || test->relation == OP_LESS_EQUAL) == (test->step > 0);
}

static bool read_test(const Evolutions *evolutions, Test *test, Trips *trips)
{
	const LoopSummary *summary = evolutions->summary;
	const Statement *branch = summary->latch->last;
	if (!is_tested_at_bottom(summary) || !is_comparison(branch->operands[0]->op))
		return false;
	const Node *comparison = branch->operands[0];
	int side = sequence_of(evolutions, comparison->kids[0], branch) == SEQUENCE_INVARIANT;
	Evolution limit = evolve(evolutions, comparison->kids[!side], branch);
	*test = (Test){summary, comparison->op, comparison->domain, evolve(evolutions, comparison->kids[side], branch),
	               .limit = limit.first};
	test->step = constant_step(&test->counter);
	test->stride = magnitude(test->step);
	if (side)
		test->relation = swapped_comparison(test->relation);
	if (summary->latch->successors.items[0] != summary->loop->header)
		test->relation = negated_comparison(test->relation);
	*trips = (Trips){comparison->kids[side], test->step, test->stride, .constant = NONE};
	return limit.kind == SEQUENCE_INVARIANT && test->step != 0 && moves_towards_limit(test);
}

/* How far the counter must move from a value to fail the test. */
static Node *distance_from(const Test *test, const Node *start)
{
	Procedure *procedure = test->summary->procedure;
	Node *low = copy_tree(procedure, test->step > 0 ? start : test->limit);
	Node *high = copy_tree(procedure, test->step > 0 ? test->limit : start);
	Node *distance = build(procedure, test->counter.is_pointer ? OP_DIFFERENCE : OP_SUBTRACT, high, low);
	return fold_on_entry(test->summary, build_with_constant(procedure, OP_ADD, distance, is_inclusive(test)));
}

static bool goes_round_at(const Test *test, const Node *value)
{
	Procedure *procedure = test->summary->procedure;
	return holds_on_entry(test->summary,
	                      new_binary(procedure, test->relation, test->domain, word_size(procedure),
	                                 copy_tree(procedure, value), copy_tree(procedure, test->limit)));
}

/* All ones if the first test goes round, else zero. Not every back end gets the truth value of a signed ordering
 * right, so both sides are shifted into the unsigned range. */
static Node *mask_of_first_test(const Test *test)
{
	Procedure *procedure = test->summary->procedure;
	int size = test->limit->size;
	int64_t bias = test->domain == DOMAIN_SIGNED ? signed_min(size) : 0;
	Node *first = build_with_constant(procedure, OP_XOR, copy_tree(procedure, test->counter.first), bias);
	Node *limit = build_with_constant(procedure, OP_XOR, copy_tree(procedure, test->limit), bias);
	Node *truth = build_in(procedure, test->relation, bias ? DOMAIN_UNSIGNED : test->domain, first, limit);
	return build(procedure, OP_NEGATE, build_resized(procedure, DOMAIN_UNSIGNED, truth, size), NULL);
}

/* The number of steps that cover a distance which is not 0. */
static Node *steps_over(const Test *test, Node *distance)
{
	Procedure *procedure = test->summary->procedure;
	if (test->stride == 1)
		return distance;
	Node *short_of = build_with_constant(procedure, OP_ADD, distance, -1);
	return build_with_constant(
	        procedure, OP_ADD,
	        build_with_constant(procedure, OP_DIVIDE, short_of, as_signed(test->stride, short_of->size)), 1);
}

/* Whether the step that fails an ordering stays within the range. */
static bool has_room_beyond_limit(const Test *test)
{
	const Node *limit = test->limit;
	uint64_t overshoot = test->stride - !is_inclusive(test);
	if (overshoot == 0 || (overshoot <= MARGIN_OF_MEMORY && (limit->op == OP_GLOBAL || limit->op == OP_LOCAL)))
		return true;
	if (limit->op != OP_CONSTANT)
		return false;
	uint64_t bias = test->domain == DOMAIN_SIGNED ? (uint64_t)signed_min(limit->size) : 0;
	uint64_t place = ((uint64_t)limit->value - bias) & unsigned_max(limit->size);
	return overshoot <= (test->step > 0 ? unsigned_max(limit->size) - place : place);
}

/* A distance of 0 stands for the whole range, which only a power of two divides. */
static bool is_multiple_of_stride(const Test *test, const Node *distance)
{
	Linear linear = linear_form(test->summary->procedure, distance);
	bool may_be_whole_range = linear.term_count > 0 || linear.constant == 0;
	if (linear.pointer || (may_be_whole_range && !is_power_of_two(test->stride)))
		return false;
	for (int t = 0; t < linear.term_count; t++)
		if ((uint64_t)linear.terms[t].factor % test->stride != 0)
			return false;
	return as_unsigned(linear.constant, linear.size) % test->stride == 0;
}

static void measure(const Test *test, Trips *trips)
{
	Procedure *procedure = test->summary->procedure;
	Node *start =
	        advance_by(procedure, test->counter.is_pointer, copy_tree(procedure, test->counter.first), -test->step);
	if (test->relation == OP_NOT_EQUAL) {
		trips->span = distance_from(test, start);
		trips->count = steps_over(test, copy_tree(procedure, trips->span));
		trips->may_be_endless = !is_multiple_of_stride(test, trips->span);
		return;
	}
	if (goes_round_at(test, start)) {
		trips->count = steps_over(test, distance_from(test, start));
	} else {
		Node *further = steps_over(test, distance_from(test, test->counter.first));
		further = build(procedure, OP_AND, further, fold_on_entry(test->summary, mask_of_first_test(test)));
		trips->count = build_with_constant(procedure, OP_ADD, further, 1);
	}
	trips->span = build_with_constant(procedure, OP_MULTIPLY, copy_tree(procedure, trips->count),
	                                  as_signed(test->stride, start->size));
	trips->may_be_endless = !has_room_beyond_limit(test);
}

bool count_trips(const Evolutions *evolutions, Trips *trips)
{
	Test test;
	if (!read_test(evolutions, &test, trips))
		return false;
	measure(&test, trips);
	/* Any other step, having missed its limit once, may meet it the next time round. */
	if (trips->may_be_endless && !is_power_of_two(test.stride))
		return false;
	LoopSummary *summary = evolutions->summary;
	bool has_no_other_end = summary->exits.count == 1 && !summary->has_barrier;
	bool is_in_doubt = trips->count->op != OP_CONSTANT || trips->may_be_endless;
	trips->sweep = is_in_doubt && has_no_other_end && trips->count->size == pointer_size(summary->procedure)
	                       ? find_sweep(summary)
	                       : 0;
	trips->may_be_endless &= trips->sweep == 0;
	if (trips->count->op == OP_CONSTANT && trips->count->value > 0)
		trips->constant = trips->count->value;
	return true;
}

bool can_measure_trips(const Trips *trips, int64_t step, int size)
{
	if (trips->may_be_endless || step == 0 || size != trips->count->size)
		return false;
	/* The sequence repeats after 2^bits / grain iterations. */
	uint64_t grain = UINT64_C(1) << trailing_zeros((uint64_t)step);
	if (trips->constant != NONE)
		return (uint64_t)trips->constant <= unsigned_max(size) / grain;
	return grain <= trips->sweep || grain <= UINT64_C(1) << trailing_zeros((uint64_t)trips->step);
}

Node *total_movement(Procedure *procedure, const Trips *trips, int64_t step)
{
	int64_t stride = (int64_t)trips->stride;
	if (step % stride == 0)
		return build_with_constant(procedure, OP_MULTIPLY, copy_tree(procedure, trips->span), step / stride);
	return build_with_constant(procedure, OP_MULTIPLY, copy_tree(procedure, trips->count), step);
}
