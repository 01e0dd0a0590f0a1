/* How two modules of EM differ, as a unified diff of their text. */
#ifndef EGO_ACK_DIFFERENCE_H
#define EGO_ACK_DIFFERENCE_H

#include "share/base/buffer.h"

/* A long difference is cut short. */
void print_difference(Buffer *out, Arena *arena, const char *file_before, const char *file_after);

#endif
