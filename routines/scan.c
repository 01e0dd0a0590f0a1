/* scanf and its kin, with a setting for each feature that some format of the program has. No format is checked. */
#include "file.h"
#include "numbers.h"

/* Where the program reads from. */
extern const int setting_from_strings, setting_from_streams;
/* In a format: a character that must match, %%, %*, a width, h and l. */
extern const int setting_scan_literal, setting_scan_percent, setting_scan_skip, setting_scan_width;
extern const int setting_scan_short, setting_scan_long;
/* Conversions: d and u; o; x and X; i; s; c; [; n. */
extern const int setting_scan_decimal, setting_scan_octal, setting_scan_hexadecimal, setting_scan_any_base;
extern const int setting_scan_string, setting_scan_character, setting_scan_set, setting_scan_count;

/* The most characters that ACK's takes for a number, and for a string. */
#define LONGEST_NUMBER 512U
#define LONGEST_STRING 0xffffU

#define HAS_BASE_SIXTEEN (setting_scan_hexadecimal || setting_scan_any_base)
#define HAS_NUMBERS (setting_scan_decimal || setting_scan_octal || HAS_BASE_SIXTEEN)
#define HAS_TEXTS (setting_scan_string || setting_scan_character || setting_scan_set)
#define READS_STRING (!setting_from_streams || (setting_from_strings && source_string))

static const signed char *source_string; /* null if the source is a stream */
static File *source_file;
static int characters_taken;

/* From a string the characters are signed, as ACK's are: so a byte of 255 ends it. */
static int take(void)
{
	File *file;

	if (setting_scan_count)
		characters_taken++;
	if (READS_STRING)
		return *source_string ? *source_string++ : END_OF_FILE;
	if (!setting_library_streams)
		return own_getchar();
	file = source_file;
	return --file->count >= 0 ? *file->next++ : __fillbuf(file);
}

static void put_back(int c)
{
	if (setting_scan_count)
		characters_taken--;
	if (c == END_OF_FILE)
		return;
	if (READS_STRING)
		source_string--;
	else if (setting_library_streams)
		ungetc(c, source_file);
	else
		input_next--;
}

static int is_space(int c)
{
	return IS_SPACE(c);
}

static int take_after_spaces(void)
{
	int c;

	do
		c = take();
	while (is_space(c));
	return c;
}

static void store_number(char *place, int size, unsigned long value)
{
	if (sizeof(short) < sizeof(int) && setting_scan_short && size == 'h')
		*(unsigned short *)place = (unsigned short)value;
	else if (sizeof(long) > sizeof(int) && setting_scan_long && size == 'l')
		*(unsigned long *)place = value;
	else
		*(unsigned *)place = (unsigned)value;
}

/* Takes the next character of a field. At the field's end there is none, and none to put back. */
#define NEXT_IN_FIELD() (--width ? take() : END_OF_FILE)

/* Returns whether there was a number. `c` is its first character; `place` is null if it is not to be stored. */
static int scan_number(int c, int conversion, unsigned width, char *place, int size)
{
	int sign = c, has_digits = 0;
	unsigned base = 10, digit;
	Number number;

	if (c == '-' || c == '+')
		c = NEXT_IN_FIELD();
	if (setting_scan_octal && conversion == 'o')
		base = 8;
	if (setting_scan_hexadecimal && (conversion | ' ') == 'x')
		base = 16;
	if (HAS_BASE_SIXTEEN && c == '0' && (base == 16 || conversion == 'i')) {
		has_digits = 1;
		c = NEXT_IN_FIELD();
		if ((c | ' ') == 'x') {
			base = 16;
			c = NEXT_IN_FIELD();
		} else if (conversion == 'i') {
			base = 8;
		}
	}
	number.magnitude = 0;
	number.has_overflowed = 0;
	for (; (digit = HAS_BASE_SIXTEEN ? digit_value(c) : (unsigned)(c - '0')) < base; c = NEXT_IN_FIELD()) {
		append_digit(&number, base, digit);
		has_digits = 1;
	}
	if (!setting_scan_count || width)
		put_back(c);
	if (has_digits && (!setting_scan_skip || place))
		store_number(place, size, finish_number(&number, sign, conversion == 'd' || conversion == 'i'));
	return has_digits;
}

