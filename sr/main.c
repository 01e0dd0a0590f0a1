/* Strength reduction, and all else that makes a loop's iterations cheaper or fewer. */
#include "share/algebra/simplify.h"
#include "share/transform/cleanup.h"
#include "share/transform/control_flow.h"
#include "sr/growth_budget.h"
#include "sr/techniques.h"
#include "sr/trips.h"

/* A loop that is unrolled away makes the one around it innermost, and an unswitched one may be unswitched again. */
enum { EARLY_ROUNDS = 3 };

enum { MAX_RECURRENCES = 3 };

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

/* Returns whether it changed the code. It leaves the edges as they are. */
typedef bool LoopRewrite(LoopSummary *summary);

/* Applies a rewrite to the loops of one height, and then removes the assignments that it has left unused. The trips
 * are counted before the first change, if the rewrite wants them. */
static bool visit_loops(Nest *nest, int height, LoopRewrite *rewrite_loop, bool wants_trips)
{
	Arena *scratch = nest->context->scratch;
	ArenaMark mark = arena_mark(scratch);
	VECTOR(LoopSummary *) summaries = {0};
	for (int l = 0; l < nest->flow->loops.count; l++) {
		LoopSummary *summary =
		        nest->heights[l] == height ? summarize_loop(nest, nest->flow->loops.items[l], scratch) : NULL;
		if (summary && wants_trips)
			loop_trips(summary);
		if (summary)
			PUSH(scratch, summaries, summary);
	}
	bool has_changed = false;
	for (int l = 0; l < summaries.count; l++)
		has_changed |= rewrite_loop(summaries.items[l]);
	arena_release(scratch, mark);
	if (report_change(nest->analyses, has_changed ? CHANGED_STATEMENTS : CHANGED_NOTHING))
		remove_dead_assignments(nest->procedure, nest->context);
	return has_changed;
}

static bool rewrite_loops(Nest *nest, int height, LoopRewrite *rewrite_loop)
{
	return visit_loops(nest, height, rewrite_loop, false);
}

static bool rewrite_counted_loops(Nest *nest, int height, LoopRewrite *rewrite_loop)
{
	return visit_loops(nest, height, rewrite_loop, true);
}

/* A rewrite that finds nothing to do passes the loop's summary on to the next. */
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

static void move_out_of_loops(Procedure *procedure, const Context *context, void *auction)
{
	if (!has_backward_edge(procedure))
		return;
	make_canonical(procedure, context);
	Nest nest = analyse_nest(procedure, context);
	for (int height = 0; height < nest.levels; height++)
		if (rewrite_loops(&nest, height, move_memory_or_values) && rewrite_loops(&nest, height, move_values))
			rewrite_loops(&nest, height, move_values);
	note_heat(auction, &nest);
	if (rewrite_loops(&nest, 0, replace_loop_idioms))
		simplify_cfg(procedure, context);
}

static void move_out_again(Procedure *procedure, const Context *context, void *auction)
{
	if (((const Auction *)auction)->has_changed[procedure->index])
		move_out_of_loops(procedure, context, auction);
}

/* Partial unrolling must wait for the induction variables, but it competes for the bytes now. */
static void offer_early_growth(LoopSummary *summary, Offers *offers)
{
	offer_counted_divisions(summary, offers);
	offer_unswitching(summary, offers);
	offer_early_checks(summary, offers);
	bool loses_tests = offers->count > 0;
	offer_full_unrolling(summary, offers);
	if (loses_tests)
		return;
	int later = offers->count;
	offer_partial_unrolling(summary, offers);
	while (later < offers->count)
		offers->items[later++].carry_out = NULL;
}

static void reduce_strength(Procedure *procedure, const Context *context, void *state)
{
	(void)state;
	if (!has_backward_edge(procedure))
		return;
	Nest nest = analyse_nest(procedure, context);
	bool has_new_starts = rewrite_counted_loops(&nest, 0, reduce_or_carry);
	/* A register that a counter has given up may now be worth giving to memory. */
	if (has_new_starts && has_few_registers(context->machine))
		rewrite_loops(&nest, 0, keep_memory_in_variables);
	for (int count = 0; has_new_starts && count < MAX_RECURRENCES; count++)
		if (!rewrite_loops(&nest, 0, carry_recurrences))
			break;
	for (int height = 1; height < nest.levels; height++) {
		if (has_new_starts)
			rewrite_loops(&nest, height, hoist_invariants);
		has_new_starts = rewrite_counted_loops(&nest, height, reduce_induction_variables);
	}
}

static void optimize(Context *context)
{
	take_stock(context->program);
	Auction auction = start_auction(context);
	for_each_procedure(context, move_out_of_loops, &auction);
	for (int round = 0; round < EARLY_ROUNDS; round++) {
		(round == 0 ? grow_best_loops : grow_changed_loops)(context, &auction, offer_early_growth);
		for_each_procedure(context, move_out_again, &auction);
	}
	for_each_procedure(context, reduce_strength, NULL);
	grow_best_loops(context, &auction, offer_partial_unrolling);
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
	                         .follows_pointers = true,
	                         .summary = "strength reduction",
	                         .whole_program = optimize,
	                         .each_procedure = finish};
	return phase_main(&sr, argc, argv);
}
