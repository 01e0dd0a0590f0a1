/* EM as text that ACK's em_encode reads. */
#include <inttypes.h>

#include "share/em/instruction.h"
#include "share/em/module.h"

/* In single quotes, because double ones add a NUL. */
static void put_string(Buffer *out, const Argument *string)
{
	buffer_put_byte(out, '\'');
	for (int i = 0; i < string->length; i++) {
		uint8_t byte = (uint8_t)string->text[i];
		if (byte == '\'' || byte == '\\')
			buffer_print(out, "\\%c", byte);
		else if (byte == '\n')
			buffer_put_string(out, "\\n");
		else if (byte < ' ' || byte > '~')
			buffer_print(out, "\\%03o", (unsigned)byte);
		else
			buffer_put_byte(out, byte);
	}
	buffer_put_byte(out, '\'');
}

/* A number must start with a digit, which a float such as -.5 does not. */
static void put_sized_number(Buffer *out, const Argument *number)
{
	char letter = "IUF"[number->kind - ARG_INTEGER];
	const char *digits = number->text;
	if (*digits == '-' || *digits == '+')
		buffer_put_byte(out, (uint8_t)*digits++);
	buffer_print(out, "%s%s%c%" PRId64, *digits == '.' ? "0" : "", digits, letter, number->value);
}

static void put_argument(Buffer *out, const Argument *argument)
{
	switch (argument->kind) {
	case ARG_CONSTANT:
		buffer_print(out, "%" PRId64, argument->value);
		break;
	case ARG_LABEL:
		buffer_print(out, "*%" PRId64, argument->value);
		break;
	case ARG_DATA:
		buffer_put_string(out, argument->text);
		if (argument->value)
			buffer_print(out, "%+" PRId64, argument->value);
		break;
	case ARG_PROCEDURE:
		buffer_print(out, "$%s", argument->text);
		break;
	case ARG_STRING:
		put_string(out, argument);
		break;
	case ARG_INTEGER:
	case ARG_UNSIGNED:
	case ARG_FLOAT:
		put_sized_number(out, argument);
		break;
	}
}

void write_text_line(Buffer *out, const Line *line)
{
	if (line->opcode == EM_LABEL) {
		buffer_print(out, "%" PRId64, line->arguments[0].value);
	} else if (line->opcode == EM_DATA_LABEL) {
		buffer_put_string(out, line->arguments[0].text);
	} else {
		buffer_put_byte(out, ' ');
		buffer_put_string(out, mnemonic_of(line->opcode));
		for (int i = 0; i < line->argument_count; i++) {
			buffer_put_byte(out, i ? ',' : ' ');
			put_argument(out, &line->arguments[i]);
		}
	}
	buffer_put_byte(out, '\n');
}

void write_text(Buffer *out, const Module *module)
{
	for (int i = 0; i < module->lines.count; i++)
		write_text_line(out, &module->lines.items[i]);
}
