/* A comparison is cheap to branch on and dear to turn into 0 or 1. So `t = a < b; if (t)` branches on the comparison
 * itself, also where the test is a block of its own that several such assignments jump to, and Pascal's `a and b`,
 * which evaluates both sides, becomes two branches where no one can tell. */
#include "bo/bo.h"
#include "share/algebra/simplify.h"
#include "share/values/implication.h"

/* The branch that tests the truth value which the block has just assigned, or NULL. */
static const Statement *test_of_last_value(const Block *block)
{
	const Statement *assignment = block->last->previous;
	if (!assignment || assignment->kind != ST_ASSIGN || assignment->is_volatile ||
	    !is_truth_value(assignment->operands[0]))
		return NULL;
	const Statement *test = block->last->kind == ST_JUMP ? block->successors.items[0]->first : block->last;
	bool holds = true;
	if (test->kind != ST_BRANCH || !is_use_of(strip_condition(test->operands[0], &holds), assignment->variable))
		return NULL;
	return test;
}

/* The liveness is found before the first change, and no change makes a variable live anywhere new. */
static bool branch_on_value(Procedure *procedure, const Context *context, Block *block)
{
	const Statement *test = test_of_last_value(block);
	Statement *assignment = block->last->previous;
	if (!test || is_live_out(get_liveness(context->analyses), test->block, assignment->variable) ||
	    (test->block != block && is_loop_header(test->block)) ||
	    !rewrite(context, procedure, assignment, "truth value made a branch", NULL))
		return false;
	bool holds = true;
	strip_condition(test->operands[0], &holds);
	Block *const *ways = test->block->successors.items;
	remove_statement(assignment);
	end_with_branch(procedure, block, assignment->operands[0], ways[!holds], ways[holds]);
	return true;
}

bool branch_on_comparisons(Procedure *procedure, const Context *context, const Flow *flow)
{
	bool changed = false;
	FOR_EACH (Block *, block, flow->order)
		changed |= branch_on_value(procedure, context, block);
	return changed;
}

static bool pays_to_split(const Machine *machine, const Node *pair)
{
	int truth_values = is_truth_value(pair->kids[0]) + is_truth_value(pair->kids[1]);
	int saved = truth_values * cost(machine, COST_TRUTH_VALUE) + cost(machine, COST_ADD);
	return truth_values > 0 && saved >= cost(machine, COST_BRANCH);
}

/* Beside a truth value, only the lowest bit of an AND's other side counts. */
static Node *as_condition(Procedure *procedure, const Node *pair, int side)
{
	Node *kid = pair->kids[side];
	return pair->op == OP_OR || is_truth_value(kid) ? kid : build_with_constant(procedure, OP_AND, kid, 1);
}

static bool split_condition(Procedure *procedure, const Context *context, Block *block)
{
	if (block->last->kind != ST_BRANCH)
		return false;
	bool holds = true;
	const Node *pair = strip_condition(block->last->operands[0], &holds);
	if ((pair->op != OP_AND && pair->op != OP_OR) || !pays_to_split(context->machine, pair))
		return false;
	int first = tree_may_trap(procedure, pair->kids[1]);
	if (first && (tree_may_trap(procedure, pair->kids[0]) ||
	              (context->effects->has_handlers && tree_reads_memory(pair->kids[0])))) {
		decline(context, procedure, block->last, "condition not split", "a trap could be lost or moved");
		return false;
	}
	if (!rewrite(context, procedure, block->last, "condition split", NULL))
		return false;

	Block *if_true = block->successors.items[!holds];
	Block *if_false = block->successors.items[holds];
	Block *second = new_block(procedure);
	end_with_branch(procedure, second, as_condition(procedure, pair, !first), if_true, if_false);
	second->last->source_line = block->last->source_line;
	end_with_branch(procedure, block, as_condition(procedure, pair, first), pair->op == OP_AND ? second : if_true,
	                pair->op == OP_AND ? if_false : second);
	return true;
}

bool split_conditions(Procedure *procedure, const Context *context, const Flow *flow)
{
	int count = flow->order.count;
	FOR_EACH (Block *, block, procedure->blocks)
		while (split_condition(procedure, context, block))
			continue;
	return procedure->blocks.count > count;
}
