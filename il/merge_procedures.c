/* Where two procedures are alike in every statement, the calls of one go to the other. A procedure whose address
 * is taken keeps its own body, so addresses still differ. */
#include <string.h>

#include "il/il.h"
#include "il/inline_cost.h"
#include "share/base/map.h"
#include "share/transform/calls.h"

/* Only the outline, as comparing settles the rest. */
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
		if (left->variable != right->variable || !statements_alike(left, right))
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

/* Callees come first, so that callers which differed only in them are identical in their turn. */
bool merge_identical_procedures(Context *context)
{
	Program *program = context->program;
	const IntVector *order = &context->effects->bottom_up;
	const Calls *calls = NULL;
	Map firsts = {0};
	for (int i = 0; i < order->count; i++) {
		const Procedure *procedure = program->procedures.items[order->items[i]];
		if (procedure->form != BODY_STATEMENTS)
			continue;
		uint64_t hash = hash_procedure(procedure);
		int first = map_get(&firsts, hash);
		if (first == NONE) {
			map_put(context->scratch, &firsts, hash, procedure->index);
			continue;
		}
		const Procedure *original = program->procedures.items[first];
		if (!is_ours_alone(context, procedure) || !may_dissolve(procedure) ||
		    !are_identical(procedure, original) ||
		    !rewrite(context, procedure, NULL, "procedure merged", "with %s", original->name))
			continue;
		calls = calls ? calls : find_calls(program, context->scratch);
		for (int c = 0; c < calls[procedure->index].count; c++)
			calls[procedure->index].items[c].statement->operands[0]->id = first;
	}
	return calls != NULL;
}
