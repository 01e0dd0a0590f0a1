/* Unrolling. The copies of a counted loop's body follow one another with no test between them, and a variable that
 * takes a constant step takes them all in the last copy, while the earlier ones use it with an offset. If the count
 * may not be a multiple of the copies, a plain copy of the loop makes the odd turns first, so the unrolled loop ends
 * on its own test. With as many copies as turns, no loop is left. */
#include "share/analysis/cost.h"
#include "share/analysis/linear.h"
#include "share/analysis/simplify.h"
#include "share/base/integer.h"
#include "sr/growth.h"
#include "sr/techniques.h"
#include "sr/trips.h"

enum { MAX_STEPPERS = 8, MAX_COPIES = 32, MAX_FULL_COPIES = 16, MAX_UNROLLED_BYTES = 900, LIKELY_BYTES = 100 };

/* A loop that runs to a variable limit tends to be longer than loops at large, and one that can also end in another
 * way to be short, whatever its limit. */
enum { PRESUMED_TURNS = 20, TURNS_OF_SEARCH = 6, MAX_WEIGHED_TURNS = 128 };

/* More copies must save at least this part of a turn's work. */
enum { LEAST_SAVING = 50 };

typedef struct Stepper {
	const Statement *statement; /* its one assignment */
	int variable;
	int64_t step;
	bool is_pointer;
	const Node *start; /* its first value, if the copies can use that in its place */
} Stepper;

typedef struct Unrolling {
	Trips trips;
	bool is_full;
	int stepper_count;
	Stepper steppers[MAX_STEPPERS];
	const Evolution *counter; /* of a variable that moves with the test, or NULL */
	int counter_variable;
	int64_t saving; /* in each turn but the last of the copies, by weight */
	int bytes;      /* of each further copy */
} Unrolling;

bool is_likely_to_be_unrolled(const Body *body)
{
	return body->context->machine->goal == GOAL_TIME && !body->procedure->program->has_grown_loops &&
	       body->loop->is_innermost && is_tested_at_bottom(body) && loop_bytes(body) <= LIKELY_BYTES;
}

/* The stepper's true value after so many steps, in a copy that has not taken them. */
static Node *value_after(Procedure *procedure, const Stepper *stepper, int steps)
{
	Node *base = stepper->start ? copy_tree(procedure, stepper->start) : new_use(procedure, stepper->variable);
	return advance_by(procedure, stepper->is_pointer, base, steps * stepper->step);
}

static void offset_uses(Procedure *procedure, Statement *statement, const Stepper *stepper, int steps)
{
	if (statement_uses(statement, stepper->variable) == 0)
		return;
	const Node *value = value_after(procedure, stepper, steps);
	for (int i = 0; i < statement->operand_count; i++)
		statement->operands[i] = substitute(procedure, statement->operands[i], stepper->variable, value);
	simplify_operands(procedure, statement);
}

/* What a copy saves by using offsets in the place of the step. */
static int64_t saving_of(const Body *body, const Stepper *stepper)
{
	Procedure *procedure = body->procedure;
	int64_t saving = statement_cost(procedure, stepper->statement) * weight_of(body, stepper->statement);
	for (int s = 0; s < body->statements.count; s++) {
		const Statement *statement = body->statements.items[s];
		if (statement == stepper->statement || statement == body->latch->last || statement->kind == ST_SWITCH ||
		    statement_uses(statement, stepper->variable) == 0)
			continue;
		Statement *copy = copy_statement(procedure, statement);
		offset_uses(procedure, copy, stepper, 2);
		saving += (statement_cost(procedure, statement) - statement_cost(procedure, copy)) *
		          weight_of(body, statement);
	}
	return saving;
}

