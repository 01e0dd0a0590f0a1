/* Substitution: a call is replaced by a copy of the callee's body, or of the part that leads to an early return. */
#ifndef EGO_IL_EXPAND_H
#define EGO_IL_EXPAND_H

#include "share/transform/calls.h"

/* The `number` of a call that came out of an expanded recursion, which is not expanded again. */
enum { FROM_RECURSION = 1 };

/* Each returns the direct calls in the copy. Blocks keep their frequencies, and whether they are in a loop.
 * The callee may be the caller. */
Statements expand_call(Procedure *caller, Statement *call, const Procedure *callee, Arena *scratch);
/* Copies the callee's blocks that are in `guard`. An edge that leaves them leads to the call, which stays. */
void expand_guard(Procedure *caller, Statement *call, const Procedure *callee, const Blocks *guard, Arena *scratch);

/* The blocks by which the procedure may return at once, having done nothing that it could not do again; the entry
 * comes first. Empty if there are none. */
Blocks find_guard(const Procedure *procedure, Arena *scratch);

#endif
