/* Branch optimization: fewer decisions, cheaper ones, and as few jumps as the order of the blocks allows. */
#include "bo/bo.h"
#include "share/phase/label_room.h"

enum { THREADING_ROUNDS = 4 };

/* What one round decides makes way for the next: a chain of inlined predicates unravels from its start. */
static void untangle_decisions(Procedure *procedure, const Context *context)
{
	for (int round = 0; round < THREADING_ROUNDS; round++) {
		bool changed = branch_on_comparisons(procedure, context);
		changed |= split_conditions(procedure, context);
		if (thread_jumps(procedure, context)) {
			remove_dead_assignments(procedure, context);
			changed = true;
		}
		if (!changed)
			return;
		tidy_flow(procedure, context);
	}
}

static void optimize(Procedure *procedure, const Context *context)
{
	tidy_flow(procedure, context);
	if (!has_labels_to_spare(procedure, context))
		return;
	untangle_decisions(procedure, context);
	if (procedure->blocks.count == 1)
		return;

	bool changed = return_results_directly(procedure, context);
	changed |= expand_switches(procedure, context);
	changed |= merge_range_tests(procedure, context);
	changed |= invert_loops(procedure, context);
	if (changed) {
		tidy_flow(procedure, context);
		untangle_decisions(procedure, context);
	}

	lay_out_blocks(procedure, context);
	if (duplicate_tails(procedure, context)) {
		tidy_flow(procedure, context);
		lay_out_blocks(procedure, context);
	}
}

int main(int argc, char **argv)
{
	static const Phase bo = {.name = "bo", .summary = "branch optimization", .each_procedure = optimize};
	return phase_main(&bo, argc, argv);
}
