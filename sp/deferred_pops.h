/* Which calls leave their arguments on the stack. */
#ifndef EGO_SP_DEFERRED_POPS_H
#define EGO_SP_DEFERRED_POPS_H

#include "share/cost/stack_limits.h"
#include "share/pass/phase.h"

/* `stack` is the program's StackLimits, which it keeps up to date. */
void defer_pops(Procedure *procedure, const Context *context, void *stack);

#endif
