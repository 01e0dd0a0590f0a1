#include "share/cost/register_class.h"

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

static void note_roles(unsigned *roles, const Node *tree, Role role)
{
	if (tree->op == OP_VARIABLE)
		roles[tree->id] |= role;
	for (int k = 0; k < tree->kid_count; k++)
		note_roles(roles, tree->kids[k], role_of_kid(tree, k));
}

unsigned *find_roles(const Procedure *procedure, Arena *scratch)
{
	unsigned *roles = NEW_ARRAY(scratch, unsigned, procedure->variables.count);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			for (int i = 0; i < statement->operand_count; i++)
				note_roles(roles, statement->operands[i], role_of_operand(statement, i));
			if (statement->kind == ST_ASSIGN && gives_float(statement->operands[0]))
				roles[statement->variable] |= ROLE_FLOAT;
		}
	return roles;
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
