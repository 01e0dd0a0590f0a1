/* EM as text: a label in the first column or an indented instruction on each line, and comments after a semicolon.
 * Where EM's definition and ACK's em_encode differ, this follows the tool: a string in double quotes gets a NUL at its
 * end, one in single quotes does not, and `?` stands for an absent argument. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "share/base/integer.h"
#include "share/em/foreign.h"
#include "share/em/instruction.h"
#include "share/em/syntax.h"

enum { END_OF_LINE = -1, DOS_END_OF_FILE = 26, DEEPEST_EXPRESSION = 200, LONGEST_QUOTE = 40, LONGEST_PROBLEM = 256 };

typedef struct Reader {
	Arena *arena;
	Module *module;
	const uint8_t *start;
	const uint8_t *end;
	const uint8_t *at;
	const uint8_t *line_end;
	int line_number;
	int64_t word_size;          /* 0 until a mes 2 gives it */
	VECTOR(Argument) arguments; /* of the line at hand */
} Reader;

static _Noreturn void refuse(const Reader *reader, const char *format, ...) PRINTF_LIKE(2, 3);
static int64_t read_sum(Reader *reader, int depth);

static _Noreturn void refuse(const Reader *reader, const char *format, ...)
{
	char problem[LONGEST_PROBLEM];
	va_list arguments;
	va_start(arguments, format);
	vsnprintf(problem, sizeof problem, format, arguments);
	va_end(arguments);
	size_t length = (size_t)(reader->end - reader->start);
	const char *kind = source_file_kind(reader->start, length);
	if (!kind && needs_preprocessor(reader->start, length))
		kind = "C source, or EM that needs the preprocessor";
	if (kind)
		fail_at(reader->module, reader->line_number, "%s; this looks like %s (`ack -c.m` makes EM of it)",
		        problem, kind);
	fail_at(reader->module, reader->line_number, "%s", problem);
}

static int peek(const Reader *reader)
{
	return reader->at < reader->line_end ? *reader->at : END_OF_LINE;
}

static bool is_blank(int c)
{
	return c == ' ' || c == '\t' || c == '\f' || c == '\v' || c == DOS_END_OF_FILE;
}

/* The next character that is not blank; a comment counts as the end of the line. */
static int peek_token(Reader *reader)
{
	while (is_blank(peek(reader)))
		reader->at++;
	return peek(reader) == ';' ? END_OF_LINE : peek(reader);
}

static bool accept(Reader *reader, int c)
{
	bool is_there = peek_token(reader) == c;
	reader->at += is_there;
	return is_there;
}

static _Noreturn void refuse_token(Reader *reader, const char *wanted)
{
	int c = peek_token(reader);
	if (c == END_OF_LINE)
		refuse(reader, "expected %s before the end of the line", wanted);
	if (c < ' ' || c > '~')
		refuse(reader, "expected %s, found byte %d, which is not printable ASCII", wanted, c);
	refuse(reader, "expected %s, found '%c'", wanted, c);
}

/* Constant expressions. */

static uint64_t read_digits(Reader *reader)
{
	if (!is_digit(peek_token(reader)))
		refuse_token(reader, "a number");
	uint64_t number = 0;
	while (is_digit(peek(reader))) {
		unsigned digit = (unsigned)(*reader->at++ - '0');
		if (number > (UINT64_MAX - digit) / 10)
			refuse(reader, "a number does not fit in 64 bits");
		number = 10 * number + digit;
	}
	return number;
}

static int64_t negated(int64_t value)
{
	return as_signed(0 - (uint64_t)value, 8);
}

static int64_t read_factor(Reader *reader, int depth)
{
	if (depth > DEEPEST_EXPRESSION)
		refuse(reader, "an expression is nested more than %d deep", DEEPEST_EXPRESSION);
	if (accept(reader, '-'))
		return negated(read_factor(reader, depth + 1));
	if (accept(reader, '+'))
		return read_factor(reader, depth + 1);
	if (!accept(reader, '('))
		return as_signed(read_digits(reader), 8);
	int64_t value = read_sum(reader, depth + 1);
	if (!accept(reader, ')'))
		refuse_token(reader, "')'");
	return value;
}

static int64_t read_product(Reader *reader, int depth)
{
	int64_t value = read_factor(reader, depth);
	for (int sign = peek_token(reader); sign == '*' || sign == '/' || sign == '%'; sign = peek_token(reader)) {
		reader->at++;
		int64_t right = read_factor(reader, depth);
		if (sign == '*')
			value = as_signed((uint64_t)value * (uint64_t)right, 8);
		else if (right == 0)
			refuse(reader, "a constant is divided by zero");
		else if (right == -1)
			value = sign == '/' ? negated(value) : 0;
		else
			value = sign == '/' ? value / right : value % right;
	}
	return value;
}

