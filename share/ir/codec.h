/* Fields that are described once, for writing and for reading: `x = code_size(codec, x)` writes x and gives it back, or
 * else ignores it and gives what it has read. */
#ifndef EGO_IR_CODEC_H
#define EGO_IR_CODEC_H

#include "share/ir/program.h"
#include "share/ir/record.h"

/* Far beyond any address, and far from overflow in a sum. */
#define LARGEST_OFFSET (INT64_C(1) << 48)

typedef struct Codec {
	Program *program;
	Arena *arena;
	Buffer *out; /* NULL while reading */
	Cursor in;
	int object_count;
} Codec;

/* `what` names the damage, if the number that is read is out of range. */

static inline int64_t code_signed(Codec *codec, int64_t value, int64_t least, int64_t most, const char *what)
{
	if (!codec->out)
		return get_between(&codec->in, least, most, what);
	put_signed(codec->out, value);
	return value;
}

static inline int code_below(Codec *codec, int value, int limit, const char *what)
{
	if (!codec->out)
		return get_below(&codec->in, limit, what);
	put_count(codec->out, value);
	return value;
}

static inline int64_t code_offset(Codec *codec, int64_t value)
{
	return code_signed(codec, value, -LARGEST_OFFSET, LARGEST_OFFSET, "an offset that is out of range");
}

static inline int64_t code_size(Codec *codec, int64_t value)
{
	return code_signed(codec, value, 0, LARGEST_OFFSET, "a size that is out of range");
}

/* One number, with a bit for each flag from the lowest up. A NULL ends the list. */
static inline void code_flags(Codec *codec, bool *const *flags)
{
	uint64_t bits = codec->out ? 0 : get_unsigned(&codec->in);
	for (int i = 0; flags[i]; i++)
		if (codec->out)
			bits |= (uint64_t)*flags[i] << i;
		else
			*flags[i] = bits >> i & 1;
	if (codec->out)
		put_unsigned(codec->out, bits);
}

/* `length` may be NULL, for a text that ends in a NUL. */
static inline const char *code_text(Codec *codec, const char *text, int *length)
{
	if (!codec->out)
		return get_text(&codec->in, codec->arena, length);
	put_bytes(codec->out, text, length ? (size_t)*length : strlen(text));
	return text;
}

/* The length of a list. Returns its items, for which reading makes room. */
static inline void *code_list(Codec *codec, void *items, int *count, size_t item_size)
{
	if (codec->out) {
		put_count(codec->out, *count);
		return items;
	}
	*count = get_count(&codec->in);
	return arena_allocate(codec->arena, (size_t)*count, item_size);
}

#define CODE_VECTOR(codec, vector)                                                                                     \
	((vector).items = code_list((codec), (vector).items, &(vector).count, sizeof *(vector).items),                 \
	 (vector).capacity = (vector).count)

/* A record of an older release ends sooner. */
static inline bool has_more(const Codec *codec)
{
	return codec->out || codec->in.at < codec->in.end;
}

static inline void check(const Codec *codec, bool holds, const char *what)
{
	if (!holds && !codec->out)
		fail_damaged(&codec->in, what);
}

#endif
