/* Full redundancy elimination. An instance of a value is redundant if another dominates it. It gives way to a constant,
 * to a variable that still has the value, or to a new temporary that the first instance fills. Large trees are decided
 * before small ones, since the parts of a tree that is replaced no longer count. */
#include "cs/techniques.h"

#include "share/alias/legality.h"
#include "share/base/integer.h"
#include "share/base/ranking.h"
#include "share/cost/cost.h"

enum { MAX_LEADERS_TRIED = 4, MAX_USERS_SEEN = 16 };

static const char *phrase_for(const Instance *instance)
{
	if (instance->kind == INSTANCE_CALL)
		return "call reused";
	return is_tree_of(instance, OP_LOAD) ? "load reused" : "expression reused";
}

static bool ask(const Plan *plan, const Instance *instance, const char *what)
{
	return rewrite(plan->context, plan->procedure, instance->statement, what, NULL);
}

static void replace_loads_of_constants(Plan *plan)
{
	for (int i = 0; i < plan->numbering->instances.count; i++) {
		const Instance *instance = &plan->instances[i];
		Node *constant =
		        is_tree_of(instance, OP_LOAD) ? fixed_tree(&plan->numbering->values, instance->value) : NULL;
		if (constant && ask(plan, instance, "stored constant reused"))
			plan_to_replace(plan, i, constant);
	}
}

static void remove_repeated_checks(Plan *plan, int first)
{
	const Instance *leader = &plan->instances[first];
	for (int i = leader->next; i != NONE; i = plan->instances[i].next)
		if (!instance_dominates(leader, &plan->instances[i]))
			leader = &plan->instances[i];
		else if (is_replaceable(plan, i) && ask(plan, &plan->instances[i], "repeated check removed"))
			plan_to_replace(plan, i, NULL);
}

/* A variable competes for a register where it is used most. */
static const Block *busiest_block(const Plan *plan, const IntVector *list)
{
	const Block *busiest = plan->instances[list->items[0]].statement->block;
	FOR_EACH (int, i, *list) {
		const Block *block = plan->instances[i].statement->block;
		busiest = block->frequency > busiest->frequency ? block : busiest;
	}
	return busiest;
}

/* Whether the version is likely to be alive in the block as it is. */
static bool lasts_until(const Version *version, const Block *block)
{
	if (version->kind != VERSION_ASSIGNED || version->phis.count || version->users.count > MAX_USERS_SEEN)
		return true;
	FOR_EACH (const Statement *, user, version->users)
		if (user->block->order >= block->order)
			return true;
	return false;
}

/* A variable that must live longer is as good as a new one: it may lose the register that it shared. */
static bool holder_pays(const Plan *plan, const Version *holder, IntVector *list)
{
	const Procedure *procedure = plan->procedure;
	Account account = weigh_instances(plan, list, 0);
	if (!list->count)
		return false;
	const Block *home = busiest_block(plan, list);
	if (has_spare_register(plan->pricer, home) ||
	    lasts_until(holder, plan->instances[LAST(*list)].statement->block))
		return gain_with_variable(plan->pricer, account, holder->variable, home) > 0;
	add_account(&account, (Account){.writes = block_weight(procedure, holder->block), .block = holder->block});
	return gain_with_temporary(plan->pricer, account, size_of_instance(plan, list->items[0]), home) > 0;
}

static void use_holders(Plan *plan, int first, IntVector *list)
{
	Numbering *numbering = plan->numbering;
	for (int i = first; i != NONE;) {
		int number = plan->instances[i].holder;
		list->count = 0;
		for (; i != NONE && plan->instances[i].holder == number; i = plan->instances[i].next)
			if (number != NONE && is_replaceable(plan, i))
				PUSH(numbering->context->scratch, *list, i);
		if (!list->count || !holder_pays(plan, &numbering->ssa->all.items[number], list))
			continue;
		int variable = numbering->ssa->all.items[number].variable;
		FOR_EACH (int, k, *list)
			if (ask(plan, &plan->instances[k], phrase_for(&plan->instances[k])))
				plan_to_replace(plan, k, new_use(numbering->procedure, variable));
	}
}

