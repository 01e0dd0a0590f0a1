/* Division of unsigned double words, for a machine with words of two bytes and no instruction to divide them. The
 * operands come as words, and the results are left in memory, so no code that may interrupt these can call them. */

/* The low and the high word of the quotient, and then those of the remainder. */
unsigned long_division_results[4];

/* Restoring division, a bit at a time. Leading words and bytes of the quotient that are 0 take no time. */
void divide_long(unsigned high, unsigned low, unsigned divisor_high, unsigned divisor)
{
	unsigned rest_high = 0, rest = high, count = 16;

	long_division_results[1] = 0;
	if (divisor_high == 0 && high >= divisor)
		rest -= divisor * (long_division_results[1] = high / divisor);
	if (rest >> 8 < divisor_high || (rest >> 8 == divisor_high && (rest << 8) + (low >> 8) < divisor)) {
		rest_high = rest >> 8;
		rest = (rest << 8) + (low >> 8);
		low <<= 8;
		count = 8;
	}
	if (divisor_high == 0 && (int)divisor >= 0) {
		do {
			rest += rest;
			if ((int)low < 0)
				rest++;
			low += low;
			if (rest >= divisor) {
				rest -= divisor;
				low++;
			}
		} while (--count);
	} else {
		do {
			rest_high += rest_high;
			if ((int)rest < 0)
				rest_high++;
			rest += rest;
			if ((int)low < 0)
				rest++;
			low += low;
			if (rest_high >= divisor_high && (rest_high != divisor_high || rest >= divisor)) {
				rest_high -= divisor_high;
				if (rest < divisor)
					rest_high--;
				rest -= divisor;
				low++;
			}
		} while (--count);
	}
	long_division_results[0] = low;
	long_division_results[2] = rest;
	long_division_results[3] = rest_high;
}

/* The divisor is at most 16384, and at most 2 to the power of the shift but more than half of that. The factor is 256
 * times that power, over the divisor. */
extern const int setting_divisor, setting_divisor_shift, setting_divisor_factor;

/* Long division in base 256. Each digit is estimated from the top eight bits of what is left, and is then too small
 * by at most 3. */
void divide_long_by_constant(unsigned high, unsigned low)
{
	unsigned rest = 0, count = 4, digit;

	if (high < (unsigned)setting_divisor) {
		rest = high;
		high = low;
		low = 0;
		count = 2;
	}
	do {
		if (setting_divisor_shift >= 8)
			digit = rest << (16 - setting_divisor_shift) >> 8;
		rest = (rest << 8) + (high >> 8);
		if (setting_divisor_shift < 8)
			digit = rest << (8 - setting_divisor_shift) >> 8;
		digit = digit * setting_divisor_factor >> 8;
		rest -= digit * setting_divisor;
		while (rest >= (unsigned)setting_divisor) {
			rest -= setting_divisor;
			digit++;
		}
		high = (high << 8) + (low >> 8);
		low = (low << 8) + digit;
	} while (--count);
	long_division_results[0] = low;
	long_division_results[1] = high;
	long_division_results[2] = rest;
}
