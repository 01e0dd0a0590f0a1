/* Runs flow down the call graph, callers first, by the frequencies of the calls. Procedures that call one another are
 * all taken to run equally often, and so are those whose address is taken: they share the indirect calls. */
#include "share/cost/call_counts.h"

#include "share/base/integer.h"
#include "share/flow/flow.h"

/* Guesses at how often a procedure is called from where we cannot see, and how far a recursion branches. */
enum { UNSEEN_CALLS = 4, INDIRECT_CALLS = 32, RECURSIONS = 16 };

int64_t in_whole_run(int64_t within, int64_t runs)
{
	if (within <= 0)
		return 0;
	return runs > MOST_RUNS / within * FREQUENCY_UNIT ? MOST_RUNS : runs * within / FREQUENCY_UNIT;
}

typedef struct Estimate {
	Program *program;
	const Summary *summaries;
	int64_t *runs;
	int64_t indirect_calls; /* in all */
	int64_t indirect_share; /* of each procedure whose address is taken */
	Arena *scratch;
} Estimate;

static int64_t unseen_runs(const Estimate *estimate, const Procedure *procedure)
{
	const Summary *summary = &estimate->summaries[procedure->index];
	if (summary->is_address_taken)
		return estimate->indirect_share;
	if (procedure->is_external && is_main_name(procedure->name))
		return FREQUENCY_UNIT;
	return summary->has_unseen_callers ? UNSEEN_CALLS * FREQUENCY_UNIT : 0;
}

bool calls_a_body(const Program *program, const Summary *summary)
{
	for (int i = 0; i < summary->callees.count; i++)
		if (program->procedures.items[summary->callees.items[i]]->form != BODY_NONE)
			return true;
	return false;
}

static void add_runs(int64_t *total, int64_t runs)
{
	*total = smaller(*total + runs, MOST_RUNS);
}

static void pass_to_callee(Estimate *estimate, const Procedure *caller, const Statement *call)
{
	const Node *callee = call->operands[0];
	int64_t runs = in_whole_run(call->block->frequency, estimate->runs[caller->index]);
	if (callee->op != OP_PROCEDURE)
		add_runs(&estimate->indirect_calls, runs);
	else if (estimate->summaries[callee->id].component != estimate->summaries[caller->index].component)
		add_runs(&estimate->runs[callee->id], runs);
}

static void pass_to_callees(Estimate *estimate, Procedure *caller)
{
	const Summary *summary = &estimate->summaries[caller->index];
	if (caller->form != BODY_STATEMENTS || (!summary->calls_indirectly && !calls_a_body(caller->program, summary)))
		return;
	ArenaMark mark = arena_mark(estimate->scratch);
	analyse_flow(caller, estimate->scratch);
	for (int i = 0; i < caller->blocks.count; i++)
		FOR_EACH_STATEMENT (statement, caller->blocks.items[i])
			if (statement->kind == ST_CALL)
				pass_to_callee(estimate, caller, statement);
	arena_release(estimate->scratch, mark);
}

static void run_component(Estimate *estimate, const int *members, int count)
{
	Procedure **procedures = estimate->program->procedures.items;
	int64_t entries = 0;
	for (int i = 0; i < count; i++)
		add_runs(&entries, estimate->runs[members[i]] + unseen_runs(estimate, procedures[members[i]]));
	for (int i = 0; i < count; i++)
		estimate->runs[members[i]] =
		        smaller(entries * (estimate->summaries[members[i]].is_recursive ? RECURSIONS : 1), MOST_RUNS);
	for (int i = 0; i < count; i++)
		pass_to_callees(estimate, procedures[members[i]]);
}

static void run_program(Estimate *estimate, const IntVector *bottom_up)
{
	const int *order = bottom_up->items;
	estimate->runs = NEW_ARRAY(estimate->scratch, int64_t, estimate->program->procedures.count);
	for (int end = bottom_up->count, start = end; end > 0; end = start) {
		while (start > 0 &&
		       estimate->summaries[order[start - 1]].component == estimate->summaries[order[end - 1]].component)
			start--;
		run_component(estimate, order + start, end - start);
	}
}

int64_t *estimate_runs(Program *program, const Effects *effects, Arena *arena)
{
	Estimate estimate = {program, effects->summaries, .indirect_share = INDIRECT_CALLS * FREQUENCY_UNIT,
	                     .scratch = arena};
	run_program(&estimate, &effects->bottom_up);
	int targets = 0;
	for (int i = 0; i < effects->bottom_up.count; i++)
		targets += effects->summaries[i].is_address_taken;
	if (targets && estimate.indirect_calls / targets > estimate.indirect_share) {
		estimate.indirect_share = estimate.indirect_calls / targets;
		run_program(&estimate, &effects->bottom_up);
	}
	return estimate.runs;
}
