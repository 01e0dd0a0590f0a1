/* A *sampler* is a small procedure that copies what it reads to somewhere else, as `Poll(VAR ready)` does. A second
 * call changes nothing unless the memory has changed, so to a loop it is a function with another kind of result. */
#include "cf/unmarked.h"

enum { MOST_STATEMENTS = 40 };

static bool have_same_origin(const Node *a, const Node *b)
{
	a = origin_of(a);
	b = origin_of(b);
	return a->op == b->op && !a->kid_count && a->id == b->id;
}

static bool loads_beside(const Node *tree, const Node *address)
{
	for (int k = 0; k < tree->kid_count; k++)
		if (loads_beside(tree->kids[k], address))
			return true;
	return tree->op == OP_LOAD && have_same_origin(tree->kids[0], address);
}

/* Whether the address is in a global, or where a parameter leads, and the procedure reads nothing there. */
static bool is_outlet(const Procedure *procedure, const Node *address)
{
	const Node *origin = origin_of(address);
	if (origin->op != OP_GLOBAL &&
	    (origin->op != OP_VARIABLE || procedure->variables.items[origin->id].parameter == NONE))
		return false;
	for (int b = 0; b < procedure->blocks.count; b++)
		FOR_EACH_STATEMENT (statement, procedure->blocks.items[b]) {
			if (statement->kind == ST_BLOCK_MOVE && have_same_origin(statement->operands[1], address))
				return false;
			for (int i = 0; i < statement->operand_count; i++)
				if (loads_beside(statement->operands[i], address))
					return false;
		}
	return true;
}

static bool is_small(const Procedure *procedure)
{
	int count = 0;
	for (int b = 0; b < procedure->blocks.count; b++)
		FOR_EACH_STATEMENT (statement, procedure->blocks.items[b])
			if (++count > MOST_STATEMENTS)
				return false;
	return true;
}

static bool suits_sampler(const Effects *effects, const Procedure *procedure, const Statement *statement)
{
	if (statement->kind == ST_CALL)
		return call_summary(effects, statement)->deeds == DEEDS_NONE;
	if (statement->kind == ST_STORE || statement->kind == ST_BLOCK_MOVE)
		return origin_of(statement->operands[0])->op == OP_LOCAL ||
		       is_outlet(procedure, statement->operands[0]);
	return statement->kind != ST_OPAQUE && statement->kind != ST_SIZED_STORE && statement->kind != ST_SIZED_MOVE;
}

bool calls_sampler(const Context *context, const Statement *statement)
{
	if (statement->kind != ST_CALL || statement->operands[0]->op != OP_PROCEDURE ||
	    call_summary(context->effects, statement)->deeds == DEEDS_NONE)
		return false;
	const Procedure *callee = context->program->procedures.items[statement->operands[0]->id];
	if (callee->form != BODY_STATEMENTS || !is_small(callee))
		return false;
	for (int b = 0; b < callee->blocks.count; b++)
		FOR_EACH_STATEMENT (step, callee->blocks.items[b])
			if (step->is_volatile || !suits_sampler(context->effects, callee, step))
				return false;
	return true;
}
