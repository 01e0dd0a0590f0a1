/* After it stores the low byte of a register, a back end may take the flags that the store has set for a test of the
 * whole register. This finds the stores that such a test follows. */
#include "ca/lower/emitter.h"

enum { STATEMENTS_SEARCHED = 6 };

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
