/* Unrolling. The copies of a counted loop's body follow one another with no test between them. If the count may not be
 * a multiple of the copies, a plain copy of the loop makes the odd iterations first, so the unrolled loop ends on its
 * own test. With as many copies as iterations, no loop is left. A loop that is not counted keeps a test in every copy,
 * and saves only its steps. */
#include "share/algebra/simplify.h"
#include "share/base/integer.h"
#include "share/cost/cost.h"
#include "sr/growth_budget.h"
#include "sr/induction_splitting.h"
#include "sr/techniques.h"

enum { MAX_COPIES = 32, MAX_FULL_COPIES = 32, MAX_TESTED_COPIES = 4, MAX_UNROLLED_BYTES = 900, LIKELY_BYTES = 100 };

/* A loop that can also end in another way tends to be short, whatever its limit. */
enum { ITERATIONS_OF_SEARCH = 6, MAX_WEIGHED_ITERATIONS = 128 };

/* More copies must save at least one part in so many of an iteration's work. A callee is taken to cost a few times its
 * entry and return. */
enum { LEAST_SAVING = 50, ENTRIES_IN_A_CALL = 8 };

typedef struct Unrolling {
	const TripCount *trips; /* NULL if every copy is tested */
	Splitting splitting;
	int counter; /* a variable that moves with the test, or NONE */
	bool counter_is_pointer;
	int64_t saving; /* in each copy but the last, by weight */
	int bytes;      /* of each further copy */
} Unrolling;

bool is_likely_to_be_unrolled(const LoopSummary *summary)
{
	return summary->machine->goal == GOAL_TIME && summary->procedure->program->budget.room > 0 &&
	       summary->loop->is_innermost && branch_out_of(summary->loop, summary->latch) &&
	       summary->bytes <= LIKELY_BYTES;
}

/* How far the counter moves in the odd iterations, without its sign. */
static Node *span_of_odd_iterations(Procedure *procedure, const TripCount *trips, int copies)
{
	int size = trips->span->size;
	if (trips->constant != NONE)
		return new_constant(procedure, trips->constant % copies * (int64_t)trips->exit.stride, size);
	return build_with_constant(procedure, OP_AND, copy_tree(procedure, trips->span),
	                           copies * (int64_t)trips->exit.stride - 1);
}

static Node *is_short_of_stop(const LoopSummary *summary, const Unrolling *unrolling, int span)
{
	Procedure *procedure = summary->procedure;
	bool is_pointer = unrolling->counter_is_pointer;
	Node *movement = build_with_constant(procedure, OP_MULTIPLY, new_use(procedure, span),
	                                     unrolling->trips->exit.step < 0 ? -1 : 1);
	int stop = compute_on_entry(summary,
	                            advance(procedure, is_pointer, new_use(procedure, unrolling->counter), movement));
	Node *counter = new_use(procedure, unrolling->counter);
	return build_in(procedure, OP_NOT_EQUAL, is_pointer ? DOMAIN_POINTER : DOMAIN_UNSIGNED, counter,
	                new_use(procedure, stop));
}

/* Puts a loop for the odd iterations between the preheader and an empty block, which it returns. */
static Block *run_odd_iterations_first(const LoopSummary *summary, const Unrolling *unrolling, int copies,
                                       Layout *layout)
{
	Procedure *procedure = summary->procedure;
	Block *preheader = summary->loop->preheader;
	int span = compute_on_entry(summary, span_of_odd_iterations(procedure, unrolling->trips, copies));
	Node *goes_round = is_short_of_stop(summary, unrolling, span);
	Block **copy = copy_loop(summary, layout);
	Block *latch = copy_of(summary, copy, summary->latch);
	Block *test = new_block_before(summary, layout);
	Block *rest = new_block_before(summary, layout);
	if (unrolling->trips->constant != NONE) {
		end_with_jump(procedure, preheader, copy[0]);
		end_with_jump(procedure, test, rest);
	} else {
		end_with_branch(procedure, preheader, build_not(procedure, new_use(procedure, span)), rest, copy[0]);
		end_with_branch(procedure, test, latch->last->operands[0], latch->successors.items[0],
		                latch->successors.items[1]);
		redirect_edges(test, copy[0], rest);
	}
	end_with_branch(procedure, latch, goes_round, copy[0], test);
	return rest;
}

static bool has_odd_iterations(const Unrolling *unrolling, int copies)
{
	const TripCount *trips = unrolling->trips;
	return trips && (trips->constant == NONE || trips->constant % copies != 0);
}

