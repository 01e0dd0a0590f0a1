/* The analysis of a procedure's shape, step by step. Each step takes time in proportion to the edges, or nearly. */
#include "share/flow/flow_steps.h"

Flow *analyse_flow(Procedure *procedure, Arena *scratch)
{
	number_blocks(procedure);
	find_predecessors(procedure, scratch);

	Flow *flow = NEW(scratch, Flow);
	flow->order = find_dominators(procedure, scratch);
	find_loops(flow, scratch);
	flow->preorder = list_in_preorder(flow->order, scratch);
	estimate_frequencies(procedure, flow, scratch);
	return flow;
}

void find_predecessors(Procedure *procedure, Arena *scratch)
{
	Blocks blocks = procedure->blocks;
	procedure->times_analysed++;
	FOR_EACH (Block *, block, blocks)
		block->predecessors = (Blocks){0};
	FOR_EACH (Block *, block, blocks)
		FOR_EACH (Block *, successor, block->successors)
			successor->predecessors.capacity++;

	Block **room = NEW_ARRAY(scratch, Block *, count_edges(procedure));
	FOR_EACH (Block *, block, blocks) {
		block->predecessors.items = room;
		room += block->predecessors.capacity;
	}
	FOR_EACH (Block *, block, blocks)
		FOR_EACH (Block *, successor, block->successors)
			if (!successor->predecessors.count || LAST(successor->predecessors) != block)
				successor->predecessors.items[successor->predecessors.count++] = block;
}

int count_edges(const Procedure *procedure)
{
	int count = 0;
	FOR_EACH (Block *, block, procedure->blocks)
		count += block->successors.count;
	return count;
}

bool has_edge(const Block *from, const Block *to)
{
	FOR_EACH (Block *, successor, from->successors)
		if (successor == to)
			return true;
	return false;
}

Block *successor_for(const Block *block, int64_t value)
{
	if (block->last->kind == ST_BRANCH)
		return block->successors.items[value == 0];
	int low = 0;
	int high = block->successors.count - 1;
	while (low < high) {
		int middle = low + (high - low) / 2;
		if (block->cases[middle] == value)
			return block->successors.items[middle + 1];
		if (block->cases[middle] < value)
			low = middle + 1;
		else
			high = middle;
	}
	return block->successors.items[0];
}

bool has_backward_edge(const Procedure *procedure)
{
	FOR_EACH (const Block *, block, procedure->blocks)
		FOR_EACH (const Block *, successor, block->successors)
			if (successor->index <= block->index)
				return true;
	return false;
}

Block *branch_out_of(const Loop *loop, const Block *block)
{
	if (block->last->kind != ST_BRANCH || block->loop != loop)
		return NULL;
	Block *const *ways = block->successors.items;
	bool stays_if_true = loop_contains(loop, ways[0]);
	return stays_if_true == loop_contains(loop, ways[1]) ? NULL : ways[stays_if_true];
}
