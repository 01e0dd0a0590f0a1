/* The names that ACK's front ends give to procedures and data in EM, and those that the source has. */
#ifndef EGO_RUNTIME_SOURCE_NAMES_H
#define EGO_RUNTIME_SOURCE_NAMES_H

#include "share/base/arena.h"

/* A nested procedure is _3sort in Pascal and _3_Sort in Modula-2, and is given without the number. Modula-2's
 * _InOut__Write is "InOut.Write", and a module's body has the module's name, or "main". Others stay as they are. */
const char *name_in_source(Arena *arena, const char *name);

#endif
