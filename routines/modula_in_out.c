/* Modula-2's InOut on the standard files, and the two ways in which a program ends, which write what waits. The main
 * module starts by filling zeroed data with junk, so all state is set when InOut starts. */
#include "digits.h"
#include "modula.h"
#include "traps.h"

enum { FOR_VARIABLE_CHANGED = 68, UNIX_SIGNAL = 71 };
enum { BUFFER_SIZE = 1024, WIDEST_FIELD = 256, NOTHING = -1 };

extern int __signo;
void *signal(int number, void *handler);
int kill(int process, int number);
int getpid(void);

Byte own_InOut__Done, own_InOut__termCH;

static int is_new = 1, buffers_lines;
static Byte output_buffer[BUFFER_SIZE], *output_next = output_buffer;
static Byte input_buffer[BUFFER_SIZE], *input_next, *input_end;
static int has_ended, put_back;

#define BUFFERS_LINES (setting_console || buffers_lines)

void own_InOut_(void)
{
	if (!is_new)
		return;
	is_new = 0;
	if (!setting_console && setting_has_output)
		buffers_lines = isatty(1);
	if (setting_has_input) {
		own_InOut__Done = own_InOut__termCH = has_ended = 0;
		input_next = input_end = 0;
		put_back = NOTHING;
	}
}

/* Output. */

static void flush(void)
{
	Byte *end = output_next;

	if (!setting_has_output || end == output_buffer)
		return;
	output_next = output_buffer;
	write_all(output_buffer, end, 1);
}

#define IS_DUE(c, next) (((c) == '\n' && BUFFERS_LINES) || (next) == output_buffer + BUFFER_SIZE)

static void put(int c)
{
	*output_next++ = c;
	if (IS_DUE(c, output_next))
		flush();
}

void own_InOut__Write(int c)
{
	put((Byte)c);
}

void own_InOut__WriteLn(void)
{
	put('\n');
}

void own_InOut__WriteString(OPEN_ARRAY(text))
{
	const Byte *end = text + text_high + 1;

	for (; text != end && *text; text++)
		put(*text);
}

static void put_digits(const Byte *first, unsigned width)
{
	if (width > WIDEST_FIELD)
		width = WIDEST_FIELD;
	for (; width > (unsigned)(DIGITS_END - first); width--)
		put(' ');
	do
		put(*first);
	while (++first != DIGITS_END);
}

void own_InOut__WriteCard(unsigned value, unsigned width)
{
	put_digits(word_digits(value, 'd'), width);
}

void own_InOut__WriteInt(int value, unsigned width)
{
	put_digits(signed_digits(value), width);
}

void own_InOut__WriteOct(unsigned value, unsigned width)
{
	put_digits(word_digits(value, 'o'), width);
}

void own_InOut__WriteHex(unsigned value, unsigned width)
{
	put_digits(word_digits(value, 'X'), width);
}

/* The end. */

void own_halt(void)
{
	flush();
	_exit(0);
}

void own_Traps_(void)
{
}

/* A console has no signals. */
void own_sigtrp(void)
{
}

/* ACK's means to name the program's line, but reads the line after it has set its own. */
static void report_place(void)
{
	report_text("\"lang/m2/libm2/Traps.mod\", line 54: ");
}

void own_Traps__Message(OPEN_ARRAY(text))
{
	report_place();
	if (*text)
		write_all(text, text + text_length(text, text_high), 2);
	report_text("\n");
}

void own_catch(int trap)
{
	report_place();
	report_trap(trap);
	report_text("\n");
	if (trap == FOR_VARIABLE_CHANGED)
		return;
	if (!setting_console && trap == UNIX_SIGNAL)
		signal(__signo, 0);
	flush();
	if (!setting_console && trap == UNIX_SIGNAL)
		kill(getpid(), __signo);
	_exit(trap + 1);
}

/* Input. */

/* 0 at the end of the input, where Done becomes false. */
static int take(void)
{
	int c = put_back, count;

	own_InOut__Done = 1;
	put_back = NOTHING;
	if (c != NOTHING)
		return c;
	if (input_next == input_end) {
		if (!has_ended && BUFFERS_LINES)
			flush();
		if (has_ended || (count = read_some(input_buffer, sizeof input_buffer)) <= 0) {
			has_ended = 1;
			own_InOut__Done = 0;
			return 0;
		}
		input_next = input_buffer;
		input_end = input_buffer + count;
	}
	return *input_next++;
}

void own_InOut__Read(Byte *c)
{
	*c = take();
}

static void read_word(Byte *word, unsigned high)
{
	const Byte *end = word + high + 1;
	int c;

	do
		c = take();
	while (c == ' ' || c == '\t' || c == '\n' || c == '\r');
	if (!own_InOut__Done)
		return;
	for (; c > ' '; c = take())
		if (word != end)
			*word++ = c;
	if (word != end)
		*word = 0;
	own_InOut__termCH = c;
	if (own_InOut__Done)
		put_back = c;
}

void own_InOut__ReadString(OPEN_ARRAY(text))
{
	read_word(text, text_high);
}

static void refuse_number(const char *problem)
{
	report_place();
	report_text(problem);
	own_halt();
}

/* The longest word that ACK's takes for a number, and a NUL that it does not have. */
enum { NUMBER_ROOM = 32 };
static Byte number_text[NUMBER_ROOM + 1];

static int read_number_text(void)
{
	number_text[NUMBER_ROOM] = 0;
	read_word(number_text, NUMBER_ROOM - 1);
	return own_InOut__Done;
}

/* Returns what follows the digits, or null if they exceed a tenth of the limit and then its last digit. */
static const Byte *read_digits(const Byte *next, unsigned tenth, unsigned last_digit, unsigned *number)
{
	unsigned value = 0, digit;

	for (; (digit = *next - '0') < 10; next++) {
		if (value > tenth || (value == tenth && digit > last_digit))
			return 0;
		value = value * 10 + digit;
	}
	*number = value;
	return next;
}

#define LARGEST_CARDINAL ((unsigned)-1)
#define LARGEST_INTEGER (LARGEST_CARDINAL / 2)

void own_InOut__ReadInt(unsigned *integer)
{
	const Byte *next = number_text;
	int is_negative;

	if (!read_number_text())
		return;
	is_negative = *next == '-';
	if (is_negative || *next == '+')
		next++;
	next = read_digits(next, LARGEST_INTEGER / 10, LARGEST_INTEGER % 10 + is_negative, integer);
	if (!next)
		refuse_number("integer too large\n");
	if (*next)
		refuse_number("illegal integer\n");
	if (is_negative)
		*integer = -*integer;
}

void own_InOut__ReadCard(unsigned *cardinal)
{
	const Byte *next;

	if (!read_number_text())
		return;
	next = read_digits(number_text, LARGEST_CARDINAL / 10, LARGEST_CARDINAL % 10, cardinal);
	if (!next)
		refuse_number("cardinal too large\n");
	if (*next)
		refuse_number("illegal cardinal\n");
}
