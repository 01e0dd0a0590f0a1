/* Copy propagation: after a = b, a use of a reads b instead, so long as b is still the same. The copy then dies.
 *
 * A pointer plus a constant is as good as a copy to a use that adds a constant anyway, as every access does. */
#include "ud/ud.h"

/* How far back a copy looks for the statement that computed its value. */
enum { WINDOW = 8 };

typedef struct Copier {
	Round *round;
	Statement *statement;
	int *absorbing_uses; /* by version */
	int *first_copy;     /* by version: the first that was assigned just its value, or NONE */
} Copier;

static bool is_displaced_pointer(const Node *tree)
{
	return has_constant(tree, OP_OFFSET) && tree->kids[0]->op == OP_VARIABLE;
}

/* Counts the pointer that an access starts from. */
static void count_address(Copier *copier, const Node *address)
{
	while (address->op == OP_OFFSET)
		address = address->kids[0];
	if (address->op == OP_VARIABLE)
		copier->absorbing_uses[address->version]++;
}

static void count_load(Node **place, void *state)
{
	if ((*place)->op == OP_LOAD)
		count_address(state, (*place)->kids[0]);
}

/* Unless the pointer then goes altogether, two would be live in the place of one. */
static bool is_always_absorbed(const Copier *copier, int version)
{
	const Version *defined = &copier->round->ssa->all.items[version];
	return defined->phis.count == 0 && copier->absorbing_uses[version] == defined->users.count;
}

/* Once b has changed, the copies that were made of it can at least become one. Returns a use of the first, or NULL. */
static const Node *sibling_of(const Copier *copier, const Node *use, const Node *source)
{
	const Ssa *ssa = copier->round->ssa;
	int first = source->op == OP_VARIABLE && source->version != NONE ? copier->first_copy[source->version] : NONE;
	if (first == NONE || first == use->version ||
	    version_before(ssa, ssa->all.items[first].variable, copier->statement) != first)
		return NULL;
	Node *sibling = new_use(copier->round->procedure, ssa->all.items[first].variable);
	sibling->version = first;
	return sibling;
}

static void note_copy(Copier *copier, const Statement *copy)
{
	int source = copy->operands[0]->version;
	if (source != NONE && copier->first_copy[source] == NONE)
		copier->first_copy[source] = copy->version;
}

static void replace_use(Node **place, void *state)
{
	Copier *copier = state;
	const Node *source = assigned_tree(copier->round->ssa, *place);
	if (!source || (source->op != OP_VARIABLE &&
	                !(is_displaced_pointer(source) && is_always_absorbed(copier, (*place)->version))))
		return;
	if (!variables_hold_before(copier->round->ssa, source, copier->statement))
		source = sibling_of(copier, *place, source);
	if (source && may_tidy(copier->round, copier->statement, "copy propagated"))
		*place = copy_tree(copier->round->procedure, source);
}

/* By statement index. */
static const bool *find_readers_of_copies(const Round *round)
{
	bool *reads_copy = NEW_ARRAY(round->context->scratch, bool, round->ssa->statement_count);
	FOR_EACH (const Statement *, statement, round->statements)
		if (is_copy(statement) ||
		    (statement->kind == ST_ASSIGN && is_displaced_pointer(statement->operands[0])))
			FOR_EACH (const Statement *, user, round->ssa->all.items[statement->version].users)
				reads_copy[user->index] = true;
	return reads_copy;
}

void propagate_copies(Round *round)
{
	const bool *reads_copy = find_readers_of_copies(round);
	Copier copier = {round, NULL, NEW_ARRAY(round->context->scratch, int, round->ssa->all.count),
	                 new_indexes(round->context->scratch, round->ssa->all.count)};
	FOR_EACH (Statement *, statement, round->statements) {
		if (!reads_copy[statement->index])
			continue;
		visit_operands(statement, count_load, &copier);
		if (statement->kind == ST_STORE)
			count_address(&copier, statement->operands[0]);
	}
	FOR_EACH (Statement *, statement, round->statements) {
		copier.statement = statement;
		if (reads_copy[statement->index])
			visit_operands(statement, replace_use, &copier);
		if (is_copy(statement))
			note_copy(&copier, statement);
	}
}

/* The statement that assigned the source of a copy, if nothing between the two has to do with its target. */
static Statement *nearby_source(const Statement *copy)
{
	Statement *earlier = copy->previous;
	for (int distance = 0; earlier && distance < WINDOW; distance++, earlier = earlier->previous) {
		if (earlier->variable == copy->operands[0]->id)
			return earlier;
		if (earlier->variable == copy->variable || statement_uses(earlier, copy->variable))
			break;
	}
	return NULL;
}

/* By variable. A parameter has one on entry. */
static int *count_definitions(const Procedure *procedure, Arena *scratch)
{
	int *counts = NEW_ARRAY(scratch, int, procedure->variables.count);
	for (int variable = 0; variable < procedure->variables.count; variable++)
		counts[variable] = procedure->variables.items[variable].parameter != NONE;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (statement->variable != NONE)
				counts[statement->variable]++;
	return counts;
}

/* In `t = i + 1; i = t` it is t that should go, and not the copy: so that becomes `i = i + 1; t = i`. */
bool assign_directly(Procedure *procedure, const Context *context)
{
	const int *definitions = count_definitions(procedure, context->scratch);
	bool has_changed = false;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (copy, block) {
			if (!is_copy(copy) || definitions[copy->variable] == 1 ||
			    definitions[copy->operands[0]->id] > 1)
				continue;
			Statement *source = nearby_source(copy);
			if (!source || is_copy(source) || !rewrite(context, procedure, copy, "copy reversed", NULL))
				continue;
			copy->operands[0]->id = copy->variable;
			copy->variable = source->variable;
			source->variable = copy->operands[0]->id;
			remove_statement(copy);
			insert_after(source, copy);
			has_changed = true;
		}
	return has_changed;
}
