/* Induction variable selection, by local search. A family's variable costs a step in every iteration, and a register.
 * It saves its members' arithmetic, and if they were the last to need an old variable, that one's steps and register
 * too. So families are not weighed alone: a whole choice is priced, and improved a family at a time, starting both from
 * none and from all. */
#include "sr/choice.h"

enum { MOST_REMEMBERED = 48, SEARCH_ROUNDS = 2 };

typedef struct Chooser {
	const Prices *prices;
	FamilySet candidates;      /* those that have members, and are not redundant */
	VECTOR(Choice) remembered; /* the search comes by many a choice twice */
} Chooser;

/* The loop as it would be after a choice. */
typedef struct Outcome {
	Choice choice;
	OldVariableSet needed; /* those that stay */
	Pressure pressure;
} Outcome;

/* A tree goes with a member that it is part of, with a replaced test, or with an update that nothing needs. */
static bool stays(const Outcome *outcome, const Place *place)
{
	return !(place->within & outcome->choice.reduced) && !(place->update & ~outcome->needed) &&
	       !(place->is_in_test && outcome->choice.tested != NONE);
}

/* Of the reduced families, the one that gives the first result most cheaply; or NONE. */
static int find_step_counter(const Prices *prices, FamilySet reduced)
{
	int best = NONE;
	for (int f = 0; prices->result_count && f < prices->families->families.count; f++) {
		int64_t price = reduced & set_of(f) ? prices->of[f].finishing[0] : NONE;
		if (price != NONE && (best == NONE || price < prices->of[best].finishing[0]))
			best = f;
	}
	return best;
}

static int64_t finishing_cost(const Prices *prices, const Choice *choice, int result)
{
	return (choice->step_counter == NONE ? prices->finishing : prices->of[choice->step_counter].finishing)[result];
}

/* An old variable is needed if it ends the loop, if it is a result that is cheaper to step than to work out at the
 * exits, or if it has a read that stays. That read may be in the update of another, so this iterates. */
static void find_needed_variables(const Prices *prices, Outcome *outcome)
{
	const Families *families = prices->families;
	outcome->needed = prices->pinned;
	if (outcome->choice.tested != NONE)
		outcome->needed |= set_of(families->families.items[outcome->choice.tested].old);
	for (int r = 0; r < prices->result_count; r++) {
		int64_t finishing = finishing_cost(prices, &outcome->choice, r);
		if (finishing == NONE || finishing >= families->old_variables.items[prices->results[r]].update_cost)
			outcome->needed |= set_of(prices->results[r]);
	}
	for (OldVariableSet before = ~outcome->needed; outcome->needed != before;) {
		before = outcome->needed;
		for (int r = families->reads.count - 1; r >= 0; r--) {
			const Read *read = &families->reads.items[r];
			if (read->old & ~outcome->needed && stays(outcome, &read->place))
				outcome->needed |= read->old;
		}
	}
}

/* Each of the next four makes one part of the change to the outcome's pressure, and returns what else that gains. */

static int64_t replace_test(const Prices *prices, Outcome *outcome)
{
	int tested = outcome->choice.tested;
	if (tested == NONE)
		return 0;
	const Family *family = &prices->families->families.items[tested];
	if (prices->of[tested].needs_limit)
		add_demand(&outcome->pressure, family->evolution.first->size,
		           (Traffic){.reads = prices->iteration_weight});
	if (family->old != NONE)
		add_reads(&outcome->pressure, prices->families->old_variables.items[family->old].usage,
		          prices->iteration_weight);
	return prices->of[tested].test_saving;
}

static int64_t remove_old_code(const Prices *prices, Outcome *outcome)
{
	const Families *families = prices->families;
	for (int r = 0; r < families->reads.count; r++) {
		const Read *read = &families->reads.items[r];
		if (!stays(outcome, &read->place))
			remove_traffic(&outcome->pressure, read->usage, read->traffic);
	}
	int64_t gain = 0;
	for (int o = 0; o < families->old_variables.count; o++) {
		const OldVariable *old = &families->old_variables.items[o];
		if (outcome->needed & set_of(o))
			continue;
		gain += old->update_cost;
		/* Unrolling would have saved some of its steps anyway. */
		if (old->usage->is_read_first)
			gain -= cost(families->summary->machine, COST_ADD) *
			        (prices->iteration_weight - prices->overhead_weight);
		remove_traffic(&outcome->pressure, old->usage,
		               (Traffic){.writes = old->update_weight, .updates = old->usage->traffic.updates});
	}
	return gain;
}

