/* Strength reduction, and all else that makes a loop's iterations cheaper or fewer. Each loop takes four steps:
 *
 *	1. What does not change moves out.
 *	2. It may grow early, by unswitching or full unrolling for instance, and then starts again.
 *	3. Its induction variables are reduced.
 *	4. It may grow late, by partial unrolling.
 *
 * Growth is decided for the whole program at once. A procedure that has no early offer need not wait for that, so most
 * take the first three steps, and make their late offers, on one analysis. */
#include "share/algebra/simplify.h"
#include "share/transform/cleanup.h"
#include "share/transform/control_flow.h"
#include "sr/growth_budget.h"
#include "sr/techniques.h"
#include "sr/trips.h"

/* A loop that is unrolled away makes the one around it innermost, and an unswitched one may be unswitched again. */
enum { EARLY_ROUNDS = 3 };

enum { MAX_RECURRENCES = 3 };

typedef struct Schedule {
	int round;
	const bool *may_grow; /* by procedure */
	bool *is_reduced;
	Knapsack early;
	Knapsack late;
} Schedule;

static bool simplify_statement(Procedure *procedure, const Context *context, Statement *statement)
{
	bool has_changed = false;
	for (int i = 0; i < statement->operand_count && !statement->is_volatile; i++) {
		Node *simple = simplified_operand(procedure, statement, i);
		if (simple != statement->operands[i] &&
		    rewrite(context, procedure, statement, "expression simplified", NULL)) {
			statement->operands[i] = simple;
			has_changed = true;
		}
	}
	return has_changed;
}

/* SR compares trees, so it wants them in the simplifier's form, and with no constant hidden in a variable, as RA leaves
 * them. With its test at the bottom, a loop is sure to run and can be counted. UD and BO leave little to do here. */
static void make_canonical(Procedure *procedure, const Context *context)
{
	simplify_cfg(procedure, context);
	split_webs(procedure, context);
	bool has_changed = spread_fixed_values(procedure, context);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			has_changed |= simplify_statement(procedure, context, statement);
	if (has_changed)
		simplify_cfg(procedure, context);
	has_changed = invert_loops(procedure, context);
	if (raise_late_steps(procedure, context) || has_changed) {
		simplify_cfg(procedure, context);
		split_webs(procedure, context);
	}
}

static void prepare(Procedure *procedure, const Context *context, void *heats)
{
	if (!has_backward_edge(procedure))
		return;
	make_canonical(procedure, context);
	int64_t *heat = (int64_t *)heats + procedure->index;
	const Flow *flow = get_flow(open_analyses(procedure, context));
	for (int l = 0; l < flow->loops.count && goal_of_procedure(procedure) == GOAL_TIME; l++)
		*heat = larger(*heat, block_runs(procedure, flow->loops.items[l]->header));
	normalize_loops(procedure, context);
}

/* Counting may need the ranges, which must be found before the first change. */
static bool rewrite_counted_loops(Nest *nest, int height, LoopRewrite *rewrite_loop)
{
	LoopSummaries summaries = summarize_loops(nest, height);
	FOR_EACH (LoopSummary *, summary, summaries)
		loop_trips(summary);
	return rewrite_loops(nest, height, rewrite_loop);
}

/* A change makes the summary stale, so only one rewrite of each of these groups is made in a visit. */
static bool move_values(LoopSummary *summary)
{
	return hoist_invariants(summary) || track_seldom_changed_values(summary);
}

static bool move_memory_or_values(LoopSummary *summary)
{
	return keep_memory_in_variables(summary) || move_values(summary);
}

static bool reduce_or_carry(LoopSummary *summary)
{
	return reduce_induction_variables(summary) || carry_recurrences(summary);
}

