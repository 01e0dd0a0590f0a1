/* Identical code folding. Where two procedures are alike in every statement, the calls of one go to the other. A
 * procedure whose address is taken keeps its own body, so addresses still differ. */
#include <string.h>

#include "il/il.h"

static uint64_t hash_procedure(const Procedure *procedure)
{
	uint64_t hash = (uint64_t)procedure->blocks.count;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			hash = mix_hash(mix_hash(hash, statement->kind), (uint64_t)statement->number);
			for (int i = 0; i < statement->operand_count; i++)
				hash = mix_hash(hash, hash_tree(statement->operands[i]));
		}
	return hash;
}

static bool blocks_alike(const Block *a, const Block *b)
{
	const Statement *left = a->first, *right = b->first;
	for (; left && right; left = left->next, right = right->next)
		if (!statements_alike(left, right))
			return false;
	if (left || right || a->successors.count != b->successors.count)
		return false;
	for (int i = 0; i < a->successors.count; i++)
		if (a->successors.items[i]->index != b->successors.items[i]->index ||
		    (i && a->last->kind == ST_SWITCH && a->cases[i - 1] != b->cases[i - 1]))
			return false;
	return true;
}

static bool frames_alike(const Procedure *a, const Procedure *b)
{
	if (a->variables.count != b->variables.count || a->regions.count != b->regions.count ||
	    a->declared_parameters != b->declared_parameters)
		return false;
	for (int i = 0; i < a->variables.count; i++) {
		const Variable *left = &a->variables.items[i], *right = &b->variables.items[i];
		if (left->size != right->size || left->parameter != right->parameter ||
		    left->may_overwrite_parameter != right->may_overwrite_parameter)
			return false;
	}
	for (int i = 0; i < a->regions.count; i++) {
		const Region *left = &a->regions.items[i], *right = &b->regions.items[i];
		if (left->low != right->low || left->high != right->high || left->vacant.count != right->vacant.count ||
		    (left->vacant.count &&
		     memcmp(left->vacant.items, right->vacant.items, (size_t)left->vacant.count * sizeof(Span))))
			return false;
	}
	return true;
}

static bool are_identical(const Procedure *a, const Procedure *b)
{
	if (a->blocks.count != b->blocks.count || !frames_alike(a, b))
		return false;
	for (int i = 0; i < a->blocks.count; i++)
		if (!blocks_alike(a->blocks.items[i], b->blocks.items[i]))
			return false;
	return true;
}

static bool can_go(const Context *context, const Procedure *procedure)
{
	return is_ours_alone(context, procedure) && may_dissolve(procedure);
}

/* Callees come first, so that callers which differed only in them are identical in their turn. */
void merge_identical_procedures(Context *context)
{
	Program *program = context->program;
	Map block_counts = {0}; /* of the procedures that can go: no other need be hashed */
	FOR_EACH (const Procedure *, procedure, program->procedures)
		if (can_go(context, procedure))
			map_put(context->scratch, &block_counts, (uint64_t)procedure->blocks.count, 0);

	const Calls *calls = NULL;
	Map firsts = {0}; /* by hash */
	FOR_EACH (int, p, context->effects->bottom_up) {
		const Procedure *procedure = program->procedures.items[p];
		if (map_get(&block_counts, (uint64_t)procedure->blocks.count) == NONE)
			continue;
		uint64_t hash = hash_procedure(procedure);
		int first = map_get(&firsts, hash);
		if (first == NONE) {
			map_put(context->scratch, &firsts, hash, p);
			continue;
		}
		const Procedure *original = program->procedures.items[first];
		if (!can_go(context, procedure) || !are_identical(procedure, original) ||
		    !rewrite(context, procedure, NULL, "procedure merged", "with %s", original->name))
			continue;
		calls = calls ? calls : find_calls(program, context->scratch);
		FOR_EACH (Call, call, calls[p])
			call.statement->operands[0]->id = first;
	}
}
