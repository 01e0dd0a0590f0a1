/* An arena is a chain of chunks, and allocating moves a pointer through the newest. Released chunks wait for reuse. */

/* For madvise, where the system has it. */
#define _DEFAULT_SOURCE 1 /* NOLINT(bugprone-reserved-identifier) */

#include "share/base/arena.h"

#include <stdalign.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "share/base/diagnostic.h"

/* AddressSanitizer takes a chunk for one object, unless it is told which bytes are in use. */
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(start, bytes) ((void)(start), (void)(bytes))
#endif

/* A small chunk is below the size for which malloc maps fresh pages, so one arena takes over what another freed. */
enum { SMALL_CHUNK = 64 * 1024, SMALL_ARENA = 256 * 1024, HUGE_PAGE = 2 * 1024 * 1024, CLEARING_STEP = 1024 };

struct Chunk {
	Chunk *previous;
	size_t capacity;
	alignas(max_align_t) unsigned char bytes[];
};

static Chunk *take_spare(Arena *arena, size_t needed)
{
	while (arena->spare) {
		Chunk *chunk = arena->spare;
		arena->spare = chunk->previous;
		if (needed <= chunk->capacity)
			return chunk;
		free(chunk);
	}
	return NULL;
}

/* Touching fresh pages is much of a phase's time, so an arena that has grown asks for huge ones. */
static Chunk *new_chunk(Arena *arena, size_t needed)
{
	size_t bytes = sizeof(Chunk) + needed;
	bool is_small = arena->total + bytes <= SMALL_ARENA;
	size_t unit = is_small ? SMALL_CHUNK : HUGE_PAGE;
	bytes = (bytes + unit - 1) / unit * unit;
	Chunk *chunk = is_small ? malloc(bytes) : aligned_alloc(HUGE_PAGE, bytes);
	if (!chunk)
		fail("out of memory");
#ifdef MADV_HUGEPAGE
	if (!is_small)
		madvise(chunk, bytes, MADV_HUGEPAGE);
#endif
	chunk->capacity = bytes - sizeof(Chunk);
	ASAN_POISON_MEMORY_REGION(chunk->bytes, chunk->capacity);
	arena->total += bytes;
	return chunk;
}

static size_t bytes_left(const Arena *arena)
{
	return arena->chunk ? (size_t)(arena->chunk->bytes + arena->chunk->capacity - arena->next) : 0;
}

void arena_expect(Arena *arena, size_t bytes)
{
	if (bytes <= bytes_left(arena))
		return;
	Chunk *chunk = take_spare(arena, bytes);
	if (!chunk)
		chunk = new_chunk(arena, bytes);
	chunk->previous = arena->chunk;
	arena->chunk = chunk;
	arena->next = chunk->bytes;
	arena->cleared = 0;
}

/* Most requests are small, so memory is cleared for many of them at once. */
void arena_make_room(Arena *arena, size_t count, size_t size)
{
	if (size && count > SIZE_MAX / 4 / size)
		fail("out of memory");
	size_t needed = count * size + sizeof(max_align_t);
	if (needed <= arena->cleared)
		return;
	arena_expect(arena, needed + CLEARING_STEP);
	memset(arena->next + arena->cleared, 0, needed + CLEARING_STEP - arena->cleared);
	arena->cleared = needed + CLEARING_STEP;
}

#ifdef __SANITIZE_ADDRESS__
/* A gap lies before each allocation, so that an index of NONE falls into it. */
void *arena_allocate(Arena *arena, size_t count, size_t size)
{
	enum { GAP = 64, ALIGNMENT = 8 };
	if (size && count > SIZE_MAX / 4 / size)
		fail("out of memory");
	size_t room = GAP + (count * size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
	arena_expect(arena, room);
	unsigned char *memory = arena->next + GAP;
	arena->next += room;
	ASAN_UNPOISON_MEMORY_REGION(memory, count * size);
	return memset(memory, 0, count * size);
}
#endif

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
	return (ArenaMark){arena->chunk, arena->next};
}

void arena_release(Arena *arena, ArenaMark mark)
{
	while (arena->chunk != mark.chunk) {
		Chunk *chunk = arena->chunk;
		ASAN_POISON_MEMORY_REGION(chunk->bytes, (size_t)(arena->next - chunk->bytes));
		arena->chunk = chunk->previous;
		arena->next = arena->chunk ? arena->chunk->bytes + arena->chunk->capacity : NULL;
		chunk->previous = arena->spare;
		arena->spare = chunk;
	}
	if (mark.chunk)
		ASAN_POISON_MEMORY_REGION(mark.next, (size_t)(arena->next - mark.next));
	arena->next = mark.next;
	arena->cleared = 0;
}

void arena_free(Arena *arena)
{
	arena_release(arena, (ArenaMark){0});
	take_spare(arena, SIZE_MAX);
	arena->total = 0;
}
