/* Integers of 1 to 8 bytes, held sign-extended in an int64_t, so that nothing depends on the host's widths. */
#ifndef EGO_BASE_INTEGER_H
#define EGO_BASE_INTEGER_H

#include <stdbool.h>
#include <stdint.h>

static inline uint64_t unsigned_max(int size)
{
	return size >= 8 ? UINT64_MAX : (UINT64_C(1) << (8 * size)) - 1;
}

static inline int64_t signed_max(int size)
{
	return (int64_t)(unsigned_max(size) >> 1);
}

static inline int64_t signed_min(int size)
{
	return -signed_max(size) - 1;
}

static inline uint64_t as_unsigned(int64_t value, int size)
{
	return (uint64_t)value & unsigned_max(size);
}

/* The low `size` bytes of `bits`, as a signed number. Arithmetic that may wrap is done unsigned and ends here. */
static inline int64_t as_signed(uint64_t bits, int size)
{
	bits &= unsigned_max(size);
	return bits <= (uint64_t)signed_max(size) ? (int64_t)bits : -(int64_t)(unsigned_max(size) - bits) - 1;
}

static inline bool is_power_of_two(uint64_t bits)
{
	return bits && !(bits & (bits - 1));
}

/* `bits` is not zero. Its lowest one shifts a de Bruijn sequence, whose top six bits then tell by how much. */
static inline int trailing_zeros(uint64_t bits)
{
	static const uint8_t shifts[64] = {0,  1,  48, 2,  57, 49, 28, 3,  61, 58, 50, 42, 38, 29, 17, 4,
	                                   62, 55, 59, 36, 53, 51, 43, 22, 45, 39, 33, 30, 24, 18, 12, 5,
	                                   63, 47, 56, 27, 60, 41, 37, 16, 54, 35, 52, 21, 44, 32, 23, 11,
	                                   46, 26, 40, 15, 34, 20, 31, 10, 25, 14, 19, 9,  13, 8,  7,  6};
	return shifts[(bits & -bits) * UINT64_C(0x03f79d71b4cb0a89) >> 58];
}

static inline uint64_t magnitude(int64_t value)
{
	return value < 0 ? -(uint64_t)value : (uint64_t)value;
}

static inline int64_t greatest_common_divisor(int64_t a, int64_t b)
{
	return b ? greatest_common_divisor(b, a % b) : (int64_t)magnitude(a);
}

static inline int64_t smaller(int64_t a, int64_t b)
{
	return a < b ? a : b;
}

static inline int64_t larger(int64_t a, int64_t b)
{
	return a > b ? a : b;
}

/* `value` is not negative. */
static inline int64_t round_up(int64_t value, int unit)
{
	return (value + unit - 1) / unit * unit;
}

#endif
