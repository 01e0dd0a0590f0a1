/* Normal loops have a place for everything: a preheader for what moves out, one latch for what ends an iteration,
 * and exits of their own for what must follow. Each such place is an empty block, laid out just before its target,
 * which simplify_cfg takes away again if it stays empty. */
#include "share/transform/normal_loops.h"
#include "share/base/map.h"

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

static void lay_out_landings(Procedure *procedure, int first_landing, Arena *scratch)
{
	Blocks blocks = procedure->blocks;
	Block **old = arena_copy(scratch, blocks.items, (size_t)blocks.count * sizeof *blocks.items);
	int *first = new_indexes(scratch, first_landing);
	int *next = NEW_ARRAY(scratch, int, blocks.count);
	for (int i = blocks.count - 1; i >= first_landing; i--) {
		int target = old[i]->successors.items[0]->index;
		next[i] = first[target];
		first[target] = i;
	}
	int count = 0;
	for (int i = 0; i < first_landing; i++) {
		for (int landing = first[i]; landing != NONE; landing = next[landing])
			blocks.items[count++] = old[landing];
		blocks.items[count++] = old[i];
	}
	number_blocks(procedure);
}

static bool add_landings(Procedure *procedure, Grouping *group_of, Arena *scratch)
{
	int count = procedure->blocks.count;
	const bool *is_mixed = find_mixed_joins(procedure, scratch);
	Map landings = {0};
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
				end_with_jump(procedure, new_block(procedure), target);
			}
			block->successors.items[j] = procedure->blocks.items[map_get(&landings, key)];
		}
	}
	if (procedure->blocks.count == count)
		return false;
	lay_out_landings(procedure, count, scratch);
	return true;
}

Flow *normalize_loops(Procedure *procedure, Arena *scratch)
{
	Grouping *const steps[] = {group_header_edge, group_exit_edge};
	ArenaMark mark = arena_mark(scratch);
	Flow *flow = analyse_flow(procedure, scratch);
	for (int i = 0; i < LENGTH(steps) && flow->loops.count > 0; i++)
		if (add_landings(procedure, steps[i], scratch)) {
			arena_release(scratch, mark);
			flow = analyse_flow(procedure, scratch);
		}
	return flow;
}