static bool can_lead(const Plan *plan, int index)
{
	const Instance *instance = &plan->instances[index];
	if (plan->decisions[index].action != ACTION_NONE)
		return false;
	return !instance->place ||
	       keeps_trap_order(plan->procedure, instance->statement, *instance->place, *instance->place);
}

/* Lists the leader and those that can follow it. Returns the first instance that it does not dominate. */
static int gather_followers(const Plan *plan, int leader, IntVector *list)
{
	Arena *scratch = plan->context->scratch;
	list->count = 0;
	PUSH(scratch, *list, leader);
	int i = plan->instances[leader].next;
	for (; i != NONE && instance_dominates(&plan->instances[leader], &plan->instances[i]);
	     i = plan->instances[i].next)
		if (plan->level_headroom < size_of_instance(plan, leader) &&
		    outlasts_recursion(plan, plan->instances[leader].statement, i))
			break;
		else if (is_replaceable(plan, i))
			PUSH(scratch, *list, i);
	return i;
}

static Account account_for_temporary(const Plan *plan, IntVector *list)
{
	const Instance *leader = &plan->instances[list->items[0]];
	const Block *block = leader->statement->block;
	int64_t weight = block_weight(plan->procedure, block);
	Account account = weigh_instances(plan, list, 1);
	if (leader->kind == INSTANCE_CALL)
		add_account(&account, (Account){.gain = -account_for_call(plan->pricer, leader->statement).gain,
		                                .writes = weight});
	else
		add_account(&account, account_for_write(plan->pricer, *leader->place, block, weight));
	credit_first_read(&account);
	if (leader->kind == INSTANCE_LOW_BYTES)
		account.gain -= cost(plan->context->machine, COST_EXTEND) * weight;
	return account;
}

/* Whether the loads are all that reads their pointer. Its tree will then be forwarded, and the temporary takes its
 * place. */
static bool retires_pointer(const Plan *plan, const Instance *leader, int load_count)
{
	if (!is_tree_of(leader, OP_LOAD) || (*leader->place)->kids[0]->op != OP_VARIABLE)
		return false;
	const Version *pointer = &plan->numbering->ssa->all.items[(*leader->place)->kids[0]->version];
	return pointer->kind == VERSION_ASSIGNED && pointer->block == leader->statement->block &&
	       !pointer->phis.count && pointer->users.count == load_count;
}

static bool temporary_pays(const Plan *plan, const IntVector *list, Account account)
{
	if (retires_pointer(plan, &plan->instances[list->items[0]], list->count))
		return account.gain >= 0;
	return gain_with_temporary(plan->pricer, account, size_of_instance(plan, list->items[0]),
	                           busiest_block(plan, list)) > 0;
}

static bool use_temporary(Plan *plan, IntVector *list)
{
	Procedure *procedure = plan->procedure;
	const Instance *second = &plan->instances[list->items[1]];
	Account account = account_for_temporary(plan, list);
	if (list->count < 2 || !temporary_pays(plan, list, account)) {
		decline(plan->context, procedure, second->statement, "value computed again",
		        "a temporary would cost more");
		return false;
	}
	if (!ask(plan, second, phrase_for(second)))
		return false;
	if (outlasts_recursion(plan, plan->instances[list->items[0]].statement, LAST(*list)))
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
		int next = plan->instances[leader].next;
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
	for (int value = 0; value < numbering->values.all.count; value++) {
		int first = value_at(&numbering->values, value)->first_instance;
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

static void plan_value(Plan *plan, int first, IntVector *list)
{
	if (plan->instances[first].kind == INSTANCE_CHECK) {
		remove_repeated_checks(plan, first);
		return;
	}
	use_holders(plan, first, list);
	if (plan->level_headroom > 0)
		plan_hoisting(plan, first);
	use_temporaries(plan, first, list);
}

bool reuse_values(Numbering *numbering)
{
	Plan plan = new_plan(numbering);
	replace_loads_of_constants(&plan);
	Ranking candidates = find_candidates(numbering);
	IntVector list = {0};
	FOR_EACH (Ranked, candidate, candidates)
		plan_value(&plan, value_at(&numbering->values, candidate.index)->first_instance, &list);
	return carry_out(&plan);
}
