/* Old C may leave out the last arguments of a call if the callee will not touch them. Their slots are then the
 * caller's own memory. Rewrites may have given such a parameter assignments on other paths, so it gets a copy. */
#include "ca/ca.h"
#include "share/base/integer.h"

static void note_calls(const Procedure *caller, int64_t *fewest_bytes)
{
	FOR_EACH (Block *, block, caller->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			if (statement->kind != ST_CALL || statement->operands[0]->op != OP_PROCEDURE)
				continue;
			int callee = statement->operands[0]->id;
			fewest_bytes[callee] = smaller(fewest_bytes[callee], argument_bytes(statement));
		}
}

void spare_missing_arguments(const Context *context)
{
	const Program *program = context->program;
	int64_t *fewest_bytes = NEW_ARRAY(context->scratch, int64_t, program->procedures.count);
	for (int p = 0; p < program->procedures.count; p++)
		fewest_bytes[p] = INT64_MAX;
	FOR_EACH (Procedure *, procedure, program->procedures)
		note_calls(procedure, fewest_bytes);
	for (int p = 0; p < program->procedures.count; p++)
		for (int v = 0; v < program->procedures.items[p]->variables.count; v++) {
			Variable *variable = &program->procedures.items[p]->variables.items[v];
			variable->may_overwrite_parameter &= variable->parameter + variable->size <= fewest_bytes[p];
		}
}
