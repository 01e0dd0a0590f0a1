/* Numbers of 1, 2, 4 or 8 bytes, in either byte order. */
#ifndef EGO_INTERPRETER_BYTES_H
#define EGO_INTERPRETER_BYTES_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

static inline uint64_t all_ones(int size)
{
	return UINT64_MAX >> (64 - 8 * size);
}

static inline uint64_t sign_bit(int size)
{
	return UINT64_C(1) << (8 * size - 1);
}

static inline int64_t as_signed(uint64_t bits, int size)
{
	uint64_t extended = ((bits & all_ones(size)) ^ sign_bit(size)) - sign_bit(size);
	return extended > INT64_MAX ? -(int64_t)~extended - 1 : (int64_t)extended;
}

static inline uint64_t reverse_bytes(uint64_t bits, int size)
{
	uint64_t reversed = 0;
	for (int i = 0; i < size; i++, bits >>= 8)
		reversed = reversed << 8 | (bits & 0xff);
	return reversed;
}

static inline uint64_t get_bytes(const uint8_t *place, int size, bool swaps)
{
	uint64_t bits = *place;
	if (size == 4) {
		uint32_t four;
		memcpy(&four, place, sizeof four);
		bits = four;
	} else if (size == 2) {
		uint16_t two;
		memcpy(&two, place, sizeof two);
		bits = two;
	} else if (size == 8) {
		memcpy(&bits, place, sizeof bits);
	}
	return swaps && bits != 0 ? reverse_bytes(bits, size) : bits;
}

static inline void put_bytes(uint8_t *place, uint64_t bits, int size, bool swaps)
{
	if (swaps && bits != 0)
		bits = reverse_bytes(bits, size);
	if (size == 4)
		memcpy(place, &(uint32_t){(uint32_t)bits}, 4);
	else if (size == 2)
		memcpy(place, &(uint16_t){(uint16_t)bits}, 2);
	else if (size == 8)
		memcpy(place, &bits, 8);
	else
		*place = (uint8_t)bits;
}

/* EM's floats of 4 and 8 bytes are taken to be the host's. */
static inline uint64_t float_bits(double number, int size)
{
	if (size == 4)
		return get_bytes((const uint8_t *)&(float){(float)number}, 4, false);
	return get_bytes((const uint8_t *)&number, 8, false);
}

static inline double float_value(uint64_t bits, int size)
{
	float narrow = 0;
	double wide = 0;
	put_bytes(size == 4 ? (uint8_t *)&narrow : (uint8_t *)&wide, bits, size == 4 ? 4 : 8, false);
	return size == 4 ? narrow : wide;
}

#endif
