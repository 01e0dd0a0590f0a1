/* The rules for names and arguments, which both readers and the loader of the four files enforce. */
#include "share/em/syntax.h"

#include <string.h>

#include "share/em/instruction.h"

enum { LARGEST_ITEM = 1024, MOST_LABEL_DIGITS = 9 };

bool is_name(const char *text, size_t length)
{
	for (size_t i = 0; i < length; i++)
		if (!is_name_character(text[i]))
			return false;
	return length > 0;
}

int data_label_number(const char *name)
{
	if (name[0] != '.' || !name[1])
		return NONE;
	int number = 0;
	for (int i = 1; name[i]; i++) {
		if (!is_digit(name[i]) || i > MOST_LABEL_DIGITS)
			return NONE;
		number = 10 * number + (name[i] - '0');
	}
	return number;
}

Argument numbered_data_label(Arena *arena, int number)
{
	char name[MOST_LABEL_DIGITS + 2];
	char *first = name + sizeof name;
	do
		*--first = (char)('0' + number % 10);
	while (number /= 10);
	*--first = '.';
	int length = (int)(name + sizeof name - first);
	return (Argument){.kind = ARG_DATA, .text = arena_string(arena, first, (size_t)length), .length = length};
}

static bool is_numeral(const char *text, const char *characters)
{
	text += *text == '-' || *text == '+';
	return *text && !text[strspn(text, characters)];
}

static const char *argument_problem(const Argument *argument)
{
	if (argument->kind == ARG_LABEL && (argument->value < 0 || argument->value > INT32_MAX))
		return "has a label that is out of range";
	if (!is_sized_number(argument))
		return NULL;
	if (argument->value < 1 || argument->value > LARGEST_ITEM)
		return "has a number of an impossible size";
	const char *characters = argument->kind == ARG_FLOAT ? "0123456789.eE+-" : "0123456789";
	return is_numeral(argument->text, characters) ? NULL : "has a malformed number";
}

/* Sets of the kinds of argument. */
enum { NUMBER = 1 << ARG_CONSTANT, LABEL = 1 << ARG_LABEL, DATA = 1 << ARG_DATA, PROCEDURE = 1 << ARG_PROCEDURE };
enum { ANY = 0xff, CHECKED_ARGUMENTS = 3 };

typedef struct Form {
	int least;
	int most;
	uint8_t kinds[CHECKED_ARGUMENTS]; /* of the first arguments; later ones may be anything */
	const char *problem;
} Form;

static const Form operand_forms[OPERAND_LIST] = {
        [OPERAND_NONE] = {0, 0, {0}, "takes no argument"},
        [OPERAND_CONSTANT] = {1, 1, {NUMBER}, "takes a constant"},
        [OPERAND_LOCAL] = {1, 1, {NUMBER}, "takes a constant"},
        [OPERAND_SIZE] = {1, 1, {NUMBER}, "takes a constant"},
        [OPERAND_OPTIONAL_SIZE] = {0, 1, {NUMBER}, "takes a size, or nothing"},
        [OPERAND_GLOBAL] = {1, 1, {DATA | NUMBER}, "takes a data label or a constant"},
        [OPERAND_PROCEDURE] = {1, 1, {PROCEDURE}, "takes a procedure, such as $main"},
        [OPERAND_LABEL] = {1, 1, {LABEL}, "takes an instruction label, such as *1"},
};

static const Form list_forms[OPCODE_COUNT] = {
        [EM_BSS] = {3, 3, {NUMBER, ANY, NUMBER}, "takes a size, a value and a flag"},
        [EM_HOL] = {3, 3, {NUMBER, ANY, NUMBER}, "takes a size, a value and a flag"},
        [EM_CON] = {1, INT32_MAX, {ANY, ANY, ANY}, "takes one value or more"},
        [EM_ROM] = {1, INT32_MAX, {ANY, ANY, ANY}, "takes one value or more"},
        [EM_MES] = {1, INT32_MAX, {NUMBER, ANY, ANY}, "takes a number, and then any values"},
        [EM_EXC] = {2, 2, {NUMBER, NUMBER}, "takes two counts of lines"},
        [EM_PRO] = {1, 2, {PROCEDURE, NUMBER}, "takes a procedure, such as $main, and the size of its locals"},
        [EM_END] = {0, 1, {NUMBER}, "takes the size of the locals, or nothing"},
        [EM_EXP] = {1, 1, {PROCEDURE}, "takes a procedure, such as $main"},
        [EM_INP] = {1, 1, {PROCEDURE}, "takes a procedure, such as $main"},
        [EM_EXA] = {1, 1, {DATA}, "takes a data label with no offset"},
        [EM_INA] = {1, 1, {DATA}, "takes a data label with no offset"},
        [EM_DATA_LABEL] = {1, 1, {DATA}, "takes a data label with no offset"},
        [EM_LABEL] = {1, 1, {LABEL}, "must be a number"},
};

static const Form *form_of(Opcode opcode)
{
	OperandKind operand = instructions[opcode].operand;
	return operand == OPERAND_LIST ? &list_forms[opcode] : &operand_forms[operand];
}

int most_arguments(Opcode opcode)
{
	return form_of(opcode)->most;
}

const char *line_problem(const Line *line)
{
	const Form *form = form_of(line->opcode);
	if (line->argument_count < form->least || line->argument_count > form->most ||
	    (form->kinds[0] == DATA && line->arguments[0].value != 0))
		return form->problem;
	for (int i = 0; i < line->argument_count; i++) {
		const Argument *argument = &line->arguments[i];
		if (i < CHECKED_ARGUMENTS && !(form->kinds[i] >> argument->kind & 1))
			return form->problem;
		const char *problem = argument->kind == ARG_CONSTANT ? NULL : argument_problem(argument);
		if (problem)
			return problem;
	}
	return NULL;
}

static bool is_zero(const Argument *value)
{
	if (value->kind == ARG_INTEGER || value->kind == ARG_UNSIGNED)
		return value->text[0] == '0' && !value->text[1];
	return value->kind == ARG_CONSTANT && value->value == 0;
}

bool starts_common_block(const Lines *lines, const Line *label)
{
	return label->opcode == EM_DATA_LABEL && (label == lines->items || label[-1].opcode != EM_DATA_LABEL) &&
	       label != &LAST(*lines) && label[1].opcode == EM_BSS && label[1].arguments[0].value >= 0 &&
	       is_zero(&label[1].arguments[1]);
}
