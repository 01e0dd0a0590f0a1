/* printf and its kin. Each setting says that some format of the program has a feature, and the code for the others
 * folds away. As every format is known, none is checked here. */
#include "digits.h"
#include "output.h"

/* Flags, and the rest of what may come before the conversion. */
extern const int setting_left, setting_zeros, setting_signs, setting_alternate;
extern const int setting_width, setting_width_argument, setting_precision_argument;
extern const int setting_string_precision, setting_number_precision, setting_short, setting_long;
/* Conversions: d and i; u, o, x and X; p; s; c; n; %. */
extern const int setting_signed, setting_unsigned, setting_pointer, setting_string, setting_character;
extern const int setting_count_so_far, setting_percent;

/* ACK's sprintf is a snprintf with this much room. */
enum { SPRINTF_ROOM = 32767 };

#define HAS_NUMBERS (setting_signed || setting_unsigned || setting_pointer)
#define HAS_FIELDS (HAS_NUMBERS || setting_string || setting_character || setting_count_so_far)
#define HAS_WIDTH (setting_width || setting_width_argument)
#define HAS_PRECISION (setting_string_precision || setting_number_precision)
#define IS_LONG(size) (sizeof(long) > sizeof(int) && setting_long && (size) == 'l')

/* ACK's formatter stops at the first byte after which the stream is marked as failed, even from earlier. */
static void put_checked(int c)
{
	put_byte(c);
	if (setting_checks_errors && (SELECTED->flags & FILE_FAILED))
		output_failed = 1;
}

#define PUT(c)                                                                                                         \
	do {                                                                                                           \
		if (PUTS_IN_LINE)                                                                                      \
			PUT_AT(next, c);                                                                               \
		else if (setting_checks_errors)                                                                        \
			put_checked(c);                                                                                \
		else                                                                                                   \
			put_byte(c);                                                                                   \
		if (setting_counts)                                                                                    \
			total++;                                                                                       \
	} while (0)

/* Reads the digits that start with `c`, and leaves the next character there. */
#define READ_NUMBER(number)                                                                                            \
	for (; IS_DIGIT(c); c = *format++)                                                                             \
	(number) = (number)*10 + c - '0'

/* Where a number's digits start once it has as many as the precision asks for: none, for 0 with a precision of 0. */
static Byte *fill_to_precision(Byte *first, int precision)
{
	enum { ROOM_FOR_PREFIX = 2 };

	if (*first == '0' && precision >= 0)
		first++;
	while (DIGITS_END - first < precision && first != digit_buffer + ROOM_FOR_PREFIX)
		*--first = '0';
	return first;
}

static const Byte *string_end(const Byte *string, unsigned most)
{
	for (; (!setting_string_precision || most) && *string; string++)
		most--;
	return string;
}

static void store_count(char *place, int size, int count)
{
	if (size == 'h')
		*(short *)place = count;
	else if (size == 'l')
		*(long *)place = count;
	else
		*(int *)place = count;
}

