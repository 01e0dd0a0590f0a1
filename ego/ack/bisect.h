/* ego-ack --bisect. */
#ifndef EGO_ACK_BISECT_H
#define EGO_ACK_BISECT_H

#include "ego/ack/link.h"

/* Prints what it finds, and returns the exit status: 0 if it has found the rewrite. */
int bisect(Link *link);

#endif
