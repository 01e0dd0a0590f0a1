/* Copies of a loop, and their place in the layout. */
#ifndef EGO_SR_CLONE_LOOP_H
#define EGO_SR_CLONE_LOOP_H

#include "share/ir/layout.h"
#include "sr/loop_summary.h"

bool can_copy(const LoopSummary *summary);
/* Returns the blocks in the order of the loop's own. The copy goes round by itself, and shares the loop's exits. */
Block **copy_loop(const LoopSummary *summary, Layout *layout);
Block *copy_of(const LoopSummary *summary, Block **copy, const Block *original);
/* An empty block, which will stand after the copies made so far and before the loop. */
Block *new_block_before(const LoopSummary *summary, Layout *layout);

#endif
