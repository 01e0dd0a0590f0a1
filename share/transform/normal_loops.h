/* Loop normalization: a preheader, one latch, and exits that only the loop's own blocks lead to. */
#ifndef EGO_TRANSFORM_NORMAL_LOOPS_H
#define EGO_TRANSFORM_NORMAL_LOOPS_H

#include "share/flow/flow.h"

/* Gives every loop that form, and returns the flow that results. */
Flow *normalize_loops(Procedure *procedure, Arena *scratch);

#endif
