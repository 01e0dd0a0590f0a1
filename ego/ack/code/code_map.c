#include "ego/ack/code/code_map.h"

#include "share/base/integer.h"

/* Code and data may have the same addresses, in different segments. */
static const uint8_t *load_memory(Arena *arena, const ObjectFile *file, bool is_code)
{
	uint8_t *memory = NEW_ARRAY(arena, uint8_t, MEMORY_SIZE + 1);
	for (int s = 0; s < file->sections.count; s++) {
		const Section *section = &file->sections.items[s];
		if (section->base < MEMORY_SIZE && is_code == (s == SECTION_TEXT))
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
	FOR_EACH (Symbol, symbol, image->file.symbols) {
		bool is_trap = strcmp(symbol.name, ".trp") == 0;
		const Extent *extent =
		        symbol.section == SECTION_TEXT ? extent_at(image, SECTION_TEXT, symbol.value) : NULL;
		if (!extent || (symbol.name[0] != '_' && !is_trap))
			continue;
		const char *name = is_trap ? "(trap)" : plain_name(arena, symbol.name);
		if (extent->part && is_unnamed(symbol.name))
			name = arena_format(arena, "(%s)", extent->part->stem);
		add_entry(arena, map, name, symbol.value, extent->part)->is_trap |= is_trap;
	}
}

static const char *label_at(const Image *image, uint32_t address)
{
	FOR_EACH (Symbol, symbol, image->file.symbols)
		if (symbol.section == SECTION_TEXT && symbol.value == address && *symbol.name)
			return symbol.name;
	return NULL;
}

/* Not every back end leaves a symbol at a table, so it is taken to start at the nearest address that the code loads. */
static void add_to_table(Arena *arena, CodeMap *map, uint32_t address, int label)
{
	while (address > 0 && map_get(&map->loaded_addresses, address) == NONE)
		address--;
	if (map_get(&map->table_of_address, address) == NONE) {
		map_put(arena, &map->table_of_address, address, map->tables.count);
		PUSH(arena, map->tables, ((IntVector){0}));
	}
	PUSH(arena, map->tables.items[map_get(&map->table_of_address, address)], label);
}

/* In the user's assembly, a label whose address is taken may be an interrupt routine. */
static void note_address(Arena *arena, CodeMap *map, const Image *image, const Reference *reference, const Part *whole)
{
	bool is_in_data = reference->section != SECTION_TEXT;
	uint32_t target = fixed_at((is_in_data ? map->rom.data : map->rom.code) + reference->address, 2);
	const Extent *extent = extent_at(image, SECTION_TEXT, target);
	if (!extent)
		return;
	bool is_assembly = !reference->part->is_acks && reference->part != whole;
	if (is_assembly && extent->part == reference->part && label_at(image, target))
		add_entry(arena, map, label_at(image, target), target, reference->part);
	int entry = map_get(&map->entry_of_address, target);
	if (entry != NONE && reference->part->is_acks)
		map->entries.items[entry].is_taken_by_library = true;
	else if (entry != NONE)
		map->entries.items[entry].is_taken_by_program = true;
	else if (is_in_data)
		add_to_table(arena, map, reference->address, (int)target);
}

static bool holds_value(const CodeMap *map, const InstructionSet *set, const Reference *reference)
{
	return reference->address > 0 && reference->address < MEMORY_SIZE &&
	       (reference->section != SECTION_TEXT || !set->precedes_value ||
	        set->precedes_value(map->rom.code[reference->address - 1]));
}

CodeMap map_code(Arena *arena, const InstructionSet *set, const Image *image, const Part *whole)
{
	const ObjectFile *file = &image->file;
	CodeMap map = {{load_memory(arena, file, true), load_memory(arena, file, false),
	                .constants = range_of(file, SECTION_ROM)},
	               .code = range_of(file, SECTION_TEXT)};
	const Extent *first = extent_at(image, SECTION_TEXT, (uint32_t)map.code.start);
	if (!first)
		return map;
	add_entry(arena, &map, "(start)", (uint32_t)map.code.start, first->part);
	add_procedures(arena, &map, image);
	FOR_EACH (Extent, extent, image->extents) {
		bool is_compiled = extent.part && (extent.part == whole || extent.part->is_acks || has_em(extent.part));
		if (extent.section == SECTION_TEXT && is_compiled)
			map_put(arena, &map.ends_of_compiled_code, (uint64_t)extent.address + extent.size, 0);
	}
	FOR_EACH (Reference, reference, image->references)
		if (reference.section == SECTION_TEXT && reference.target_section > SECTION_TEXT &&
		    holds_value(&map, set, &reference))
			map_put(arena, &map.loaded_addresses, fixed_at(map.rom.code + reference.address, 2), 0);
	FOR_EACH (Reference, reference, image->references)
		if (reference.target_section == SECTION_TEXT && holds_value(&map, set, &reference))
			note_address(arena, &map, image, &reference, whole);
	return map;
}
