/* What is known as a loop is entered, from the straight stretch of code and tests that leads to it. */
#ifndef EGO_SR_ENTRY_H
#define EGO_SR_ENTRY_H

#include "sr/loop_summary.h"

/* The tree's value at the end of the preheader, if that is a constant or a fixed address; else NULL. */
Node *fixed_on_entry(const LoopSummary *summary, const Node *tree);
/* Takes the tree over, puts such values in the place of its variables, and simplifies it. */
Node *fold_on_entry(const LoopSummary *summary, Node *tree);
/* Whether a comparison is known to hold there. */
bool holds_on_entry(const LoopSummary *summary, const Node *comparison);
/* Whether the bytes that a load reads have just been read or written, so that it cannot fault. */
bool is_accessed_on_entry(const LoopSummary *summary, const Node *load);

#endif
