/* Products and quotients of unsigned double words, for a machine that has words of two bytes and multiplies and divides
 * in software. The operands come as words, and the results are left in memory, so code that may interrupt these
 * routines must not call them. */

/* The low and the high word of the product or the quotient, and then those of the remainder. */
unsigned long_results[4];

/* The high word is most often 0, or all ones. */
#define ADD_CROSS_PRODUCT(sum, high, low)                                                                              \
	do {                                                                                                           \
		if ((high) == ~0U)                                                                                     \
			(sum) -= (low);                                                                                \
		else if (high)                                                                                         \
			(sum) += (low) * (high);                                                                       \
	} while (0)

/* From the products of bytes. The second factor is the one that is quicker if it is small. */
void multiply_long(unsigned a_high, unsigned a, unsigned b_high, unsigned b)
{
	unsigned lowest = (a & 255) * (b & 255);
	unsigned middle = (a >> 8) * (b & 255) + (lowest >> 8);
	unsigned high = middle >> 8;

	if (b > 255) {
		middle = (a & 255) * (b >> 8) + (middle & 255);
		high += (a >> 8) * (b >> 8) + (middle >> 8);
	}
	long_results[0] = (middle << 8) + (lowest & 255);
	ADD_CROSS_PRODUCT(high, a_high, b);
	ADD_CROSS_PRODUCT(high, b_high, a);
	long_results[1] = high;
}

/* Set if the divisor is known to be below 32768, or known not to be. */
extern const int setting_narrow_divisor, setting_wide_divisor;

/* Restoring division, a bit at a time. Leading words and bytes of the quotient that are 0 take no time. */
void divide_long(unsigned high, unsigned low, unsigned divisor_high, unsigned divisor)
{
	unsigned rest_high = 0, rest = high, count = 16;

	if (setting_narrow_divisor)
		divisor_high = 0;
	high = 0;
	if (divisor_high == 0 && rest >= divisor) {
		high = rest / divisor;
		rest -= divisor * high;
	}
	long_results[1] = high;
	if (rest >> 8 < divisor_high || (rest >> 8 == divisor_high && (rest << 8) + (low >> 8) < divisor)) {
		rest_high = rest >> 8;
		rest = (rest << 8) + (low >> 8);
		low <<= 8;
		count = 8;
	}
	if (setting_narrow_divisor || (!setting_wide_divisor && divisor_high == 0 && (int)divisor >= 0)) {
		do {
			rest <<= 1;
			if ((int)low < 0)
				rest++;
			low <<= 1;
			if (rest >= divisor) {
				rest -= divisor;
				low++;
			}
		} while (--count);
	} else {
		do {
			rest_high <<= 1;
			if ((int)rest < 0)
				rest_high++;
			rest <<= 1;
			if ((int)low < 0)
				rest++;
			low <<= 1;
			if (rest_high >= divisor_high && (rest_high != divisor_high || rest >= divisor)) {
				rest_high -= divisor_high;
				if (rest < divisor)
					rest_high--;
				rest -= divisor;
				low++;
			}
		} while (--count);
	}
	long_results[0] = low;
	long_results[2] = rest;
	if (!setting_narrow_divisor)
		long_results[3] = rest_high;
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
	long_results[0] = low;
	long_results[1] = high;
	long_results[2] = rest;
}
