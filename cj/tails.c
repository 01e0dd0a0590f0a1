/* Tail merging. Blocks are sorted into groups by how they end, and each group is followed upwards for as long as its
 * members agree. If that much is worth it, one member keeps the tail and the others jump to it. Then the group falls
 * into smaller ones by the next statement up. Shared returns and identical blocks are cases of this. */
#include "cj/cj.h"
#include "cj/temporaries.h"
#include "share/base/integer.h"
#include "share/base/map.h"
#include "share/base/ranking.h"
#include "share/cost/cost.h"

/* For time, a jump that is added this seldom does not matter. */
enum { NEGLIGIBLE_FREQUENCY = FREQUENCY_UNIT / 16 };

typedef struct Member {
	Block *block;
	Statement *top; /* from here down it agrees with its group */
} Member;

typedef struct Group {
	Member *members;
	int count;
	int ways_in; /* all those of the block that the members jump to */
} Group;

typedef struct Merger {
	Procedure *procedure;
	const Context *context;
	Temporaries temporaries;
	VECTOR(Group) pending;
	Blocks follower; /* by block index: the next in the layout, or NULL */
} Merger;

/* If this block shared a tail with a latch of that loop, the other ways in would enter the loop from the side. */
static bool is_one_of_several_entries(const Block *block)
{
	FOR_EACH (const Block *, target, block->successors)
		if (is_loop_header(target) && !is_back_edge(block, target) &&
		    target->predecessors.count > target->loop->latches.count + 1)
			return true;
	return false;
}

static bool tops_agree(const Merger *merger, const Statement *a, const Statement *b)
{
	if (!statements_correspond(&merger->temporaries, a, b))
		return false;
	for (int i = 0; is_terminator(a) && i < a->block->successors.count; i++)
		if (a->block->successors.items[i] != b->block->successors.items[i])
			return false;
	return !is_terminator(a) || is_one_of_several_entries(a->block) == is_one_of_several_entries(b->block);
}

static uint64_t key_of(const Merger *merger, const Statement *top)
{
	uint64_t key = hash_statement(&merger->temporaries, top);
	for (int i = 0; is_terminator(top) && i < top->block->successors.count; i++)
		key = mix_hash(key, (uint64_t)top->block->successors.items[i]->index);
	return key + (is_terminator(top) && is_one_of_several_entries(top->block));
}

static void sort_by_tops(const Merger *merger, Group group)
{
	Arena *scratch = merger->context->scratch;
	ArenaMark mark = arena_mark(scratch);
	const Member *unsorted = arena_copy(scratch, group.members, (size_t)group.count * sizeof *group.members);
	Ranking ranking = {0};
	for (int i = 0; i < group.count; i++)
		add_ranked(scratch, &ranking, i, as_signed(key_of(merger, unsorted[i].top), sizeof(uint64_t)));
	sort_ranking(&ranking);
	for (int i = 0; i < group.count; i++)
		group.members[i] = unsorted[ranking.items[i].index];
	arena_release(scratch, mark);
}

/* The members' tops have not been compared yet. */
static void form_groups(Merger *merger, Group all)
{
	if (all.count < 2)
		return;
	sort_by_tops(merger, all);
	for (int start = 0, end; start < all.count; start = end) {
		const Member *first = &all.members[start];
		end = start + 1;
		while (end < all.count && tops_agree(merger, first->top, all.members[end].top))
			end++;
		Group group = {all.members + start, end - start, all.ways_in};
		if (first->top->kind == ST_JUMP)
			group.ways_in = first->block->successors.items[0]->predecessors.count;
		if (group.count > 1)
			PUSH(merger->context->scratch, merger->pending, group);
	}
}

/* Takes in the next statement up, if all the members agree on it. */
static bool climb(const Merger *merger, Group group)
{
	const Statement *model = group.members[0].top->previous;
	for (int i = 1; i < group.count; i++) {
		const Statement *above = group.members[i].top->previous;
		if (!model || !above || !tops_agree(merger, model, above))
			return false;
	}
	for (int i = 0; i < group.count; i++)
		group.members[i].top = group.members[i].top->previous;
	return true;
}

static bool falls_through(const Merger *merger, const Block *block)
{
	return has_edge(block, merger->follower.items[block->index]);
}

/* For time the busiest keeps its tail; otherwise the last, or one that needs no jump of its own. */
static const Member *choose_keeper(const Merger *merger, Group group)
{
	const Member *keeper = &group.members[0];
	for (int i = 1; i < group.count; i++) {
		const Block *block = group.members[i].block;
		int advantage = falls_through(merger, block) - falls_through(merger, keeper->block);
		if (advantage > 0 || (advantage == 0 && block_weight(merger->procedure, block) >=
		                                                block_weight(merger->procedure, keeper->block)))
			keeper = &group.members[i];
	}
	return keeper;
}

/* Whether the jumps that the others would gain cost no time worth counting. */
static bool keeps_pace(const Merger *merger, Group group, const Block *keeper)
{
	int64_t diverted = -keeper->frequency;
	for (int i = 0; i < group.count; i++)
		diverted += group.members[i].block->frequency;
	if (merger->context->machine->goal == GOAL_SIZE || diverted <= NEGLIGIBLE_FREQUENCY)
		return true;
	return keeper->last->kind == ST_JUMP &&
	       (group.count == group.ways_in || (falls_through(merger, keeper) && !keeper->loop));
}

