/* Growing arrays in an arena. A zeroed vector is empty; pushing may move its items. */
#ifndef EGO_BASE_VECTOR_H
#define EGO_BASE_VECTOR_H

#include <stdbool.h>
#include <stdint.h>

#include "share/base/arena.h"

/* The index of nothing. */
enum { NONE = -1 };

#define VECTOR(Type)                                                                                                   \
	struct {                                                                                                       \
		Type *items;                                                                                           \
		int count;                                                                                             \
		int capacity;                                                                                          \
	}

typedef VECTOR(int) IntVector;

void *vector_grow(Arena *arena, const void *items, int *capacity, size_t item_size);

/* Evaluates `vector` more than once, and `item` once, before the count goes up. */
#define PUSH(arena, vector, item)                                                                                      \
	((void)((vector).count == (vector).capacity &&                                                                 \
	        ((vector).items = vector_grow((arena), (vector).items, &(vector).capacity, sizeof *(vector).items))),  \
	 (void)((vector).items[(vector).count] = (item)), (void)(vector).count++)
#define POP(vector) ((vector).items[--(vector).count])
#define LAST(vector) ((vector).items[(vector).count - 1])
#define LENGTH(array) ((int)(sizeof(array) / sizeof *(array)))

/* Declares `item` as each of the vector's items in turn, those that the body pushes too. The outer loop runs once: it
 * is there to declare the index. */
#define FOR_EACH(Type, item, vector)                                                                                   \
	for (int item##_index = 0, item##_once = 1; item##_once; item##_once = 0)                                      \
		for (Type item; item##_index < (vector).count && ((item) = (vector).items[item##_index], 1);           \
		     item##_index++)

/* Declares `item` as a pointer to each. The body must not push. An empty vector may have NULL, to which C adds nothing.
 */
#define FOR_EACH_IN_PLACE(Type, item, vector)                                                                          \
	for (Type *item = (vector).items; (item) && (item) < (vector).items + (vector).count; (item)++)

/* Gives an empty vector room from the start, which spares the copies of its growth. */
#define RESERVE(arena, vector, room)                                                                                   \
	((vector).capacity = (room), (vector).items = arena_allocate((arena), (size_t)(room), sizeof *(vector).items))

static inline bool is_index(int64_t index, int count)
{
	return index >= 0 && index < count;
}

/* An array of `count` indexes, all NONE. */
int *new_indexes(Arena *arena, int count);

#endif
