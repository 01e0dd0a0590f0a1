/* What a family costs whatever else is chosen: to keep its variable, to end the loop by it, and to work out the old
 * variables' final values from it. */
#include "share/algebra/simplify.h"
#include "share/cost/cost.h"
#include "sr/choice.h"

static int64_t setup_cost(const Prices *prices, const Node *value)
{
	const LoopSummary *summary = prices->families->summary;
	return (tree_cost(summary->procedure, value) + cost(summary->machine, COST_MOVE)) * prices->setup_weight;
}

static int step_cost(Procedure *procedure, Op op, Node *step)
{
	Node *use = new_stand_in(procedure, step->size);
	Node *operand = is_immediate(step) ? step : new_stand_in(procedure, step->size);
	Node *next = new_binary(procedure, op, DOMAIN_UNSIGNED, use->size, use, operand);
	return statement_cost(procedure, new_assignment(procedure, use->id, next));
}

static int64_t keeping_cost(const Prices *prices, const Evolution *evolution)
{
	Procedure *procedure = prices->families->summary->procedure;
	bool becomes_offset = constant_step(evolution) && evolution->is_pointer; /* in an unrolled loop */
	int64_t total = setup_cost(prices, evolution->first);
	total += is_immediate(evolution->step) ? 0 : setup_cost(prices, evolution->step);
	total += step_cost(procedure, evolution->kind == SEQUENCE_GEOMETRIC ? OP_MULTIPLY : OP_ADD, evolution->step) *
	         (becomes_offset ? prices->overhead_weight : prices->iteration_weight);
	if (evolution->kind == SEQUENCE_QUADRATIC)
		total += setup_cost(prices, evolution->second_step) +
		         step_cost(procedure, OP_ADD, evolution->second_step) * prices->iteration_weight;
	return total;
}

static void price_test(const Prices *prices, const Family *family, FamilyPrice *price)
{
	const Families *families = prices->families;
	LoopSummary *summary = families->summary;
	Procedure *procedure = summary->procedure;
	const Machine *machine = summary->machine;
	const Evolution *evolution = &family->evolution;
	int size = evolution->first->size;
	price->can_be_tested = can_measure_trips(summary, families->trips, constant_step(evolution), size);
	if (!price->can_be_tested)
		return;
	Node *first =
	        is_fixed(evolution->first) ? copy_tree(procedure, evolution->first) : new_stand_in(procedure, size);
	Node *limit = final_value(families, family, first);
	price->needs_limit = !is_immediate(limit);
	/* RA keeps an address or a large constant in a register where that is cheaper. */
	bool is_in_register =
	        price->needs_limit || (machine->goal == GOAL_TIME && machine->registers[CLASS_GENERAL] > 0);
	Node *operand = is_in_register ? new_stand_in(procedure, size) : limit;
	Node *test = new_binary(procedure, OP_NOT_EQUAL, DOMAIN_UNSIGNED, word_size(procedure),
	                        new_stand_in(procedure, size), operand);
	Statement *branch = summary->latch->last;
	price->test_saving = saving_from(summary, branch, branch->operands[0], test) -
	                     (price->needs_limit ? setup_cost(prices, limit) : 0);
	/* Operators that work on memory set the condition codes too, so a step down to zero needs no comparison. */
	if (machine->has_memory_operands && is_constant(limit, 0) && constant_step(evolution) == -1 &&
	    !is_constant(families->trips->exit.limit, 0))
		price->test_saving += cost(machine, COST_ADD) * prices->overhead_weight;
}

static void find_results(Prices *prices)
{
	const Families *families = prices->families;
	for (int o = 0; o < families->old_variables.count; o++) {
		const OldVariable *old = &families->old_variables.items[o];
		if (!old->is_used_after_loop || prices->pinned & set_of(o))
			continue;
		if (prices->result_count == MAX_RESULTS) {
			prices->pinned |= set_of(o);
			continue;
		}
		bool is_counted = families->leaves_by_count && families->trips->count->size == old->usage->size;
		StepCounter counter = {.trips = families->trips};
		prices->finishing[prices->result_count] =
		        is_counted ? final_values_cost(families->summary, old->usage->variable, counter) : NONE;
		prices->results[prices->result_count++] = o;
	}
}

static int64_t finishing_cost(const Prices *prices, const Family *family, const Usage *result)
{
	LoopSummary *summary = prices->families->summary;
	const Evolution *evolution = &family->evolution;
	if (prices->families->leaves_by_count || family->last_member == NONE ||
	    !can_count_steps(summary, evolution, result->size))
		return NONE;
	StepCounter counter = {NULL, evolution, new_stand_in(summary->procedure, result->size), evolution->first};
	return final_values_cost(summary, result->variable, counter) +
	       (is_immediate(evolution->first) ? 0 : setup_cost(prices, counter.use));
}

/* An inner loop with a variable limit and no other way out makes more iterations than its frequencies say. */
static bool tends_to_be_long(const Families *families)
{
	const LoopSummary *summary = families->summary;
	return summary->machine->goal == GOAL_TIME && summary->loop->is_innermost && families->leaves_by_count &&
	       families->trips->constant == NONE;
}

Prices price_families(const Families *families)
{
	const LoopSummary *summary = families->summary;
	int lengthening = tends_to_be_long(families) ? 2 : 1;
	Prices prices = {.families = families,
	                 .of = NEW_ARRAY(summary->arena, FamilyPrice, families->families.count),
	                 .pressure = loop_pressure(summary),
	                 .setup_weight = setup_weight(summary) / lengthening,
	                 .iteration_weight = iteration_weight(summary),
	                 .overhead_weight = iteration_weight(summary) / (families->is_likely_unrolled ? 2 : 1),
	                 .pinned = families->pinned};
	prices.pressure.save_cost /= lengthening;
	find_results(&prices);
	for (int f = 0; f < families->families.count; f++) {
		const Family *family = &families->families.items[f];
		if (family->is_redundant)
			continue;
		if (family->old == NONE)
			prices.of[f].keeping = keeping_cost(&prices, &family->evolution);
		for (int r = 0; r < prices.result_count; r++)
			prices.of[f].finishing[r] =
			        finishing_cost(&prices, family, families->old_variables.items[prices.results[r]].usage);
		if (families->trips)
			price_test(&prices, family, &prices.of[f]);
	}
	return prices;
}
