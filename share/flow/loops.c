/* Natural loops, found from the inside out. A loop is what reaches its latches backwards without passing its header;
 * the walk steps over each inner loop at once, so that every edge is seen once however deep the nest. */
#include "share/base/integer.h"
#include "share/base/map.h"
#include "share/flow/flow_steps.h"

typedef struct Finder {
	Flow *flow;
	Arena *scratch;
	Loop **enclosing; /* by loop index: a loop found so far that contains it, as far out as is known */
	Blocks pending;
} Finder;

static Loop *outermost_so_far(Finder *finder, Loop *loop)
{
	Loop *outermost = loop;
	while (outermost->parent)
		outermost = finder->enclosing[outermost->index];
	while (loop != outermost) {
		Loop *next = finder->enclosing[loop->index];
		finder->enclosing[loop->index] = outermost;
		loop = next;
	}
	return outermost;
}

/* Takes a block into the loop, with the inner loop that it is in. Returns the block to go on from, if any. */
static const Block *take_in(Finder *finder, Loop *loop, Block *block)
{
	if (!block->loop) {
		block->loop = loop;
		loop->blocks.count++;
		return block;
	}
	Loop *inner = outermost_so_far(finder, block->loop);
	if (inner == loop)
		return NULL;
	inner->parent = finder->enclosing[inner->index] = loop;
	loop->blocks.count += inner->blocks.count;
	loop->is_innermost = false;
	return inner->header;
}

static void gather_loop(Finder *finder, Block *header, Blocks latches)
{
	Loop *loop = header->loop = NEW(finder->scratch, Loop);
	*loop = (Loop){.index = finder->flow->loops.count, .header = header, .blocks.count = 1, .latches = latches};
	loop->is_innermost = true;
	PUSH(finder->scratch, finder->flow->loops, loop);

	FOR_EACH (Block *, latch, latches)
		PUSH(finder->scratch, finder->pending, latch);
	while (finder->pending.count > 0) {
		const Block *block = take_in(finder, loop, POP(finder->pending));
		for (int i = 0; block && i < block->predecessors.count; i++)
			PUSH(finder->scratch, finder->pending, block->predecessors.items[i]);
	}
}

static Blocks find_latches(Finder *finder, const Block *header)
{
	Blocks latches = {0};
	FOR_EACH (Block *, predecessor, header->predecessors) {
		if (dominates(header, predecessor))
			PUSH(finder->scratch, latches, predecessor);
		else if (predecessor->order > header->order)
			finder->flow->is_irreducible = true;
	}
	return latches;
}

/* Each loop takes all the room that it needs where its header stands. */
static void make_loops_contiguous(Flow *flow, Arena *scratch)
{
	Block **order = NEW_ARRAY(scratch, Block *, flow->order.count);
	int *next_inside = NEW_ARRAY(scratch, int, flow->loops.count);
	int next_outside = 0;
	FOR_EACH (Block *, block, flow->order) {
		Loop *loop = block->loop;
		if (is_loop_header(block)) {
			int *next = loop->parent ? &next_inside[loop->parent->index] : &next_outside;
			next_inside[loop->index] = *next;
			loop->blocks.items = order + *next;
			loop->depth = loop->parent ? loop->parent->depth + 1 : 1;
			*next += loop->blocks.count;
		}
		block->order = loop ? next_inside[loop->index]++ : next_outside++;
		order[block->order] = block;
	}
	flow->order.items = order;
}

static void widen(TreeSpan *span, const Block *block)
{
	span->least = (int)smaller(span->least, block->dominator_entry);
	span->greatest = (int)larger(span->greatest, block->dominator_entry);
}

static Block *find_preheader(const Loop *loop)
{
	Blocks predecessors = loop->header->predecessors;
	if (predecessors.count != loop->latches.count + 1)
		return NULL;
	FOR_EACH (Block *, predecessor, predecessors)
		if (!loop_contains(loop, predecessor) && predecessor->last->kind == ST_JUMP)
			return predecessor;
	return NULL;
}

static void describe_loops(const Flow *flow)
{
	FOR_EACH (Loop *, loop, flow->loops) {
		loop->preheader = find_preheader(loop);
		loop->iterations = estimate_iterations(loop);
		loop->latch_span = (TreeSpan){flow->order.count, 0};
		FOR_EACH (Block *, latch, loop->latches)
			widen(&loop->latch_span, latch);
		loop->end_span = loop->latch_span;
	}
	FOR_EACH (const Block *, block, flow->order) {
		FOR_EACH (const Block *, target, block->successors)
			for (Loop *left = block->loop; left && !loop_contains(left, target); left = left->parent)
				widen(&left->end_span, block);
	}
}

void find_loops(Flow *flow, Arena *scratch)
{
	Finder finder = {.flow = flow, .scratch = scratch, .enclosing = NEW_ARRAY(scratch, Loop *, flow->order.count)};
	FOR_EACH (Block *, block, flow->order)
		block->loop = NULL;
	for (int i = flow->order.count - 1; i >= 0; i--) {
		Blocks latches = find_latches(&finder, flow->order.items[i]);
		if (latches.count > 0)
			gather_loop(&finder, flow->order.items[i], latches);
	}
	if (flow->loops.count == 0)
		return;
	make_loops_contiguous(flow, scratch);
	describe_loops(flow);
}

bool is_back_edge(const Block *from, const Block *to)
{
	return is_loop_header(to) && loop_contains(to->loop, from);
}

Edges loop_exits(const Loop *loop, Arena *scratch)
{
	Edges exits = {0};
	Map seen = {0};
	for (int i = 0; i < loop->blocks.count; i++) {
		Block *block = loop->blocks.items[i];
		FOR_EACH (Block *, target, block->successors) {
			if (loop_contains(loop, target))
				continue;
			if (block->last->kind == ST_SWITCH) {
				if (map_get(&seen, (uint64_t)target->index) == i)
					continue;
				map_put(scratch, &seen, (uint64_t)target->index, i);
			}
			PUSH(scratch, exits, ((Edge){block, target}));
		}
	}
	return exits;
}

static bool dominates_span(const Block *block, TreeSpan span)
{
	return block->dominator_entry <= span.least && span.greatest <= block->dominator_exit;
}

bool is_firm(const Loop *loop, const Block *block)
{
	return loop_contains(loop, block) && dominates_span(block, loop->latch_span);
}

bool is_strong(const Loop *loop, const Block *block)
{
	return loop_contains(loop, block) && dominates_span(block, loop->end_span);
}
