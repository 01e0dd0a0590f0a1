/* Common subexpression elimination: compute or load a value once, where keeping it costs less than having it again. */
#include "cs/techniques.h"
#include "share/cost/stack_limits.h"
#include "share/transform/cleanup.h"

/* What one round replaces may fold, or make two trees alike, and so give the next more to do. */
enum { MAX_ROUNDS = 2 };

static Numbering *number_afresh(Procedure *procedure, const Context *context, Analyses *analyses)
{
	report_change(analyses, CHANGED_STATEMENTS);
	return number_values(procedure, context, analyses);
}

static bool eliminate(Procedure *procedure, const Context *context, bool is_last_round)
{
	ArenaMark mark = arena_mark(context->scratch);
	Analyses *analyses = open_analyses(procedure, context);
	int block_count = procedure->blocks.count;
	Numbering *numbering = number_values(procedure, context, analyses);
	if (share_divisions(numbering))
		numbering = number_afresh(procedure, context, analyses);
	bool has_changed = reuse_values(numbering);

	/* Numbering is the dear part, so recomputation waits for a round that leaves it true, or for the last. */
	if (has_changed && is_last_round)
		numbering = number_afresh(procedure, context, analyses);
	if (!has_changed || is_last_round)
		recompute_cheap_values(numbering);

	if (level_headroom(procedure, context->scratch) > 0)
		has_changed |= reuse_across_joins(numbering);
	arena_release(context->scratch, mark);
	report_change(analyses, procedure->blocks.count > block_count ? CHANGED_FLOW : CHANGED_STATEMENTS);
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
	static const Phase cs = {.name = "cs",
	                         .follows_pointers = true,
	                         .summary = "common subexpression elimination",
	                         .each_procedure = optimize};
	return phase_main(&cs, argc, argv);
}
