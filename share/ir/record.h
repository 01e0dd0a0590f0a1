/* What the four files are made of: records, each a tag, a length and fields, and numbers that take as few bytes as
 * they need. A reader passes over tags that it does not know, and over what follows the fields that it does. */
#ifndef EGO_IR_RECORD_H
#define EGO_IR_RECORD_H

#include <stdbool.h>

#include "share/base/buffer.h"
#include "share/base/vector.h"

enum { LONGEST_NUMBER = 10, MORE_BYTES = 0x80 };

/* For numbers that come in a row: bytes are stored ahead of the buffer's length, until end_at brings that up to them.
 */
static inline void end_at(Buffer *out, const uint8_t *at)
{
	out->length = (size_t)(at - out->bytes);
}

/* Makes room for so many numbers at `at`, and returns where that is now. */
static inline uint8_t *make_room_at(Buffer *out, uint8_t *at, size_t numbers)
{
	if ((size_t)(out->bytes + out->capacity - at) >= numbers * LONGEST_NUMBER)
		return at;
	end_at(out, at);
	buffer_reserve(out, numbers * LONGEST_NUMBER);
	return out->bytes + out->length;
}

/* Seven bits in each byte, the lowest first. Returns where the next number goes. */
static inline uint8_t *store_unsigned(uint8_t *at, uint64_t number)
{
	for (; number >= MORE_BYTES; number >>= 7)
		*at++ = (uint8_t)(number | MORE_BYTES);
	*at++ = (uint8_t)number;
	return at;
}

/* The sign goes into the lowest bit, so that small negative numbers are short too. */
static inline uint64_t zigzag(int64_t number)
{
	return (uint64_t)number << 1 ^ (number < 0 ? UINT64_MAX : 0);
}

static inline uint8_t *store_signed(uint8_t *at, int64_t number)
{
	return store_unsigned(at, zigzag(number));
}

static inline void put_unsigned(Buffer *out, uint64_t number)
{
	if (out->capacity - out->length < LONGEST_NUMBER)
		buffer_reserve(out, LONGEST_NUMBER);
	end_at(out, store_unsigned(out->bytes + out->length, number));
}

static inline void put_signed(Buffer *out, int64_t number)
{
	put_unsigned(out, zigzag(number));
}

static inline void put_count(Buffer *out, int count)
{
	put_unsigned(out, (unsigned)count);
}

void put_bytes(Buffer *out, const char *bytes, size_t length);

/* A number of fixed width, lowest byte first. */
void set_fixed(uint8_t *place, uint64_t number, int size);
uint64_t fixed_at(const uint8_t *place, int size);

/* end_record takes what begin_record returned. */
size_t begin_record(Buffer *out, int tag);
void end_record(Buffer *out, size_t start);

/* A part of a file that is being read. Whatever is read past its end, or is out of range, is damage. */
typedef struct Cursor {
	const char *path;
	const uint8_t *file;
	const uint8_t *at;
	const uint8_t *end;
} Cursor;

_Noreturn void fail_damaged(const Cursor *in, const char *what);

/* Takes the next record from a file, or returns false at its end. */
bool next_record(Cursor *file, int *tag, Cursor *record);

uint64_t get_long_number(Cursor *in);

static inline uint64_t get_unsigned(Cursor *in)
{
	return in->at < in->end && *in->at < MORE_BYTES ? *in->at++ : get_long_number(in);
}

static inline int64_t get_signed(Cursor *in)
{
	uint64_t bits = get_unsigned(in);
	return bits & 1 ? -(int64_t)(bits >> 1) - 1 : (int64_t)(bits >> 1);
}

/* What put_count wrote, if it is below the limit. */
static inline int get_below(Cursor *in, int limit, const char *what)
{
	uint64_t number = get_unsigned(in);
	if (number >= (uint64_t)limit)
		fail_damaged(in, what);
	return (int)number;
}

/* What put_signed wrote, if it is from `least` to `most`. */
static inline int64_t get_between(Cursor *in, int64_t least, int64_t most, const char *what)
{
	int64_t number = get_signed(in);
	if (number < least || number > most)
		fail_damaged(in, what);
	return number;
}

/* The number of items that follow. Each takes a byte or more, so no count can ask for more memory than is due. */
static inline int get_count(Cursor *in)
{
	uint64_t count = get_unsigned(in);
	if (count > (uint64_t)(in->end - in->at))
		fail_damaged(in, "a list that is longer than its record");
	return (int)count;
}

/* A copy with a NUL at its end. `length` may be NULL. */
const char *get_text(Cursor *in, Arena *arena, int *length);

#endif
