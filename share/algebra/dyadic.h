/* Exact arithmetic on floating-point constants, with no floating point of the host's. A dyadic number is an integer
 * times a power of two. One with few bits and a small exponent is the same number in every binary format, and needs no
 * rounding, so what is computed here is what any machine computes. */
#ifndef EGO_ALGEBRA_DYADIC_H
#define EGO_ALGEBRA_DYADIC_H

#include <stdbool.h>
#include <stdint.h>

#include "share/base/arena.h"

/* The mantissa is odd, or both fields are 0. */
typedef struct Dyadic {
	int64_t mantissa;
	int exponent;
} Dyadic;

/* These return false unless the result is such a number, and is not a zero that might be negative. */
bool dyadic_from_integer(int64_t value, Dyadic *result);
/* From the digits of a constant in EM, such as -2.5e-1. */
bool parse_dyadic(const char *text, Dyadic *result);
bool add_dyadics(Dyadic a, Dyadic b, Dyadic *result);
bool multiply_dyadics(Dyadic a, Dyadic b, Dyadic *result);
bool divide_dyadics(Dyadic a, Dyadic b, Dyadic *result);

/* False if it has a fraction. */
bool dyadic_to_integer(Dyadic number, int64_t *result);
/* -1, 0 or 1. */
int compare_dyadics(Dyadic a, Dyadic b);
/* Its exact digits. */
const char *print_dyadic(Arena *arena, Dyadic number);

#endif
