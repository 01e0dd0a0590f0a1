/* Integers from one size to another. */
#include "ca/lower/emitter.h"
#include "share/base/integer.h"

/* Without a check for overflow cii truncates too, and more patterns know it. */
static void emit_truncation(Emitter *emitter, int from)
{
	emit_conversion(emitter, emitter->machine->on_overflow == REACTION_NONE ? EM_CII : EM_CUU, from, emitter->word);
}

void emit_low_word(Emitter *emitter, Node *truncation)
{
	if (emit_half(emitter, truncation))
		return;
	emit_bits(emitter, truncation->kids[0], unsigned_max(emitter->word));
	emit_truncation(emitter, truncation->kids[0]->size);
}

void emit_extension(Emitter *emitter, Node *node)
{
	Node *operand = node->kids[0];
	int bytes = (int)node->value;
	bool is_signed = node->domain == DOMAIN_SIGNED;
	int first = emitter->out->count;
	emit_bits(emitter, operand, bytes > emitter->word ? UINT64_MAX : unsigned_max(bytes));
	if (bytes > emitter->word)
		return;
	if (is_signed && may_fold_extension(emitter, node, first))
		emit_barrier(emitter);
	if (operand->size > emitter->word)
		emit_truncation(emitter, operand->size);
	if (bytes < emitter->word && is_signed) {
		emit_conversion(emitter, EM_CII, bytes, emitter->word);
	} else if (bytes < emitter->word) {
		emit_number(emitter, EM_LOC, (int64_t)unsigned_max(bytes));
		emit_number(emitter, EM_AND, emitter->word);
	}
	if (node->size > emitter->word && is_signed && bytes == emitter->word && may_have_old_flags(emitter, operand))
		emit(emitter, EM_NOP);
	if (node->size > emitter->word)
		emit_conversion(emitter, is_signed ? EM_CII : EM_CUU, emitter->word, node->size);
}
