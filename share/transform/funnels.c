/* A phi has an operand for each way into its block, so an interpreter's loop, with a thousand cases that assign a few
 * of many variables each, has SSA of quadratic size. Such a wide join therefore becomes a tree of empty blocks, here
 * called funnels. A variable then has phis only on the paths from its assignments to the root. */
#include "share/transform/funnels.h"

#include "share/pass/analyses.h"

/* A join is left alone unless it has more than WIDEST_JOIN ways in, and its phis could have MOST_OPERANDS. */
enum { FUNNEL_WAYS = 16, WIDEST_JOIN = 64, MOST_OPERANDS = 1 << 14 };

static bool has_many_operands(const Procedure *procedure, int ways)
{
	return (int64_t)ways * procedure->variables.count > MOST_OPERANDS;
}

bool is_funnel(const Procedure *procedure, const Block *block)
{
	return block->first->kind == ST_JUMP && block->predecessors.count >= FUNNEL_WAYS / 2 &&
	       has_many_operands(procedure, procedure->blocks.count);
}

/* The funnels that are made join the queue, and so get funnels of their own. */
static void funnel_ways(Procedure *procedure, Arena *scratch, Block *join, Blocks ways)
{
	for (int next = 0; ways.count - next > FUNNEL_WAYS; next += FUNNEL_WAYS) {
		Block *funnel = new_block(procedure);
		end_with_jump(procedure, funnel, join);
		for (int i = 0; i < FUNNEL_WAYS; i++)
			redirect_edges(ways.items[next + i], join, funnel);
		PUSH(scratch, ways, funnel);
	}
}

static bool is_wide(const Procedure *procedure, const Block *block)
{
	return block->predecessors.count > WIDEST_JOIN && has_many_operands(procedure, block->predecessors.count);
}

bool add_funnels(Procedure *procedure, const Context *context)
{
	int count = procedure->blocks.count;
	if (count <= WIDEST_JOIN || !has_many_operands(procedure, count) || count_edges(procedure) > LAST_LABEL / 2)
		return false;
	Analyses *analyses = open_analyses(procedure, context);
	const Flow *flow = get_flow(analyses);
	bool has_changed = false;
	FOR_EACH (Block *, join, flow->order) {
		if (!is_wide(procedure, join) || !rewrite(context, procedure, join->first, "wide join funnelled", NULL))
			continue;
		/* The ways into a loop are kept apart from those round it. */
		Blocks ways[2] = {0};
		FOR_EACH (Block *, predecessor, join->predecessors)
			PUSH(context->scratch, ways[is_back_edge(predecessor, join)], predecessor);
		funnel_ways(procedure, context->scratch, join, ways[0]);
		funnel_ways(procedure, context->scratch, join, ways[1]);
		has_changed = true;
	}
	return report_change(analyses, has_changed ? CHANGED_FLOW : CHANGED_NOTHING);
}

bool remove_funnels(Procedure *procedure, const Context *context)
{
	if (!has_many_operands(procedure, procedure->blocks.count))
		return false;
	Analyses *analyses = open_analyses(procedure, context);
	const Flow *flow = get_flow(analyses);
	bool has_changed = false;
	/* From the root down, so that each funnel leads straight to the join when its turn comes. */
	for (int b = flow->order.count - 1; b >= 0; b--) {
		Block *funnel = flow->order.items[b];
		if (!is_funnel(procedure, funnel) || funnel->successors.items[0] == funnel ||
		    !rewrite(context, procedure, funnel->first, "funnel removed", NULL))
			continue;
		FOR_EACH (Block *, predecessor, funnel->predecessors)
			redirect_edges(predecessor, funnel, funnel->successors.items[0]);
		has_changed = true;
	}
	return report_change(analyses, has_changed ? CHANGED_FLOW : CHANGED_NOTHING);
}
