/* Hash tables from numbers or names to indexes. A zeroed table is empty. Neither can be walked, so no result
 * can depend on the order of hashes. */
#ifndef EGO_BASE_MAP_H
#define EGO_BASE_MAP_H

#include <stdint.h>

#include "share/base/vector.h"

typedef struct MapEntry MapEntry;

typedef struct Map {
	MapEntry *entries;
	int count;
	int capacity;
} Map;

typedef struct Named {
	const char *name;
	int value;
} Named;

typedef struct NameMap {
	Map map; /* from a hash to an index in `all` */
	VECTOR(Named) all;
} NameMap;

/* NONE where the key has no value. */
int map_get(const Map *map, uint64_t key);
void map_put(Arena *arena, Map *map, uint64_t key, int value);
/* Makes room for so many keys in all, which spares the table its growth. */
void map_reserve(Arena *arena, Map *map, int count);

/* The table keeps the pointer to the name, not a copy. */
int name_get(const NameMap *names, const char *name);
void name_put(Arena *arena, NameMap *names, const char *name, int value);

static inline uint64_t pair_key(int first, int second)
{
	return (uint64_t)(uint32_t)first << 32 | (uint32_t)second;
}

static inline uint64_t mix_hash(uint64_t hash, uint64_t value)
{
	hash = (hash ^ value) * UINT64_C(0x9e3779b97f4a7c15);
	return hash ^ hash >> 29;
}

#endif
