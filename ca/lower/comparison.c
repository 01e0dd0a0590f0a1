/* Comparisons, for a branch and as a truth value. EM's branches compare two signed words, or one with zero. Any other
 * comparison is first reduced to one word that stands to zero as the left operand does to the right. */
#include "ca/lower/emitter.h"

/* By comparison, from OP_EQUAL on. */
static const Opcode BRANCH_ON_TWO[] = {EM_BEQ, EM_BNE, EM_BLT, EM_BLE, EM_BGT, EM_BGE};
static const Opcode BRANCH_ON_ONE[] = {EM_ZEQ, EM_ZNE, EM_ZLT, EM_ZLE, EM_ZGT, EM_ZGE};
static const Opcode TEST[] = {EM_TEQ, EM_TNE, EM_TLT, EM_TLE, EM_TGT, EM_TGE};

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

/* Makes a signed order of words unsigned: with their top bits flipped, the numbers are in that order. */
static void flip_signs(Emitter *emitter, Node *comparison)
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
}

/* Whether EM's branches and tests mean this comparison as it is: on words, and signed if it is an order. */
static bool is_plain(const Emitter *emitter, const Node *comparison)
{
	return comparison->kids[0]->size == emitter->word &&
	       (comparison->domain == DOMAIN_SIGNED || is_equality(comparison->op));
}

static bool is_against_zero(const Emitter *emitter, const Node *comparison)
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
	emit_with_constant(emitter, EM_CMI, right->value + includes_bound);
	return true;
}

/* A test against zero needs only its left operand. */
static bool emit_tested_operand(Emitter *emitter, const Node *comparison)
{
	Node *left = comparison->kids[0];
	if (!is_against_zero(emitter, comparison) || was_just_stepped(emitter, left))
		return false;
	emit_value(emitter, left);
	if (left->op == OP_VARIABLE && avoids_counting(emitter))
		emit_barrier(emitter);
	return true;
}

/* Returns true if it leaves both, and false if it leaves their difference, as beq would be wrong or longer. */
static bool emit_operands(Emitter *emitter, const Node *comparison)
{
	bool must_hide_zero = is_against_zero(emitter, comparison) && was_just_stepped(emitter, comparison->kids[0]);
	bool is_faulty = emit_both_operands(emitter, comparison);
	if (must_hide_zero)
		emit_barrier(emitter);
	if (!is_plain(emitter, comparison) || (!is_faulty && !is_better_subtracted(emitter, comparison)))
		return true;
	emit_number(emitter, EM_SBU, emitter->word);
	return false;
}

/* The barrier hides from em_opt2 that the mask is needless. */
static void mask_byte_again(Emitter *emitter)
{
	emit_barrier(emitter);
	emit_mask(emitter, 1);
}

/* Two narrow loads are tested for equality as they are, without being widened, if they are written as the back end
 * expects: both sign-extended; or one cut to a byte again, so that the other is compared with it where it lies. */
static bool emit_narrow_loads(Emitter *emitter, Node *comparison)
{
	Node **kids = comparison->kids;
	int64_t bytes = kids[0]->value;
	if (!is_equality(comparison->op) || kids[0]->op != OP_LOAD || kids[1]->op != OP_LOAD ||
	    kids[1]->value != bytes || bytes >= emitter->word)
		return false;
	if (prefers(emitter, IDIOM_NARROW_COMPARISON)) {
		for (int k = 0; k < 2; k++)
			kids[k] = new_extension(emitter->procedure, DOMAIN_SIGNED, emitter->word, kids[k], bytes);
		emit_pair(emitter, kids[0], kids[1]);
	} else if (bytes == 1 && prefers(emitter, IDIOM_ONE_ADDRESS_REGISTER)) {
		emit_value(emitter, kids[0]);
		mask_byte_again(emitter);
		emit_above(emitter, kids[1], 1);
	} else if (bytes == 1 && prefers(emitter, IDIOM_MASKED_COMPARISON)) {
		emit_both_operands(emitter, comparison);
		mask_byte_again(emitter);
	} else {
		return false;
	}
	return true;
}

