#include "share/base/arena.h"

#include <stdalign.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "share/base/diagnostic.h"

enum { CHUNK_BYTES = 256 * 1024, ALIGNMENT = 8 };

struct Chunk {
	Chunk *previous;
	size_t capacity;
	alignas(max_align_t) unsigned char bytes[];
};

static void add_chunk(Arena *arena, size_t needed)
{
	Chunk *chunk = arena->spare;
	if (chunk && needed <= chunk->capacity) {
		arena->spare = chunk->previous;
	} else {
		size_t capacity = needed > CHUNK_BYTES ? needed : CHUNK_BYTES;
		chunk = malloc(sizeof(Chunk) + capacity);
		if (!chunk)
			fail("out of memory");
		chunk->capacity = capacity;
	}
	chunk->previous = arena->chunk;
	arena->chunk = chunk;
	arena->used = 0;
}

void *arena_allocate(Arena *arena, size_t count, size_t size)
{
	if (count > 1 && size > SIZE_MAX / 2 / count)
		fail("out of memory");
	size_t bytes = (count * size + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1);
	if (!arena->chunk || bytes > arena->chunk->capacity - arena->used)
		add_chunk(arena, bytes);
	void *memory = arena->chunk->bytes + arena->used;
	arena->used += bytes;
	return memset(memory, 0, bytes);
}

void *arena_copy(Arena *arena, const void *bytes, size_t size)
{
	void *copy = arena_allocate(arena, 1, size);
	return size ? memcpy(copy, bytes, size) : copy;
}

char *arena_string(Arena *arena, const char *text, size_t length)
{
	char *copy = arena_allocate(arena, 1, length + 1);
	return length ? memcpy(copy, text, length) : copy;
}

char *arena_format(Arena *arena, const char *format, ...)
{
	va_list arguments;
	va_start(arguments, format);
	size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
	va_end(arguments);
	char *text = arena_allocate(arena, 1, size);
	va_start(arguments, format);
	vsnprintf(text, size, format, arguments);
	va_end(arguments);
	return text;
}

ArenaMark arena_mark(const Arena *arena)
{
	return (ArenaMark){arena->chunk, arena->used};
}

void arena_release(Arena *arena, ArenaMark mark)
{
	while (arena->chunk != mark.chunk) {
		Chunk *chunk = arena->chunk;
		arena->chunk = chunk->previous;
		if (chunk->capacity == CHUNK_BYTES) {
			chunk->previous = arena->spare;
			arena->spare = chunk;
		} else {
			free(chunk);
		}
	}
	arena->used = mark.used;
}

void arena_free(Arena *arena)
{
	arena_release(arena, (ArenaMark){0});
	while (arena->spare) {
		Chunk *chunk = arena->spare;
		arena->spare = chunk->previous;
		free(chunk);
	}
}
