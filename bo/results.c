/* `v = e; goto end; end: return v` is `return e`. That saves the jump, and often the variable and its register. It
 * takes one more exit sequence, which for size must be no larger than what it replaces. */
#include "bo/bo.h"
#include "share/analysis/cost.h"

/* A rarer way out is not worth more code. */
enum { LEAST_FREQUENCY = FREQUENCY_UNIT / 32 };

/* The statement that computes what the block's successor does nothing but return, or NULL. */
static Statement *source_of_result(const Block *block)
{
	Statement *source = block->last->previous;
	if (block->last->kind != ST_JUMP || !source || source->variable == NONE)
		return NULL;
	const Statement *leaving = block->successors.items[0]->first;
	bool is_result = leaving->kind == ST_RETURN && leaving->operand_count == 1 &&
	                 is_use_of(leaving->operands[0], source->variable);
	return is_result ? source : NULL;
}

/* The assignment's price includes a move, which a return makes too. */
static bool pays(const Procedure *procedure, const Block *block)
{
	if (machine_of(procedure)->goal == GOAL_TIME && block->frequency >= LEAST_FREQUENCY)
		return true;
	const Statement *leaving = block->successors.items[0]->first;
	Statement assignment = *leaving;
	assignment.kind = ST_ASSIGN;
	return statement_bytes(procedure, leaving) <= statement_bytes(procedure, &assignment) +
	                                                      statement_bytes(procedure, block->last) -
	                                                      machine_of(procedure)->costs[COST_MOVE][GOAL_SIZE];
}

static void return_at_once(Procedure *procedure, Block *block, Statement *source)
{
	Statement *leaving = copy_statement(procedure, block->successors.items[0]->first);
	if (source->kind == ST_ASSIGN && !source->is_volatile) {
		leaving->operands[0] = source->operands[0];
		remove_statement(source);
	} else {
		source->variable = leaving->operands[0]->id = add_variable(procedure, leaving->operands[0]->size);
	}
	remove_statement(block->last);
	append_statement(block, leaving);
	block->successors.count = 0;
}

bool return_results_directly(Procedure *procedure, const Context *context, const Flow *flow)
{
	bool changed = false;
	for (int i = 0; i < flow->order.count; i++) {
		Block *block = flow->order.items[i];
		Statement *source = source_of_result(block);
		if (source && pays(procedure, block) &&
		    rewrite(context, procedure, source, "result returned directly", NULL)) {
			return_at_once(procedure, block, source);
			changed = true;
		}
	}
	return changed;
}
