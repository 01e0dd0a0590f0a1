/* Strings that end in a NUL. Bytes are unsigned, which spares every load an extension. */
#include "common.h"

/* Some caller uses more of a comparison's result than its sign. ACK's is then -1 or 1 where a string ends. */
extern const int setting_exact_order;

#define ORDER(a, b) (setting_exact_order && !(a) ? -1 : setting_exact_order && !(b) ? 1 : (a) - (b))

Size string_length(const Byte *string)
{
	const Byte *end = string;
	while (*end)
		end++;
	return end - string;
}

void copy_string(Byte *to, const Byte *from)
{
	int byte;
	do {
		byte = *from++;
		*to++ = (Byte)byte;
	} while (byte);
}

void append_string(Byte *to, const Byte *from)
{
	while (*to)
		to++;
	copy_string(to, from);
}

void copy_padded(Byte *to, const Byte *from, Size count)
{
	for (; count; count--) {
		int byte = *from;
		*to++ = (Byte)byte;
		if (byte)
			from++;
	}
}

int compare_strings(const Byte *a, const Byte *b)
{
	for (; *a == *b; a++, b++)
		if (!*a)
			return 0;
	return ORDER(*a, *b);
}

int compare_prefixes(const Byte *a, const Byte *b, Size count)
{
	for (; count; count--, a++, b++) {
		if (*a != *b)
			return ORDER(*a, *b);
		if (!*a)
			break;
	}
	return 0;
}

const Byte *find_first(const Byte *string, int wanted)
{
	for (wanted &= 0xff; *string != wanted; string++)
		if (!*string)
			return 0;
	return string;
}

const Byte *find_last(const Byte *string, int wanted)
{
	const Byte *last = 0;
	wanted &= 0xff;
	do {
		if (*string == wanted)
			last = string;
	} while (*string++);
	return last;
}
