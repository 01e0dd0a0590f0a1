/* Blocks of memory. Whatever the overlap, each leaves what a loop over single bytes would. None returns its first
 * argument: the caller has it, and so it does not escape. */
#include "common.h"

/* A word may lie at any address. */
extern const int setting_unaligned_words;
/* The calls are hot enough to pay for these. */
extern const int setting_copy_by_words, setting_copy_by_blocks, setting_fill_by_words;

/* The compiler moves a structure by blm. */
typedef struct Block {
	Word words[16];
} Block;

#define HOLDS_WORDS(address) (setting_unaligned_words || (Size)(address) % sizeof(Word) == 0)

void copy_bytes(char *to, const char *from, Size count)
{
	if (setting_copy_by_words && count >= 2 * sizeof(Word) && HOLDS_WORDS(to) && HOLDS_WORDS(from) &&
	    (to <= from || to >= from + sizeof(Word))) {
		Size words;
		if (setting_copy_by_blocks && count >= sizeof(Block) &&
		    (to >= from + sizeof(Block) || from >= to + sizeof(Block)))
			do {
				*(Block *)to = *(const Block *)from;
				to += sizeof(Block);
				from += sizeof(Block);
				count -= sizeof(Block);
			} while (count >= sizeof(Block));
		for (words = count / sizeof(Word); words; words--) {
			*(Word *)to = *(const Word *)from;
			to += sizeof(Word);
			from += sizeof(Word);
		}
		count %= sizeof(Word);
	}
	for (; count; count--)
		*to++ = *from++;
}

void move_bytes(char *to, const char *from, Size count)
{
	if (to <= from || to >= from + count) {
		copy_bytes(to, from, count);
		return;
	}
	to += count;
	from += count;
	for (; count; count--)
		*--to = *--from;
}

void fill_bytes(char *to, int byte, Size count)
{
	if (setting_fill_by_words && count >= 4 * sizeof(Word) && HOLDS_WORDS(to)) {
		Word word = byte & 0xff;
		word |= word << 8;
#if _EM_WSIZE == 4
		word |= word << 16;
#endif
		do {
			((Word *)to)[0] = word;
			((Word *)to)[1] = word;
			((Word *)to)[2] = word;
			((Word *)to)[3] = word;
			to += 4 * sizeof(Word);
			count -= 4 * sizeof(Word);
		} while (count >= 4 * sizeof(Word));
	}
	for (; count; count--)
		*to++ = (char)byte;
}

int compare_bytes(const Byte *a, const Byte *b, Size count)
{
	for (; count; count--, a++, b++)
		if (*a != *b)
			return *a - *b;
	return 0;
}

const Byte *find_byte(const Byte *bytes, int wanted, Size count)
{
	for (wanted &= 0xff; count; count--, bytes++)
		if (*bytes == wanted)
			return bytes;
	return 0;
}
