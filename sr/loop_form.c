/* The other rewrites want a loop's test at its very bottom: then the body is sure to run, and the iterations can be
 * counted. A while loop is inverted, unless BO has done that. Pascal's and Modula-2's for loops test before they
 * step; there the steps move above the test, and the exit takes them back, which is nearly always dead code. */
#include "share/algebra/linear.h"
#include "share/algebra/simplify.h"
#include "share/cost/cost.h"
#include "sr/techniques.h"

enum { MAX_STEPS = 4, MAX_HEADER_BYTES = 64 };

/* The variable that a statement adds a constant to, or NULL if it is no such step. */
static const Node *stepped_from(const Procedure *procedure, const Statement *statement, int64_t *distance)
{
	if (statement->kind != ST_ASSIGN)
		return NULL;
	const Node *sum = statement->operands[0];
	if (sum->kid_count != 2 || tree_depth(sum) > 2 || tree_may_trap(procedure, sum))
		return NULL;
	const Node *source = sum->kids[sum->kids[0]->op == OP_CONSTANT];
	return source->op == OP_VARIABLE && constant_difference(procedure, sum, source, distance) ? source : NULL;
}

/* What the step's variable held before it, for use after it. The step is in its new place already. */
static Node *value_before(Procedure *procedure, Statement *step)
{
	int64_t distance = 0;
	Node *use = new_use(procedure, step->variable);
	if (is_use_of(stepped_from(procedure, step, &distance), step->variable))
		return advance_by(procedure, step->operands[0]->op == OP_OFFSET, use, -distance);
	move_to_temporary(procedure, &use, step);
	return use;
}

/* A line that the header sets again at once is seen by nothing. */
static bool only_steps(const Procedure *procedure, const Loop *loop, const Block *latch, const Statement *test)
{
	int count = 0;
	bool is_tested = false;
	for (const Statement *statement = latch->first; statement != latch->last; statement = statement->next) {
		if (statement->kind == ST_SET_LINE && loop->header->first->kind == ST_SET_LINE)
			continue;
		int64_t distance;
		const Node *source = stepped_from(procedure, statement, &distance);
		if (++count > MAX_STEPS || !source)
			return false;
		is_tested |= is_use_of(test->operands[0]->kids[0], source->id) ||
		             is_use_of(test->operands[0]->kids[1], source->id);
	}
	return is_tested;
}

static bool raise_steps(Procedure *procedure, const Context *context, const Loop *loop, Block *latch)
{
	Block *tester = latch->predecessors.items[0], *exit = branch_out_of(loop, tester);
	Statement *test = tester->last;
	Op relation = test->operands[0]->op;
	if ((relation != OP_EQUAL && relation != OP_NOT_EQUAL) ||
	    statement_may_trap(context->effects, procedure, test) || !only_steps(procedure, loop, latch, test) ||
	    !rewrite(context, procedure, test, "steps raised above test", NULL))
		return false;
	Block *landing = split_edge(procedure, tester, exit);

	while (latch->first != latch->last) {
		Statement *step = latch->first;
		remove_statement(step);
		if (step->kind == ST_SET_LINE)
			continue;
		insert_before(test, step);
		Statement *undoing = new_assignment(procedure, step->variable, value_before(procedure, step));
		insert_before(landing->first, undoing);
		test->operands[0] = simplify(
		        procedure, replace_uses(procedure, test->operands[0], step->variable, undoing->operands[0]));
	}
	redirect_edges(tester, latch, loop->header);
	return true;
}

/* The header stays as the guard, and the latch gets a copy of it. */
static bool invert(Procedure *procedure, const Context *context, const Loop *loop, Block *latch)
{
	const Block *header = loop->header;
	if (context->machine->goal != GOAL_TIME || !branch_out_of(loop, header) ||
	    block_bytes(procedure, header) > MAX_HEADER_BYTES ||
	    !rewrite(context, procedure, header->last, "loop inverted", NULL))
		return false;
	for (const Statement *statement = header->first; statement != header->last; statement = statement->next)
		insert_before(latch->last, copy_statement(procedure, statement));
	end_with_branch(procedure, latch, copy_tree(procedure, header->last->operands[0]), header->successors.items[0],
	                header->successors.items[1]);
	latch->last->is_volatile = header->last->is_volatile;
	return true;
}

static bool follows_exit(const Loop *loop, const Block *latch)
{
	for (int p = 0; p < latch->predecessors.count; p++)
		if (branch_out_of(loop, latch->predecessors.items[p]))
			return true;
	return false;
}

static bool reshape(Procedure *procedure, const Context *context, const Loop *loop)
{
	Block *latch = loop->latches.items[0];
	if (latch->last->kind != ST_JUMP || latch == loop->header)
		return false;
	if (!follows_exit(loop, latch))
		return invert(procedure, context, loop, latch);
	if (latch->first == latch->last)
		return false;
	return (latch->predecessors.count == 1 && raise_steps(procedure, context, loop, latch)) ||
	       invert(procedure, context, loop, latch);
}

bool put_tests_at_bottom(const Nest *nest)
{
	bool has_changed = false;
	for (int l = 0; l < nest->flow->loops.count; l++)
		has_changed |= reshape(nest->procedure, nest->context, nest->flow->loops.items[l]);
	return has_changed;
}
