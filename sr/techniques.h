/* SR's rewrites that keep a loop's size. Those that copy it are in growth_budget.h. */
#ifndef EGO_SR_TECHNIQUES_H
#define EGO_SR_TECHNIQUES_H

#include "sr/loop_summary.h"

/* Each returns whether it changed anything. */
bool keep_memory_in_variables(LoopSummary *summary);
bool hoist_invariants(LoopSummary *summary);
bool track_seldom_changed_values(LoopSummary *summary);
bool replace_loop_idioms(LoopSummary *summary);
bool reduce_induction_variables(LoopSummary *summary);
bool carry_recurrences(LoopSummary *summary);

/* A guess, for rewrites whose steps and copies would then cost less. */
bool is_likely_to_be_unrolled(const LoopSummary *summary);

#endif
