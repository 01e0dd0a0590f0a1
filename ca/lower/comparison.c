/* Comparisons, up to the branch or the test that ends them. */
#include "ca/lower/emitter.h"
#include "share/base/integer.h"
#include "share/cost/selection.h"

/* By comparison, from OP_EQUAL on. */
static const Opcode BRANCH_ON_TWO[] = {EM_BEQ, EM_BNE, EM_BLT, EM_BLE, EM_BGT, EM_BGE};
static const Opcode BRANCH_ON_ONE[] = {EM_ZEQ, EM_ZNE, EM_ZLT, EM_ZLE, EM_ZGT, EM_ZGE};

static void extend_narrow_loads(Emitter *emitter, Node *comparison)
{
	Node **kids = comparison->kids;
	if (!prefers(emitter, IDIOM_NARROW_COMPARISON) || !is_equality(comparison->op) || kids[0]->op != OP_LOAD ||
	    kids[1]->op != OP_LOAD || kids[0]->value != kids[1]->value || kids[0]->value >= emitter->word)
		return;
	for (int k = 0; k < 2; k++) {
		kids[k] = new_extension(emitter->procedure, DOMAIN_SIGNED, emitter->word, kids[k], kids[k]->value);
	}
}

static int64_t weight_of(const Emitter *emitter, CostKey key)
{
	return weigh_key(emitter->machine, emitter->site, key);
}

/* Adding the constant's negative and testing is shorter than beq or bne, but slower. A byte is compared directly. */
static bool is_better_subtracted(const Emitter *emitter, const Node *comparison)
{
	const Node *right = comparison->kids[1];
	if (!prefers(emitter, IDIOM_TEST_BY_DIFFERENCE) || !is_equality(comparison->op) || right->op != OP_CONSTANT ||
	    is_byte_value(emitter, comparison->kids[0]))
		return false;
	int64_t addition = magnitude(right->value) <= MOST_SINGLE_STEPS
	                           ? (int64_t)magnitude(right->value) * weight_of(emitter, COST_INCREMENT)
	                           : weight_of(emitter, COST_ADD) + weight_of(emitter, COST_LARGE_CONSTANT);
	/* beq takes each byte of the constant in its own instruction. */
	return addition + weight_of(emitter, COST_BRANCH_ZERO) <
	       weight_of(emitter, COST_BRANCH_EQUAL) + weigh(emitter->site, 0, emitter->word);
}

void flip_signs(Emitter *emitter, Node *comparison)
{
	Procedure *procedure = emitter->procedure;
	int64_t sign = signed_min(emitter->word);
	for (int k = 0; k < 2; k++) {
		Node *kid = comparison->kids[k];
		comparison->kids[k] =
		        kid->op == OP_CONSTANT
		                ? new_word(procedure, as_signed((uint64_t)(kid->value + sign), emitter->word))
		                : new_binary(procedure, OP_ADD, DOMAIN_UNSIGNED, emitter->word, kid,
		                             new_word(procedure, sign));
	}
	comparison->domain = DOMAIN_UNSIGNED;
}

/* A flip is an addition to the high byte alone, which it takes a move and a byte more to reach. Two never pay. */
static bool is_better_flipped(const Emitter *emitter, const Node *comparison)
{
	const Node *right = comparison->kids[1];
	if (comparison->domain != DOMAIN_SIGNED || is_equality(comparison->op) || right->size != emitter->word ||
	    right->op != OP_CONSTANT || right->value == 0)
		return false;
	int64_t flip = weight_of(emitter, COST_ADD) + weight_of(emitter, COST_MOVE) + weigh(emitter->site, 0, 1);
	return flip + weight_of(emitter, COST_BRANCH_UNSIGNED) < weight_of(emitter, COST_BRANCH);
}

/* Puts the operands in the order and the form in which they are to be evaluated. */
static void arrange_operands(Emitter *emitter, Node *comparison, bool is_for_branch)
{
	if (is_better_swapped(emitter, comparison)) {
		swap_kids(comparison);
		comparison->op = swapped_comparison(comparison->op);
	}
	if (is_for_branch && prefers(emitter, IDIOM_TEST_BY_BRANCH) && is_better_flipped(emitter, comparison))
		flip_signs(emitter, comparison);
	suit_bound_to_pairs(emitter, comparison);
	avoid_faulty_order(emitter, comparison);
	if (is_for_branch)
		extend_narrow_loads(emitter, comparison);
}

/* Whether EM's branches and tests mean this comparison as it is: on words, and signed if it is an order. */
static bool is_plain(const Emitter *emitter, const Node *comparison)
{
	return comparison->kids[0]->size == emitter->word &&
	       (comparison->domain == DOMAIN_SIGNED || is_equality(comparison->op));
}

bool is_against_zero(const Emitter *emitter, const Node *comparison)
{
	return is_plain(emitter, comparison) && is_constant(comparison->kids[1], 0);
}

