/* One condition decides another if both compare the same two values, or bound the same one by constants. */
#include "share/values/implication.h"

#include "share/base/integer.h"

/* The ways in which two values may relate. */
enum { BELOW = 1, SAME = 2, ABOVE = 4 };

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

static int relations_of(Op comparison)
{
	static const int relations[] = {SAME, BELOW | ABOVE, BELOW, BELOW | SAME, ABOVE, ABOVE | SAME};
	return relations[comparison - OP_EQUAL];
}

static bool sector_for(Op op, Domain domain, int64_t constant, int size, Sector *sector)
{
	uint64_t all = unsigned_max(size);
	uint64_t least = domain == DOMAIN_SIGNED ? as_unsigned(signed_min(size), size) : 0;
	uint64_t value = as_unsigned(constant, size);
	uint64_t count_below = (value - least) & all;
	if ((op == OP_LESS && count_below == 0) || (op == OP_GREATER && count_below == all))
		return false;
	const Sector sectors[] = {
	        {value, 0, size},
	        {(value + 1) & all, all - 1, size},
	        {least, count_below - 1, size},
	        {least, count_below, size},
	        {(value + 1) & all, all - count_below - 1, size},
	        {value, all - count_below, size},
	};
	*sector = sectors[op - OP_EQUAL];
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
	    !sector_for(holds ? op : negated_comparison(op), domain, constant, subject->size, &test->sector))
		return false;
	for (; subject->op == OP_ADD && subject->kids[1]->op == OP_CONSTANT; subject = subject->kids[0])
		test->sector.low = (test->sector.low - (uint64_t)subject->kids[1]->value) & unsigned_max(subject->size);
	test->subject = subject;
	return true;
}

static uint64_t distance_into(Sector sector, uint64_t value)
{
	return (value - sector.low) & unsigned_max(sector.size);
}

static bool has_value(Sector sector, uint64_t value)
{
	return distance_into(sector, value) <= sector.span;
}

static bool is_within(Sector inner, Sector outer)
{
	return has_value(outer, inner.low) && inner.span <= outer.span - distance_into(outer, inner.low);
}

bool intersect(Sector a, Sector b, Sector *both)
{
	if (is_within(a, b) || is_within(b, a)) {
		*both = is_within(a, b) ? a : b;
		return true;
	}
	if (has_value(a, b.low) == has_value(b, a.low))
		return false;
	Sector earlier = has_value(a, b.low) ? a : b;
	Sector later = has_value(a, b.low) ? b : a;
	*both = (Sector){later.low, earlier.span - distance_into(earlier, later.low), a.size};
	return true;
}

static Truth truth_by_range(const Node *fact, bool holds, const Node *question)
{
	RangeTest known;
	RangeTest asked;
	if (!as_range_test(fact, holds, &known) || !as_range_test(question, true, &asked) ||
	    !trees_alike(known.subject, asked.subject))
		return UNDECIDED;
	if (is_within(known.sector, asked.sector))
		return ALWAYS_TRUE;
	bool may_meet = has_value(known.sector, asked.sector.low) || has_value(asked.sector, known.sector.low);
	return may_meet ? UNDECIDED : ALWAYS_FALSE;
}

bool orders(const Node *comparison)
{
	return comparison->op != OP_EQUAL && comparison->op != OP_NOT_EQUAL;
}

static Truth truth_by_relation(const Node *fact, bool holds, const Node *question)
{
	bool is_positive = true;
	fact = strip_condition(fact, &holds);
	question = strip_condition(question, &is_positive);
	if (!is_comparison(fact->op) || !is_comparison(question->op) ||
	    (orders(fact) && orders(question) && fact->domain != question->domain))
		return UNDECIDED;

	Op op = is_positive ? question->op : negated_comparison(question->op);
	if (trees_alike(fact->kids[0], question->kids[1]) && trees_alike(fact->kids[1], question->kids[0]))
		op = swapped_comparison(op);
	else if (!trees_alike(fact->kids[0], question->kids[0]) || !trees_alike(fact->kids[1], question->kids[1]))
		return UNDECIDED;
	int possible = relations_of(holds ? fact->op : negated_comparison(fact->op));
	int wanted = relations_of(op);
	return (possible & ~wanted) == 0 ? ALWAYS_TRUE : (possible & wanted) == 0 ? ALWAYS_FALSE : UNDECIDED;
}

Truth implied_truth(const Node *fact, bool holds, const Node *question)
{
	Truth truth = truth_by_range(fact, holds, question);
	return truth != UNDECIDED ? truth : truth_by_relation(fact, holds, question);
}
