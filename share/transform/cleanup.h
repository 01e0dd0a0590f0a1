/* Small rewrites that several phases need before or after their own. Each returns whether it changed anything, and
 * may end the life of the analyses that its caller has got. */
#ifndef EGO_TRANSFORM_CLEANUP_H
#define EGO_TRANSFORM_CLEANUP_H

#include "share/pass/analyses.h"

/* Folds branches that have one outcome, bypasses empty blocks, fuses chains and drops what is unreachable. */
bool simplify_cfg(Procedure *procedure, const Context *context);

/* Gives each web, a set of assignments and uses that reach one another, a variable of its own, and drops unused
 * variables from the table. */
bool split_webs(Procedure *procedure, const Context *context);

/* Puts a constant or a fixed address in the place of a variable that is given nothing else. */
bool spread_fixed_values(Procedure *procedure, const Context *context);

/* Removes assignments whose values reach no effect, cycles of them too. */
bool remove_dead_assignments(Procedure *procedure, const Context *context);
/* The same without new analyses, for a pass whose rewrites have added no assignment and left each use its version. */
bool remove_dead_versions(Procedure *procedure, const Context *context, const Ssa *ssa);

/* Puts the tree of a variable that is read just once in the place of that read, where that costs nothing. */
bool forward_single_uses(Procedure *procedure, const Context *context);

/* Turns `t = n; n = n + 1; a[t] = x` into `a[n] = x; n = n + 1`, so that the old value needs no copy. */
bool sink_increments(Procedure *procedure, const Context *context);

/* Turns an assignment that jumps to a return of its variable into a return. */
bool return_results_directly(Procedure *procedure, const Context *context);

/* Makes variables of the frame's slots that no pointer can reach. */
bool promote_locals(Procedure *procedure, const Context *context);

#endif
