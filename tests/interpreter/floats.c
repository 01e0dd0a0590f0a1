/* Floating point, by the host's arithmetic. It never traps. */
#include <math.h>

#include "tests/interpreter/memory.h"

typedef struct Real {
	double number;
	bool is_undefined;
} Real;

static int float_size(Run *run, int64_t size)
{
	if (size != 4 && size != 8)
		complain(run, "a float of %lld bytes", (long long)size);
	return (int)size;
}

static Real pop_real(Run *run, int size)
{
	Value value = pop(run, size);
	return (Real){float_value(value.bits, size), value.unknown != 0};
}

static void push_real(Run *run, double number, bool is_undefined, int size)
{
	push(run, is_undefined ? undefined() : known(float_bits(number, size)), size);
}

static void split_exponent(Run *run, Real operand, int size)
{
	int exponent = 0;
	push_real(run, frexp(operand.number, &exponent), operand.is_undefined, size);
	push(run, operand.is_undefined ? undefined() : known((uint64_t)exponent), run->word);
}

static void combine_reals(Run *run, Opcode opcode, Real left, Real right, int size)
{
	bool is_undefined = left.is_undefined || right.is_undefined;
	double whole = 0;

	switch (opcode) {
	case EM_ADF:
		push_real(run, left.number + right.number, is_undefined, size);
		break;
	case EM_SBF:
		push_real(run, left.number - right.number, is_undefined, size);
		break;
	case EM_MLF:
		push_real(run, left.number * right.number, is_undefined, size);
		break;
	case EM_DVF:
		push_real(run, left.number / right.number, is_undefined, size);
		break;
	case EM_FIF:
		push_real(run, modf(left.number * right.number, &whole), is_undefined, size);
		push_real(run, whole, is_undefined, size);
		break;
	default:
		if (is_undefined || isunordered(left.number, right.number))
			push(run, undefined(), run->word);
		else
			push(run, known(left.number < right.number ? UINT64_MAX : left.number > right.number),
			     run->word);
	}
}

void execute_float(Run *run, Opcode opcode, int64_t size)
{
	int bytes = float_size(run, size);
	if (opcode == EM_ZRF) {
		push_real(run, 0, false, bytes);
		return;
	}
	Real top = pop_real(run, bytes);
	if (opcode == EM_NGF)
		push_real(run, -top.number, top.is_undefined, bytes);
	else if (opcode == EM_FEF)
		split_exponent(run, top, bytes);
	else
		combine_reals(run, opcode, pop_real(run, bytes), top, bytes);
}

static Value truncated(Real real, int size, bool is_signed)
{
	double half = (double)sign_bit(size);
	double whole = 0;

	(void)modf(real.number, &whole);
	if (real.is_undefined || !(whole >= (is_signed ? -half : 0) && whole < (is_signed ? half : 2 * half)))
		return undefined();
	return known(is_signed ? (uint64_t)(int64_t)whole : (uint64_t)whole);
}

void convert_float(Run *run, Opcode opcode)
{
	int64_t to = pop_size(run, run->word);
	int64_t from = pop_size(run, run->word);

	if (opcode == EM_CIF || opcode == EM_CUF) {
		Value value = pop(run, integer_size(run, from));
		double number = opcode == EM_CIF ? (double)as_signed(value.bits, (int)from) : (double)value.bits;
		push_real(run, number, value.unknown != 0, float_size(run, to));
		return;
	}
	Real real = pop_real(run, float_size(run, from));
	if (opcode == EM_CFF)
		push_real(run, real.number, real.is_undefined, float_size(run, to));
	else
		push(run, truncated(real, integer_size(run, to), opcode == EM_CFI), (int)to);
}
