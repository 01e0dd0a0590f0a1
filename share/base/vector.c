/* A full vector moves to twice the room. Its old room is given back only with the arena. */
#include "share/base/vector.h"

#include <limits.h>
#include <string.h>

#include "share/base/diagnostic.h"

enum { FIRST_CAPACITY = 4, FIRST_INDEX_CAPACITY = 16 };

void *vector_grow(Arena *arena, const void *items, int *capacity, size_t item_size)
{
	int count = *capacity;
	if (!count) {
		*capacity = item_size == sizeof(int) ? FIRST_INDEX_CAPACITY : FIRST_CAPACITY;
		return arena_allocate(arena, (size_t)*capacity, item_size);
	}
	if (count > INT_MAX / 2)
		fail("out of memory");
	*capacity = 2 * count;
	return memcpy(arena_allocate(arena, (size_t)*capacity, item_size), items, (size_t)count * item_size);
}

int *new_indexes(Arena *arena, int count)
{
	/* NONE has all its bits set. */
	return memset(NEW_ARRAY(arena, int, count), UCHAR_MAX, (size_t)count * sizeof(int));
}