static void consider_stepper(const Body *body, Unrolling *unrolling, const Mention *mention, const Evolution *evolution)
{
	Stepper stepper = {body->statements.items[mention->final], mention->variable, constant_step(evolution),
	                   evolution->is_pointer,
	                   unrolling->is_full && is_fixed(evolution->first) ? evolution->first : NULL};
	int64_t distance;
	if (mention->assignments > 1 || unrolling->stepper_count == MAX_STEPPERS ||
	    !constant_difference(body->procedure, stepper.statement->operands[0],
	                         new_use(body->procedure, mention->variable), &distance))
		return;
	int64_t saving = saving_of(body, &stepper);
	if (saving < 0 || (saving == 0 && !stepper.start))
		return;
	unrolling->steppers[unrolling->stepper_count++] = stepper;
	unrolling->saving += saving;
	unrolling->bytes -= statement_bytes(body->procedure, stepper.statement);
}

/* Copies that hand a value on to the next turn are gone once that turn follows in line. */
static void discount_handovers(const Body *body, Unrolling *unrolling)
{
	for (const Statement *statement = body->latch->last->previous; statement; statement = statement->previous)
		if (is_copy(statement) && find_mention(body, statement->variable)->is_read_first) {
			unrolling->saving += statement_cost(body->procedure, statement) * weight_of(body, statement);
			unrolling->bytes -= statement_bytes(body->procedure, statement);
		}
}

/* NULL if the loop is not counted as the kind of unrolling needs. */
static Unrolling *plan_unrolling(Body *body, bool is_full)
{
	if (!is_tested_at_bottom(body))
		return NULL;
	const Evolutions *evolutions = find_evolutions(body);
	Unrolling *unrolling = NEW(body->arena, Unrolling);
	const Trips *trips = &unrolling->trips;
	if (!count_trips(evolutions, &unrolling->trips) ||
	    (is_full && (trips->constant == NONE || trips->constant > MAX_FULL_COPIES || trips->may_be_endless)))
		return NULL;
	const Statement *test = body->latch->last;
	unrolling->is_full = is_full;
	unrolling->saving = statement_cost(body->procedure, test) * weight_of(body, test);
	unrolling->bytes = loop_bytes(body) - statement_bytes(body->procedure, test);
	discount_handovers(body, unrolling);
	for (int m = 0; m < body->mentions.count; m++) {
		const Evolution *evolution = &evolutions->at_header[m];
		if (!constant_step(evolution))
			continue;
		consider_stepper(body, unrolling, &body->mentions.items[m], evolution);
		if (constant_step(evolution) == trips->step &&
		    count_uses(trips->counter, body->mentions.items[m].variable) &&
		    evolution->first->size == trips->span->size) {
			unrolling->counter = evolution;
			unrolling->counter_variable = body->mentions.items[m].variable;
		}
	}
	return unrolling;
}

/* An exit from the middle of the copies finds the steps that are still due. */
static void step_on_exits(const Body *body, Block *block, const Block *original, const Stepper *stepper, int steps)
{
	for (int s = 0; s < block->successors.count; s++) {
		if (original->successors.items[s]->loop == body->loop || (steps == 0 && !stepper->start))
			continue;
		Block *landing = new_block(body->procedure);
		end_with_jump(body->procedure, landing, block->successors.items[s]);
		insert_before(landing->last, new_assignment(body->procedure, stepper->variable,
		                                            value_after(body->procedure, stepper, steps)));
		block->successors.items[s] = landing;
	}
}

/* Rewrites one of the copies, whose statements still match the loop's one for one. */
static void fold_steps(const Body *body, const Unrolling *unrolling, Block **copy, int turn, bool is_last)
{
	Statement **statements = NEW_ARRAY(body->arena, Statement *, body->statements.count);
	int count = 0;
	for (int b = 0; b < body->loop->block_count; b++)
		FOR_EACH_STATEMENT (statement, copy[b])
			statements[count++] = statement;
	for (int v = 0; v < unrolling->stepper_count; v++) {
		const Stepper *stepper = &unrolling->steppers[v];
		int step = stepper->statement->index;
		for (int s = 0; s < (is_last ? step : count); s++) {
			const Statement *original = body->statements.items[s];
			offset_uses(body->procedure, statements[s], stepper, turn + (s > step));
			if (is_terminator(original) && original->block != body->latch)
				step_on_exits(body, statements[s]->block, original->block, stepper, turn + (s > step));
		}
		if (is_last)
			statements[step]->operands[0] = value_after(body->procedure, stepper, turn + 1);
		else
			remove_statement(statements[step]);
	}
}

