/* Comparisons, as branches and as truth values. */
#include "ca/lower/emitter.h"
#include "share/base/integer.h"
#include "share/cost/stack_results.h"

/* By comparison, from OP_EQUAL on. */
static const Opcode BRANCH_ON_TWO[] = {EM_BEQ, EM_BNE, EM_BLT, EM_BLE, EM_BGT, EM_BGE};
static const Opcode BRANCH_ON_ONE[] = {EM_ZEQ, EM_ZNE, EM_ZLT, EM_ZLE, EM_ZGT, EM_ZGE};
static const Opcode TEST[] = {EM_TEQ, EM_TNE, EM_TLT, EM_TLE, EM_TGT, EM_TGE};

/* Some back ends cut a small negative constant to 16 bits in an unsigned comparison. ~a > ~b says what a < b does. */
static void avoid_negative_bound(Emitter *emitter, Node *comparison)
{
	Node *bound = comparison->kids[1];
	if (is_equality(comparison->op) || comparison->domain == DOMAIN_SIGNED || bound->op != OP_CONSTANT ||
	    bound->size != emitter->word || bound->value >= 0 || !emitter->machine->idioms[IDIOM_POSITIVE_BOUNDS] ||
	    !is_small_constant(emitter->machine, bound->value))
		return;
	comparison->kids[0] =
	        new_unary(emitter->procedure, OP_COMPLEMENT, DOMAIN_UNSIGNED, bound->size, comparison->kids[0]);
	comparison->op = swapped_comparison(comparison->op);
	comparison->domain = DOMAIN_UNSIGNED;
	bound->value = ~bound->value;
}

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

static bool is_stepped_narrow_load(const Emitter *emitter, const Node *tree)
{
	const Statement *source = tree->op == OP_VARIABLE ? emitter->stacked[tree->id] : NULL;
	if (source)
		return source->kind == ST_ASSIGN && is_stepped_narrow_load(emitter, source->operands[0]);
	return tree->op == OP_LOAD && tree->value < emitter->word && tree->kids[0]->op == OP_VARIABLE &&
	       tree->kids[0]->version == STEPPED;
}

/* `*p++ < *q++` is one instruction, which orders bytes as signed unless it is told that they are not. */
static void order_stepped_loads(const Emitter *emitter, Node *comparison)
{
	if (is_stepped_narrow_load(emitter, comparison->kids[0]) &&
	    is_stepped_narrow_load(emitter, comparison->kids[1]))
		comparison->domain = DOMAIN_UNSIGNED;
}

/* Adding to a pointer register sets no condition codes, but the back end thinks so, and would leave out a test. */
static bool was_just_stepped(const Emitter *emitter, const Node *operand)
{
	const Lines *lines = emitter->out;
	if (!is_in_register(emitter, operand, CLASS_POINTER) || lines->count < 2)
		return false;
	Opcode step = lines->items[lines->count - 2].opcode;
	return LAST(*lines).opcode == EM_STL && (step == EM_ADP || step == EM_ADS);
}

static int64_t weight_of(const Emitter *emitter, CostKey key)
{
	return weigh_key(emitter->machine, emitter->site, key);
}

static bool is_step(const Node *constant)
{
	return magnitude(constant->value) <= 2;
}

/* Adding the constant's negative and testing is shorter than beq or bne, but slower. A byte is compared directly. */
static bool is_better_subtracted(const Emitter *emitter, const Node *comparison)
{
	const Node *right = comparison->kids[1];
	if (!prefers(emitter, IDIOM_TEST_BY_DIFFERENCE) || !is_equality(comparison->op) || right->op != OP_CONSTANT ||
	    is_byte_value(emitter, comparison->kids[0]))
		return false;
	return is_step(right) || weight_of(emitter, COST_ADD) + weight_of(emitter, COST_BRANCH_ZERO) +
	                                         weight_of(emitter, COST_LARGE_CONSTANT) <
	                                 weight_of(emitter, COST_BRANCH_EQUAL) + weigh(emitter->site, 0, 2);
}

