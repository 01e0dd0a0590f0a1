/* A variable that only carries a result to a shared `return v` would take a register or a slot for nothing. Each
 * assignment returns by itself instead; where that is smaller, CA shares the exit again with the result on the stack.
 */
#include "ra/ra.h"

static bool only_returns(const Block *block, int variable)
{
	const Statement *statement = block->first;
	return statement->kind == ST_RETURN && statement->operand_count && is_use_of(statement->operands[0], variable);
}

void return_directly(Procedure *procedure, const Context *context)
{
	for (int b = 0; b < procedure->blocks.count; b++) {
		Block *block = procedure->blocks.items[b];
		Statement *last = block->last->previous;
		if (block->last->kind != ST_JUMP || !last || last->variable == NONE ||
		    !only_returns(block->successors.items[0], last->variable) ||
		    !rewrite(context, procedure, last, "result returned directly", NULL))
			continue;
		remove_statement(block->last);
		append_statement(block, copy_statement(procedure, block->successors.items[0]->first));
		block->successors.count = 0;
	}
	remove_unreachable_blocks(procedure, context->scratch);
}