static void move_out_of_loops(Nest *nest)
{
	for (int height = 0; height < nest->levels; height++)
		if (rewrite_loops(nest, height, move_memory_or_values) && rewrite_loops(nest, height, move_values))
			rewrite_loops(nest, height, move_values);
	if (rewrite_loops(nest, 0, replace_loop_idioms))
		simplify_cfg(nest->procedure, nest->context);
	refresh_nest(nest);
}

/* Partial unrolling must wait for the induction variables, but it competes for the bytes now. */
static void offer_early_growth(LoopSummary *summary, Offers *offers)
{
	offer_counted_divisions(summary, offers);
	offer_unswitching(summary, offers);
	offer_early_checks(summary, offers);
	bool loses_tests = offers->count > 0; /* it would be another loop by the time that it is unrolled in part */
	offer_full_unrolling(summary, offers);
	if (loses_tests)
		return;
	int later = offers->count;
	offer_partial_unrolling(summary, offers);
	while (later < offers->count)
		offers->items[later++].carry_out = NULL;
}

static void reduce_strength(Nest *nest)
{
	/* New variables get their first values in the preheaders, which may be invariant in the loops further out. */
	bool has_new_starts = rewrite_counted_loops(nest, 0, reduce_or_carry);
	/* A register that a counter has given up may now be worth giving to memory. */
	if (has_new_starts && has_few_registers(nest->context->machine))
		rewrite_loops(nest, 0, keep_memory_in_variables);
	for (int count = 0; has_new_starts && count < MAX_RECURRENCES; count++)
		if (!rewrite_loops(nest, 0, carry_recurrences))
			break;
	for (int height = 1; height < nest->levels; height++) {
		if (has_new_starts)
			rewrite_loops(nest, height, hoist_invariants);
		has_new_starts = rewrite_counted_loops(nest, height, reduce_induction_variables);
	}
}

/* Takes the procedure as far as it can go in this round. */
static void advance_procedure(Procedure *procedure, const Context *context, void *state)
{
	Schedule *schedule = state;
	int p = procedure->index;
	if (schedule->is_reduced[p] || !has_backward_edge(procedure))
		return;
	bool has_grown = schedule->early.has_grown[p];
	if (has_grown)
		make_canonical(procedure, context);
	Nest nest = analyse_nest(procedure, context);
	if (schedule->round == 0 || has_grown) {
		move_out_of_loops(&nest);
		if (schedule->may_grow[p] && schedule->round < EARLY_ROUNDS && collect_offers(&schedule->early, &nest))
			return;
	}
	reduce_strength(&nest);
	schedule->is_reduced[p] = true;
	if (schedule->may_grow[p]) {
		refresh_nest(&nest);
		collect_offers(&schedule->late, &nest);
	}
}

static void optimize(Context *context)
{
	take_stock(context->program);
	int count = context->program->procedures.count;
	int64_t *heats = NEW_ARRAY(context->scratch, int64_t, count);
	for_each_procedure(context, prepare, heats);
	Schedule schedule = {.may_grow = find_hottest(context->program, heats, context->scratch),
	                     .is_reduced = NEW_ARRAY(context->scratch, bool, count),
	                     .early = new_knapsack(context, offer_early_growth),
	                     .late = new_knapsack(context, offer_partial_unrolling)};
	for (; schedule.round <= EARLY_ROUNDS; schedule.round++) {
		for_each_procedure(context, advance_procedure, &schedule);
		take_best_offers(schedule.round < EARLY_ROUNDS ? &schedule.early : &schedule.late, context);
	}
}

/* Takes away the preheaders and the exit blocks that stayed empty. */
static void finish(Procedure *procedure, const Context *context)
{
	if (has_backward_edge(procedure))
		simplify_cfg(procedure, context);
}

int main(int argc, char **argv)
{
	static const Phase sr = {.name = "sr",
	                         .flow_use = FLOW_FOR_ALIASES,
	                         .summary = "strength reduction",
	                         .whole_program = optimize,
	                         .each_procedure = finish};
	return phase_main(&sr, argc, argv);
}
