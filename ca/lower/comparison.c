/* Comparisons, as branches and as truth values. */
#include "ca/lower/emitter.h"

enum { STATEMENTS_SEARCHED = 6 };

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

/* A byte is compared with a constant directly. */
static bool is_better_subtracted(const Emitter *emitter, const Node *comparison)
{
	const Node *left = comparison->kids[0];
	bool is_byte = left->op == OP_LOAD && left->value < emitter->word;
	return prefers(emitter, IDIOM_TEST_BY_DIFFERENCE) && is_equality(comparison->op) && !is_byte;
}

/* Leaves a word that compares with 0 as the operands do with each other; or, if that is allowed and a branch can
 * compare them, both operands. Returns whether it left both. The comparison may be turned round. */
static bool emit_compared(Emitter *emitter, Node *comparison, bool may_leave_both)
{
	if (is_better_swapped(emitter, comparison)) {
		swap_kids(comparison);
		comparison->op = swapped_comparison(comparison->op);
	}
	avoid_negative_bound(emitter, comparison);
	order_stepped_loads(emitter, comparison);
	if (may_leave_both)
		extend_narrow_loads(emitter, comparison);
	int size = comparison->kids[0]->size;
	bool is_plain = size == emitter->word && (comparison->domain == DOMAIN_SIGNED || is_equality(comparison->op));
	bool is_with_zero = is_plain && is_constant(comparison->kids[1], 0);
	if (is_with_zero && !was_just_stepped(emitter, comparison->kids[0])) {
		emit_value(emitter, comparison->kids[0]);
		if (comparison->kids[0]->op == OP_VARIABLE && avoids_counting(emitter))
			emit_barrier(emitter);
		return false;
	}
	emit_pair(emitter, comparison->kids[0], comparison->kids[1]);
	if (is_with_zero)
		emit_barrier(emitter);
	if (is_plain && is_better_subtracted(emitter, comparison)) {
		emit_number(emitter, EM_SBU, size);
		return false;
	}
	if (is_plain && may_leave_both)
		return true;
	if (is_equality(comparison->op))
		emit_number(emitter, EM_CMS, size);
	else if (comparison->domain == DOMAIN_POINTER && size == pointer_size(emitter->procedure))
		emit(emitter, EM_CMP);
	else
		emit_number(emitter, comparison->domain == DOMAIN_SIGNED ? EM_CMI : EM_CMU, size);
	return false;
}

Opcode emit_condition(Emitter *emitter, Node *condition, bool wanted)
{
	if (!is_comparison(condition->op)) {
		emit_value(emitter, condition);
		return wanted ? EM_ZNE : EM_ZEQ;
	}
	const Opcode *branches = emit_compared(emitter, condition, true) ? BRANCH_ON_TWO : BRANCH_ON_ONE;
	return branches[(wanted ? condition->op : negated_comparison(condition->op)) - OP_EQUAL];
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

static bool tests_variable(const Node *tree, int variable)
{
	if (is_comparison(tree->op))
		for (int k = 0; k < 2; k++)
			if (is_use_of(tree->kids[k], variable) && tree->kids[1 - k]->op == OP_CONSTANT &&
			    tree->kids[1 - k]->value >= -1 && tree->kids[1 - k]->value <= 1)
				return true;
	for (int k = 0; k < tree->kid_count; k++)
		if (tests_variable(tree->kids[k], variable))
			return true;
	return false;
}

static bool is_tested_after(const Statement *store, int variable)
{
	const Statement *statement = store->next;
	for (int searched = 0; statement && searched < STATEMENTS_SEARCHED; searched++, statement = statement->next) {
		if ((statement->kind == ST_BRANCH || statement->kind == ST_CHECK) &&
		    is_use_of(statement->operands[0], variable))
			return true;
		for (int i = 0; i < statement->operand_count; i++)
			if (tests_variable(statement->operands[i], variable))
				return true;
		if (statement->variable == variable || statement->kind == ST_CALL)
			break;
	}
	return false;
}

/* Then the flags are right after all. */
static bool was_extended(const Statement *store, int variable)
{
	const Statement *statement = store->previous;
	for (int searched = 0; statement && searched < STATEMENTS_SEARCHED; searched++, statement = statement->previous)
		if (statement->variable == variable)
			return statement->kind == ST_ASSIGN && statement->operands[0]->op == OP_EXTEND &&
			       statement->operands[0]->domain == DOMAIN_SIGNED &&
			       statement->operands[0]->value <= store->number;
	return false;
}

bool spoils_test(const Emitter *emitter, const Statement *store)
{
	const Node *value = store->operands[1];
	return emitter->machine->idioms[IDIOM_WHOLE_TESTS] && store->number < emitter->word &&
	       value->op == OP_VARIABLE && emitter->frame.slots[value->id].score && is_tested_after(store, value->id) &&
	       !was_extended(store, value->id);
}
