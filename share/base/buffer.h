/* Bytes gathered in memory, so that a file is read with one call and written with one. */
#ifndef EGO_BASE_BUFFER_H
#define EGO_BASE_BUFFER_H

#include <stddef.h>
#include <stdint.h>

#include "share/base/arena.h"
#include "share/base/diagnostic.h"

/* A view of bytes that another owns. */
typedef struct Bytes {
	const uint8_t *start;
	size_t length;
} Bytes;

/* A zeroed Buffer is empty. */
typedef struct Buffer {
	uint8_t *bytes;
	size_t length;
	size_t capacity;
	Arena *arena; /* if set, the bytes are taken from there, and need no freeing */
} Buffer;

/* Makes room for that many more bytes. */
void buffer_reserve(Buffer *buffer, size_t room);
void buffer_put_byte(Buffer *buffer, uint8_t byte);
void buffer_put(Buffer *buffer, const void *bytes, size_t length);
void buffer_put_string(Buffer *buffer, const char *text);
void buffer_print(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
/* The bytes as a string, good until the buffer changes. */
const char *buffer_text(Buffer *buffer);
void buffer_free(Buffer *buffer);

#endif
