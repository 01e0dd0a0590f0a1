/* Shared returns. A back end writes out its whole exit sequence at every return. Where that is long, the returns put
 * their different results in one variable, and jump to one return of it. */
#include "cj/cj.h"
#include "share/cost/cost.h"
#include "share/ir/layout.h"

static bool returns_word(const Procedure *procedure, const Block *block)
{
	const Statement *last = block->last;
	return last->kind == ST_RETURN && last->operand_count == 1 && last->operands[0]->size == word_size(procedure);
}

/* What a return takes, less the jump that replaces it and what the variable adds to computing the result. */
static int bytes_saved(const Procedure *procedure, const Statement *leaving)
{
	Statement assignment = *leaving;
	assignment.kind = ST_ASSIGN;
	return statement_bytes(procedure, leaving) - statement_bytes(procedure, &assignment) -
	       cost(machine_of(procedure), COST_JUMP);
}

/* The shared return comes after the last of the others, which then needs no jump. */
static Block *add_shared_return(Procedure *procedure, int result, const Block *after, Arena *scratch)
{
	Block *shared = new_block(procedure);
	append_statement(shared, new_statement(procedure, ST_RETURN, 1));
	shared->last->operands[0] = new_use(procedure, result);
	move_last_blocks_after(procedure, shared->index, after, scratch);
	return shared;
}

bool share_returns(Procedure *procedure, const Context *context)
{
	const Machine *machine = context->machine;
	if (machine->goal != GOAL_SIZE)
		return false;
	int64_t gain = cost(machine, COST_JUMP) - cost(machine, COST_ENTRY) / 2 - cost(machine, COST_MOVE);
	const Block *last = NULL;
	FOR_EACH (Block *, block, procedure->blocks)
		if (returns_word(procedure, block)) {
			gain += bytes_saved(procedure, block->last);
			last = block;
		}
	if (!last || gain <= 0 || !rewrite(context, procedure, last->last, "returns shared", NULL))
		return false;

	int result = add_variable(procedure, word_size(procedure));
	Block *shared = add_shared_return(procedure, result, last, context->scratch);
	FOR_EACH (Block *, block, procedure->blocks) {
		if (block == shared || !returns_word(procedure, block))
			continue;
		insert_before(block->last, new_assignment(procedure, result, block->last->operands[0]));
		end_with_jump(procedure, block, shared);
	}
	return true;
}
