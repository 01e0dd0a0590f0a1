/* A rewrite of one loop leaves the statements of its neighbours alone and keeps the values of all variables, so one SSA
 * serves all the loops of one height. Most rewrites find nothing to do, and leave the summaries for the next. */
#include "sr/nest.h"

#include "share/base/integer.h"
#include "share/cost/stack_limits.h"
#include "share/transform/cleanup.h"
#include "share/transform/control_flow.h"

Nest analyse_nest(Procedure *procedure, const Context *context)
{
	Nest nest = {.procedure = procedure, .context = context};
	normalize_loops(procedure, context);
	nest.analyses = open_analyses(procedure, context);
	nest.flow = get_flow(nest.analyses);
	nest.heights = NEW_ARRAY(context->scratch, int, nest.flow->loops.count);
	for (int l = 0; l < nest.flow->loops.count; l++) {
		const Loop *parent = nest.flow->loops.items[l]->parent;
		int above = nest.heights[l] + 1;
		if (parent)
			nest.heights[parent->index] = (int)larger(nest.heights[parent->index], above);
		nest.levels = (int)larger(nest.levels, smaller(above, MAX_HEIGHT));
	}
	nest.mark = arena_mark(context->scratch);
	return nest;
}

void refresh_nest(Nest *nest)
{
	if (report_change(nest->analyses, nest->has_changed ? CHANGED_FLOW : CHANGED_NOTHING))
		*nest = analyse_nest(nest->procedure, nest->context);
}

LoopSummaries summarize_loops(Nest *nest, int height)
{
	if (nest->summaries[height])
		return *nest->summaries[height];
	Arena *scratch = nest->context->scratch;
	LoopSummaries *summaries = nest->summaries[height] = NEW(scratch, LoopSummaries);
	int64_t headroom = level_headroom(nest->procedure, scratch);
	FOR_EACH (const Loop *, loop, nest->flow->loops) {
		if (nest->heights[loop->index] != height)
			continue;
		LoopSummary *summary = summarize_loop(nest->procedure, nest->context, loop, headroom);
		if (summary)
			PUSH(scratch, *summaries, summary);
	}
	return *summaries;
}

bool rewrite_loops(Nest *nest, int height, LoopRewrite *rewrite_loop)
{
	LoopSummaries summaries = summarize_loops(nest, height);
	bool has_changed = false;
	FOR_EACH (LoopSummary *, summary, summaries)
		has_changed |= rewrite_loop(summary);
	if (!report_change(nest->analyses, has_changed ? CHANGED_STATEMENTS : CHANGED_NOTHING))
		return false;
	arena_release(nest->context->scratch, nest->mark);
	memset(nest->summaries, 0, sizeof nest->summaries);
	remove_dead_assignments(nest->procedure, nest->context);
	nest->has_changed = true;
	return true;
}