static bool is_sign(int c)
{
	return c == '+' || c == '-';
}

/* The sign between two terms is read as part of the second. */
static int64_t read_sum(Reader *reader, int depth)
{
	uint64_t sum = (uint64_t)read_product(reader, depth);
	while (is_sign(peek_token(reader)))
		sum += (uint64_t)read_product(reader, depth);
	return as_signed(sum, 8);
}

/* Arguments. */

static void skip_name(Reader *reader)
{
	if (!is_name_character(peek(reader)))
		refuse_token(reader, "a name");
	while (is_name_character(peek(reader)))
		reader->at++;
}

static Argument read_name(Reader *reader, ArgumentKind kind)
{
	const uint8_t *start = reader->at;
	skip_name(reader);
	Argument name = {.kind = kind, .length = (int)(reader->at - start)};
	name.text = arena_string(reader->arena, (const char *)start, (size_t)name.length);
	int number = kind == ARG_DATA ? data_label_number(name.text) : NONE;
	if (kind == ARG_DATA && number == NONE && !is_letter(*start))
		refuse(reader, "a data label that starts with a period must be a number, as in .12");
	return number == NONE ? name : numbered_data_label(reader->arena, number);
}

/* em_encode takes a-4+2 for a-(4+2). Rather than agree or differ in silence, ask for parentheses. */
static Argument read_address(Reader *reader)
{
	Argument address = read_name(reader, ARG_DATA);
	if (peek_token(reader) == '+') {
		address.value = read_sum(reader, 0);
	} else if (peek_token(reader) == '-') {
		address.value = read_product(reader, 0);
		if (is_sign(peek_token(reader)))
			refuse(reader, "put an offset that follows a minus sign in parentheses");
	}
	return address;
}

static Argument read_instruction_label(Reader *reader)
{
	return (Argument){.kind = ARG_LABEL, .value = as_signed(read_digits(reader), 8)};
}

static int read_escape(Reader *reader)
{
	static const char letters[] = "bfnrt";
	static const char meanings[] = "\b\f\n\r\t";
	int code = 0;
	int digits = 0;
	for (; digits < 3 && peek(reader) >= '0' && peek(reader) <= '7'; digits++)
		code = 8 * code + (*reader->at++ - '0');
	if (digits)
		return code;
	const char *letter = memchr(letters, *reader->at, strlen(letters));
	int c = *reader->at++;
	return letter ? meanings[letter - letters] : c;
}

static Argument read_string(Reader *reader)
{
	int quote = *reader->at++;
	const uint8_t *close = reader->at;
	while (close < reader->line_end && *close != quote)
		close += *close == '\\' && close + 1 < reader->line_end ? 2 : 1;
	if (close == reader->line_end)
		refuse(reader, "a string has no closing quote");
	uint8_t *text = NEW_ARRAY(reader->arena, uint8_t, close - reader->at + 2);
	int length = 0;
	while (reader->at < close) {
		int c = *reader->at++;
		text[length++] = (uint8_t)(c == '\\' ? read_escape(reader) : c);
	}
	reader->at++;
	return (Argument){.kind = ARG_STRING, .text = (const char *)text, .length = length + (quote == '"')};
}

static void skip_numeral(Reader *reader)
{
	for (int c = peek(reader); is_digit(c) || c == '.' || c == 'e' || c == 'E'; c = peek(reader)) {
		reader->at++;
		reader->at += (c == 'e' || c == 'E') && is_sign(peek(reader));
	}
}

/* What follows I, U or F. With none, the number takes a word. */
static int64_t read_size(Reader *reader)
{
	int c = peek_token(reader);
	return reader->word_size && (c == ',' || c == END_OF_LINE) ? reader->word_size : read_sum(reader, 0);
}

/* An expression, or digits with a type and a size: 5I2, 1.5F8. */
static Argument read_number(Reader *reader)
{
	const uint8_t *start = reader->at;
	reader->at += is_sign(*start);
	peek_token(reader);
	const uint8_t *digits = reader->at;
	skip_numeral(reader);
	int digit_count = (int)(reader->at - digits);
	int letter = peek_token(reader);
	if (letter != 'I' && letter != 'U' && letter != 'F') {
		reader->at = start;
		Argument constant = {.kind = ARG_CONSTANT, .value = read_sum(reader, 0)};
		if (peek(reader) == '.')
			refuse(reader, "a floating-point number needs a size, as in 1.5F8");
		return constant;
	}
	reader->at++;
	ArgumentKind kind = letter == 'I' ? ARG_INTEGER : letter == 'U' ? ARG_UNSIGNED : ARG_FLOAT;
	const char *text = arena_format(reader->arena, "%s%.*s", *start == '-' ? "-" : "", digit_count, digits);
	return (Argument){.kind = kind, .value = read_size(reader), .text = text, .length = (int)strlen(text)};
}

