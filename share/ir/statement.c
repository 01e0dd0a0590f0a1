/* Making statements, and keeping them in the doubly linked list of their block. */
#include "share/ir/program.h"

Statement *new_statement(Procedure *procedure, StatementKind kind, int operand_count)
{
	Statement *statement = NEW(&procedure->program->arena, Statement);
	statement->kind = kind;
	statement->variable = NONE;
	statement->operand_count = operand_count;
	statement->operands = NEW_ARRAY(&procedure->program->arena, Node *, operand_count);
	statement->kept_region = NONE;
	statement->trap_line = NONE;
	statement->version = NONE;
	return statement;
}

Statement *new_assignment(Procedure *procedure, int variable, Node *value)
{
	Statement *statement = new_statement(procedure, ST_ASSIGN, 1);
	statement->variable = variable;
	statement->operands[0] = value;
	return statement;
}

Statement *new_store(Procedure *procedure, Node *address, Node *value, int bytes)
{
	Statement *statement = new_statement(procedure, ST_STORE, 2);
	statement->operands[0] = address;
	statement->operands[1] = value;
	statement->number = bytes;
	return statement;
}

Statement *new_check(Procedure *procedure, Node *condition, int trap)
{
	Statement *statement = new_statement(procedure, ST_CHECK, 2);
	statement->operands[0] = condition;
	statement->operands[1] = new_word(procedure, trap);
	return statement;
}

Statement *copy_statement(Procedure *procedure, const Statement *statement)
{
	Statement *copy = arena_copy(&procedure->program->arena, statement, sizeof *statement);
	copy->block = NULL;
	copy->previous = copy->next = NULL;
	copy->operands = NEW_ARRAY(&procedure->program->arena, Node *, statement->operand_count);
	for (int i = 0; i < statement->operand_count; i++)
		copy->operands[i] = copy_tree(procedure, statement->operands[i]);
	if (statement->trap_file)
		copy->trap_file = copy_tree(procedure, statement->trap_file);
	return copy;
}

static void link_statement(Block *block, Statement *previous, Statement *statement, Statement *next)
{
	statement->block = block;
	statement->previous = previous;
	statement->next = next;
	*(previous ? &previous->next : &block->first) = statement;
	*(next ? &next->previous : &block->last) = statement;
}

static void inherit_source_line(Statement *statement, const Statement *neighbour)
{
	if (!statement->source_line && neighbour)
		statement->source_line = neighbour->source_line;
}

void insert_before(Statement *place, Statement *statement)
{
	inherit_source_line(statement, place);
	link_statement(place->block, place->previous, statement, place);
}

void insert_after(Statement *place, Statement *statement)
{
	inherit_source_line(statement, place);
	link_statement(place->block, place, statement, place->next);
}

void append_statement(Block *block, Statement *statement)
{
	inherit_source_line(statement, block->last);
	link_statement(block, block->last, statement, NULL);
}

void remove_statement(Statement *statement)
{
	Block *block = statement->block;
	*(statement->previous ? &statement->previous->next : &block->first) = statement->next;
	*(statement->next ? &statement->next->previous : &block->last) = statement->previous;
	statement->block = NULL;
	statement->previous = statement->next = NULL;
}

int move_to_temporary(Procedure *procedure, Node **place, Statement *before)
{
	int temporary = add_variable(procedure, (*place)->size);
	insert_before(before, new_assignment(procedure, temporary, *place));
	*place = new_use(procedure, temporary);
	return temporary;
}

bool is_undefining(const Statement *statement)
{
	return statement->kind == ST_ASSIGN && statement->operands[0]->op == OP_UNDEFINED;
}

bool statements_alike(const Statement *a, const Statement *b)
{
	if (a->kind != b->kind || a->variable != b->variable || a->operand_count != b->operand_count ||
	    a->number != b->number || a->opcode != b->opcode || a->has_number != b->has_number ||
	    a->is_volatile != b->is_volatile || a->kept_region != b->kept_region || a->trap_line != b->trap_line)
		return false;
	if (a->trap_file && b->trap_file ? !trees_alike(a->trap_file, b->trap_file) : a->trap_file != b->trap_file)
		return false;
	for (int i = 0; i < a->operand_count; i++)
		if (!trees_alike(a->operands[i], b->operands[i]))
			return false;
	return true;
}

int statement_uses(const Statement *statement, int variable)
{
	int count = 0;
	for (int i = 0; i < statement->operand_count; i++)
		count += count_uses(statement->operands[i], variable);
	return count;
}

int argument_bytes(const Statement *call)
{
	int bytes = 0;
	for (int i = 1; i < call->operand_count; i++)
		bytes += call->operands[i]->size;
	return bytes;
}

void visit_operands(Statement *statement, NodeVisitor *visit, void *state)
{
	for (int i = 0; i < statement->operand_count; i++)
		visit_tree(&statement->operands[i], visit, state);
}

void visit_nodes(Procedure *procedure, NodeVisitor *visit, void *state)
{
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			visit_operands(statement, visit, state);
}

int number_statements(Procedure *procedure)
{
	int count = 0;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			statement->index = count++;
	return count;
}

static void rename_use(Node **place, void *state)
{
	const int *renamed = state;
	if ((*place)->op == OP_VARIABLE)
		(*place)->id = renamed[(*place)->id];
}

void rename_variables(Procedure *procedure, int *renamed)
{
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			visit_operands(statement, rename_use, renamed);
			if (statement->variable != NONE)
				statement->variable = renamed[statement->variable];
			if (is_copy(statement) && statement->operands[0]->id == statement->variable)
				remove_statement(statement);
		}
}
