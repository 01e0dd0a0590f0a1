/* Integer arithmetic on one word or two. A result that EM leaves open is undefined, so that the optimizer may
 * choose any and no test can depend on the choice. */
#include "tests/interpreter/memory.h"

int integer_size(Run *run, int64_t size)
{
	if (size != run->word && size != 2L * run->word)
		complain(run, "an integer of %lld bytes", (long long)size);
	return (int)size;
}

static bool is_negative(uint64_t bits, int size)
{
	return (bits & sign_bit(size)) != 0;
}

static uint64_t magnitude(uint64_t bits, int size)
{
	return (is_negative(bits, size) ? -bits : bits) & all_ones(size);
}

static bool product_overflows(uint64_t left, uint64_t right, int size)
{
	uint64_t largest = sign_bit(size) - (is_negative(left ^ right, size) ? 0 : 1);
	return left != 0 && magnitude(right, size) > largest / magnitude(left, size);
}

static bool overflows(Opcode opcode, uint64_t left, uint64_t right, int size)
{
	switch (opcode) {
	case EM_ADI:
		return is_negative(~(left ^ right) & (left ^ (left + right)), size);
	case EM_SBI:
		return is_negative((left ^ right) & (left ^ (left - right)), size);
	case EM_MLI:
		return product_overflows(left, right, size);
	default:
		return false;
	}
}

static Value divide(Run *run, Opcode opcode, Value left, Value right, int size)
{
	bool is_signed = opcode == EM_DVI || opcode == EM_RMI;
	bool is_quotient = opcode == EM_DVI || opcode == EM_DVU;

	if (right.unknown != 0) {
		if (run->target.on_divide_by_zero != REACTION_NONE && (right.bits & ~right.unknown) == 0)
			need(run, right, "the trap of a division");
		return undefined();
	}
	if (right.bits == 0 ||
	    (is_signed && right.bits == all_ones(size) && left.bits == sign_bit(size) && !left.unknown)) {
		react(run, run->target.on_divide_by_zero, right.bits == 0 ? TRAP_DIVIDE : TRAP_OVERFLOW);
		return undefined();
	}
	if (left.unknown != 0)
		return undefined();
	if (!is_signed)
		return known(is_quotient ? left.bits / right.bits : left.bits % right.bits);

	uint64_t dividend = magnitude(left.bits, size);
	uint64_t divisor = magnitude(right.bits, size);
	uint64_t result = is_quotient ? dividend / divisor : dividend % divisor;
	return known(is_negative(is_quotient ? left.bits ^ right.bits : left.bits, size) ? -result : result);
}

static Value compute_wide(Run *run, Opcode opcode, Value left, Value right, int size)
{
	uint64_t unknown = left.unknown | right.unknown;
	uint64_t carried = unknown | -unknown;

	switch (opcode) {
	case EM_ADI:
	case EM_ADU:
		return (Value){left.bits + right.bits, carried};
	case EM_SBI:
	case EM_SBU:
		return (Value){left.bits - right.bits, carried};
	case EM_MLI:
	case EM_MLU:
		return (Value){left.bits * right.bits, carried};
	case EM_AND:
		return (Value){left.bits & right.bits,
		               unknown & (left.bits | left.unknown) & (right.bits | right.unknown)};
	case EM_IOR:
		return (Value){left.bits | right.bits,
		               unknown & (~left.bits | left.unknown) & (~right.bits | right.unknown)};
	case EM_XOR:
		return (Value){left.bits ^ right.bits, unknown};
	default:
		return divide(run, opcode, left, right, size);
	}
}

Value compute(Run *run, Opcode opcode, Value left, Value right, int size)
{
	if (run->target.on_overflow != REACTION_NONE && (left.unknown | right.unknown) == 0 &&
	    overflows(opcode, left.bits, right.bits, size))
		react(run, run->target.on_overflow, TRAP_OVERFLOW);
	Value result = compute_wide(run, opcode, left, right, size);
	return (Value){result.bits & all_ones(size), result.unknown & all_ones(size)};
}

static uint64_t shift_bits(Opcode opcode, uint64_t bits, int count, int size)
{
	int width = 8 * size;
	switch (opcode) {
	case EM_SRU:
		return bits >> count;
	case EM_SRI:
		return bits >> count | (is_negative(bits, size) ? all_ones(size) & ~(all_ones(size) >> count) : 0);
	case EM_ROL:
		return (bits << count | bits >> (width - count) % width) & all_ones(size);
	case EM_ROR:
		return (bits >> count | bits << (width - count) % width) & all_ones(size);
	default:
		return bits << count & all_ones(size);
	}
}

Value shift(Run *run, Opcode opcode, Value operand, Value count, int size)
{
	if (count.unknown != 0 || count.bits >= 8 * (uint64_t)size)
		return undefined();
	Value result = {shift_bits(opcode, operand.bits, (int)count.bits, size),
	                shift_bits(opcode, operand.unknown, (int)count.bits, size)};
	if (opcode == EM_SLI && operand.unknown == 0 &&
	    shift_bits(EM_SRI, result.bits, (int)count.bits, size) != operand.bits)
		react(run, run->target.on_overflow, TRAP_OVERFLOW);
	return result;
}

Value compare(Value left, Value right, int size, bool is_signed)
{
	uint64_t bias = is_signed ? sign_bit(size) : 0;
	if ((left.unknown | right.unknown) != 0)
		return undefined();
	if (left.bits == right.bits)
		return known(0);
	return known((left.bits ^ bias) < (right.bits ^ bias) ? UINT64_MAX : 1);
}

Value differs(Value left, Value right)
{
	uint64_t unknown = left.unknown | right.unknown;
	if (((left.bits ^ right.bits) & ~unknown) != 0)
		return known(1);
	return (Value){0, unknown != 0};
}

static Value extend(Value value, int size, bool is_signed)
{
	if (!is_signed)
		return (Value){value.bits & all_ones(size), value.unknown & all_ones(size)};
	return (Value){(uint64_t)as_signed(value.bits, size), (uint64_t)as_signed(value.unknown, size)};
}

/* The bits on which two readings of an instruction disagree are undefined. */
static Value either(Value one, Value other)
{
	return (Value){one.bits, one.unknown | other.unknown | (one.bits ^ other.bits)};
}

static int conversion_size(Run *run)
{
	int64_t size = pop_size(run, run->word);
	return size == 1 || size == 2 ? (int)size : integer_size(run, size);
}

/* Only cii is sure to extend a part of a word, or a sign: back ends take ciu for cuu, and narrow nothing. */
void convert_integer(Run *run, bool from_signed, bool to_signed)
{
	int to = conversion_size(run);
	int from = conversion_size(run);
	Value operand = pop(run, from < run->word ? run->word : from);
	Value result = extend(operand, from, from_signed);

	if (to_signed && to <= from && to >= run->word && result.unknown == 0 &&
	    (extend(result, to, true).bits != result.bits || (!from_signed && is_negative(result.bits, to))))
		react(run, run->target.on_overflow, TRAP_CONVERSION);
	if (!from_signed || !to_signed)
		result = either(result, operand);
	if (to < run->word)
		result = either(result, extend(result, to, to_signed));
	push(run, result, to < run->word ? run->word : to);
}
