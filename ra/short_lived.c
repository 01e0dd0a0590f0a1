/* Variables that CA's stack scheduling is likely to keep in a scratch register, and that therefore need no other: a
 * computed word that only the next few statements read, each before anything else but the last. An address
 * would have to be moved to a register of the right kind. */
#include "ra/ra.h"
#include "share/cost/register_class.h"
#include "share/flow/occurrences.h"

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
	if (tree->size != word || tree->op == OP_DIVIDE || tree->op == OP_REMAINDER || tree->op == OP_PRIMITIVE ||
	    tree->op == OP_ELEMENT || tree->op == OP_SIZED_LOAD)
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

/* How often the variable is read, or NONE if it is assigned more than once. */
static int count_reads_of(const Occurrences *occurrences, int variable)
{
	int reads = 0, assignments = 0;
	for (int i = occurrences->first[variable]; i != NONE && assignments < 2; i = occurrences->all.items[i].next)
		++*(occurrences->all.items[i].is_assignment ? &assignments : &reads);
	return assignments == 1 ? reads : NONE;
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

bool *find_short_lived(const Procedure *procedure, Arena *scratch)
{
	bool *is_short_lived = NEW_ARRAY(scratch, bool, procedure->variables.count);
	if (!machine_of(procedure)->idioms[IDIOM_STACK_SCHEDULING])
		return is_short_lived;
	Occurrences occurrences = find_occurrences(procedure, scratch);
	const unsigned *roles = find_roles(procedure, scratch);
	int word = word_size(procedure);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			if (statement->kind != ST_ASSIGN || !statement->operands[0]->kid_count ||
			    statement->operands[0]->size != word ||
			    procedure->variables.items[statement->variable].parameter != NONE ||
			    roles[statement->variable] & (ROLE_POINTER | ROLE_INDEX))
				continue;
			int reads = count_reads_of(&occurrences, statement->variable);
			is_short_lived[statement->variable] = reads > 0 && is_used_up_soon(statement, reads, word);
		}
	return is_short_lived;
}
