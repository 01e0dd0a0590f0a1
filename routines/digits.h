#ifndef EGO_ROUTINES_DIGITS_H
#define EGO_ROUTINES_DIGITS_H

/* Writes the digits just before `end`, and returns the first. */
char *hexadecimal_digits(char *end, unsigned value);

#endif
