/* Finds the data objects that accesses run across, and merges them. */
#ifndef EGO_CF_OVERRUNS_H
#define EGO_CF_OVERRUNS_H

#include "share/ir/program.h"

/* Before lifting: by the accesses to `label + offset` that leave the label's object, as EM allows. */
void merge_named_overruns(Program *program, Arena *scratch);
/* After lifting: by the signs that a pointer or an index runs along a row of globals. */
void merge_rows_of_globals(Program *program, Arena *scratch);

#endif
