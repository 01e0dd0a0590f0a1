/* The 8086's arithmetic and flags. AF is not kept: only the decimal instructions read it. */
#include "tests/bench/models/i8086.h"

enum { ROL, ROR, RCL, RCR, SHL, SHR, SAR = 7 };

unsigned arithmetic(Cpu *cpu, int op, unsigned a, unsigned b, bool wide)
{
	unsigned bits = wide ? 16 : 8, carry = cpu->cf && (op == ADC || op == SBB), value, overflow = 0;
	switch (op) {
	case OR:
		value = a | b;
		break;
	case AND:
		value = a & b;
		break;
	case XOR:
		value = a ^ b;
		break;
	case ADD:
	case ADC:
		value = a + b + carry;
		overflow = (a ^ value) & (b ^ value);
		break;
	default:
		value = a - b - carry;
		overflow = (a ^ b) & (a ^ value);
		break;
	}
	cpu->cf = value >> bits & 1;
	cpu->of = overflow >> (bits - 1) & 1;
	cpu->result = extend(value, wide);
	return value;
}

/* The operand in rm takes the result. */
void arithmetic_to_rm(Cpu *cpu, int op, unsigned b, bool wide)
{
	unsigned value = arithmetic(cpu, op, get_rm(cpu, wide), b, wide);
	if (op != CMP)
		set_rm(cpu, wide, value);
}

void arithmetic_to_register(Cpu *cpu, int op, int r, unsigned b, bool wide)
{
	unsigned value = arithmetic(cpu, op, get(cpu, r, wide), b, wide);
	if (op != CMP)
		set(cpu, r, wide, value);
}

unsigned count_by_one(Cpu *cpu, int op, unsigned value, bool wide)
{
	bool kept = cpu->cf;
	value = arithmetic(cpu, op, value, 1, wide);
	cpu->cf = kept;
	return value;
}

unsigned shift(Cpu *cpu, int op, unsigned value, unsigned count, bool wide)
{
	unsigned top = wide ? 0x8000 : 0x80;
	while (count--) {
		unsigned old = value;
		bool high = value & top, low = value & 1;
		switch (op) {
		case ROL:
			value = value << 1 | high;
			break;
		case RCL:
			value = value << 1 | cpu->cf;
			break;
		case SHL:
			value <<= 1;
			break;
		case ROR:
			value = value >> 1 | low * top;
			break;
		case RCR:
			value = value >> 1 | cpu->cf * top;
			break;
		case SHR:
			value >>= 1;
			break;
		case SAR:
			value = value >> 1 | high * top;
			break;
		default:
			unsupported(cpu);
		}
		value &= 2 * top - 1;
		cpu->cf = op % 2 ? low : high;
		cpu->of = (value ^ old) & top;
		if (op >= SHL)
			cpu->result = extend(value, wide);
	}
	return value;
}

static void multiply(Cpu *cpu, unsigned b, bool is_signed, bool wide)
{
	unsigned a = get(cpu, AX, wide);
	uint32_t product = is_signed ? (uint32_t)(extend(a, wide) * extend(b, wide)) : a * b;
	cpu->reg[AX] = product;
	if (wide)
		cpu->reg[DX] = product >> 16;
	cpu->cf = cpu->of = product != (is_signed ? (uint32_t)extend(product, wide) : get(cpu, AX, wide));
}

static void divide(Cpu *cpu, unsigned b, bool is_signed, bool wide)
{
	uint32_t a = wide ? (uint32_t)cpu->reg[DX] << 16 | cpu->reg[AX] : cpu->reg[AX];
	int64_t dividend = !is_signed ? (int64_t)a : wide ? (int32_t)a : (int16_t)a;
	int64_t divisor = is_signed ? extend(b, wide) : (int32_t)b;
	int64_t quotient = divisor ? dividend / divisor : 0;
	if (!divisor || quotient != (is_signed ? extend(quotient, wide) : quotient & (wide ? 0xffff : 0xff)))
		fail(STATUS_TRAPPED, "divide error at %04x", cpu->start);
	set(cpu, AX, wide, quotient);
	set(cpu, wide ? DX : AH, wide, dividend % divisor);
}

/* The code is that of a conditional jump, whose lowest bit negates. */
bool condition(Cpu *cpu, unsigned code)
{
	enum { EVEN_NIBBLES = 0x9669 };
	int32_t result = cpu->result;
	bool zero = result == 0;
	bool less = (result < 0) != cpu->of;
	bool is_even = EVEN_NIBBLES >> ((result ^ result >> 4) & 15) & 1;
	const bool holds[] = {cpu->of, cpu->cf, zero, cpu->cf || zero, result < 0, is_even, less, less || zero};
	return holds[code >> 1] != (code & 1);
}

unsigned get_flags(Cpu *cpu)
{
	return 0xf002 | cpu->cf | condition(cpu, 10) << 2 | condition(cpu, 4) << 6 | condition(cpu, 8) << 7 |
	       cpu->interrupts << 9 | cpu->df << 10 | cpu->of << 11;
}

void set_flags(Cpu *cpu, unsigned flags)
{
	cpu->cf = flags & 1;
	cpu->interrupts = flags >> 9 & 1;
	cpu->df = flags >> 10 & 1;
	cpu->of = flags >> 11 & 1;
	cpu->result = flags & 0x40 ? 0 : (flags & 0x80 ? -256 : 256) + !(flags & 4);
}

/* Opcodes f6 and f7. */
void unary_group(Cpu *cpu, bool wide)
{
	static const uint8_t slow[4][2] = {{74, 126}, {89, 141}, {85, 153}, {107, 175}};
	unsigned value = get_rm(cpu, wide);
	switch (cpu->middle) {
	case 0:
		arithmetic(cpu, AND, value, fetch(cpu, wide), wide);
		charge(cpu, 5, 11);
		return;
	case 1:
		unsupported(cpu);
	case 2:
		set_rm(cpu, wide, ~value);
		charge(cpu, 3, 16);
		return;
	case 3:
		set_rm(cpu, wide, arithmetic(cpu, SUB, 0, value, wide));
		charge(cpu, 3, 16);
		return;
	case 4:
	case 5:
		multiply(cpu, value, cpu->middle & 1, wide);
		break;
	default:
		divide(cpu, value, cpu->middle & 1, wide);
		break;
	}
	cpu->clocks += slow[cpu->middle - 4][wide];
	charge(cpu, 0, 6);
}
