/* Only the first slots are shared, and each has a bit for every moment, so the time is linear. */
#include "share/transform/shared_slots.h"

enum { MOST_SHARED_SLOTS = 48 };

static bool is_free_during(const SharedSlot *slot, Timespan timespan)
{
	FOR_EACH (Interval, interval, timespan)
		if (bitset_has_any(slot->busy, interval.start, interval.end))
			return false;
	return true;
}

SharedSlot *find_free_slot(const SlotPool *pool, int variable)
{
	const Variable *variables = pool->procedure->variables.items;
	for (int s = 0; s < pool->slots.count; s++)
		if (variables[pool->slots.items[s].variable].size == variables[variable].size &&
		    is_free_during(&pool->slots.items[s], pool->timespans->of[variable]))
			return &pool->slots.items[s];
	return NULL;
}

void take_slot(SlotPool *pool, SharedSlot *slot, int variable)
{
	if (!slot) {
		pool->bytes += pool->procedure->variables.items[variable].size;
		if (pool->slots.count == MOST_SHARED_SLOTS)
			return;
		BitSet busy = new_bitset(pool->scratch, pool->timespans->moment_count);
		PUSH(pool->scratch, pool->slots, ((SharedSlot){variable, -pool->bytes, busy}));
		slot = &LAST(pool->slots);
	}
	FOR_EACH (Interval, interval, pool->timespans->of[variable])
		for (int moment = interval.start; moment < interval.end; moment++)
			bitset_add(slot->busy, moment);
}

int take_frame_slot(SlotPool *pool, const Context *context, SharedSlot *slot, int variable)
{
	if (slot &&
	    !rewrite(context, pool->procedure, NULL, "frame slot shared", "v%d with v%d", variable, slot->variable))
		return variable;
	take_slot(pool, slot, variable);
	return slot ? slot->variable : variable;
}
