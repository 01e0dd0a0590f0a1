/* Which of a loop's invariants may be computed before it. */
#ifndef EGO_SR_SPECULATION_H
#define EGO_SR_SPECULATION_H

#include "sr/loop_summary.h"

/* Whether an invariant part of the statement gives no new trap or fault when it is evaluated in the preheader. */
bool can_hoist(LoopSummary *summary, const Node *tree, const Statement *statement);
/* Invariant, free of traps, and fit for the preheader: it may be evaluated there any number of times. */
bool can_precompute(LoopSummary *summary, const Node *tree, const Statement *statement);

#endif
