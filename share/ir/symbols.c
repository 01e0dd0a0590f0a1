#include "share/ir/symbols.h"

#include "share/em/syntax.h"

void visit_symbols_in_lines(const Line *lines, int count, SymbolVisitor *visit, void *state)
{
	for (int i = 0; i < count; i++)
		for (int a = 0; a < lines[i].argument_count; a++)
			if (is_symbol(&lines[i].arguments[a]))
				visit(lines[i].arguments[a].kind, &lines[i].arguments[a].symbol, state);
}

static void visit_trees(Node *const *trees, int count, SymbolVisitor *visit, void *state)
{
	for (int i = 0; i < count; i++)
		if (trees[i]->kid_count)
			visit_trees(trees[i]->kids, trees[i]->kid_count, visit, state);
		else if (trees[i]->op == OP_GLOBAL || trees[i]->op == OP_PROCEDURE)
			visit(trees[i]->op == OP_GLOBAL ? ARG_DATA : ARG_PROCEDURE, &trees[i]->id, state);
}

void visit_symbols_in_body(const Procedure *procedure, SymbolVisitor *visit, void *state)
{
	if (procedure->form != BODY_STATEMENTS) {
		visit_symbols_in_lines(procedure->lines.items, procedure->lines.count, visit, state);
		return;
	}
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			visit_trees(statement->operands, statement->operand_count, visit, state);
			if (statement->trap_file)
				visit_trees(&statement->trap_file, 1, visit, state);
		}
}
