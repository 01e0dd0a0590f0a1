/* An object file is a header, a table of sections, their contents, relocations, symbols, and the symbols' names.
 * Numbers have the low byte first. */
#include "ego/ack/object.h"

#include "share/base/whole_file.h"

enum { OBJECT_MAGIC = 0x0202, HEADER_SIZE = 20, SECTION_SIZE = 20, RELOCATION_SIZE = 10, SYMBOL_SIZE = 12 };

/* The parts of a symbol's type. The place is 0 if it is undefined, 1 for a number, and from 2 on a section. */
enum { TYPE_PLACE = 0x007f, TYPE_EXTERNAL = 0x0080, TYPE_COMMON = 0x1000, TYPE_NOT_A_LABEL = 0xef00 };
enum { RELATIVE_TO_PLACE = 0x2000 }; /* in the type of a relocation */
enum { PLACE_UNDEFINED = 0, PLACE_OF_FIRST_SECTION = 2 };

typedef struct ObjectReader {
	const char *name;
	const uint8_t *bytes;
	int section_count;
	int relocation_count;
	int symbol_count;
	/* Where the parts of the file start. */
	uint64_t contents;
	uint64_t relocations;
	uint64_t symbols;
	uint64_t names;
	uint64_t end;
} ObjectReader;

Bytes read_bytes(Arena *arena, const char *path)
{
	Buffer file = read_file(arena, path);
	return (Bytes){file.bytes, file.length};
}

void write_bytes(const char *path, Bytes bytes)
{
	write_file(path, &(Buffer){.bytes = (uint8_t *)bytes.start, .length = bytes.length});
}

bool is_object_file(Bytes bytes)
{
	return bytes.length >= 2 && fixed_at(bytes.start, 2) == OBJECT_MAGIC;
}

static _Noreturn void refuse_object(const ObjectReader *reader, const char *cause)
{
	fail("%s: the object file is damaged: %s", reader->name, cause);
}

static void read_object_header(ObjectReader *reader, size_t length)
{
	const uint8_t *header = reader->bytes;
	if (length < HEADER_SIZE)
		refuse_object(reader, "it is cut off in its header");
	reader->section_count = (int)fixed_at(header + 6, 2);
	reader->relocation_count = (int)fixed_at(header + 8, 2);
	reader->symbol_count = (int)fixed_at(header + 10, 2);
	reader->contents = HEADER_SIZE + (uint64_t)reader->section_count * SECTION_SIZE;
	reader->relocations = reader->contents + fixed_at(header + 12, 4);
	reader->symbols = reader->relocations + (uint64_t)reader->relocation_count * RELOCATION_SIZE;
	reader->names = reader->symbols + (uint64_t)reader->symbol_count * SYMBOL_SIZE;
	reader->end = reader->names + fixed_at(header + 16, 4);
	if (reader->end > length)
		refuse_object(reader, "it is shorter than its header says");
}

static Section read_section(const ObjectReader *reader, int index)
{
	const uint8_t *entry = reader->bytes + HEADER_SIZE + (size_t)index * SECTION_SIZE;
	uint64_t start = fixed_at(entry + 8, 4);
	uint32_t length = fixed_at(entry + 12, 4);
	if (length && (start < reader->contents || start + length > reader->relocations))
		refuse_object(reader, "a section lies outside it");
	uint32_t size = fixed_at(entry + 4, 4);
	uint32_t alignment = fixed_at(entry + 16, 4);
	if (alignment > 1 && size % alignment)
		size += alignment - size % alignment;
	return (Section){fixed_at(entry, 4), size, {reader->bytes + (length ? start : 0), length}};
}

static const char *read_symbol_name(const ObjectReader *reader, uint64_t start)
{
	if (!start)
		return "";
	if (start < reader->names || start >= reader->end || !memchr(reader->bytes + start, 0, reader->end - start))
		refuse_object(reader, "a symbol's name lies outside it");
	return (const char *)reader->bytes + start;
}

static Symbol read_symbol(const ObjectReader *reader, int index)
{
	const uint8_t *entry = reader->bytes + reader->symbols + (size_t)index * SYMBOL_SIZE;
	const char *name = read_symbol_name(reader, fixed_at(entry, 4));
	uint32_t type = fixed_at(entry + 4, 2);
	int place = (int)(type & TYPE_PLACE);
	int section = place - PLACE_OF_FIRST_SECTION;
	bool is_label = *name && !(type & TYPE_NOT_A_LABEL);
	SymbolKind kind = type & TYPE_COMMON ? SYMBOL_COMMON : SYMBOL_DEFINED;
	return (Symbol){.name = is_label ? name : "",
	                .kind = place == PLACE_UNDEFINED ? SYMBOL_UNDEFINED : kind,
	                .is_external = is_label && (type & TYPE_EXTERNAL),
	                .section = section >= 0 && section < reader->section_count ? section : NONE,
	                .value = fixed_at(entry + 8, 4)};
}

static Relocation read_relocation(const ObjectReader *reader, int index)
{
	const uint8_t *entry = reader->bytes + reader->relocations + (size_t)index * RELOCATION_SIZE;
	int section = (int)fixed_at(entry + 2, 2) - PLACE_OF_FIRST_SECTION;
	int symbol = (int)fixed_at(entry + 4, 2);
	if (section < 0 || section >= reader->section_count)
		refuse_object(reader, "a relocation is in no section");
	return (Relocation){section, fixed_at(entry + 6, 4), symbol < reader->symbol_count ? symbol : NONE,
	                    fixed_at(entry, 2) & RELATIVE_TO_PLACE};
}

ObjectFile read_object_file(Arena *arena, const char *name, Bytes bytes)
{
	if (!is_object_file(bytes))
		fail("%s: this is neither an object file of ACK's nor an archive", name);
	ObjectReader reader = {.name = name, .bytes = bytes.start};
	read_object_header(&reader, bytes.length);
	ObjectFile object = {.length = (size_t)reader.end};
	for (int i = 0; i < reader.section_count; i++)
		PUSH(arena, object.sections, read_section(&reader, i));
	for (int i = 0; i < reader.symbol_count; i++)
		PUSH(arena, object.symbols, read_symbol(&reader, i));
	for (int i = 0; i < reader.relocation_count; i++)
		PUSH(arena, object.relocations, read_relocation(&reader, i));
	return object;
}
