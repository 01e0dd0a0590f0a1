/* The 8086's instructions, by opcode, each with its clocks. */
#include "tests/bench/models/i8086.h"

enum { REPNE = 0xf2, REPE = 0xf3, NO_INTERRUPT = -1 };

_Noreturn void unsupported(Cpu *cpu)
{
	fail(STATUS_UNSUPPORTED, "unsupported instruction %02x %02x at %04x", *byte_at(cpu, CS, cpu->start),
	     *byte_at(cpu, CS, cpu->start + 1), cpu->start);
}

/* Reads a ModRM byte into rm and middle, and charges for the address. */
static void decode(Cpu *cpu)
{
	static const uint8_t base[8] = {BX, BX, BP, BP, SI, DI, BP, BX};
	static const uint8_t address_clocks[8] = {7, 8, 8, 7, 5, 5, 5, 5};
	unsigned byte = fetch(cpu, false), mod = byte >> 6, r = byte & 7;
	cpu->middle = byte >> 3 & 7;
	cpu->rm.reg = r;
	cpu->rm.in_memory = mod != 3;
	if (mod == 0 && r == 6) {
		cpu->rm.seg = segment(cpu, DS);
		cpu->rm.offset = fetch(cpu, true);
		cpu->clocks += 6;
	} else if (cpu->rm.in_memory) {
		cpu->rm.seg = segment(cpu, base[r] == BP ? SS : DS);
		cpu->rm.offset = cpu->reg[base[r]] + (r < 4 ? cpu->reg[SI + r % 2] : 0);
		if (mod)
			cpu->rm.offset += extend(fetch(cpu, mod == 2), mod == 2);
		cpu->clocks += address_clocks[r] + (mod ? 4 : 0);
	}
}

static void string(Cpu *cpu, unsigned op, unsigned repeat)
{
	enum { MOVS, CMPS, STOS = 3, LODS, SCAS };
	static const uint8_t once[] = {18, 22, 0, 11, 12, 15}, repeated[] = {17, 22, 0, 10, 13, 15};
	bool wide = op & 1;
	int kind = (op - 0xa4) / 2, stride = (cpu->df ? -1 : 1) * (1 + wide), source = segment(cpu, DS);
	cpu->clocks += repeat ? 9 : once[kind];
	while (!repeat || cpu->reg[CX]) {
		unsigned value = get(cpu, AX, wide);
		if (kind != STOS && kind != SCAS) {
			value = load(cpu, source, cpu->reg[SI], wide);
			cpu->reg[SI] += stride;
		}
		if (kind == LODS)
			set(cpu, AX, wide, value);
		else if (kind == MOVS || kind == STOS)
			store(cpu, ES, cpu->reg[DI], wide, value);
		else
			arithmetic(cpu, CMP, value, load(cpu, ES, cpu->reg[DI], wide), wide);
		if (kind != LODS)
			cpu->reg[DI] += stride;
		if (!repeat)
			break;
		cpu->reg[CX]--;
		cpu->clocks += repeated[kind];
		if ((kind == CMPS || kind == SCAS) && (cpu->result == 0) != (repeat == REPE))
			break;
	}
}

/* Opcodes fe and ff. */
static void indirect_group(Cpu *cpu, bool wide)
{
	unsigned value = get_rm(cpu, wide);
	if (cpu->middle > 1 && !wide)
		unsupported(cpu);
	switch (cpu->middle) {
	case 0:
	case 1:
		set_rm(cpu, wide, count_by_one(cpu, cpu->middle ? SUB : ADD, value, wide));
		charge(cpu, 3, 15);
		break;
	case 2:
		push(cpu, cpu->ip);
		cpu->ip = value;
		charge(cpu, 16, 21);
		break;
	case 4:
		cpu->ip = value;
		charge(cpu, 11, 18);
		break;
	case 6:
		push(cpu, value);
		charge(cpu, 11, 16);
		break;
	default:
		unsupported(cpu);
	}
}

static inline void branch(Cpu *cpu, bool taken, unsigned if_taken, unsigned if_not)
{
	int32_t distance = extend(fetch(cpu, false), false);
	if (taken)
		cpu->ip += distance;
	cpu->clocks += taken ? if_taken : if_not;
}

#define FOUR(op) (op) : case (op) + 1 : case (op) + 2 : case (op) + 3
#define EIGHT(op) FOUR(op) : case FOUR((op) + 4)
#define PAIR(op) (op) : case (op) + 1
#define SEGMENTS(op) (op) : case (op) + 8 : case (op) + 16 : case (op) + 24
#define OPERATORS(op) SEGMENTS(op) : case SEGMENTS((op) + 32) : case SEGMENTS((op) + 1) : case SEGMENTS((op) + 33)

