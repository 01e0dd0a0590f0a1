/* How Modula-2 passes an ARRAY OF CHAR. A value parameter is the caller's array too: ACK's routines copy it, and ours
 * must do without. */
#ifndef EGO_ROUTINES_MODULA_H
#define EGO_ROUTINES_MODULA_H

#include "common.h"

#define OPEN_ARRAY(name) Byte *name, int name##_low, unsigned name##_high, int name##_size

/* Up to the first NUL, or all of it. */
unsigned text_length(const Byte *text, unsigned high);

#endif
