/* Every tree goes through the simplifier, and a statement whose size has become a constant turns into the plain one. */
#include "ud/ud.h"

static void fix_size(Round *round, Statement *statement)
{
	if (!is_access_size(round->procedure, statement->operands[2]) || statement->operands[2]->value > INT16_MAX)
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

static inline Ops operators_in(Round *round, const Node *tree)
{
	round->has_double_words |= tree->size == 2 * word_size(round->procedure);
	Ops ops = OP_BIT(tree->op);
	for (int k = 0; k < tree->kid_count; k++)
		ops |= operators_in(round, tree->kids[k]);
	return ops;
}

void simplify_statement(Round *round, int index)
{
	Statement *statement = round->statements.items[index];
	round->ops[index] = 0;
	for (int i = 0; i < statement->operand_count; i++) {
		Node *simple = simplified_operand(round->procedure, statement, i);
		if (simple != statement->operands[i] && may_tidy(round, statement, "expression simplified")) {
			statement->operands[i] = simple;
			round->has_exposed |= statement->kind == ST_ASSIGN && simple->kid_count == 0;
		}
		round->ops[index] |= operators_in(round, statement->operands[i]);
	}
	if (statement->kind == ST_SIZED_STORE || statement->kind == ST_SIZED_MOVE)
		fix_size(round, statement);
	round->any_ops |= round->ops[index];
	round->kinds |= 1U << statement->kind;
}

void simplify_statements(Round *round)
{
	round->ops = NEW_ARRAY(round->context->scratch, Ops, round->statements.count);
	for (int i = 0; i < round->statements.count; i++)
		simplify_statement(round, i);
}
