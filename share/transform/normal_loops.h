/* Loop normalization: a preheader, one latch, and exits that only the loop's own blocks lead to. */
#ifndef EGO_TRANSFORM_NORMAL_LOOPS_H
#define EGO_TRANSFORM_NORMAL_LOOPS_H

#include "share/pass/analyses.h"

/* Gives every loop that form, and returns the flow that results. The new blocks are empty, so no rewrite() is
 * asked for them. */
const Flow *normalize_loops(Procedure *procedure, const Context *context);

#endif