static Block *way_out(const Body *body)
{
	return body->latch->successors.items[body->latch->successors.items[0] == body->loop->header];
}

/* Puts a loop for the odd turns between the preheader and an empty block, which it returns. */
static Block *run_odd_turns_first(const Body *body, const Unrolling *unrolling, int copies, Layout *layout)
{
	Procedure *procedure = body->procedure;
	const Trips *trips = &unrolling->trips;
	int counter = unrolling->counter_variable, size = trips->span->size;
	int64_t stride = trips->step < 0 ? -trips->step : trips->step;
	Node *odd =
	        trips->constant != NONE
	                ? new_constant(procedure, as_signed((uint64_t)(trips->constant % copies * stride), size), size)
	                : build_with_constant(procedure, OP_AND, copy_tree(procedure, trips->span),
	                                      as_signed((uint64_t)(copies * stride - 1), size));
	int span = compute_on_entry(body, odd);
	Node *movement =
	        build_with_constant(procedure, OP_MULTIPLY, new_use(procedure, span), trips->step < 0 ? -1 : 1);
	int stop = compute_on_entry(
	        body, advance(procedure, unrolling->counter->is_pointer, new_use(procedure, counter), movement));

	Block **copy = copy_loop(body, layout);
	Block *latch = copy_of(body, copy, body->latch);
	Block *test = new_block_before(body, layout), *rest = new_block_before(body, layout);
	bool stays_if_true = body->latch->successors.items[0] == body->loop->header;
	if (trips->constant != NONE) {
		end_with_jump(procedure, body->loop->preheader, copy[0]);
		end_with_jump(procedure, test, rest);
	} else {
		end_with_branch(procedure, body->loop->preheader,
		                build_with_constant(procedure, OP_NOT_EQUAL, new_use(procedure, span), 0), copy[0],
		                rest);
		end_with_branch(procedure, test, latch->last->operands[0], stays_if_true ? rest : way_out(body),
		                stays_if_true ? way_out(body) : rest);
	}
	Domain domain = unrolling->counter->is_pointer ? DOMAIN_POINTER : DOMAIN_UNSIGNED;
	end_with_branch(
	        procedure, latch,
	        build_in(procedure, OP_NOT_EQUAL, domain, new_use(procedure, counter), new_use(procedure, stop)),
	        copy[0], test);
	return rest;
}

static bool has_odd_turns(const Trips *trips, int copies)
{
	return trips->constant == NONE || trips->constant % copies != 0;
}

/* The loop itself becomes the last copy. */
static void unroll(const Body *body, const Offer *offer, Layout *layout)
{
	Procedure *procedure = body->procedure;
	const Unrolling *unrolling = offer->plan;
	Block *header = body->loop->header, *top = header, *exit = way_out(body);
	Block *end = has_odd_turns(&unrolling->trips, offer->copies)
	                     ? run_odd_turns_first(body, unrolling, offer->copies, layout)
	                     : body->loop->preheader;
	for (int turn = 0; turn < offer->copies - 1; turn++) {
		Block **copy = copy_loop(body, layout);
		fold_steps(body, unrolling, copy, turn, false);
		end_with_jump(procedure, end, copy[0]);
		end = copy_of(body, copy, body->latch);
		top = turn == 0 ? copy[0] : top;
	}
	end_with_jump(procedure, end, header);
	fold_steps(body, unrolling, body->loop->blocks, offer->copies - 1, true);
	if (unrolling->is_full)
		end_with_jump(procedure, body->latch, exit);
	else
		redirect_edges(body->latch, header, top);
}

