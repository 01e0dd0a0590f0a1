/* Numbers as digits. */
#include "digits.h"

extern const int setting_capital_digits;

static const char small_digits[] = "0123456789abcdef";
static const char capital_digits[] = "0123456789ABCDEF";

char *hexadecimal_digits(char *end, unsigned value)
{
	do {
		*--end = (setting_capital_digits ? capital_digits : small_digits)[value & 15];
		value >>= 4;
	} while (value);
	return end;
}
