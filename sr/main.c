/* Strength reduction, and all else that makes a loop's turns cheaper or fewer. */
#include "share/phase/cleanup.h"
#include "sr/growth.h"
#include "sr/techniques.h"

/* A loop that is unrolled away makes the one around it innermost, and an unswitched one may be unswitched again. */
enum { EARLY_SALES = 3 };

enum { MAX_RECURRENCES = 3 };

static void move_out_of_loops(Procedure *procedure, const Context *context)
{
	Nest nest = analyse_nest(procedure, context);
	for (int height = 0; height < nest.levels; height++) {
		rewrite_loops(&nest, height, keep_memory_in_variables);
		rewrite_loops(&nest, height, hoist_invariants);
	}
}

static void prepare(Procedure *procedure, const Context *context)
{
	make_loops_plain(procedure, context);
	tidy_flow(procedure, context);
	put_tests_at_bottom(procedure, context);
	if (has_cheap_liveness(procedure))
		split_webs(procedure, context);
	move_out_of_loops(procedure, context);
}

/* Partial unrolling must wait for the induction variables, but it competes for the bytes now. */
static void offer_early_growth(Body *body, Offers *offers)
{
	offer_unswitching(body, offers);
	offer_early_checks(body, offers);
	bool loses_tests = offers->count > 0;
	offer_full_unrolling(body, offers);
	if (loses_tests)
		return;
	int later = offers->count;
	offer_partial_unrolling(body, offers);
	while (later < offers->count)
		offers->items[later++].carry_out = NULL;
}

static void reduce_strength(Procedure *procedure, const Context *context)
{
	Nest nest = analyse_nest(procedure, context);
	rewrite_loops(&nest, 0, track_seldom_changed_values);
	bool has_new_starts = false;
	for (int height = 0; height < nest.levels; height++) {
		if (has_new_starts)
			rewrite_loops(&nest, height, hoist_invariants);
		has_new_starts = rewrite_loops(&nest, height, reduce_induction_variables);
	}
	for (int count = 0; count < MAX_RECURRENCES && rewrite_loops(&nest, 0, carry_recurrences); count++)
		continue;
}

static void finish(Procedure *procedure, const Context *context)
{
	tidy_flow(procedure, context);
}

/* Visits the procedures with loops, or those of them that `only` names. */
static void visit(const Context *context, const bool *only, void (*step)(Procedure *, const Context *))
{
	ArenaMark mark = arena_mark(context->scratch);
	for (int p = 0; p < context->program->procedures.count; p++) {
		Procedure *procedure = context->program->procedures.items[p];
		if ((only && !only[p]) || !may_have_loops(procedure))
			continue;
		set_fault_place(procedure->name);
		step(procedure, context);
		arena_release(context->scratch, mark);
	}
}

static void optimize(Context *context)
{
	bool may_grow = context->machine->goal == GOAL_TIME && !context->program->has_grown_loops;
	Budget budget = may_grow ? plan_growth(context) : (Budget){0};
	visit(context, NULL, prepare);
	for (int sale = 0; may_grow && sale < EARLY_SALES; sale++) {
		(sale == 0 ? hold_sale : continue_sale)(context, &budget, offer_early_growth);
		visit(context, budget.has_changed, prepare);
	}
	visit(context, NULL, reduce_strength);
	if (may_grow)
		hold_sale(context, &budget, offer_partial_unrolling);
	visit(context, NULL, finish);
	context->program->has_grown_loops |= may_grow;
}

int main(int argc, char **argv)
{
	static const Phase sr = {.name = "sr", .summary = "strength reduction", .whole_program = optimize};
	return phase_main(&sr, argc, argv);
}
