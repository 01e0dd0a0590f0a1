/* Runs flow down the call graph, callers first, by the frequencies of the calls. Procedures that call one another are
 * all taken to run equally often. */
#include "share/analysis/runs.h"

#include "share/analysis/flow.h"
#include "share/base/integer.h"

/* Guesses at how often a procedure is called from where we cannot see, and how far a recursion branches. */
enum { UNSEEN_CALLS = 4, INDIRECT_CALLS = 32, RECURSIONS = 16 };

int64_t in_whole_run(int64_t within, int64_t runs)
{
	if (within <= 0)
		return 0;
	return runs > MOST_RUNS / within * FREQUENCY_UNIT ? MOST_RUNS : runs * within / FREQUENCY_UNIT;
}

static int64_t unseen_runs(const Procedure *procedure, const Summary *summary)
{
	if (summary->is_address_taken)
		return INDIRECT_CALLS * FREQUENCY_UNIT;
	if (procedure->is_external && is_main_name(procedure->name))
		return FREQUENCY_UNIT;
	return summary->has_unseen_callers ? UNSEEN_CALLS * FREQUENCY_UNIT : 0;
}

static bool calls_a_body(const Program *program, const Summary *summary)
{
	for (int i = 0; i < summary->callees.count; i++)
		if (program->procedures.items[summary->callees.items[i]]->form != BODY_NONE)
			return true;
	return false;
}

static void pass_to_callees(Procedure *caller, const Summary *summaries, int64_t *runs, Arena *scratch)
{
	ArenaMark mark = arena_mark(scratch);
	bool is_lifted = caller->form == BODY_STATEMENTS;
	const Summary *summary = &summaries[caller->index];
	/* Of a procedure that passes through, only the callees are known. */
	for (int i = 0; !is_lifted && i < summary->callees.count; i++)
		runs[summary->callees.items[i]] =
		        smaller(runs[summary->callees.items[i]] + runs[caller->index], MOST_RUNS);
	if (!is_lifted || !calls_a_body(caller->program, summary))
		return;
	const Flow *flow = analyse_flow(caller, scratch);
	for (int b = 0; b < flow->order.count; b++)
		FOR_EACH_STATEMENT (statement, flow->order.items[b]) {
			if (statement->kind != ST_CALL || statement->operands[0]->op != OP_PROCEDURE)
				continue;
			int callee = statement->operands[0]->id;
			if (summaries[callee].component != summary->component)
				runs[callee] = smaller(
				        runs[callee] + in_whole_run(statement->block->frequency, runs[caller->index]),
				        MOST_RUNS);
		}
	arena_release(scratch, mark);
}

int64_t *estimate_runs(Program *program, const Effects *effects, Arena *arena)
{
	const Summary *summaries = effects->summaries;
	const int *order = effects->bottom_up.items;
	int64_t *runs = NEW_ARRAY(arena, int64_t, program->procedures.count);
	for (int end = effects->bottom_up.count, start = end; end > 0; end = start) {
		int64_t entries = 0;
		while (start > 0 && summaries[order[start - 1]].component == summaries[order[end - 1]].component) {
			int member = order[--start];
			entries = smaller(entries + runs[member] +
			                          unseen_runs(program->procedures.items[member], &summaries[member]),
			                  MOST_RUNS);
		}
		for (int i = start; i < end; i++)
			runs[order[i]] =
			        smaller(entries * (summaries[order[i]].is_recursive ? RECURSIONS : 1), MOST_RUNS);
		for (int i = start; i < end; i++)
			pass_to_callees(program->procedures.items[order[i]], summaries, runs, arena);
	}
	return runs;
}
