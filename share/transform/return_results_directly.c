/* `v = e; goto end; end: return v` is `return e`. That saves the jump, and often the variable and its register. Where
 * one more exit sequence costs more than a jump, CA shares the exit again with the result on the stack. */
#include "share/transform/cleanup.h"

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

bool return_results_directly(Procedure *procedure, const Context *context)
{
	Analyses *analyses = open_analyses(procedure, context);
	bool has_changed = false;
	FOR_EACH (Block *, block, procedure->blocks) {
		Statement *source = source_of_result(block);
		if (source && rewrite(context, procedure, source, "result returned directly", NULL)) {
			return_at_once(procedure, block, source);
			has_changed = true;
		}
	}
	return report_change(analyses, has_changed ? CHANGED_FLOW : CHANGED_NOTHING);
}
