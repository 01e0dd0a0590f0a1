/* Which optimizing phases each level runs. */
#ifndef EGO_DRIVER_LEVELS_H
#define EGO_DRIVER_LEVELS_H

#include "ego/common/driver_options.h"

/* Their names, in order and with a NULL after the last. IC and CF come before them, and CA after. */
const char *const *phases_of_level(int level, Goal goal);

#endif
