/* Trees as stack code. */
#include "ca/lower/emitter.h"
#include "share/algebra/halves.h"
#include "share/algebra/simplify.h"
#include "share/base/integer.h"
#include "share/cost/selection.h"
#include "share/cost/stack_results.h"
#include "share/em/instruction.h"

/* Without a check for overflow the signed instructions wrap too, and more patterns know them. */
static Opcode wrapping(const Emitter *emitter, Domain domain, Opcode checked, Opcode unchecked)
{
	return domain == DOMAIN_SIGNED || emitter->machine->on_overflow == REACTION_NONE ? checked : unchecked;
}

Opcode opcode_for(const Emitter *emitter, const Node *node)
{
	bool is_signed = node->domain == DOMAIN_SIGNED;
	switch (node->op) {
	case OP_ADD:
		return wrapping(emitter, node->domain, EM_ADI, EM_ADU);
	case OP_SUBTRACT:
		return wrapping(emitter, node->domain, EM_SBI, EM_SBU);
	case OP_MULTIPLY: /* the 8080's mli does not wrap */
		return is_signed ? EM_MLI : EM_MLU;
	case OP_NEGATE:
		return wrapping(emitter, node->domain, EM_NGI, EM_INVALID);
	case OP_SHIFT_LEFT:
		return wrapping(emitter, node->domain, EM_SLI, EM_SLU);
	case OP_SHIFT_RIGHT:
		return is_signed ? EM_SRI : EM_SRU;
	case OP_DIVIDE:
		return is_signed ? EM_DVI : EM_DVU;
	case OP_REMAINDER:
		return is_signed ? EM_RMI : EM_RMU;
	case OP_AND:
		return EM_AND;
	case OP_OR:
		return EM_IOR;
	case OP_XOR:
		return EM_XOR;
	case OP_COMPLEMENT:
		return EM_COM;
	case OP_DIFFERENCE:
		return EM_SBS;
	default:
		return EM_INVALID;
	}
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
		emit_with(emitter, EM_LAE,
		          (Argument){.kind = ARG_DATA, .symbol = add_rom(program, NONE, 1, &constant)});
		emit_number(emitter, EM_LOI, size);
	}
}

void emit_above(Emitter *emitter, Node *tree, int beneath)
{
	emitter->values_beneath += beneath;
	emit_value(emitter, tree);
	emitter->values_beneath -= beneath;
}

static bool must_start_with(const Emitter *emitter, const Node *second, const Node *first)
{
	return must_go_first(emitter->procedure, emitter->stacked, second, first);
}

void emit_pair(Emitter *emitter, Node *first, Node *second)
{
	bool is_exchanged = must_start_with(emitter, second, first);
	emit_value(emitter, is_exchanged ? second : first);
	free_address_register(emitter, is_exchanged ? second : first, is_exchanged ? first : second, false);
	emit_above(emitter, is_exchanged ? first : second, 1);
	if (is_exchanged)
		emit_number(emitter, EM_EXG, first->size);
}

void emit_in_best_order(Emitter *emitter, Node *first, Node *second)
{
	bool is_exchanged = is_better_second_first(emitter, first, second);
	emit_pair(emitter, is_exchanged ? second : first, is_exchanged ? first : second);
	if (is_exchanged)
		emit_number(emitter, EM_EXG, first->size);
}

/* How many registers it takes to evaluate the tree: with the hungrier operand first, fewer are spilled. */
static int appetite(const Node *tree)
{
	if (!tree->kid_count)
		return 0;
	int left = appetite(tree->kids[0]);
	int right = tree->kid_count > 1 ? appetite(tree->kids[1]) : 0;
	return left == right && tree->op != OP_LOAD ? left + 1 : (int)larger(left, right);
}

