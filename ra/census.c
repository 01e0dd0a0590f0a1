/* How much each variable is used, and whether it can leave the frame. */
#include "ra/homes.h"
#include "share/cost/selection.h"
#include "share/pass/analyses.h"

static void count_reads_in(Census *census, const Node *tree, Sites site)
{
	if (tree->op == OP_VARIABLE)
		add_sites(&census->traffic[tree->id].reads, site);
	for (int k = 0; k < tree->kid_count; k++)
		count_reads_in(census, tree->kids[k], site);
}

/* A variable is live across statement n if it is live at both of its moments, and that is not for being assigned. */
static bool is_live_across_any(const Timespan *timespan, BitSet calls, const int *assigned, int variable)
{
	for (int i = 0; i < timespan->count; i++) {
		int end = timespan->items[i].end / 2;
		for (int call = (timespan->items[i].start + 1) / 2; bitset_has_any(calls, call, end); call++) {
			call = bitset_next(calls, call);
			if (assigned[call] != variable)
				return true;
		}
	}
	return false;
}

static void keep_across_reentry(Census *census, const Procedure *procedure, const Context *context)
{
	int statement_count = census->timespans.moment_count / 2;
	BitSet calls = new_bitset(context->scratch, statement_count);
	int *assigned = new_indexes(context->scratch, statement_count);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (statement->kind == ST_CALL &&
			    call_may_reenter(&context->effects->call_graph, procedure, statement)) {
				bitset_add(calls, statement->index);
				PUSH(context->scratch, census->reentries, statement);
				assigned[statement->index] = statement->variable;
			}
	for (int v = 0; v < procedure->variables.count; v++)
		census->must_stay[v] |= is_live_across_any(&census->timespans.of[v], calls, assigned, v);
}

Census take_census(Procedure *procedure, const Context *context)
{
	Arena *scratch = context->scratch;
	get_flow(open_analyses(procedure, context));
	Census census = {.timespans = find_timespans(procedure, scratch),
	                 .traffic = NEW_ARRAY(scratch, Traffic, procedure->variables.count),
	                 .must_stay = NEW_ARRAY(scratch, bool, procedure->variables.count)};
	FOR_EACH (Block *, block, procedure->blocks) {
		Sites site = site_in(procedure, block);
		FOR_EACH_STATEMENT (statement, block) {
			for (int i = 0; i < statement->operand_count; i++)
				count_reads_in(&census, statement->operands[i], site);
			if (statement->variable == NONE || is_undefining(statement))
				continue;
			add_sites(&census.traffic[statement->variable].writes, site);
			/* Such a result cannot wait on the stack for a store. */
			census.must_stay[statement->variable] |=
			        statement->kind == ST_OPAQUE || statement->kept_region != NONE;
		}
	}
	if (context->effects && context->effects->summaries[procedure->index].may_reenter)
		keep_across_reentry(&census, procedure, context);
	return census;
}

int64_t weigh_in_frame(const Machine *machine, Traffic traffic, int size, int64_t offset)
{
	int words = size / machine->word_size;
	CostKey read = words == 1 ? slot_key(machine, offset, false) : COST_FRAME_READ;
	CostKey write = words == 1 ? slot_key(machine, offset, true) : COST_FRAME_WRITE;
	return words * (weigh_key(machine, traffic.reads, read) + weigh_key(machine, traffic.writes, write));
}

int64_t weigh_in_cell(const Machine *machine, Traffic traffic, int size)
{
	return size / machine->word_size *
	       (weigh_key(machine, traffic.reads, COST_STATIC_READ) +
	        weigh_key(machine, traffic.writes, COST_STATIC_WRITE));
}
