/* Nothing follows a call of exit, or of a procedure whose every path ends in such a call. The flow graph then shows
 * which ways are error exits, and what holds on the other ways is no longer lost at a join that never happens. */
#include "cf/cf.h"
#include "share/transform/calls.h"

static void cut_block(Procedure *procedure, const Context *context, Block *block, const bool *never_returns)
{
	FOR_EACH_STATEMENT (call, block) {
		const Procedure *callee = direct_callee(procedure->program, call);
		if (!callee || !never_returns[callee->index])
			continue;
		if (call->next->kind != ST_STOP && rewrite(context, procedure, call, "dead end cut", NULL)) {
			while (call->next != block->last)
				remove_statement(call->next);
			end_with_stop(procedure, block);
		}
		return;
	}
}

/* An opaque instruction may leave the procedure by itself. */
static bool may_return(const Statement *statement)
{
	return statement->kind == ST_RETURN || statement->kind == ST_OPAQUE;
}

static void cut_procedure(Procedure *procedure, const Context *context, void *state)
{
	bool *never_returns = state;
	FOR_EACH (Block *, block, procedure->blocks)
		cut_block(procedure, context, block, never_returns);
	remove_unreachable_blocks(procedure, context->scratch);
	never_returns[procedure->index] = !any_statement(procedure, may_return);
}

void cut_dead_ends(const Context *context)
{
	int count = context->program->procedures.count;
	bool *never_returns = NEW_ARRAY(context->scratch, bool, count);
	for (int p = 0; p < count; p++) {
		const Routine *routine = context->effects->routines[p];
		never_returns[p] = routine && routine->never_returns && !routine->is_doubtful;
	}
	for_each_procedure(context, cut_procedure, never_returns);
}
