/* Unswitching. A branch whose condition is the same in every turn is taken once, before the loop, and leads to a
 * copy of the loop for each outcome. */
#include "share/analysis/cost.h"
#include "sr/growth.h"
#include "sr/invariance.h"

static void unswitch(const Body *body, const Offer *offer, Layout *layout)
{
	Procedure *procedure = body->procedure;
	const Statement *branch = offer->plan;
	Block *fork = branch->block;
	Block **copy = copy_loop(body, layout);
	Block *copied_fork = copy_of(body, copy, fork);
	end_with_branch(procedure, body->loop->preheader, branch->operands[0], copy[0], body->loop->header);
	end_with_jump(procedure, copied_fork, copied_fork->successors.items[0]);
	end_with_jump(procedure, fork, fork->successors.items[1]);
}

/* The bytes of a block that only this way out of the branch leads to: one of the copies does without it. */
static int private_bytes(const Body *body, const Block *way)
{
	return way->loop == body->loop && way->predecessors.count == 1 ? block_bytes(body->procedure, way) : 0;
}

void offer_unswitching(Body *body, Offers *offers)
{
	for (int b = 0; b < body->loop->block_count; b++) {
		const Block *block = body->loop->blocks[b];
		const Statement *branch = block->last;
		if (branch->kind != ST_BRANCH || !is_invariant(body, branch->operands[0]) ||
		    !can_hoist(body, branch->operands[0], branch))
			continue;
		int64_t gain = statement_cost(body->procedure, branch) * (weight_of(body, branch) - setup_weight(body));
		int bytes = loop_bytes(body) - private_bytes(body, block->successors.items[0]) -
		            private_bytes(body, block->successors.items[1]);
		if (gain > 0)
			PUSH(body->arena, *offers, ((Offer){gain, bytes, unswitch, "loop unswitched", 2, branch}));
	}
}
