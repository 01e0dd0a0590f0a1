/* Substitution: a call is replaced by a copy of the callee's body, or of the part that leads to an early return. */
#ifndef EGO_IL_EXPAND_H
#define EGO_IL_EXPAND_H

#include "share/transform/calls.h"

/* Returns the direct calls in the copy, whose blocks get their frequencies. The callee may be the caller. */
Statements expand_call(Call call, Arena *scratch);
/* Copies only the callee's guard. An edge that leaves it leads to the call, which stays. */
void expand_guard(Call call, Blocks guard, Arena *scratch);

/* The blocks by which the procedure may return at once, having done nothing that it could not do again; the entry
 * comes first. Empty if there are none. */
Blocks find_guard(const Procedure *procedure, Arena *scratch);
bool has_block(Blocks blocks, const Block *block);

#endif
