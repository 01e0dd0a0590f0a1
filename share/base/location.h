/* Where the running executable is, so that an installed tree works wherever it is moved. */
#ifndef EGO_BASE_LOCATION_H
#define EGO_BASE_LOCATION_H

#include "share/base/arena.h"

/* The absolute folder of the executable that was started as `command`, with symbolic links followed. */
const char *executable_folder(Arena *arena, const char *command);

#endif
