/* Two variables that a copy joins, and that are no rivals, become one, and the copy goes. The copies that run most
 * often are tried first. It is done without a thought for registers: the longer item can be split at loops again. */
#include "ra/ra.h"
#include "share/base/disjoint_sets.h"
#include "share/base/ranking.h"
#include "share/cost/cost.h"
#include "share/pass/analyses.h"

/* Uniting timespans may take this many steps for each moment of the procedure. */
enum { EFFORT_PER_MOMENT = 200 };

typedef struct Copy {
	const Statement *statement;
	int source;
} Copy;

typedef VECTOR(Copy) Copies;

/* A parameter that may not be overwritten would be copied all the same, and on every path. */
static bool may_absorb(const Variable *keeper, const Variable *other)
{
	return other->parameter == NONE && (keeper->parameter == NONE || keeper->may_overwrite_parameter);
}

/* The variable that is best in the same place as the one assigned: a copy's source, or in a loop, the operand that a
 * two-address instruction overwrites. `side` is 0 or 1. */
static const Node *partner_of(const Procedure *procedure, const Statement *statement, int side)
{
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

static Ranking rank_copies(const Procedure *procedure, Copies *copies, Arena *scratch)
{
	Ranking order = {0};
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			for (int side = 0; side < 2 && statement->kind == ST_ASSIGN; side++) {
				const Node *partner = partner_of(procedure, statement, side);
				if (!partner)
					continue;
				add_ranked(scratch, &order, copies->count,
				           2 * block_weight(procedure, block) + is_copy(statement));
				PUSH(scratch, *copies, ((Copy){statement, partner->id}));
			}
	sort_ranking(&order);
	return order;
}

void coalesce_copies(Procedure *procedure, const Context *context)
{
	Arena *scratch = context->scratch;
	ArenaMark mark = arena_mark(scratch);
	get_flow(open_analyses(procedure, context));
	Copies copies = {0};
	Ranking order = rank_copies(procedure, &copies, scratch);
	if (!copies.count)
		return;

	Timespans timespans = find_timespans(procedure, scratch);
	int *merged = new_disjoint_sets(scratch, procedure->variables.count);

	int64_t effort = (int64_t)EFFORT_PER_MOMENT * timespans.moment_count;
	for (int i = 0; i < order.count && effort > 0; i++) {
		Copy copy = copies.items[order.items[i].index];
		int source = root_of(merged, copy.source), target = root_of(merged, copy.statement->variable);
		bool is_to_parameter = procedure->variables.items[target].parameter != NONE;
		int keeper = is_to_parameter ? target : source, other = is_to_parameter ? source : target;
		effort -= timespans.of[keeper].count + timespans.of[other].count;
		if (keeper == other ||
		    !may_absorb(&procedure->variables.items[keeper], &procedure->variables.items[other]) ||
		    are_rivals(&timespans.of[keeper], &timespans.of[other]) ||
		    !rewrite(context, procedure, copy.statement, "copy coalesced", "v%d joins v%d", other, keeper))
			continue;
		timespans.of[keeper] = unite_timespans(&timespans.of[keeper], &timespans.of[other], scratch);
		merged[other] = keeper;
	}
	for (int v = 0; v < procedure->variables.count; v++)
		merged[v] = root_of(merged, v);
	rename_variables(procedure, merged);
	arena_release(scratch, mark);
}