/* The loop itself becomes the last copy. */
static void unroll(const LoopSummary *summary, const Offer *offer, Layout *layout)
{
	Procedure *procedure = summary->procedure;
	const Unrolling *unrolling = offer->plan;
	Tests tests = unrolling->splitting.tests;
	Block *exit = branch_out_of(summary->loop, summary->latch);
	Block *entry = has_odd_iterations(unrolling, offer->copies)
	                       ? run_odd_iterations_first(summary, unrolling, offer->copies, layout)
	                       : summary->loop->preheader;
	Block **copies[MAX_COPIES];
	for (int iteration = 0; iteration < offer->copies; iteration++) {
		bool is_last = iteration == offer->copies - 1;
		copies[iteration] = is_last ? summary->loop->blocks.items : copy_loop(summary, layout);
		fold_steps(summary, &unrolling->splitting, copies[iteration], iteration, is_last);
	}
	end_with_jump(procedure, entry, copies[0][0]);
	for (int iteration = 0; iteration < offer->copies; iteration++) {
		Block *latch = copy_of(summary, copies[iteration], summary->latch);
		bool is_last = iteration == offer->copies - 1;
		Block *next = copies[is_last ? 0 : iteration + 1][0];
		if (tests == TESTED_IN_EVERY_COPY || (is_last && tests == TESTED_IN_LAST_COPY))
			redirect_edges(latch, copies[iteration][0], next);
		else
			end_with_jump(procedure, latch, is_last ? exit : next);
	}
}

/* Copies that hand a value on to the next iteration are gone once that iteration follows in line. */
static void discount_handovers(const LoopSummary *summary, Unrolling *unrolling)
{
	for (const Statement *statement = summary->latch->last->previous; statement; statement = statement->previous)
		if (is_copy(statement) && usage_of(&summary->usages, statement->variable)->is_read_first) {
			unrolling->saving +=
			        statement_cost(summary->procedure, statement) * weight_of(summary, statement);
			unrolling->bytes -= statement_bytes(summary->procedure, statement);
		}
}

static void find_counter(LoopSummary *summary, Unrolling *unrolling)
{
	FOR_EACH (Usage, usage, summary->usages.all) {
		if (count_uses(unrolling->trips->exit.operand, usage.variable) == 0)
			continue;
		const Evolution *evolution = evolution_at_header(summary, usage.variable);
		if (constant_step(evolution) == unrolling->trips->exit.step) {
			unrolling->counter = usage.variable;
			unrolling->counter_is_pointer = evolution->is_pointer;
		}
	}
}

static const Unrolling *plan_unrolling(LoopSummary *summary, const TripCount *trips, Tests tests)
{
	Unrolling *unrolling = NEW(summary->arena, Unrolling);
	unrolling->counter = NONE;
	unrolling->splitting = plan_splitting(summary, tests);
	unrolling->saving = unrolling->splitting.saving;
	unrolling->bytes = summary->bytes - unrolling->splitting.bytes_saved;
	if (tests == TESTED_IN_EVERY_COPY)
		return unrolling;
	const Statement *test = summary->latch->last;
	unrolling->trips = trips;
	unrolling->saving += statement_cost(summary->procedure, test) * weight_of(summary, test);
	unrolling->bytes -= statement_bytes(summary->procedure, test);
	discount_handovers(summary, unrolling);
	find_counter(summary, unrolling);
	return unrolling;
}

static void offer_copies(const LoopSummary *summary, const Unrolling *unrolling, int copies, int64_t gain, int bytes,
                         Offers *offers)
{
	const char *what = unrolling->splitting.tests == NEVER_TESTED ? "loop fully unrolled" : "loop unrolled";
	if (bytes <= MAX_UNROLLED_BYTES)
		PUSH(summary->arena, *offers, ((Offer){gain, bytes, unroll, what, copies, unrolling}));
}

void offer_full_unrolling(LoopSummary *summary, Offers *offers)
{
	const TripCount *trips = constant_trips(summary);
	if (!trips || trips->constant > MAX_FULL_COPIES)
		return;
	const Unrolling *unrolling = plan_unrolling(summary, trips, NEVER_TESTED);
	int copies = (int)trips->constant;
	int64_t gain = summary->exits.count > 1 ? unrolling->saving * smaller(copies, ITERATIONS_OF_SEARCH) / copies
	                                        : unrolling->saving;
	offer_copies(summary, unrolling, copies, gain, copies * unrolling->bytes - summary->bytes, offers);
}

