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

/* The procedures that take these are each called once, so they are inlined and the members become variables. */
typedef struct Printer {
	const Byte *format;
	const char *arguments;
	Byte *next; /* in the place of NEXT, if PUTS_IN_LINE */
	int total;
} Printer;

typedef struct Field {
	int c; /* the character of the format at hand, and in the end the conversion */
	int is_left;
	int is_alternate;
	int fill;
	int sign; /* the character before a number, or 0 */
	int width;
	int precision; /* negative if there is none */
	int size;      /* h, l or 0 */
} Field;

/* ACK's formatter stops at the first byte after which the stream is marked as failed, even from earlier. */
static void put_checked(int c)
{
	put_byte(c);
	if (setting_checks_errors && (SELECTED->flags & FILE_FAILED))
		output_failed = 1;
}

#define PUT(printer, c)                                                                                                \
	do {                                                                                                           \
		if (PUTS_IN_LINE)                                                                                      \
			PUT_AT((printer)->next, c);                                                                    \
		else if (setting_checks_errors)                                                                        \
			put_checked(c);                                                                                \
		else                                                                                                   \
			put_byte(c);                                                                                   \
		if (setting_counts)                                                                                    \
			(printer)->total++;                                                                            \
	} while (0)

/* Reading a field. */

#define ADVANCE(printer, field) ((field)->c = *(printer)->format++)

static void read_flags(Printer *printer, Field *field)
{
	field->is_left = field->is_alternate = field->sign = 0;
	field->fill = ' ';
	for (;; ADVANCE(printer, field))
		if (setting_left && field->c == '-')
			field->is_left = 1;
		else if (setting_zeros && field->c == '0')
			field->fill = '0';
		else if (setting_signs && (field->c == '+' || field->c == ' '))
			field->sign |= field->c; /* '+' has all the bits of ' ', and so wins */
		else if (setting_alternate && field->c == '#')
			field->is_alternate = 1;
		else
			return;
}

static void read_width(Printer *printer, Field *field)
{
	field->width = 0;
	if (setting_width_argument && field->c == '*') {
		field->width = TAKE(printer->arguments, int);
		if (field->width < 0) {
			field->width = -(unsigned)field->width;
			field->is_left = 1;
		}
		ADVANCE(printer, field);
	} else if (setting_width) {
		for (; IS_DIGIT(field->c); ADVANCE(printer, field))
			field->width = field->width * 10 + field->c - '0';
	}
}

static void read_precision(Printer *printer, Field *field)
{
	field->precision = -1;
	if (!HAS_PRECISION || field->c != '.')
		return;
	ADVANCE(printer, field);
	if (setting_precision_argument && field->c == '*') {
		field->precision = TAKE(printer->arguments, int);
		ADVANCE(printer, field);
		return;
	}
	for (field->precision = 0; IS_DIGIT(field->c); ADVANCE(printer, field))
		field->precision = field->precision * 10 + field->c - '0';
}

static void read_size(Printer *printer, Field *field)
{
	field->size = 0;
	if ((setting_short && field->c == 'h') || (setting_long && field->c == 'l')) {
		field->size = field->c;
		ADVANCE(printer, field);
	}
}

/* Numbers. */

/* Takes the argument, notes its sign, and returns the first digit of its magnitude. */
static Byte *take_digits(Printer *printer, Field *field)
{
	int is_signed =
	        setting_signed && (!(setting_unsigned || setting_pointer) || field->c == 'd' || field->c == 'i');
	unsigned value;

	if (setting_signs && !is_signed)
		field->sign = 0;
	if (IS_LONG(field->size)) {
		unsigned long long_value = TAKE(printer->arguments, unsigned long);
		if (is_signed && (long)long_value < 0) {
			long_value = -long_value;
			field->sign = '-';
		}
		return long_digits(long_value, field->c);
	}
	value = TAKE(printer->arguments, unsigned);
	if (sizeof(short) < sizeof(int) && setting_short && field->size == 'h')
		value = is_signed ? (unsigned)(short)value : (unsigned short)value;
	if (is_signed && (int)value < 0) {
		value = -value;
		field->sign = '-';
	}
	return word_digits(value, field->c);
}

/* Where the digits start once there are as many as the precision asks for: none, for 0 with a precision of 0. */
static Byte *fill_to_precision(Byte *first, int precision)
{
	enum { ROOM_FOR_PREFIX = 2 };

	if (*first == '0')
		first++;
	while (DIGITS_END - first < precision && first != digit_buffer + ROOM_FOR_PREFIX)
		*--first = '0';
	return first;
}

