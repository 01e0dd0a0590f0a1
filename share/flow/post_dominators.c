/* Post-dominators are the dominators of the reversed graph, rooted in one end that all returns and stops lead to.
 * The last block of a cycle with no way out counts as an end too, so that no one relies on getting past it. */
#include "share/flow/flow.h"
#include "share/flow/graph.h"

static Graph reversed_graph(const Procedure *procedure, Arena *scratch)
{
	int end = procedure->blocks.count;
	Graph graph = new_graph(scratch, end + 1, count_edges(procedure) + end);
	for (int i = 0; i < end; i++) {
		Blocks successors = procedure->blocks.items[i]->successors;
		if (successors.count == 0)
			add_arc(&graph, end, i);
		FOR_EACH (Block *, successor, successors)
			add_arc(&graph, successor->index, i);
	}
	return graph;
}

static bool closes_cycle(const Block *block)
{
	FOR_EACH (Block *, successor, block->successors)
		if (successor->order <= block->order)
			return true;
	return false;
}

Block **find_post_dominators(const Procedure *procedure, const Flow *flow, Arena *scratch)
{
	int end = procedure->blocks.count;
	Block **nearest = NEW_ARRAY(scratch, Block *, end);

	ArenaMark mark = arena_mark(scratch);
	Graph graph = reversed_graph(procedure, scratch);
	Search search = search_depth_first(&graph, end, scratch);
	if (search.count <= end) {
		FOR_EACH (const Block *, block, flow->order) {
			if (search.number[block->index] == NONE && closes_cycle(block))
				add_arc(&graph, end, block->index);
		}
		search = search_depth_first(&graph, end, scratch);
	}
	const int *dominators = nearest_dominators(&graph, &search, scratch);
	for (int i = 0; i < end; i++)
		nearest[i] =
		        dominators[i] == NONE || dominators[i] == end ? NULL : procedure->blocks.items[dominators[i]];
	arena_release(scratch, mark);
	return nearest;
}
