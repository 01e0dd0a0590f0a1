/* A machine with small words divides slowly, or only by a routine. There each digit is found by subtracting a power
 * of the base until it no longer fits. */
#include "digits.h"

#define IS_HEXADECIMAL(c) (setting_hexadecimal && ((!setting_decimal && !setting_octal) || ((c) | ' ') == 'x'))
#define IS_OCTAL(c) (setting_octal && (!setting_decimal || (c) == 'o'))
/* From the character after '9' to the first letter of the conversion's case. */
#define TO_LETTERS(c) ('A' - '9' - 1 + ((c) & ' '))

Byte digit_buffer[DIGIT_ROOM];

#if _EM_WSIZE == 2

static const unsigned tens[] = {1, 10, 100, 1000, 10000, 0};
static const unsigned eights[] = {01, 010, 0100, 01000, 010000, 0100000, 0};
static const unsigned sixteens[] = {0x1, 0x10, 0x100, 0x1000, 0};

static const unsigned long long_tens[] = {1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000, 1000000000, 0};
static const unsigned long long_eights[] = {01,       010,       0100,       01000,       010000,       0100000,
                                            01000000, 010000000, 0100000000, 01000000000, 010000000000, 0};
static const unsigned long long_sixteens[] = {0x1, 0x10, 0x100, 0x1000, 0x10000, 0x100000, 0x1000000, 0x10000000, 0};

Byte *word_digits(unsigned value, int conversion)
{
	const unsigned *power = IS_HEXADECIMAL(conversion) ? sixteens : IS_OCTAL(conversion) ? eights : tens;
	Byte *first = DIGITS_END, *next;
	unsigned step, digit;

	if (setting_long_digits && !setting_quick)
		return long_digits(value, conversion);
	/* Less one, the 0 at the table's end is greater than any value. */
	do
		first--;
	while (*++power - 1 < value);
	for (next = first; next != DIGITS_END; next++) {
		step = *--power;
		if (setting_quick && step == 1)
			digit = '0' + value;
		else
			for (digit = '0'; value >= step; digit++)
				value -= step;
		if (setting_hexadecimal && digit > '9')
			digit += TO_LETTERS(conversion);
		*next = digit;
	}
	return first;
}

Byte *long_digits(unsigned long value, int conversion)
{
	const unsigned long *power = IS_HEXADECIMAL(conversion) ? long_sixteens
	                             : IS_OCTAL(conversion)     ? long_eights
	                                                        : long_tens;
	Byte *first = DIGITS_END, *next;
	unsigned digit;

	if (setting_quick && !(unsigned)(value >> 16))
		return word_digits((unsigned)value, conversion);
	do
		first--;
	while (*++power && value >= *power);
	for (next = first; next != DIGITS_END; next++) {
		power--;
		for (digit = '0'; value >= *power; digit++)
			value -= *power;
		if (setting_hexadecimal && digit > '9')
			digit += TO_LETTERS(conversion);
		*next = digit;
	}
	return first;
}

#else

Byte *word_digits(unsigned value, int conversion)
{
	unsigned base = IS_HEXADECIMAL(conversion) ? 16 : IS_OCTAL(conversion) ? 8 : 10;
	Byte *first = DIGITS_END;
	unsigned digit;

	if (setting_quick && base == 10) {
		for (; value >= 10; value /= 10)
			*--first = '0' + value % 10;
		*--first = '0' + value;
		return first;
	}
	do {
		if (setting_quick && (!setting_octal || base == 16)) {
			digit = '0' + value % 16;
			value /= 16;
		} else {
			digit = '0' + value % base;
			value /= base;
		}
		if (setting_hexadecimal && digit > '9')
			digit += TO_LETTERS(conversion);
		*--first = digit;
	} while (value);
	return first;
}

Byte *long_digits(unsigned long value, int conversion)
{
	return word_digits(value, conversion);
}

#endif

Byte *signed_digits(int value)
{
	Byte *first = word_digits(value < 0 ? -(unsigned)value : value, 'd');

	if (value < 0)
		*--first = '-';
	return first;
}
