/* Open addressing with linear probing, in a table that is at most half full. */
#include "share/base/map.h"

#include <stdbool.h>
#include <string.h>

enum { FIRST_CAPACITY = 16 };

struct MapEntry {
	uint64_t key;
	int value;
	bool used;
};

static inline MapEntry *find_entry(const Map *map, uint64_t key)
{
	size_t mask = (size_t)map->capacity - 1;
	for (size_t i = (size_t)(mix_hash(key >> 32, key) >> 16);; i++) {
		MapEntry *entry = &map->entries[i & mask];
		if (!entry->used || entry->key == key)
			return entry;
	}
}

int map_get(const Map *map, uint64_t key)
{
	if (!map->count)
		return NONE;
	const MapEntry *entry = find_entry(map, key);
	return entry->used ? entry->value : NONE;
}

void map_reserve(Arena *arena, Map *map, int count)
{
	if (count <= map->capacity / 2)
		return;
	Map old = *map;
	map->capacity = FIRST_CAPACITY;
	while (count > map->capacity / 2)
		map->capacity *= 2;
	map->entries = NEW_ARRAY(arena, MapEntry, map->capacity);
	for (int i = 0; i < old.capacity; i++)
		if (old.entries[i].used)
			*find_entry(map, old.entries[i].key) = old.entries[i];
}

void map_put(Arena *arena, Map *map, uint64_t key, int value)
{
	map_reserve(arena, map, map->count + 1);
	MapEntry *entry = find_entry(map, key);
	map->count += !entry->used;
	*entry = (MapEntry){key, value, true};
}

static uint64_t hash_name(const char *name)
{
	uint64_t hash = 0;
	while (*name)
		hash = mix_hash(hash, (unsigned char)*name++);
	return hash;
}

/* Names with one hash take the keys that follow it. Leaves in `key` where this one is, or belongs. */
static Named *find_name(const NameMap *names, const char *name, uint64_t *key)
{
	for (*key = hash_name(name);; ++*key) {
		int index = map_get(&names->map, *key);
		if (index == NONE)
			return NULL;
		if (strcmp(names->all.items[index].name, name) == 0)
			return &names->all.items[index];
	}
}

int name_get(const NameMap *names, const char *name)
{
	uint64_t key;
	const Named *named = find_name(names, name, &key);
	return named ? named->value : NONE;
}

void name_put(Arena *arena, NameMap *names, const char *name, int value)
{
	uint64_t key;
	Named *named = find_name(names, name, &key);
	if (named) {
		*named = (Named){name, value};
		return;
	}
	map_put(arena, &names->map, key, names->all.count);
	PUSH(arena, names->all, ((Named){name, value}));
}
