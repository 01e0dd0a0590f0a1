/* Decisions about instances: which may still be made, what they are worth, and how they are carried out. */
#include "cs/plan.h"

#include "share/algebra/simplify.h"
#include "share/cost/stack_limits.h"

static void count_recursions(Plan *plan)
{
	const Blocks *order = &plan->numbering->flow->order;
	plan->recursions_at_statement = NEW_ARRAY(plan->context->scratch, int, plan->numbering->ssa->statement_count);
	plan->recursions_at_block = NEW_ARRAY(plan->context->scratch, int, order->count + 1);
	int count = 0;
	FOR_EACH (const Block *, block, *order) {
		FOR_EACH_STATEMENT (statement, block) {
			plan->recursions_at_statement[statement->index] = count;
			count += is_recursive_call(plan->context->effects, plan->procedure, statement);
		}
		plan->recursions_at_block[block->order + 1] = count;
	}
}

Plan new_plan(Numbering *numbering)
{
	Arena *scratch = numbering->context->scratch;
	Plan plan = {numbering, numbering->procedure, numbering->context, .pricer = numbering->pricer};
	plan.instances = numbering->instances.items;
	plan.decisions = NEW_ARRAY(scratch, Decision, numbering->instances.count);
	plan.level_headroom = level_headroom(plan.procedure, scratch);
	if (plan.procedure->input_depths.level)
		count_recursions(&plan);
	return plan;
}

int size_of_instance(const Plan *plan, int instance)
{
	return value_at(&plan->numbering->values, plan->instances[instance].value)->key.size;
}

bool is_replaceable(const Plan *plan, int index)
{
	const Instance *instance = &plan->instances[index];
	if (plan->decisions[index].action != ACTION_NONE || instance->kind == INSTANCE_LOW_BYTES)
		return false;
	for (int part = instance->first_part; part < index; part++)
		if (plan->decisions[part].action == ACTION_KEEP)
			return false;
	return !instance->place || (*instance->place)->kid_count;
}

/* What lies between the two is taken to be all between them in the order of the flow, and each loop that only the
 * second is in. */
bool outlasts_recursion(const Plan *plan, const Statement *from, int instance)
{
	const Statement *to = plan->instances[instance].statement;
	const int *at_block = plan->recursions_at_block;
	if (!at_block)
		return false;
	for (const Loop *loop = to->block->loop; loop && !loop_contains(loop, from->block); loop = loop->parent)
		if (at_block[loop->header->order + loop->blocks.count] > at_block[loop->header->order])
			return true;
	return plan->recursions_at_statement[to->index] > plan->recursions_at_statement[from->index];
}

void plan_to_keep(Plan *plan, int instance, int variable)
{
	plan->decisions[instance] = (Decision){.action = ACTION_KEEP, .variable = variable};
}

void plan_to_replace(Plan *plan, int instance, Node *replacement)
{
	for (int part = plan->instances[instance].first_part; part < instance; part++)
		plan->decisions[part].action = ACTION_VANISH;
	plan->decisions[instance] = (Decision){.action = ACTION_REPLACE, .replacement = replacement};
}

static Account weigh_in_statement(const Plan *plan, const int *indexes, int count)
{
	const Instance *instances = plan->instances;
	Statement *statement = instances[indexes[0]].statement;
	if (instances[indexes[count - 1]].kind == INSTANCE_CALL)
		return account_for_call(plan->pricer, statement);
	if (!is_worth_weighing(statement))
		return (Account){0};
	Node **places[MAX_PLACES_WEIGHED];
	int place_count = 0;
	for (; place_count < count && place_count < MAX_PLACES_WEIGHED; place_count++)
		places[place_count] = instances[indexes[place_count]].place;
	return account_for_reads(plan->pricer, statement, places, place_count);
}

Account weigh_instances(const Plan *plan, IntVector *list, int fixed)
{
	const Instance *instances = plan->instances;
	Account total = {0};
	int kept = 0;
	for (int start = 0, end = 0; start < list->count; start = end) {
		while (end < list->count &&
		       instances[list->items[end]].statement == instances[list->items[start]].statement)
			end++;
		Account account = weigh_in_statement(plan, &list->items[start], end - start);
		if (account.gain <= 0 && start >= fixed)
			continue;
		add_account(&total, account);
		for (int i = start; i < end; i++)
			list->items[kept++] = list->items[i];
	}
	list->count = kept;
	return total;
}

/* Returns the statement that now fills the variable. */
static Statement *keep(Procedure *procedure, const Instance *instance, int variable)
{
	Statement *statement = instance->statement;
	if (instance->kind == INSTANCE_CALL) {
		insert_after(statement, new_assignment(procedure, statement->variable, new_use(procedure, variable)));
		statement->variable = variable;
		return statement;
	}
	Node *tree = *instance->place;
	if (instance->kind == INSTANCE_LOW_BYTES)
		tree = new_extension(procedure, DOMAIN_UNSIGNED, tree->size, tree, statement->number);
	insert_before(statement, new_assignment(procedure, variable, tree));
	*instance->place = new_use(procedure, variable);
	return statement->previous;
}

static void replace(Procedure *procedure, const Instance *instance, Node *replacement)
{
	if (instance->place) {
		*instance->place = replacement;
		return;
	}
	if (instance->kind == INSTANCE_CALL)
		insert_before(instance->statement,
		              new_assignment(procedure, instance->statement->variable, replacement));
	remove_statement(instance->statement);
}

bool carry_out(const Plan *plan)
{
	Procedure *procedure = plan->procedure;
	Statements changed = {0};
	for (int i = 0; i < plan->numbering->instances.count; i++) {
		const Instance *instance = &plan->instances[i];
		const Decision *decision = &plan->decisions[i];
		if (decision->action == ACTION_KEEP)
			PUSH(plan->context->scratch, changed, keep(procedure, instance, decision->variable));
		else if (decision->action == ACTION_REPLACE)
			replace(procedure, instance, decision->replacement);
		else
			continue;
		if (!changed.count || LAST(changed) != instance->statement)
			PUSH(plan->context->scratch, changed, instance->statement);
	}
	FOR_EACH (Statement *, statement, changed)
		simplify_operands(procedure, statement);
	return changed.count > 0;
}
