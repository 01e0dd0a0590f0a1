/* Memory dependence: what the stores of a loop may change. */
#ifndef EGO_SR_DEPENDENCE_H
#define EGO_SR_DEPENDENCE_H

#include "sr/loop_summary.h"

bool is_invariant(LoopSummary *summary, const Node *tree);
/* Whether an access of the loop may, in any iteration, touch a location whose address is invariant. */
bool may_ever_touch(LoopSummary *summary, const Access *access, const Location *fixed);
/* The most bytes by which some access that every iteration makes moves in an iteration, or 0. Such an address stays
 * within its object, so it cannot go all the way round the address space. */
uint64_t memory_stride(LoopSummary *summary);

#endif
