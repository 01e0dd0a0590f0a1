/* A module of EM as a list of lines, and its two spellings: compact and text. */
#ifndef EGO_EM_MODULE_H
#define EGO_EM_MODULE_H

#include <stdbool.h>
#include <stdint.h>

#include "share/base/buffer.h"
#include "share/base/vector.h"
#include "share/em/opcode.h"

typedef enum ArgumentKind {
	ARG_CONSTANT,  /* value */
	ARG_LABEL,     /* instruction label number `value`: a branch's target too */
	ARG_DATA,      /* data label + value */
	ARG_PROCEDURE, /* $name */
	ARG_STRING,    /* `length` bytes of text */
	ARG_INTEGER,   /* the digits in text, for an item of `value` bytes: 5I2 */
	ARG_UNSIGNED,  /* 5U2 */
	ARG_FLOAT      /* 1.5F8 */
} ArgumentKind;

typedef struct Argument {
	ArgumentKind kind;
	int symbol; /* in a Program, the index of the object or procedure; text is then unused */
	int64_t value;
	const char *text; /* ends in a NUL; in a Module also the name, which for a numbered label is ".12" */
	int length;
} Argument;

typedef struct Line {
	Opcode opcode;
	int argument_count;
	Argument *arguments;
	/* In a Module, for messages: a line number in text, a byte offset in compact EM. In data, see lay_out_data. */
	int place;
} Line;

typedef VECTOR(Line) Lines;

static inline bool is_message(const Line *line, int number)
{
	return line->opcode == EM_MES && line->arguments[0].value == number;
}

typedef struct Module {
	const char *name;
	Lines lines;
	bool is_text; /* how it was spelt */
} Module;

typedef VECTOR(Module) Modules;

/* Reads compact EM or text, told apart by content. Damage is a failure that names the file and the place. */
Module read_module(Arena *arena, const char *name, const uint8_t *bytes, size_t length);

/* The highest instruction label, and numbered data label, that ACK's tools read. */
enum { LAST_LABEL = 32767 };

/* An argument's text holds its name, and a branch's target is a label. A label past LAST_LABEL is a failure. */
void write_compact(Buffer *out, const Module *module);
void write_text(Buffer *out, const Module *module);
/* One line of text, with its newline. */
void write_text_line(Buffer *out, const Line *line);

/* Fails with the module's name and a line's place before the message. */
_Noreturn void fail_at(const Module *module, int place, const char *format, ...) PRINTF_LIKE(3, 4);

#endif
