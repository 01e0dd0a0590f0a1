/* Variables with no register share slots, as items share registers. The busiest choose first, between the cheapest
 * slot of the frame that is free and a static cell. Where a few offsets have shorter code, cold variables get those
 * and hot ones the cells. */
#include "ra/homes.h"
#include "ra/ra.h"
#include "share/base/bitset.h"
#include "share/base/ranking.h"
#include "share/cost/stack_results.h"

enum { MOST_SHARED_SLOTS = 48 };

typedef struct SharedSlot {
	int variable;
	int64_t offset; /* that CA is likely to give it, if it is in the frame */
	BitSet busy;    /* moments */
} SharedSlot;

typedef VECTOR(SharedSlot) SharedSlots;

typedef struct Chooser {
	Procedure *procedure;
	const Context *context;
	HomeOptions options;
	Census census;
	const bool *is_short_lived; /* by variable */
	SharedSlots in_frame;
	SharedSlots in_cells;
	int64_t frame_bytes;
	int *renamed; /* by variable */
	Home *homes;  /* by variable */
	bool has_cells;
} Chooser;

/* Those that must stay in the frame come first. */
static Ranking rank_variables(const Chooser *chooser)
{
	const Procedure *procedure = chooser->procedure;
	Statement *const *stacked = find_stacked_results(procedure, chooser->context->scratch);
	Ranking ranking = {0};
	for (int v = 0; v < procedure->variables.count; v++) {
		const Traffic *traffic = &chooser->census.traffic[v];
		int64_t count = traffic->reads.count + traffic->writes.count;
		if (count && !stacked[v] && !procedure->variables.items[v].score)
			add_ranked(chooser->context->scratch, &ranking, v,
			           count + (chooser->options.frames && chooser->census.must_stay[v] ? INT32_MAX : 0));
	}
	sort_ranking(&ranking);
	return ranking;
}

static bool is_free_during(const SharedSlot *slot, const Timespan *timespan)
{
	for (int i = 0; i < timespan->count; i++)
		if (bitset_has_any(slot->busy, timespan->items[i].start, timespan->items[i].end))
			return false;
	return true;
}

static SharedSlot *find_slot(const Chooser *chooser, const SharedSlots *slots, int variable)
{
	const Variable *variables = chooser->procedure->variables.items;
	for (int s = 0; s < slots->count; s++)
		if (variables[slots->items[s].variable].size == variables[variable].size &&
		    is_free_during(&slots->items[s], &chooser->census.timespans.of[variable]))
			return &slots->items[s];
	return NULL;
}

static void occupy(const Chooser *chooser, SharedSlot *slot, int variable)
{
	const Timespan *timespan = &chooser->census.timespans.of[variable];
	for (int k = 0; k < timespan->count; k++)
		for (int moment = timespan->items[k].start; moment < timespan->items[k].end; moment++)
			bitset_add(slot->busy, moment);
}

static void open_slot(Chooser *chooser, SharedSlots *slots, int variable)
{
	Arena *scratch = chooser->context->scratch;
	if (slots->count == MOST_SHARED_SLOTS)
		return;
	BitSet busy = new_bitset(scratch, chooser->census.timespans.moment_count);
	PUSH(scratch, *slots, ((SharedSlot){variable, -chooser->frame_bytes, busy}));
	occupy(chooser, &LAST(*slots), variable);
}

/* A parameter is first copied from its slot. */
static bool gains_by_cell(const Chooser *chooser, int variable, int64_t offset)
{
	const Procedure *procedure = chooser->procedure;
	const Machine *machine = machine_of(procedure);
	int size = procedure->variables.items[variable].size;
	Traffic traffic = chooser->census.traffic[variable];
	if (!chooser->options.frames || chooser->census.must_stay[variable])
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
	if (!gains_by_cell(chooser, variable, offset))
		return false;
	SharedSlot *slot = mover->parameter == NONE ? find_slot(chooser, &chooser->in_cells, variable) : NULL;
	if ((!slot && mover->size > chooser->options.frames->room) ||
	    !rewrite(chooser->context, procedure, NULL, "variable made static", "v%d", variable))
		return false;
	if (slot) {
		chooser->homes[variable].cell = chooser->homes[slot->variable].cell;
		occupy(chooser, slot, variable);
	} else {
		chooser->homes[variable].cell = take_cell(chooser->options.frames, procedure, mover->size);
		open_slot(chooser, &chooser->in_cells, variable);
	}
	chooser->homes[variable].width = chooser->options.widths ? chooser->options.widths[variable] : WIDTH_WHOLE;
	chooser->has_cells = true;
	return true;
}

static void choose_home(Chooser *chooser, int variable)
{
	const Variable *mover = &chooser->procedure->variables.items[variable];
	if (mover->parameter != NONE) {
		try_cell(chooser, variable, mover->parameter);
		return;
	}
	SharedSlot *slot = find_slot(chooser, &chooser->in_frame, variable);
	if (try_cell(chooser, variable, slot ? slot->offset : -chooser->frame_bytes - mover->size))
		return;
	if (!slot) {
		chooser->frame_bytes += mover->size;
		open_slot(chooser, &chooser->in_frame, variable);
	} else if (rewrite(chooser->context, chooser->procedure, NULL, "frame slot shared", "v%d with v%d", variable,
	                   slot->variable)) {
		chooser->renamed[variable] = slot->variable;
		occupy(chooser, slot, variable);
	}
}

bool choose_homes(Procedure *procedure, const Context *context, HomeOptions options)
{
	Arena *scratch = context->scratch;
	int count = procedure->variables.count;
	Chooser chooser = {.procedure = procedure,
	                   .context = context,
	                   .options = options,
	                   .is_short_lived = find_short_lived(procedure, scratch),
	                   .census = take_census(procedure, context),
	                   .renamed = NEW_ARRAY(scratch, int, count),
	                   .homes = new_homes(scratch, count)};
	for (int v = 0; v < count; v++)
		chooser.renamed[v] = v;
	if (is_frame_pinned(procedure))
		chooser.frame_bytes = -procedure->regions.items[REGION_LOCALS].low;
	Ranking ranking = rank_variables(&chooser);
	for (int i = 0; i < ranking.count; i++)
		choose_home(&chooser, ranking.items[i].index);
	rename_variables(procedure, chooser.renamed);
	if (chooser.has_cells)
		move_to_cells(procedure, chooser.homes, count);
	return chooser.has_cells;
}
