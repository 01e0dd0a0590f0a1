/* Trees as stack code. */
#include "ca/lower/emitter.h"
#include "share/algebra/halves.h"
#include "share/algebra/simplify.h"
#include "share/em/instruction.h"

Opcode opcode_for(const Emitter *emitter, Op op, Domain domain)
{
	static const Opcode UNSIGNED_AND_SIGNED[OP_COUNT][2] = {
	        [OP_ADD] = {EM_ADU, EM_ADI},        [OP_SUBTRACT] = {EM_SBU, EM_SBI},
	        [OP_MULTIPLY] = {EM_MLU, EM_MLI},   [OP_NEGATE] = {EM_INVALID, EM_NGI},
	        [OP_SHIFT_LEFT] = {EM_SLU, EM_SLI}, [OP_SHIFT_RIGHT] = {EM_SRU, EM_SRI},
	        [OP_DIVIDE] = {EM_DVU, EM_DVI},     [OP_REMAINDER] = {EM_RMU, EM_RMI},
	        [OP_AND] = {EM_AND, EM_AND},        [OP_OR] = {EM_IOR, EM_IOR},
	        [OP_XOR] = {EM_XOR, EM_XOR},        [OP_COMPLEMENT] = {EM_COM, EM_COM},
	        [OP_OFFSET] = {EM_ADS, EM_ADS},     [OP_DIFFERENCE] = {EM_SBS, EM_SBS}};
	/* Where overflow is not checked, the signed ones wrap too and more patterns know them. Not so mli on an 8080.
	 */
	bool signed_wraps = can_overflow(op) && op != OP_MULTIPLY && !checks_overflow(emitter);
	return UNSIGNED_AND_SIGNED[op][domain == DOMAIN_SIGNED || signed_wraps];
}

void emit_operator(Emitter *emitter, const Node *node)
{
	emit_number(emitter, opcode_for(emitter, node->op, node->domain), node->size);
}

void emit_constant(Emitter *emitter, int64_t value, int size)
{
	enum { WIDEST_OPERAND = 4 };
	Program *program = emitter->procedure->program;
	if (size == emitter->word) {
		emit_number(emitter, EM_LOC, value);
	} else if (size <= WIDEST_OPERAND) {
		emit_number(emitter, EM_LDC, value);
	} else if (!value && !emitter->machine->keeps_stack_shallow) {
		for (int pushed = 0; pushed < size; pushed += emitter->word)
			emit_number(emitter, EM_LOC, 0);
	} else {
		Argument constant = integer_argument(program, value, size);
		emit_data(emitter, EM_LAE, add_rom(program, NONE, 1, &constant), 0);
		emit_number(emitter, EM_LOI, size);
	}
}

void emit_above(Emitter *emitter, Node *tree, int beneath)
{
	emitter->values_beneath += beneath;
	emit_value(emitter, tree);
	emitter->values_beneath -= beneath;
}

void emit_in_turn(Emitter *emitter, Node *const *trees, int count)
{
	for (int i = 0; i < count; i++)
		emit_above(emitter, trees[i], i);
}

void emit_pair(Emitter *emitter, Node *first, Node *second)
{
	bool is_exchanged = must_go_first(emitter->procedure, emitter->stacked, second, first);
	emit_value(emitter, is_exchanged ? second : first);
	free_address_register(emitter, is_exchanged ? second : first, is_exchanged ? first : second, false);
	emit_above(emitter, is_exchanged ? first : second, 1);
	if (is_exchanged)
		emit_number(emitter, EM_EXG, first->size);
}

/* Sethi and Ullman's number. With the operand that needs more evaluated first, fewer registers are spilled. */
static int registers_needed(const Node *tree)
{
	if (!tree->kid_count)
		return 0;
	int left = registers_needed(tree->kids[0]);
	int right = tree->kid_count > 1 ? registers_needed(tree->kids[1]) : 0;
	return left == right && tree->op != OP_LOAD ? left + 1 : (int)larger(left, right);
}

