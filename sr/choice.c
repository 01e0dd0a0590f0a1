/* Induction variable selection, by local search. A family's variable costs a step in every iteration, and a register.
 * It saves its members' arithmetic, and if they were the last to need an old variable, that one's steps and register
 * too. So families are not weighed alone: a whole choice is priced, and improved a family at a time, starting both from
 * none and from all. */
#include "sr/choice.h"

#include "share/algebra/simplify.h"
#include "share/cost/cost.h"

enum { MOST_REMEMBERED = 48, MAX_RESULTS = 4 };

typedef struct Price {
	int64_t keeping; /* the variable's start and steps */
	bool can_be_tested;
	int64_t test_saving;
	bool needs_limit;               /* in a variable */
	int64_t finishing[MAX_RESULTS]; /* of each result, with this family as the step counter; or NONE */
} Price;

typedef struct Weighed {
	Choice choice;
	int64_t gain;
} Weighed;

typedef struct Chooser {
	const Families *families;
	const LoopSummary *summary;
	Pressure pressure;
	int64_t setup_weight;
	int64_t iteration_weight;
	int64_t overhead_weight; /* of steps and tests, most of which unrolling may take away */
	Price prices[2 * MAX_FAMILIES];
	uint64_t pinned;
	int results[MAX_RESULTS]; /* the old variables that could be given their final values */
	int result_count;
	int64_t finishing[MAX_RESULTS]; /* the cost of that by the trip count; or NONE */
	Weighed weighed[MOST_REMEMBERED];
	int weighed_count;
} Chooser;

/* The loop as it would be after a choice. */
typedef struct Outcome {
	Choice choice;
	bool is_covered[MAX_MEMBERS];      /* by member: it is replaced, or lies within one that is */
	uint64_t needed;                   /* the old variables that stay */
	Traffic traffic[2 * MAX_FAMILIES]; /* of each family's variable */
	Pressure pressure;
} Outcome;

Node *final_value(const Families *families, const Family *family, Node *first)
{
	Procedure *procedure = families->summary->procedure;
	if (family->counts_down)
		return new_constant(procedure, 0, first->size);
	return advance(procedure, family->evolution.is_pointer, first,
	               total_movement(procedure, &families->trips, constant_step(&family->evolution)));
}

static int64_t setup_cost(const Chooser *chooser, const Node *value)
{
	const LoopSummary *summary = chooser->summary;
	return (tree_cost(summary->procedure, value) + cost(summary->context->machine, COST_MOVE)) *
	       chooser->setup_weight;
}

static int step_cost(const Chooser *chooser, Op op, Node *step)
{
	Procedure *procedure = chooser->summary->procedure;
	Node *use = new_stand_in(procedure, step->size);
	Node *operand = is_immediate(step) ? step : new_stand_in(procedure, step->size);
	return statement_cost(procedure,
	                      new_assignment(procedure, use->id,
	                                     new_binary(procedure, op, DOMAIN_UNSIGNED, use->size, use, operand)));
}

static int64_t keeping_cost(const Chooser *chooser, const Evolution *evolution)
{
	int64_t total = setup_cost(chooser, evolution->first);
	total += is_immediate(evolution->step) ? 0 : setup_cost(chooser, evolution->step);
	total += step_cost(chooser, evolution->kind == SEQUENCE_GEOMETRIC ? OP_MULTIPLY : OP_ADD, evolution->step) *
	         (constant_step(evolution) && evolution->is_pointer ? chooser->overhead_weight
	                                                            : chooser->iteration_weight);
	if (evolution->kind == SEQUENCE_QUADRATIC)
		total += setup_cost(chooser, evolution->second_step) +
		         step_cost(chooser, OP_ADD, evolution->second_step) * chooser->iteration_weight;
	return total;
}

static void price_test(const Chooser *chooser, const Family *family, Price *price)
{
	const LoopSummary *summary = chooser->summary;
	Procedure *procedure = summary->procedure;
	const Machine *machine = summary->context->machine;
	const Evolution *evolution = &family->evolution;
	int size = evolution->first->size;
	price->can_be_tested = can_measure_trips(chooser->families->summary, &chooser->families->trips,
	                                         constant_step(evolution), size);
	if (!price->can_be_tested)
		return;
	Node *first =
	        is_fixed(evolution->first) ? copy_tree(procedure, evolution->first) : new_stand_in(procedure, size);
	Node *limit = final_value(chooser->families, family, first);
	price->needs_limit = !is_immediate(limit);
	/* RA keeps an address or a large constant in a register where that is cheaper. */
	bool is_in_register =
	        price->needs_limit || (machine->goal == GOAL_TIME && machine->registers[CLASS_GENERAL] > 0);
	Node *operand = is_in_register ? new_stand_in(procedure, size) : limit;
	Node *test = new_binary(procedure, OP_NOT_EQUAL, DOMAIN_UNSIGNED, word_size(procedure),
	                        new_stand_in(procedure, size), operand);
	Statement *branch = summary->latch->last;
	price->test_saving = saving_from(summary, branch, branch->operands[0], test) -
	                     (price->needs_limit ? setup_cost(chooser, limit) : 0);
	/* Where operators work on memory they set the condition codes too, so a step down to zero needs no comparison.
	 */
	if (machine->has_memory_operands && is_constant(limit, 0) && constant_step(evolution) == -1 &&
	    !is_constant(chooser->families->trips.exit.limit, 0))
		price->test_saving += cost(machine, COST_ADD) * chooser->overhead_weight;
}

