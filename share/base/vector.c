#include "share/base/vector.h"

#include <limits.h>
#include <string.h>

#include "share/base/diagnostic.h"

void *vector_grow(Arena *arena, const void *items, int *capacity, size_t item_size)
{
	int count = *capacity;
	if (count > INT_MAX / 2)
		fail("out of memory");
	*capacity = count ? 2 * count : 2;
	void *larger = arena_allocate(arena, (size_t)*capacity, item_size);
	return count ? memcpy(larger, items, (size_t)count * item_size) : larger;
}

int *new_indexes(Arena *arena, int count)
{
	int *indexes = NEW_ARRAY(arena, int, count);
	for (int i = 0; i < count; i++)
		indexes[i] = NONE;
	return indexes;
}
