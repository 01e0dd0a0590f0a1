/* Code hoisting of very busy expressions. A value that every way from a fork computes can be computed once, ahead of
 * it. No way gets shorter, so this is for size; when time counts it is done only where the temporary is all but free.
 * Under -S a tree that is safe anywhere is hoisted even if some way has no need of it. */
#include "cs/techniques.h"

#include "share/alias/legality.h"
#include "share/cost/cost.h"

enum { MAX_FORKS_TRIED = 8, MAX_MEMBERS = 64, MAX_STEPS = 200, TOLERATED_LOSS_DIVISOR = 16 };

typedef struct Hoist {
	Plan *plan;
	Block *fork;
	Node *tree;
	Risk risk;
	IntVector members; /* the instances under the fork */
	int steps;
} Hoist;

static const Instance *member_in(const Hoist *hoist, const Block *block)
{
	FOR_EACH (int, member, hoist->members)
		if (hoist->plan->instances[member].statement->block == block)
			return &hoist->plan->instances[member];
	return NULL;
}

static bool can_pass(Hoist *hoist, const Statement *statement)
{
	return ++hoist->steps <= MAX_STEPS &&
	       can_hoist_over(hoist->plan->context->effects, hoist->plan->procedure, hoist->risk, statement);
}

static bool is_computed_after(Hoist *hoist, const Block *block);

static bool is_computed_from(Hoist *hoist, const Block *block)
{
	if (block == hoist->fork || block->loop != hoist->fork->loop || !dominates(hoist->fork, block))
		return false;
	const Instance *member = member_in(hoist, block);
	const Statement *end = member ? member->statement : block->last;
	for (const Statement *statement = block->first; statement != end; statement = statement->next)
		if (!can_pass(hoist, statement))
			return false;
	if (!member)
		return is_computed_after(hoist, block);
	return keeps_trap_order(hoist->plan->procedure, end, *member->place, hoist->tree);
}

/* Whether every way on from the block's terminator comes to a member, with nothing between that must go first. */
static bool is_computed_after(Hoist *hoist, const Block *block)
{
	if (!can_pass(hoist, block->last))
		return false;
	FOR_EACH (Block *, successor, block->successors)
		if (++hoist->steps > MAX_STEPS || !is_computed_from(hoist, successor))
			return false;
	return block->successors.count > 0;
}

static bool is_open(const Plan *plan, int index)
{
	return plan->instances[index].kind == INSTANCE_TREE && is_replaceable(plan, index);
}

/* Returns whether there is one that the first does not dominate. */
static bool gather_members(Hoist *hoist, int first)
{
	const Instance *instances = hoist->plan->instances;
	bool has_rival = false;
	hoist->members.count = 0;
	int seen = 0;
	for (int i = first; i != NONE && seen++ < MAX_MEMBERS; i = instances[i].next) {
		if (!dominates(hoist->fork, instances[i].statement->block))
			break;
		if (!is_open(hoist->plan, i))
			continue;
		PUSH(hoist->plan->context->scratch, hoist->members, i);
		has_rival |= !instance_dominates(&instances[first], &instances[i]);
	}
	return has_rival;
}

static bool has_value_at_fork(const Hoist *hoist, int value)
{
	Numbering *numbering = hoist->plan->numbering;
	const Statement *branch = hoist->fork->last;
	return variables_hold_before(numbering->ssa, hoist->tree, branch) &&
	       !may_resume_within(numbering->context->effects, numbering->procedure, branch) &&
	       value_before(numbering, hoist->tree, branch) == value;
}

static bool may_go_to_fork(Hoist *hoist)
{
	hoist->steps = 0;
	return (hoist->plan->context->machine->goal == GOAL_SIZE && hoist->risk == RISK_NONE) ||
	       is_computed_after(hoist, hoist->fork);
}

/* Leaves the members that gain. Returns whether the tree may go to the fork, and should. */
static bool is_worth_hoisting(Hoist *hoist)
{
	const Plan *plan = hoist->plan;
	const Procedure *procedure = plan->procedure;
	Account account =
	        account_for_write(plan->pricer, hoist->tree, hoist->fork, block_weight(procedure, hoist->fork));
	int64_t tolerance = -account.gain / TOLERATED_LOSS_DIVISOR;
	add_account(&account, weigh_instances(plan, &hoist->members, 0));
	int64_t gain = gain_with_temporary(plan->pricer, account, hoist->tree->size, hoist->fork);
	gain += machine_of(procedure)->goal == GOAL_TIME ? tolerance : 0;
	return hoist->members.count > 1 && gain > 0 && may_go_to_fork(hoist);
}

/* The fork that serves the most instances from `first` on, or NULL. */
static Block *choose_fork(Hoist *hoist, int first)
{
	const Instance *instance = &hoist->plan->instances[first];
	Block *best = NULL;
	int most = 0;
	hoist->fork = instance->statement->block->dominator;
	for (int tried = 0; hoist->fork && tried < MAX_FORKS_TRIED; tried++, hoist->fork = hoist->fork->dominator) {
		if (hoist->fork->loop != instance->statement->block->loop)
			break;
		if (hoist->fork->successors.count < 2 || !gather_members(hoist, first) || hoist->members.count <= most)
			continue;
		if (!has_value_at_fork(hoist, instance->value))
			break;
		/* Pricing is dear, and the members that it leaves cannot cover more ways than all of them do. */
		if (may_go_to_fork(hoist) && is_worth_hoisting(hoist) && hoist->members.count > most) {
			best = hoist->fork;
			most = hoist->members.count;
		}
	}
	return best;
}

static void hoist_from(Hoist *hoist, int first)
{
	Plan *plan = hoist->plan;
	Procedure *procedure = plan->procedure;
	const Instance *instance = &plan->instances[first];
	hoist->tree = *instance->place;
	hoist->risk = risk_of(procedure, hoist->tree);
	hoist->fork = choose_fork(hoist, first);
	if (!hoist->fork)
		return;
	gather_members(hoist, first);
	Account account = weigh_instances(plan, &hoist->members, 0);
	int stacked = 0; /* the bytes that each level of a recursion would gain */
	FOR_EACH (int, member, hoist->members)
		if (outlasts_recursion(plan, hoist->fork->last, member))
			stacked = hoist->tree->size;
	if ((stacked && stacked > plan->level_headroom) ||
	    !rewrite(plan->context, procedure, instance->statement, "expression hoisted", NULL))
		return;

	plan->level_headroom -= stacked;
	admit_temporary(plan->pricer, account, hoist->fork);
	int temporary = add_variable(procedure, hoist->tree->size);
	insert_before(hoist->fork->last, new_assignment(procedure, temporary, copy_tree(procedure, hoist->tree)));
	FOR_EACH (int, member, hoist->members)
		plan_to_replace(plan, member, new_use(procedure, temporary));
}

void plan_hoisting(Plan *plan, int first)
{
	const Instance *instances = plan->instances;
	Hoist hoist = {.plan = plan};
	const Instance *leader = NULL;
	for (int i = first; instances[i].next != NONE; i = instances[i].next) {
		if (!is_open(plan, i) || (leader && instance_dominates(leader, &instances[i])))
			continue;
		leader = &instances[i];
		hoist_from(&hoist, i);
	}
}