static bool is_read_replaced(const Families *families, const Outcome *outcome, const Read *read)
{
	return (read->member != NONE && outcome->is_covered[read->member]) ||
	       (outcome->choice.tested != NONE && read->statement == families->summary->latch->last);
}

static bool is_dead_update(const Families *families, const Outcome *outcome, const Statement *statement)
{
	int old = families->updated_variable[position_of(families->summary, statement)];
	return old != NONE && !has_element(outcome->needed, old);
}

static bool is_read_gone(const Families *families, const Outcome *outcome, const Read *read)
{
	return is_read_replaced(families, outcome, read) || is_dead_update(families, outcome, read->statement);
}

/* An old variable is needed if it has a read that stays. That may be in the update of another, so this iterates. */
static void find_needed_old_variables(const Families *families, uint64_t pinned, Outcome *outcome)
{
	int tested = outcome->choice.tested == NONE ? NONE : families->families.items[outcome->choice.tested].old;
	outcome->needed = pinned | (tested == NONE ? 0 : UINT64_C(1) << tested);
	for (uint64_t before = ~outcome->needed; outcome->needed != before;) {
		before = outcome->needed;
		for (int r = families->reads.count - 1; r >= 0; r--) {
			const Read *read = &families->reads.items[r];
			if (read->old != NONE && !is_read_gone(families, outcome, read))
				outcome->needed |= UINT64_C(1) << read->old;
		}
	}
}

/* From the reads and the old variables that go. */
static int64_t gain_from_pruning(const Chooser *chooser, Outcome *outcome)
{
	const Families *families = chooser->families;
	Pressure *pressure = &outcome->pressure;
	for (int r = 0; r < families->reads.count; r++) {
		const Read *read = &families->reads.items[r];
		if (is_read_gone(families, outcome, read))
			remove_traffic(pressure, read->usage, read->traffic);
	}
	int64_t gain = 0;
	for (int c = 0; c < families->old_variables.count; c++) {
		const OldVariable *old = &families->old_variables.items[c];
		if (has_element(outcome->needed, c))
			continue;
		gain += old->update_cost;
		if (old->usage->is_read_first)
			gain -= cost(chooser->summary->context->machine, COST_ADD) *
			        (chooser->iteration_weight - chooser->overhead_weight);
		remove_traffic(pressure, old->usage, (Traffic){0, old->update_weight, 0, old->usage->traffic.updates});
	}
	return gain;
}

static void add_demands(const Chooser *chooser, const Evolution *evolution, Traffic traffic, Pressure *pressure)
{
	int size = evolution->first->size;
	int64_t iteration = chooser->iteration_weight;
	traffic.writes += iteration;
	traffic.reads += iteration;
	traffic.updates += iteration;
	add_demand(pressure, size, traffic);
	if (evolution->kind == SEQUENCE_QUADRATIC)
		add_demand(pressure, size, (Traffic){2 * iteration, iteration, 0, iteration});
	if (!is_immediate(evolution->kind == SEQUENCE_QUADRATIC ? evolution->second_step : evolution->step))
		add_demand(pressure, size, (Traffic){iteration, 0, 0, 0});
}

static int64_t gain_from_test(const Chooser *chooser, int tested, Traffic *traffic, Pressure *pressure)
{
	const Family *family = &chooser->families->families.items[tested];
	int64_t iteration = chooser->iteration_weight;
	if (chooser->prices[tested].needs_limit)
		add_demand(pressure, family->evolution.first->size, (Traffic){iteration, 0, 0, 0});
	if (family->old == NONE)
		traffic[tested].reads += iteration;
	else
		add_reads(pressure, chooser->families->old_variables.items[family->old].usage, iteration);
	return chooser->prices[tested].test_saving;
}

static void find_covered_members(const Families *families, Outcome *outcome)
{
	for (int m = 0; m < families->members.count; m++) {
		const Member *member = &families->members.items[m];
		outcome->is_covered[m] = has_element(outcome->choice.reduced, member->family) ||
		                         (member->parent != NONE && outcome->is_covered[member->parent]);
	}
}

