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

/* The block that follows the loop if it is always the same and reads nothing that the loop assigns, or NULL. */
static Block *indifferent_exit(Finder *finder, const Loop *loop)
{
	Edges exits = loop_exits(loop, finder->context->scratch);
	Block *exit = exits.items[0].to;
	for (int i = 1; i < exits.count; i++)
		if (exits.items[i].to != exit)
			return NULL;
	for (int b = 0; b < loop->blocks.count; b++)
		FOR_EACH_STATEMENT (statement, loop->blocks.items[b])
			if (statement->variable != NONE &&
			    is_live_in(get_liveness(finder->analyses), exit, statement->variable))
				return NULL;
	return exit;
}

/* By loop: where a dead one leads, or NULL. */
static Block **find_dead_loops(Finder *finder, const Flow *flow)
{
	Block **exits = NEW_ARRAY(finder->context->scratch, Block *, flow->loops.count);
	FOR_EACH (const Block *, block, flow->order)
		if (block->loop && !finder->must_stay[block->loop->index])
			finder->must_stay[block->loop->index] = has_effect(finder, block);
	for (int i = 0; i < flow->loops.count; i++) {
		const Loop *loop = flow->loops.items[i];
		if (!finder->must_stay[i] && loop->blocks.count <= MAX_BLOCKS && is_sure_to_end(finder, loop))
			exits[i] = indifferent_exit(finder, loop);
		else if (loop->parent)
			finder->must_stay[loop->parent->index] = true;
	}
	return exits;
}

static bool sweep(Procedure *procedure, const Context *context)
{
	Analyses *analyses = open_analyses(procedure, context);
	const Flow *flow = get_flow(analyses);
	if (!flow->loops.count || flow->is_irreducible)
		return false;
	Finder finder = {.procedure = procedure, .context = context, .analyses = analyses};
	finder.must_stay = NEW_ARRAY(context->scratch, bool, flow->loops.count);
	Block **exits = find_dead_loops(&finder, flow);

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

bool remove_dead_loops(Procedure *procedure, const Context *context)
{
	ArenaMark mark = arena_mark(context->scratch);
	bool has_changed = has_backward_edge(procedure) && sweep(procedure, context);
	arena_release(context->scratch, mark);
	return has_changed;
}
