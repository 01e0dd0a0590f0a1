/* Stretches of data objects that the program treats as one array. */
#ifndef EGO_CF_OBJECT_MERGING_H
#define EGO_CF_OBJECT_MERGING_H

#include "share/ir/program.h"

typedef struct Stretches Stretches;

Stretches *new_stretches(Program *program, Arena *scratch);

/* These name pieces of memory by their leaders. */
void tie_between(Stretches *stretches, int one, int other);
/* With what lies up to `end` bytes from its start. */
void tie_bytes(Stretches *stretches, int leader, int64_t end);
/* With what lies up to that many bytes before it. */
void tie_bytes_before(Stretches *stretches, int leader, int64_t bytes);
/* If it has just this size, with those of that size on either side. */
void tie_scalars(Stretches *stretches, int leader, int64_t size);

/* Gives each stretch one leader. */
void join_stretches(Stretches *stretches);

#endif
