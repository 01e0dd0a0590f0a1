/* What a well-formed line is, whichever way it is spelt. */
#ifndef EGO_EM_SYNTAX_H
#define EGO_EM_SYNTAX_H

#include "share/em/module.h"

static inline bool is_digit(int c)
{
	return c >= '0' && c <= '9';
}

static inline bool is_letter(int c)
{
	return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

static inline bool is_name_character(int c)
{
	return is_letter(c) || is_digit(c) || c == '.' || c == '$';
}

static inline bool is_symbol(const Argument *argument)
{
	return argument->kind == ARG_DATA || argument->kind == ARG_PROCEDURE;
}

static inline bool is_sized_number(const Argument *argument)
{
	return argument->kind == ARG_INTEGER || argument->kind == ARG_UNSIGNED || argument->kind == ARG_FLOAT;
}

/* The sizes that mes 2 may give. */
static inline bool are_known_sizes(int64_t word_size, int64_t pointer_size)
{
	return (word_size == 2 || word_size == 4) && (pointer_size == word_size || pointer_size == 4);
}

bool is_name(const char *text, size_t length);

/* The number in a data label such as ".12", or NONE for any other name. */
int data_label_number(const char *name);
Argument numbered_data_label(Arena *arena, int number);

/* In compact EM, a shorter list of arguments has an end mark. */
int most_arguments(Opcode opcode);
/* NULL if the line has the arguments that its opcode takes, else what it should have: "takes a constant". */
const char *line_problem(const Line *line);

/* Whether the line is the only label on a bss of zeros, which the assembler makes a common block. */
bool starts_common_block(const Lines *lines, const Line *label);

/* The two spellings, between which read_module chooses. */
enum { COMPACT_MAGIC = 173 };
void read_compact(Arena *arena, Module *module, const uint8_t *bytes, size_t length);
void read_text(Arena *arena, Module *module, const uint8_t *bytes, size_t length);

#endif
