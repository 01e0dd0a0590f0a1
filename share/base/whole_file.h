/* Files are read whole and written whole. */
#ifndef EGO_BASE_WHOLE_FILE_H
#define EGO_BASE_WHOLE_FILE_H

#include "share/base/buffer.h"

/* What messages call the file at this path. */
const char *input_name(const char *path);
/* Reads a whole file, or standard input for "-". A NUL follows the last byte. Fails with the file's name. With no
 * arena, the caller frees the buffer. */
Buffer read_file(Arena *arena, const char *path);
/* Replaces the file whole or not at all; "-" is standard output. Fails with the file's name. */
void write_file(const char *path, const Buffer *buffer);
/* The same for files that belong together: none is replaced until all are written. */
enum { MOST_FILES_AT_ONCE = 4 };
void write_files(const char *const *paths, const Buffer *buffers, int count);
/* Removes what the process `writer` left beside the file, if it was killed in the middle of replacing it. */
void remove_unfinished_file(const char *path, long writer);

#endif