void offer_full_unrolling(Body *body, Offers *offers)
{
	const Unrolling *unrolling = plan_unrolling(body, true);
	if (!unrolling)
		return;
	int copies = (int)unrolling->trips.constant, bytes = copies * unrolling->bytes;
	if (bytes <= MAX_UNROLLED_BYTES)
		PUSH(body->arena, *offers,
		     ((Offer){unrolling->saving, bytes - loop_bytes(body), unroll, "loop fully unrolled", copies,
		              unrolling}));
}

static int64_t turn_cost(const Body *body)
{
	int64_t total = 0;
	for (int s = 0; s < body->statements.count; s++)
		total += statement_cost(body->procedure, body->statements.items[s]) *
		         weight_of(body, body->statements.items[s]);
	return total;
}

static bool can_run_odd_turns(const Unrolling *unrolling, int copies)
{
	const Trips *trips = &unrolling->trips;
	uint64_t stride = (uint64_t)(trips->step < 0 ? -trips->step : trips->step);
	if (!unrolling->counter || stride * (uint64_t)copies > (uint64_t)signed_max(trips->span->size))
		return false;
	return trips->constant != NONE || is_power_of_two(stride * (uint64_t)copies);
}

static int64_t expected_turns(const Body *body, const Trips *trips)
{
	int64_t turns = trips->constant == NONE ? PRESUMED_TURNS : trips->constant;
	return body->exits.count > 1 ? smaller(turns, larger(TURNS_OF_SEARCH, turns / TURNS_OF_SEARCH)) : turns;
}

/* By the weights of the loop's blocks. */
static int64_t gain_from_copies(const Body *body, const Unrolling *unrolling, int copies)
{
	const Machine *machine = body->context->machine;
	const Trips *trips = &unrolling->trips;
	int64_t gain = unrolling->saving * (copies - 1) / copies;
	int64_t odd_turns_gain = gain * (copies - 1) / 2;
	int setup =
	        tree_cost(body->procedure, trips->span) + 2 * (cost(machine, COST_ADD) + cost(machine, COST_BRANCH));
	if (trips->constant != NONE) {
		odd_turns_gain = gain * (trips->constant % copies);
		setup = has_odd_turns(trips, copies) ? cost(machine, COST_ADD) : 0;
	}
	return gain - (odd_turns_gain + setup * weight_of(body, body->latch->last)) / expected_turns(body, trips);
}

void offer_partial_unrolling(Body *body, Offers *offers)
{
	const Unrolling *unrolling = plan_unrolling(body, false);
	if (!unrolling)
		return;
	const Trips *trips = &unrolling->trips;
	int64_t worth = turn_cost(body) / LEAST_SAVING, to_beat = worth;
	int64_t turns = smaller(expected_turns(body, trips), MAX_WEIGHED_TURNS);
	for (int copies = 2; copies <= MAX_COPIES && (trips->constant == NONE || copies <= trips->constant); copies++) {
		bool is_odd = has_odd_turns(trips, copies);
		int bytes = (copies - 1) * unrolling->bytes +
		            (is_odd ? loop_bytes(body) + 3 * statement_bytes(body->procedure, body->latch->last) : 0);
		int64_t gain = gain_from_copies(body, unrolling, copies);
		if ((is_odd && !can_run_odd_turns(unrolling, copies)) || bytes > MAX_UNROLLED_BYTES || gain <= to_beat)
			continue;
		PUSH(body->arena, *offers,
		     ((Offer){gain * turns / body->loop->iterations, bytes, unroll, "loop unrolled", copies,
		              unrolling}));
		to_beat = is_odd && trips->constant != NONE ? to_beat : gain + worth;
	}
}