/* Returns the start of the text, which ends at DIGITS_END. A sign that goes before the filling is put at once. */
static const Byte *take_number(Printer *printer, Field *field)
{
	Byte *first;
	int has_base;

	if (setting_pointer && field->c == 'p') {
		field->c = 'x';
		field->is_alternate = 1;
		if (sizeof(char *) > sizeof(int))
			field->size = 'l';
	}
	first = take_digits(printer, field);
	has_base = field->is_alternate && (field->c | ' ') == 'x' && *first != '0';
	if (setting_number_precision && field->precision >= 0) {
		first = fill_to_precision(first, field->precision);
		field->fill = ' ';
	}
	if (has_base)
		*--first = field->c;
	if (has_base || (field->is_alternate && field->c == 'o'))
		*--first = '0';
	if (setting_signed && field->sign) {
		if (setting_zeros && field->fill == '0' && !field->is_left) {
			PUT(printer, field->sign);
			field->width--;
		} else {
			*--first = field->sign;
		}
	}
	return first;
}

/* Writing a field. */

static void store_count(Printer *printer, int size)
{
	char *place = TAKE(printer->arguments, char *);

	if (setting_checks_errors && output_failed)
		return;
	if (size == 'h')
		*(short *)place = printer->total;
	else if (size == 'l')
		*(long *)place = printer->total;
	else
		*(int *)place = printer->total;
}

static const Byte *string_end(const Byte *string, unsigned most)
{
	for (; (!setting_string_precision || most) && *string; string++)
		most--;
	return string;
}

static void put_padded(Printer *printer, const Field *field, const Byte *text, const Byte *end)
{
	int padding = field->width - (int)(end - text), c;

	if (HAS_WIDTH && !field->is_left)
		while (--padding >= 0)
			PUT(printer, field->fill);
	for (; text != end; text++) {
		c = *text;
		PUT(printer, c);
	}
	if ((setting_left && setting_width) || setting_width_argument)
		while (--padding >= 0)
			PUT(printer, ' ');
}

static void put_field(Printer *printer, Field *field)
{
	const Byte *text, *end = DIGITS_END;
	int c;

	if (setting_count_so_far && (field->c == 'n' || !(HAS_NUMBERS || setting_string || setting_character))) {
		store_count(printer, field->size);
		return;
	}
	if (setting_string && (field->c == 's' || !(HAS_NUMBERS || setting_character))) {
		text = TAKE(printer->arguments, const Byte *);
		if (!text)
			text = (const Byte *)"(null)";
		/* With no string to write to, the end cannot move, and need not be found first. */
		if (PUTS_IN_LINE && !setting_to_strings && !field->width && field->precision < 0) {
			while ((c = *text++) != 0)
				PUT(printer, c);
			return;
		}
		end = string_end(text, field->precision);
	} else if (!HAS_NUMBERS || (setting_character && field->c == 'c')) {
		DIGITS_END[-1] = TAKE(printer->arguments, int);
		text = DIGITS_END - 1;
	} else {
		text = take_number(printer, field);
	}
	put_padded(printer, field, text, end);
}

static int put_formatted(const Byte *format, const char *arguments)
{
	Printer printer;
	Field field;
	int c;

	printer.format = format;
	printer.arguments = arguments;
	printer.next = PUTS_IN_LINE ? NEXT : 0;
	printer.total = 0;
	while ((c = *printer.format++) != 0)
		if (!(HAS_FIELDS || setting_percent) || c != '%' ||
		    ((c = *printer.format++) == '%' && setting_percent) || !HAS_FIELDS) {
			PUT(&printer, c);
		} else {
			field.c = c;
			read_flags(&printer, &field);
			read_width(&printer, &field);
			read_precision(&printer, &field);
			read_size(&printer, &field);
			put_field(&printer, &field);
		}
	if (PUTS_IN_LINE)
		NEXT = printer.next;
	return setting_checks_errors && output_failed ? -1 : printer.total;
}

int own_vfprintf(File *file, const Byte *format, const char *arguments)
{
	begin_output(file);
	return put_formatted(format, arguments);
}

int own_fprintf(File *file, const Byte *format, ...)
{
	return own_vfprintf(file, format, ARGUMENTS_AFTER(format));
}

int own_vprintf(const Byte *format, const char *arguments)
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
int own_vsnprintf(Byte *string, Size room, const Byte *format, const char *arguments)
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

int own_vsprintf(Byte *string, const Byte *format, const char *arguments)
{
	return own_vsnprintf(string, SPRINTF_ROOM, format, arguments);
}

int own_sprintf(Byte *string, const Byte *format, ...)
{
	return own_vsnprintf(string, SPRINTF_ROOM, format, ARGUMENTS_AFTER(format));
}
