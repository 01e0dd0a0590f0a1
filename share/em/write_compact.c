/* Everything is written in its shortest form, as ACK's tools do, so their modules come back byte for byte. */
#include <string.h>

#include "share/em/compact.h"
#include "share/em/instruction.h"
#include "share/em/syntax.h"

static void put_coded(Buffer *out, int code, uint64_t bits, int size)
{
	buffer_put_byte(out, (uint8_t)code);
	for (int i = 0; i < size; i++)
		buffer_put_byte(out, (uint8_t)(bits >> (8 * i)));
}

static void put_constant(Buffer *out, int64_t value)
{
	if (value >= -CODE_ZERO && value < CODE_LABEL_1 - CODE_ZERO)
		buffer_put_byte(out, (uint8_t)(value + CODE_ZERO));
	else if (value >= INT16_MIN && value <= INT16_MAX)
		put_coded(out, CODE_CONSTANT_2, (uint64_t)value, 2);
	else if (value >= INT32_MIN && value <= INT32_MAX)
		put_coded(out, CODE_CONSTANT_4, (uint64_t)value, 4);
	else
		put_coded(out, CODE_CONSTANT_8, (uint64_t)value, 8);
}

static void put_string(Buffer *out, const char *text, size_t length)
{
	put_constant(out, (int64_t)length);
	buffer_put(out, text, length);
}

static int64_t checked_label(int64_t number)
{
	if (number > LAST_LABEL)
		fail("label %lld is past %d, the last that compact EM can hold", (long long)number, LAST_LABEL);
	return number;
}

/* `code` is for a number of one byte, and the next code for one of two. */
static void put_label(Buffer *out, int code, int64_t number)
{
	bool is_wide = checked_label(number) > UINT8_MAX;
	put_coded(out, code + is_wide, (uint64_t)number, 1 + is_wide);
}

static void put_data(Buffer *out, const Argument *argument)
{
	if (argument->value)
		buffer_put_byte(out, CODE_DATA_OFFSET);
	int number = data_label_number(argument->text);
	if (number != NONE) {
		put_label(out, CODE_DATA_1, number);
	} else {
		buffer_put_byte(out, CODE_DATA_NAME);
		put_string(out, argument->text, strlen(argument->text));
	}
	if (argument->value)
		put_constant(out, argument->value);
}

static void put_argument(Buffer *out, const Argument *argument)
{
	switch (argument->kind) {
	case ARG_CONSTANT:
		put_constant(out, argument->value);
		break;
	case ARG_LABEL:
		put_label(out, CODE_LABEL_1, argument->value);
		break;
	case ARG_DATA:
		put_data(out, argument);
		break;
	case ARG_PROCEDURE:
		buffer_put_byte(out, CODE_PROCEDURE);
		put_string(out, argument->text, strlen(argument->text));
		break;
	case ARG_STRING:
		buffer_put_byte(out, CODE_STRING);
		put_string(out, argument->text, (size_t)argument->length);
		break;
	case ARG_INTEGER:
	case ARG_UNSIGNED:
	case ARG_FLOAT:
		buffer_put_byte(out, (uint8_t)(CODE_INTEGER + argument->kind - ARG_INTEGER));
		put_constant(out, argument->value);
		put_string(out, argument->text, strlen(argument->text));
		break;
	}
}

static void put_line(Buffer *out, const Line *line)
{
	if (line->opcode == EM_LABEL && line->arguments[0].value < CODE_LABEL_1 - CODE_FIRST_LABEL) {
		buffer_put_byte(out, (uint8_t)(CODE_FIRST_LABEL + line->arguments[0].value));
		return;
	}
	if (line->opcode != EM_LABEL && line->opcode != EM_DATA_LABEL)
		buffer_put_byte(out, (uint8_t)line->opcode);
	if (instructions[line->opcode].operand == OPERAND_LABEL) {
		put_constant(out, checked_label(line->arguments[0].value));
		return;
	}
	for (int i = 0; i < line->argument_count; i++)
		put_argument(out, &line->arguments[i]);
	if (line->argument_count < most_arguments(line->opcode))
		buffer_put_byte(out, CODE_END);
}

void write_compact(Buffer *out, const Module *module)
{
	put_coded(out, COMPACT_MAGIC, 0, 1);
	for (int i = 0; i < module->lines.count; i++)
		put_line(out, &module->lines.items[i]);
}
