/* Every tree goes through the simplifier, and a statement whose size has become a constant turns into the plain one. */
#include "ud/ud.h"

static bool is_access_size(const Round *round, const Node *bytes)
{
	int word = word_size(round->procedure);
	return bytes->op == OP_CONSTANT && bytes->value > 0 && bytes->value <= INT16_MAX &&
	       (bytes->value < word ? word % bytes->value : bytes->value % word) == 0;
}

static void fix_size(Round *round, Statement *statement)
{
	if (!is_access_size(round, statement->operands[2]))
		return;
	int bytes = (int)statement->operands[2]->value;
	bool is_move = statement->kind == ST_SIZED_MOVE;
	if (is_move ? statement->is_volatile
	            : statement->operands[1]->size != round_up(bytes, word_size(round->procedure)))
		return;
	if (!may_change(round, statement, "size made constant"))
		return;
	if (is_move)
		statement->operands[1] = new_load(round->procedure, statement->operands[1], bytes);
	statement->kind = ST_STORE;
	statement->number = bytes;
	statement->operand_count = 2;
}

/* A change of domain alone gives the next round nothing to work on. */
static bool differs_in_form(const Node *a, const Node *b)
{
	if (a == b)
		return false;
	if (a->op != b->op || a->kid_count == 0)
		return true;
	for (int k = 0; k < a->kid_count; k++)
		if (differs_in_form(a->kids[k], b->kids[k]))
			return true;
	return false;
}

void simplify_statement(Round *round, Statement *statement)
{
	for (int i = 0; i < statement->operand_count; i++) {
		Node *simple = simplified_operand(round->procedure, statement, i);
		if (simple == statement->operands[i] ||
		    !rewrite(round->context, round->procedure, statement, "expression simplified", NULL))
			continue;
		round->has_changed |= differs_in_form(simple, statement->operands[i]);
		statement->operands[i] = simple;
	}
	if (statement->kind == ST_SIZED_STORE || statement->kind == ST_SIZED_MOVE)
		fix_size(round, statement);
}

void simplify_statements(Round *round)
{
	for (int i = 0; i < round->statements.count; i++)
		simplify_statement(round, round->statements.items[i]);
}
