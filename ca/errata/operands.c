/* Operands that a back end cannot take, widens wrongly, reads beyond, or overwrites before it has read them. */
#include "ca/lower/emitter.h"
#include "share/algebra/simplify.h"

void add_large_subtrahend(const Emitter *emitter, Node *node)
{
	Node *subtrahend = node->kids[1];
	if (!has_constant(node, OP_SUBTRACT) || !has_fault(emitter->machine, FAULT_LARGE_SUBTRAHEND) ||
	    node->size != emitter->word || is_small_constant(emitter->machine, -subtrahend->value))
		return;
	/* The lowest integer is its own negation, but adding it overflows just where subtracting it does not. */
	if (subtrahend->value == signed_min(node->size) && checks_overflow(emitter))
		return;
	node->op = OP_ADD;
	subtrahend->value = as_signed(0 - (uint64_t)subtrahend->value, node->size);
}

/* To widen a word, the back end may go by the flags of a sum that overflowed, or of a narrow store. A nop sends the
 * word by way of the stack, which sets them anew. */
bool may_have_old_flags(const Emitter *emitter, const Node *word)
{
	bool is_fetched = word->op == OP_VARIABLE ? !emitter->stacked[word->id] && !emitter->frame.slots[word->id].score
	                                          : word->op == OP_LOAD || word->op == OP_EXTEND;
	return has_idiom(emitter, IDIOM_WHOLE_TESTS) && !is_fetched && has_nop(emitter);
}

/* em_opt2 makes a constant of `x * 0` and of `x == x`. It then extends the sign of a narrow one wrongly, and widens a
 * word to an ldc, which the back end may reject. The operand's lines start at `first`. */
bool may_fold_extension(const Emitter *emitter, const Node *node, int first)
{
	if (node->size > emitter->word && !can_translate(emitter->machine, EM_LDC, node->size))
		return is_computed(emitter, node->kids[0]);
	for (const Line *line = emitter->out->items + first; line < last_line(emitter); line++) {
		Opcode next = line[1].opcode;
		if (is_line(line, EM_LOC, 0) && (next == EM_MLI || next == EM_MLU || next == EM_AND || next == EM_CMU))
			return true;
	}
	return false;
}

/* The routine would find a member just beyond the set in whatever lies beneath it on the stack, so a zero goes there.
 */
bool emit_padded_set_test(Emitter *emitter, Node *node)
{
	if (!is_primitive(node, EM_INN) || !has_fault(emitter->machine, FAULT_SET_OVERRUN) ||
	    node->value <= emitter->word || possible_bits(node->kids[1]) < 8 * (uint64_t)node->value)
		return false;
	emit_number(emitter, EM_LOC, 0);
	emit_above(emitter, node->kids[0], 1);
	emit_above(emitter, node->kids[1], 2);
	emit_number(emitter, EM_INN, node->value);
	emit_number(emitter, EM_EXG, emitter->word);
	emit_number(emitter, EM_ASP, emitter->word);
	return true;
}

/* Whether an addressing mode in the tree may name the variable's register. */
static bool is_in_address(const Emitter *emitter, const Node *tree, int variable, bool is_address)
{
	tree = emitted_tree(emitter, tree);
	if (tree->op == OP_VARIABLE)
		return is_address && tree->id == variable;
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
	if (!has_idiom(emitter, IDIOM_OPERANDS_FIRST) || !slot->score)
		return;
	/* After `x = y ^ z` it also takes x for a copy of y. */
	if (last_line(emitter)->opcode == EM_XOR)
		emit_barrier(emitter);
	bool is_one_move = value->op == OP_LOAD ? value->value >= emitter->word
	                                        : value->op == OP_EXTEND && value->domain == DOMAIN_SIGNED;
	if (is_one_move || value->size != emitter->word || !is_in_address(emitter, value, variable, false))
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
	return has_idiom(emitter, IDIOM_OPERANDS_FIRST) && result->size == 2 * emitter->word &&
	       is_computed(emitter, result) && !(source && source->kind == ST_CALL) && has_nop(emitter);
}