bool is_better_swapped(const Emitter *emitter, const Node *node)
{
	const Node *left = node->kids[0];
	const Node *right = node->kids[1];
	if (holds_stacked(emitter, node))
		return must_go_first(emitter->procedure, emitter->stacked, right, left);
	if (left->op == OP_CONSTANT || right->op == OP_CONSTANT)
		return right->op != OP_CONSTANT;
	if (prefers(emitter, IDIOM_REGISTER_PAIRS))
		return is_better_swapped_in_pairs(emitter, node);
	return registers_needed(right) > registers_needed(left) && are_independent(emitter->procedure, left, right);
}

void swap_kids(Node *node)
{
	Node *left = node->kids[0];
	node->kids[0] = node->kids[1];
	node->kids[1] = left;
}

/* By inc or dec; and a small negative constant is subtracted. */
static bool emit_small_sum(Emitter *emitter, Node *node)
{
	if (!has_constant(node, OP_ADD) || node->size != emitter->word ||
	    opcode_for(emitter, OP_ADD, node->domain) != EM_ADI)
		return false;
	int64_t amount = constant_of(node);
	if (amount > 1 || amount == signed_min(node->size) || !is_small_constant(emitter->machine, -amount))
		return false;
	emit_value(emitter, node->kids[0]);
	if (amount == 1 || amount == -1)
		emit(emitter, amount == 1 ? EM_INC : EM_DEC);
	else
		emit_with_constant(emitter, EM_SBI, -amount);
	return true;
}

static bool is_scaled(const Emitter *emitter, const Node *node)
{
	return is_index_scale(emitter->machine, node) && !holds_stacked(emitter, node);
}

/* The address unit adds and scales in one instruction, and leaves its operands as they were. */
static bool emit_as_address(Emitter *emitter, Node *node)
{
	if (!prefers(emitter, IDIOM_ADDRESS_ARITHMETIC) || node->size != emitter->word)
		return false;
	if (node->op == OP_SUBTRACT && is_computed(emitter, node->kids[0]) && is_computed(emitter, node->kids[1])) {
		node->op = OP_DIFFERENCE;
		return false;
	}
	if (node->op != OP_ADD)
		return false;
	if (is_scaled(emitter, node->kids[0]) && are_independent(emitter->procedure, node->kids[0], node->kids[1]))
		swap_kids(node);
	bool adds_registers = is_in_register(emitter, node->kids[0], CLASS_GENERAL) &&
	                      is_in_register(emitter, node->kids[1], CLASS_GENERAL);
	if (!adds_registers && (!is_scaled(emitter, node->kids[1]) || node->kids[0]->op == OP_CONSTANT))
		return false;
	node->op = OP_OFFSET;
	emit_address(emitter, node);
	return true;
}

static void emit_both_kids(Emitter *emitter, Node *node)
{
	Node *left = node->kids[0], *right = node->kids[1];
	if (has_constant(node, OP_AND) && is_constant_right_shift(left)) {
		emit_bits(emitter, left, (uint64_t)right->value);
		emit_value(emitter, right);
	} else if ((node->op == OP_SUBTRACT || node->op == OP_DIFFERENCE) &&
	           is_better_second_first(emitter, left, right)) {
		/* A subtraction takes its operands from any registers, so the exchange is free. */
		emit_pair(emitter, right, left);
		emit_number(emitter, EM_EXG, left->size);
	} else {
		emit_pair(emitter, left, right);
	}
}

static void emit_binary(Emitter *emitter, Node *node)
{
	add_large_subtrahend(emitter, node);
	if (is_commutative(node->op) && !is_byte_multiply(emitter->machine, node) && is_better_swapped(emitter, node))
		swap_kids(node);
	if (has_constant(node, OP_MULTIPLY)) {
		emit_constant_multiply(emitter, node);
	} else if (is_constant_right_shift(node) && shifts_by_count(emitter->machine)) {
		emit_bits(emitter, node, UINT64_MAX);
	} else if (!emit_small_sum(emitter, node) && !emit_as_address(emitter, node) &&
	           !emit_conditional_sum(emitter, node)) {
		emit_both_kids(emitter, node);
		if (may_mask_test(emitter, node))
			emit_barrier(emitter);
		emit_operator(emitter, node);
	}
}

