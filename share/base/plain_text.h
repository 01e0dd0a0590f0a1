/* Text as people save it. */
#ifndef EGO_BASE_PLAIN_TEXT_H
#define EGO_BASE_PLAIN_TEXT_H

#include "share/base/arena.h"

/* A copy that ends in a NUL, without a byte-order mark, and with a line feed for each bare carriage return. UTF-16 and
 * binary files are failures that say so. */
char *plain_text(Arena *arena, const char *file, const char *bytes, size_t length);

#endif
