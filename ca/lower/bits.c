/* Parts of integers: shifts by a constant, as cost/shift_plan.h has them; extensions; the words of a double word. */
#include "ca/lower/emitter.h"
#include "share/algebra/halves.h"
#include "share/algebra/simplify.h"

static void emit_shift_step(Emitter *emitter, ShiftStep step, int size)
{
	bool is_shift = step.opcode == EM_SLI || step.opcode == EM_SRI || step.opcode == EM_SRU ||
	                step.opcode == EM_ROL || step.opcode == EM_ROR;
	if (step.opcode == EM_CII) {
		emit_conversion(emitter, EM_CII, step.constant, size);
		return;
	}
	if (step.has_constant)
		emit_constant(emitter, step.constant, is_shift ? emitter->word : size);
	if (step.opcode == EM_TLT)
		emit(emitter, EM_TLT);
	else
		emit_number(emitter,
		            step.opcode == EM_SLI ? opcode_for(emitter, OP_SHIFT_LEFT, DOMAIN_UNSIGNED) : step.opcode,
		            size);
}

void emit_shift(Emitter *emitter, Shift shift)
{
	if (shift.count == 0)
		return;
	ShiftPlan plan = plan_shift(emitter->machine, emitter->site, shift);
	for (int i = 0; i < plan.step_count; i++)
		emit_shift_step(emitter, plan.steps[i], shift.size);
}

void emit_bits(Emitter *emitter, Node *tree, uint64_t wanted)
{
	if (!is_constant_right_shift(tree) || !shifts_by_count(emitter->machine)) {
		emit_value(emitter, tree);
		return;
	}
	emit_value(emitter, tree->kids[0]);
	emit_shift(emitter, (Shift){opcode_for(emitter, tree->op, tree->domain), tree->size, (int)tree->kids[1]->value,
	                            possible_bits(tree->kids[0]), wanted & unsigned_max(tree->size)});
}

/* With the order of the words known, only one need be fetched. */
static bool emit_word_in_memory(Emitter *emitter, Node *value, int offset)
{
	Procedure *procedure = emitter->procedure;
	if (!emitter->machine->has_low_word_first)
		return false;
	if (value->op == OP_LOAD) {
		Node *address = new_binary(procedure, OP_OFFSET, DOMAIN_UNSIGNED, value->kids[0]->size, value->kids[0],
		                           new_word(procedure, offset));
		emit_load(emitter, new_load(procedure, offset ? address : value->kids[0], emitter->word));
		return true;
	}
	if (value->op != OP_VARIABLE || emitter->stacked[value->id] || emitter->frame.slots[value->id].score)
		return false;
	emit_frame_access(emitter, emitter->frame.slots[value->id].offset + offset, emitter->word, false);
	return true;
}

/* Without a check for overflow cii truncates too, and more patterns know it. */
static void emit_truncation(Emitter *emitter, int from)
{
	emit_conversion(emitter, checks_overflow(emitter) ? EM_CUU : EM_CII, from, emitter->word);
}

void emit_low_word(Emitter *emitter, Node *value)
{
	if (swaps_words(emitter->machine, value) ? emit_word_in_memory(emitter, value->kids[0], emitter->word)
	                                         : emit_word_in_memory(emitter, value, 0))
		return;
	emit_bits(emitter, value, unsigned_max(emitter->word));
	emit_truncation(emitter, value->size);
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
	if (bytes < emitter->word && is_signed)
		emit_conversion(emitter, EM_CII, bytes, emitter->word);
	else if (bytes < emitter->word)
		emit_mask(emitter, bytes);
	if (node->size > emitter->word && is_signed && bytes == emitter->word && may_have_old_flags(emitter, operand))
		emit(emitter, EM_NOP);
	if (node->size > emitter->word)
		emit_conversion(emitter, is_signed ? EM_CII : EM_CUU, emitter->word, node->size);
}