/* With their top bits flipped, signed numbers are in the unsigned order. */
static void flip_signs(Emitter *emitter, Node *comparison)
{
	Procedure *procedure = emitter->procedure;
	for (int k = 0; k < 2; k++)
		comparison->kids[k] = new_binary(procedure, OP_ADD, DOMAIN_UNSIGNED, emitter->word, comparison->kids[k],
		                                 new_word(procedure, signed_min(emitter->word)));
	comparison->domain = DOMAIN_UNSIGNED;
}

static bool is_better_flipped(const Emitter *emitter, const Node *comparison)
{
	const Node *right = comparison->kids[1];
	if (comparison->domain != DOMAIN_SIGNED || is_equality(comparison->op) || right->size != emitter->word ||
	    is_constant(right, 0))
		return false;
	int64_t flip = weight_of(emitter, COST_ADD) + weight_of(emitter, COST_MOVE) + weigh(emitter->site, 0, 1);
	return (right->op == OP_CONSTANT ? flip : 2 * flip) + weight_of(emitter, COST_BRANCH_UNSIGNED) <
	       weight_of(emitter, COST_BRANCH);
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
	avoid_negative_bound(emitter, comparison);
	order_stepped_loads(emitter, comparison);
	if (is_for_branch)
		extend_narrow_loads(emitter, comparison);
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

/* Returns whether the back end sees a constant beneath the other operand, where FAULT_CONSTANT_FIRST would strike. */
static bool emit_operands(Emitter *emitter, const Node *comparison)
{
	Node *left = comparison->kids[0], *right = comparison->kids[1];
	if (!has_fault(emitter->machine, FAULT_CONSTANT_FIRST) || holds_stacked_result(emitter->stacked, right)) {
		emit_pair(emitter, left, right);
		return false;
	}
	emit_value(emitter, left);
	bool is_constant_first = ends_in_constant(emitter);
	emit_above(emitter, right, 1);
	return is_constant_first;
}

/* A branch compares a byte with a constant as it is, whereas a test against zero widens it. */
static bool is_byte_test(const Emitter *emitter, const Node *comparison)
{
	const Node *right = comparison->kids[1];
	return prefers(emitter, IDIOM_REGISTER_PAIRS) && is_equality(comparison->op) &&
	       is_byte_value(emitter, comparison->kids[0]) && right->op == OP_CONSTANT && right->value >= 0 &&
	       right->value <= UINT8_MAX;
}

/* Leaves a word that compares with 0 as the operands do with each other; or, for a branch that can compare them
 * itself, both operands. Returns whether it left both. */
static bool emit_compared(Emitter *emitter, Node *comparison, bool is_for_branch)
{
	arrange_operands(emitter, comparison, is_for_branch);
	Node *left = comparison->kids[0];
	bool is_by_byte = is_for_branch && is_byte_test(emitter, comparison);
	if (is_against_zero(emitter, comparison) && !is_by_byte && !was_just_stepped(emitter, left)) {
		emit_value(emitter, left);
		if (left->op == OP_VARIABLE && avoids_counting(emitter))
			emit_barrier(emitter);
		return false;
	}
	bool is_faulty = emit_operands(emitter, comparison) && is_equality(comparison->op);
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
	return branches[(wanted ? condition->op : negated_comparison(condition->op)) - OP_EQUAL];
}

/* Whether the store is `x = x + (a < b)` or `x = x - (a < b)`, with x at a fixed address. */
static bool counts_condition(const Emitter *emitter, const Statement *store)
{
	const Node *address = store->operands[0], *value = store->operands[1];
	return emitter->machine->idioms[IDIOM_TEST_BY_BRANCH] && has_label_to_spare(emitter) &&
	       address->op == OP_GLOBAL && !store->is_volatile && store->number == emitter->word &&
	       (value->op == OP_ADD || value->op == OP_SUBTRACT) && is_comparison(value->kids[1]->op) &&
	       value->kids[0]->op == OP_LOAD && value->kids[0]->value == emitter->word &&
	       trees_alike(value->kids[0]->kids[0], address) && !tree_may_trap(emitter->procedure, value) &&
	       emitter->machine->on_overflow == REACTION_NONE && !holds_stacked_result(emitter->stacked, value);
}

bool emit_conditional_count(Emitter *emitter, const Statement *store)
{
	if (!counts_condition(emitter, store))
		return false;
	const Node *address = store->operands[0], *value = store->operands[1];
	int after = new_label(emitter);
	emit_label(emitter, emit_condition(emitter, value->kids[1], false), after);
	emit_with(emitter, value->op == OP_ADD ? EM_INE : EM_DEE,
	          (Argument){.kind = ARG_DATA, .symbol = address->id, .value = address->value});
	emit_label(emitter, EM_LABEL, after);
	return true;
}

/* The 8080's back end may abort at a signed branch with a value beneath its operands, so the order is made unsigned. */
void emit_conditional_step(Emitter *emitter, Node *comparison, int step)
{
	int after = new_label(emitter);
	if (comparison->domain == DOMAIN_SIGNED)
		flip_signs(emitter, comparison);
	emitter->values_beneath++;
	emit_label(emitter, emit_condition(emitter, comparison, false), after);
	emitter->values_beneath--;
	emit(emitter, step > 0 ? EM_INC : EM_DEC);
	emit_label(emitter, EM_LABEL, after);
}

static bool is_order_of_words(const Emitter *emitter, const Node *comparison)
{
	return !is_equality(comparison->op) && comparison->kids[0]->size == emitter->word &&
	       !is_against_zero(emitter, comparison);
}

bool is_better_branched(const Emitter *emitter, const Node *tree)
{
	return is_comparison(tree->op) && emitter->machine->idioms[IDIOM_TEST_BY_BRANCH] &&
	       emitter->machine->on_overflow == REACTION_NONE && is_order_of_words(emitter, tree) &&
	       has_label_to_spare(emitter);
}

static bool may_overflow_test(const Emitter *emitter, const Node *comparison)
{
	return has_fault(emitter->machine, FAULT_OVERFLOWING_TEST) && comparison->domain == DOMAIN_SIGNED &&
	       is_order_of_words(emitter, comparison);
}

/* By teq, tlt and tle alone. em_opt2 would undo a negation by teq, but not one by xor. */
static void emit_one_of_three_tests(Emitter *emitter, Op op)
{
	bool is_opposite = op == OP_NOT_EQUAL || op == OP_GREATER || op == OP_GREATER_EQUAL;
	emit(emitter, TEST[(is_opposite ? negated_comparison(op) : op) - OP_EQUAL]);
	if (is_opposite) {
		emit_number(emitter, EM_LOC, 1);
		emit_number(emitter, EM_XOR, emitter->word);
	}
}

void emit_truth_value(Emitter *emitter, Node *comparison)
{
	if (is_better_branched(emitter, comparison)) {
		emit_number(emitter, EM_LOC, 0);
		emit_conditional_step(emitter, comparison, 1);
		return;
	}
	if (may_overflow_test(emitter, comparison))
		flip_signs(emitter, comparison);
	emit_compared(emitter, comparison, false);
	if (emitter->machine->idioms[IDIOM_SEPARATE_TEST] && comparison->kids[0]->size > emitter->word &&
	    !is_equality(comparison->op))
		emit_barrier(emitter);
	if (emitter->machine->idioms[IDIOM_THREE_TESTS])
		emit_one_of_three_tests(emitter, comparison->op);
	else
		emit(emitter, TEST[comparison->op - OP_EQUAL]);
}

bool ends_in_test(const Emitter *emitter)
{
	for (int i = 0; i < LENGTH(TEST); i++)
		if (LAST(*emitter->out).opcode == TEST[i])
			return true;
	return false;
}
