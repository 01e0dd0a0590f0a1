/* The other rewrites want a loop's test at its very bottom: then the body is sure to run, and the turns can be
 * counted. A while loop is inverted, unless BO has done that. Pascal's and Modula-2's for loops test before they
 * step; there the steps move above the test, and the exit takes them back, which is nearly always dead code. */
#include "share/analysis/cost.h"
#include "share/analysis/linear.h"
#include "share/analysis/simplify.h"
#include "share/phase/cleanup.h"
#include "sr/evolution.h"
#include "sr/techniques.h"

enum { MAX_STEPS = 4, MAX_HEADER_BYTES = 64 };

/* Where the block's branch leaves the loop to, or NULL. */
static Block *exit_of(const Loop *loop, const Block *block)
{
	if (block->last->kind != ST_BRANCH || block->loop != loop)
		return NULL;
	Block *const *ways = block->successors.items;
	if (loop_contains(loop, ways[0]) == loop_contains(loop, ways[1]))
		return NULL;
	return ways[loop_contains(loop, ways[0])];
}

static Node *before_step(Procedure *procedure, const Statement *step)
{
	Node *use = new_use(procedure, step->variable);
	int64_t distance = 0;
	constant_difference(procedure, use, step->operands[0], &distance);
	return advance_by(procedure, step->operands[0]->op == OP_OFFSET, use, distance);
}

static bool is_step(Procedure *procedure, const Statement *statement)
{
	int64_t distance;
	return statement->kind == ST_ASSIGN && !tree_may_trap(procedure, statement->operands[0]) &&
	       !tree_reads_memory(statement->operands[0]) &&
	       constant_difference(procedure, statement->operands[0], new_use(procedure, statement->variable),
	                           &distance);
}

/* A line that the header sets again at once is seen by nothing. */
static bool only_steps(Procedure *procedure, const Loop *loop, const Block *latch, const Statement *test)
{
	int count = 0;
	bool is_tested = false;
	for (const Statement *statement = latch->first; statement != latch->last; statement = statement->next) {
		if (statement->kind == ST_SET_LINE && loop->header->first->kind == ST_SET_LINE)
			continue;
		if (++count > MAX_STEPS || !is_step(procedure, statement))
			return false;
		is_tested |= statement_uses(test, statement->variable) > 0;
	}
	return is_tested;
}

static Node *undo_step(Procedure *procedure, Node *tree, const Statement *step)
{
	if (is_use_of(tree, step->variable))
		return before_step(procedure, step);
	for (int k = 0; k < tree->kid_count; k++)
		tree->kids[k] = undo_step(procedure, tree->kids[k], step);
	return tree;
}

static bool raise_steps(Procedure *procedure, const Context *context, const Loop *loop, Block *latch)
{
	Block *tester = latch->predecessors.items[0], *exit = exit_of(loop, tester);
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
		insert_before(landing->first, new_assignment(procedure, step->variable, before_step(procedure, step)));
		test->operands[0] = simplify(procedure, undo_step(procedure, test->operands[0], step));
	}
	redirect_edges(tester, latch, loop->header);
	return true;
}

/* The header stays as the guard, and the latch gets a copy of it. */
static bool invert(Procedure *procedure, const Context *context, const Loop *loop, Block *latch)
{
	const Block *header = loop->header;
	if (!exit_of(loop, header) || block_bytes(procedure, header) > MAX_HEADER_BYTES ||
	    !rewrite(context, procedure, header->last, "loop inverted", NULL))
		return false;
	for (const Statement *statement = header->first; statement != header->last; statement = statement->next)
		insert_before(latch->last, copy_statement(procedure, statement));
	end_with_branch(procedure, latch, copy_tree(procedure, header->last->operands[0]), header->successors.items[0],
	                header->successors.items[1]);
	latch->last->is_volatile = header->last->is_volatile;
	return true;
}

static bool has_exit_at_end(const Loop *loop, const Block *latch)
{
	return latch != loop->header && latch->predecessors.count == 1 && exit_of(loop, latch->predecessors.items[0]);
}

void put_tests_at_bottom(Procedure *procedure, const Context *context)
{
	if (context->machine->goal != GOAL_TIME)
		return;
	const Flow *flow = analyse_flow(procedure, context->scratch);
	bool has_changed = false;
	for (int l = 0; l < flow->loops.count; l++) {
		const Loop *loop = flow->loops.items[l];
		Block *latch = loop->latches.items[0];
		if (loop->latches.count > 1 || latch->last->kind != ST_JUMP || latch == loop->header)
			continue;
		has_changed |= (has_exit_at_end(loop, latch) && raise_steps(procedure, context, loop, latch)) ||
		               invert(procedure, context, loop, latch);
	}
	if (has_changed)
		tidy_flow(procedure, context);
}
