/* Pointers that run from one data object into the next. */
#ifndef EGO_CF_OVERRUNS_H
#define EGO_CF_OVERRUNS_H

#include "share/ir/program.h"

/* Gives one leader to the objects that lifted code shows to be used as one array. */
void join_overrun_objects(Program *program, Arena *scratch);

#endif
