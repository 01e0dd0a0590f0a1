/* A loop is dead if it has no effect, leaves no value that is read later, always leaves for the same block, and is sure
 * to end. A loop that may run for ever stays. */
#include "lv/lv.h"
#include "share/pass/analyses.h"
#include "share/values/trip_count.h"

/* Larger loops are not looked at, so that a deep nest is not searched once for each level. */
enum { MAX_BLOCKS = 64 };

typedef struct Finder {
	Procedure *procedure;
	const Context *context;
	Analyses *analyses;
	bool *must_stay; /* by loop: it, or one within it, has an effect or may not end */
} Finder;

static bool has_effect(const Finder *finder, const Block *block)
{
	const Effects *effects = finder->context->effects;
	FOR_EACH_STATEMENT (statement, block)
		if (is_terminator(statement) ? statement_may_trap(effects, finder->procedure, statement)
		                             : has_side_effect(effects, finder->procedure, statement))
			return true;
	return false;
}

/* The loop writes no memory. */
static bool is_always_invariant(void *state, const Node *tree, const Statement *statement)
{
	(void)state, (void)tree, (void)statement;
	return true;
}

static bool is_sure_to_end(Finder *finder, const Loop *loop)
{
	Paths paths = {finder->procedure, finder->context->effects, NULL, finder->context->scratch};
	const Evolutions *evolutions =
	        find_evolutions(paths, get_ssa(finder->analyses), loop, is_always_invariant, NULL);
	CountedExit exit;
	FOR_EACH (Block *, block, loop->blocks)
		if (find_counted_exit(evolutions, block, &exit) && is_surely_taken(&exit))
			return true;
	decline(finder->context, finder->procedure, loop->header->first, "loop not removed", "it may not end");
	return false;
}

static bool is_read_outside(const Ssa *ssa, int number, const Loop *loop)
{
	const Version *version = &ssa->all.items[number];
	FOR_EACH (const Statement *, user, version->users)
		if (!loop_contains(loop, user->block))
			return true;
	FOR_EACH (int, phi, version->phis)
		if (!loop_contains(loop, ssa->all.items[phi].block))
			return true;
	return false;
}

static bool leaves_value(const Ssa *ssa, const Loop *loop)
{
	FOR_EACH (const Block *, block, loop->blocks) {
		FOR_EACH (int, phi, ssa->phis_at[block->index])
			if (is_read_outside(ssa, phi, loop))
				return true;
		FOR_EACH_STATEMENT (statement, block)
			if (statement->variable != NONE && is_read_outside(ssa, statement->version, loop))
				return true;
	}
	return false;
}

/* The block that follows the loop if it is always the same, or NULL. */
static Block *only_exit(const Loop *loop, Arena *scratch)
{
	Edges exits = loop_exits(loop, scratch);
	FOR_EACH (Edge, exit, exits)
		if (exit.to != exits.items[0].to)
			return NULL;
	return exits.count ? exits.items[0].to : NULL;
}

/* Where the loop leads if it is dead, or NULL. One that leaves a value may still go with its parent, if it ends. */
static Block *judge_loop(Finder *finder, const Loop *loop)
{
	bool *must_stay = finder->must_stay;
	if (!must_stay[loop->index] && loop->blocks.count <= MAX_BLOCKS) {
		Block *exit = leaves_value(get_ssa(finder->analyses), loop) ? NULL
		                                                            : only_exit(loop, finder->context->scratch);
		bool does_end_matter = exit || (loop->parent && !must_stay[loop->parent->index]);
		if (does_end_matter && is_sure_to_end(finder, loop))
			return exit;
	}
	if (loop->parent)
		must_stay[loop->parent->index] = true;
	return NULL;
}

bool remove_dead_loops(Procedure *procedure, const Context *context)
{
	if (!has_backward_edge(procedure))
		return false;
	Analyses *analyses = open_analyses(procedure, context);
	const Flow *flow = get_flow(analyses);
	if (flow->is_irreducible)
		return false;
	Finder finder = {procedure, context, analyses, NEW_ARRAY(context->scratch, bool, flow->loops.count)};
	FOR_EACH (const Block *, block, flow->order)
		if (block->loop && !finder.must_stay[block->loop->index])
			finder.must_stay[block->loop->index] = has_effect(&finder, block);
	Block **exits = NEW_ARRAY(context->scratch, Block *, flow->loops.count);
	FOR_EACH (const Loop *, loop, flow->loops)
		exits[loop->index] = judge_loop(&finder, loop);

	bool has_changed = false;
	for (int i = 0; i < flow->loops.count; i++) {
		Block *header = flow->loops.items[i]->header;
		if (!exits[i] || !rewrite(context, procedure, header->first, "dead loop removed", NULL))
			continue;
		while (header->first != header->last)
			remove_statement(header->first);
		end_with_jump(procedure, header, exits[i]);
		has_changed = true;
	}
	return report_change(analyses, has_changed ? CHANGED_FLOW : CHANGED_NOTHING);
}
