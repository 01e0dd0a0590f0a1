/* Pascal and Modula-2 leave division, absolute values and most checks to their libraries. A call of such a routine is
 * written out as plain code, if it passes just what the routine expects. */
#include "ud/routines.h"

static bool has_arguments(const RoutineCall *call)
{
	const Statement *statement = call->statement;
	Intrinsic intrinsic = call->intrinsic;
	int count = intrinsic == INTRINSIC_ABSOLUTE || intrinsic == INTRINSIC_CHECK_ASSIGNED ? 1 : 2;
	bool takes_descriptor = intrinsic == INTRINSIC_CHECK_SIGNED_RANGE ||
	                        intrinsic == INTRINSIC_CHECK_UNSIGNED_RANGE ||
	                        intrinsic == INTRINSIC_PASCAL_ARRAY_CHECK || intrinsic == INTRINSIC_MODULA_ARRAY_CHECK;
	return statement->operand_count == 1 + count && statement->operands[count]->size == call->size &&
	       statement->operands[1]->size == (takes_descriptor ? pointer_size(call->procedure) : call->size);
}

static bool has_result(const RoutineCall *call)
{
	int result = call->statement->variable;
	return result != NONE && call->procedure->variables.items[result].size == call->size;
}

/* An integer has the sign of the real that it is converted to, so a FOR that counts in integers needs no reals. */
static void expand_step_sign(const RoutineCall *call)
{
	Statement *statement = call->statement;
	const Node *step = statement->operand_count == 2 ? statement->operands[1] : NULL;
	if (!step || !is_primitive(step, EM_CIF) || step->value != call->size || !has_result(call) ||
	    !machine_of(call->procedure)->idioms[IDIOM_BINARY_FLOATS] ||
	    !may_change(call->round, statement, "sign of a step written out"))
		return;
	*statement->operands =
	        build_with_constant(call->procedure, OP_OR, build_sign(call->procedure, step->kids[0]), 1);
	statement->kind = ST_ASSIGN;
	statement->operand_count = 1;
	statement->defers_pop = false;
}

static void expand_call(const RoutineCall *call)
{
	switch (call->intrinsic) {
	case INTRINSIC_NONE:
	case INTRINSIC_CAPITAL:
		break;
	case INTRINSIC_STEP_SIGN:
		expand_step_sign(call);
		break;
	case INTRINSIC_PASCAL_DIV:
	case INTRINSIC_PASCAL_MOD:
	case INTRINSIC_MODULA_DIV:
	case INTRINSIC_MODULA_MOD:
	case INTRINSIC_ABSOLUTE:
		if (has_result(call) && has_arguments(call))
			expand_function(call);
		break;
	default:
		if (call->statement->variable == NONE && has_arguments(call))
			expand_check(call);
	}
}

/* Backwards, so that splitting a block never moves a statement twice. */
void expand_routines(Round *round)
{
	Procedure *procedure = round->procedure;
	for (int i = round->statements.count - 1; i >= 0; i--) {
		Statement *statement = round->statements.items[i];
		if (statement->kind != ST_CALL || statement->operands[0]->op != OP_PROCEDURE ||
		    statement->kept_region != NONE)
			continue;
		const Routine *routine = round->context->effects->routines[statement->operands[0]->id];
		if (routine && is_integer_size(procedure, routine->operand_size) &&
		    can_build(procedure, OP_DIVIDE, DOMAIN_SIGNED, routine->operand_size))
			expand_call(
			        &(RoutineCall){round, procedure, statement, routine->intrinsic, routine->operand_size});
	}
}
