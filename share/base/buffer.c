/* A buffer doubles when it is full: by realloc, or in its arena if it has one. */
#include "share/base/buffer.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_CAPACITY = 256 };

void buffer_reserve(Buffer *buffer, size_t room)
{
	if (buffer->bytes && room <= buffer->capacity - buffer->length)
		return;
	if (room > SIZE_MAX / 4 || buffer->length > SIZE_MAX / 4)
		fail("out of memory");
	size_t capacity = 2 * buffer->length + room + FIRST_CAPACITY;
	uint8_t *bytes = buffer->arena ? NEW_ARRAY(buffer->arena, uint8_t, capacity) : realloc(buffer->bytes, capacity);
	if (!bytes)
		fail("out of memory");
	if (buffer->arena && buffer->bytes)
		memcpy(bytes, buffer->bytes, buffer->length);
	buffer->bytes = bytes;
	buffer->capacity = capacity;
}

void buffer_put_byte(Buffer *buffer, uint8_t byte)
{
	if (buffer->length == buffer->capacity)
		buffer_reserve(buffer, 1);
	buffer->bytes[buffer->length++] = byte;
}

void buffer_put(Buffer *buffer, const void *bytes, size_t length)
{
	if (!length)
		return;
	buffer_reserve(buffer, length);
	memcpy(buffer->bytes + buffer->length, bytes, length);
	buffer->length += length;
}

void buffer_put_string(Buffer *buffer, const char *text)
{
	buffer_put(buffer, text, strlen(text));
}

void buffer_print(Buffer *buffer, const char *format, ...)
{
	size_t needed = 1;
	size_t room;
	do {
		buffer_reserve(buffer, needed);
		room = buffer->capacity - buffer->length;
		va_list arguments;
		va_start(arguments, format);
		needed = (size_t)vsnprintf((char *)buffer->bytes + buffer->length, room, format, arguments) + 1;
		va_end(arguments);
		REQUIRE(needed > 0);
	} while (needed > room);
	buffer->length += needed - 1;
}

const char *buffer_text(Buffer *buffer)
{
	buffer_reserve(buffer, 1);
	buffer->bytes[buffer->length] = '\0';
	return (const char *)buffer->bytes;
}

void buffer_free(Buffer *buffer)
{
	if (!buffer->arena)
		free(buffer->bytes);
	*buffer = (Buffer){.arena = buffer->arena};
}
