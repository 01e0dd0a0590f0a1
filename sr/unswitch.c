/* Unswitching. A branch whose condition is the same in every iteration is taken once, before the loop, and leads to a
 * copy of the loop for each outcome. Invariant checks are made there too. If one is going to fail, the program must
 * still get as far as it did, so it runs a copy of the first iteration up to the last of those checks. */
#include "share/algebra/simplify.h"
#include "share/cost/cost.h"
#include "sr/growth_budget.h"
#include "sr/invariance.h"

static bool has_invariant_condition(LoopSummary *body, const Statement *statement)
{
	const Node *condition = statement->operands[0];
	return !is_fixed(condition) && is_invariant(body, condition) && can_hoist(body, condition, statement);
}

static int64_t gain_without(const LoopSummary *body, const Statement *test)
{
	return statement_cost(body->procedure, test) * (weight_of(body, test) - setup_weight(body));
}

static void unswitch(const LoopSummary *body, const Offer *offer, Layout *layout)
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
static int private_bytes(const LoopSummary *body, const Block *way)
{
	return way->loop == body->loop && way->predecessors.count == 1 ? block_bytes(body->procedure, way) : 0;
}

void offer_unswitching(LoopSummary *body, Offers *offers)
{
	for (int b = 0; b < body->loop->block_count; b++) {
		const Block *block = body->loop->blocks[b];
		const Statement *branch = block->last;
		if (branch->kind != ST_BRANCH || gain_without(body, branch) <= 0 ||
		    !has_invariant_condition(body, branch))
			continue;
		Block *const *ways = block->successors.items;
		int bytes = loop_bytes(body) - private_bytes(body, ways[0]) - private_bytes(body, ways[1]);
		PUSH(body->arena, *offers,
		     ((Offer){gain_without(body, branch), bytes, unswitch, "loop unswitched", 2, branch}));
	}
}

/* The copy of the last check is reached only if all the others passed, so it is sure to fail. */
static void end_copy_at(const LoopSummary *body, Block **copy, const Statement *check)
{
	Block *block = copy_of(body, copy, check->block);
	Statement *copied = block->first;
	for (const Statement *original = check->block->first; original != check; original = original->next)
		copied = copied->next;
	copied->operands[0] = new_word(body->procedure, 1);
	while (block->last->previous != copied)
		remove_statement(block->last->previous);
	end_with_stop(body->procedure, block);
}

static void check_before_loop(const LoopSummary *body, const Offer *offer, Layout *layout)
{
	const Statements *checks = offer->plan;
	Block **copy = copy_loop(body, layout);
	end_copy_at(body, copy, LAST(*checks));
	Block *guard = body->loop->preheader;
	for (int c = 0; c < checks->count; c++) {
		Block *next = new_block_before(body, layout);
		end_with_branch(body->procedure, guard, checks->items[c]->operands[0], copy[0], next);
		remove_statement(checks->items[c]);
		guard = next;
	}
	end_with_jump(body->procedure, guard, body->loop->header);
}

void offer_early_checks(LoopSummary *body, Offers *offers)
{
	Statements checks = {0};
	int64_t gain = 0;
	int bytes = 0;
	for (int s = 0; s < body->statements.count; s++) {
		Statement *statement = body->statements.items[s];
		bytes += statement_bytes(body->procedure, statement);
		if (statement->kind != ST_CHECK || !is_fatal_check(body->context->effects, statement) ||
		    !runs_each_iteration(body, statement) || tree_may_trap(body->procedure, statement->operands[0]) ||
		    !has_invariant_condition(body, statement))
			continue;
		PUSH(body->arena, checks, statement);
		gain += gain_without(body, statement);
		const Statements *plan = arena_copy(body->arena, &checks, sizeof checks);
		int added = checks.count == s + 1 ? 0 : bytes;
		PUSH(body->arena, *offers,
		     ((Offer){gain, added, check_before_loop, "checks made before loop", 1, plan}));
	}
}
