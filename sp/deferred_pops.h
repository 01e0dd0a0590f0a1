/* Which calls leave their arguments on the stack. */
#ifndef EGO_SP_DEFERRED_POPS_H
#define EGO_SP_DEFERRED_POPS_H

#include "share/cost/stack_limits.h"
#include "share/pass/phase.h"

/* By statement index, or NULL if the procedure is to be left alone. */
const bool *plan_pops(Procedure *procedure, const Context *context, const StackLimits *stack);

#endif
