/* A temporary's name means nothing, so it is known by how far back its assignment is. That is a property of one
 * statement, which can be hashed; no map between the names of two blocks is needed until they are merged. */
#include "cj/temporaries.h"

#include "share/base/map.h"

static bool lives_in_one_block(const Occurrences *occurrences, int variable)
{
	const Occurrence *all = occurrences->all.items;
	const Occurrence *first = &all[occurrences->first[variable]];
	for (int i = first->next; i != NONE; i = all[i].next)
		if (all[i].is_assignment || all[i].block != first->block)
			return false;
	return first->is_assignment;
}

Temporaries find_temporaries(Procedure *procedure, Arena *scratch)
{
	Temporaries temporaries = {.procedure = procedure, .occurrences = find_occurrences(procedure, scratch)};
	temporaries.count = procedure->variables.count;
	temporaries.assignment = NEW_ARRAY(scratch, Statement *, temporaries.count);
	number_statements(procedure);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (statement->variable != NONE)
				temporaries.assignment[statement->variable] = statement;
	for (int variable = 0; variable < temporaries.count; variable++)
		if (temporaries.assignment[variable] && !lives_in_one_block(&temporaries.occurrences, variable))
			temporaries.assignment[variable] = NULL;
	return temporaries;
}

bool is_temporary(const Temporaries *temporaries, int variable)
{
	return variable != NONE && variable < temporaries->count && temporaries->assignment[variable];
}

bool takes_over_value(const Temporaries *temporaries, const Statement *statement)
{
	const Statement *previous = statement->previous;
	return previous && is_temporary(temporaries, previous->variable) &&
	       statement_uses(statement, previous->variable) == 1;
}

/* A variable's own number, or for a temporary, one below NONE that tells its age. */
static int identity(const Temporaries *temporaries, int variable, const Statement *where)
{
	if (!is_temporary(temporaries, variable))
		return variable;
	return NONE - 1 - (where->index - temporaries->assignment[variable]->index);
}

/* With no temporaries given, all variables look the same. */
static Node anonymous(const Temporaries *temporaries, const Node *node, const Statement *where)
{
	Node copy = *node;
	if (node->op == OP_VARIABLE)
		copy.id = temporaries ? identity(temporaries, node->id, where) : NONE;
	return copy;
}

static bool trees_correspond(const Temporaries *temporaries, const Node *a, const Statement *in_a, const Node *b,
                             const Statement *in_b)
{
	Node first = anonymous(temporaries, a, in_a);
	Node second = anonymous(temporaries, b, in_b);
	if (!nodes_alike(&first, &second))
		return false;
	for (int i = 0; i < a->kid_count; i++)
		if (!trees_correspond(temporaries, a->kids[i], in_a, b->kids[i], in_b))
			return false;
	return true;
}

bool actions_alike(const Statement *a, const Statement *b)
{
	Statement disguised = *b;
	disguised.variable = a->variable;
	disguised.operands = a->operands;
	return a->operand_count == b->operand_count && statements_alike(a, &disguised);
}

static bool operands_correspond(const Temporaries *temporaries, const Statement *a, const Statement *b)
{
	for (int i = 0; i < a->operand_count; i++)
		if (!trees_correspond(temporaries, a->operands[i], a, b->operands[i], b))
			return false;
	return true;
}

bool alike_but_for_reads(const Statement *a, const Statement *b)
{
	return a->kind == b->kind && a->variable == b->variable && actions_alike(a, b) &&
	       operands_correspond(NULL, a, b);
}

static int result_size(const Temporaries *temporaries, const Statement *statement)
{
	return statement->variable == NONE ? 0 : temporaries->procedure->variables.items[statement->variable].size;
}

bool statements_correspond(const Temporaries *temporaries, const Statement *a, const Statement *b)
{
	return a->kind == b->kind && identity(temporaries, a->variable, a) == identity(temporaries, b->variable, b) &&
	       result_size(temporaries, a) == result_size(temporaries, b) && actions_alike(a, b) &&
	       operands_correspond(temporaries, a, b);
}

static uint64_t hash_operand(const Temporaries *temporaries, const Node *tree, const Statement *where)
{
	Node node = anonymous(temporaries, tree, where);
	uint64_t hash = hash_node(&node);
	for (int i = 0; i < tree->kid_count; i++)
		hash = mix_hash(hash, hash_operand(temporaries, tree->kids[i], where));
	return hash;
}

uint64_t hash_statement(const Temporaries *temporaries, const Statement *statement)
{
	uint64_t hash =
	        mix_hash(0, pair_key((int)statement->kind, identity(temporaries, statement->variable, statement)));
	hash = mix_hash(mix_hash(hash, (uint64_t)statement->number), (uint64_t)statement->trap_line);
	for (int i = 0; i < statement->operand_count; i++)
		hash = mix_hash(hash, hash_operand(temporaries, statement->operands[i], statement));
	return hash;
}

void rename_temporary(Temporaries *temporaries, int temporary, int name)
{
	const Occurrence *all = temporaries->occurrences.all.items;
	for (int i = temporaries->occurrences.first[temporary]; i != NONE; i = all[i].next)
		*all[i].variable = name;
	temporaries->assignment[temporary] = NULL;
	if (name < temporaries->count)
		temporaries->assignment[name] = NULL;
}

static void adopt_names_in(Temporaries *temporaries, const Node *tree, const Node *model)
{
	if (tree->op == OP_VARIABLE && tree->id != model->id)
		rename_temporary(temporaries, tree->id, model->id);
	for (int i = 0; i < tree->kid_count; i++)
		adopt_names_in(temporaries, tree->kids[i], model->kids[i]);
}

void adopt_names(Temporaries *temporaries, const Statement *statement, const Statement *model)
{
	if (statement->variable != model->variable)
		rename_temporary(temporaries, statement->variable, model->variable);
	for (int i = 0; i < statement->operand_count; i++)
		adopt_names_in(temporaries, statement->operands[i], model->operands[i]);
}
