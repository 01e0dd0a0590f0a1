/* Reads the formats of printf and scanf as ACK's library does, and turns on a setting for each flag, size and
 * conversion that occurs. */
#include "il/library/formats.h"
#include "share/base/integer.h"

/* Beyond these, ACK's overflow their buffers or their counts, or cut the field short. */
enum { MOST_WIDTH = 9999, MOST_NUMBER_PRECISION = 32, MOST_SCANNED_DIGITS = 512 };

enum { LONG_SIZE = 4 };

static const char FLOATING_POINT[] = "needs floating point";
static const char UNUSUAL[] = "has a conversion that ego's routine lacks";

/* Any of these characters turns the setting on. A table ends in an empty row. */
typedef struct Meaning {
	const char *characters;
	const char *setting;
} Meaning;

static const Meaning print_flags[] = {
        {"-", "setting_left"}, {"0", "setting_zeros"}, {"+ ", "setting_signs"}, {"#", "setting_alternate"}, {0}};
static const Meaning print_sizes[] = {{"h", "setting_short"}, {"l", "setting_long"}, {0}};
static const Meaning print_conversions[] = {
        {"di", "setting_signed"},
        {"uoxX", "setting_unsigned"},
        {"diu", "setting_decimal"},
        {"o", "setting_octal"},
        {"xXp", "setting_hexadecimal"},
        {"X", "setting_capitals"}, /* no routine reads it: ACK's calls toupper for them */
        {"p", "setting_pointer"},
        {"s", "setting_string"},
        {"c", "setting_character"},
        {"n", "setting_count_so_far"},
        {0},
};

static const Meaning scan_sizes[] = {{"h", "setting_scan_short"}, {"l", "setting_scan_long"}, {0}};
static const Meaning scan_conversions[] = {
        {"du", "setting_scan_decimal"},       {"o", "setting_scan_octal"},
        {"xX", "setting_scan_hexadecimal"},   {"i", "setting_scan_any_base"},
        {"uoxX", "setting_scan_unsigned"}, /* no routine reads these two: they are for replace_stdlib */
        {"oxXi", "setting_scan_other_bases"}, {"s", "setting_scan_string"},
        {"c", "setting_scan_character"},      {"[", "setting_scan_set"},
        {"n", "setting_scan_count"},          {0},
};

typedef struct Reader {
	const Link *link;
	const char *next;
	FormatSettings *settings;
} Reader;

static bool is_one_of(char c, const char *set)
{
	return c && strchr(set, c);
}

static void turn_on(const Reader *reader, const char *setting)
{
	if (!has_setting(reader->settings, setting))
		name_put(reader->link->arena, reader->settings, setting, 1);
}

static bool take(Reader *reader, char wanted)
{
	bool is_there = *reader->next == wanted;
	reader->next += is_there;
	return is_there;
}

/* Takes the next character if the table has it, and returns it; else 0. */
static char take_meaning(Reader *reader, const Meaning *table)
{
	bool is_known = false;
	for (; table->characters; table++)
		if (is_one_of(*reader->next, table->characters)) {
			turn_on(reader, table->setting);
			is_known = true;
		}
	if (!is_known)
		return '\0';
	return *reader->next++;
}

/* NONE if there are no digits. */
static int take_number(Reader *reader)
{
	int number = NONE;
	while (is_one_of(*reader->next, "0123456789"))
		number = (int)smaller(larger(number, 0) * 10 + (*reader->next++ - '0'), MOST_WIDTH + 1);
	return number;
}

/* What follows a '%'. */
static const char *take_print_field(Reader *reader)
{
	bool has_zeros = false, is_alternate = false;
	for (char flag; (flag = take_meaning(reader, print_flags));) {
		has_zeros |= flag == '0';
		is_alternate |= flag == '#';
	}
	int width = take_number(reader), precision = NONE;
	if (width != NONE)
		turn_on(reader, "setting_width");
	else if (take(reader, '*'))
		turn_on(reader, "setting_width_argument");
	bool has_precision = take(reader, '.');
	if (has_precision && take(reader, '*'))
		turn_on(reader, "setting_precision_argument");
	else if (has_precision)
		precision = take_number(reader);
	bool is_long = take_meaning(reader, print_sizes) == 'l';

	if (is_one_of(*reader->next, "LeEfgG"))
		return FLOATING_POINT;
	char conversion = take_meaning(reader, print_conversions);
	bool is_number = is_one_of(conversion, "diuoxXp");
	if (!conversion || width > MOST_WIDTH || precision > (is_number ? MOST_NUMBER_PRECISION : MOST_WIDTH))
		return UNUSUAL;
	/* For the value 0, ACK's then prints a byte that an earlier conversion left behind. */
	if (has_zeros && (conversion == 'p' || (is_alternate && is_one_of(conversion, "xX"))))
		return UNUSUAL;

	const Program *program = reader->link->program;
	if (has_precision)
		turn_on(reader, is_number ? "setting_number_precision" : "setting_string_precision");
	if (conversion == 'p' && program->pointer_size > program->word_size) {
		turn_on(reader, "setting_long");
		is_long = true;
	}
	if (is_number && is_long && program->word_size < LONG_SIZE)
		turn_on(reader, "setting_long_digits");
	return NULL;
}

const char *read_print_format(const Link *link, const char *format, FormatSettings *settings)
{
	Reader reader = {link, format, settings};
	const char *problem = NULL;
	while (!problem && *reader.next)
		if (*reader.next++ != '%')
			continue;
		else if (take(&reader, '%'))
			turn_on(&reader, "setting_percent");
		else
			problem = take_print_field(&reader);
	return problem;
}

/* What follows a '['. ACK's table of members has no place for a character above 127. */
static bool take_set(Reader *reader)
{
	take(reader, '^');
	take(reader, ']');
	for (; !take(reader, ']'); reader->next++)
		if (!*reader->next || (unsigned char)*reader->next > INT8_MAX)
			return false;
	return true;
}

static const char *take_scan_field(Reader *reader)
{
	if (take(reader, '*'))
		turn_on(reader, "setting_scan_skip");
	int width = take_number(reader);
	if (width != NONE)
		turn_on(reader, "setting_scan_width");
	take_meaning(reader, scan_sizes);

	if (is_one_of(*reader->next, "LeEfgG"))
		return FLOATING_POINT;
	char conversion = take_meaning(reader, scan_conversions);
	int widest = is_one_of(conversion, "sc[") ? MOST_WIDTH : MOST_SCANNED_DIGITS;
	return conversion && width && width <= widest && (conversion != '[' || take_set(reader)) ? NULL : UNUSUAL;
}

const char *read_scan_format(const Link *link, const char *format, FormatSettings *settings)
{
	Reader reader = {link, format, settings};
	const char *problem = NULL;
	while (!problem && *reader.next) {
		char c = *reader.next++;
		if (c == '%' && take(&reader, '%'))
			turn_on(&reader, "setting_scan_percent");
		else if (c == '%')
			problem = take_scan_field(&reader);
		else if (!is_one_of(c, " \t\n\v\f\r"))
			turn_on(&reader, "setting_scan_literal");
	}
	return problem;
}
