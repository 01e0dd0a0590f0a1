/* Normal loops have a place for everything: a preheader for what moves out, one latch for what ends an iteration,
 * and exits of their own for what must follow. Each such place is an empty block, laid out just before its target,
 * which simplify_cfg takes away again if it stays empty. */
#include "share/transform/control_flow.h"

#include "share/base/map.h"
#include "share/ir/layout.h"

/* Edges to one block that have the same group share an empty block. */
enum { GROUP_ENTRIES, GROUP_LATCHES };

/* The group of an edge that needs an empty block, or NONE. */
typedef int Grouping(const Block *from, const Block *to, const bool *is_mixed);

static int group_header_edge(const Block *from, const Block *to, const bool *is_mixed)
{
	(void)is_mixed;
	if (!is_loop_header(to))
		return NONE;
	if (loop_contains(to->loop, from))
		return to->loop->latches.count > 1 ? GROUP_LATCHES : NONE;
	return to->loop->preheader ? NONE : GROUP_ENTRIES;
}

static int group_exit_edge(const Block *from, const Block *to, const bool *is_mixed)
{
	return from->loop && !loop_contains(from->loop, to) && is_mixed[to->index] ? from->loop->index : NONE;
}

/* By block index: whether its predecessors differ in their innermost loops. */
static const bool *find_mixed_joins(const Procedure *procedure, Arena *scratch)
{
	bool *is_mixed = NEW_ARRAY(scratch, bool, procedure->blocks.count);
	FOR_EACH (const Block *, block, procedure->blocks)
		FOR_EACH (const Block *, predecessor, block->predecessors)
			is_mixed[block->index] |= predecessor->loop != block->predecessors.items[0]->loop;
	return is_mixed;
}

/* It gets as much of the flow as the grouping of exits will ask about, so that the flow need not be analysed again. */
static Block *new_block_into(Procedure *procedure, const Block *from, Block *to)
{
	Block *block = new_block(procedure);
	end_with_jump(procedure, block, to);
	block->order = to->order;
	block->loop = is_loop_header(to) && !loop_contains(to->loop, from) ? to->loop->parent : to->loop;
	return block;
}

static bool split_edges(Procedure *procedure, Grouping *group_of, const bool *is_mixed, Arena *scratch)
{
	Map added = {0};
	Layout layout = {0};
	for (int i = 0, count = procedure->blocks.count; i < count; i++) {
		Block *block = procedure->blocks.items[i];
		for (int j = 0; j < block->successors.count; j++) {
			Block *target = block->successors.items[j];
			int group = group_of(block, target, is_mixed);
			if (group == NONE)
				continue;
			uint64_t key = pair_key(target->index, group);
			if (map_get(&added, key) == NONE) {
				map_put(scratch, &added, key, procedure->blocks.count);
				place_before(scratch, &layout, new_block_into(procedure, block, target), target);
			}
			block->successors.items[j] = procedure->blocks.items[map_get(&added, key)];
		}
	}
	if (layout.count)
		apply_layout(procedure, &layout, scratch);
	return layout.count > 0;
}

void normalize_loops(Procedure *procedure, const Context *context)
{
	Arena *scratch = context->scratch;
	Analyses *analyses = open_analyses(procedure, context);
	if (get_flow(analyses)->loops.count == 0)
		return;
	bool has_changed = split_edges(procedure, group_header_edge, NULL, scratch);
	if (has_changed)
		find_predecessors(procedure, scratch);
	has_changed |= split_edges(procedure, group_exit_edge, find_mixed_joins(procedure, scratch), scratch);
	report_change(analyses, has_changed ? CHANGED_FLOW : CHANGED_NOTHING);
}