/* Returns the branches that suit what it leaves on the stack. The comparison may be turned round. */
static const Opcode *emit_for_branch(Emitter *emitter, Node *comparison)
{
	if (emit_byte_order(emitter, comparison))
		return BRANCH_ON_ONE;
	arrange_operands(emitter, comparison, true);
	if (emit_narrow_loads(emitter, comparison))
		return BRANCH_ON_TWO;
	if (!is_byte_test(emitter, comparison) && emit_tested_operand(emitter, comparison))
		return BRANCH_ON_ONE;
	if (!emit_operands(emitter, comparison))
		return BRANCH_ON_ONE;
	if (is_plain(emitter, comparison))
		return BRANCH_ON_TWO;
	emit_three_way(emitter, comparison);
	return BRANCH_ON_ONE;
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
	const Opcode *branches = emit_for_branch(emitter, condition);
	Opcode branch = branches[(wanted ? condition->op : negated_comparison(condition->op)) - OP_EQUAL];
	keep_nan_greater(emitter, branch);
	return branch;
}

static bool is_order_of_words(const Emitter *emitter, const Node *comparison)
{
	return !is_equality(comparison->op) && comparison->kids[0]->size == emitter->word &&
	       !is_against_zero(emitter, comparison);
}

/* Whether the tree is a comparison whose 0 or 1 is best found by a branch. */
static bool is_better_branched(const Emitter *emitter, const Node *tree)
{
	return is_comparison(tree->op) && has_idiom(emitter, IDIOM_TEST_BY_BRANCH) && !checks_overflow(emitter) &&
	       is_order_of_words(emitter, tree) && has_label_to_spare(emitter);
}

/* Steps the word on top of the stack if the comparison holds. The back end that wants this form may abort at a signed
 * branch with a value beneath its operands, so the order is made unsigned. */
static void emit_conditional_step(Emitter *emitter, Node *comparison, Opcode step)
{
	int after = new_label(emitter);
	if (comparison->domain == DOMAIN_SIGNED)
		flip_signs(emitter, comparison);
	emitter->values_beneath++;
	emit_label(emitter, emit_condition(emitter, comparison, false), after);
	emitter->values_beneath--;
	emit(emitter, step);
	emit_label(emitter, EM_LABEL, after);
}

bool emit_conditional_sum(Emitter *emitter, Node *sum)
{
	if (!has_idiom(emitter, IDIOM_TEST_BY_BRANCH) || (sum->op != OP_ADD && sum->op != OP_SUBTRACT) ||
	    holds_stacked(emitter, sum->kids[1]))
		return false;
	if (sum->op == OP_ADD && is_better_branched(emitter, sum->kids[0]) && !holds_stacked(emitter, sum) &&
	    are_independent(emitter->procedure, sum->kids[0], sum->kids[1]))
		swap_kids(sum);
	if (!is_better_branched(emitter, sum->kids[1]))
		return false;
	emit_value(emitter, sum->kids[0]);
	emit_conditional_step(emitter, sum->kids[1], sum->op == OP_ADD ? EM_INC : EM_DEC);
	return true;
}

/* Under IDIOM_THREE_TESTS, by teq, tlt and tle alone. em_opt2 would undo a negation by teq, but not one by xor. */
static void emit_test(Emitter *emitter, Op op)
{
	bool is_opposite = has_idiom(emitter, IDIOM_THREE_TESTS) && orders_allowed(op) & ORDER_ABOVE;
	emit(emitter, TEST[(is_opposite ? negated_comparison(op) : op) - OP_EQUAL]);
	if (is_opposite)
		emit_with_constant(emitter, EM_XOR, 1);
}

void emit_truth_value(Emitter *emitter, Node *comparison)
{
	if (is_better_branched(emitter, comparison)) {
		emit_number(emitter, EM_LOC, 0);
		emit_conditional_step(emitter, comparison, EM_INC);
		return;
	}
	if (has_fault(emitter->machine, FAULT_OVERFLOWING_TEST) && comparison->domain == DOMAIN_SIGNED &&
	    is_order_of_words(emitter, comparison))
		flip_signs(emitter, comparison);
	arrange_operands(emitter, comparison, false);
	if (!emit_tested_operand(emitter, comparison) && emit_operands(emitter, comparison))
		emit_three_way(emitter, comparison);
	if (has_idiom(emitter, IDIOM_SEPARATE_TEST) && comparison->kids[0]->size > emitter->word &&
	    !is_equality(comparison->op))
		emit_barrier(emitter);
	emit_test(emitter, comparison->op);
}
