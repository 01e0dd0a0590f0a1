/* The 0 or 1 of a comparison: by a test, or by a branch round an increment. */
#include "ca/lower/emitter.h"
#include "share/cost/stack_results.h"

/* By comparison, from OP_EQUAL on. */
static const Opcode TEST[] = {EM_TEQ, EM_TNE, EM_TLT, EM_TLE, EM_TGT, EM_TGE};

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
