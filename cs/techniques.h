/* The techniques of CS. Those that return a flag say whether they changed anything. */
#ifndef EGO_CS_TECHNIQUES_H
#define EGO_CS_TECHNIQUES_H

#include "cs/plan.h"

/* Repeats a tree in place of a variable that costs more than it saves. The numbering is stale afterwards. */
void recompute_cheap_values(Numbering *numbering);

/* Writes a % b as a - a / b * b where the quotient is computed anyway. The numbering is stale after a change. */
bool share_divisions(const Numbering *numbering);

/* Uses again what was computed on every way there, or can be computed once ahead of a fork. */
bool reuse_values(Numbering *numbering);
/* The part of that which hoists the instances of one value, from the first on. */
void plan_hoisting(Plan *plan, int first);

/* Uses after a join what the ways into it have computed, and computes it on those that have not. Of the
 * numbering it takes only the flow, alias analysis and the pricer, which outlast the other techniques. */
bool reuse_across_joins(const Numbering *numbering);

#endif
