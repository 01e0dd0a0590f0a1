/* The elements of an open array have a size that only its descriptor tells, so a library routine moves them. But that
 * size is nearly always a word or a byte. In a loop, each round gives the access a special case for one of the two. */
#include "ud/ud.h"

/* A usual size that has not been tried on the way to the statement, or 0. */
static int untried_size(const Round *round, const Statement *statement, const Node *bytes)
{
	Procedure *procedure = round->procedure;
	const int sizes[] = {word_size(procedure), 1};
	for (int i = 0; i < LENGTH(sizes); i++)
		if (!is_ruled_out(round, build_on_copy(procedure, OP_EQUAL, bytes, sizes[i]), statement))
			return sizes[i];
	return 0;
}

static bool gains_by_bypass(const Round *round, const Statement *statement)
{
	const Machine *machine = round->context->machine;
	return wants_speed(round, statement) && statement->block->loop && !statement->is_volatile &&
	       cost(machine, COST_SIZED_ACCESS) > 2 * cost(machine, COST_BRANCH) + cost(machine, COST_POINTER_ACCESS);
}

/* `place` is that of a sized load, which gets an assignment of its own; or NULL for the statement's own access. */
static void try_size_first(Round *round, Statement *statement, Node **place, Node **bytes)
{
	Procedure *procedure = round->procedure;
	int size = gains_by_bypass(round, statement) ? untried_size(round, statement, *bytes) : 0;
	if (!size || !may_branch(round, statement, "usual size tried first"))
		return;
	if (place)
		statement = own_assignment(round, statement, place);
	put_in_variable(round, statement, bytes);
	Node *any = *bytes;
	*bytes = new_constant(procedure, size, any->size);
	add_special_case(round, statement, build_on_copy(procedure, OP_EQUAL, any, size));
	*bytes = any;
}

static bool bypass_load(Round *round, Statement *statement, Node **place)
{
	if ((*place)->size == word_size(round->procedure))
		try_size_first(round, statement, place, &(*place)->kids[1]);
	return false;
}

static void bypass_store(Round *round, Statement *store)
{
	if (store->kind == ST_SIZED_MOVE || store->operands[1]->size == word_size(round->procedure))
		try_size_first(round, store, NULL, &store->operands[2]);
}

void bypass_sized_accesses(Round *round)
{
	apply_to_nodes(round, OP_BIT(OP_SIZED_LOAD), bypass_load);
	apply_to_statements(round, ST_SIZED_STORE, bypass_store);
	apply_to_statements(round, ST_SIZED_MOVE, bypass_store);
}