static int64_t reduce_family(const Prices *prices, Outcome *outcome, int f)
{
	const Families *families = prices->families;
	int64_t gain = -prices->of[f].keeping, iteration = prices->iteration_weight;
	Traffic traffic = {f == outcome->choice.tested ? 2 * iteration : iteration, iteration, .updates = iteration};
	for (int m = 0; m < families->members.count; m++) {
		const Member *member = &families->members.items[m];
		if (member->family != f || !stays(outcome, &member->place))
			continue;
		int64_t weight = weight_of(families->summary, member->place.statement);
		gain += member->saving;
		traffic.reads += weight;
		traffic.bases += member->place.is_address ? weight : 0;
	}
	const Evolution *evolution = &families->families.items[f].evolution;
	int size = evolution->first->size;
	add_demand(&outcome->pressure, size, traffic);
	if (evolution->kind == SEQUENCE_QUADRATIC)
		add_demand(&outcome->pressure, size, (Traffic){2 * iteration, iteration, .updates = iteration});
	if (!is_immediate(evolution->kind == SEQUENCE_QUADRATIC ? evolution->second_step : evolution->step))
		add_demand(&outcome->pressure, size, (Traffic){.reads = iteration});
	return gain;
}

static int64_t finish_results(const Prices *prices, Outcome *outcome)
{
	int64_t gain = 0;
	for (int r = 0; r < prices->result_count; r++)
		if (!(outcome->needed & set_of(prices->results[r]))) {
			outcome->choice.finished |= set_of(prices->results[r]);
			gain -= finishing_cost(prices, &outcome->choice, r);
		}
	return gain;
}

/* Goes through the changes that the choice would make to the loop, and adds up their gains. */
static Choice weigh_choice(const Prices *prices, FamilySet reduced, int tested)
{
	Outcome outcome;
	outcome.choice = (Choice){reduced, tested, .step_counter = find_step_counter(prices, reduced)};
	outcome.pressure = prices->pressure;
	find_needed_variables(prices, &outcome);
	int64_t gain = replace_test(prices, &outcome);
	gain += remove_old_code(prices, &outcome);
	for (int f = 0; f < prices->families->families.count; f++)
		gain += reduced & set_of(f) ? reduce_family(prices, &outcome, f) : 0;
	gain += finish_results(prices, &outcome);
	outcome.choice.gain = gain - frame_cost(&outcome.pressure);
	return outcome.choice;
}

static Choice weigh_once(Chooser *chooser, FamilySet reduced, int tested)
{
	FOR_EACH (Choice, choice, chooser->remembered)
		if (choice.reduced == reduced && choice.tested == tested)
			return choice;
	Choice choice = weigh_choice(chooser->prices, reduced, tested);
	if (chooser->remembered.count < MOST_REMEMBERED)
		PUSH(chooser->prices->families->summary->arena, chooser->remembered, choice);
	return choice;
}

/* A family that is tested needs a variable, unless it is an old one. */
static void consider(Chooser *chooser, FamilySet reduced, int tested, Choice *best)
{
	if (tested != NONE && chooser->prices->families->families.items[tested].old == NONE)
		reduced |= set_of(tested);
	Choice choice = weigh_once(chooser, reduced, tested);
	if (choice.gain > best->gain)
		*best = choice;
}

static Choice improve(Chooser *chooser, FamilySet start)
{
	int count = chooser->prices->families->families.count;
	Choice best = weigh_once(chooser, start, NONE);
	int64_t before = INT64_MIN;
	for (int round = 0; round < SEARCH_ROUNDS && best.gain > before; round++) {
		before = best.gain;
		FamilySet reduced = best.reduced & chooser->candidates;
		if (best.tested != NONE)
			consider(chooser, reduced, NONE, &best);
		for (int f = 0; f < count; f++)
			if (chooser->prices->of[f].can_be_tested && f != best.tested)
				consider(chooser, reduced, f, &best);
		for (int f = 0; f < count; f++)
			if (chooser->candidates & set_of(f))
				consider(chooser, best.reduced ^ set_of(f), best.tested, &best);
	}
	return best;
}

Choice choose_families(const Prices *prices)
{
	Chooser chooser = {.prices = prices};
	FOR_EACH (Member, member, prices->families->members)
		if (!prices->families->families.items[member.family].is_redundant)
			chooser.candidates |= set_of(member.family);
	Choice from_none = improve(&chooser, 0);
	Choice from_all =
	        chooser.candidates & (chooser.candidates - 1) ? improve(&chooser, chooser.candidates) : from_none;
	Choice best = from_all.gain > from_none.gain ? from_all : from_none;
	Choice nothing = weigh_once(&chooser, 0, NONE);
	return is_worthwhile(prices->families->summary, best.gain - nothing.gain) ? best : nothing;
}
