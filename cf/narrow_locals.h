#ifndef EGO_CF_NARROW_LOCALS_H
#define EGO_CF_NARROW_LOCALS_H

#include "share/pass/phase.h"

/* Moves each char or short of C that no pointer can reach to a region of its own. It must see the addresses as the
 * front end wrote them, so it comes before any tree is simplified. */
void separate_narrow_locals(Context *context);

#endif
