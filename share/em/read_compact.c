/* Compact EM is a byte for each opcode, then its arguments, each of which starts with a code that tells its kind. */
#include <string.h>

#include "share/base/integer.h"
#include "share/em/compact.h"
#include "share/em/instruction.h"
#include "share/em/syntax.h"

/* Code has more than two bytes in the mean line, so room for its lines is made at once. Data may have far fewer. */
enum { BYTES_IN_LINE = 2, MOST_LINES_FORESEEN = 1 << 18 };

typedef struct Reader {
	Arena *arena;
	Module *module;
	const uint8_t *bytes;
	int length;
	int at;
	VECTOR(Argument) list; /* of the line at hand */
} Reader;

static int next_byte(Reader *reader)
{
	if (reader->at == reader->length)
		fail_at(reader->module, reader->at, "the file is cut off in the middle of a line");
	return reader->bytes[reader->at++];
}

static uint64_t read_bits(Reader *reader, int size)
{
	uint64_t bits = 0;
	for (int i = 0; i < size; i++)
		bits |= (uint64_t)next_byte(reader) << (8 * i);
	return bits;
}

static int64_t read_constant_after(Reader *reader, int code)
{
	if (code < CODE_LABEL_1)
		return code - CODE_ZERO;
	if (code < CODE_CONSTANT_2 || code > CODE_CONSTANT_8)
		fail_at(reader->module, reader->at - 1, "expected a constant, found code %d", code);
	int size = 2 << (code - CODE_CONSTANT_2);
	return as_signed(read_bits(reader, size), size);
}

static int64_t read_constant(Reader *reader)
{
	return read_constant_after(reader, next_byte(reader));
}

static Argument read_string(Reader *reader, ArgumentKind kind)
{
	int place = reader->at;
	int64_t length = read_constant(reader);
	if (length < 0 || length > reader->length - reader->at)
		fail_at(reader->module, place, "a string of %lld bytes does not fit in the file, which may be cut off",
		        (long long)length);
	const char *text = arena_string(reader->arena, (const char *)reader->bytes + reader->at, (size_t)length);
	reader->at += (int)length;
	return (Argument){.kind = kind, .text = text, .length = (int)length};
}

static Argument read_name(Reader *reader, ArgumentKind kind)
{
	int place = reader->at;
	Argument name = read_string(reader, kind);
	if (!is_name(name.text, (size_t)name.length) ||
	    (kind == ARG_DATA && !is_letter(name.text[0]) && data_label_number(name.text) == NONE))
		fail_at(reader->module, place, "a name is empty, or holds a character that no name may");
	return name;
}

static Argument read_data_label(Reader *reader, int code)
{
	if (code == CODE_DATA_1 || code == CODE_DATA_2)
		return numbered_data_label(reader->arena, (int)read_bits(reader, code == CODE_DATA_1 ? 1 : 2));
	if (code != CODE_DATA_NAME)
		fail_at(reader->module, reader->at - 1, "expected a data label, found code %d", code);
	Argument label = read_name(reader, ARG_DATA);
	int number = data_label_number(label.text);
	return number == NONE ? label : numbered_data_label(reader->arena, number);
}

static Argument read_sized_number(Reader *reader, ArgumentKind kind)
{
	int place = reader->at;
	int64_t size = read_constant(reader);
	Argument number = read_string(reader, kind);
	if (strlen(number.text) != (size_t)number.length)
		fail_at(reader->module, place, "a number has a NUL among its digits");
	number.value = size;
	return number;
}

static Argument read_argument(Reader *reader, int code)
{
	switch (code) {
	case CODE_LABEL_1:
	case CODE_LABEL_2:
		return (Argument){.kind = ARG_LABEL, .value = (int64_t)read_bits(reader, code == CODE_LABEL_1 ? 1 : 2)};
	case CODE_DATA_1:
	case CODE_DATA_2:
	case CODE_DATA_NAME:
		return read_data_label(reader, code);
	case CODE_DATA_OFFSET: {
		Argument label = read_data_label(reader, next_byte(reader));
		label.value = read_constant(reader);
		return label;
	}
	case CODE_PROCEDURE:
		return read_name(reader, ARG_PROCEDURE);
	case CODE_STRING:
		return read_string(reader, ARG_STRING);
	case CODE_INTEGER:
	case CODE_UNSIGNED:
	case CODE_FLOAT:
		return read_sized_number(reader, (ArgumentKind)(ARG_INTEGER + code - CODE_INTEGER));
	default:
		return (Argument){.kind = ARG_CONSTANT, .value = read_constant_after(reader, code)};
	}
}

static void set_argument(Reader *reader, Line *line, Argument argument)
{
	line->argument_count = 1;
	line->arguments = NEW(reader->arena, Argument);
	line->arguments[0] = argument;
}

/* A branch's target is spelt as a constant. */
static void read_operand(Reader *reader, Line *line, OperandKind operand)
{
	int code = next_byte(reader);
	if (code == CODE_END)
		return;
	set_argument(reader, line,
	             code < CODE_LABEL_1 ? (Argument){.value = code - CODE_ZERO} : read_argument(reader, code));
	if (operand == OPERAND_LABEL && line->arguments[0].kind == ARG_CONSTANT)
		line->arguments[0].kind = ARG_LABEL;
}

static void read_list(Reader *reader, Line *line)
{
	int most = most_arguments(line->opcode), code = 0;
	reader->list.count = 0;
	while (reader->list.count < most && (code = next_byte(reader)) != CODE_END)
		PUSH(reader->arena, reader->list, read_argument(reader, code));
	line->argument_count = reader->list.count;
	line->arguments = arena_copy(reader->arena, reader->list.items, (size_t)reader->list.count * sizeof(Argument));
}

static Line read_line(Reader *reader)
{
	Line line = {.place = reader->at};
	int code = next_byte(reader);
	if (code >= CODE_FIRST_LABEL && code <= CODE_DATA_NAME) {
		set_argument(reader, &line,
		             code < CODE_LABEL_1 ? (Argument){.kind = ARG_LABEL, .value = code - CODE_FIRST_LABEL}
		                                 : read_argument(reader, code));
		line.opcode = code < CODE_DATA_1 ? EM_LABEL : EM_DATA_LABEL;
		return line;
	}
	if (code > EM_ROM || !mnemonic_of((Opcode)code))
		fail_at(reader->module, line.place, "code %d is no instruction%s", code,
		        code == COMPACT_MAGIC ? ": it starts a second module, which needs a file of its own" : "");
	line.opcode = (Opcode)code;
	if (instructions[code].operand == OPERAND_LIST)
		read_list(reader, &line);
	else if (instructions[code].operand != OPERAND_NONE)
		read_operand(reader, &line, instructions[code].operand);
	const char *problem = line_problem(&line);
	if (problem)
		fail_at(reader->module, line.place, "%s %s", mnemonic_of(line.opcode), problem);
	return line;
}

void read_compact(Arena *arena, Module *module, const uint8_t *bytes, size_t length)
{
	Reader reader = {.arena = arena, .module = module, .bytes = bytes, .length = (int)length};
	if (read_bits(&reader, 2) != COMPACT_MAGIC)
		fail_at(module, 0, "this is not compact EM, which starts with the bytes 173 and 0");
	RESERVE(arena, module->lines, (int)smaller(reader.length / BYTES_IN_LINE, MOST_LINES_FORESEEN));
	while (reader.at < reader.length)
		PUSH(arena, module->lines, read_line(&reader));
}
