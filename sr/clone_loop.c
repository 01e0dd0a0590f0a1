#include "sr/clone_loop.h"

#include "share/ir/clone.h"

/* No larger loop is copied. */
enum { MAX_COPIED_BLOCKS = 48, MAX_COPIED_BYTES = 640 };

bool can_copy(const LoopSummary *summary)
{
	FOR_EACH (const Statement *, statement, summary->statements)
		if (statement->kind == ST_OPAQUE)
			return false;
	return summary->loop->blocks.count <= MAX_COPIED_BLOCKS && summary->bytes <= MAX_COPIED_BYTES;
}

/* The loop's block that comes first in the layout after the given index, or NULL. */
static Block *next_in_layout(const Loop *loop, int index)
{
	Block *next = NULL;
	FOR_EACH (Block *, block, loop->blocks)
		if (block->index > index && (!next || block->index < next->index))
			next = block;
	return next;
}

static Block *place_before_loop(const LoopSummary *summary, Layout *layout, Block *block)
{
	place_before(summary->arena, layout, block, next_in_layout(summary->loop, NONE));
	return block;
}

Block *new_block_before(const LoopSummary *summary, Layout *layout)
{
	return place_before_loop(summary, layout, new_block(summary->procedure));
}

Block *copy_of(const LoopSummary *summary, Block **copy, const Block *original)
{
	return copy[original->order - summary->loop->header->order];
}

Block **copy_loop(const LoopSummary *summary, Layout *layout)
{
	const Loop *loop = summary->loop;
	Block **copy = clone_blocks(summary->procedure, loop->blocks.items, loop->blocks.count, summary->arena);
	for (const Block *block = next_in_layout(loop, NONE); block; block = next_in_layout(loop, block->index))
		place_before_loop(summary, layout, copy_of(summary, copy, block));
	return copy;
}