/* Only the outermost covered members are replaced, and only in statements that stay. */
static int64_t gain_from_members(const Families *families, Outcome *outcome)
{
	int64_t gain = 0;
	for (int m = 0; m < families->members.count; m++) {
		const Member *member = &families->members.items[m];
		if (!outcome->is_covered[m] || (member->parent != NONE && outcome->is_covered[member->parent]) ||
		    is_dead_update(families, outcome, member->statement))
			continue;
		int64_t weight = weight_of(families->summary, member->statement);
		gain += member->saving;
		outcome->traffic[member->family].reads += weight;
		outcome->traffic[member->family].bases += member->is_address ? weight : 0;
	}
	return gain;
}

static int64_t cost_of_new_variables(const Chooser *chooser, Outcome *outcome)
{
	const Families *families = chooser->families;
	int64_t total = 0;
	for (int f = 0; f < families->families.count; f++)
		if (has_element(outcome->choice.reduced, f)) {
			total += chooser->prices[f].keeping;
			add_demands(chooser, &families->families.items[f].evolution, outcome->traffic[f],
			            &outcome->pressure);
		}
	return total;
}

static int find_step_counter(const Chooser *chooser, Choice choice)
{
	int best = NONE;
	for (int f = 0;
	     chooser->result_count && !chooser->families->leaves_by_count && f < chooser->families->families.count;
	     f++) {
		int64_t price = has_element(choice.reduced, f) ? chooser->prices[f].finishing[0] : NONE;
		if (price != NONE && (best == NONE || price < chooser->prices[best].finishing[0]))
			best = f;
	}
	return best;
}

static const int64_t *finishing_costs(const Chooser *chooser, const Outcome *outcome)
{
	int counter = outcome->choice.step_counter;
	return counter == NONE ? chooser->finishing : chooser->prices[counter].finishing;
}

/* The results that are cheaper to step than to work out at the exits. */
static uint64_t find_stepped_results(const Chooser *chooser, const Outcome *outcome)
{
	const int64_t *costs = finishing_costs(chooser, outcome);
	uint64_t stepped = 0;
	for (int r = 0; r < chooser->result_count; r++)
		if (costs[r] == NONE ||
		    costs[r] >= chooser->families->old_variables.items[chooser->results[r]].update_cost)
			stepped |= UINT64_C(1) << chooser->results[r];
	return stepped;
}

static int64_t cost_of_finishing(const Chooser *chooser, Outcome *outcome)
{
	int64_t total = 0;
	outcome->choice.finished = 0;
	for (int r = 0; r < chooser->result_count; r++)
		if (!has_element(outcome->needed, chooser->results[r])) {
			outcome->choice.finished |= UINT64_C(1) << chooser->results[r];
			total += finishing_costs(chooser, outcome)[r];
		}
	return total;
}

/* What the loop gains by a choice, less all that its variables then cost in the frame. The steps are in this order
 * because each adds to the traffic and the pressure that the later ones read. */
static Weighed weigh_choice(const Chooser *chooser, Choice choice)
{
	Outcome outcome = {.choice = choice, .pressure = chooser->pressure};
	find_covered_members(chooser->families, &outcome);
	outcome.choice.step_counter = find_step_counter(chooser, choice);
	find_needed_old_variables(chooser->families, chooser->pinned | find_stepped_results(chooser, &outcome),
	                          &outcome);
	int64_t gain =
	        choice.tested == NONE ? 0 : gain_from_test(chooser, choice.tested, outcome.traffic, &outcome.pressure);
	gain += gain_from_pruning(chooser, &outcome);
	gain += gain_from_members(chooser->families, &outcome);
	gain -= cost_of_new_variables(chooser, &outcome);
	gain -= cost_of_finishing(chooser, &outcome);
	return (Weighed){outcome.choice, gain - frame_cost(&outcome.pressure)};
}

/* The search comes by many a choice twice. */
static Weighed weigh_once(Chooser *chooser, uint64_t reduced, int tested)
{
	for (int i = 0; i < chooser->weighed_count; i++)
		if (chooser->weighed[i].choice.reduced == reduced && chooser->weighed[i].choice.tested == tested)
			return chooser->weighed[i];
	Weighed weighed = weigh_choice(chooser, (Choice){.reduced = reduced, .tested = tested});
	if (chooser->weighed_count < MOST_REMEMBERED)
		chooser->weighed[chooser->weighed_count++] = weighed;
	return weighed;
}

static void consider(Chooser *chooser, uint64_t reduced, int tested, Weighed *best)
{
	if (tested != NONE && chooser->families->families.items[tested].old == NONE)
		reduced |= UINT64_C(1) << tested;
	Weighed weighed = weigh_once(chooser, reduced, tested);
	if (weighed.gain > best->gain)
		*best = weighed;
}

