/* Constant merging: equal read-only data is stored once. */
#ifndef EGO_TRANSFORM_EQUAL_CONSTANTS_H
#define EGO_TRANSFORM_EQUAL_CONSTANTS_H

#include "share/pass/phase.h"

/* Makes the code name one of each set of equal constants. The others are left for remove_unreachable. */
bool share_equal_constants(Context *context);

#endif
