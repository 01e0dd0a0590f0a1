/* What lies between two statements is taken to be all between them in the order of the flow, and each loop that only
 * the second is in. */
#include "share/cost/recursive_calls.h"

enum { MOST_BLOCKS_SEARCHED = 128 };

/* From `first` up to but without `end`, which may be NULL. */
static bool recurs_among(const Effects *effects, const Procedure *procedure, const Statement *first,
                         const Statement *end)
{
	for (const Statement *statement = first; statement && statement != end; statement = statement->next)
		if (statement->kind == ST_CALL && call_may_reenter(&effects->call_graph, procedure, statement))
			return true;
	return false;
}

bool has_recursion_in(const Effects *effects, const Procedure *procedure, const Loop *loop)
{
	for (int i = 0; procedure->input_depths.level && i < loop->blocks.count; i++)
		if (recurs_among(effects, procedure, loop->blocks.items[i]->first, NULL))
			return true;
	return false;
}

bool spans_recursion(const Effects *effects, const Procedure *procedure, const Flow *flow, const Statement *from,
                     const Statement *to)
{
	if (!procedure->input_depths.level)
		return false;
	if (to->block->order - from->block->order > MOST_BLOCKS_SEARCHED)
		return true;
	for (const Loop *loop = to->block->loop; loop && !loop_contains(loop, from->block); loop = loop->parent)
		if (has_recursion_in(effects, procedure, loop))
			return true;
	for (int order = from->block->order; order <= to->block->order; order++) {
		const Block *block = flow->order.items[order];
		if (recurs_among(effects, procedure, block == from->block ? from : block->first, to))
			return true;
	}
	return false;
}
