/* Variables that stay in the frame share slots, as items share registers. The frame shrinks, and as the busiest
 * variables choose first, more of the code uses the few offsets that are cheapest. */
#include "ra/ra.h"
#include "share/base/bitset.h"
#include "share/base/ranking.h"
#include "share/cost/stack_results.h"
#include "share/flow/occurrences.h"

enum { MOST_SHARED_SLOTS = 48 };

typedef struct SharedSlot {
	int variable;
	BitSet busy; /* moments */
} SharedSlot;

typedef VECTOR(SharedSlot) SharedSlots;

static Ranking rank_frame_variables(const Procedure *procedure, Arena *scratch)
{
	Statement *const *stacked = find_stacked_results(procedure, scratch);
	Occurrences occurrences = find_occurrences(procedure, scratch);
	Ranking ranking = {0};
	for (int v = 0; v < procedure->variables.count; v++) {
		int count = 0;
		for (int i = occurrences.first[v]; i != NONE; i = occurrences.all.items[i].next)
			count++;
		const Variable *variable = &procedure->variables.items[v];
		if (count && !stacked[v] && !variable->score && variable->parameter == NONE)
			add_ranked(scratch, &ranking, v, count);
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

static SharedSlot *find_slot(const Procedure *procedure, const SharedSlots *slots, int variable,
                             const Timespan *timespan)
{
	const Variable *variables = procedure->variables.items;
	for (int s = 0; s < slots->count; s++)
		if (variables[slots->items[s].variable].size == variables[variable].size &&
		    is_free_during(&slots->items[s], timespan))
			return &slots->items[s];
	return NULL;
}

void share_frame_slots(Procedure *procedure, const Context *context)
{
	Arena *scratch = context->scratch;
	Ranking ranking = rank_frame_variables(procedure, scratch);
	if (ranking.count < 2)
		return;
	analyse_flow(procedure, scratch);
	Timespans timespans = find_timespans(procedure, scratch);
	int *renamed = NEW_ARRAY(scratch, int, procedure->variables.count);
	for (int v = 0; v < procedure->variables.count; v++)
		renamed[v] = v;

	SharedSlots slots = {0};
	for (int i = 0; i < ranking.count; i++) {
		int variable = ranking.items[i].index;
		const Timespan *timespan = &timespans.of[variable];
		SharedSlot *slot = find_slot(procedure, &slots, variable, timespan);
		if (!slot && slots.count < MOST_SHARED_SLOTS) {
			PUSH(scratch, slots, ((SharedSlot){variable, new_bitset(scratch, timespans.moment_count)}));
			slot = &LAST(slots);
		} else if (!slot || !rewrite(context, procedure, NULL, "frame slot shared", "v%d with v%d", variable,
		                             slot->variable)) {
			continue;
		}
		renamed[variable] = slot->variable;
		for (int k = 0; k < timespan->count; k++)
			for (int moment = timespan->items[k].start; moment < timespan->items[k].end; moment++)
				bitset_add(slot->busy, moment);
	}
	rename_variables(procedure, renamed);
}
