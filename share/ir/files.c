/* Each of the four files is a header and then records. The header says what the file is, and holds its length, a
 * checksum, and a mark that is made of all four checksums, so that only files written together are read together. */
#include "share/ir/files.h"

#include <string.h>
#include <sys/stat.h>

#include "share/base/integer.h"
#include "share/base/map.h"
#include "share/base/whole_file.h"
#include "share/em/archive.h"
#include "share/em/syntax.h"
#include "share/ir/format.h"

enum { SHORT_FIELD = 2, LONG_FIELD = 8 };

static const char *const suffixes[FILE_COUNT] = {
        [FILE_PROCS] = ".procs", [FILE_OBJECTS] = ".objects", [FILE_FLOW] = ".flow", [FILE_TEXT] = ".text"};

const char *file_path(Arena *arena, const char *prefix, FileKind kind)
{
	return arena_format(arena, "%s%s", prefix, suffixes[kind]);
}

/* Written out, so that a compiler makes one load of it. */
static uint64_t eight_bytes(const uint8_t *at)
{
	return (uint64_t)at[0] | (uint64_t)at[1] << 8 | (uint64_t)at[2] << 16 | (uint64_t)at[3] << 24 |
	       (uint64_t)at[4] << 32 | (uint64_t)at[5] << 40 | (uint64_t)at[6] << 48 | (uint64_t)at[7] << 56;
}

static uint64_t checksum_of(const uint8_t *file, size_t length)
{
	uint64_t sum = length;
	size_t at = HEADER_BYTES;
	for (; length - at >= LONG_FIELD; at += LONG_FIELD)
		sum = mix_hash(sum, eight_bytes(file + at));
	return mix_hash(sum, fixed_at(file + at, (int)(length - at)));
}

static void fill_header(Buffer *file, FileKind kind, int format)
{
	memcpy(file->bytes, FILE_MAGIC, AT_KIND);
	set_fixed(file->bytes + AT_KIND, kind, SHORT_FIELD);
	set_fixed(file->bytes + AT_VERSION, (uint64_t)format, SHORT_FIELD);
	set_fixed(file->bytes + AT_LENGTH, file->length, LONG_FIELD);
	set_fixed(file->bytes + AT_CHECKSUM, checksum_of(file->bytes, file->length), LONG_FIELD);
}

/* The bytes are gathered in the program's arena, whose last large page usually has room for them. */
void save_program(Program *program, const char *prefix)
{
	static const uint8_t blank_header[HEADER_BYTES];
	ArenaMark start = arena_mark(&program->arena);
	Buffer files[FILE_COUNT];
	for (int kind = 0; kind < FILE_COUNT; kind++) {
		files[kind] = (Buffer){.arena = &program->arena};
		buffer_put(&files[kind], blank_header, HEADER_BYTES);
	}
	int format = encode_program(files, program);

	uint64_t mark = 0;
	for (int kind = 0; kind < FILE_COUNT; kind++) {
		fill_header(&files[kind], (FileKind)kind, format);
		mark = mix_hash(mark, eight_bytes(files[kind].bytes + AT_CHECKSUM));
	}
	const char *paths[FILE_COUNT];
	for (int kind = 0; kind < FILE_COUNT; kind++) {
		paths[kind] = file_path(&program->arena, prefix, (FileKind)kind);
		set_fixed(files[kind].bytes + AT_MARK, mark, LONG_FIELD);
	}
	write_files(paths, files, FILE_COUNT);
	arena_release(&program->arena, start);
}

static void check_origin(const char *path, const uint8_t *bytes, size_t length, FileKind kind)
{
	if (length && (bytes[0] == COMPACT_MAGIC || is_archive(bytes, length)))
		fail("%s: this is EM; run ic on it to make the four files", path);
	if (memcmp(bytes, FILE_MAGIC, length < AT_KIND ? length : AT_KIND) != 0)
		fail("%s: byte 0: this is not a file that a phase of ego wrote", path);
	if (length < HEADER_BYTES)
		fail("%s: byte %zu: the file is cut off", path, length);
	uint64_t version = fixed_at(bytes + AT_VERSION, SHORT_FIELD);
	if (version < FIRST_FORMAT || version > FORMAT_VERSION)
		fail("%s: byte %d: the file has format %d, and this release of ego reads up to format %d", path,
		     AT_VERSION, (int)version, FORMAT_VERSION);
	if (fixed_at(bytes + AT_KIND, SHORT_FIELD) != kind)
		fail("%s: byte %d: this is not a %s file, but another of the four", path, AT_KIND, suffixes[kind]);
}

static void check_contents(const char *path, const uint8_t *bytes, size_t length)
{
	if (length < eight_bytes(bytes + AT_LENGTH))
		fail("%s: byte %zu: the file is cut off", path, length);
	if (length > eight_bytes(bytes + AT_LENGTH) || checksum_of(bytes, length) != eight_bytes(bytes + AT_CHECKSUM))
		fail("%s: byte %d: the file is damaged: its checksum is wrong", path, AT_CHECKSUM);
}

static Cursor open_file(Arena *arena, const char *prefix, FileKind kind)
{
	const char *path = file_path(arena, prefix, kind);
	Buffer file = read_file(arena, path);
	check_origin(path, file.bytes, file.length, kind);
	check_contents(path, file.bytes, file.length);
	return (Cursor){
	        .path = path, .file = file.bytes, .at = file.bytes + HEADER_BYTES, .end = file.bytes + file.length};
}

/* A program takes many times the room of its files. An arena that is told so starts on huge pages, which cost less. */
static void expect_size(Arena *arena, const char *prefix)
{
	enum { GROWTH = 8, ENOUGH = 128 * 1024 };
	struct stat text;
	if (stat(file_path(arena, prefix, FILE_TEXT), &text) == 0)
		arena_expect(arena, (size_t)smaller(text.st_size, ENOUGH) * GROWTH);
}

static void check_prefix(Arena *arena, const char *prefix)
{
	struct stat file;
	if (stat(file_path(arena, prefix, FILE_PROCS), &file) != 0 && stat(prefix, &file) == 0)
		fail("%s: expected the common prefix of four files, as in 03-cs for 03-cs.text; ic makes them from EM",
		     prefix);
}

void load_program(Program *program, const char *prefix)
{
	Cursor files[FILE_COUNT];
	check_prefix(&program->arena, prefix);
	expect_size(&program->arena, prefix);
	for (int kind = 0; kind < FILE_COUNT; kind++) {
		files[kind] = open_file(&program->arena, prefix, (FileKind)kind);
		if (eight_bytes(files[kind].file + AT_MARK) != eight_bytes(files[0].file + AT_MARK))
			fail("%s and %s come from different runs; run the phase that wrote them again", files[0].path,
			     files[kind].path);
	}
	decode_program(program, files);
}
