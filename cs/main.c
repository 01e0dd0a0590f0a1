/* Common subexpression elimination: compute or load a value once, where keeping it costs less than having it again. */
#include "cs/techniques.h"
#include "share/transform/cleanup.h"

/* What one round replaces may fold, or make two trees alike, and so give the next more to do. */
enum { MAX_ROUNDS = 2 };

static bool eliminate(Procedure *procedure, const Context *context, bool is_last_round)
{
	ArenaMark mark = arena_mark(context->scratch);
	Numbering *numbering = number_values(procedure, context);
	if (share_divisions(numbering))
		numbering = number_values(procedure, context);
	bool has_changed = reuse_values(numbering);

	/* Numbering is the dear part, so recomputation waits for a round that leaves it true, or for the last. */
	if (has_changed && is_last_round)
		numbering = number_values(procedure, context);
	if (!has_changed || is_last_round)
		recompute_cheap_values(numbering);

	has_changed |= reuse_across_joins(numbering);
	arena_release(context->scratch, mark);
	return has_changed;
}

static void optimize(Procedure *procedure, const Context *context)
{
	for (int round = 1; round <= MAX_ROUNDS && eliminate(procedure, context, round == MAX_ROUNDS); round++) {
		remove_dead_assignments(procedure, context);
		forward_single_uses(procedure, context);
	}
}

int main(int argc, char **argv)
{
	static const Phase cs = {
	        .name = "cs", .summary = "common subexpression elimination", .each_procedure = optimize};
	return phase_main(&cs, argc, argv);
}
