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
	switch (argument->kind) {
	case ARG_LABEL:
		return argument->value < 0 || argument->value > INT32_MAX ? "has a label that is out of range" : NULL;
	case ARG_INTEGER:
	case ARG_UNSIGNED:
	case ARG_FLOAT:
		if (argument->value < 1 || argument->value > LARGEST_ITEM)
			return "has a number of an impossible size";
		if (!is_numeral(argument->text, argument->kind == ARG_FLOAT ? "0123456789.eE+-" : "0123456789"))
			return "has a malformed number";
		return NULL;
	default:
		return NULL;
	}
}

/* In a shape, n is a constant, l an instruction label, d a data label, g an address, p a procedure and v any value. */
static bool fits(const Argument *argument, char shape)
{
	switch (shape) {
	case 'n':
		return argument->kind == ARG_CONSTANT;
	case 'l':
		return argument->kind == ARG_LABEL;
	case 'd':
		return argument->kind == ARG_DATA && argument->value == 0;
	case 'g':
		return argument->kind == ARG_DATA || argument->kind == ARG_CONSTANT;
	case 'p':
		return argument->kind == ARG_PROCEDURE;
	default:
		return true;
	}
}

typedef struct Form {
	const char *shapes; /* of the first arguments */
	int least;
	int most;
	const char *problem;
} Form;

static Form pseudo_form(Opcode opcode)
{
	switch (opcode) {
	case EM_BSS:
	case EM_HOL:
		return (Form){"nvn", 3, 3, "takes a size, a value and a flag"};
	case EM_CON:
	case EM_ROM:
		return (Form){"", 1, INT32_MAX, "takes one value or more"};
	case EM_END:
		return (Form){"n", 0, 1, "takes the size of the locals, or nothing"};
	case EM_EXC:
		return (Form){"nn", 2, 2, "takes two counts of lines"};
	case EM_EXP:
	case EM_INP:
		return (Form){"p", 1, 1, "takes a procedure, such as $main"};
	case EM_MES:
		return (Form){"n", 1, INT32_MAX, "takes a number, and then any values"};
	case EM_PRO:
		return (Form){"pn", 1, 2, "takes a procedure, such as $main, and the size of its locals"};
	case EM_LABEL:
		return (Form){"l", 1, 1, "must be a number"};
	default:
		return (Form){"d", 1, 1, "takes a data label with no offset"};
	}
}

static Form form_of(Opcode opcode)
{
	switch (instructions[opcode].operand) {
	case OPERAND_NONE:
		return (Form){"", 0, 0, "takes no argument"};
	case OPERAND_OPTIONAL_SIZE:
		return (Form){"n", 0, 1, "takes a size, or nothing"};
	case OPERAND_GLOBAL:
		return (Form){"g", 1, 1, "takes a data label or a constant"};
	case OPERAND_PROCEDURE:
		return (Form){"p", 1, 1, "takes a procedure, such as $main"};
	case OPERAND_LABEL:
		return (Form){"l", 1, 1, "takes an instruction label, such as *1"};
	case OPERAND_LIST:
		return pseudo_form(opcode);
	default:
		return (Form){"n", 1, 1, "takes a constant"};
	}
}

const char *line_problem(const Line *line)
{
	Form form = form_of(line->opcode);
	if (line->argument_count < form.least || line->argument_count > form.most)
		return form.problem;
	const char *shape = form.shapes;
	for (int i = 0; i < line->argument_count; i++) {
		if (*shape && !fits(&line->arguments[i], *shape++))
			return form.problem;
		const char *problem = argument_problem(&line->arguments[i]);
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
