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
	place_before(body->arena, layout, block, next_in_layout(body->loop, NONE));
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
