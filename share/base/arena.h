/* Arenas: memory that is handed out in order and given back all at once. */
#ifndef EGO_BASE_ARENA_H
#define EGO_BASE_ARENA_H

#include <stddef.h>

typedef struct Chunk Chunk;

/* A zeroed Arena is empty and ready for use. */
typedef struct Arena {
	Chunk *chunk;
	size_t used;
	Chunk *spare;
} Arena;

typedef struct ArenaMark {
	Chunk *chunk;
	size_t used;
} ArenaMark;

/* Returns zeroed memory, never NULL: running out ends the program with a message. */
void *arena_allocate(Arena *arena, size_t count, size_t size);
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
