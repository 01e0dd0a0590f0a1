/* Variables that CA's stack scheduling is likely to keep in a scratch register, and that therefore need no other: a
 * computed word that only the next few statements read, all but the last of them as their first operand. An address
 * does not count, as it would have to be moved to a register of the right kind. */
#include "ra/ra.h"

enum { MOST_STATEMENTS_LIVED = 6 };

/* The leaf that is evaluated first, as a rule. */
static const Node *leading_leaf(const Statement *statement)
{
	const Node *tree = statement->operands[statement->kind == ST_STORE];
	while (tree->kid_count)
		tree = tree->kids[0];
	return tree;
}

static bool is_undemanding(const Node *tree, int word)
{
	if (tree->size != word || divides(tree->op) || tree->op == OP_PRIMITIVE || tree->op == OP_ELEMENT ||
	    tree->op == OP_SIZED_LOAD)
		return false;
	for (int k = 0; k < tree->kid_count; k++)
		if (!is_undemanding(tree->kids[k], word))
			return false;
	return true;
}

static bool may_wait_under(const Statement *statement, int word)
{
	if (statement->kind != ST_ASSIGN && statement->kind != ST_STORE && statement->kind != ST_BRANCH)
		return false;
	for (int i = 0; i < statement->operand_count; i++)
		if (!is_undemanding(statement->operands[i], word))
			return false;
	return !statement->is_volatile;
}

static bool is_used_up_soon(const Statement *assignment, int reads, int word)
{
	const Statement *reader = assignment->next;
	for (int lived = 0; reader && lived < MOST_STATEMENTS_LIVED && may_wait_under(reader, word); lived++) {
		int uses = statement_uses(reader, assignment->variable);
		if (uses == reads)
			return uses == 1;
		if (uses > 1 || (uses && !is_use_of(leading_leaf(reader), assignment->variable)))
			return false;
		reads -= uses;
		reader = reader->next;
	}
	return false;
}

bool *find_short_lived(const Procedure *procedure, const VariableUse *uses, Arena *scratch)
{
	bool *is_short_lived = NEW_ARRAY(scratch, bool, procedure->variables.count);
	if (!machine_of(procedure)->idioms[IDIOM_STACK_SCHEDULING])
		return is_short_lived;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			if (statement->kind != ST_ASSIGN || !statement->operands[0]->kid_count)
				continue;
			const Variable *variable = &procedure->variables.items[statement->variable];
			VariableUse use = uses[statement->variable];
			is_short_lived[statement->variable] =
			        use.assignments == 1 && use.reads > 0 && !(use.roles & (ROLE_POINTER | ROLE_INDEX)) &&
			        variable->size == word_size(procedure) && variable->parameter == NONE &&
			        is_used_up_soon(statement, use.reads, variable->size);
		}
	return is_short_lived;
}