/* Takes the two operands off the stack, and leaves a word that compares with 0 as they do with each other. */
static void emit_three_way(Emitter *emitter, const Node *comparison)
{
	int size = comparison->kids[0]->size;
	if (is_equality(comparison->op))
		emit_number(emitter, EM_CMS, size);
	else if (comparison->domain == DOMAIN_POINTER && size == pointer_size(emitter->procedure))
		emit(emitter, EM_CMP);
	else
		emit_number(emitter, comparison->domain == DOMAIN_SIGNED ? EM_CMI : EM_CMU, size);
}

/* A branch compares a byte with a constant as it is, whereas a test against zero widens it. */
static bool is_byte_test(const Emitter *emitter, const Node *comparison)
{
	const Node *right = comparison->kids[1];
	return prefers(emitter, IDIOM_REGISTER_PAIRS) && is_equality(comparison->op) &&
	       is_byte_value(emitter, comparison->kids[0]) && right->op == OP_CONSTANT && right->value >= 0 &&
	       right->value <= UINT8_MAX;
}

static bool is_byte_load(const Node *tree)
{
	return tree->op == OP_LOAD && tree->value == 1;
}

/* Comes after the operands. The barrier hides from em_opt2 that the mask is needless. */
static void mask_second_byte(Emitter *emitter, const Node *comparison)
{
	if (!prefers(emitter, IDIOM_MASKED_COMPARISON) || !is_equality(comparison->op) ||
	    !is_byte_load(comparison->kids[0]) || !is_byte_load(comparison->kids[1]))
		return;
	emit_barrier(emitter);
	emit_number(emitter, EM_LOC, UINT8_MAX);
	emit_number(emitter, EM_AND, emitter->word);
}

/* cmi takes a constant from a byte as it is, and the sign of that says which is less. */
static bool emit_byte_order(Emitter *emitter, Node *comparison)
{
	const Node *right = comparison->kids[1];
	if (!prefers(emitter, IDIOM_REGISTER_PAIRS) || is_equality(comparison->op) ||
	    !is_byte_value(emitter, comparison->kids[0]) || right->op != OP_CONSTANT || right->value <= 0 ||
	    right->value >= UINT8_MAX)
		return false;
	bool includes_bound = comparison->op == OP_LESS_EQUAL || comparison->op == OP_GREATER;
	if (includes_bound)
		comparison->op = comparison->op == OP_GREATER ? OP_GREATER_EQUAL : OP_LESS;
	emit_value(emitter, comparison->kids[0]);
	emit_number(emitter, EM_LOC, right->value + includes_bound);
	emit_number(emitter, EM_CMI, emitter->word);
	return true;
}

bool emit_compared(Emitter *emitter, Node *comparison, bool is_for_branch)
{
	if (is_for_branch && emit_byte_order(emitter, comparison))
		return false;
	arrange_operands(emitter, comparison, is_for_branch);
	if (is_for_branch && emit_compared_bytes(emitter, comparison))
		return true;
	Node *left = comparison->kids[0];
	bool is_by_byte = is_for_branch && is_byte_test(emitter, comparison);
	if (is_against_zero(emitter, comparison) && !is_by_byte && !was_just_stepped(emitter, left)) {
		emit_value(emitter, left);
		if (left->op == OP_VARIABLE && avoids_counting(emitter))
			emit_barrier(emitter);
		return false;
	}
	bool is_faulty = emit_both_operands(emitter, comparison);
	if (is_for_branch)
		mask_second_byte(emitter, comparison);
	if (is_by_byte && !is_faulty)
		return true;
	if (is_against_zero(emitter, comparison))
		emit_barrier(emitter);
	if (is_plain(emitter, comparison) && (is_faulty || is_better_subtracted(emitter, comparison)))
		emit_number(emitter, EM_SBU, emitter->word);
	else if (is_plain(emitter, comparison) && is_for_branch)
		return true;
	else
		emit_three_way(emitter, comparison);
	return false;
}

Opcode emit_condition(Emitter *emitter, Node *condition, bool wanted)
{
	if (prefers(emitter, IDIOM_REGISTER_PAIRS) && is_byte_value(emitter, condition))
		condition = new_binary(emitter->procedure, OP_NOT_EQUAL, DOMAIN_UNSIGNED, emitter->word, condition,
		                       new_word(emitter->procedure, 0));
	if (!is_comparison(condition->op)) {
		emit_value(emitter, condition);
		return wanted ? EM_ZNE : EM_ZEQ;
	}
	const Opcode *branches = emit_compared(emitter, condition, true) ? BRANCH_ON_TWO : BRANCH_ON_ONE;
	Opcode branch = branches[(wanted ? condition->op : negated_comparison(condition->op)) - OP_EQUAL];
	keep_nan_greater(emitter, branch);
	return branch;
}
