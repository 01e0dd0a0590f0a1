/* Block placement by chains, after Pettis and Hansen. A block that is followed by none of its successors needs a jump:
 * every time if it has one successor, and on the less frequent way if it branches. Blocks pick a follower in the order
 * of what that would cost them, and so link up in chains. A loop that is tested at its top comes out rotated, because
 * its latch has more to lose than its entry. For size, every jump costs the same, and chains stay near their
 * neighbours. */
#include "bo/bo.h"
#include "share/base/integer.h"
#include "share/base/ranking.h"

/* A successor that runs this much less often than its branch is kept out of the way. */
enum { RARITY = 16 };

/* All by block index. */
typedef struct Chains {
	int64_t *jump_costs; /* if no successor follows */
	Block **next;
	bool *is_follower;
	Block **other_end; /* for the first and the last of a chain */
} Chains;

static int64_t jump_cost(const Machine *machine, const Block *block)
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

static int64_t cost_of_jumps(const Chains *chains, Blocks layout)
{
	int64_t total = 0;
	for (int i = 0; i < layout.count; i++)
		if (i + 1 == layout.count || !has_edge(layout.items[i], layout.items[i + 1]))
			total += chains->jump_costs[layout.items[i]->index];
	return total;
}

/* Among equal costs, those with no choice go first. */
static int64_t urgency(const Chains *chains, const Block *block)
{
	enum { BRANCH, JUMP_FORWARD, JUMP_BACK, KINDS };
	int kind = BRANCH;
	if (block->last->kind == ST_JUMP)
		kind = is_back_edge(block, block->successors.items[0]) ? JUMP_BACK : JUMP_FORWARD;
	return chains->jump_costs[block->index] * KINDS + kind;
}

static bool can_follow(const Chains *chains, const Block *block, const Block *follower)
{
	return !chains->is_follower[follower->index] && chains->other_end[block->index] != follower;
}

/* The better follower is one that no other block could use; then one that is not rare, or not backwards; and then the
 * nearer one. */
static int64_t appeal(const Machine *machine, const Block *block, const Block *follower)
{
	bool is_rare = machine->goal == GOAL_TIME && follower->frequency * RARITY < block->frequency;
	int merit = 4 * (follower->predecessors.count == 1) + 2 * (follower->order > block->order) + !is_rare;
	return (int64_t)merit * INT32_MAX - follower->order;
}

static void pick_follower(const Machine *machine, Chains *chains, Block *block)
{
	Block *best = NULL;
	FOR_EACH (Block *, follower, block->successors)
		if (can_follow(chains, block, follower) &&
		    (!best || appeal(machine, block, follower) > appeal(machine, block, best)))
			best = follower;
	if (!best)
		return;
	Block *head = chains->other_end[block->index];
	Block *tail = chains->other_end[best->index];
	chains->next[block->index] = best;
	chains->is_follower[best->index] = true;
	chains->other_end[head->index] = tail;
	chains->other_end[tail->index] = head;
}

/* Later blocks win ties: of the ways into a join the nearest falls into it, so that the others' jumps are short. */
static Chains link_chains(const Procedure *procedure, const Flow *flow, Arena *scratch)
{
	const Machine *machine = machine_of(procedure);
	Blocks blocks = procedure->blocks;
	Chains chains = {.next = NEW_ARRAY(scratch, Block *, blocks.count)};
	chains.jump_costs = NEW_ARRAY(scratch, int64_t, blocks.count);
	chains.is_follower = NEW_ARRAY(scratch, bool, blocks.count);
	chains.other_end = arena_copy(scratch, blocks.items, (size_t)blocks.count * sizeof *blocks.items);

	Ranking claims = {0};
	RESERVE(scratch, claims, blocks.count);
	int last = flow->order.count - 1;
	for (int i = 0; i <= last; i++) {
		const Block *block = flow->order.items[last - i];
		chains.jump_costs[block->index] = jump_cost(machine, block);
		if (chains.jump_costs[block->index] > 0)
			add_ranked(scratch, &claims, i, urgency(&chains, block));
	}
	sort_ranking(&claims);
	FOR_EACH (Ranked, claim, claims)
		pick_follower(machine, &chains, flow->order.items[last - claim.index]);
	return chains;
}

static Blocks string_chains(const Chains *chains, const Flow *flow, Arena *scratch)
{
	Blocks layout = {0};
	RESERVE(scratch, layout, flow->order.count);
	FOR_EACH (Block *, head, flow->order)
		if (!chains->is_follower[head->index])
			for (Block *block = head; block; block = chains->next[block->index])
				PUSH(scratch, layout, block);
	return layout;
}

bool lay_out_blocks(Procedure *procedure, const Context *context, const Flow *flow)
{
	Chains chains = link_chains(procedure, flow, context->scratch);
	Blocks layout = string_chains(&chains, flow, context->scratch);
	if (cost_of_jumps(&chains, layout) >= cost_of_jumps(&chains, procedure->blocks) ||
	    !rewrite(context, procedure, NULL, "blocks laid out", NULL))
		return false;
	for (int i = 0; i < layout.count; i++)
		procedure->blocks.items[i] = layout.items[i];
	return true;
}
