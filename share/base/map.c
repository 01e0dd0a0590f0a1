#include "share/base/map.h"

#include <stdbool.h>
#include <string.h>

struct MapEntry {
	uint64_t key;
	const char *name; /* in a NameMap, where the key is its hash */
	int value;
	bool used;
};

static MapEntry *find_entry(const Map *map, uint64_t key, const char *name)
{
	size_t mask = (size_t)map->capacity - 1;
	for (size_t i = (size_t)(mix_hash(key >> 32, key) >> 16);; i++) {
		MapEntry *entry = &map->entries[i & mask];
		if (!entry->used || (entry->key == key && (!name || strcmp(entry->name, name) == 0)))
			return entry;
	}
}

static int get(const Map *map, uint64_t key, const char *name)
{
	if (!map->count)
		return NONE;
	const MapEntry *entry = find_entry(map, key, name);
	return entry->used ? entry->value : NONE;
}

static void grow(Arena *arena, Map *map)
{
	Map old = *map;
	map->capacity = old.capacity ? 2 * old.capacity : 16;
	map->entries = NEW_ARRAY(arena, MapEntry, map->capacity);
	for (int i = 0; i < old.capacity; i++)
		if (old.entries[i].used)
			*find_entry(map, old.entries[i].key, old.entries[i].name) = old.entries[i];
}

static void put(Arena *arena, Map *map, MapEntry wanted)
{
	if (2 * map->count >= map->capacity)
		grow(arena, map);
	MapEntry *entry = find_entry(map, wanted.key, wanted.name);
	map->count += !entry->used;
	*entry = wanted;
}

static uint64_t hash_name(const char *name)
{
	uint64_t hash = 0;
	while (*name)
		hash = mix_hash(hash, (unsigned char)*name++);
	return hash;
}

int map_get(const Map *map, uint64_t key)
{
	return get(map, key, NULL);
}

void map_put(Arena *arena, Map *map, uint64_t key, int value)
{
	put(arena, map, (MapEntry){key, NULL, value, true});
}

int name_get(const NameMap *names, const char *name)
{
	return get(&names->map, hash_name(name), name);
}

void name_put(Arena *arena, NameMap *names, const char *name, int value)
{
	put(arena, &names->map, (MapEntry){hash_name(name), name, value, true});
}
