/* The dominator tree. Its nodes are numbered so that each subtree is a range, from the root's dominator_entry to its
 * dominator_exit: whether one block dominates another is then two comparisons. */
#include "share/flow/flow_steps.h"
#include "share/flow/graph.h"

/* The search takes the later side of a branch first, so that reverse postorder stays close to the layout. */
static Graph forward_graph(const Procedure *procedure, Arena *scratch)
{
	Graph graph = new_graph(scratch, procedure->blocks.count, count_edges(procedure));
	for (int i = 0; i < procedure->blocks.count; i++) {
		Blocks successors = procedure->blocks.items[i]->successors;
		bool is_swapped = successors.count == 2 && successors.items[0]->index > successors.items[1]->index;
		for (int j = 0; j < successors.count; j++)
			add_arc(&graph, i, successors.items[is_swapped ? 1 - j : j]->index);
	}
	return graph;
}

static void number_tree(Blocks order, Arena *scratch)
{
	int *sizes = NEW_ARRAY(scratch, int, order.count);
	for (int i = order.count - 1; i >= 0; i--) {
		sizes[i]++;
		if (order.items[i]->dominator)
			sizes[order.items[i]->dominator->order] += sizes[i];
	}
	/* A block's exit is the last number handed out below it so far. */
	for (int i = 0; i < order.count; i++) {
		Block *block = order.items[i];
		block->dominator_entry = block->dominator ? block->dominator->dominator_exit + 1 : 0;
		block->dominator_exit = block->dominator_entry;
		if (block->dominator)
			block->dominator->dominator_exit += sizes[i];
	}
}

static void leave_out_unreached(const Procedure *procedure, const Search *search)
{
	FOR_EACH (Block *, block, procedure->blocks) {
		int kept = 0;
		FOR_EACH (Block *, predecessor, block->predecessors)
			if (search->number[predecessor->index] != NONE)
				block->predecessors.items[kept++] = predecessor;
		block->predecessors.count = kept;
		block->dominator = NULL;
		block->loop = NULL;
		block->frequency = 1;
	}
}

Blocks find_dominators(Procedure *procedure, Arena *scratch)
{
	int count = procedure->blocks.count;
	Blocks order = {NEW_ARRAY(scratch, Block *, count), count, count};

	ArenaMark mark = arena_mark(scratch);
	Graph graph = forward_graph(procedure, scratch);
	Search search = search_depth_first(&graph, 0, scratch);
	if (search.count < count)
		leave_out_unreached(procedure, &search);
	order.count = search.count;
	const int *dominators = nearest_dominators(&graph, &search, scratch);
	for (int i = 0; i < order.count; i++) {
		int index = search.postorder[order.count - 1 - i];
		Block *block = order.items[i] = procedure->blocks.items[index];
		block->order = i;
		block->dominator = dominators[index] == NONE ? NULL : procedure->blocks.items[dominators[index]];
	}
	number_tree(order, scratch);
	arena_release(scratch, mark);
	return order;
}

Block **list_in_preorder(Blocks order, Arena *scratch)
{
	Block **preorder = NEW_ARRAY(scratch, Block *, order.count);
	for (int i = 0; i < order.count; i++)
		preorder[order.items[i]->dominator_entry] = order.items[i];
	return preorder;
}
