/* What the rewrites that copy blocks have in common. */
#ifndef EGO_TRANSFORM_COPYING_H
#define EGO_TRANSFORM_COPYING_H

#include "share/ir/program.h"

/* Statements and nodes, counted no further than just past the limit. What is opaque is always past it. */
int statement_effort(const Statement *statement, int limit);
int copying_effort(const Block *block, int limit);
/* Adds the block to the predecessors of its successors. Lists kept like this may name a block twice, or one whose
 * edge has gone, but they miss none. */
void add_to_predecessors(Block *block, Arena *scratch);

#endif
