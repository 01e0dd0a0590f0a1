/* A loop may wait by calling a procedure that also acts, as in `REPEAT Poll(ready) UNTIL ready`. Such a call counts as
 * progress, but once it is inlined, what it reads and does not write is invariant. So those loads are presumed
 * volatile. C marks its own, but for bit-fields and structures. */
#include "cf/unmarked.h"

/* A larger procedure is taken to have work to do. */
enum { MOST_STATEMENTS = 60 };

static bool is_small(const Procedure *procedure)
{
	int count = 0;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (++count > MOST_STATEMENTS)
				return false;
	return true;
}

static bool is_stored_to(Presumption *presumption, const Node *address, int64_t size)
{
	const Aliases *aliases = get_aliases(presumption->analyses);
	Location location = locate(aliases, address, size);
	FOR_EACH (Block *, block, presumption->procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (writes_at_operand(statement) && likely_stores(aliases, statement, &location))
				return true;
	return false;
}

static bool is_input(Presumption *presumption, const Node *address, int64_t size)
{
	return may_change_unseen(presumption, address, size) && !is_stored_to(presumption, address, size);
}

static void suspect_tree(Presumption *presumption, Statement *statement, Node *tree)
{
	Node *load = presumption->context->effects->language == LANGUAGE_C
	                     ? unmarked_shape(presumption->procedure, statement, tree)
	                     : tree;
	if (load && load->op == OP_LOAD && is_input(presumption, load->kids[0], load->value))
		suspect(presumption, statement, load);
	for (int k = 0; k < tree->kid_count; k++)
		suspect_tree(presumption, statement, tree->kids[k]);
}

void await_callee(Presumption *presumption, const Statement *statement)
{
	if (statement->kind == ST_CALL && statement->operands[0]->op == OP_PROCEDURE)
		presumption->is_awaited[statement->operands[0]->id] = true;
}

void suspect_inputs(Presumption *presumption)
{
	const Procedure *procedure = presumption->procedure;
	if (!presumption->is_awaited[procedure->index] || !presumption->context->effects->has_interrupts ||
	    !is_small(procedure))
		return;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			if (statement->block->loop)
				break;
			await_callee(presumption, statement);
			for (int i = 0; i < statement->operand_count; i++)
				suspect_tree(presumption, statement, statement->operands[i]);
			if (statement->kind == ST_BLOCK_MOVE &&
			    is_input(presumption, statement->operands[1], statement->number))
				suspect(presumption, statement, NULL);
		}
}
