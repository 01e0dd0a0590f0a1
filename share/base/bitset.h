/* Dense sets of small integers. Sets that are combined have the same capacity. */
#ifndef EGO_BASE_BITSET_H
#define EGO_BASE_BITSET_H

#include <stdbool.h>
#include <stdint.h>

#include "share/base/vector.h"

typedef struct BitSet {
	uint64_t *words;
	int word_count;
} BitSet;

BitSet new_bitset(Arena *arena, int capacity);
void bitset_clear(BitSet set);
void bitset_assign(BitSet set, BitSet other);
/* Returns whether `set` grew. */
bool bitset_unite(BitSet set, BitSet other);
bool bitsets_meet(BitSet a, BitSet b);
/* The least member that is at least `from`, or NONE. */
int bitset_next(BitSet set, int from);
/* Whether some member is at least `from` and below `end`. */
bool bitset_has_any(BitSet set, int from, int end);

static inline bool bitset_has(BitSet set, int member)
{
	return set.words[member / 64] >> (member % 64) & 1;
}

static inline void bitset_add(BitSet set, int member)
{
	set.words[member / 64] |= UINT64_C(1) << (member % 64);
}

static inline void bitset_remove(BitSet set, int member)
{
	set.words[member / 64] &= ~(UINT64_C(1) << (member % 64));
}

#define FOR_EACH_MEMBER(member, set)                                                                                   \
	for (int member = bitset_next((set), 0); (member) != NONE; (member) = bitset_next((set), (member) + 1))

#endif
