/* A back end that computes in the register of the result may overwrite an operand that it has yet to read. */
#include "ca/lower/emitter.h"

/* Whether an addressing mode in the tree may name the variable's register. */
static bool is_in_address(const Emitter *emitter, const Node *tree, int variable, bool is_address)
{
	if (tree->op == OP_VARIABLE) {
		const Statement *source = emitter->stacked[tree->id];
		return source ? source->kind == ST_ASSIGN &&
		                        is_in_address(emitter, source->operands[0], variable, is_address)
		              : is_address && tree->id == variable;
	}
	bool keeps_address = tree->op == OP_OFFSET || tree->op == OP_ELEMENT || tree->op == OP_ADD ||
	                     tree->op == OP_SUBTRACT || tree->op == OP_MULTIPLY || tree->op == OP_SHIFT_LEFT ||
	                     tree->op == OP_PRIMITIVE;
	for (int k = 0; k < tree->kid_count; k++)
		if (is_in_address(emitter, tree->kids[k], variable,
		                  tree->op == OP_LOAD || (is_address && keeps_address)))
			return true;
	return false;
}

/* A back end that computes in place makes `x = 0; low byte of x = a[x]` of a narrow load, and `x = y; x &= a[x]` of
 * an operator. */
void protect_operands(Emitter *emitter, int variable, const Node *value)
{
	const Slot *slot = &emitter->frame.slots[variable];
	/* After `x = y ^ z` it also takes x for a copy of y. */
	if (emitter->machine->idioms[IDIOM_OPERANDS_FIRST] && slot->score && LAST(*emitter->out).opcode == EM_XOR)
		emit_barrier(emitter);
	bool is_one_move = value->op == OP_LOAD ? value->value >= emitter->word
	                                        : value->op == OP_EXTEND && value->domain == DOMAIN_SIGNED;
	if (!emitter->machine->idioms[IDIOM_OPERANDS_FIRST] || !slot->score || is_one_move ||
	    value->size != emitter->word || !is_in_address(emitter, value, variable, false))
		return;
	if (slot->register_class == CLASS_POINTER)
		emit_barrier(emitter);
	else
		emit_fetch(emitter, value->size);
}

/* The back end may move one half of a result into the register that holds the other, unless a nop has stacked both. */
bool may_cross_halves(const Emitter *emitter, const Node *result)
{
	const Statement *source = result->op == OP_VARIABLE ? emitter->stacked[result->id] : NULL;
	return emitter->machine->idioms[IDIOM_OPERANDS_FIRST] && result->size == 2 * emitter->word &&
	       is_computed(emitter, result) && !(source && source->kind == ST_CALL) &&
	       can_translate(emitter->machine, EM_NOP, emitter->word);
}
