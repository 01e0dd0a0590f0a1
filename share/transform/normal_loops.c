/* Normal loops have a place for everything: a preheader for what moves out, one latch for what ends an iteration,
 * and exits of their own for what must follow. Each such place is an empty block, laid out just before its target,
 * which simplify_cfg takes away again if it stays empty. */
#include "share/transform/normal_loops.h"

#include "share/base/map.h"
#include "share/ir/layout.h"

/* Edges to one block that have the same group share a landing. */
enum { GROUP_ENTRIES, GROUP_LATCHES };

/* The group of an edge that needs a landing, or NONE. */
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
	for (int i = 0; i < procedure->blocks.count; i++) {
		Blocks predecessors = procedure->blocks.items[i]->predecessors;
		for (int j = 1; j < predecessors.count; j++)
			is_mixed[i] |= predecessors.items[j]->loop != predecessors.items[0]->loop;
	}
	return is_mixed;
}

static bool add_landings(Procedure *procedure, Grouping *group_of, Arena *scratch)
{
	int count = procedure->blocks.count;
	const bool *is_mixed = find_mixed_joins(procedure, scratch);
	Map landings = {0};
	Layout layout = {0};
	for (int i = 0; i < count; i++) {
		Block *block = procedure->blocks.items[i];
		for (int j = 0; j < block->successors.count; j++) {
			Block *target = block->successors.items[j];
			int group = group_of(block, target, is_mixed);
			if (group == NONE)
				continue;
			uint64_t key = pair_key(target->index, group);
			if (map_get(&landings, key) == NONE) {
				map_put(scratch, &landings, key, procedure->blocks.count);
				Block *landing = new_block(procedure);
				end_with_jump(procedure, landing, target);
				place_before(scratch, &layout, landing, target);
			}
			block->successors.items[j] = procedure->blocks.items[map_get(&landings, key)];
		}
	}
	apply_layout(procedure, &layout, scratch);
	return layout.count > 0;
}

const Flow *normalize_loops(Procedure *procedure, const Context *context)
{
	Grouping *const steps[] = {group_header_edge, group_exit_edge};
	Analyses *analyses = open_analyses(procedure, context);
	for (int i = 0; i < LENGTH(steps) && get_flow(analyses)->loops.count > 0; i++)
		if (add_landings(procedure, steps[i], context->scratch))
			report_change(analyses, CHANGED_FLOW);
	return get_flow(analyses);
}
