#include "share/base/vector.h"

#include <limits.h>
#include <string.h>

#include "share/base/diagnostic.h"

enum { FIRST_CAPACITY = 4 };

/* A vector that was the last thing allocated grows where it is. */
void *vector_grow(Arena *arena, const void *items, int *capacity, size_t item_size)
{
	int count = *capacity;
	if (count > INT_MAX / 2)
		fail("out of memory");
	size_t bytes = (size_t)count * item_size;
	*capacity = count ? 2 * count : FIRST_CAPACITY;
	if (count && (const unsigned char *)items + bytes == arena->next && bytes < arena->left)
		return (unsigned char *)arena_allocate(arena, 1, bytes) - bytes;
	void *larger = arena_allocate(arena, (size_t)*capacity, item_size);
	return count ? memcpy(larger, items, bytes) : larger;
}

int *new_indexes(Arena *arena, int count)
{
	int *indexes = NEW_ARRAY(arena, int, count);
	for (int i = 0; i < count; i++)
		indexes[i] = NONE;
	return indexes;
}
