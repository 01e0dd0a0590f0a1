/* Common subexpression elimination: compute or load a value once, where keeping it costs less than having it again. */
#include "cs/techniques.h"
#include "share/phase/cleanup.h"

/* What one round replaces may fold, or make two trees alike, and so give the next more to do. */
enum { MAX_ROUNDS = 2 };

/* Numbering is the dear part, so recomputation waits for a round in which reuse leaves it true, or for the last. */
static bool reuse_under_dominators(Procedure *procedure, const Context *context, bool is_last_round)
{
	ArenaMark mark = arena_mark(context->scratch);
	Numbering *numbering = number_values(procedure, context);
	if (share_divisions(numbering))
		numbering = number_values(procedure, context);
	bool has_changed = reuse_values(numbering);
	if (!has_changed)
		recompute_cheap_values(numbering);
	else if (is_last_round)
		recompute_cheap_values(number_values(procedure, context));
	arena_release(context->scratch, mark);
	return has_changed;
}

static void optimize(Procedure *procedure, const Context *context)
{
	for (int round = 1; round <= MAX_ROUNDS; round++) {
		bool has_changed = reuse_under_dominators(procedure, context, round == MAX_ROUNDS);
		has_changed |= reuse_across_joins(procedure, context);
		if (!has_changed)
			return;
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
