#include "cs/plan.h"

#include "share/analysis/simplify.h"

Plan *new_plan(Numbering *numbering)
{
	Arena *scratch = numbering->context->scratch;
	Plan *plan = NEW(scratch, Plan);
	plan->numbering = numbering;
	plan->scales = new_scales(numbering->procedure, numbering->flow, scratch);
	plan->decisions = NEW_ARRAY(scratch, Decision, numbering->instances.count);
	plan->is_empty = true;
	return plan;
}

int size_of_instance(const Plan *plan, int instance)
{
	return plan->numbering->values->all.items[plan->numbering->instances.items[instance].value].key.size;
}

bool is_replaceable(const Plan *plan, int index)
{
	const Instance *instance = &plan->numbering->instances.items[index];
	if (plan->decisions[index].action != ACTION_NONE || instance->kind == INSTANCE_LOW_BYTES)
		return false;
	for (int part = instance->first_part; part < index; part++)
		if (plan->decisions[part].action == ACTION_KEEP)
			return false;
	return !instance->place || (*instance->place)->kid_count;
}

void plan_to_keep(Plan *plan, int instance, int variable)
{
	plan->decisions[instance] = (Decision){.action = ACTION_KEEP, .variable = variable};
}

void plan_to_replace(Plan *plan, int instance, Node *replacement)
{
	for (int part = plan->numbering->instances.items[instance].first_part; part < instance; part++)
		plan->decisions[part].action = ACTION_VANISH;
	plan->decisions[instance] = (Decision){.action = ACTION_REPLACE, .replacement = replacement};
	plan->is_empty = false;
}

static int64_t weigh_in_statement(const Plan *plan, const int *indexes, int count)
{
	const Instance *instances = plan->numbering->instances.items;
	Statement *statement = instances[indexes[0]].statement;
	if (instances[indexes[count - 1]].kind == INSTANCE_CALL)
		return saving_of_call(plan->scales, statement);
	if (!is_worth_weighing(statement))
		return 0;
	Node **places[MAX_PLACES_WEIGHED];
	int place_count = 0;
	for (; place_count < count && place_count < MAX_PLACES_WEIGHED; place_count++)
		places[place_count] = instances[indexes[place_count]].place;
	return saving_in(plan->scales, statement, places, place_count);
}

int64_t weigh_instances(const Plan *plan, IntVector *list, int fixed)
{
	const Instance *instances = plan->numbering->instances.items;
	int64_t total = 0;
	int kept = 0;
	for (int start = 0, end = 0; start < list->count; start = end) {
		while (end < list->count &&
		       instances[list->items[end]].statement == instances[list->items[start]].statement)
			end++;
		int64_t saving = weigh_in_statement(plan, &list->items[start], end - start);
		if (saving <= 0 && start >= fixed)
			continue;
		total += saving;
		for (int i = start; i < end; i++)
			list->items[kept++] = list->items[i];
	}
	list->count = kept;
	return total;
}

static void keep(Procedure *procedure, const Instance *instance, int variable)
{
	Statement *statement = instance->statement;
	if (instance->kind == INSTANCE_CALL) {
		insert_after(statement, new_assignment(procedure, statement->variable, new_use(procedure, variable)));
		statement->variable = variable;
		return;
	}
	Node *tree = *instance->place;
	if (instance->kind == INSTANCE_LOW_BYTES)
		tree = new_low_bytes(procedure, tree, statement->number);
	insert_before(statement, new_assignment(procedure, variable, tree));
	*instance->place = new_use(procedure, variable);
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
	if (plan->is_empty)
		return false;
	Procedure *procedure = plan->numbering->procedure;
	for (int i = 0; i < plan->numbering->instances.count; i++) {
		const Decision *decision = &plan->decisions[i];
		if (decision->action == ACTION_KEEP)
			keep(procedure, &plan->numbering->instances.items[i], decision->variable);
		else if (decision->action == ACTION_REPLACE)
			replace(procedure, &plan->numbering->instances.items[i], decision->replacement);
	}
	for (int i = 0; i < procedure->blocks.count; i++)
		FOR_EACH_STATEMENT (statement, procedure->blocks.items[i])
			if (!statement->is_volatile)
				simplify_operands(procedure, statement);
	return true;
}
