/* Live variables: remove whatever computes or stores a value that nothing will look at. */
#include "lv/lv.h"
#include "share/transform/cleanup.h"

/* A branch that goes makes its condition dead, and a store that goes its value. Few chains are longer than this. */
enum { MAX_ROUNDS = 3 };

static void thin_program(Context *context)
{
	bool has_changed = thin_lines_and_files(context);
	if (remove_stores_to_unread_objects(context) || has_changed)
		refresh_effects(context);
}

static void optimize(Procedure *procedure, const Context *context)
{
	remove_needless_probes(procedure, context);
	bool may_gain = true;
	for (int round = 0; round < MAX_ROUNDS && may_gain; round++) {
		remove_dead_assignments(procedure, context);
		may_gain = remove_dead_stores(procedure, context);
		may_gain |= simplify_cfg(procedure, context);
		may_gain |= remove_dead_loops(procedure, context);
	}
	sink_increments(procedure, context);
	forward_single_uses(procedure, context);
}

int main(int argc, char **argv)
{
	static const Phase lv = {.name = "lv",
	                         .flow_use = FLOW_FOR_ALIASES,
	                         .summary = "live variables: dead assignments, stores, loops and line numbers",
	                         .whole_program = thin_program,
	                         .each_procedure = optimize};
	return phase_main(&lv, argc, argv);
}
