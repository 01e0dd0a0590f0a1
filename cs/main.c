/* Common subexpression elimination: compute or load a value once, where keeping it costs less than having it again. */
#include "cs/techniques.h"
#include "share/transform/cleanup.h"

/* What one round replaces may fold, or make two trees alike, and so give the next more to do. */
enum { MAX_ROUNDS = 2 };

static void number_afresh(Numbering *numbering)
{
	report_change(numbering->context->analyses, CHANGED_STATEMENTS);
	number_values(numbering, numbering->procedure);
}

static bool eliminate(Numbering *numbering, Procedure *procedure, bool is_last_round)
{
	const Context *context = numbering->context;
	ArenaMark mark = arena_mark(context->scratch);
	number_values(numbering, procedure);
	int block_count = procedure->blocks.count;
	if (share_divisions(numbering))
		number_afresh(numbering);
	bool has_changed = reuse_values(numbering);

	/* Numbering is the dear part, so recomputation waits for a round that leaves it true, or for the last. */
	if (has_changed && is_last_round)
		number_afresh(numbering);
	if (!has_changed || is_last_round)
		recompute_cheap_values(numbering);

	has_changed |= reuse_across_joins(numbering);
	arena_release(context->scratch, mark);
	report_change(context->analyses, procedure->blocks.count > block_count ? CHANGED_FLOW : CHANGED_STATEMENTS);
	return has_changed;
}

static void optimize(Procedure *procedure, const Context *context, void *numbering)
{
	for (int round = 1; round <= MAX_ROUNDS && eliminate(numbering, procedure, round == MAX_ROUNDS); round++) {
		remove_dead_assignments(procedure, context);
		forward_single_uses(procedure, context);
	}
}

static void optimize_all(Context *context)
{
	Numbering numbering = {.context = context};
	for_each_procedure(context, optimize, &numbering);
}

int main(int argc, char **argv)
{
	static const Phase cs = {.name = "cs",
	                         .flow_use = FLOW_FOR_ALIASES,
	                         .summary = "common subexpression elimination",
	                         .whole_program = optimize_all};
	return phase_main(&cs, argc, argv);
}
