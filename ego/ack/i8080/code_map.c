#include "ego/ack/i8080/code_map.h"

#include "share/base/integer.h"

static const uint8_t *load_memory(Arena *arena, const ObjectFile *file)
{
	uint8_t *memory = NEW_ARRAY(arena, uint8_t, MEMORY_SIZE + 1);
	for (int s = 0; s < file->sections.count; s++) {
		const Section *section = &file->sections.items[s];
		if (section->base < MEMORY_SIZE)
			memcpy(memory + section->base, section->contents.start,
			       (size_t)smaller((int64_t)section->contents.length, MEMORY_SIZE - section->base));
	}
	return memory;
}

static AddressRange range_of(const ObjectFile *file, int section)
{
	if (section >= file->sections.count)
		return (AddressRange){0, 0};
	int64_t base = file->sections.items[section].base;
	return (AddressRange){(int32_t)smaller(base, MEMORY_SIZE),
	                      (int32_t)smaller(base + file->sections.items[section].size, MEMORY_SIZE)};
}

static Entry *add_entry(Arena *arena, CodeMap *map, const char *name, uint32_t address, const Part *part)
{
	if (map_get(&map->entry_of_address, address) == NONE) {
		map_put(arena, &map->entry_of_address, address, map->entries.count);
		PUSH(arena, map->entries, ((Entry){name, (uint16_t)address, .part = part}));
	}
	return &map->entries.items[map_get(&map->entry_of_address, address)];
}

/* Only a name that EM can have promises EM's way of calling. The back end's helpers each have a way of their own. */
static void add_procedures(Arena *arena, CodeMap *map, const Image *image)
{
	for (int i = 0; i < image->file.symbols.count; i++) {
		const Symbol *symbol = &image->file.symbols.items[i];
		bool is_trap = strcmp(symbol->name, ".trp") == 0;
		int extent = symbol->section == SECTION_TEXT ? extent_at(image, SECTION_TEXT, symbol->value) : NONE;
		if (extent == NONE || (symbol->name[0] != '_' && !is_trap))
			continue;
		const Part *part = image->extents.items[extent].part;
		const char *name = is_trap ? "(trap)" : plain_name(arena, symbol->name);
		if (part && is_unnamed(symbol->name))
			name = arena_format(arena, "(%s)", part->stem);
		add_entry(arena, map, name, symbol->value, part)->is_trap |= is_trap;
	}
}

static bool is_lxi(uint8_t opcode)
{
	return (opcode & 0317) == 0001;
}

static const char *label_at(const Image *image, uint32_t address)
{
	for (int i = 0; i < image->file.symbols.count; i++) {
		const Symbol *symbol = &image->file.symbols.items[i];
		if (symbol->section == SECTION_TEXT && symbol->value == address && *symbol->name)
			return symbol->name;
	}
	return NULL;
}

static void add_to_table(Arena *arena, CodeMap *map, uint32_t table, int label)
{
	if (map_get(&map->table_of_address, table) == NONE) {
		map_put(arena, &map->table_of_address, table, map->tables.count);
		PUSH(arena, map->tables, ((IntVector){0}));
	}
	PUSH(arena, map->tables.items[map_get(&map->table_of_address, table)], label);
}

/* In the user's assembly, a label whose address is taken may be an interrupt routine. */
static void note_address(Arena *arena, CodeMap *map, const Image *image, const Reference *reference, const Part *whole)
{
	uint32_t target = little_endian(map->memory + reference->address, 2);
	int holder = extent_at(image, reference->section, reference->address);
	if (!is_within(map->code, (int32_t)target) || holder == NONE)
		return;
	bool is_in_data = reference->section != SECTION_TEXT;
	bool is_assembly = !reference->part->is_acks && reference->part != whole;
	if (is_assembly && map_get(&map->entry_of_address, target) == NONE && label_at(image, target) &&
	    image->extents.items[extent_at(image, SECTION_TEXT, target)].part == reference->part)
		add_entry(arena, map, label_at(image, target), target, reference->part);
	int entry = map_get(&map->entry_of_address, target);
	if (entry != NONE && reference->part->is_acks)
		map->entries.items[entry].is_taken_by_library = true;
	else if (entry != NONE)
		map->entries.items[entry].is_taken_by_program = true;
	else if (is_in_data)
		add_to_table(arena, map, image->extents.items[holder].address, (int)target);
}

CodeMap map_8080_code(Arena *arena, const Image *image, const Part *whole)
{
	CodeMap map = {load_memory(arena, &image->file), range_of(&image->file, SECTION_TEXT),
	               .constants = range_of(&image->file, SECTION_ROM)};
	int first = extent_at(image, SECTION_TEXT, (uint32_t)map.code.start);
	if (first == NONE)
		return map;
	add_entry(arena, &map, "(start)", (uint32_t)map.code.start, image->extents.items[first].part);
	add_procedures(arena, &map, image);
	for (int i = 0; i < image->references.count; i++) {
		const Reference *reference = &image->references.items[i];
		if (reference->address > 0 && reference->address < MEMORY_SIZE &&
		    (reference->section != SECTION_TEXT || is_lxi(map.memory[reference->address - 1])))
			note_address(arena, &map, image, reference, whole);
	}
	return map;
}
