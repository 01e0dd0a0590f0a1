/* Static profile estimation, after Wu and Larus. Runs flow down the call graph, callers first, by the frequencies of
 * the calls. Procedures that call one another are all taken to run equally often, and so are those whose address is
 * taken: they share the indirect calls.
 *
 * Guessed chances can make a call in a loop look rare, so whether code repeats at all goes by the loops themselves. */
#include "share/cost/heat.h"

#include "share/base/integer.h"
#include "share/cost/cost.h"
#include "share/flow/branch_guesses.h"

/* Guesses at how often a procedure is called from where we cannot see, and how far a recursion branches. */
enum { UNSEEN_CALLS = 4, INDIRECT_CALLS = 32, RECURSIONS = 16 };

/* So many calls from straight code are as good as one. */
enum { FEW_CALLS = 8 };

/* See weight_of_call. */
enum { LEAST_SHARE = 8 };

/* A loop round a large switch is long, also where the switch is in a procedure that the loop calls. */
enum { DISPATCH_FACTOR = 8 };

/* Only the way to a trap or a stop is as rare as this. */
enum { ERROR_FREQUENCY = FREQUENCY_UNIT / 128 };

/* Where time is the goal, one percent of the program's work weighs as much as so many of its bytes. */
enum { BYTES_FOR_WORK = 8 };

/* Heat is a guess, so where time is the goal, a byte is never worth more than so many instructions. */
enum { MOST_INSTRUCTIONS_FOR_A_BYTE = 2 };

/* Sums of weights, times a cost, stay within 64 bits. */
enum { HEAVIEST = 1 << 22 };

int64_t in_whole_run(int64_t within, int64_t runs)
{
	if (within <= 0)
		return 0;
	return runs > HEAT_LIMIT / within * FREQUENCY_UNIT ? HEAT_LIMIT : runs * within / FREQUENCY_UNIT;
}

int64_t block_runs(const Procedure *procedure, const Block *block)
{
	return in_whole_run(block->frequency, procedure->runs);
}

