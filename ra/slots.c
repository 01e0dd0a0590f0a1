/* Variables with no register share slots, as items share registers. The busiest choose first, between the cheapest
 * slot of the frame that is free and a static cell. Where a few offsets have shorter code, cold variables get those
 * and hot ones the cells. */
#include "ra/homes.h"
#include "ra/ra.h"
#include "share/base/disjoint_sets.h"
#include "share/base/ranking.h"
#include "share/cost/stack_results.h"
#include "share/pass/analyses.h"
#include "share/transform/shared_slots.h"

typedef struct Chooser {
	Procedure *procedure;
	const Context *context;
	HomeOptions options;
	Census census;              /* with no static frames, only the timespans */
	const bool *is_short_lived; /* by variable */
	SlotPool in_frame;
	SlotPool in_cells;
	Home *homes; /* by variable */
} Chooser;

/* Those that need a home, by how often they are named. Not yet sorted. */
static Ranking rank_variables(const Procedure *procedure, const VariableUse *uses, Arena *scratch)
{
	Statement *const *stacked = find_stacked_results(procedure, uses, scratch);
	Ranking ranking = {0};
	for (int v = 0; v < procedure->variables.count; v++)
		if (count_mentions(uses[v]) && !stacked[v] && !procedure->variables.items[v].score)
			add_ranked(scratch, &ranking, v, count_mentions(uses[v]));
	return ranking;
}

/* A parameter is first copied from its slot. */
static bool gains_by_cell(const Chooser *chooser, int variable, int64_t offset)
{
	const Procedure *procedure = chooser->procedure;
	const Machine *machine = machine_of(procedure);
	int size = procedure->variables.items[variable].size;
	Traffic traffic = chooser->census.traffic[variable];
	if (chooser->census.must_stay[variable])
		return false;
	if (chooser->options.is_stack_short && procedure->variables.items[variable].parameter == NONE)
		return true;
	if (chooser->is_short_lived[variable])
		return false;
	int64_t gain = weigh_in_frame(machine, traffic, size, offset) - weigh_in_cell(machine, traffic, size);
	if (procedure->variables.items[variable].parameter != NONE) {
		Sites entry = site_in(procedure, procedure->blocks.items[0]);
		gain -= weigh_in_frame(machine, (Traffic){.reads = entry}, size, offset) +
		        weigh_in_cell(machine, (Traffic){.writes = entry}, size);
	}
	return gain > 0;
}

static bool try_cell(Chooser *chooser, int variable, int64_t offset)
{
	Procedure *procedure = chooser->procedure;
	const Variable *mover = &procedure->variables.items[variable];
	if (!chooser->options.frames || !gains_by_cell(chooser, variable, offset))
		return false;
	SharedSlot *slot = mover->parameter == NONE ? find_free_slot(&chooser->in_cells, variable) : NULL;
	if ((!slot && mover->size > chooser->options.frames->room) ||
	    !rewrite(chooser->context, procedure, NULL, "variable made static", "v%d", variable))
		return false;
	chooser->homes[variable].cell =
	        slot ? chooser->homes[slot->variable].cell : take_cell(chooser->options.frames, procedure, mover->size);
	take_slot(&chooser->in_cells, slot, variable);
	chooser->homes[variable].width = chooser->options.widths ? chooser->options.widths[variable] : WIDTH_WHOLE;
	return true;
}

/* Returns the variable that is to stand for this one. */
static int choose_home(Chooser *chooser, int variable)
{
	const Variable *mover = &chooser->procedure->variables.items[variable];
	if (mover->parameter != NONE) {
		try_cell(chooser, variable, mover->parameter);
		return variable;
	}
	SharedSlot *slot = find_free_slot(&chooser->in_frame, variable);
	if (try_cell(chooser, variable, slot ? slot->offset : -chooser->in_frame.bytes - mover->size))
		return variable;
	return take_frame_slot(&chooser->in_frame, chooser->context, slot, variable);
}

/* Those that must stay in the frame choose first, so that the others see which slots are left. */
static void prepare_for_cells(Chooser *chooser, const VariableUse *uses, Ranking ranking)
{
	Procedure *procedure = chooser->procedure;
	Arena *scratch = chooser->context->scratch;
	chooser->census = take_census(procedure, chooser->context);
	chooser->is_short_lived = find_short_lived(procedure, uses, scratch);
	chooser->homes = new_homes(scratch, procedure->variables.count);
	if (is_frame_pinned(procedure))
		chooser->in_frame.bytes = -procedure->regions.items[REGION_LOCALS].low;
	for (int i = 0; i < ranking.count; i++)
		ranking.items[i].rank += chooser->census.must_stay[ranking.items[i].index] ? INT32_MAX : 0;
}

bool choose_homes(Procedure *procedure, const Context *context, HomeOptions options)
{
	Arena *scratch = context->scratch;
	get_flow(open_analyses(procedure, context));
	const VariableUse *uses = find_variable_uses(procedure, scratch);
	Ranking ranking = rank_variables(procedure, uses, scratch);
	if (ranking.count < (options.frames ? 1 : 2))
		return false;
	Chooser chooser = {.procedure = procedure, .context = context, .options = options};
	chooser.in_frame = chooser.in_cells = (SlotPool){procedure, &chooser.census.timespans, .scratch = scratch};
	if (options.frames)
		prepare_for_cells(&chooser, uses, ranking);
	else
		chooser.census.timespans = find_timespans(procedure, scratch);
	sort_ranking(&ranking);

	int count = procedure->variables.count, *renamed = new_disjoint_sets(scratch, count);
	FOR_EACH (Ranked, next, ranking)
		renamed[next.index] = choose_home(&chooser, next.index);
	rename_variables(procedure, renamed);
	if (chooser.in_cells.bytes)
		move_to_cells(procedure, chooser.homes, count);
	return chooser.in_cells.bytes;
}
