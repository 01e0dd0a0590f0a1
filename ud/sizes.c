/* The elements of an open array have a size that only its descriptor tells, so a library routine moves them. But that
 * size is nearly always a word or a byte. In a loop, each round gives the access a special case for one of the two. */
#include "ud/ud.h"

/* A usual size that has not been tried on the way to the statement, or 0. */
static int untried_size(const Round *round, const Statement *statement, const Node *bytes)
{
	Procedure *procedure = round->procedure;
	const int sizes[] = {word_size(procedure), 1};
	for (int i = 0; i < LENGTH(sizes); i++)
		if (!is_ruled_out(round,
		                  build_with_constant(procedure, OP_EQUAL, copy_tree(procedure, bytes), sizes[i]),
		                  statement))
			return sizes[i];
	return 0;
}

static void try_size_first(Round *round, Statement *statement, Node **bytes, int size)
{
	Procedure *procedure = round->procedure;
	if ((*bytes)->op != OP_VARIABLE)
		evaluate_early(round, statement, bytes);
	Node *any = *bytes;
	*bytes = new_constant(procedure, size, any->size);
	add_special_case(round, statement, build_with_constant(procedure, OP_EQUAL, copy_tree(procedure, any), size));
	*bytes = any;
}

static bool gains_by_bypass(const Round *round, const Statement *statement)
{
	const Machine *machine = round->context->machine;
	return wants_speed(round, statement) && statement->block->loop && !statement->is_volatile &&
	       cost(machine, COST_SIZED_ACCESS) > 2 * cost(machine, COST_BRANCH) + cost(machine, COST_POINTER_ACCESS);
}

static bool bypass_load(Round *round, Statement *statement, Node **place)
{
	Node *load = *place;
	if (load->size != word_size(round->procedure) || !gains_by_bypass(round, statement))
		return false;
	int size = untried_size(round, statement, load->kids[1]);
	if (!size || !may_branch(round, statement, "usual size tried first"))
		return false;
	if (statement->kind != ST_ASSIGN || place != statement->operands) {
		evaluate_early(round, statement, place);
		statement = statement->previous;
	}
	try_size_first(round, statement, &load->kids[1], size);
	return false;
}

static void bypass_store(Round *round, Statement *store)
{
	if (store->kind == ST_SIZED_STORE && store->operands[1]->size != word_size(round->procedure))
		return;
	int size = untried_size(round, store, store->operands[2]);
	if (size && may_branch(round, store, "usual size tried first"))
		try_size_first(round, store, &store->operands[2], size);
}

void bypass_sized_accesses(Round *round)
{
	apply_to_nodes(round, OP_BIT(OP_SIZED_LOAD), bypass_load);
	FOR_EACH (Statement *, statement, round->statements)
		if ((statement->kind == ST_SIZED_STORE || statement->kind == ST_SIZED_MOVE) &&
		    gains_by_bypass(round, statement))
			bypass_store(round, statement);
}
