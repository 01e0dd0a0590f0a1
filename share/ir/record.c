/* The parts of writing and reading records that are too rare to be worth inlining. */
#include "share/ir/record.h"

#include <string.h>

enum { LENGTH_BYTES = 4 };

void put_bytes(Buffer *out, const char *bytes, size_t length)
{
	put_unsigned(out, length);
	buffer_put(out, bytes, length);
}

void set_fixed(uint8_t *place, uint64_t number, int size)
{
	for (int i = 0; i < size; i++)
		place[i] = (uint8_t)(number >> (8 * i));
}

uint64_t fixed_at(const uint8_t *place, int size)
{
	uint64_t number = 0;
	for (int i = 0; i < size; i++)
		number |= (uint64_t)place[i] << (8 * i);
	return number;
}

size_t begin_record(Buffer *out, int tag)
{
	put_count(out, tag);
	buffer_reserve(out, LENGTH_BYTES);
	out->length += LENGTH_BYTES;
	return out->length;
}

void end_record(Buffer *out, size_t start)
{
	set_fixed(out->bytes + start - LENGTH_BYTES, out->length - start, LENGTH_BYTES);
}

_Noreturn void fail_damaged(const Cursor *in, const char *what)
{
	fail("%s: byte %td: the file is damaged: it has %s", in->path, in->at - in->file, what);
}

bool next_record(Cursor *file, int *tag, Cursor *record)
{
	if (file->at == file->end)
		return false;
	*tag = get_below(file, INT32_MAX, "a bad tag");
	size_t left = (size_t)(file->end - file->at);
	if (left < LENGTH_BYTES || fixed_at(file->at, LENGTH_BYTES) > left - LENGTH_BYTES)
		fail_damaged(file, "a record that runs past its end");
	*record = *file;
	record->at += LENGTH_BYTES;
	record->end = record->at + fixed_at(file->at, LENGTH_BYTES);
	file->at = record->end;
	return true;
}

uint64_t get_long_number(Cursor *in)
{
	uint64_t number = 0;
	for (int shift = 0; shift < 64 && in->at < in->end; shift += 7) {
		uint8_t byte = *in->at++;
		number |= (uint64_t)(byte & ~MORE_BYTES) << shift;
		if (byte < MORE_BYTES)
			return number;
	}
	fail_damaged(in, "a number with no end");
}

const char *get_text(Cursor *in, Arena *arena, int *length)
{
	int count = get_count(in);
	const char *text = arena_string(arena, (const char *)in->at, (size_t)count);
	in->at += count;
	if (length)
		*length = count;
	return text;
}
