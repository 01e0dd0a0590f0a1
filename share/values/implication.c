/* One condition decides another if both compare the same two values, or bound the same one by constants. */
#include "share/values/implication.h"

static bool is_single_bit(const Node *tree)
{
	return is_constant(tree, 0) || is_constant(tree, 1) || is_truth_value(tree);
}

bool is_truth_value(const Node *tree)
{
	if (tree->op == OP_AND)
		return is_truth_value(tree->kids[0]) || is_truth_value(tree->kids[1]);
	if (tree->op == OP_OR || tree->op == OP_XOR)
		return is_single_bit(tree->kids[0]) && is_single_bit(tree->kids[1]);
	return is_comparison(tree->op);
}

const Node *strip_condition(const Node *condition, bool *holds)
{
	for (;; condition = condition->kids[0]) {
		Op op = condition->op;
		if ((op == OP_EQUAL || op == OP_NOT_EQUAL) && is_constant(condition->kids[1], 0))
			*holds ^= op == OP_EQUAL;
		else if (op == OP_XOR && is_constant(condition->kids[1], 1) && is_truth_value(condition->kids[0]))
			*holds = !*holds;
		else
			return condition;
	}
}

static bool interval_for(Op op, Domain domain, int64_t constant, int size, WrappedInterval *interval)
{
	uint64_t all = unsigned_max(size);
	uint64_t least = domain == DOMAIN_SIGNED ? as_unsigned(signed_min(size), size) : 0;
	uint64_t value = as_unsigned(constant, size);
	uint64_t count_below = (value - least) & all;
	if ((op == OP_LESS && count_below == 0) || (op == OP_GREATER && count_below == all))
		return false;
	const WrappedInterval intervals[] = {
	        {value, 0, size},
	        {(value + 1) & all, all - 1, size},
	        {least, count_below - 1, size},
	        {least, count_below, size},
	        {(value + 1) & all, all - count_below - 1, size},
	        {value, all - count_below, size},
	};
	*interval = intervals[op - OP_EQUAL];
	return true;
}

bool as_range_test(const Node *condition, bool holds, RangeTest *test)
{
	const Node *subject = strip_condition(condition, &holds);
	Op op = OP_NOT_EQUAL;
	Domain domain = DOMAIN_UNSIGNED;
	int64_t constant = 0;
	if (is_comparison(subject->op) && subject->kids[1]->op == OP_CONSTANT) {
		op = subject->op;
		domain = subject->domain;
		constant = subject->kids[1]->value;
		subject = subject->kids[0];
	}
	if (subject->size > (int)sizeof(uint64_t) ||
	    !interval_for(holds ? op : negated_comparison(op), domain, constant, subject->size, &test->interval))
		return false;
	for (; subject->op == OP_ADD && subject->kids[1]->op == OP_CONSTANT; subject = subject->kids[0])
		test->interval.low =
		        (test->interval.low - (uint64_t)subject->kids[1]->value) & unsigned_max(subject->size);
	test->subject = subject;
	return true;
}

static uint64_t distance_into(WrappedInterval interval, uint64_t value)
{
	return (value - interval.low) & unsigned_max(interval.size);
}

static bool has_value(WrappedInterval interval, uint64_t value)
{
	return distance_into(interval, value) <= interval.span;
}

static bool is_within(WrappedInterval inner, WrappedInterval outer)
{
	return has_value(outer, inner.low) && inner.span <= outer.span - distance_into(outer, inner.low);
}

bool intersect_intervals(WrappedInterval a, WrappedInterval b, WrappedInterval *both)
{
	if (is_within(a, b) || is_within(b, a)) {
		*both = is_within(a, b) ? a : b;
		return true;
	}
	if (has_value(a, b.low) == has_value(b, a.low))
		return false;
	WrappedInterval earlier = has_value(a, b.low) ? a : b;
	WrappedInterval later = has_value(a, b.low) ? b : a;
	*both = (WrappedInterval){later.low, earlier.span - distance_into(earlier, later.low), a.size};
	return true;
}

static Truth truth_by_range(const Node *fact, bool holds, const Node *condition)
{
	RangeTest known;
	RangeTest asked;
	if (!as_range_test(fact, holds, &known) || !as_range_test(condition, true, &asked) ||
	    !trees_alike(known.subject, asked.subject))
		return UNDECIDED;
	if (is_within(known.interval, asked.interval))
		return ALWAYS_TRUE;
	bool may_meet = has_value(known.interval, asked.interval.low) || has_value(asked.interval, known.interval.low);
	return may_meet ? UNDECIDED : ALWAYS_FALSE;
}

static Truth truth_by_relation(const Node *fact, bool holds, const Node *condition)
{
	bool is_positive = true;
	fact = strip_condition(fact, &holds);
	condition = strip_condition(condition, &is_positive);
	if (!is_comparison(fact->op) || !is_comparison(condition->op) ||
	    (!is_equality(fact->op) && !is_equality(condition->op) && fact->domain != condition->domain))
		return UNDECIDED;

	Op op = is_positive ? condition->op : negated_comparison(condition->op);
	if (trees_alike(fact->kids[0], condition->kids[1]) && trees_alike(fact->kids[1], condition->kids[0]))
		op = swapped_comparison(op);
	else if (!trees_alike(fact->kids[0], condition->kids[0]) || !trees_alike(fact->kids[1], condition->kids[1]))
		return UNDECIDED;
	return truth_for_orders(op, orders_allowed(holds ? fact->op : negated_comparison(fact->op)));
}

Truth implied_truth(const Node *fact, bool holds, const Node *condition)
{
	Truth truth = truth_by_range(fact, holds, condition);
	return truth != UNDECIDED ? truth : truth_by_relation(fact, holds, condition);
}
