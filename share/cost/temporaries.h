/* For pricing a variable that a rewrite would add, before it exists. */
#ifndef EGO_COST_TEMPORARIES_H
#define EGO_COST_TEMPORARIES_H

#include "share/ir/program.h"

/* A use of it, for a tree that is only priced. */
Node stand_in_for(const Procedure *procedure, int size);
Node *new_stand_in(Procedure *procedure, int size);

/* What so many reads and writes, by weight, cost if it gets no register. */
int64_t frame_traffic_cost(const Machine *machine, int size, int64_t reads, int64_t writes);

#endif
