/* strtol, atoi and their kin, with no division and no table of classes. */
#include "numbers.h"

/* The program can see errno. */
extern const int setting_errno;
/* Every number is signed, and every base is 10. */
extern const int setting_only_signed, setting_only_base_ten;

extern int errno;

enum { OUT_OF_RANGE = 34 };

#define LARGEST_SIGNED 0x7fffffffUL

unsigned digit_value(int c)
{
	if (IS_DIGIT(c))
		return c - '0';
	c = (c | ' ') - 'a';
	return (unsigned)c < 26 ? c + 10 : NO_DIGIT;
}

/* Multiplying by repeated addition shows each overflow as a carry. */
void append_digit(Number *number, unsigned base, unsigned digit)
{
	unsigned long magnitude = number->magnitude, sum = digit;

	if (setting_only_base_ten)
		base = 10;
	if (setting_quick && magnitude < (unsigned)-1 / NO_DIGIT) {
		number->magnitude = (unsigned)magnitude * base + digit;
		return;
	}
	do {
		sum += magnitude;
		if (sum < magnitude)
			number->has_overflowed = 1;
	} while (--base);
	number->magnitude = sum;
}

unsigned long finish_number(const Number *number, int sign, int is_signed)
{
	unsigned long value = number->magnitude;
	unsigned long limit = setting_only_signed || is_signed ? LARGEST_SIGNED + (sign == '-') : (unsigned long)-1;

	if (!number->has_overflowed && value <= limit)
		return sign == '-' ? -value : value;
	if (setting_errno)
		errno = OUT_OF_RANGE;
	return limit;
}

/* Returns what follows the spaces, which may be a sign. */
static const Byte *skip_spaces(const Byte *text)
{
	while (IS_SPACE(*text))
		text++;
	return text;
}

/* ACK's takes "0x" for a number even if no digit follows, and passes over any letter once it has overflowed. */
static unsigned long read_number(const Byte *text, const Byte **end, unsigned base, int is_signed)
{
	const Byte *next = skip_spaces(text), *first;
	int sign = *next;
	unsigned digit;
	Number number;

	if (sign == '-' || sign == '+')
		next++;
	first = next;
	if (setting_only_base_ten) {
		base = 10;
	} else if ((base == 0 || base == 16) && *next == '0' && (next[1] | ' ') == 'x') {
		next += 2;
		base = 16;
	} else if (base == 0) {
		base = *next == '0' ? 8 : 10;
	}
	number.magnitude = 0;
	number.has_overflowed = 0;
	for (; (digit = digit_value(*next)) < (number.has_overflowed ? NO_DIGIT : base) && digit != NO_DIGIT; next++)
		append_digit(&number, base, digit);
	if (end)
		*end = next == first ? text : next;
	return finish_number(&number, sign, is_signed);
}

long own_strtol(const Byte *text, const Byte **end, int base)
{
	return read_number(text, end, base, 1);
}

unsigned long own_strtoul(const Byte *text, const Byte **end, int base)
{
	return read_number(text, end, base, 0);
}

/* These two wrap round. They are apart so that atoi needs no arithmetic on double words. */

int own_atoi(const Byte *text)
{
	unsigned value = 0;
	int sign;

	text = skip_spaces(text);
	sign = *text;
	if (sign == '-' || sign == '+')
		text++;
	for (; IS_DIGIT(*text); text++)
		value = value * 10 + (*text - '0');
	return sign == '-' ? -value : value;
}

long own_atol(const Byte *text)
{
	unsigned long value = 0;
	int sign;

	text = skip_spaces(text);
	sign = *text;
	if (sign == '-' || sign == '+')
		text++;
	for (; IS_DIGIT(*text); text++)
		value = value * 10 + (unsigned)(*text - '0');
	return sign == '-' ? -value : value;
}
