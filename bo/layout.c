/* The order of the blocks. A block that is followed by none of its successors needs a jump: every time if it has one
 * successor, and on the less frequent way if it branches. Blocks pick a follower in the order of what that would cost
 * them, and so link up in chains. A loop that is tested at its top comes out rotated, because its latch has more to
 * lose than its entry. For size, every jump costs the same, and chains stay near their neighbours. */
#include <stdlib.h>

#include "bo/bo.h"
#include "share/analysis/flow.h"
#include "share/base/integer.h"

/* A successor that runs this much less often than its branch is kept out of the way. */
enum { RARITY = 16 };

typedef struct Claim {
	Block *block;
	int64_t stake;
	int rank; /* among equal stakes, the least goes first */
} Claim;

/* All by block index. */
typedef struct Chains {
	Block **next;
	bool *is_follower;
	Block **other_end; /* for the first and the last of a chain */
} Chains;

static int64_t jump_stake(const Machine *machine, const Block *block)
{
	Block *const *ways = block->successors.items;
	if (block->last->kind != ST_JUMP && block->last->kind != ST_BRANCH)
		return 0;
	if (machine->goal == GOAL_SIZE)
		return 1;
	if (block->last->kind == ST_JUMP)
		return block->frequency;
	return smaller(edge_frequency(block, ways[0]), edge_frequency(block, ways[1]));
}

static bool leads_to(const Block *block, const Block *follower)
{
	return block->successors.count > 0 &&
	       (block->successors.items[0] == follower || LAST(block->successors) == follower);
}

static int64_t cost_of_jumps(const Machine *machine, Blocks layout)
{
	int64_t total = 0;
	for (int i = 0; i < layout.count; i++)
		if (i + 1 == layout.count || !leads_to(layout.items[i], layout.items[i + 1]))
			total += jump_stake(machine, layout.items[i]);
	return total;
}

static int compare_claims(const void *first, const void *second)
{
	const Claim *a = first;
	const Claim *b = second;
	if (a->stake != b->stake)
		return a->stake > b->stake ? -1 : 1;
	return a->rank != b->rank ? a->rank - b->rank : b->block->order - a->block->order;
}

/* Those with no choice go first. Of the ways into a join, the nearest does, so that the others' jumps are short. */
static int rank_of(const Block *block)
{
	enum { JUMP_BACK, JUMP_FORWARD, BRANCH };
	if (block->last->kind != ST_JUMP)
		return BRANCH;
	return is_back_edge(block, block->successors.items[0]) ? JUMP_BACK : JUMP_FORWARD;
}

static bool can_follow(const Chains *chains, const Block *block, const Block *follower)
{
	return !chains->is_follower[follower->index] && chains->other_end[block->index] != follower;
}

/* The better follower is one that no other block could use; then one that is not rare, or not backwards; and then the
 * one whose chain is over sooner. */
static int64_t appeal(const Machine *machine, const Chains *chains, const Block *block, const Block *follower)
{
	bool is_rare = machine->goal == GOAL_TIME && follower->frequency * RARITY < block->frequency;
	int merit = 4 * (follower->predecessors.count == 1) + 2 * (follower->order > block->order) + !is_rare;
	return (int64_t)merit * INT32_MAX - chains->other_end[follower->index]->order;
}

static void pick_follower(const Machine *machine, Chains *chains, Block *block)
{
	Block *best = NULL;
	for (int i = 0; i < block->successors.count; i++) {
		Block *follower = block->successors.items[i];
		if (can_follow(chains, block, follower) &&
		    (!best || appeal(machine, chains, block, follower) > appeal(machine, chains, block, best)))
			best = follower;
	}
	if (!best)
		return;
	Block *head = chains->other_end[block->index];
	Block *tail = chains->other_end[best->index];
	chains->next[block->index] = best;
	chains->is_follower[best->index] = true;
	chains->other_end[head->index] = tail;
	chains->other_end[tail->index] = head;
}

static Chains link_chains(const Procedure *procedure, const Machine *machine, Arena *scratch)
{
	Blocks blocks = procedure->blocks;
	Chains chains = {.next = NEW_ARRAY(scratch, Block *, blocks.count)};
	chains.is_follower = NEW_ARRAY(scratch, bool, blocks.count);
	chains.other_end = arena_copy(scratch, blocks.items, (size_t)blocks.count * sizeof *blocks.items);

	Claim *claims = NEW_ARRAY(scratch, Claim, blocks.count);
	for (int i = 0; i < blocks.count; i++)
		claims[i] = (Claim){blocks.items[i], jump_stake(machine, blocks.items[i]), rank_of(blocks.items[i])};
	qsort(claims, (size_t)blocks.count, sizeof *claims, compare_claims);
	for (int i = 0; i < blocks.count && claims[i].stake > 0; i++)
		pick_follower(machine, &chains, claims[i].block);
	return chains;
}

static Blocks string_chains(const Chains *chains, const Flow *flow, Arena *scratch)
{
	Blocks layout = {0};
	for (int i = 0; i < flow->order.count; i++) {
		Block *head = flow->order.items[i];
		if (!chains->is_follower[head->index])
			for (Block *block = head; block; block = chains->next[block->index])
				PUSH(scratch, layout, block);
	}
	return layout;
}

bool lay_out_blocks(Procedure *procedure, const Context *context)
{
	const Machine *machine = context->machine;
	ArenaMark mark = arena_mark(context->scratch);
	const Flow *flow = analyse_flow(procedure, context->scratch);
	Chains chains = link_chains(procedure, machine, context->scratch);
	Blocks layout = string_chains(&chains, flow, context->scratch);

	bool changed = cost_of_jumps(machine, layout) < cost_of_jumps(machine, procedure->blocks) &&
	               rewrite(context, procedure, NULL, "blocks laid out", NULL);
	if (changed) {
		for (int i = 0; i < layout.count; i++)
			procedure->blocks.items[i] = layout.items[i];
		number_blocks(procedure);
	}
	arena_release(context->scratch, mark);
	return changed;
}
