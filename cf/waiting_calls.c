/* Loops that wait through a call. The callee's loads outside its own loops are then presumed volatile:
 *
 *	in a *polled* function, which does not act, all that may change unseen: `while (!ready());`
 *	in an *awaited* procedure, which does, those of what it does not write: `REPEAT Poll(ready) UNTIL ready`. Its
 *call counts as progress, but once it is inlined they are invariant. C marks its own, but for bit-fields and
 *structures. */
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
			if (likely_stores(aliases, statement, &location))
				return true;
	return false;
}

static bool is_input(Presumption *presumption, const Node *address, int64_t size)
{
	return may_change_unseen(presumption, address, size) && !is_stored_to(presumption, address, size);
}

static void suspect_tree(Presumption *presumption, const Statement *statement, const Node *tree, bool is_awaited)
{
	const Procedure *procedure = presumption->procedure;
	if (presumption->is_polled[procedure->index] && tree->op == OP_LOAD &&
	    may_change_unseen(presumption, tree->kids[0], tree->value))
		suspect(presumption, statement, tree);
	const Node *load =
	        presumption->effects->language == LANGUAGE_C ? unmarked_shape(procedure, statement, tree) : tree;
	if (is_awaited && load && load->op == OP_LOAD && is_input(presumption, load->kids[0], load->value))
		suspect(presumption, statement, load);
	for (int k = 0; k < tree->kid_count; k++)
		suspect_tree(presumption, statement, tree->kids[k], is_awaited);
}

void await_callee(Presumption *presumption, const Statement *statement)
{
	if (statement->kind == ST_CALL && statement->operands[0]->op == OP_PROCEDURE)
		presumption->is_awaited[statement->operands[0]->id] = true;
}

void suspect_inputs(Presumption *presumption)
{
	const Procedure *procedure = presumption->procedure;
	bool is_awaited = presumption->is_awaited[procedure->index] && presumption->effects->has_interrupts &&
	                  is_small(procedure);
	if (!is_awaited && !presumption->is_polled[procedure->index])
		return;
	FOR_EACH (Block *, block, procedure->blocks)
		for (const Statement *statement = block->first; statement && !block->loop;
		     statement = statement->next) {
			for (int i = 0; i < statement->operand_count; i++)
				suspect_tree(presumption, statement, statement->operands[i], is_awaited);
			if (!is_awaited)
				continue;
			await_callee(presumption, statement);
			if (statement->kind == ST_BLOCK_MOVE &&
			    is_input(presumption, statement->operands[1], statement->number))
				suspect(presumption, statement, NULL);
		}
}
