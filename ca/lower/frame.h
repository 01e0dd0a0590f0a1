/* The layout of a frame, and what the back end is told about registers. */
#ifndef EGO_CA_LOWER_FRAME_H
#define EGO_CA_LOWER_FRAME_H

#include "share/alias/effects.h"
#include "share/cost/variable_uses.h"

/* Enough for a register, but less than any variable asks with. */
enum { DECOY_SCORE = 2 };

typedef struct Slot {
	bool is_used;
	int64_t offset;
	bool is_copied_in; /* a parameter that lives among the locals, to spare its own slot */
	int score;         /* for mes 3; none is written for 0 */
	RegisterClass register_class;
} Slot;

typedef struct Frame {
	int64_t size;
	int register_count;
	/* RA has asked for no more registers than there are. Otherwise all ask, and the back end chooses. */
	bool are_claims_granted;
	bool has_regions; /* which pointers might reach */
	/* Unused slots at the far end, which ask for the pointer registers that no variable may have. */
	int decoy_count;
	Slot *slots;            /* by variable */
	int64_t *region_shifts; /* by region: what turns its offsets into the frame's */
} Frame;

/* Needs analyse_flow. Variables that stay on the stack get no slot. */
Frame lay_out_frame(Procedure *procedure, const Effects *effects, const VariableUse *uses, Statement *const *stacked,
                    Arena *scratch);

#endif
