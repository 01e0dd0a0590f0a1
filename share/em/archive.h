/* ACK's archives, of EM modules or of objects. */
#ifndef EGO_EM_ARCHIVE_H
#define EGO_EM_ARCHIVE_H

#include "share/em/module.h"

bool is_archive(const uint8_t *bytes, size_t length);

typedef struct Member {
	const char *name;
	const uint8_t *bytes;
	size_t length;
} Member;

typedef VECTOR(Member) Members;

/* Whatever they hold, but without the linker's index. Damage is a failure that names the file and the place. */
Members list_members(Arena *arena, const char *name, const uint8_t *bytes, size_t length);

/* The members in order, each named as in "lib.ma(sort.m)". */
Modules read_archive(Arena *arena, const char *name, const uint8_t *bytes, size_t length);

#endif
