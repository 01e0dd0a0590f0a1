/* Digits as numbers. */
#ifndef EGO_ROUTINES_NUMBERS_H
#define EGO_ROUTINES_NUMBERS_H

#include "common.h"

typedef struct Number {
	unsigned long magnitude;
	int has_overflowed;
} Number;

/* 0 to 35 for a digit or a letter of either case; NO_DIGIT, which is more than any base, for anything else. */
enum { NO_DIGIT = 36 };
unsigned digit_value(int c);

void append_digit(Number *number, unsigned base, unsigned digit);
/* The result of strtol or strtoul: a number that is too large gives the limit, and sets errno. */
unsigned long finish_number(const Number *number, int sign, int is_signed);

#endif
