/* Constant propagation at its cheapest, with no flow analysis: a variable whose one assignment gives it a constant or a
 * fixed address has that value wherever it is read. */
#include "share/algebra/simplify.h"
#include "share/cost/variable_uses.h"
#include "share/transform/calls.h"
#include "share/transform/cleanup.h"

typedef struct Spreading {
	Procedure *procedure;
	const Node **values; /* by variable */
	bool has_replaced;
} Spreading;

static void replace_use(Node **place, void *state)
{
	Spreading *spreading = state;
	if ((*place)->op != OP_VARIABLE || !spreading->values[(*place)->id])
		return;
	*place = copy_tree(spreading->procedure, spreading->values[(*place)->id]);
	spreading->has_replaced = true;
}

static void spread_into(Spreading *spreading, Statement *statement)
{
	spreading->has_replaced = false;
	visit_operands(statement, replace_use, spreading);
	if (spreading->has_replaced)
		simplify_operands(spreading->procedure, statement);
}

/* Where the one assignment does not come first, the variable is undefined, and its value is as good as any. */
bool spread_fixed_values(Procedure *procedure, const Context *context)
{
	ArenaMark mark = arena_mark(context->scratch);
	const int *assignments = count_assignments(procedure, context->scratch);
	const VariableUse *uses = NULL;
	Spreading spreading = {procedure, NEW_ARRAY(context->scratch, const Node *, procedure->variables.count), false};
	bool is_changed = false;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			if (is_changed)
				spread_into(&spreading, statement);
			int variable = statement->variable;
			if (statement->kind != ST_ASSIGN || !is_fixed(statement->operands[0]) ||
			    assignments[variable] != 1 || procedure->variables.items[variable].parameter != NONE)
				continue;
			uses = uses ? uses : find_variable_uses(procedure, context->scratch);
			if (!uses[variable].reads ||
			    !rewrite(context, procedure, statement, "fixed value spread", NULL))
				continue;
			spreading.values[variable] = statement->operands[0];
			is_changed = true;
		}
	arena_release(context->scratch, mark);
	return is_changed;
}
