/* Branch optimization: fewer decisions, cheaper ones, and as few jumps as the order of the blocks allows. */
#include "bo/bo.h"
#include "share/pass/label_limit.h"

enum { THREADING_ROUNDS = 4 };

typedef struct Work {
	Procedure *procedure;
	const Context *context;
	ArenaMark start;
	const Flow *flow; /* NULL once a change has made it stale */
} Work;

/* Most techniques find nothing to do in most procedures, and so share one analysis. */
static bool apply(Work *work, Technique *technique)
{
	if (!work->flow) {
		arena_release(work->context->scratch, work->start);
		work->flow = analyse_flow(work->procedure, work->context->scratch);
	}
	if (!technique(work->procedure, work->context, work->flow))
		return false;
	work->flow = NULL;
	return true;
}

static void tidy(Work *work)
{
	simplify_cfg(work->procedure, work->context);
	work->flow = NULL;
}

/* What one round decides makes way for the next: a chain of inlined predicates unravels from its start. */
static void untangle_decisions(Work *work)
{
	for (int round = 0; round < THREADING_ROUNDS; round++) {
		bool changed = apply(work, branch_on_comparisons);
		changed |= apply(work, split_conditions);
		if (apply(work, thread_jumps)) {
			remove_dead_assignments(work->procedure, work->context);
			changed = true;
		}
		if (!changed)
			return;
		tidy(work);
	}
}

static void optimize(Procedure *procedure, const Context *context)
{
	Work work = {procedure, context, arena_mark(context->scratch), NULL};
	tidy(&work);
	if (procedure->blocks.count == 1 || !has_labels_to_spare(procedure, context))
		return;
	untangle_decisions(&work);

	bool changed = return_results_directly(procedure, context);
	if (changed)
		work.flow = NULL;
	changed |= apply(&work, expand_switches);
	changed |= apply(&work, merge_range_tests);
	changed |= apply(&work, invert_loops);
	if (changed) {
		tidy(&work);
		untangle_decisions(&work);
	}

	apply(&work, lay_out_blocks);
	if (apply(&work, duplicate_tails)) {
		tidy(&work);
		apply(&work, lay_out_blocks);
	}
}

int main(int argc, char **argv)
{
	static const Phase bo = {
	        .name = "bo", .summary = "branch optimization", .spends_bytes = true, .each_procedure = optimize};
	return phase_main(&bo, argc, argv);
}
