/* Without RA every temporary of CF would have a slot of its own, where the input had it on the stack for a moment. So
 * where the stack counts, variables whose timespans do not overlap share a slot. */
#include "ca/ca.h"
#include "share/cost/stack_limits.h"
#include "share/cost/stack_results.h"
#include "share/flow/timespan.h"
#include "share/pass/analyses.h"

enum { SLOTS_TRIED = 48 };

static int find_slot(const Procedure *procedure, const IntVector *slots, const Timespan *timespans, int variable)
{
	const Variable *variables = procedure->variables.items;
	for (int i = 0; i < slots->count && i < SLOTS_TRIED; i++) {
		int slot = slots->items[i];
		if (variables[slot].size == variables[variable].size &&
		    !are_rivals(&timespans[slot], &timespans[variable]))
			return slot;
	}
	return NONE;
}

void share_slots(Procedure *procedure, const Context *context)
{
	Arena *scratch = context->scratch;
	bool is_scarce =
	        has_small_stack(procedure->program) || context->effects->summaries[procedure->index].may_reenter;
	if (procedure->is_allocated || !is_scarce)
		return;
	Locals locals = measure_locals(procedure, scratch);
	if (locals.region_bytes + locals.unshared_bytes <= procedure->frame_size)
		return;
	get_flow(open_analyses(procedure, context));
	Statement *const *stacked = find_stacked_results(procedure, scratch);
	Timespan *timespans = find_timespans(procedure, scratch).of;
	int *renamed = NEW_ARRAY(scratch, int, procedure->variables.count);
	IntVector slots = {0};
	for (int v = 0; v < procedure->variables.count; v++) {
		renamed[v] = v;
		if (stacked[v] || !timespans[v].count || procedure->variables.items[v].parameter != NONE)
			continue;
		int slot = find_slot(procedure, &slots, timespans, v);
		if (slot == NONE || !rewrite(context, procedure, NULL, "frame slot shared", "v%d with v%d", v, slot)) {
			PUSH(scratch, slots, v);
			continue;
		}
		renamed[v] = slot;
		timespans[slot] = unite_timespans(&timespans[slot], &timespans[v], scratch);
	}
	rename_variables(procedure, renamed);
}
