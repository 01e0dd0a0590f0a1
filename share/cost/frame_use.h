/* What one procedure keeps on the stack, be it lines of EM or statements. Lines are counted; of statements it is an
 * estimate of what RA and CA will make of them. */
#ifndef EGO_COST_FRAME_USE_H
#define EGO_COST_FRAME_USE_H

#include "share/alias/effects.h"

typedef struct StackCall {
	int callee;                 /* NONE if the call is indirect */
	int64_t pending;            /* bytes on top of the frame: the arguments, and what waits beneath them */
	const Statement *statement; /* NULL in lines */
} StackCall;

typedef struct FrameUse {
	int64_t bytes;          /* its locals, the return address and the saved frame pointer */
	int64_t variable_bytes; /* the part of that which RA could make static */
	int64_t most_pending;
	bool is_dynamic; /* it takes an amount of stack that only the run tells */
	VECTOR(StackCall) calls;
	IntVector addresses_taken; /* of procedures */
} FrameUse;

FrameUse measure_frame(const Procedure *procedure, Arena *arena);

/* The locals of a procedure of statements. */
typedef struct Locals {
	int64_t region_bytes;
	int64_t variable_bytes; /* the most that are in use at once, as the others can share slots */
	int64_t unshared_bytes; /* of all those variables */
} Locals;

Locals measure_locals(const Procedure *procedure, Arena *scratch);

/* Whether the procedure starts only by calls that the call graph shows, and does not depend on where its frame is.
 * If it may be entered again while it runs, only what is dead across such calls can be static. */
bool may_have_static_frame(const Effects *effects, const Procedure *procedure);
/* Sets each procedure's expects_static_frame, so that the phases before RA price variables as what they will become. */
void foresee_static_frames(Program *program, const Effects *effects);

#endif
