/* Loop rotation for Pascal's and Modula-2's `for`, which tests its counter before it steps. SR wants the test at the
 * very bottom, so the steps move above it, and the exit takes them back, which is nearly always dead code. */
#include "share/transform/control_flow.h"

#include "share/algebra/linear.h"
#include "share/algebra/simplify.h"

enum { MAX_STEPS = 4 };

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

Block *test_before_steps(const Procedure *procedure, const Loop *loop)
{
	const Block *latch = loop->latches.items[0];
	if (loop->latches.count > 1 || latch->last->kind != ST_JUMP || latch->predecessors.count > 1)
		return NULL;
	Block *tester = latch->predecessors.items[0];
	return branch_out_of(loop, tester) && is_equality(tester->last->operands[0]->op) &&
	                       only_steps(procedure, loop, latch, tester->last)
	               ? tester
	               : NULL;
}

static bool raise_steps(Procedure *procedure, const Context *context, const Loop *loop)
{
	Block *tester = test_before_steps(procedure, loop), *latch = loop->latches.items[0];
	if (!tester || statement_may_trap(context->effects, procedure, tester->last) ||
	    !rewrite(context, procedure, tester->last, "steps raised above test", NULL))
		return false;
	Statement *test = tester->last;
	Block *exit = split_edge(procedure, tester, branch_out_of(loop, tester));

	while (latch->first != latch->last) {
		Statement *step = latch->first;
		remove_statement(step);
		if (step->kind == ST_SET_LINE)
			continue;
		insert_before(test, step);
		Statement *undoing = new_assignment(procedure, step->variable, value_before(procedure, step));
		insert_before(exit->first, undoing);
		test->operands[0] = simplify(
		        procedure, replace_uses(procedure, test->operands[0], step->variable, undoing->operands[0]));
	}
	redirect_edges(tester, latch, loop->header);
	return true;
}

bool raise_late_steps(Procedure *procedure, const Context *context)
{
	Analyses *analyses = open_analyses(procedure, context);
	const Flow *flow = get_flow(analyses);
	bool has_changed = false;
	FOR_EACH (Loop *, loop, flow->loops)
		has_changed |= raise_steps(procedure, context, loop);
	return report_change(analyses, has_changed ? CHANGED_FLOW : CHANGED_NOTHING);
}