bool is_better_swapped(const Emitter *emitter, const Node *node)
{
	const Node *left = node->kids[0];
	const Node *right = node->kids[1];
	if (holds_stacked_result(emitter->stacked, node))
		return must_start_with(emitter, right, left);
	if (left->op == OP_CONSTANT || right->op == OP_CONSTANT)
		return right->op != OP_CONSTANT;
	if (prefers(emitter, IDIOM_REGISTER_PAIRS))
		return is_better_swapped_in_pairs(emitter, node);
	return appetite(right) > appetite(left) && are_independent(emitter->procedure, left, right);
}

void swap_kids(Node *node)
{
	Node *left = node->kids[0];
	node->kids[0] = node->kids[1];
	node->kids[1] = left;
}

/* Some back ends cannot subtract a large constant. */
static void add_large_subtrahend(const Emitter *emitter, Node *node)
{
	Node *subtrahend = node->kids[1];
	if (node->op != OP_SUBTRACT || subtrahend->op != OP_CONSTANT || node->size != emitter->word ||
	    is_small_constant(emitter->machine, -subtrahend->value))
		return;
	/* The lowest integer is its own negation, but adding it overflows just where subtracting it does not. */
	if (subtrahend->value == signed_min(node->size) && emitter->machine->on_overflow != REACTION_NONE)
		return;
	node->op = OP_ADD;
	subtrahend->value = as_signed(0 - (uint64_t)subtrahend->value, node->size);
}

static bool emit_small_sum(Emitter *emitter, Node *node)
{
	if (node->op != OP_ADD || node->kids[1]->op != OP_CONSTANT || node->size != emitter->word)
		return false;
	int64_t amount = node->kids[1]->value;
	bool is_plain = opcode_for(emitter, node) == EM_ADI;
	if (!is_plain || amount > 1 || amount == signed_min(node->size) ||
	    !is_small_constant(emitter->machine, -amount))
		return false;
	emit_value(emitter, node->kids[0]);
	if (amount == 1 || amount == -1) {
		emit(emitter, amount == 1 ? EM_INC : EM_DEC);
	} else {
		emit_number(emitter, EM_LOC, -amount);
		emit_number(emitter, EM_SBI, node->size);
	}
	return true;
}

