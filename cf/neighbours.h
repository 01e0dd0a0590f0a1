/* Data objects that an access runs across. */
#ifndef EGO_CF_NEIGHBOURS_H
#define EGO_CF_NEIGHBOURS_H

#include "share/ir/program.h"

/* Gives one leader to the objects that an access at a constant offset leads from and into. */
void join_neighbours(Program *program, Arena *scratch);

#endif
