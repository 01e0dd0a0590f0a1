#include "sr/clone_loop.h"

bool can_copy(const LoopSummary *body)
{
	for (int s = 0; s < body->statements.count; s++)
		if (body->statements.items[s]->kind == ST_OPAQUE)
			return false;
	return body->loop->block_count <= MAX_COPIED_BLOCKS && loop_bytes(body) <= MAX_COPIED_BYTES;
}

/* The loop's block that comes first in the layout after the given index, or NULL. */
static Block *next_in_layout(const Loop *loop, int index)
{
	Block *next = NULL;
	for (int b = 0; b < loop->block_count; b++)
		if (loop->blocks[b]->index > index && (!next || loop->blocks[b]->index < next->index))
			next = loop->blocks[b];
	return next;
}

static Block *place_before_loop(const LoopSummary *body, Layout *layout, Block *block)
{
	PUSH(body->arena, layout->placements, ((Edge){block, next_in_layout(body->loop, NONE)}));
	return block;
}

Block *new_block_before(const LoopSummary *body, Layout *layout)
{
	return place_before_loop(body, layout, new_block(body->procedure));
}

Block *copy_of(const LoopSummary *body, Block **copy, const Block *original)
{
	return copy[original->order - body->loop->header->order];
}

Block **copy_loop(const LoopSummary *body, Layout *layout)
{
	const Loop *loop = body->loop;
	Block **copy = NEW_ARRAY(body->arena, Block *, loop->block_count);
	for (const Block *block = next_in_layout(loop, NONE); block; block = next_in_layout(loop, block->index))
		copy[block->order - loop->header->order] =
		        place_before_loop(body, layout, copy_block(body->procedure, block));
	for (int b = 0; b < loop->block_count; b++)
		for (int s = 0; s < copy[b]->successors.count; s++) {
			Block **successor = &copy[b]->successors.items[s];
			if ((*successor)->loop == loop)
				*successor = copy_of(body, copy, *successor);
		}
	return copy;
}

void apply_layout(Procedure *procedure, const Layout *layout, Arena *scratch)
{
	int count = procedure->blocks.count;
	Block **old = arena_copy(scratch, procedure->blocks.items, (size_t)count * sizeof *old);
	int *first_before = new_indexes(scratch, count), *next = new_indexes(scratch, count);
	bool *is_placed = NEW_ARRAY(scratch, bool, count);
	for (int p = layout->placements.count - 1; p >= 0; p--) {
		Edge placement = layout->placements.items[p];
		next[placement.from->index] = first_before[placement.to->index];
		first_before[placement.to->index] = placement.from->index;
		is_placed[placement.from->index] = true;
	}
	int filled = 0;
	for (int b = 0; b < count; b++) {
		for (int placed = first_before[b]; placed != NONE; placed = next[placed])
			procedure->blocks.items[filled++] = old[placed];
		if (!is_placed[b])
			procedure->blocks.items[filled++] = old[b];
	}
	number_blocks(procedure);
}
