#include "il/library/features.h"

#include <string.h>

#include "share/base/integer.h"

/* Beyond these, ACK's overflow their buffers or their counts, or cut the field short. */
enum { MOST_WIDTH = 9999, MOST_NUMBER_PRECISION = 32, MOST_SCANNED_DIGITS = 512 };

enum { LONG_SIZE = 4 };

static const char FLOATING_POINT[] = "needs floating point";
static const char UNUSUAL[] = "has a conversion that ego's routine lacks";

static const char *const print_settings[PRINT_FEATURE_COUNT] = {
        [PRINT_LEFT] = "setting_left",
        [PRINT_ZEROS] = "setting_zeros",
        [PRINT_SIGNS] = "setting_signs",
        [PRINT_ALTERNATE] = "setting_alternate",
        [PRINT_WIDTH] = "setting_width",
        [PRINT_WIDTH_ARGUMENT] = "setting_width_argument",
        [PRINT_PRECISION_ARGUMENT] = "setting_precision_argument",
        [PRINT_STRING_PRECISION] = "setting_string_precision",
        [PRINT_NUMBER_PRECISION] = "setting_number_precision",
        [PRINT_SHORT] = "setting_short",
        [PRINT_LONG] = "setting_long",
        [PRINT_SIGNED] = "setting_signed",
        [PRINT_UNSIGNED] = "setting_unsigned",
        [PRINT_POINTER] = "setting_pointer",
        [PRINT_STRING] = "setting_string",
        [PRINT_CHARACTER] = "setting_character",
        [PRINT_COUNT_SO_FAR] = "setting_count_so_far",
        [PRINT_PERCENT] = "setting_percent",
        [PRINT_DECIMAL] = "setting_decimal",
        [PRINT_OCTAL] = "setting_octal",
        [PRINT_HEXADECIMAL] = "setting_hexadecimal",
        [PRINT_LONG_DIGITS] = "setting_long_digits",
};

static const char *const scan_settings[SCAN_FEATURE_COUNT] = {
        [SCAN_LITERAL] = "setting_scan_literal",
        [SCAN_PERCENT] = "setting_scan_percent",
        [SCAN_SKIP] = "setting_scan_skip",
        [SCAN_WIDTH] = "setting_scan_width",
        [SCAN_SHORT] = "setting_scan_short",
        [SCAN_LONG] = "setting_scan_long",
        [SCAN_DECIMAL] = "setting_scan_decimal",
        [SCAN_OCTAL] = "setting_scan_octal",
        [SCAN_HEXADECIMAL] = "setting_scan_hexadecimal",
        [SCAN_ANY_BASE] = "setting_scan_any_base",
        [SCAN_STRING] = "setting_scan_string",
        [SCAN_CHARACTER] = "setting_scan_character",
        [SCAN_SET] = "setting_scan_set",
        [SCAN_COUNT] = "setting_scan_count",
};

static void give_settings(Importer *importer, Features features, const char *const *settings, int count)
{
	for (int i = 0; i < count; i++)
		if (settings[i] && (features & feature(i)))
			give_setting(importer, settings[i], 1);
}

void give_print_settings(Importer *importer, Features features)
{
	give_settings(importer, features, print_settings, PRINT_FEATURE_COUNT);
}

void give_scan_settings(Importer *importer, Features features)
{
	give_settings(importer, features, scan_settings, SCAN_FEATURE_COUNT);
}

static bool take(const char **text, char wanted)
{
	bool is_there = **text == wanted;
	*text += is_there;
	return is_there;
}

static bool is_one_of(char c, const char *set)
{
	return c && strchr(set, c);
}

/* NONE if there are no digits. */
static int take_number(const char **text)
{
	int number = NONE;
	for (; is_one_of(**text, "0123456789"); (*text)++)
		number = (int)smaller(larger(number, 0) * 10 + (**text - '0'), MOST_WIDTH + 1);
	return number;
}

static Features take_flags(const char **text)
{
	Features flags = 0;
	for (;;)
		if (take(text, '-'))
			flags |= feature(PRINT_LEFT);
		else if (take(text, '0'))
			flags |= feature(PRINT_ZEROS);
		else if (take(text, '+') || take(text, ' '))
			flags |= feature(PRINT_SIGNS);
		else if (take(text, '#'))
			flags |= feature(PRINT_ALTERNATE);
		else
			return flags;
}

/* 0 if ours lacks it. */
static Features features_of_conversion(char conversion)
{
	switch (conversion) {
	case 'd':
	case 'i':
		return feature(PRINT_SIGNED) | feature(PRINT_DECIMAL);
	case 'u':
		return feature(PRINT_UNSIGNED) | feature(PRINT_DECIMAL);
	case 'o':
		return feature(PRINT_UNSIGNED) | feature(PRINT_OCTAL);
	case 'x':
		return feature(PRINT_UNSIGNED) | feature(PRINT_HEXADECIMAL);
	case 'X':
		return feature(PRINT_UNSIGNED) | feature(PRINT_HEXADECIMAL) | feature(PRINT_CAPITALS);
	case 'p':
		return feature(PRINT_POINTER) | feature(PRINT_HEXADECIMAL);
	case 's':
		return feature(PRINT_STRING);
	case 'c':
		return feature(PRINT_CHARACTER);
	case 'n':
		return feature(PRINT_COUNT_SO_FAR);
	default:
		return 0;
	}
}

