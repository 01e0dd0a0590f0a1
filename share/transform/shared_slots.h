/* Variables of one size whose timespans do not overlap can share a slot. The first that fits is taken. */
#ifndef EGO_TRANSFORM_SHARED_SLOTS_H
#define EGO_TRANSFORM_SHARED_SLOTS_H

#include "share/flow/timespan.h"
#include "share/pass/phase.h"

typedef struct SharedSlot {
	int variable;   /* the first that had it */
	int64_t offset; /* that CA is likely to give it, if it is in the frame */
	BitSet busy;    /* moments */
} SharedSlot;

typedef struct SlotPool {
	const Procedure *procedure;
	const Timespans *timespans;
	Arena *scratch;
	int64_t bytes;
	VECTOR(SharedSlot) slots;
} SlotPool;

/* NULL if there is none. */
SharedSlot *find_free_slot(const SlotPool *pool, int variable);
/* Given NULL, it takes a new one. */
void take_slot(SlotPool *pool, SharedSlot *slot, int variable);
/* The same as a rewrite. Returns the variable to which this one is to be renamed. */
int take_frame_slot(SlotPool *pool, const Context *context, SharedSlot *slot, int variable);

#endif
