/* Cross jumping: where several ways do the same thing, keep one copy of it. */
#include "cj/cj.h"
#include "share/pass/label_limit.h"

enum { MAX_ROUNDS = 4 };

static bool merge_for_size(Procedure *procedure, const Context *context)
{
	bool changed = sink_into_joins(procedure, context);
	changed |= merge_common_heads(procedure, context);
	changed |= merge_common_tails(procedure, context);
	if (unify_operands(procedure, context))
		changed |= merge_common_tails(procedure, context);
	return changed;
}

/* Once two blocks have become one, the branches that led to them may be alike too. */
static void merge_common_code(Procedure *procedure, const Context *context)
{
	bool is_for_size = context->machine->goal == GOAL_SIZE;
	for (int round = 0; round < MAX_ROUNDS && procedure->blocks.count > 2; round++) {
		ArenaMark mark = arena_mark(context->scratch);
		if (!(is_for_size ? merge_for_size : merge_common_tails)(procedure, context))
			return;
		arena_release(context->scratch, mark);
		simplify_cfg(procedure, context);
	}
}

static void optimize(Procedure *procedure, const Context *context)
{
	simplify_cfg(procedure, context);
	if (!has_labels_to_spare(procedure, context))
		return;
	merge_common_code(procedure, context);
	share_returns(procedure, context);
}

int main(int argc, char **argv)
{
	static const Phase cj = {
	        .name = "cj", .flow_use = FLOW_FOR_NOTHING, .summary = "cross jumping", .each_procedure = optimize};
	return phase_main(&cj, argc, argv);
}