static bool is_scaled(const Emitter *emitter, const Node *node)
{
	return is_index_scale(emitter->machine, node) && !holds_stacked_result(emitter->stacked, node);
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

static bool is_truth_value(const Node *tree)
{
	if (tree->op == OP_AND || tree->op == OP_OR)
		return is_truth_value(tree->kids[0]) && is_truth_value(tree->kids[1]);
	return is_comparison(tree->op);
}

/* `x + (a < b)` and `x - (a < b)`: a branch round an increment is shorter than the 0 or 1. */
static bool emit_counted_condition(Emitter *emitter, Node *node)
{
	if ((node->op != OP_ADD && node->op != OP_SUBTRACT) || !wraps(emitter->procedure, node) ||
	    holds_stacked_result(emitter->stacked, node->kids[1]))
		return false;
	if (node->op == OP_ADD && is_better_branched(emitter, node->kids[0]) &&
	    !holds_stacked_result(emitter->stacked, node) &&
	    are_independent(emitter->procedure, node->kids[0], node->kids[1]))
		swap_kids(node);
	if (!is_better_branched(emitter, node->kids[1]))
		return false;
	emit_value(emitter, node->kids[0]);
	emit_conditional_step(emitter, node->kids[1], node->op == OP_ADD ? 1 : -1);
	return true;
}

static bool emit_masked_shift(Emitter *emitter, Node *node)
{
	if (node->op != OP_AND || !is_constant_right_shift(node->kids[0]) || node->kids[1]->op != OP_CONSTANT)
		return false;
	emit_bits(emitter, node->kids[0], (uint64_t)node->kids[1]->value);
	emit_value(emitter, node->kids[1]);
	emit_number(emitter, EM_AND, node->size);
	return true;
}

static void emit_binary(Emitter *emitter, Node *node)
{
	add_large_subtrahend(emitter, node);
	if (is_commutative(node->op) && !is_byte_multiply(emitter->machine, node) && is_better_swapped(emitter, node))
		swap_kids(node);
	if (node->op == OP_MULTIPLY && node->kids[1]->op == OP_CONSTANT) {
		emit_constant_multiply(emitter, node);
	} else if (is_constant_right_shift(node) && shifts_by_count(emitter->machine)) {
		emit_bits(emitter, node, UINT64_MAX);
	} else if (!emit_small_sum(emitter, node) && !emit_as_address(emitter, node) &&
	           !emit_counted_condition(emitter, node) && !emit_masked_shift(emitter, node)) {
		if (node->op == OP_SUBTRACT || node->op == OP_DIFFERENCE)
			emit_in_best_order(emitter, node->kids[0], node->kids[1]);
		else
			emit_pair(emitter, node->kids[0], node->kids[1]);
		if (node->op == OP_AND && has_fault(emitter->machine, FAULT_MASKED_TEST) && ends_in_test(emitter) &&
		    !is_truth_value(node->kids[0]))
			emit_barrier(emitter);
		emit_number(emitter, opcode_for(emitter, node), node->size);
	}
}

static void emit_primitive(Emitter *emitter, Node *node)
{
	if (swaps_words(emitter->machine, node) && !emitter->machine->keeps_stack_shallow) {
		emit_value(emitter, node->kids[0]);
		emit_number(emitter, EM_EXG, emitter->word);
		return;
	}
	for (int k = 0; k < node->kid_count; k++)
		emit_above(emitter, node->kids[k], k);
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

static void emit_leaf(Emitter *emitter, Node *leaf)
{
	if (leaf->op == OP_VARIABLE && emitter->stacked[leaf->id])
		emit_stacked(emitter, leaf->id);
	else if (leaf->op == OP_VARIABLE)
		emit_variable_access(emitter, leaf->id, false);
	else if (leaf->op == OP_PROCEDURE)
		emit_with(emitter, EM_LPI, (Argument){.kind = ARG_PROCEDURE, .symbol = leaf->id});
	else if (leaf->op == OP_FRAME)
		emit_number(emitter, EM_LXL, 0);
	else if (leaf->op == OP_UNDEFINED && leaf->size > emitter->word)
		emit_number(emitter, EM_ASP, -leaf->size);
	else
		emit_constant(emitter, leaf->value, leaf->size);
}

/* Whatever UD has left to fold is folded here, as em_opt2 would do it at the wrong width. */
static bool evaluate(const Emitter *emitter, const Node *tree, int64_t *value)
{
	const Statement *source = tree->op == OP_VARIABLE ? emitter->stacked[tree->id] : NULL;
	if (source)
		return source->kind == ST_ASSIGN && evaluate(emitter, source->operands[0], value);
	*value = tree->value;
	if (!tree->kid_count)
		return tree->op == OP_CONSTANT;
	int64_t operands[MAX_KIDS] = {0};
	for (int k = 0; k < tree->kid_count; k++)
		if (!evaluate(emitter, tree->kids[k], &operands[k]))
			return false;
	return fold(emitter->procedure, tree, operands, value);
}

void emit_value(Emitter *emitter, Node *tree)
{
	int64_t value = 0;
	if (evaluate(emitter, tree, &value)) {
		emit_constant(emitter, value, tree->size);
		return;
	}
	switch (tree->op) {
	case OP_CONSTANT:
	case OP_UNDEFINED:
	case OP_VARIABLE:
	case OP_PROCEDURE:
	case OP_FRAME:
		emit_leaf(emitter, tree);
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
		emit_sized_load(emitter, tree);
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
		emit_low_word(emitter, tree);
		break;
	case OP_PRIMITIVE:
		emit_primitive(emitter, tree);
		break;
	default:
		if (is_comparison(tree->op))
			emit_truth_value(emitter, tree);
		else
			emit_binary(emitter, tree);
	}
}
