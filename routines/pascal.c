/* Pascal's `input` and `output`. Like ACK's, output is not buffered; but what one call writes goes out in one piece.
 * The routines take no notice of the file that they are given. */
#include "digits.h"
#include "traps.h"

enum {
	BAD_WIDTH = 75,
	END_OF_INPUT = 98,
	CLOSE_FAILED = 102,
	READ_FAILED = 103,
	WRITE_FAILED = 104,
	NO_DIGIT = 105,
	NOT_ASCII = 106
};

enum { INTEGER_WIDTH = sizeof(int) == 2 ? 6 : 11, LONG_WIDTH = 11, BUFFER_SIZE = 1024 };

/* Where EM keeps the number of the line, and the name of the file. */
char *_hol0(void);
#define LINE_IN(block) (*(int *)(block))
#define FILE_IN(block) (*(const char **)((block) + 4))

void _sig(void (*handler)(int trap));
void _trp(int trap);
int close(int descriptor);

static char **arguments;

/* Traps. The program has no handler of its own, so an error of a file need not be raised to be reported. */

static void stop(int trap, const char *file, const char *problem)
{
	char *block = _hol0();

	report_text(FILE_IN(block) ? FILE_IN(block) : arguments[0]);
	if (LINE_IN(block)) {
		report_text(", ");
		report_number(LINE_IN(block));
	}
	report_text(": ");
	if (file) {
		report_text(file);
		report_text(problem);
	} else {
		report_trap(trap);
	}
	report_text("\n");
	_exit(trap + 1);
}

static void handle_trap(int trap)
{
	stop(trap, 0, 0);
}

static void fail_input(int trap, const char *problem)
{
	stop(trap, "file INPUT: ", problem);
}

static void fail_output(int trap, const char *problem)
{
	stop(trap, "file OUTPUT: ", problem);
}

/* It is given the address of the main program's parameters. */
void own_ini(const char *parameters)
{
	arguments = *(char ***)(parameters + sizeof(int));
	_sig(handle_trap);
}

/* Output. */

static int is_within_line;

static void put_bytes(const Byte *first, const Byte *end)
{
	is_within_line = 1;
	if (write_all(first, end, 1))
		fail_output(WRITE_FAILED, "write error");
}

void own_wrc(int c)
{
	static Byte byte[1];

	*byte = c;
	put_bytes(byte, byte + 1);
}

void own_wln(void)
{
	own_wrc('\n');
	is_within_line = 0;
}

void own_pag(void)
{
	own_wrc('\f');
	is_within_line = 0;
}

/* ACK's routines for reals call it too. */
void own_wstrin(int width, int length, const Byte *text)
{
	for (; width > length; width--)
		own_wrc(' ');
	if (length > 0)
		put_bytes(text, text + length);
}

static void check_width(int width)
{
	if (width < 0)
		_trp(BAD_WIDTH);
}

void own_wss(int width, int length, const Byte *text)
{
	check_width(width | length);
	own_wstrin(width, length < width ? length : width, text);
}

void own_wrs(int length, const Byte *text)
{
	own_wss(length, length, text);
}

void own_wsc(int width, int c)
{
	DIGITS_END[-1] = c;
	own_wss(width, 1, DIGITS_END - 1);
}

void own_wsb(int width, int truth)
{
	own_wss(width, truth ? 4 : 5, (const Byte *)(truth ? "true" : "false"));
}

void own_wrb(int truth)
{
	own_wsb(5, truth);
}

static void put_digits(int width, Byte *first)
{
	check_width(width);
	if (setting_quick && !setting_console)
		while (DIGITS_END - first < width && first != digit_buffer)
			*--first = ' ';
	own_wstrin(width, (int)(DIGITS_END - first), first);
}

void own_wsi(int width, int value)
{
	put_digits(width, signed_digits(value));
}

void own_wri(int value)
{
	own_wsi(INTEGER_WIDTH, value);
}

void own_wsl(int width, long value)
{
	Byte *first = long_digits(value < 0 ? -(unsigned long)value : value, 'd');

	if (value < 0)
		*--first = '-';
	put_digits(width, first);
}

void own_wrl(long value)
{
	own_wsl(LONG_WIDTH, value);
}

void own_hlt(int status)
{
	if (setting_has_input && close(0))
		fail_input(CLOSE_FAILED, "close error");
	if (setting_has_output) {
		if (is_within_line)
			own_wln();
		if (close(1))
			fail_output(CLOSE_FAILED, "close error");
	}
	_exit(status);
}

/* Input is lazy: the window, input^, is filled only when it is needed. */

static Byte input_buffer[BUFFER_SIZE], *input_next, *input_end;
static signed char window;
static int has_window, is_at_end, is_at_line_end;

static void advance(void)
{
	int count;

	if (is_at_end)
		fail_input(END_OF_INPUT, "end of file");
	has_window = 1;
	is_at_line_end = 0;
	if (input_next == input_end) {
		count = read_some(input_buffer, sizeof input_buffer);
		if (!setting_console && count < 0)
			fail_input(READ_FAILED, "read error");
		if (!setting_console && count == 0) {
			is_at_end = 1;
			window = 0;
			return;
		}
		input_next = input_buffer;
		input_end = input_buffer + count;
	}
	window = *input_next++;
	if (window < 0)
		fail_input(NOT_ASCII, "non-ASCII char read");
	if (window == '\n') {
		is_at_line_end = 1;
		window = ' ';
	}
}

signed char *own_wdw(void)
{
	if (!has_window)
		advance();
	return &window;
}

int own_efl(void)
{
	own_wdw();
	return is_at_end;
}

int own_eln(void)
{
	if (own_efl())
		advance();
	return is_at_line_end;
}

void own_get(void)
{
	own_eln();
	has_window = 0;
}

void own_rln(void)
{
	own_wdw();
	while (!is_at_line_end)
		advance();
	has_window = 0;
}

int own_rdc(void)
{
	int c = *own_wdw();

	advance();
	return c;
}

/* Goes to a number's first digit, and returns its sign. */
static int start_number(void)
{
	int sign;

	own_wdw();
	while (window == ' ' || window == '\t')
		advance();
	sign = window;
	if (sign == '-' || sign == '+')
		advance();
	if (!IS_DIGIT(window))
		fail_input(NO_DIGIT, "digit expected");
	return sign;
}

int own_rdi(void)
{
	int sign = start_number();
	unsigned value = 0;

	for (; IS_DIGIT(window); advance())
		value = value * 10 + (window - '0');
	return sign == '-' ? -value : value;
}

long own_rdl(void)
{
	int sign = start_number();
	unsigned long value = 0;

	for (; IS_DIGIT(window); advance())
		value = value * 10 + (unsigned)(window - '0');
	return sign == '-' ? -value : value;
}
