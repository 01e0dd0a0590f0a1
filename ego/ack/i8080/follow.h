/* The stack that 8080 code takes, by abstract interpretation of the executable itself. So the figures hold for all that
 * was linked: the libraries, the back end's helper routines and the user's assembly too. */
#ifndef EGO_ACK_I8080_FOLLOW_H
#define EGO_ACK_I8080_FOLLOW_H

#include "ego/ack/image.h"
#include "ego/report/stack_bound.h"

/* `whole` is the optimized part, or NULL. */
StackGraph follow_8080_code(Arena *arena, const Image *image, const Part *whole);

#endif