static int64_t own_work(const Procedure *procedure)
{
	int64_t work = 0;
	FOR_EACH (const Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			work = smaller(work + block->frequency *
			                               smaller(statement_work(procedure, statement), INT16_MAX),
			               HEAT_LIMIT);
	return work / FREQUENCY_UNIT;
}

/* A call, as far as the estimate needs it. */
typedef struct CallSite {
	int callee; /* NONE if the call is indirect */
	int64_t frequency;
	bool is_in_loop;
} CallSite;

typedef struct Body {
	VECTOR(CallSite) sites;
	bool has_loops;
	bool is_irreducible;
	bool dispatches; /* on a large switch, outside any loop of its own */
} Body;

typedef struct Estimate {
	Program *program;
	const World *world;
	const Summary *summaries;
	Body *bodies;           /* by procedure index */
	int64_t indirect_calls; /* in all */
	int64_t indirect_share; /* of each procedure whose address is taken */
} Estimate;

/* Guesses multiply their errors, and one case of a switch may well be the usual one. So but for error exits, no call
 * counts for less than a fixed share of the loop or procedure that it is in. */
static int64_t weight_of_call(const Block *block)
{
	int64_t whole = block->loop ? block->loop->header->frequency : FREQUENCY_UNIT;
	return block->frequency <= ERROR_FREQUENCY ? block->frequency : larger(block->frequency, whole / LEAST_SHARE);
}

static Body survey_body(Procedure *procedure, Arena *arena, Arena *scratch)
{
	ArenaMark mark = arena_mark(scratch);
	const Flow *flow = analyse_flow(procedure, scratch);
	Body body = {.has_loops = flow->loops.count > 0, .is_irreducible = flow->is_irreducible};
	procedure->own_work = own_work(procedure);
	FOR_EACH (const Block *, block, procedure->blocks) {
		body.dispatches |= !block->loop && is_dispatch(block);
		FOR_EACH_STATEMENT (statement, block) {
			if (statement->kind != ST_CALL)
				continue;
			const Node *callee = statement->operands[0];
			CallSite site = {callee->op == OP_PROCEDURE ? callee->id : NONE, weight_of_call(block),
			                 block->loop || flow->is_irreducible};
			PUSH(arena, body.sites, site);
		}
	}
	arena_release(scratch, mark);
	return body;
}

static int64_t unseen_runs(const Estimate *estimate, const Procedure *procedure)
{
	const Summary *summary = &estimate->summaries[procedure->index];
	if (summary->is_address_taken)
		return estimate->indirect_share;
	if (procedure->is_external && is_main_name(procedure->name))
		return FREQUENCY_UNIT;
	return procedure_exposure(estimate->world, procedure) > EXPOSED_TO_STAND_IN ||
	                       (summary->has_unseen_callers && !procedure->is_external)
	               ? UNSEEN_CALLS * FREQUENCY_UNIT
	               : 0;
}

static void add_runs(int64_t *total, int64_t runs)
{
	*total = smaller(*total + runs, HEAT_LIMIT);
}

static void pass_to_callees(Estimate *estimate, const Procedure *caller)
{
	const Body *body = &estimate->bodies[caller->index];
	FOR_EACH (CallSite, site, body->sites) {
		int64_t runs = caller->runs ? larger(in_whole_run(site.frequency, caller->runs), 1) : 0;
		if (site.callee == NONE) {
			add_runs(&estimate->indirect_calls, runs);
		} else if (estimate->summaries[site.callee].component != estimate->summaries[caller->index].component) {
			Procedure *callee = estimate->program->procedures.items[site.callee];
			add_runs(&callee->runs, runs);
			if (runs && (site.is_in_loop || caller->repetition == REPEATS_THROUGHOUT))
				callee->repetition = REPEATS_THROUGHOUT;
		}
	}
}

static Repetition find_repetition(const Estimate *estimate, const Procedure *procedure)
{
	const Body *body = &estimate->bodies[procedure->index];
	if (!procedure->runs)
		return REPEATS_NOWHERE;
	if (procedure->repetition == REPEATS_THROUGHOUT || body->is_irreducible ||
	    estimate->summaries[procedure->index].is_recursive || unseen_runs(estimate, procedure) > FREQUENCY_UNIT ||
	    procedure->runs > FEW_CALLS * FREQUENCY_UNIT)
		return REPEATS_THROUGHOUT;
	return body->has_loops ? REPEATS_IN_LOOPS : REPEATS_NOWHERE;
}

static void run_component(Estimate *estimate, const int *members, int count)
{
	Procedure **procedures = estimate->program->procedures.items;
	int64_t entries = 0;
	for (int i = 0; i < count; i++)
		add_runs(&entries, procedures[members[i]]->runs + unseen_runs(estimate, procedures[members[i]]));
	for (int i = 0; i < count; i++) {
		Procedure *member = procedures[members[i]];
		member->runs =
		        smaller(entries * (estimate->summaries[members[i]].is_recursive ? RECURSIONS : 1), HEAT_LIMIT);
		member->repetition = find_repetition(estimate, member);
		if (member->repetition == REPEATS_THROUGHOUT && estimate->bodies[members[i]].dispatches)
			member->runs = smaller(member->runs * DISPATCH_FACTOR, HEAT_LIMIT);
	}
	for (int i = 0; i < count; i++)
		pass_to_callees(estimate, procedures[members[i]]);
}

/* Callers come first, so the components are taken from the end of the order. */
static void run_program(Estimate *estimate, const IntVector *bottom_up)
{
	const int *order = bottom_up->items;
	FOR_EACH (int, index, *bottom_up) {
		estimate->program->procedures.items[index]->runs = 0;
		estimate->program->procedures.items[index]->repetition = REPEATS_NOWHERE;
	}
	for (int end = bottom_up->count, start = end; end > 0; end = start) {
		while (start > 0 &&
		       estimate->summaries[order[start - 1]].component == estimate->summaries[order[end - 1]].component)
			start--;
		run_component(estimate, order + start, end - start);
	}
}

void estimate_heat(Program *program, const Effects *effects, Arena *scratch)
{
	if (program->rewrites < program->budget.heat_expiry)
		return;
	program->budget.heat_expiry = program->rewrites + 1;
	Arena arena = {0};
	int count = effects->bottom_up.count, targets = 0;
	Estimate estimate = {program, effects->world, effects->summaries, NEW_ARRAY(&arena, Body, count),
	                     .indirect_share = INDIRECT_CALLS * FREQUENCY_UNIT};
	for (int i = 0; i < count; i++) {
		if (program->procedures.items[i]->form == BODY_STATEMENTS)
			estimate.bodies[i] = survey_body(program->procedures.items[i], &arena, scratch);
		targets += effects->summaries[i].is_address_taken;
	}

	run_program(&estimate, &effects->bottom_up);
	if (targets && estimate.indirect_calls / targets > estimate.indirect_share) {
		estimate.indirect_share = estimate.indirect_calls / targets;
		run_program(&estimate, &effects->bottom_up);
	}
	program->budget.work = 0;
	FOR_EACH (const Procedure *, procedure, program->procedures)
		if (procedure->form == BODY_STATEMENTS)
			add_runs(&program->budget.work,
			         in_whole_run(procedure->own_work * FREQUENCY_UNIT, procedure->runs));
	arena_free(&arena);
}

Goal goal_of_procedure(const Procedure *procedure)
{
	if (is_named_in(procedure, NAMES_FOR_TIME))
		return GOAL_TIME;
	if (is_named_in(procedure, NAMES_FOR_SIZE) || procedure->repetition == REPEATS_NOWHERE)
		return GOAL_SIZE;
	return procedure->program->goal;
}

Goal goal_of_block(const Procedure *procedure, const Block *block)
{
	bool is_cold =
	        !block->loop && (procedure->repetition != REPEATS_THROUGHOUT || block->frequency <= ERROR_FREQUENCY);
	is_cold |= procedure->program->budget.is_frugal && !(block->loop && block->loop->is_innermost);
	return is_cold && !is_named_in(procedure, NAMES_FOR_TIME) ? GOAL_SIZE : goal_of_procedure(procedure);
}

void focus_on(Program *program, const Procedure *procedure)
{
	program->machine.goal = procedure ? goal_of_procedure(procedure) : program->goal;
	program->machine.is_frame_static = procedure && procedure->expects_static_frame;
	set_fault_place(procedure ? procedure->name : NULL);
}

Sites site_for_goal(const Procedure *procedure, const Block *block, Goal goal)
{
	const Program *program = procedure->program;
	bool is_for_time = goal == GOAL_TIME;
	int64_t work_per_byte = program->budget.work / larger(program->budget.input_bytes, 1);
	int64_t price = is_for_time ? work_per_byte / BYTES_FOR_WORK : work_per_byte * program->machine.work_for_size;
	int64_t weight = block_runs(procedure, block) * BYTE_WEIGHT / larger(price, 1);
	int64_t least =
	        is_for_time ? BYTE_WEIGHT / (MOST_INSTRUCTIONS_FOR_A_BYTE * larger(program->machine.work_unit, 1)) : 0;
	return (Sites){1, smaller(larger(weight, least) + 1, HEAVIEST)};
}

Sites site_in(const Procedure *procedure, const Block *block)
{
	return site_for_goal(procedure, block, goal_of_block(procedure, block));
}
