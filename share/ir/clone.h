/* Copies of parts of a flow graph. */
#ifndef EGO_IR_CLONE_H
#define EGO_IR_CLONE_H

#include "share/ir/program.h"

/* Copies the blocks to the end of the procedure's layout, and returns the copies in the same order. An edge between
 * two of the blocks is copied too; any other edge keeps its target. The blocks may be another procedure's. */
Block **clone_blocks(Procedure *procedure, Block *const *blocks, int count, Arena *scratch);
/* Gives a procedure that has no body yet the variables, regions and blocks of another. */
void clone_body(Procedure *copy, const Procedure *original, Arena *scratch);

#endif
