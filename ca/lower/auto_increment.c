/* `x = *p; p += 4`, and `p += 4; x = p[-1]`, as the one instruction that some machines have for them. The step moves
 * into the access, which must be the only use of p from there to the step. */
#include "ca/lower/emitter.h"

enum { STATEMENTS_SEARCHED = 6 };

typedef struct Step {
	int pointer;
	int64_t bytes;
	int64_t offset; /* at which the access is expected */
} Step;

static bool fuse_address(const Step *step, Node **address, int64_t bytes)
{
	Node *pointer = *address;
	if (step->offset && pointer->op == OP_OFFSET && is_constant(pointer->kids[1], step->offset))
		pointer = pointer->kids[0];
	else if (step->offset)
		return false;
	if (bytes != step->bytes || !is_use_of(pointer, step->pointer))
		return false;
	pointer->value = STEPPED;
	*address = pointer;
	return true;
}

static bool fuse_in_tree(const Step *step, Node *tree)
{
	if (tree->op == OP_LOAD && fuse_address(step, &tree->kids[0], tree->value))
		return true;
	/* To widen a word the back end reads it twice, and would step twice. */
	if (tree->op == OP_EXTEND && tree->size > tree->kids[0]->size)
		return false;
	for (int k = 0; k < tree->kid_count; k++)
		if (fuse_in_tree(step, tree->kids[k]))
			return true;
	return false;
}

static bool fuse_in_statement(const Step *step, Statement *statement)
{
	StatementKind kind = statement->kind;
	if (statement->is_volatile || statement_uses(statement, step->pointer) != 1 ||
	    statement->variable == step->pointer)
		return false;
	if (kind == ST_STORE)
		return fuse_address(step, &statement->operands[0], statement->number) ||
		       fuse_in_tree(step, statement->operands[1]);
	return (kind == ST_ASSIGN || kind == ST_BRANCH) && fuse_in_tree(step, statement->operands[0]);
}

static bool has_stepped_use(const Node *tree, int pointer)
{
	for (int k = 0; k < tree->kid_count; k++)
		if (has_stepped_use(tree->kids[k], pointer))
			return true;
	return is_use_of(tree, pointer) && tree->value == STEPPED;
}

/* Tries the nearest statement in one direction that names the pointer. */
static bool fuse_nearest(const Step *step, const Statement *from, bool looks_ahead)
{
	Statement *statement = looks_ahead ? from->next : from->previous;
	for (int searched = 0; statement && searched < STATEMENTS_SEARCHED; searched++) {
		for (int i = 0; i < statement->operand_count; i++)
			if (has_stepped_use(statement->operands[i], step->pointer))
				return false;
		if (statement->variable == step->pointer || statement_uses(statement, step->pointer))
			return fuse_in_statement(step, statement);
		statement = looks_ahead ? statement->next : statement->previous;
	}
	return false;
}

void fuse_steps(Emitter *emitter, Block *block)
{
	if (!emitter->machine->has_post_increment || !emitter->machine->registers[CLASS_POINTER])
		return;
	FOR_EACH_STATEMENT (statement, block) {
		const Node *value = statement->kind == ST_ASSIGN ? statement->operands[0] : NULL;
		if (!value || !has_constant(value, OP_OFFSET) || !is_use_of(value->kids[0], statement->variable) ||
		    !is_in_register(emitter, value->kids[0], CLASS_POINTER))
			continue;
		int64_t bytes = value->kids[1]->value;
		if (bytes > 0 && bytes <= emitter->word &&
		    (fuse_nearest(&(Step){statement->variable, bytes, 0}, statement, false) ||
		     fuse_nearest(&(Step){statement->variable, bytes, -bytes}, statement, true)))
			remove_statement(statement);
	}
}
