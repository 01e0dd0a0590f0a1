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
		if (is_equality(op) && is_constant(condition->kids[1], 0))
			*holds ^= op == OP_EQUAL;
		else if (op == OP_XOR && is_constant(condition->kids[1], 1) && is_truth_value(condition->kids[0]))
			*holds = !*holds;
		else
			return condition;
	}
}

/* The values for which `x op constant` holds. False if there are none. */
static bool interval_for(Op op, Domain domain, int64_t constant, int size, WrappedInterval *interval)
{
	uint64_t all = unsigned_max(size);
	uint64_t least = domain == DOMAIN_SIGNED ? as_unsigned(signed_min(size), size) : 0;
	uint64_t value = as_unsigned(constant, size);
	int orders = orders_allowed(op);
	uint64_t count_below = (value - least) & all;
	uint64_t others = (orders & ORDER_BELOW ? count_below : 0) + (orders & ORDER_ABOVE ? all - count_below : 0);
	bool has_constant_itself = orders & ORDER_SAME;
	uint64_t low = orders & ORDER_BELOW && op != OP_NOT_EQUAL ? least : value + !has_constant_itself;
	*interval = (WrappedInterval){low & all, others - !has_constant_itself, size};
	return has_constant_itself || others > 0;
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
	for (; has_constant(subject, OP_ADD); subject = subject->kids[0])
		test->interval.low = (test->interval.low - unsigned_constant_of(subject)) & unsigned_max(subject->size);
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
	RangeTest known, asked;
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
