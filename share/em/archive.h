/* ACK's archives of EM modules. */
#ifndef EGO_EM_ARCHIVE_H
#define EGO_EM_ARCHIVE_H

#include "share/em/module.h"

bool is_archive(const uint8_t *bytes, size_t length);

/* The members in order, each named as in "lib.ma(sort.m)". Damage is a failure that names the file and the place. */
Modules read_archive(Arena *arena, const char *name, const uint8_t *bytes, size_t length);

#endif
