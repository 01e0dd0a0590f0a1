#ifndef EGO_CF_DEAD_ENDS_H
#define EGO_CF_DEAD_ENDS_H

#include "share/pass/phase.h"

/* Ends the block at each call that cannot return. */
void cut_dead_ends(const Context *context);

#endif
