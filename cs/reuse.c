/* Full redundancy elimination. An instance of a value is redundant if another dominates it. It gives way to a constant,
 * to a variable that still has the value, or to a new temporary that the first instance fills. Large trees are decided
 * before small ones, since the parts of a tree that is replaced no longer count. */
#include "cs/techniques.h"

#include "share/alias/legality.h"
#include "share/base/integer.h"
#include "share/base/ranking.h"
#include "share/cost/cost.h"
#include "share/cost/stack_limits.h"

enum { MAX_LEADERS_TRIED = 4, MAX_USERS_SEEN = 16 };

static const Instance *instance_at(const Plan *plan, int index)
{
	return &plan->numbering->instances.items[index];
}

static const char *phrase_for(const Instance *instance)
{
	if (instance->kind == INSTANCE_CALL)
		return "call reused";
	return instance->kind == INSTANCE_TREE && (*instance->place)->op == OP_LOAD ? "load reused"
	                                                                            : "expression reused";
}

static bool ask(const Plan *plan, const Instance *instance, const char *what)
{
	return rewrite(plan->numbering->context, plan->numbering->procedure, instance->statement, what, NULL);
}

static void replace_loads_of_constants(Plan *plan)
{
	for (int i = 0; i < plan->numbering->instances.count; i++) {
		const Instance *instance = instance_at(plan, i);
		if (instance->kind != INSTANCE_TREE || (*instance->place)->op != OP_LOAD)
			continue;
		Node *constant = fixed_tree(plan->numbering->values, instance->value);
		if (constant && ask(plan, instance, "stored constant reused"))
			plan_to_replace(plan, i, constant);
	}
}

static void remove_repeated_checks(Plan *plan, int first)
{
	const Instance *leader = instance_at(plan, first);
	for (int i = leader->next; i != NONE; i = instance_at(plan, i)->next)
		if (!instance_dominates(leader, instance_at(plan, i)))
			leader = instance_at(plan, i);
		else if (is_replaceable(plan, i) && ask(plan, instance_at(plan, i), "repeated check removed"))
			plan_to_replace(plan, i, NULL);
}

/* A variable competes for a register where it is used most. */
static const Block *busiest_block(const Plan *plan, const IntVector *list)
{
	const Block *busiest = instance_at(plan, list->items[0])->statement->block;
	for (int i = 1; i < list->count; i++) {
		const Block *block = instance_at(plan, list->items[i])->statement->block;
		busiest = block->frequency > busiest->frequency ? block : busiest;
	}
	return busiest;
}

/* Whether the version is likely to be alive in the block as it is. */
static bool lasts_until(const Version *version, const Block *block)
{
	if (version->kind != VERSION_ASSIGNED || version->phis.count || version->users.count > MAX_USERS_SEEN)
		return true;
	for (int i = 0; i < version->users.count; i++)
		if (version->users.items[i]->block->order >= block->order)
			return true;
	return false;
}

/* A variable that must live longer is as good as a new one: it may lose the register that it shared. */
static bool holder_pays(const Plan *plan, const Version *holder, IntVector *list)
{
	const Procedure *procedure = plan->numbering->procedure;
	Account account = weigh_instances(plan, list, 0);
	if (!list->count)
		return false;
	const Block *home = busiest_block(plan, list);
	if (has_spare_register(plan->pricer, home) ||
	    lasts_until(holder, instance_at(plan, LAST(*list))->statement->block))
		return gain_with_variable(plan->pricer, account, holder->variable, home) > 0;
	add_account(&account, (Account){.writes = block_weight(procedure, holder->block), .block = holder->block});
	return gain_with_temporary(plan->pricer, account, size_of_instance(plan, list->items[0]), home) > 0;
}

static void use_holders(Plan *plan, int first, IntVector *list)
{
	Numbering *numbering = plan->numbering;
	for (int i = first; i != NONE;) {
		int number = instance_at(plan, i)->holder;
		list->count = 0;
		for (; i != NONE && instance_at(plan, i)->holder == number; i = instance_at(plan, i)->next)
			if (number != NONE && is_replaceable(plan, i))
				PUSH(numbering->context->scratch, *list, i);
		if (!list->count || !holder_pays(plan, &numbering->ssa->all.items[number], list))
			continue;
		int variable = numbering->ssa->all.items[number].variable;
		for (int k = 0; k < list->count; k++)
			if (ask(plan, instance_at(plan, list->items[k]), phrase_for(instance_at(plan, list->items[k]))))
				plan_to_replace(plan, list->items[k], new_use(numbering->procedure, variable));
	}
}

static bool can_lead(const Plan *plan, int index)
{
	const Instance *instance = instance_at(plan, index);
	if (plan->decisions[index].action != ACTION_NONE)
		return false;
	return !instance->place ||
	       keeps_trap_order(plan->numbering->procedure, instance->statement, *instance->place, *instance->place);
}

static bool outlasts_recursion(const Plan *plan, int leader, int follower)
{
	const Numbering *numbering = plan->numbering;
	return spans_recursion(numbering->context->effects, numbering->procedure, numbering->flow,
	                       instance_at(plan, leader)->statement, instance_at(plan, follower)->statement);
}

