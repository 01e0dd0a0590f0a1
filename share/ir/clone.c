/* The blocks are copied first, with their old edges; a map from block to copy then turns the inner edges round. */
#include "share/ir/clone.h"

#include "share/base/map.h"

Block **clone_blocks(Procedure *procedure, Block *const *blocks, int count, Arena *scratch)
{
	Block **copies = NEW_ARRAY(scratch, Block *, count);
	Map places = {0}; /* from a block's index to its place in `blocks` */
	map_reserve(scratch, &places, count);
	for (int b = 0; b < count; b++) {
		copies[b] = copy_block(procedure, blocks[b]);
		map_put(scratch, &places, (uint64_t)blocks[b]->index, b);
	}
	for (int b = 0; b < count; b++)
		for (int s = 0; s < copies[b]->successors.count; s++) {
			Block **target = &copies[b]->successors.items[s];
			int place = map_get(&places, (uint64_t)(*target)->index);
			if (place != NONE)
				*target = copies[place];
		}
	return copies;
}

void clone_body(Procedure *copy, const Procedure *original, Arena *scratch)
{
	Arena *arena = &original->program->arena;
	copy->source_file = original->source_file;
	copy->form = BODY_STATEMENTS;
	copy->declared_parameters = original->declared_parameters;
	copy->frame_size = original->frame_size;
	copy->input_depths = original->input_depths;
	copy->runs = original->runs;
	copy->repetition = original->repetition;
	copy->is_allocated = original->is_allocated;
	for (int v = 0; v < original->variables.count; v++)
		PUSH(arena, copy->variables, original->variables.items[v]);
	for (int r = 0; r < original->regions.count; r++) {
		const Region *region = &original->regions.items[r];
		add_region(copy, region->low, region->high);
		for (int v = 0; v < region->vacant.count; v++)
			PUSH(arena, copy->regions.items[r].vacant, region->vacant.items[v]);
	}
	clone_blocks(copy, original->blocks.items, original->blocks.count, scratch);
}
