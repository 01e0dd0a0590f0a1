/* The steps of analyse_flow, for its own files. Each needs those before it. */
#ifndef EGO_FLOW_FLOW_STEPS_H
#define EGO_FLOW_FLOW_STEPS_H

#include "share/flow/flow.h"

/* Fills the dominator tree, and returns the blocks in reverse postorder. */
Blocks find_dominators(Procedure *procedure, Arena *scratch);
/* Finds the loops, and rearranges flow->order so that each one's blocks lie together. */
void find_loops(Flow *flow, Arena *scratch);
Block **list_in_preorder(Blocks order, Arena *scratch);
/* How often the header runs each time that the loop is entered. */
int estimate_iterations(const Loop *loop);
void estimate_frequencies(const Procedure *procedure, const Flow *flow, Arena *scratch);

#endif
