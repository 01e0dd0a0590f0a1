/* Unswitching. A branch whose condition is the same in every iteration is taken once, before the loop, and leads to a
 * copy of the loop for each outcome. Invariant checks are made there too. If one is going to fail, the program must
 * still get as far as it did, so it runs a copy of the first iteration up to the last of those checks. */
#include "share/algebra/simplify.h"
#include "share/cost/cost.h"
#include "sr/dependence.h"
#include "sr/growth_budget.h"
#include "sr/speculation.h"

static bool has_invariant_condition(LoopSummary *summary, const Statement *statement)
{
	const Node *condition = statement->operands[0];
	return !is_fixed(condition) && is_invariant(summary, condition) && can_hoist(summary, condition, statement);
}

static int64_t gain_without(const LoopSummary *summary, const Statement *test)
{
	return statement_cost(summary->procedure, test) * (weight_of(summary, test) - setup_weight(summary));
}

static void unswitch(const LoopSummary *summary, const Offer *offer, Layout *layout)
{
	Procedure *procedure = summary->procedure;
	const Statement *branch = offer->plan;
	Block *fork = branch->block;
	Block **copy = copy_loop(summary, layout);
	Block *copied_fork = copy_of(summary, copy, fork);
	end_with_branch(procedure, summary->loop->preheader, branch->operands[0], copy[0], summary->loop->header);
	end_with_jump(procedure, copied_fork, copied_fork->successors.items[0]);
	end_with_jump(procedure, fork, fork->successors.items[1]);
}

/* The bytes of a block that only this way out of the branch leads to: one of the copies does without it. */
static int private_bytes(const LoopSummary *summary, const Block *way)
{
	return way->loop == summary->loop && way->predecessors.count == 1 ? block_bytes(summary->procedure, way) : 0;
}

void offer_unswitching(LoopSummary *summary, Offers *offers)
{
	FOR_EACH (const Block *, block, summary->loop->blocks) {
		const Statement *branch = block->last;
		if (branch->kind != ST_BRANCH || !has_invariant_condition(summary, branch) ||
		    gain_without(summary, branch) <= 0)
			continue;
		Block *const *ways = block->successors.items;
		int bytes = summary->bytes - private_bytes(summary, ways[0]) - private_bytes(summary, ways[1]);
		PUSH(summary->arena, *offers,
		     ((Offer){gain_without(summary, branch), bytes, unswitch, "loop unswitched", 2, branch}));
	}
}

/* The copy of the last check is reached only if all the others passed, so it is sure to fail. */
static void end_copy_at(const LoopSummary *summary, Block **copy, const Statement *check)
{
	Block *block = copy_of(summary, copy, check->block);
	Statement *copied = block->first;
	for (const Statement *original = check->block->first; original != check; original = original->next)
		copied = copied->next;
	copied->operands[0] = new_word(summary->procedure, 1);
	while (block->last->previous != copied)
		remove_statement(block->last->previous);
	end_with_stop(summary->procedure, block);
}

static void check_before_loop(const LoopSummary *summary, const Offer *offer, Layout *layout)
{
	const Statements *checks = offer->plan;
	Block **copy = copy_loop(summary, layout);
	end_copy_at(summary, copy, LAST(*checks));
	Block *guard = summary->loop->preheader;
	FOR_EACH (Statement *, check, *checks) {
		Block *next = new_block_before(summary, layout);
		end_with_branch(summary->procedure, guard, check->operands[0], copy[0], next);
		remove_statement(check);
		guard = next;
	}
	end_with_jump(summary->procedure, guard, summary->loop->header);
}

void offer_early_checks(LoopSummary *summary, Offers *offers)
{
	if (!summary->has_barrier)
		return;
	Statements checks = {0};
	int64_t gain = 0;
	int bytes = 0;
	for (int s = 0; s < summary->statements.count; s++) {
		Statement *statement = summary->statements.items[s];
		bytes += statement_bytes(summary->procedure, statement);
		if (statement->kind != ST_CHECK || !is_fatal_check(summary->context->effects, statement) ||
		    !runs_each_iteration(summary, statement) ||
		    tree_may_trap(summary->procedure, statement->operands[0]) ||
		    !has_invariant_condition(summary, statement))
			continue;
		PUSH(summary->arena, checks, statement);
		gain += gain_without(summary, statement);
		const Statements *plan = arena_copy(summary->arena, &checks, sizeof checks);
		int added = checks.count == s + 1 ? 0 : bytes;
		PUSH(summary->arena, *offers,
		     ((Offer){gain, added, check_before_loop, "checks made before loop", 1, plan}));
	}
}