/* What follows a '%'. */
static const char *take_print_field(const Program *program, const char **text, Features *all)
{
	Features features = take_flags(text);
	int width = take_number(text), precision = NONE;
	if (width != NONE)
		features |= feature(PRINT_WIDTH);
	else if (take(text, '*'))
		features |= feature(PRINT_WIDTH_ARGUMENT);
	bool has_precision = take(text, '.');
	if (has_precision && take(text, '*'))
		features |= feature(PRINT_PRECISION_ARGUMENT);
	else if (has_precision)
		precision = take_number(text);
	if (take(text, 'h'))
		features |= feature(PRINT_SHORT);
	else if (take(text, 'l'))
		features |= feature(PRINT_LONG);

	char conversion = *(*text)++;
	if (is_one_of(conversion, "LeEfgG"))
		return FLOATING_POINT;
	bool is_number = is_one_of(conversion, "diuoxXp");
	if (!features_of_conversion(conversion) || width > MOST_WIDTH ||
	    precision > (is_number ? MOST_NUMBER_PRECISION : MOST_WIDTH))
		return UNUSUAL;
	/* For the value 0, ACK's then prints a byte that an earlier conversion left behind. */
	if ((features & feature(PRINT_ZEROS)) &&
	    (conversion == 'p' || ((features & feature(PRINT_ALTERNATE)) && is_one_of(conversion, "xX"))))
		return UNUSUAL;

	if (has_precision)
		features |= feature(is_number ? PRINT_NUMBER_PRECISION : PRINT_STRING_PRECISION);
	if (conversion == 'p' && program->pointer_size > program->word_size)
		features |= feature(PRINT_LONG);
	if (is_number && (features & feature(PRINT_LONG)) && program->word_size < LONG_SIZE)
		features |= feature(PRINT_LONG_DIGITS);
	*all |= features | features_of_conversion(conversion);
	return NULL;
}

const char *read_print_format(const Program *program, const char *format, Features *features)
{
	const char *problem = NULL;
	while (!problem && *format)
		if (*format++ != '%')
			continue;
		else if (take(&format, '%'))
			*features |= feature(PRINT_PERCENT);
		else
			problem = take_print_field(program, &format, features);
	return problem;
}

/* What follows a '['. ACK's table of members has no place for a character above 127. */
static bool take_set(const char **text)
{
	take(text, '^');
	take(text, ']');
	while (**text != ']')
		if (!**text || (unsigned char)*(*text)++ > INT8_MAX)
			return false;
	return take(text, ']');
}

static Features features_of_scan(char conversion, const char **text)
{
	switch (conversion) {
	case 'd':
		return feature(SCAN_DECIMAL);
	case 'u':
		return feature(SCAN_DECIMAL) | feature(SCAN_UNSIGNED);
	case 'o':
		return feature(SCAN_OCTAL) | feature(SCAN_UNSIGNED);
	case 'x':
	case 'X':
		return feature(SCAN_HEXADECIMAL) | feature(SCAN_UNSIGNED);
	case 'i':
		return feature(SCAN_ANY_BASE);
	case 's':
		return feature(SCAN_STRING);
	case 'c':
		return feature(SCAN_CHARACTER);
	case 'n':
		return feature(SCAN_COUNT);
	case '[':
		return take_set(text) ? feature(SCAN_SET) : 0;
	default:
		return 0;
	}
}

static const char *take_scan_field(const char **text, Features *features)
{
	if (take(text, '*'))
		*features |= feature(SCAN_SKIP);
	int width = take_number(text);
	if (width != NONE)
		*features |= feature(SCAN_WIDTH);
	if (take(text, 'h'))
		*features |= feature(SCAN_SHORT);
	else if (take(text, 'l'))
		*features |= feature(SCAN_LONG);

	char conversion = *(*text)++;
	if (is_one_of(conversion, "LeEfgG"))
		return FLOATING_POINT;
	Features own = features_of_scan(conversion, text);
	*features |= own;
	int widest = is_one_of(conversion, "sc[") ? MOST_WIDTH : MOST_SCANNED_DIGITS;
	return own && width && width <= widest ? NULL : UNUSUAL;
}

const char *read_scan_format(const Program *program, const char *format, Features *features)
{
	(void)program;
	const char *problem = NULL;
	while (!problem && *format) {
		char c = *format++;
		if (c == '%' && take(&format, '%'))
			*features |= feature(SCAN_PERCENT);
		else if (c == '%')
			problem = take_scan_field(&format, features);
		else if (!is_one_of(c, " \t\n\v\f\r"))
			*features |= feature(SCAN_LITERAL);
	}
	return problem;
}
