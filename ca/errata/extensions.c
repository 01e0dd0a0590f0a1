/* Extensions that em_opt2 or a back end gets wrong. */
#include "ca/lower/emitter.h"

/* To widen a word, the back end may go by the flags of a sum that overflowed, or of a narrow store. A nop sends the
 * word by way of the stack, which sets them anew. */
bool may_have_old_flags(const Emitter *emitter, const Node *word)
{
	bool is_fetched = word->op == OP_VARIABLE ? !emitter->stacked[word->id] && !emitter->frame.slots[word->id].score
	                                          : word->op == OP_LOAD || word->op == OP_EXTEND;
	return emitter->machine->idioms[IDIOM_WHOLE_TESTS] && !is_fetched &&
	       can_translate(emitter->machine, EM_NOP, emitter->word);
}

/* em_opt2 makes a constant of `x * 0` and of `x == x`. It then extends the sign of a narrow one wrongly, and widens a
 * word to an ldc, which the back end may reject. The operand's lines start at `first`. */
bool may_fold_extension(const Emitter *emitter, const Node *node, int first)
{
	const Lines *lines = emitter->out;
	if (node->size > emitter->word && !can_translate(emitter->machine, EM_LDC, node->size))
		return is_computed(emitter, node->kids[0]);
	for (int i = first; i + 1 < lines->count; i++) {
		Opcode next = lines->items[i + 1].opcode;
		if (lines->items[i].opcode == EM_LOC && !lines->items[i].arguments[0].value &&
		    (next == EM_MLI || next == EM_MLU || next == EM_AND || next == EM_CMU))
			return true;
	}
	return false;
}
