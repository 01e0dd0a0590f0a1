/* Tails that differ in one operand. Where ways into a join end in `emit(7, 0)`, `emit(5, 0)` and so on, each puts its
 * operand in one variable. The statements are then equal, and merge as any common tail does. */
#include "cj/cj.h"
#include "cj/temporaries.h"
#include "share/base/map.h"
#include "share/cost/cost.h"

enum { MAX_PLACES = 6 };

typedef struct Unifier {
	Procedure *procedure;
	const Context *context;
	Temporaries temporaries;
	int place; /* of the operand that may differ */
} Unifier;

/* The operand is going to be evaluated before the others. */
static bool can_vary(const Unifier *unifier, const Statement *statement)
{
	bool is_call = statement->kind == ST_CALL;
	if ((!is_call && statement->kind != ST_STORE) || statement->is_volatile ||
	    unifier->place >= statement->operand_count || (is_call && unifier->place == 0))
		return false;
	return !operands_may_trap(unifier->procedure, statement) &&
	       statement->operands[unifier->place]->size == word_size(unifier->procedure);
}

static uint64_t hash_rest(const Unifier *unifier, const Statement *statement)
{
	uint64_t hash = pair_key(statement->block->successors.items[0]->index, statement->variable);
	for (int i = 0; i < statement->operand_count; i++)
		hash = mix_hash(hash,
		                i == unifier->place ? (uint64_t)statement->number : hash_tree(statement->operands[i]));
	return hash;
}

static bool rests_agree(const Unifier *unifier, const Statement *a, const Statement *b)
{
	if (a->block->successors.items[0] != b->block->successors.items[0] || a->variable != b->variable ||
	    !actions_alike(a, b))
		return false;
	for (int i = 0; i < a->operand_count; i++)
		if (i != unifier->place && !trees_alike(a->operands[i], b->operands[i]))
			return false;
	return true;
}

/* What the statement saves by being only the assignment of its operand. */
static int bytes_saved(const Unifier *unifier, const Statement *statement)
{
	Statement assignment = {.kind = ST_ASSIGN,
	                        .variable = NONE,
	                        .operand_count = 1,
	                        .operands = &statement->operands[unifier->place]};
	return statement_bytes(unifier->procedure, statement) - statement_bytes(unifier->procedure, &assignment);
}

static bool pays(const Unifier *unifier, Statements group)
{
	const Statement *model = group.items[0];
	Node variable = {.op = OP_VARIABLE, .size = word_size(unifier->procedure)};
	Statement shared = *model;
	shared.operands =
	        arena_copy(unifier->context->scratch, model->operands, (size_t)model->operand_count * sizeof(Node *));
	shared.operands[unifier->place] = &variable;

	int64_t gain = -statement_bytes(unifier->procedure, &shared) - cost(unifier->context->machine, COST_SAVE);
	bool differ = false;
	FOR_EACH (const Statement *, statement, group) {
		gain += bytes_saved(unifier, statement);
		differ |= !statements_correspond(&unifier->temporaries, model, statement);
	}
	return differ && gain > 0;
}

static void unify(Unifier *unifier, Statements group)
{
	Procedure *procedure = unifier->procedure;
	int variable = add_variable(procedure, word_size(procedure));
	FOR_EACH (Statement *, statement, group) {
		Node **operand = &statement->operands[unifier->place];
		if ((*operand)->op == OP_VARIABLE && is_temporary(&unifier->temporaries, (*operand)->id)) {
			rename_temporary(&unifier->temporaries, (*operand)->id, variable);
		} else {
			insert_before(statement, new_assignment(procedure, variable, *operand));
			*operand = new_use(procedure, variable);
		}
	}
}

/* `is_done` is by block index: a statement varies in one place only. */
static bool unify_at_place(Unifier *unifier, bool *is_done)
{
	Arena *scratch = unifier->context->scratch;
	VECTOR(Statements) groups = {0};
	Map by_hash = {0};
	FOR_EACH (const Block *, block, unifier->procedure->blocks) {
		Statement *statement = block->last->previous;
		if (is_done[block->index] || block->last->kind != ST_JUMP || !statement ||
		    !can_vary(unifier, statement))
			continue;
		uint64_t hash = hash_rest(unifier, statement);
		if (map_get(&by_hash, hash) == NONE) {
			map_put(scratch, &by_hash, hash, groups.count);
			PUSH(scratch, groups, (Statements){0});
		}
		Statements *group = &groups.items[map_get(&by_hash, hash)];
		if (group->count == 0 || rests_agree(unifier, group->items[0], statement))
			PUSH(scratch, *group, statement);
	}

	bool changed = false;
	FOR_EACH (Statements, group, groups) {
		if (group.count < 2 || !pays(unifier, group) ||
		    !rewrite(unifier->context, unifier->procedure, group.items[0], "operands unified", "%d blocks",
		             group.count))
			continue;
		unify(unifier, group);
		FOR_EACH (const Statement *, statement, group)
			is_done[statement->block->index] = true;
		changed = true;
	}
	return changed;
}

bool unify_operands(Procedure *procedure, const Context *context)
{
	Unifier unifier = {procedure, context, find_temporaries(procedure, context->scratch), 0};
	bool *is_done = NEW_ARRAY(context->scratch, bool, procedure->blocks.count);
	bool changed = false;
	for (; unifier.place < MAX_PLACES; unifier.place++)
		changed |= unify_at_place(&unifier, is_done);
	return changed;
}
