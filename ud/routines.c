/* Pascal and Modula-2 leave division, absolute values and most checks to their libraries. A call of such a routine is
 * written out as plain code, if it passes just what the routine expects. */
#include "ud/routines.h"

static bool has_arguments(const Call *call, int first_size, int count)
{
	const Statement *statement = call->statement;
	return statement->operand_count == 1 + count && statement->operands[1]->size == first_size &&
	       statement->operands[count]->size == call->size;
}

/* An integer has the sign of the real that it is converted to, so a FOR that counts in integers needs no reals. */
static void expand_step_sign(const Call *call)
{
	Statement *statement = call->statement;
	const Node *step = statement->operand_count == 2 ? statement->operands[1] : NULL;
	if (!step || step->op != OP_PRIMITIVE || step->opcode != EM_CIF || step->value != call->size ||
	    statement->variable == NONE || call->procedure->variables.items[statement->variable].size != call->size ||
	    !machine_of(call->procedure)->idioms[IDIOM_BINARY_FLOATS] ||
	    !may_change(call->round, statement, "sign of a step written out"))
		return;
	Node *sign = build_in(call->procedure, OP_SHIFT_RIGHT, DOMAIN_SIGNED, step->kids[0],
	                      new_word(call->procedure, 8 * call->size - 1));
	*statement->operands = build_with_constant(call->procedure, OP_OR, sign, 1);
	statement->kind = ST_ASSIGN;
	statement->operand_count = 1;
	statement->defers_pop = false;
}

static void expand_call(const Call *call)
{
	bool has_result = call->statement->variable != NONE;
	switch (call->intrinsic) {
	case INTRINSIC_PASCAL_DIV:
	case INTRINSIC_PASCAL_MOD:
	case INTRINSIC_MODULA_DIV:
	case INTRINSIC_MODULA_MOD:
	case INTRINSIC_ABSOLUTE:
		if (has_arguments(call, call->size, call->intrinsic == INTRINSIC_ABSOLUTE ? 1 : 2))
			expand_function(call);
		break;
	case INTRINSIC_CHECK_ADD:
	case INTRINSIC_CHECK_SUBTRACT:
	case INTRINSIC_CHECK_MULTIPLY:
	case INTRINSIC_CHECK_ASSIGNED:
		if (!has_result && has_arguments(call, call->size, call->intrinsic == INTRINSIC_CHECK_ASSIGNED ? 1 : 2))
			expand_check(call);
		break;
	case INTRINSIC_CHECK_SIGNED_RANGE:
	case INTRINSIC_CHECK_UNSIGNED_RANGE:
	case INTRINSIC_PASCAL_ARRAY_CHECK:
	case INTRINSIC_MODULA_ARRAY_CHECK:
		if (!has_result && has_arguments(call, pointer_size(call->procedure), 2))
			expand_check(call);
		break;
	case INTRINSIC_STEP_SIGN:
		expand_step_sign(call);
		break;
	default:
		break;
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
			expand_call(&(Call){round, procedure, statement, routine->intrinsic, routine->operand_size});
	}
}
