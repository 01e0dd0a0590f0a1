/* The operations on whole sets, a word at a time. */
#include "share/base/bitset.h"

#include <string.h>

#include "share/base/integer.h"

BitSet new_bitset(Arena *arena, int capacity)
{
	int word_count = (capacity + 63) / 64;
	return (BitSet){NEW_ARRAY(arena, uint64_t, word_count), word_count};
}

void bitset_clear(BitSet set)
{
	memset(set.words, 0, (size_t)set.word_count * sizeof(uint64_t));
}

void bitset_assign(BitSet set, BitSet other)
{
	memcpy(set.words, other.words, (size_t)set.word_count * sizeof(uint64_t));
}

bool bitset_unite(BitSet set, BitSet other)
{
	uint64_t added = 0;
	for (int i = 0; i < set.word_count; i++) {
		added |= other.words[i] & ~set.words[i];
		set.words[i] |= other.words[i];
	}
	return added != 0;
}

bool bitsets_meet(BitSet a, BitSet b)
{
	for (int i = 0; i < a.word_count; i++)
		if (a.words[i] & b.words[i])
			return true;
	return false;
}

int bitset_next(BitSet set, int from)
{
	uint64_t wanted = UINT64_MAX << (from % 64);
	for (int i = from / 64; i < set.word_count; i++, wanted = UINT64_MAX)
		if (set.words[i] & wanted)
			return 64 * i + trailing_zeros(set.words[i] & wanted);
	return NONE;
}

bool bitset_has_any(BitSet set, int from, int end)
{
	int least = bitset_next((BitSet){set.words, (end + 63) / 64}, from);
	return least != NONE && least < end;
}