static void try_tests(Chooser *chooser, Weighed *best)
{
	const Families *families = chooser->families;
	uint64_t reduced = best->choice.reduced;
	if (best->choice.tested != NONE && families->families.items[best->choice.tested].last_member == NONE)
		reduced &= ~(UINT64_C(1) << best->choice.tested);
	if (best->choice.tested != NONE)
		consider(chooser, reduced, NONE, best);
	for (int f = 0; f < families->families.count; f++)
		if (chooser->prices[f].can_be_tested && f != best->choice.tested)
			consider(chooser, reduced, f, best);
}

static Weighed improve(Chooser *chooser, uint64_t start, uint64_t candidates)
{
	enum { ROUNDS = 2 };
	Weighed best = weigh_once(chooser, start, NONE);
	int64_t before = INT64_MIN;
	for (int round = 0; round < ROUNDS && best.gain > before; round++) {
		before = best.gain;
		try_tests(chooser, &best);
		for (int f = 0; f < chooser->families->families.count; f++)
			if (has_element(candidates, f))
				consider(chooser, best.choice.reduced ^ UINT64_C(1) << f, best.choice.tested, &best);
	}
	return best;
}

static void find_results(Chooser *chooser)
{
	const Families *families = chooser->families;
	chooser->pinned = families->pinned;
	for (int o = 0; o < families->old_variables.count; o++) {
		const OldVariable *old = &families->old_variables.items[o];
		if (!old->is_used_after_loop || has_element(chooser->pinned, o))
			continue;
		if (chooser->result_count == MAX_RESULTS) {
			chooser->pinned |= UINT64_C(1) << o;
			continue;
		}
		bool is_counted = families->leaves_by_count && families->trips.count->size == old->usage->size;
		chooser->finishing[chooser->result_count] =
		        is_counted ? final_values_cost(families->summary, old->usage->variable,
		                                       (StepCounter){.trips = &families->trips})
		                   : NONE;
		chooser->results[chooser->result_count++] = o;
	}
}

static void price_finishing(const Chooser *chooser, const Family *family, Price *price)
{
	LoopSummary *summary = chooser->families->summary;
	const Evolution *evolution = &family->evolution;
	for (int r = 0; r < chooser->result_count; r++) {
		const Usage *result = chooser->families->old_variables.items[chooser->results[r]].usage;
		price->finishing[r] = NONE;
		if (chooser->families->leaves_by_count || family->last_member == NONE ||
		    !can_count_steps(summary, evolution, result->size))
			continue;
		StepCounter counter = {NULL, evolution, new_stand_in(summary->procedure, result->size),
		                       evolution->first};
		price->finishing[r] = final_values_cost(summary, result->variable, counter) +
		                      (is_immediate(evolution->first) ? 0 : setup_cost(chooser, counter.use));
	}
}

/* An inner loop that runs to a variable limit, with no other way out, makes more iterations than its frequencies say.
 */
static bool tends_to_be_long(const Families *families)
{
	const LoopSummary *summary = families->summary;
	return summary->context->machine->goal == GOAL_TIME && summary->loop->is_innermost &&
	       families->leaves_by_count && families->trips.constant == NONE;
}

Choice choose_families(const Families *families)
{
	const LoopSummary *summary = families->summary;
	Chooser chooser = {families, summary, loop_pressure(summary),
	                   .iteration_weight = weight_of(summary, summary->latch->last)};
	chooser.overhead_weight =
	        families->is_likely_unrolled ? chooser.iteration_weight / 2 : chooser.iteration_weight;
	int spread = tends_to_be_long(families) ? 2 : 1;
	chooser.setup_weight = setup_weight(summary) / spread;
	chooser.pressure.save_cost /= spread;
	find_results(&chooser);
	uint64_t candidates = 0;
	for (int f = 0; f < families->families.count; f++) {
		const Family *family = &families->families.items[f];
		chooser.prices[f].keeping = keeping_cost(&chooser, &family->evolution);
		price_finishing(&chooser, family, &chooser.prices[f]);
		if (families->is_counted)
			price_test(&chooser, family, &chooser.prices[f]);
		candidates |= (uint64_t)(family->last_member != NONE) << f;
	}
	Weighed from_none = improve(&chooser, 0, candidates);
	Weighed from_all = candidates & (candidates - 1) ? improve(&chooser, candidates, candidates) : from_none;
	Weighed best = from_all.gain > from_none.gain ? from_all : from_none;
	Weighed nothing = weigh_once(&chooser, 0, NONE);
	return is_worthwhile(summary, best.gain - nothing.gain) ? best.choice : nothing.choice;
}
