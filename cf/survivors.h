#ifndef EGO_CF_SURVIVORS_H
#define EGO_CF_SURVIVORS_H

#include "share/pass/phase.h"

/* Turns the calls of setjmp into landings, and moves to the frame the variables whose latest values must survive a
 * non-local jump. The effects are fresh before and after. */
void keep_survivors_in_memory(Context *context);

#endif