/* It is one procedure so that its state is in locals, which become registers or fixed addresses. */
static int put_formatted(const Byte *format, char *arguments)
{
	Byte *next = PUTS_IN_LINE ? NEXT : 0;
	const Byte *field, *end;
	int total = 0, c;

	while ((c = *format++) != 0) {
		int is_left, is_alternate, fill, sign, size, width, precision;

		if (c != '%' || (!HAS_FIELDS && !setting_percent) || ((c = *format++) == '%' && setting_percent)) {
			PUT(c);
			continue;
		}
		if (!HAS_FIELDS)
			continue;

		is_left = is_alternate = sign = size = width = 0;
		fill = ' ';
		for (;; c = *format++)
			if (setting_left && c == '-')
				is_left = 1;
			else if (setting_zeros && c == '0')
				fill = '0';
			else if (setting_signs && (c == '+' || c == ' '))
				sign |= c; /* '+' has all the bits of ' ', and so wins */
			else if (setting_alternate && c == '#')
				is_alternate = 1;
			else
				break;

		if (setting_width_argument && c == '*') {
			width = TAKE(arguments, int);
			if (width < 0) {
				width = -(unsigned)width;
				is_left = 1;
			}
			c = *format++;
		} else if (setting_width) {
			READ_NUMBER(width);
		}

		precision = -1;
		if (HAS_PRECISION && c == '.') {
			c = *format++;
			precision = 0;
			if (setting_precision_argument && c == '*') {
				precision = TAKE(arguments, int);
				c = *format++;
			} else {
				READ_NUMBER(precision);
			}
		}

		if ((setting_short && c == 'h') || (setting_long && c == 'l')) {
			size = c;
			c = *format++;
		}

		end = DIGITS_END;
		if (setting_count_so_far && c == 'n') {
			char *place = TAKE(arguments, char *);
			if (!(setting_checks_errors && output_failed))
				store_count(place, size, total);
			continue;
		}
		if (setting_string && (c == 's' || (!HAS_NUMBERS && !setting_character))) {
			field = TAKE(arguments, const Byte *);
			if (!field)
				field = (const Byte *)"(null)";
			/* With no string to write to, the end cannot move, and need not be found first. */
			if (PUTS_IN_LINE && !setting_to_strings && !width && precision < 0) {
				while ((c = *field++) != 0)
					PUT(c);
				continue;
			}
			end = string_end(field, precision);
		} else if (setting_character && (c == 'c' || !HAS_NUMBERS)) {
			DIGITS_END[-1] = TAKE(arguments, int);
			field = DIGITS_END - 1;
		} else if (HAS_NUMBERS) {
			int is_signed =
			        setting_signed && (!(setting_unsigned || setting_pointer) || c <= 'i' && c != 'X');
			int is_zero;
			Byte *first;

			if (setting_signs && !is_signed)
				sign = 0;
			if (setting_pointer && c == 'p') {
				c = 'x';
				is_alternate = 1;
				if (sizeof(char *) > sizeof(int))
					size = 'l';
			}
			if (IS_LONG(size)) {
				unsigned long value = TAKE(arguments, unsigned long);
				if (is_signed && (long)value < 0) {
					value = -value;
					sign = '-';
				}
				first = long_digits(value, c);
			} else {
				unsigned value = TAKE(arguments, unsigned);
				if (sizeof(short) < sizeof(int) && setting_short && size == 'h')
					value = is_signed ? (unsigned)(short)value : (unsigned short)value;
				if (is_signed && (int)value < 0) {
					value = -value;
					sign = '-';
				}
				first = word_digits(value, c);
			}

			is_zero = *first == '0';
			if (setting_number_precision && precision >= 0) {
				first = fill_to_precision(first, precision);
				fill = ' ';
			}
			if ((setting_alternate || setting_pointer) && is_alternate) {
				if ((c | ' ') == 'x' && !is_zero)
					*--first = c;
				if (((c | ' ') == 'x' && !is_zero) || c == 'o')
					*--first = '0';
			}
			if (setting_signed && sign) {
				if (setting_zeros && fill == '0' && !is_left) {
					PUT(sign);
					width--;
				} else {
					*--first = sign;
				}
			}
			field = first;
		} else {
			continue;
		}

		if (HAS_WIDTH)
			width -= (int)(end - field);
		if (HAS_WIDTH && !is_left)
			while (--width >= 0)
				PUT(fill);
		for (; field != end; field++) {
			c = *field;
			PUT(c);
		}
		if ((setting_left && setting_width) || setting_width_argument)
			while (--width >= 0)
				PUT(' ');
	}
	if (PUTS_IN_LINE)
		NEXT = next;
	return setting_checks_errors && output_failed ? -1 : total;
}

int own_vfprintf(File *file, const Byte *format, char *arguments)
{
	begin_output(file);
	return put_formatted(format, arguments);
}

int own_fprintf(File *file, const Byte *format, ...)
{
	return own_vfprintf(file, format, ARGUMENTS_AFTER(format));
}

int own_vprintf(const Byte *format, char *arguments)
{
	if (setting_library_streams)
		return own_vfprintf(&__stdout, format, arguments);
	return own_vfprintf(&own_stdout, format, arguments);
}

int own_printf(const Byte *format, ...)
{
	return own_vprintf(format, ARGUMENTS_AFTER(format));
}

/* Like ACK's, it leaves a string that does not fit without its NUL. */
int own_vsnprintf(Byte *string, Size room, const Byte *format, char *arguments)
{
	int total;

	begin_string(string, room);
	total = put_formatted(format, arguments);
	*selected_next = '\0';
	return total;
}

int own_snprintf(Byte *string, Size room, const Byte *format, ...)
{
	return own_vsnprintf(string, room, format, ARGUMENTS_AFTER(format));
}

int own_vsprintf(Byte *string, const Byte *format, char *arguments)
{
	return own_vsnprintf(string, SPRINTF_ROOM, format, arguments);
}

int own_sprintf(Byte *string, const Byte *format, ...)
{
	return own_vsnprintf(string, SPRINTF_ROOM, format, ARGUMENTS_AFTER(format));
}
