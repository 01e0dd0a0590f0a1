#include "share/algebra/dyadic.h"

#include <inttypes.h>

#include "share/base/integer.h"

/* A single-precision float holds 24 bits. With 12 binary places, a number's decimal digits fit in 53 bits, so that no
 * back end rounds them as it reads them; and any two numbers can be brought to one exponent in 64. */
enum { MANTISSA_BITS = 24, LEAST_EXPONENT = -12, LARGEST_BITS = 40, LONGEST_DECIMAL_EXPONENT = 99 };

static bool normalize(int64_t mantissa, int exponent, Dyadic *result)
{
	for (; mantissa && mantissa % 2 == 0; mantissa /= 2)
		exponent++;
	*result = (Dyadic){mantissa, mantissa ? exponent : 0};
	if (result->exponent < LEAST_EXPONENT || result->exponent >= LARGEST_BITS)
		return false;
	return magnitude(mantissa) < UINT64_C(1) << smaller(MANTISSA_BITS, LARGEST_BITS - result->exponent);
}

bool dyadic_from_integer(int64_t value, Dyadic *result)
{
	return normalize(value, 0, result);
}

/* Appends the digits at `*text` to the number, and returns how many there were, or -1 if they are too many. */
static int read_digits(const char **text, int64_t *number)
{
	int count = 0;
	for (; **text >= '0' && **text <= '9'; ++*text, count++) {
		if (*number > INT64_MAX / 100 || count == LONGEST_DECIMAL_EXPONENT)
			return -1;
		*number = *number * 10 + (**text - '0');
	}
	return count;
}

/* Passes over a sign, and returns whether it was a minus. */
static bool read_sign(const char **text)
{
	bool is_minus = **text == '-';
	*text += is_minus || **text == '+';
	return is_minus;
}

/* digits * 10^power is digits * 5^power * 2^power. */
static bool from_decimal(int64_t digits, int power, Dyadic *result)
{
	for (int left = power; left < 0; left++, digits /= 5)
		if (digits % 5)
			return false;
	for (int left = power; left > 0; left--, digits *= 5)
		if (magnitude(digits) > INT64_MAX / 5)
			return false;
	return normalize(digits, power, result);
}

bool parse_dyadic(const char *text, Dyadic *result)
{
	int64_t digits = 0, power = 0;
	bool is_negative = read_sign(&text);
	if (read_digits(&text, &digits) < 0)
		return false;
	text += *text == '.';
	int places = read_digits(&text, &digits);
	text += *text == 'e' || *text == 'E';
	bool is_small = read_sign(&text);
	if (places < 0 || read_digits(&text, &power) < 0 || power > LONGEST_DECIMAL_EXPONENT || *text ||
	    (is_negative && !digits))
		return false;
	return from_decimal(is_negative ? -digits : digits, (int)(is_small ? -power : power) - places, result);
}

/* The number in units of the least exponent. */
static int64_t scaled(Dyadic number)
{
	return number.mantissa * (INT64_C(1) << (number.exponent - LEAST_EXPONENT));
}

bool add_dyadics(Dyadic a, Dyadic b, Dyadic *result)
{
	return normalize(scaled(a) + scaled(b), LEAST_EXPONENT, result) && result->mantissa;
}

bool multiply_dyadics(Dyadic a, Dyadic b, Dyadic *result)
{
	return normalize(a.mantissa * b.mantissa, a.exponent + b.exponent, result) && result->mantissa;
}

bool divide_dyadics(Dyadic a, Dyadic b, Dyadic *result)
{
	return a.mantissa && b.mantissa && a.mantissa % b.mantissa == 0 &&
	       normalize(a.mantissa / b.mantissa, a.exponent - b.exponent, result);
}

bool dyadic_to_integer(Dyadic number, int64_t *result)
{
	*result = scaled(number) / (INT64_C(1) << -LEAST_EXPONENT);
	return number.exponent >= 0;
}

int compare_dyadics(Dyadic a, Dyadic b)
{
	return (scaled(a) > scaled(b)) - (scaled(a) < scaled(b));
}

const char *print_dyadic(Arena *arena, Dyadic number)
{
	int64_t digits = number.mantissa;
	if (dyadic_to_integer(number, &digits))
		return arena_format(arena, "%" PRId64 ".0", digits);
	digits = number.mantissa;
	for (int left = number.exponent; left < 0; left++)
		digits *= 5;
	return arena_format(arena, "%" PRId64 ".0e%d", digits, number.exponent);
}
