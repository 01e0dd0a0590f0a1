/* A role comes from the operator or the statement that a use is an operand of. */
#include "share/cost/variable_uses.h"

#include "share/em/instruction.h"

static bool gives_float(const Node *node)
{
	return node->op == OP_PRIMITIVE && has_trait(node->opcode, GIVES_FLOAT);
}

Role role_of_kid(const Node *parent, int kid)
{
	switch (parent->op) {
	case OP_LOAD:
	case OP_ARGUMENTS:
	case OP_DIFFERENCE:
		return ROLE_POINTER;
	case OP_OFFSET:
		return kid == 0 ? ROLE_POINTER : ROLE_INDEX;
	case OP_SIZED_LOAD:
	case OP_ELEMENT:
		return kid == 1 ? ROLE_INTEGER : ROLE_POINTER;
	case OP_PAIR:
		return ROLE_NONE;
	case OP_PRIMITIVE:
		return has_trait(parent->opcode, TAKES_FLOAT) ? ROLE_FLOAT : ROLE_INTEGER;
	default:
		return is_comparison(parent->op) ? ROLE_NONE : ROLE_INTEGER;
	}
}

Role role_of_operand(const Statement *statement, int operand)
{
	switch (statement->kind) {
	case ST_STORE:
		if (operand == 0)
			return ROLE_POINTER;
		return statement->number < statement->operands[1]->size ? ROLE_INTEGER : ROLE_NONE;
	case ST_SIZED_STORE:
	case ST_PROBE:
	case ST_CALL:
		return operand == 0 ? ROLE_POINTER : ROLE_NONE;
	case ST_BLOCK_MOVE:
	case ST_SIZED_MOVE:
		return operand < 2 ? ROLE_POINTER : ROLE_INTEGER;
	case ST_RANGE_CHECK:
	case ST_SWITCH:
		return ROLE_INTEGER;
	default:
		return ROLE_NONE;
	}
}

static void note_read(VariableUse *use, Role role)
{
	use->reads++;
	use->roles |= role;
}

static void note_kids(VariableUse *uses, const Node *tree)
{
	for (int k = 0; k < tree->kid_count; k++)
		if (tree->kids[k]->op == OP_VARIABLE)
			note_read(&uses[tree->kids[k]->id], role_of_kid(tree, k));
		else if (tree->kids[k]->kid_count)
			note_kids(uses, tree->kids[k]);
}

static void note_statement(VariableUse *uses, const Statement *statement)
{
	for (int i = 0; i < statement->operand_count; i++)
		if (statement->operands[i]->op == OP_VARIABLE)
			note_read(&uses[statement->operands[i]->id], role_of_operand(statement, i));
		else
			note_kids(uses, statement->operands[i]);
	if (statement->variable == NONE)
		return;
	VariableUse *use = &uses[statement->variable];
	use->assignments++;
	use->writes += !is_undefining(statement);
	if (statement->kind == ST_ASSIGN && gives_float(statement->operands[0]))
		use->roles |= ROLE_FLOAT;
}

VariableUse *find_variable_uses(const Procedure *procedure, Arena *scratch)
{
	VariableUse *uses = NEW_ARRAY(scratch, VariableUse, procedure->variables.count);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			note_statement(uses, statement);
	return uses;
}

RegisterClass natural_class(unsigned roles)
{
	if (roles == ROLE_FLOAT)
		return CLASS_FLOAT;
	return roles == ROLE_POINTER ? CLASS_POINTER : CLASS_GENERAL;
}

bool fits_class(const Procedure *procedure, int size, unsigned roles, RegisterClass register_class)
{
	switch (register_class) {
	case CLASS_FLOAT:
		return roles == ROLE_FLOAT && size <= 2 * word_size(procedure);
	case CLASS_POINTER:
		return size == pointer_size(procedure) && !(roles & (ROLE_INTEGER | ROLE_FLOAT));
	default:
		return size == word_size(procedure) &&
		       !(roles & ROLE_FLOAT && machine_of(procedure)->registers[CLASS_FLOAT]);
	}
}