/* Where the tail that saves most begins, or NULL. A value that was handed over on the stack needs a variable if the
 * tail begins with its reader. */
static Statement *best_start(const Merger *merger, Group group, const Member *keeper)
{
	const Machine *machine = merger->context->machine;
	int64_t handing_over =
	        (int64_t)group.count * size_cost(machine, COST_FRAME_WRITE) + size_cost(machine, COST_FRAME_READ);
	int64_t bytes = -size_cost(machine, COST_JUMP);
	int64_t best_gain = 0;
	Statement *best = NULL;
	for (Statement *start = keeper->block->last; start != keeper->top->previous; start = start->previous) {
		bytes += statement_bytes(merger->procedure, start);
		bool cuts_hand_over = takes_over_value(&merger->temporaries, start);
		int64_t gain = (group.count - 1) * bytes - (cuts_hand_over ? handing_over : 0);
		if (gain > best_gain && !(cuts_hand_over && machine->goal == GOAL_TIME)) {
			best_gain = gain;
			best = start;
		}
	}
	return best;
}

static void give_up_tail(Merger *merger, Member *member, Block *tail)
{
	Block *block = member->block;
	bool loses_top = false;
	FOR_EACH_STATEMENT_BACKWARDS (model, tail) {
		adopt_names(&merger->temporaries, block->last, model);
		loses_top |= block->last == member->top;
		remove_statement(block->last);
	}
	end_with_jump(merger->procedure, block, tail);
	if (loses_top)
		member->top = block->last;
}

static void share_tail(Merger *merger, Group *group, Block *keeper, Statement *start)
{
	Block *tail = split_block(merger->procedure, start);
	PUSH(merger->context->scratch, merger->follower, merger->follower.items[keeper->index]);
	merger->follower.items[keeper->index] = tail;
	for (int i = 0; i < group->count; i++) {
		Member *member = &group->members[i];
		if (member->block != keeper)
			give_up_tail(merger, member, tail);
		else if (member->top == start)
			member->top = keeper->last;
	}
	group->ways_in = group->count;
}

static void merge_group(Merger *merger, Group group)
{
	while (climb(merger, group))
		continue;
	const Member *keeper = choose_keeper(merger, group);
	Statement *start = best_start(merger, group, keeper);
	if (start && !keeps_pace(merger, group, keeper->block))
		decline(merger->context, merger->procedure, start, "tails not merged", "a busy path would gain a jump");
	else if (start && rewrite(merger->context, merger->procedure, start, "tails merged", "%d blocks", group.count))
		share_tail(merger, &group, keeper->block, start);

	Group rest = {group.members, 0, group.ways_in};
	for (int i = 0; i < group.count; i++)
		if (group.members[i].top->previous)
			rest.members[rest.count++] = (Member){group.members[i].block, group.members[i].top->previous};
	form_groups(merger, rest);
}

/* A glance that spares most procedures the analyses: two blocks go the same way after statements of one outline. */
static bool may_have_common_tails(const Procedure *procedure, Arena *scratch)
{
	Map outlines = {0};
	FOR_EACH (const Block *, block, procedure->blocks) {
		const Statement *last = block->last->previous ? block->last->previous : block->last;
		uint64_t outline = pair_key(block->successors.count ? LAST(block->successors)->index : NONE,
		                            (int)block->last->kind);
		for (int j = 0; j < last->operand_count; j++)
			outline =
			        mix_hash(outline, pair_key((int)last->operands[j]->op, count_nodes(last->operands[j])));
		if (map_get(&outlines, outline) != NONE)
			return true;
		map_put(scratch, &outlines, outline, block->index);
	}
	return false;
}

bool merge_common_tails(Procedure *procedure, const Context *context)
{
	Arena *scratch = context->scratch;
	if (context->machine->goal == GOAL_TIME && !may_have_common_tails(procedure, scratch))
		return false;
	Analyses *analyses = open_analyses(procedure, context);
	get_flow(analyses);
	Merger merger = {
	        .procedure = procedure, .context = context, .temporaries = find_temporaries(procedure, scratch)};

	int count = procedure->blocks.count;
	Group all = {NEW_ARRAY(scratch, Member, count), 0, 0};
	for (int i = 0; i < count; i++) {
		Block *block = procedure->blocks.items[i];
		PUSH(scratch, merger.follower, i + 1 < count ? procedure->blocks.items[i + 1] : NULL);
		if (block->last->kind != ST_SWITCH)
			all.members[all.count++] = (Member){block, block->last};
	}
	form_groups(&merger, all);
	while (merger.pending.count > 0)
		merge_group(&merger, POP(merger.pending));

	for (int i = 1; i < procedure->blocks.count; i++)
		procedure->blocks.items[i] = merger.follower.items[procedure->blocks.items[i - 1]->index];
	number_blocks(procedure);
	return report_change(analyses, procedure->blocks.count > count ? CHANGED_FLOW : CHANGED_NOTHING);
}
