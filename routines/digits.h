/* Numbers as digits, in one buffer that they all share. */
#ifndef EGO_ROUTINES_DIGITS_H
#define EGO_ROUTINES_DIGITS_H

#include "common.h"

/* There is room before the digits for a sign and for leading zeros. */
enum { DIGIT_ROOM = 64 };

extern Byte digit_buffer[DIGIT_ROOM];
#define DIGITS_END (digit_buffer + DIGIT_ROOM)

/* The bases that occur. */
extern const int setting_decimal, setting_octal, setting_hexadecimal;
/* long_digits is needed too. */
extern const int setting_long_digits;

/* The digits end at DIGITS_END; these return the first. `conversion` is printf's: o, x, X, or else decimal. */
Byte *word_digits(unsigned value, int conversion);
Byte *long_digits(unsigned long value, int conversion);
/* In decimal, after a minus sign if it needs one. */
Byte *signed_digits(int value);

#endif