/* Lists the leader and those that can follow it. Returns the first instance that it does not dominate. */
static int gather_followers(const Plan *plan, int leader, IntVector *list)
{
	Arena *scratch = plan->numbering->context->scratch;
	list->count = 0;
	PUSH(scratch, *list, leader);
	int i = instance_at(plan, leader)->next;
	for (; i != NONE && instance_dominates(instance_at(plan, leader), instance_at(plan, i));
	     i = instance_at(plan, i)->next)
		if (plan->level_headroom < size_of_instance(plan, leader) && outlasts_recursion(plan, leader, i))
			break;
		else if (is_replaceable(plan, i))
			PUSH(scratch, *list, i);
	return i;
}

static Account account_for_temporary(const Plan *plan, IntVector *list)
{
	const Instance *leader = instance_at(plan, list->items[0]);
	const Block *block = leader->statement->block;
	int64_t weight = block_weight(plan->numbering->procedure, block);
	Account account = weigh_instances(plan, list, 1);
	if (leader->kind == INSTANCE_CALL)
		add_account(&account, (Account){.gain = -account_for_call(plan->pricer, leader->statement).gain,
		                                .writes = weight});
	else
		add_account(&account, account_for_write(plan->pricer, *leader->place, block, weight));
	credit_first_read(&account);
	if (leader->kind == INSTANCE_LOW_BYTES)
		account.gain -= cost(plan->numbering->context->machine, COST_EXTEND) * weight;
	return account;
}

/* Whether the loads are all that reads their pointer. Its tree will then be forwarded, and the temporary takes its
 * place. */
static bool retires_pointer(const Plan *plan, const Instance *leader, int load_count)
{
	if (leader->kind != INSTANCE_TREE || (*leader->place)->op != OP_LOAD ||
	    (*leader->place)->kids[0]->op != OP_VARIABLE)
		return false;
	const Version *pointer = &plan->numbering->ssa->all.items[(*leader->place)->kids[0]->version];
	return pointer->kind == VERSION_ASSIGNED && pointer->block == leader->statement->block &&
	       !pointer->phis.count && pointer->users.count == load_count;
}

static bool temporary_pays(const Plan *plan, const IntVector *list, Account account)
{
	if (retires_pointer(plan, instance_at(plan, list->items[0]), list->count))
		return account.gain >= 0;
	return gain_with_temporary(plan->pricer, account, size_of_instance(plan, list->items[0]),
	                           busiest_block(plan, list)) > 0;
}

static bool use_temporary(Plan *plan, IntVector *list)
{
	Procedure *procedure = plan->numbering->procedure;
	const Instance *second = instance_at(plan, list->items[1]);
	Account account = account_for_temporary(plan, list);
	if (list->count < 2 || !temporary_pays(plan, list, account)) {
		decline(plan->numbering->context, procedure, second->statement, "value computed again",
		        "a temporary would cost more");
		return false;
	}
	if (!ask(plan, second, phrase_for(second)))
		return false;
	if (outlasts_recursion(plan, list->items[0], LAST(*list)))
		plan->level_headroom -= size_of_instance(plan, list->items[0]);
	admit_temporary(plan->pricer, account, busiest_block(plan, list));
	int temporary = add_variable(procedure, size_of_instance(plan, list->items[0]));
	plan_to_keep(plan, list->items[0], temporary);
	for (int i = 1; i < list->count; i++)
		plan_to_replace(plan, list->items[i], new_use(procedure, temporary));
	return true;
}

/* Where the first instance is too dear to keep, in a loop say, a later one may still lead the rest. */
static void use_temporaries(Plan *plan, int first, IntVector *list)
{
	int failures = 0;
	for (int leader = first; leader != NONE;) {
		int next = instance_at(plan, leader)->next;
		if (next != NONE && can_lead(plan, leader)) {
			int beyond = gather_followers(plan, leader, list);
			if (list->count < 2 || use_temporary(plan, list) || ++failures >= MAX_LEADERS_TRIED)
				next = beyond;
		}
		leader = next;
	}
}

/* The values that may be redundant somewhere, those with the largest instance first. */
static Ranking find_candidates(const Numbering *numbering)
{
	const Instance *instances = numbering->instances.items;
	Ranking candidates = {0};
	for (int value = 0; value < numbering->chains.count; value++) {
		int first = first_instance(numbering, value);
		if (first == NONE || (instances[first].next == NONE && instances[first].holder == NONE))
			continue;
		int64_t parts = 0;
		for (int i = first; i != NONE; i = instances[i].next)
			parts = larger(parts, i - instances[i].first_part);
		add_ranked(numbering->context->scratch, &candidates, value, parts);
	}
	sort_ranking(&candidates);
	return candidates;
}

bool reuse_values(Numbering *numbering)
{
	Plan *plan = new_plan(numbering);
	plan->level_headroom = level_headroom(numbering->procedure, numbering->context->scratch);
	replace_loads_of_constants(plan);
	Ranking candidates = find_candidates(numbering);
	IntVector list = {0};
	for (int i = 0; i < candidates.count; i++) {
		int first = first_instance(numbering, candidates.items[i].index);
		if (instance_at(plan, first)->kind == INSTANCE_CHECK) {
			remove_repeated_checks(plan, first);
			continue;
		}
		use_holders(plan, first, &list);
		if (plan->level_headroom > 0)
			plan_hoisting(plan, candidates.items[i].index);
		use_temporaries(plan, first, &list);
	}
	return carry_out(plan);
}
