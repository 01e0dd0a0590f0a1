/* Names of files, and folders for temporary ones. */
#ifndef EGO_COMMON_PATHS_H
#define EGO_COMMON_PATHS_H

#include "ego/common/words.h"

/* So that no program takes the path for an option. */
const char *plain_path(Arena *arena, const char *path);
/* The name without its folder and its suffix. */
const char *stem_of(Arena *arena, const char *path);
bool are_one_file(const char *first, const char *second);
/* Fails if the output, which may be NULL, is an ordinary file that is also an input. */
void refuse_to_overwrite(const char *output, Words inputs);

/* With the folders that lead to it. */
void make_folder(Arena *arena, const char *folder);
/* In TMPDIR. */
const char *make_temporary_folder(Arena *arena);
/* With all that is in it. */
void remove_folder(Arena *arena, const char *folder);

#endif
