/* Makes one piece of memory, with one leader, of data objects that the program reaches by one another's names. Each
 * `tie` function notes a reason to; merge_objects then acts on them all. Pieces go by the indexes of their leaders. */
#ifndef EGO_CF_OBJECT_MERGING_H
#define EGO_CF_OBJECT_MERGING_H

#include "share/ir/program.h"

typedef struct Merging Merging;

/* Data that holds instruction labels is written out with its procedure. So it takes part only if `includes_labels`, for
 * ties that are certain. */
Merging *start_merging(Program *program, bool includes_labels, Arena *scratch);

/* Ties two pieces, and all that lie between. */
void tie_between(Merging *merging, int one, int other);
/* Ties a piece to whatever else lies in these bytes, counted from its start. */
void tie_bytes(Merging *merging, int leader, int64_t low, int64_t high);
/* If the piece has just this size, ties it to the row of pieces of that size in which it lies. */
void tie_scalars(Merging *merging, int leader, int64_t size);

void merge_objects(Merging *merging);

#endif
