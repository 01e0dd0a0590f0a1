/* A value that is kept across a recursive call is on the stack once for each level, and no static frame can hold it. So
 * CS and SR ask here before they make a variable live that long. */
#ifndef EGO_COST_RECURSIVE_CALLS_H
#define EGO_COST_RECURSIVE_CALLS_H

#include "share/alias/effects.h"
#include "share/flow/flow.h"

/* Whether a value that `from` makes and `to` reads may have to outlast a call that leads back to the procedure. */
bool spans_recursion(const Effects *effects, const Procedure *procedure, const Flow *flow, const Statement *from,
                     const Statement *to);
bool has_recursion_in(const Effects *effects, const Procedure *procedure, const Loop *loop);

#endif