static void emit_primitive(Emitter *emitter, Node *node)
{
	if (swaps_words(emitter->machine, node) && !emitter->machine->keeps_stack_shallow) {
		emit_value(emitter, node->kids[0]);
		emit_number(emitter, EM_EXG, emitter->word);
		return;
	}
	emit_in_turn(emitter, node->kids, node->kid_count);
	bool is_idle = node->opcode == EM_CUI && node->value == node->id && !node_may_trap(emitter->procedure, node);
	if (instructions[node->opcode].operand != OPERAND_NONE)
		emit_number(emitter, node->opcode, node->value);
	else if (node->opcode == EM_CMP)
		emit(emitter, EM_CMP);
	else if (!is_idle)
		emit_conversion(emitter, node->opcode, node->value, node->id);
	/* mcg cannot translate a cff whose result it sees used as a float. */
	if (node->opcode == EM_CFF && emitter->machine->keeps_stack_shallow)
		emit_flush(emitter);
}

/* Whatever UD has left to fold is folded here, as em_opt2 would do it at the wrong width. */
static bool evaluate(const Emitter *emitter, const Node *tree, int64_t *value)
{
	tree = emitted_tree(emitter, tree);
	*value = tree->value;
	if (!tree->kid_count || tree->op == OP_LOAD)
		return tree->op == OP_CONSTANT;
	int64_t operands[MAX_KIDS] = {0};
	for (int k = tree->kid_count - 1; k >= 0; k--)
		if (!evaluate(emitter, tree->kids[k], &operands[k]))
			return false;
	return fold(emitter->procedure, tree, operands, value);
}

void emit_value(Emitter *emitter, Node *tree)
{
	int64_t value = 0;
	if (tree->op == OP_VARIABLE && !emitter->stacked[tree->id]) {
		emit_variable_access(emitter, tree->id, false);
		return;
	}
	if (evaluate(emitter, tree, &value) || (tree->op == OP_UNDEFINED && tree->size == emitter->word)) {
		emit_constant(emitter, value, tree->size);
		return;
	}
	switch (tree->op) {
	case OP_UNDEFINED:
		emit_number(emitter, EM_ASP, -tree->size);
		break;
	case OP_VARIABLE:
		emit_stacked(emitter, tree->id);
		break;
	case OP_PROCEDURE:
		emit_procedure(emitter, EM_LPI, tree->id);
		break;
	case OP_FRAME:
		emit_number(emitter, EM_LXL, 0);
		break;
	case OP_GLOBAL:
	case OP_LOCAL:
	case OP_OFFSET:
		emit_address(emitter, tree);
		break;
	case OP_LOAD:
		emit_load(emitter, tree);
		break;
	case OP_SIZED_LOAD:
		emit_sized_access(emitter, tree->kids[0], tree->kids[1], false);
		break;
	case OP_ELEMENT:
		emit_element(emitter, tree, EM_AAR);
		break;
	case OP_ARGUMENTS:
		emit_value(emitter, tree->kids[0]);
		emit(emitter, EM_LPB);
		break;
	case OP_PAIR:
		emit_value(emitter, tree->kids[1]);
		emit_above(emitter, tree->kids[0], 1);
		break;
	case OP_NEGATE:
		emit_value(emitter, tree->kids[0]);
		emit_negation(emitter, tree->domain, tree->size);
		break;
	case OP_COMPLEMENT:
		emit_value(emitter, tree->kids[0]);
		emit_number(emitter, EM_COM, tree->size);
		break;
	case OP_EXTEND:
		emit_extension(emitter, tree);
		break;
	case OP_TRUNCATE:
		emit_low_word(emitter, tree->kids[0]);
		break;
	case OP_PRIMITIVE:
		if (!emit_padded_set_test(emitter, tree))
			emit_primitive(emitter, tree);
		break;
	default:
		if (is_comparison(tree->op))
			emit_truth_value(emitter, tree);
		else
			emit_binary(emitter, tree);
	}
}
