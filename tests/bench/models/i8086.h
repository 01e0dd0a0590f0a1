/* A model of the Intel 8086. Its clocks are those of Intel's table: base + effective address, 4 more for a word at an
 * odd address, and the middle of the range for a multiply or a divide. The prefetch queue is not modelled. Neither are
 * the 8087, ports and decimal arithmetic. Throughout, `wide` asks for a word, and otherwise a byte. */
#ifndef EGO_TESTS_BENCH_MODELS_I8086_H
#define EGO_TESTS_BENCH_MODELS_I8086_H

#include "tests/bench/models/model.h"

enum { AX, CX, DX, BX, SP, BP, SI, DI };
enum { AL, CL, DL, BL, AH, CH, DH, BH };
enum { ES, CS, SS, DS, NO_OVERRIDE };
enum { ADD, OR, ADC, SBB, AND, SUB, XOR, CMP };
enum { MEMORY = 1 << 20 };

typedef struct Cpu {
	uint16_t reg[8], seg[4], ip;
	bool cf, of, df, interrupts;
	int32_t result; /* the last one, sign-extended: gives ZF, SF and PF */

	/* The instruction at hand. Its ModRM byte has a middle field, and names the operand `rm`. */
	uint16_t start;
	unsigned clocks;
	int override, middle;
	struct {
		bool in_memory;
		int reg, seg;
		uint16_t offset;
	} rm;

	uint8_t memory[MEMORY];
} Cpu;

/* i8086.c: runs up to the next int instruction, and returns its number. */
unsigned run_to_interrupt(Cpu *cpu, uint64_t clocks_at[ADDRESS_COUNT]);
_Noreturn void unsupported(Cpu *cpu);

/* i8086_arithmetic.c */
unsigned arithmetic(Cpu *cpu, int op, unsigned a, unsigned b, bool wide);
void arithmetic_to_rm(Cpu *cpu, int op, unsigned b, bool wide);
void arithmetic_to_register(Cpu *cpu, int op, int r, unsigned b, bool wide);
unsigned count_by_one(Cpu *cpu, int op, unsigned value, bool wide);
unsigned shift(Cpu *cpu, int op, unsigned value, unsigned count, bool wide);
bool condition(Cpu *cpu, unsigned code);
unsigned get_flags(Cpu *cpu);
void set_flags(Cpu *cpu, unsigned flags);
void unary_group(Cpu *cpu, bool wide);

static inline uint8_t *byte_at(Cpu *cpu, int s, uint16_t offset)
{
	return &cpu->memory[(cpu->seg[s] * 16U + offset) % MEMORY];
}

static inline unsigned load(Cpu *cpu, int s, uint16_t offset, bool wide)
{
	if (!wide)
		return *byte_at(cpu, s, offset);
	cpu->clocks += offset % 2 * 4;
	return *byte_at(cpu, s, offset) | *byte_at(cpu, s, offset + 1) << 8;
}

static inline void store(Cpu *cpu, int s, uint16_t offset, bool wide, unsigned value)
{
	*byte_at(cpu, s, offset) = value;
	if (wide) {
		cpu->clocks += offset % 2 * 4;
		*byte_at(cpu, s, offset + 1) = value >> 8;
	}
}

static inline unsigned fetch(Cpu *cpu, bool wide)
{
	unsigned low = *byte_at(cpu, CS, cpu->ip++);
	return wide ? low | *byte_at(cpu, CS, cpu->ip++) << 8 : low;
}

static inline int32_t extend(unsigned value, bool wide)
{
	return wide ? (int16_t)value : (int8_t)value;
}

static inline unsigned get(Cpu *cpu, int r, bool wide)
{
	return wide ? cpu->reg[r] : r < AH ? cpu->reg[r] & 0xff : cpu->reg[r - AH] >> 8;
}

static inline void set(Cpu *cpu, int r, bool wide, unsigned value)
{
	if (wide)
		cpu->reg[r] = value;
	else if (r < AH)
		cpu->reg[r] = (cpu->reg[r] & 0xff00) | (value & 0xff);
	else
		cpu->reg[r - AH] = (cpu->reg[r - AH] & 0xff) | value << 8;
}

static inline void push(Cpu *cpu, unsigned value)
{
	store(cpu, SS, cpu->reg[SP] -= 2, true, value);
}

static inline unsigned pop(Cpu *cpu)
{
	return load(cpu, SS, (cpu->reg[SP] += 2) - 2, true);
}

static inline int segment(Cpu *cpu, int usual)
{
	return cpu->override == NO_OVERRIDE ? usual : cpu->override;
}

static inline unsigned get_rm(Cpu *cpu, bool wide)
{
	return cpu->rm.in_memory ? load(cpu, cpu->rm.seg, cpu->rm.offset, wide) : get(cpu, cpu->rm.reg, wide);
}

static inline void set_rm(Cpu *cpu, bool wide, unsigned value)
{
	if (cpu->rm.in_memory)
		store(cpu, cpu->rm.seg, cpu->rm.offset, wide, value);
	else
		set(cpu, cpu->rm.reg, wide, value);
}

static inline void charge(Cpu *cpu, unsigned in_register, unsigned in_memory)
{
	cpu->clocks += cpu->rm.in_memory ? in_memory : in_register;
}

#endif
