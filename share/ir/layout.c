/* Each anchor gets two chains of blocks, before it and after it, and one pass over the old layout unrolls them. */
#include "share/ir/layout.h"

void place_before(Arena *scratch, Layout *layout, Block *block, const Block *anchor)
{
	PUSH(scratch, *layout, ((Placement){block, anchor, false}));
}

void apply_layout(Procedure *procedure, const Layout *layout, Arena *scratch)
{
	ArenaMark mark = arena_mark(scratch);
	int count = procedure->blocks.count;
	Block **old = arena_copy(scratch, procedure->blocks.items, (size_t)count * sizeof *old);
	/* By block index: the chains of the blocks that are to stand before it and after it. */
	int *before = new_indexes(scratch, count), *after = new_indexes(scratch, count);
	int *next = NEW_ARRAY(scratch, int, count);
	bool *is_placed = NEW_ARRAY(scratch, bool, count);
	for (int p = layout->count - 1; p >= 0; p--) {
		Placement placement = layout->items[p];
		int *chain = &(placement.is_after ? after : before)[placement.anchor->index];
		next[placement.block->index] = *chain;
		*chain = placement.block->index;
		is_placed[placement.block->index] = true;
	}

	Block **place = procedure->blocks.items;
	for (int b = 0; b < count; b++) {
		for (int placed = before[b]; placed != NONE; placed = next[placed])
			*place++ = old[placed];
		if (!is_placed[b])
			*place++ = old[b];
		for (int placed = after[b]; placed != NONE; placed = next[placed])
			*place++ = old[placed];
	}
	number_blocks(procedure);
	arena_release(scratch, mark);
}

void move_last_blocks_after(Procedure *procedure, int first, const Block *anchor, Arena *scratch)
{
	Layout layout = {0};
	for (int b = first; b < procedure->blocks.count; b++)
		PUSH(scratch, layout, ((Placement){procedure->blocks.items[b], anchor, true}));
	apply_layout(procedure, &layout, scratch);
}
