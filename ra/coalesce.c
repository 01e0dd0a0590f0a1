/* Two variables that a copy joins, and that are no rivals, become one, and the copy goes. The copies that run most
 * often are tried first. It is done without a thought for registers: the longer item can be split at loops again. */
#include "ra/ra.h"
#include "share/analysis/cost.h"
#include "share/base/ranking.h"

/* Uniting timespans may take this many steps for each statement of the procedure. */
enum { EFFORT_PER_STATEMENT = 200 };

static void rename_use(Node **place, void *state)
{
	const int *renamed = state;
	if ((*place)->op == OP_VARIABLE)
		(*place)->id = renamed[(*place)->id];
}

void rename_variables(Procedure *procedure, int *renamed)
{
	for (int b = 0; b < procedure->blocks.count; b++)
		FOR_EACH_STATEMENT (statement, procedure->blocks.items[b]) {
			visit_operands(statement, rename_use, renamed);
			if (statement->variable != NONE)
				statement->variable = renamed[statement->variable];
			if (is_copy(statement) && statement->operands[0]->id == statement->variable)
				remove_statement(statement);
		}
}

static int root_of(int *merged, int variable)
{
	while (merged[variable] != variable)
		variable = merged[variable] = merged[merged[variable]];
	return variable;
}

/* A parameter that may not be overwritten would be copied all the same, and on every path. */
static bool may_absorb(const Variable *keeper, const Variable *other)
{
	return other->parameter == NONE && (keeper->parameter == NONE || keeper->may_overwrite_parameter);
}

void coalesce_copies(Procedure *procedure, const Context *context)
{
	Arena *scratch = context->scratch;
	ArenaMark mark = arena_mark(scratch);
	Statements copies = {0};
	for (int b = 0; b < procedure->blocks.count; b++)
		FOR_EACH_STATEMENT (statement, procedure->blocks.items[b])
			if (is_copy(statement))
				PUSH(scratch, copies, statement);
	if (!copies.count)
		return;

	analyse_flow(procedure, scratch);
	Timespans timespans = find_timespans(procedure, scratch);
	Ranking order = {0};
	for (int i = 0; i < copies.count; i++)
		add_ranked(scratch, &order, i, block_weight(procedure, copies.items[i]->block));
	sort_ranking(&order);
	int *merged = NEW_ARRAY(scratch, int, procedure->variables.count);
	for (int v = 0; v < procedure->variables.count; v++)
		merged[v] = v;

	int64_t effort = (int64_t)EFFORT_PER_STATEMENT * timespans.moment_count;
	for (int i = 0; i < order.count && effort > 0; i++) {
		const Statement *copy = copies.items[order.items[i].index];
		int keeper = root_of(merged, copy->operands[0]->id);
		int other = root_of(merged, copy->variable);
		if (procedure->variables.items[other].parameter != NONE) {
			other = keeper;
			keeper = root_of(merged, copy->variable);
		}
		effort -= timespans.of[keeper].count + timespans.of[other].count;
		if (keeper == other ||
		    !may_absorb(&procedure->variables.items[keeper], &procedure->variables.items[other]) ||
		    are_rivals(&timespans.of[keeper], &timespans.of[other]) ||
		    !rewrite(context, procedure, copy, "copy coalesced", "v%d joins v%d", other, keeper))
			continue;
		timespans.of[keeper] = unite_timespans(&timespans.of[keeper], &timespans.of[other], scratch);
		merged[other] = keeper;
	}
	for (int v = 0; v < procedure->variables.count; v++)
		merged[v] = root_of(merged, v);
	rename_variables(procedure, merged);
	arena_release(scratch, mark);
}
