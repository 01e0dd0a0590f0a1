/* SR compares trees, so it wants those in loops in the simplifier's form, and with no constant hidden in a variable,
 * as RA leaves them. After UD there is nothing to do here. */
#include "share/algebra/simplify.h"
#include "sr/techniques.h"

typedef struct Constants {
	Procedure *procedure;
	int *assignments; /* by variable */
	const Node **values;
} Constants;

static Constants find_constants(Procedure *procedure, Arena *scratch)
{
	int count = procedure->variables.count;
	Constants constants = {procedure, NEW_ARRAY(scratch, int, count), NEW_ARRAY(scratch, const Node *, count)};
	for (int b = 0; b < procedure->blocks.count; b++)
		FOR_EACH_STATEMENT (statement, procedure->blocks.items[b]) {
			int variable = statement->variable;
			if (variable == NONE)
				continue;
			bool is_only_value = ++constants.assignments[variable] == 1 &&
			                     procedure->variables.items[variable].parameter == NONE;
			bool is_constant =
			        is_only_value && statement->kind == ST_ASSIGN && is_fixed(statement->operands[0]);
			constants.values[variable] = is_constant ? statement->operands[0] : NULL;
		}
	return constants;
}

static void restore_constant(Node **place, void *state)
{
	const Constants *constants = state;
	if ((*place)->op == OP_VARIABLE && constants->values[(*place)->id])
		*place = copy_tree(constants->procedure, constants->values[(*place)->id]);
}

static bool make_plain(const Nest *nest, Statement *statement, Constants *constants)
{
	if (statement->operand_count == 0 || statement->is_volatile)
		return false;
	Statement *plain = copy_statement(nest->procedure, statement);
	visit_operands(plain, restore_constant, constants);
	simplify_operands(nest->procedure, plain);
	if (statements_alike(plain, statement) ||
	    !rewrite(nest->context, nest->procedure, statement, "expression simplified", NULL))
		return false;
	statement->operands = plain->operands;
	return true;
}

bool make_loops_plain(const Nest *nest)
{
	Constants constants = find_constants(nest->procedure, nest->context->scratch);
	bool has_changed = false;
	for (int b = 0; b < nest->flow->order.count; b++)
		if (nest->flow->order.items[b]->loop)
			FOR_EACH_STATEMENT (statement, nest->flow->order.items[b])
				has_changed |= make_plain(nest, statement, &constants);
	return has_changed;
}