/* Whether the set, which starts after its '[', has the character. Its first member may be ']'. */
static int is_in_set(const signed char *set, int c)
{
	int is_member = 0, is_negated = *set == '^';

	set += is_negated;
	if (*set == ']')
		is_member = *set++ == c;
	while (*set != ']') {
		int low = *set++, high = low;
		if (*set == '-') {
			set++;
			if (*set != ']' && *set >= low)
				high = *set++;
			else
				is_member |= c == '-';
		}
		is_member |= c >= low && c <= high;
	}
	return is_member != is_negated;
}

static const signed char *after_set(const signed char *set)
{
	set += *set == '^';
	do
		set++;
	while (*set != ']');
	return set + 1;
}

/* %s, %c and %[, whose set starts at `set`. Returns whether the first character belongs to the field. */
static int scan_text(int c, int conversion, unsigned width, char *place, const signed char *set)
{
	int is_set = setting_scan_set && conversion == '[';
	int is_characters = setting_scan_character && conversion == 'c';

	if (is_set && !is_in_set(set, c)) {
		put_back(c);
		return 0;
	}
	do {
		if (!setting_scan_skip || place)
			*place++ = c;
		c = NEXT_IN_FIELD();
	} while (c != END_OF_FILE && (is_set ? is_in_set(set, c) : is_characters || !is_space(c)));
	if (!setting_scan_count || width)
		put_back(c);
	if (!is_characters && (!setting_scan_skip || place))
		*place = '\0';
	return 1;
}

static int scan_formatted(const signed char *format, const char *arguments)
{
	int stored = 0, has_converted = 0, c = 0, conversion;

	if (setting_scan_count)
		characters_taken = 0;
	while ((conversion = *format++) != 0) {
		int is_skipped = 0, size = 0;
		unsigned width = 0;
		char *place = 0;

		if (is_space(conversion)) {
			while (is_space(*format))
				format++;
			c = take_after_spaces();
			put_back(c);
			continue;
		}
		if (setting_scan_literal && conversion != '%') {
			c = take();
			if (c == conversion)
				continue;
			put_back(c);
			break;
		}
		conversion = *format++;
		if (setting_scan_percent && conversion == '%') {
			c = take();
			if (c == '%')
				continue;
			break;
		}

		if (setting_scan_skip && conversion == '*') {
			is_skipped = 1;
			conversion = *format++;
		}
		for (; setting_scan_width && IS_DIGIT(conversion); conversion = *format++)
			width = width * 10 + conversion - '0';
		if ((setting_scan_short && conversion == 'h') || (setting_scan_long && conversion == 'l')) {
			size = conversion;
			conversion = *format++;
		}
		if (!is_skipped)
			place = TAKE(arguments, char *);

		if (setting_scan_count && conversion == 'n') {
			if (place)
				store_number(place, size, characters_taken);
			has_converted = 1;
			continue;
		}
		if ((setting_scan_character && conversion == 'c') || (setting_scan_set && conversion == '['))
			c = take();
		else
			c = take_after_spaces();
		if (c == END_OF_FILE)
			break;
		if (HAS_TEXTS &&
		    (!HAS_NUMBERS || (setting_scan_string && conversion == 's') ||
		     (setting_scan_character && conversion == 'c') || (setting_scan_set && conversion == '['))) {
			if (!width)
				width = setting_scan_character && conversion == 'c' ? 1 : LONGEST_STRING;
			if (!scan_text(c, conversion, width, place, format))
				break;
			if (setting_scan_set && conversion == '[')
				format = after_set(format);
		} else if (!HAS_NUMBERS || !scan_number(c, conversion, width ? width : LONGEST_NUMBER, place, size)) {
			break;
		}
		has_converted = 1;
		stored += !is_skipped;
	}
	return c == END_OF_FILE && !has_converted ? END_OF_FILE : stored;
}

int own_sscanf(const signed char *string, const signed char *format, ...)
{
	source_string = string;
	return scan_formatted(format, ARGUMENTS_AFTER(format));
}

int own_vfscanf(File *file, const signed char *format, const char *arguments)
{
	if (setting_from_strings)
		source_string = 0;
	if (setting_library_streams)
		source_file = file;
	return scan_formatted(format, arguments);
}

int own_fscanf(File *file, const signed char *format, ...)
{
	return own_vfscanf(file, format, ARGUMENTS_AFTER(format));
}

int own_scanf(const signed char *format, ...)
{
	if (setting_library_streams)
		return own_vfscanf(&__stdin, format, ARGUMENTS_AFTER(format));
	return own_vfscanf(0, format, ARGUMENTS_AFTER(format));
}
