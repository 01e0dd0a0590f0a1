/* Loops that wait through a call. The callee's reads outside its own loops are then presumed volatile:
 *
 * - In a *polled* function, which does not act, all that may change unseen: `while (!ready());`
 * - In an *awaited* procedure, which does, those of what it does not write: `REPEAT Poll(ready) UNTIL ready`. Its call
 *   counts as progress, but once it is inlined they are invariant. C marks its own, but for bit-fields and structures.
 *
 * A polled routine such as memcpy or memcmp has no loads yet, but later phases may write it out. */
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

/* Whether a read of these bytes may be what the caller waits on. */
static bool is_input(Presumption *presumption, const Node *address, int64_t size)
{
	return may_change_unseen(presumption, address, size) &&
	       (presumption->is_polled[presumption->procedure->index] || !is_stored_to(presumption, address, size));
}

static void suspect_tree(Presumption *presumption, const Statement *statement, const Node *tree)
{
	const Procedure *procedure = presumption->procedure;
	bool takes_any = presumption->is_polled[procedure->index] || presumption->effects->language != LANGUAGE_C;
	const Node *load = takes_any ? tree : unmarked_shape(procedure, statement, tree);
	if (load && load->op == OP_LOAD && is_input(presumption, load->kids[0], load->value))
		suspect(presumption, statement, load);
	for (int k = 0; k < tree->kid_count; k++)
		suspect_tree(presumption, statement, tree->kids[k]);
}

void poll_callee(Presumption *presumption, const Statement *statement)
{
	const Procedure *callee = direct_callee(presumption->effects->program, statement);
	if (!callee)
		return;
	const Routine *routine = presumption->effects->routines[callee->index];
	presumption->is_polled[callee->index] = true;
	if (!routine || !routine->reads_memory || !presumption->effects->has_interrupts)
		return;
	/* They read through their first two arguments, and a copy through its second alone. */
	for (int i = routine->copies ? 2 : 1; i <= 2 && i < statement->operand_count; i++)
		if (statement->operands[i]->size == pointer_size(presumption->procedure) &&
		    may_change_unseen(presumption, statement->operands[i], NONE))
			suspect(presumption, statement, NULL);
}

void await_callee(Presumption *presumption, const Statement *statement)
{
	const Procedure *callee = direct_callee(presumption->effects->program, statement);
	if (callee)
		presumption->is_awaited[callee->index] = true;
}

void suspect_inputs(Presumption *presumption)
{
	const Procedure *procedure = presumption->procedure;
	bool is_polled = presumption->is_polled[procedure->index];
	bool is_awaited = presumption->is_awaited[procedure->index] && presumption->effects->has_interrupts;
	if (!is_polled && !(is_awaited && is_small(procedure)))
		return;
	FOR_EACH (Block *, block, procedure->blocks)
		for (const Statement *s = block->first; s && !block->loop; s = s->next) {
			(is_polled ? poll_callee : await_callee)(presumption, s);
			for (int i = 0; i < s->operand_count; i++)
				suspect_tree(presumption, s, s->operands[i]);
			if (s->kind == ST_BLOCK_MOVE && is_input(presumption, s->operands[1], s->number))
				suspect(presumption, s, NULL);
		}
}
