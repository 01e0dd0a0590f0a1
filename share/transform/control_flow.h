/* Rewrites of the flow graph that several phases use. Those with a result say whether they changed anything. Each may
 * end the life of the analyses that its caller has got. */
#ifndef EGO_TRANSFORM_CONTROL_FLOW_H
#define EGO_TRANSFORM_CONTROL_FLOW_H

#include "share/pass/analyses.h"

/* Sends a path that settles a later branch or switch straight to its outcome. */
bool thread_jumps(Procedure *procedure, const Context *context);

/* Turns `while (c) s` into `if (c) do s while (c)`. */
bool invert_loops(Procedure *procedure, const Context *context);

/* For a loop that tests its counter and only then steps it: the block with that test. Else NULL. Needs the flow. */
Block *test_before_steps(const Procedure *procedure, const Loop *loop);
/* Puts the steps of such loops before their tests. */
bool raise_late_steps(Procedure *procedure, const Context *context);

/* Gives every loop a preheader, one latch, and exits that only its own blocks lead to. The new blocks are empty, so no
 * rewrite() is asked for them. */
void normalize_loops(Procedure *procedure, const Context *context);

#endif
