/* Two variables that a copy joins, and that are no rivals, become one, and the copy goes. The copies that run most
 * often are tried first. It is done without a thought for registers: the longer item can be split at loops again. */
#include "ra/ra.h"
#include "share/base/ranking.h"
#include "share/cost/cost.h"
#include "share/pass/analyses.h"

/* Uniting timespans may take this many steps for each statement of the procedure. */
enum { EFFORT_PER_STATEMENT = 200 };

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

/* The variable that is best in the same place as the one assigned: a copy's source, or in a loop, the operand that a
 * two-address instruction overwrites. `side` is 0 or 1. */
static const Node *partner_of(const Procedure *procedure, const Statement *statement, int side)
{
	if (statement->kind != ST_ASSIGN)
		return NULL;
	const Node *value = statement->operands[0];
	if (is_copy(statement))
		return side == 0 ? value : NULL;
	if (!machine_of(procedure)->has_memory_operands || !statement->block->loop || value->kid_count != 2 ||
	    value->op < OP_OFFSET || value->op > OP_XOR || (side == 1 && !is_commutative(value->op)))
		return NULL;
	const Node *operand = value->kids[side];
	return operand->op == OP_VARIABLE && operand->size == value->size && operand->id != statement->variable
	               ? operand
	               : NULL;
}

void coalesce_copies(Procedure *procedure, const Context *context)
{
	Arena *scratch = context->scratch;
	ArenaMark mark = arena_mark(scratch);
	Statements copies = {0};
	get_flow(open_analyses(procedure, context));
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (partner_of(procedure, statement, 0) || partner_of(procedure, statement, 1))
				PUSH(scratch, copies, statement);
	if (!copies.count)
		return;

	Timespans timespans = find_timespans(procedure, scratch);
	Ranking order = {0};
	for (int i = 0; i < 2 * copies.count; i++)
		if (partner_of(procedure, copies.items[i / 2], i % 2))
			add_ranked(scratch, &order, i,
			           2 * block_weight(procedure, copies.items[i / 2]->block) +
			                   is_copy(copies.items[i / 2]));
	sort_ranking(&order);
	int *merged = NEW_ARRAY(scratch, int, procedure->variables.count);
	for (int v = 0; v < procedure->variables.count; v++)
		merged[v] = v;

	int64_t effort = (int64_t)EFFORT_PER_STATEMENT * timespans.moment_count;
	for (int i = 0; i < order.count && effort > 0; i++) {
		const Statement *copy = copies.items[order.items[i].index / 2];
		int keeper = root_of(merged, partner_of(procedure, copy, order.items[i].index % 2)->id);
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