static Argument read_argument(Reader *reader)
{
	int c = peek_token(reader);
	if (is_digit(c) || is_sign(c) || c == '(')
		return read_number(reader);
	if (is_letter(c) || c == '.')
		return read_address(reader);
	if (c == '"' || c == '\'')
		return read_string(reader);
	if (accept(reader, '*'))
		return read_instruction_label(reader);
	if (accept(reader, '$'))
		return read_name(reader, ARG_PROCEDURE);
	refuse_token(reader, "an argument");
}

/* Lines. */

static Opcode read_instruction(Reader *reader)
{
	if (is_digit(peek(reader)) || peek(reader) == '.')
		refuse(reader, "a label must start in the first column");
	if (!is_letter(peek(reader)))
		refuse_token(reader, "an instruction");
	const char *mnemonic = (const char *)reader->at;
	while (is_letter(peek(reader)) || is_digit(peek(reader)))
		reader->at++;
	int64_t length = (const char *)reader->at - mnemonic;
	Opcode opcode = find_opcode(mnemonic, (size_t)length);
	if (opcode == EM_INVALID)
		refuse(reader, "'%.*s' is no instruction", (int)smaller(length, LONGEST_QUOTE), mnemonic);
	if (peek_token(reader) != END_OF_LINE)
		do {
			if (accept(reader, '?'))
				break;
			PUSH(reader->arena, reader->arguments, read_argument(reader));
		} while (accept(reader, ','));
	if (peek_token(reader) != END_OF_LINE)
		refuse_token(reader, "a comma or the end of the line");
	return opcode;
}

static Opcode read_label(Reader *reader)
{
	int c = peek(reader);
	if (!is_digit(c) && !is_letter(c) && c != '.')
		refuse_token(reader, "a label or an indented instruction");
	Argument label = is_digit(c) ? read_instruction_label(reader) : read_name(reader, ARG_DATA);
	if (peek_token(reader) != END_OF_LINE)
		refuse(reader, "%s",
		       find_opcode(label.text, (size_t)label.length) != EM_INVALID
		               ? "an instruction must not start in the first column"
		               : "a label must stand alone on its line");
	PUSH(reader->arena, reader->arguments, label);
	return label.kind == ARG_LABEL ? EM_LABEL : EM_DATA_LABEL;
}

/* The preprocessor leaves lines such as `# 12 "file.e"`; a lone # asks for it to be run. */
static void skip_line_marker(Reader *reader)
{
	static const char word[] = "line";
	reader->at++;
	int c = peek_token(reader);
	bool has_word =
	        (size_t)(reader->line_end - reader->at) >= strlen(word) && !memcmp(reader->at, word, strlen(word));
	if (c != END_OF_LINE && !is_digit(c) && !has_word)
		refuse(reader, "ego does not run the preprocessor");
}

static void read_line(Reader *reader)
{
	const uint8_t *first_column = reader->at;
	if (peek_token(reader) == END_OF_LINE)
		return;
	if (peek(reader) == '#') {
		skip_line_marker(reader);
		return;
	}
	Line line = {.place = reader->line_number};
	reader->arguments.count = 0;
	line.opcode = reader->at == first_column ? read_label(reader) : read_instruction(reader);
	line.argument_count = reader->arguments.count;
	line.arguments =
	        arena_copy(reader->arena, reader->arguments.items, (size_t)line.argument_count * sizeof(Argument));
	const char *problem = line_problem(&line);
	if (problem)
		refuse(reader, "%s %s", mnemonic_of(line.opcode), problem);
	if (is_message(&line, MES_SIZES) && line.argument_count > 1)
		reader->word_size = line.arguments[1].value;
	PUSH(reader->arena, reader->module->lines, line);
}

/* A line ends in LF, CR LF or CR. */
void read_text(Arena *arena, Module *module, const uint8_t *bytes, size_t length)
{
	Reader reader = {.arena = arena, .module = module, .start = bytes, .end = bytes + length, .at = bytes};
	while (reader.at < reader.end) {
		reader.line_number++;
		reader.line_end = reader.at;
		while (reader.line_end < reader.end && *reader.line_end != '\n' && *reader.line_end != '\r')
			reader.line_end++;
		read_line(&reader);
		reader.at = reader.line_end;
		reader.at += reader.at < reader.end && *reader.at == '\r';
		reader.at += reader.at < reader.end && *reader.at == '\n';
	}
}
