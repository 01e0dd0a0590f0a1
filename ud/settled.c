/* After SR, UD makes other rewrites, and ranges for the whole program change with any procedure. Nothing is settled
 * then. */
#include "ud/settled.h"

#include "share/base/map.h"

static uint64_t add_trees(uint64_t hash, const Effects *effects, Node *const *trees, int count)
{
	for (int i = 0; i < count; i++) {
		const Node *tree = trees[i];
		bool is_written = tree->op == OP_GLOBAL && tree->id < effects->object_count &&
		                  bitset_has(effects->ever_written, tree->id);
		hash = mix_hash(hash + (uint64_t)tree->value, pair_key(2 * tree->op + is_written, tree->id));
		if (tree->kid_count)
			hash = add_trees(hash, effects, tree->kids, tree->kid_count);
	}
	return hash;
}

static int take_fingerprint(const Procedure *procedure, const Context *context)
{
	if (!runs_before(context, "sr") || context->program_ranges)
		return 0;
	uint64_t hash = (uint64_t)context->machine->goal;
	FOR_EACH (const Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			hash = add_trees(mix_hash(hash, pair_key(statement->kind, statement->variable)),
			                 context->effects, statement->operands, statement->operand_count);
	return 1 + (int)(hash % (INT32_MAX - 1));
}

bool is_settled(const Procedure *procedure, const Context *context)
{
	return procedure->fingerprint && procedure->fingerprint == take_fingerprint(procedure, context);
}

void mark_settled(Procedure *procedure, const Context *context)
{
	procedure->fingerprint = take_fingerprint(procedure, context);
}