static int64_t least_saving(const LoopSummary *summary)
{
	int64_t total = 0;
	FOR_EACH (const Statement *, statement, summary->statements) {
		int callee = statement->kind == ST_CALL ? ENTRIES_IN_A_CALL * cost(summary->machine, COST_ENTRY) : 0;
		total += (statement_cost(summary->procedure, statement) + callee) * weight_of(summary, statement);
	}
	return total / LEAST_SAVING;
}

static bool can_run_odd_iterations(const Unrolling *unrolling, int copies)
{
	const TripCount *trips = unrolling->trips;
	uint64_t round = trips->exit.stride * (uint64_t)copies;
	return unrolling->counter != NONE && round <= (uint64_t)signed_max(trips->span->size) &&
	       (trips->constant != NONE || is_power_of_two(round));
}

/* By the weights of the loop's blocks. The odd iterations gain nothing, and take work to set up: both fall on a run
 * of so many iterations. */
static int64_t gain_from_copies(const LoopSummary *summary, const Unrolling *unrolling, int copies, int64_t iterations)
{
	const Machine *machine = summary->machine;
	const TripCount *trips = unrolling->trips;
	int64_t gain = unrolling->saving * (copies - 1) / copies;
	if (!has_odd_iterations(unrolling, copies))
		return gain;
	bool is_known = trips->constant != NONE;
	int64_t not_gained = is_known ? gain * (trips->constant % copies) : gain * (copies - 1) / 2;
	int setup = is_known ? cost(machine, COST_ADD)
	                     : tree_cost(summary->procedure, trips->span) +
	                               2 * (cost(machine, COST_ADD) + cost(machine, COST_BRANCH));
	return gain - (not_gained + setup * iteration_weight(summary)) / iterations;
}

static void offer_counted_copies(const LoopSummary *summary, const Unrolling *unrolling, int64_t iterations,
                                 Offers *offers)
{
	enum { TESTS_OF_ODD_ITERATIONS = 3 };
	const TripCount *trips = unrolling->trips;
	if (summary->exits.count > 1)
		iterations = smaller(iterations, larger(ITERATIONS_OF_SEARCH, iterations / ITERATIONS_OF_SEARCH));
	int odd_bytes =
	        summary->bytes + TESTS_OF_ODD_ITERATIONS * statement_bytes(summary->procedure, summary->latch->last);
	int64_t worth = least_saving(summary), to_beat = worth;
	for (int copies = 2; copies <= MAX_COPIES && (trips->constant == NONE || copies <= trips->constant); copies++) {
		bool is_odd = has_odd_iterations(unrolling, copies);
		if (is_odd && !can_run_odd_iterations(unrolling, copies))
			continue;
		int64_t gain = gain_from_copies(summary, unrolling, copies, iterations);
		if (gain <= to_beat)
			continue;
		int64_t whole_gain = gain * smaller(iterations, MAX_WEIGHED_ITERATIONS) / summary->loop->iterations;
		offer_copies(summary, unrolling, copies, whole_gain,
		             (copies - 1) * unrolling->bytes + (is_odd ? odd_bytes : 0), offers);
		to_beat = is_odd && trips->constant != NONE ? to_beat : gain + worth;
	}
}

/* An exit from the middle pays for the steps that are due, and for a jump. */
static void offer_tested_copies(const LoopSummary *summary, const Unrolling *unrolling, Offers *offers)
{
	const Machine *machine = summary->machine;
	int64_t exit_cost = (cost(machine, COST_ADD) + cost(machine, COST_JUMP)) * iteration_weight(summary);
	int64_t saving = unrolling->saving - exit_cost / ITERATIONS_OF_SEARCH;
	int64_t worth = least_saving(summary);
	int bytes = unrolling->bytes + unrolling->splitting.bytes_saved;
	for (int copies = 2; copies <= MAX_TESTED_COPIES && saving / copies > 2 * worth; copies *= 2)
		offer_copies(summary, unrolling, copies, saving * (copies - 1) / copies, (copies - 1) * bytes, offers);
}

void offer_partial_unrolling(LoopSummary *summary, Offers *offers)
{
	int earlier = offers->count;
	const TripCount *trips = loop_trips(summary);
	if (trips) {
		int64_t iterations = likely_iterations(summary, trips);
		if (trips->constant == NONE && iterations < ITERATIONS_OF_SEARCH)
			return;
		offer_counted_copies(summary, plan_unrolling(summary, trips, TESTED_IN_LAST_COPY), iterations, offers);
	}
	if (offers->count == earlier)
		offer_tested_copies(summary, plan_unrolling(summary, NULL, TESTED_IN_EVERY_COPY), offers);
}
