/* Arenas: memory that is handed out in order and given back all at once. */
#ifndef EGO_BASE_ARENA_H
#define EGO_BASE_ARENA_H

#include <stddef.h>
#include <string.h>

typedef struct Chunk Chunk;

/* A zeroed Arena is empty and ready for use. */
typedef struct Arena {
	Chunk *chunk;
	unsigned char *next; /* in that chunk */
	size_t cleared;      /* bytes from there on that are zero already */
	Chunk *spare;
	size_t total; /* of all its chunks */
} Arena;

typedef struct ArenaMark {
	Chunk *chunk;
	unsigned char *next;
} ArenaMark;

/* For one who knows that much is to come: it then lies in one chunk. */
void arena_expect(Arena *arena, size_t bytes);
void arena_make_room(Arena *arena, size_t count, size_t size);

/* Returns zeroed memory, never NULL: running out ends the program with a message. */
#ifdef __SANITIZE_ADDRESS__
void *arena_allocate(Arena *arena, size_t count, size_t size);
#else
static inline void *arena_allocate(Arena *arena, size_t count, size_t size)
{
	enum { ALIGNMENT = 8, SURELY_SMALL = 1 << 15 };
	size_t bytes = (count * size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
	if (bytes >= arena->cleared || count > SURELY_SMALL || size > SURELY_SMALL)
		arena_make_room(arena, count, size);
	void *memory = arena->next;
	arena->next += bytes;
	arena->cleared -= bytes;
	return memory;
}
#endif

void *arena_copy(Arena *arena, const void *bytes, size_t size);
char *arena_string(Arena *arena, const char *text, size_t length);
char *arena_format(Arena *arena, const char *format, ...);

/* Releasing a mark gives back everything that was allocated after it. */
ArenaMark arena_mark(const Arena *arena);
void arena_release(Arena *arena, ArenaMark mark);
void arena_free(Arena *arena);

#define NEW(arena, Type) ((Type *)arena_allocate((arena), 1, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *)arena_allocate((arena), (size_t)(count), sizeof(Type)))

#endif
