/* Carries the stack along the edges. Where edges join, each pending value gets a variable that all of them assign.
 * A value needs none if every edge has been seen and they all bring the same leaf; and one that lives in a region
 * stays there. */
#include "cf/lift/lifter.h"

Block *add_block(Lifter *lifter, Segment *segment)
{
	Block *block = new_block(lifter->procedure);
	PUSH(lifter->scratch, segment->blocks, block);
	return block;
}

static Block *first_block(Lifter *lifter, Segment *segment)
{
	return segment->blocks.count ? segment->blocks.items[0] : add_block(lifter, segment);
}

static State copy_state(Lifter *lifter, const State *state)
{
	State copy = *state;
	copy.stack.capacity = copy.stack.count;
	copy.stack.items = arena_copy(lifter->scratch, state->stack.items, (size_t)copy.stack.count * sizeof(Item));
	for (int i = 0; i < copy.stack.count; i++)
		copy.stack.items[i].tree = copy_tree(lifter->procedure, copy.stack.items[i].tree);
	return copy;
}

static void hand_over(Lifter *lifter, const Item *wanted)
{
	Procedure *procedure = lifter->procedure;
	const Node *place = wanted->tree;
	bool was_addressed = peek(lifter) && LAST(lifter->state.stack).home == HOME_ADDRESSED;
	Node *value = pop(lifter, place->size);
	if (value->op == OP_UNDEFINED || trees_alike(value, place))
		return;
	if (was_addressed)
		give_up(lifter, "paths disagree on where the stack pointer led");
	if (wanted->home == HOME_STACK)
		emit_statement_in_order(lifter, new_assignment(procedure, place->id, value));
	else
		emit_statement_in_order(lifter,
		                        new_store(procedure, copy_tree(procedure, place->kids[0]), value, place->size));
}

/* Makes the arrival's values those that the segment starts with, and completes the edge. */
static void complete_edge(Lifter *lifter, const Arrival *arrival, Segment *target)
{
	Block *block = lifter->block;
	State state = lifter->state;
	lifter->block = arrival->block;
	lifter->state = arrival->state;
	if (pending_bytes(&arrival->state) != pending_bytes(&target->entry))
		give_up(lifter, "paths that join differ in the depth of the stack");
	if (arrival->state.result_line != target->entry.result_line)
		give_up(lifter, "an lfr has no call before it");
	for (int i = target->entry.stack.count - 1; i >= 0 && !lifter->obstacle; i--)
		hand_over(lifter, &target->entry.stack.items[i]);
	if (arrival->block)
		end_with_jump(lifter->procedure, arrival->block, first_block(lifter, target));
	lifter->block = block;
	lifter->state = state;
}

/* No consumer is in sight for a value that is still without a size at the end of its block. */
static void guess_sizes(Lifter *lifter)
{
	for (int i = 0; i < lifter->state.stack.count; i++) {
		lifter->has_guessed |= lifter->state.stack.items[i].unsized != NULL;
		give_size(lifter, &lifter->state.stack.items[i], lifter->word);
	}
}

static void arrive(Lifter *lifter, Block *block, Segment *target)
{
	if (lifter->state.stack.count > CARRIED_LIMIT) {
		give_up(lifter, "too many values are pending at a branch");
		return;
	}
	guess_sizes(lifter);
	Arrival arrival = {block, copy_state(lifter, &lifter->state)};
	if (target->is_lifted) {
		complete_edge(lifter, &arrival, target);
		return;
	}
	if (!target->arrivals.count)
		PUSH(lifter->scratch, lifter->reached, (int)(target - lifter->segments.items));
	PUSH(lifter->scratch, target->arrivals, arrival);
}

void jump_to(Lifter *lifter, Segment *target)
{
	arrive(lifter, lifter->block, segment_for_depth(lifter, target));
	lifter->block = NULL;
}

Block *branch_to(Lifter *lifter, Segment *target)
{
	target = segment_for_depth(lifter, target);
	Block *edge = peek(lifter) && target->edge_count != 1 ? add_block(lifter, lifter->segment) : NULL;
	arrive(lifter, edge, target);
	return edge ? edge : first_block(lifter, target);
}

static bool is_common(const Item *a, const Item *b)
{
	return (is_leaf(a->tree) || a->home != HOME_STACK) && a->home == b->home && trees_alike(a->tree, b->tree);
}

/* The number of items, from the bottom, that every edge brings and none needs to evaluate. */
static int count_common_items(const Segment *segment)
{
	const Items *first = &segment->arrivals.items[0].state.stack;
	int common = first->count;
	for (int a = 1; a < segment->arrivals.count; a++) {
		const Items *other = &segment->arrivals.items[a].state.stack;
		int count = 0;
		while (count < common && count < other->count && is_common(&first->items[count], &other->items[count]))
			count++;
		common = count;
	}
	return common;
}

static State plan_entry(Lifter *lifter, const Segment *segment)
{
	bool has_all_edges = segment->arrivals.count == segment->edge_count;
	State entry = copy_state(lifter, &segment->arrivals.items[0].state);
	FOR_EACH (Arrival, arrival, segment->arrivals)
		if (!has_all_edges || arrival.state.line != entry.line)
			entry.line = NONE;
	int common = has_all_edges ? count_common_items(segment) : 0;
	entry.settled = (int)smaller(entry.settled, common);
	for (int i = common; i < entry.stack.count; i++) {
		Item *item = &entry.stack.items[i];
		if (item->home == HOME_STACK)
			item->tree = new_use(lifter->procedure, add_variable(lifter->procedure, item->tree->size));
	}
	return entry;
}

void enter_segment(Lifter *lifter, Segment *segment)
{
	segment->entry = plan_entry(lifter, segment);
	segment->is_lifted = true;
	for (int a = 0; a < segment->arrivals.count; a++)
		complete_edge(lifter, &segment->arrivals.items[a], segment);

	lifter->segment = segment;
	lifter->block = first_block(lifter, segment);
	lifter->state = copy_state(lifter, &segment->entry);
	lifter->accessed[0] = lifter->accessed[1] = NULL;
	if (segment->entry.line != NONE)
		lifter->source_line = segment->entry.line;
}
