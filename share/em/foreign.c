/* Signs by which a message can say what a file is, where it is not what was asked for. */
#include "share/em/foreign.h"

#include <string.h>

#include "share/base/text.h"
#include "share/base/vector.h"

enum { BYTES_INSPECTED = 4096 };

typedef struct Sign {
	const char *bytes;
	const char *kind;
} Sign;

static const Sign magic_numbers[] = {
        {"\177ELF", "an ELF object file or executable"},
        {"\x01\x02", "an ACK object file"},
        {"\x02\x02", "an ACK object file"},
        {"\x03\x02", "an ACK object file"},
        {"\xce\xfa\xed\xfe", "a Mach-O object file or executable"},
        {"\xcf\xfa\xed\xfe", "a Mach-O object file or executable"},
        {"\xfe\xed\xfa\xce", "a Mach-O object file or executable"},
        {"!<arch>\n", "a Unix archive of object files"},
        {"\x1f\x8b", "a gzip file"},
        {"PK\x03\x04", "a zip file"},
        {"\211ego", "one of the four files that pass between ego's phases"},
        {"\x2c\xff", "an ACK archive"},
        {"\x65\xff", "an ACK archive"},
};

/* Each is looked for at the start of a line, and the first in this list that is found decides. */
static const Sign line_starts[] = {
        {"int main", "C source"},        {"static ", "C source"},
        {"typedef ", "C source"},        {"int ", "C source"},
        {"void ", "C source"},           {"{", "C source"},
        {"program ", "Pascal source"},   {"PROGRAM ", "Pascal source"},
        {"MODULE ", "Modula-2 source"},  {"IMPLEMENTATION ", "Modula-2 source"},
        {".sect ", "assembly language"},
};

static const char *const preprocessor_marks[] = {"#include", "#define", "#if", "/*"};

const char *binary_file_kind(const uint8_t *bytes, size_t length)
{
	for (int i = 0; i < LENGTH(magic_numbers); i++)
		if (starts_with(bytes, length, magic_numbers[i].bytes))
			return magic_numbers[i].kind;
	return NULL;
}

static bool has_line_with(const uint8_t *bytes, size_t length, const char *start)
{
	const uint8_t *end = bytes + (length < BYTES_INSPECTED ? length : BYTES_INSPECTED);
	for (const uint8_t *line = bytes; !starts_with(line, (size_t)(end - line), start); line++) {
		line = memchr(line, '\n', (size_t)(end - line));
		if (!line)
			return false;
	}
	return true;
}

const char *source_file_kind(const uint8_t *bytes, size_t length)
{
	for (int i = 0; i < LENGTH(line_starts); i++)
		if (has_line_with(bytes, length, line_starts[i].bytes))
			return line_starts[i].kind;
	return NULL;
}

bool needs_preprocessor(const uint8_t *bytes, size_t length)
{
	for (int i = 0; i < LENGTH(preprocessor_marks); i++)
		if (has_line_with(bytes, length, preprocessor_marks[i]))
			return true;
	return false;
}
