/* Branch optimization: fewer decisions, cheaper ones, and as few jumps as the order of the blocks allows. */
#include "bo/bo.h"
#include "share/pass/label_limit.h"
#include "share/transform/control_flow.h"
#include "share/transform/funnels.h"

enum { THREADING_ROUNDS = 4 };

/* Most techniques find nothing to do in most procedures, and so share one analysis of the flow. */
static bool apply(Technique *technique, Procedure *procedure, const Context *context)
{
	ArenaMark mark = arena_mark(context->scratch);
	Analyses *analyses = open_analyses(procedure, context);
	bool has_changed = technique(procedure, context, get_flow(analyses));
	arena_release(context->scratch, mark);
	return report_change(analyses, has_changed ? CHANGED_FLOW : CHANGED_NOTHING);
}

/* What one round decides makes way for the next: a chain of inlined predicates unravels from its start. */
static void untangle_decisions(Procedure *procedure, const Context *context)
{
	for (int round = 0; round < THREADING_ROUNDS; round++) {
		bool changed = apply(branch_on_comparisons, procedure, context);
		changed |= apply(split_conditions, procedure, context);
		if (thread_jumps(procedure, context)) {
			remove_dead_assignments(procedure, context);
			changed = true;
		}
		if (!changed)
			return;
		simplify_cfg(procedure, context);
	}
}

static void optimize(Procedure *procedure, const Context *context)
{
	if (!runs_before(context, "ra"))
		remove_funnels(procedure, context);
	simplify_cfg(procedure, context);
	if (procedure->blocks.count == 1 || !has_labels_to_spare(procedure, context))
		return;
	untangle_decisions(procedure, context);

	bool changed = return_results_directly(procedure, context);
	changed |= apply(expand_switches, procedure, context);
	changed |= apply(merge_range_tests, procedure, context);
	changed |= invert_loops(procedure, context);
	if (changed) {
		simplify_cfg(procedure, context);
		untangle_decisions(procedure, context);
	}

	apply(lay_out_blocks, procedure, context);
	if (apply(duplicate_tails, procedure, context)) {
		simplify_cfg(procedure, context);
		if (apply(decide_in_tails, procedure, context))
			simplify_cfg(procedure, context);
		apply(lay_out_blocks, procedure, context);
	}
}

int main(int argc, char **argv)
{
	static const Phase bo = {.name = "bo",
	                         .flow_use = FLOW_FOR_NOTHING,
	                         .summary = "branch optimization",
	                         .each_procedure = optimize};
	return phase_main(&bo, argc, argv);
}
