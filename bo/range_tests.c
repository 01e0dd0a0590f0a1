/* Two tests in a row that bound one value are one test: `x >= 0 && x < 8` is `x < 8`, unsigned, and any other range
 * is that after a subtraction. The table's costs say whether the subtraction is worth the branch. */
#include "bo/bo.h"
#include "share/algebra/simplify.h"
#include "share/alias/legality.h"
#include "share/cost/cost.h"
#include "share/values/implication.h"

/* The interval is not everything. A narrow one is tested for itself, and a wide one by what it leaves out. */
static Node *build_test(Procedure *procedure, const Node *subject, WrappedInterval interval)
{
	int size = interval.size;
	uint64_t all = unsigned_max(size);
	if (interval.span > all / 2) {
		WrappedInterval rest = {(interval.low + interval.span + 1) & all, all - interval.span - 1, size};
		return build_not(procedure, build_test(procedure, subject, rest));
	}
	Node *value = copy_tree(procedure, subject);
	if (interval.span == 0)
		return build_in_with_constant(procedure, OP_EQUAL, DOMAIN_SIGNED, value, as_signed(interval.low, size));
	value = build_with_constant(procedure, OP_ADD, value, as_signed(-interval.low, size));
	return build_with_constant(procedure, OP_LESS_EQUAL, value, as_signed(interval.span, size));
}

static bool is_integer_test(const Procedure *procedure, const Statement *branch)
{
	return branch->kind == ST_BRANCH && branch->operands[0]->domain != DOMAIN_POINTER &&
	       !tree_may_trap(procedure, branch->operands[0]);
}

static bool is_cheaper(const Procedure *procedure, const Block *first, const Block *second, Node *condition)
{
	Statement merged = *first->last;
	merged.operands = &condition;
	int64_t before = statement_cost(procedure, first->last) * block_weight(procedure, first) +
	                 statement_cost(procedure, second->last) * block_weight(procedure, second);
	return statement_cost(procedure, &merged) * block_weight(procedure, first) < before;
}

static bool merge_with_next(Procedure *procedure, const Context *context, Block *first, int side)
{
	Block *second = first->successors.items[side];
	Block *outside = first->successors.items[!side];
	if (second->predecessors.count != 1 || !is_integer_test(procedure, second->first))
		return false;
	int second_side = second->successors.items[0] == outside;
	Block *inside = second->successors.items[second_side];
	if (second->successors.items[!second_side] != outside)
		return false;

	RangeTest a, b;
	WrappedInterval both;
	if (!as_range_test(first->last->operands[0], side == 0, &a) ||
	    !as_range_test(second->last->operands[0], second_side == 0, &b) || !trees_alike(a.subject, b.subject) ||
	    !intersect_intervals(a.interval, b.interval, &both) || both.span == unsigned_max(both.size) ||
	    !can_translate(context->machine, EM_CMU, both.size) ||
	    !can_translate(context->machine, EM_ADU, both.size) || stays_with_its_test(procedure, a.subject))
		return false;
	Node *condition = build_test(procedure, a.subject, both);
	if (!is_cheaper(procedure, first, second, condition) ||
	    !rewrite(context, procedure, first->last, "range tests merged", NULL))
		return false;
	end_with_branch(procedure, first, condition, inside, outside);
	end_with_stop(procedure, second);
	return true;
}

bool merge_range_tests(Procedure *procedure, const Context *context, const Flow *flow)
{
	bool changed = false;
	FOR_EACH (Block *, block, flow->order)
		while (is_integer_test(procedure, block->last) &&
		       (merge_with_next(procedure, context, block, 0) || merge_with_next(procedure, context, block, 1)))
			changed = true;
	return changed;
}