/* Returns the number of an interrupt, for the caller to serve, or NO_INTERRUPT. */
static inline int step(Cpu *cpu)
{
	unsigned op, value, repeat = 0;
	bool wide;
	cpu->override = NO_OVERRIDE;
prefixed:
	op = fetch(cpu, false);
	wide = op & 1;
	switch (op) {
	case SEGMENTS(0x26):
		cpu->override = op >> 3 & 3;
		cpu->clocks += 2;
		goto prefixed;
	case REPNE:
	case REPE:
		repeat = op;
		goto prefixed;

	case OPERATORS(0x00):
		decode(cpu);
		arithmetic_to_rm(cpu, op >> 3, get(cpu, cpu->middle, wide), wide);
		charge(cpu, 3, op >> 3 == CMP ? 9 : 16);
		break;
	case OPERATORS(0x02):
		decode(cpu);
		arithmetic_to_register(cpu, op >> 3, cpu->middle, get_rm(cpu, wide), wide);
		charge(cpu, 3, 9);
		break;
	case OPERATORS(0x04):
		arithmetic_to_register(cpu, op >> 3, AX, fetch(cpu, wide), wide);
		cpu->clocks += 4;
		break;
	case FOUR(0x80):
		decode(cpu);
		arithmetic_to_rm(cpu, cpu->middle,
		                 op == 0x83 ? (uint16_t)extend(fetch(cpu, false), false) : fetch(cpu, wide), wide);
		charge(cpu, 4, cpu->middle == CMP ? 10 : 17);
		break;
	case PAIR(0x84):
		decode(cpu);
		arithmetic(cpu, AND, get_rm(cpu, wide), get(cpu, cpu->middle, wide), wide);
		charge(cpu, 3, 9);
		break;
	case PAIR(0xa8):
		arithmetic(cpu, AND, get(cpu, AX, wide), fetch(cpu, wide), wide);
		cpu->clocks += 4;
		break;
	case EIGHT(0x40):
		cpu->reg[op & 7] = count_by_one(cpu, ADD, cpu->reg[op & 7], true);
		cpu->clocks += 2;
		break;
	case EIGHT(0x48):
		cpu->reg[op & 7] = count_by_one(cpu, SUB, cpu->reg[op & 7], true);
		cpu->clocks += 2;
		break;
	case PAIR(0xd0):
		decode(cpu);
		set_rm(cpu, wide, shift(cpu, cpu->middle, get_rm(cpu, wide), 1, wide));
		charge(cpu, 2, 15);
		break;
	case PAIR(0xd2):
		decode(cpu);
		value = get(cpu, CL, false);
		set_rm(cpu, wide, shift(cpu, cpu->middle, get_rm(cpu, wide), value, wide));
		charge(cpu, 8 + 4 * value, 20 + 4 * value);
		break;
	case PAIR(0xf6):
		decode(cpu);
		unary_group(cpu, wide);
		break;
	case PAIR(0xfe):
		decode(cpu);
		indirect_group(cpu, wide);
		break;
	case 0x98:
		cpu->reg[AX] = extend(cpu->reg[AX], false);
		cpu->clocks += 2;
		break;
	case 0x99:
		cpu->reg[DX] = -(cpu->reg[AX] >> 15);
		cpu->clocks += 5;
		break;

	case PAIR(0x88):
		decode(cpu);
		set_rm(cpu, wide, get(cpu, cpu->middle, wide));
		charge(cpu, 2, 9);
		break;
	case PAIR(0x8a):
		decode(cpu);
		set(cpu, cpu->middle, wide, get_rm(cpu, wide));
		charge(cpu, 2, 8);
		break;
	case 0x8c:
		decode(cpu);
		set_rm(cpu, true, cpu->seg[cpu->middle & 3]);
		charge(cpu, 2, 9);
		break;
	case 0x8e:
		decode(cpu);
		cpu->seg[cpu->middle & 3] = get_rm(cpu, true);
		charge(cpu, 2, 8);
		break;
	case 0x8d:
		decode(cpu);
		cpu->reg[cpu->middle] = cpu->rm.offset;
		cpu->clocks += 2;
		break;
	case PAIR(0xa0):
		set(cpu, AX, wide, load(cpu, segment(cpu, DS), fetch(cpu, true), wide));
		cpu->clocks += 10;
		break;
	case PAIR(0xa2):
		store(cpu, segment(cpu, DS), fetch(cpu, true), wide, cpu->reg[AX]);
		cpu->clocks += 10;
		break;
	case EIGHT(0xb0):
		set(cpu, op & 7, false, fetch(cpu, false));
		cpu->clocks += 4;
		break;
	case EIGHT(0xb8):
		cpu->reg[op & 7] = fetch(cpu, true);
		cpu->clocks += 4;
		break;
	case PAIR(0xc6):
		decode(cpu);
		set_rm(cpu, wide, fetch(cpu, wide));
		charge(cpu, 4, 10);
		break;
	case PAIR(0x86):
		decode(cpu);
		value = get_rm(cpu, wide);
		set_rm(cpu, wide, get(cpu, cpu->middle, wide));
		set(cpu, cpu->middle, wide, value);
		charge(cpu, 4, 17);
		break;
	case EIGHT(0x90):
		value = cpu->reg[AX];
		cpu->reg[AX] = cpu->reg[op & 7];
		cpu->reg[op & 7] = value;
		cpu->clocks += 3;
		break;
	case 0xd7:
		set(cpu, AL, false, load(cpu, segment(cpu, DS), cpu->reg[BX] + get(cpu, AL, false), false));
		cpu->clocks += 11;
		break;
	case FOUR(0xa4):
	case PAIR(0xaa):
	case FOUR(0xac):
		string(cpu, op, repeat);
		break;

	/* The 8086 pushes the new SP, where its successors push the old one. */
	case EIGHT(0x50):
		push(cpu, cpu->reg[op & 7] - (op == 0x50 + SP ? 2 : 0));
		cpu->clocks += 11;
		break;
	case EIGHT(0x58):
		value = pop(cpu);
		cpu->reg[op & 7] = value;
		cpu->clocks += 8;
		break;
	case SEGMENTS(0x06):
		push(cpu, cpu->seg[op >> 3]);
		cpu->clocks += 10;
		break;
	case 0x07:
	case 0x17:
	case 0x1f:
		cpu->seg[op >> 3] = pop(cpu);
		cpu->clocks += 8;
		break;
	case 0x8f:
		decode(cpu);
		set_rm(cpu, true, pop(cpu));
		charge(cpu, 8, 17);
		break;

	case EIGHT(0x70):
	case EIGHT(0x78):
		branch(cpu, condition(cpu, op & 15), 16, 4);
		break;
	case 0xe0:
		branch(cpu, --cpu->reg[CX] && cpu->result != 0, 19, 5);
		break;
	case 0xe1:
		branch(cpu, --cpu->reg[CX] && cpu->result == 0, 18, 6);
		break;
	case 0xe2:
		branch(cpu, --cpu->reg[CX], 17, 5);
		break;
	case 0xe3:
		branch(cpu, !cpu->reg[CX], 18, 6);
		break;
	case 0xeb:
		branch(cpu, true, 15, 0);
		break;
	case 0xe9:
		value = fetch(cpu, true);
		cpu->ip += value;
		cpu->clocks += 15;
		break;
	case 0xea:
		value = fetch(cpu, true);
		cpu->seg[CS] = fetch(cpu, true);
		cpu->ip = value;
		cpu->clocks += 15;
		break;
	case 0xe8:
		value = fetch(cpu, true);
		push(cpu, cpu->ip);
		cpu->ip += value;
		cpu->clocks += 19;
		break;
	case 0xc2:
		value = fetch(cpu, true);
		cpu->ip = pop(cpu);
		cpu->reg[SP] += value;
		cpu->clocks += 12;
		break;
	case 0xc3:
		cpu->ip = pop(cpu);
		cpu->clocks += 8;
		break;
	case 0xcd:
		cpu->clocks += 51;
		return (int)fetch(cpu, false);

	case 0x9c:
		push(cpu, get_flags(cpu));
		cpu->clocks += 10;
		break;
	case 0x9d:
		set_flags(cpu, pop(cpu));
		cpu->clocks += 8;
		break;
	case 0x9e:
		set_flags(cpu, (get_flags(cpu) & 0xff00) | get(cpu, AH, false));
		cpu->clocks += 4;
		break;
	case 0x9f:
		set(cpu, AH, false, get_flags(cpu));
		cpu->clocks += 4;
		break;
	case 0xf5:
		cpu->cf = !cpu->cf;
		cpu->clocks += 2;
		break;
	case PAIR(0xf8):
		cpu->cf = op & 1;
		cpu->clocks += 2;
		break;
	case PAIR(0xfa):
		cpu->interrupts = op & 1;
		cpu->clocks += 2;
		break;
	case PAIR(0xfc):
		cpu->df = op & 1;
		cpu->clocks += 2;
		break;
	default:
		unsupported(cpu);
	}
	return NO_INTERRUPT;
}

unsigned run_to_interrupt(Cpu *cpu, uint64_t clocks_at[ADDRESS_COUNT])
{
	int interrupt = NO_INTERRUPT;
	while (interrupt == NO_INTERRUPT) {
		cpu->start = cpu->ip;
		cpu->clocks = 0;
		interrupt = step(cpu);
		clocks_at[cpu->start] += cpu->clocks;
	}
	return (unsigned)interrupt;
}
