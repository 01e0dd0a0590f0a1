/* The steps of IL. Each returns whether it changed the program, whose effects are then stale. */
#ifndef EGO_IL_IL_H
#define EGO_IL_IL_H

#include "share/pass/phase.h"

bool simplify_printing(Context *context);
bool supply_stand_ins(Context *context);
bool replace_string_routines(Context *context);
bool share_open_arrays(Context *context);
bool expand_shrinking_calls(Context *context);
bool expand_busy_calls(Context *context);
bool specialize_callees(Context *context);
bool pass_constant_arguments(Context *context);
bool make_links_constant(Context *context);
bool make_globals_private(Context *context);
bool remove_unused_parameters(Context *context);
bool merge_identical_procedures(Context *context);

/* Returns how many. */
int turn_tail_calls_into_jumps(Procedure *procedure, const Context *context);

/* Cleans up after a change to a procedure, so that its size and its use of the frame can be judged again. */
void settle(Procedure *procedure, const Context *context);

#endif
