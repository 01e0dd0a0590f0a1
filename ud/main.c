/* Use-definition analysis: what is known about a value is used where the value is. Constants and copies travel to
 * their uses, ranges remove the tests that cannot fail, and what the front ends left to library routines becomes
 * plain code, about which more can then be known. */
#include "share/algebra/halves.h"
#include "share/pass/label_limit.h"
#include "share/transform/cleanup.h"
#include "share/transform/control_flow.h"
#include "share/transform/funnels.h"
#include "share/transform/string_calls.h"
#include "ud/imports.h"
#include "ud/settled.h"

enum { MOST_ROUNDS = 4 };

static void analyse(Round *round)
{
	Arena *scratch = round->context->scratch;
	round->analyses = open_analyses(round->procedure, round->context);
	round->flow = get_flow(round->analyses);
	round->ssa = get_ssa(round->analyses);
	round->labels = count_edges(round->procedure);
	RESERVE(scratch, round->statements, round->ssa->statement_count);
	FOR_EACH (Block *, block, round->flow->order)
		FOR_EACH_STATEMENT (statement, block) {
			PUSH(scratch, round->statements, statement);
			round->labels += statement->kind == ST_CHECK ? 2 : 0;
		}
}

static void improve(Round *round)
{
	propagate_constants(round);
	propagate_copies(round);
	simplify_statements(round);
	find_rotations(round);
	fold_floats(round);

	round->ranges = get_ranges(round->analyses);
	prune_by_ranges(round);
	fold_per_path(round);
	expand_routines(round);
	expand_arrays(round);
	expand_sets(round);
	expand_moves(round);
	bypass_sized_accesses(round);
	narrow_operators(round);
	narrow_variables(round);
}

/* Returns whether that gave another round more to do. */
static bool clean_up(const Round *round, bool has_new_variables)
{
	Procedure *procedure = round->procedure;
	const Context *context = round->context;
	if (round->has_exposed)
		simplify_cfg(procedure, context);
	/* A round that has only tidied has left each use with its true version. */
	if (round->has_exposed || has_new_variables)
		remove_dead_assignments(procedure, context);
	else
		remove_dead_versions(procedure, context, round->ssa);
	bool has_exposed = promote_locals(procedure, context);
	has_exposed |= assign_directly(procedure, context);
	if (round->has_exposed)
		forward_single_uses(procedure, context);
	return fit_narrow_variables(procedure, context) || has_exposed;
}

/* Returns whether another round may gain more. */
static bool run_round(Procedure *procedure, const Context *context, bool is_last)
{
	ArenaMark mark = arena_mark(context->scratch);
	int variable_count = procedure->variables.count;
	Round round = {.procedure = procedure, .context = context};
	analyse(&round);
	improve(&round);
	is_last |= !round.has_changed;
	/* These give code that says less about its values, so they wait for the last round, and call for one. */
	if (is_last) {
		reduce_divisions(&round);
		check_sums_by_carry(&round);
	}
	bool may_gain =
	        round.has_exposed || has_operator(&round, OPS_FROM_TO(OP_DIVIDE, OP_REMAINDER) | OP_BIT(OP_COMPLEMENT));
	if (is_last || !may_gain)
		choose_operator_forms(&round);
	arena_release(context->scratch, mark);

	if (round.has_changed)
		may_gain |= clean_up(&round, procedure->variables.count > variable_count);
	return may_gain && !is_last;
}

/* Returns whether it had rounds to spare. */
static bool optimize(Procedure *procedure, const Context *context)
{
	add_funnels(procedure, context);
	simplify_string_calls(procedure, context);
	split_webs(procedure, context);
	promote_locals(procedure, context);
	assign_directly(procedure, context);
	if (has_labels_to_spare(procedure, context) && thread_jumps(procedure, context))
		simplify_cfg(procedure, context);
	int count = 1;
	while (run_round(procedure, context, count == MOST_ROUNDS))
		count++;
	return count < MOST_ROUNDS;
}

/* What a procedure has that an import may serve. */
typedef struct Wants {
	const Procedure *procedure;
	int long_products;
	bool has_any;
} Wants;

static void note_want(Node **place, void *state)
{
	Wants *wants = state;
	const Node *node = *place;
	bool is_long_division = divides(node->op) && node->size > word_size(wants->procedure);
	wants->long_products += is_long_product(wants->procedure, node);
	wants->has_any |= is_long_division || wants->long_products || may_use_bit_table(wants->procedure, *place);
}

static Wants find_wants(Procedure *procedure, const Context *context)
{
	Wants wants = {.procedure = procedure};
	if (context->machine->goal == GOAL_TIME && procedure->runs > 0)
		visit_nodes(procedure, note_want, &wants);
	return wants;
}

static void visit_first(Procedure *procedure, const Context *context, void *imports)
{
	if (is_settled(procedure, context))
		decline(context, procedure, NULL, "procedure not looked at again", "it is as UD left it");
	else if (optimize(procedure, context))
		mark_settled(procedure, context);
	if (imports)
		((Imports *)imports)->long_products += find_wants(procedure, context).long_products;
}

static void visit_for_imports(Procedure *procedure, const Context *context, void *imports)
{
	if (!find_wants(procedure, context).has_any)
		return;
	Round round = {.procedure = procedure, .context = context, .imports = imports};
	analyse(&round);
	simplify_statements(&round);
	round.ranges = get_ranges(round.analyses);
	look_up_bits(&round);
	call_long_routines(&round);
}

static void visit_double_words(Procedure *procedure, const Context *context, void *first_imported)
{
	if (split_double_words(procedure, context) || procedure->index >= *(int *)first_imported)
		optimize(procedure, context);
}

/* Words and calls tell CS and SR less than the operators did, so this waits until they have been at work. */
static void replace_slow_operators(Context *context, Imports *imports)
{
	int first_imported = context->program->procedures.count;
	for_each_procedure(context, visit_for_imports, imports);
	if (imports->routines.count || imports->bit_table != NONE)
		refresh_effects(context);
	if (imports->routines.count)
		estimate_heat(context->program, context->effects, context->scratch);
	for_each_procedure(context, visit_double_words, &first_imported);
}

static void drop_unreachable_blocks(Procedure *procedure, const Context *context, void *state)
{
	(void)state;
	remove_unreachable_blocks(procedure, context->scratch);
}

/* Ranges for the whole program take time, and C has no checks for them to remove. */
static void optimize_all(Context *context)
{
	Program *program = context->program;
	if (context->effects->language != LANGUAGE_C) {
		for_each_procedure(context, drop_unreachable_blocks, NULL);
		context->program_ranges =
		        find_program_ranges(program, context->effects, context->facts, context->scratch);
	}
	Imports imports = {.bit_table = NONE};
	bool replaces_operators = !runs_before(context, "sr") && has_slow_double_words(context->machine);
	for_each_procedure(context, visit_first, replaces_operators ? &imports : NULL);
	if (replaces_operators)
		replace_slow_operators(context, &imports);
}

int main(int argc, char **argv)
{
	static const Phase ud = {.name = "ud",
	                         .flow_use = FLOW_FOR_NOTHING,
	                         .summary = "constants, copies and ranges propagated",
	                         .whole_program = optimize_all};
	return phase_main(&ud, argc, argv);
}
