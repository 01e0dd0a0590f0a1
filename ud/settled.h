/* UD runs again after the second IL, which leaves most procedures alone. A fingerprint of each procedure's code, and of
 * what is known about the names in it, shows which have nothing new to offer. A false match only loses a gain. */
#ifndef EGO_UD_SETTLED_H
#define EGO_UD_SETTLED_H

#include "share/pass/phase.h"

bool is_settled(const Procedure *procedure, const Context *context);
void mark_settled(Procedure *procedure, const Context *context);

#endif
