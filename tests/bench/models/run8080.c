/* Runs a CP/M program on a model of the Intel 8080, and counts its clock states.
 *
 * Console output goes to standard output as the program writes it, carriage returns included. DEPTH gets the bytes that
 * were used of the stack which the program sets up for itself. The BDOS is only what ACK's run-time system needs to
 * start, print and exit, and its work is free: a call costs the jump at address 5 and a return. CP/M has no exit
 * status, so ours is 0 when the program ends and 2 when it cannot be run to its end. */
#include <string.h>

#include "tests/bench/models/model.h"

const char model_name[] = "run8080";
const char model_usage[] = "[-c COUNTS] [-p PROFILE] [-s DEPTH] PROGRAM.COM";

/* The addresses of ACK's cpmemu, so that a program has the same heap under both. */
enum { PROGRAM = 0x0100, FIRST_STACK = 0xfefc, CCP_RETURN = 0xfefe, BDOS = 0xff00, WARM_BOOT = 0xff06 };

enum { B, C, D, E, H, L, M, A }; /* as instructions number them; M is the byte that HL points to */
enum { CARRY = 0x01, ALWAYS_SET = 0x02, PARITY = 0x04, HALF_CARRY = 0x10, ZERO = 0x40, SIGN = 0x80 };
enum { ADD, ADC, SUB, SBB, ANA, XRA, ORA, CMP };
enum { HLT = 0x76, JMP = 0xc3, RET = 0xc9 };
enum { TAKEN = 6 }; /* what a conditional call or return costs more when its condition holds */

typedef struct {
	uint8_t reg[8], flags;
	uint16_t pc, sp;
} Cpu;

static uint8_t memory[ADDRESS_COUNT];
static uint64_t states_at[ADDRESS_COUNT];
static bool was_pushed_at[ADDRESS_COUNT];
static uint8_t flags_of[0x100]; /* sign, zero and parity of each result */

static inline uint16_t load_word(uint16_t address)
{
	return memory[address] | memory[(uint16_t)(address + 1)] << 8;
}

static inline void store_word(uint16_t address, uint16_t word)
{
	memory[address] = word & 0xff;
	memory[(uint16_t)(address + 1)] = word >> 8;
}

/* A pair goes by its high register: B, D or H. In that field of an instruction, M stands for SP. */
static inline uint16_t pair(const Cpu *cpu, int high)
{
	return high == M ? cpu->sp : cpu->reg[high] << 8 | cpu->reg[high + 1];
}

static inline void set_pair(Cpu *cpu, int high, uint16_t word)
{
	if (high == M) {
		cpu->sp = word;
	} else {
		cpu->reg[high] = word >> 8;
		cpu->reg[high + 1] = word & 0xff;
	}
}

static inline uint8_t get(const Cpu *cpu, int r)
{
	return r == M ? memory[pair(cpu, H)] : cpu->reg[r];
}

static inline uint8_t next_byte(Cpu *cpu)
{
	return memory[cpu->pc++];
}

static inline uint16_t next_word(Cpu *cpu)
{
	return load_word((cpu->pc += 2) - 2);
}

static inline uint16_t pop(Cpu *cpu)
{
	return load_word((cpu->sp += 2) - 2);
}

static inline void push(Cpu *cpu, uint16_t word)
{
	store_word(cpu->sp -= 2, word);
	was_pushed_at[cpu->sp] = true;
}

static inline void set_carry(Cpu *cpu, bool carry)
{
	cpu->flags = (cpu->flags & ~CARRY) | carry;
}

static inline void set(Cpu *cpu, int r, uint8_t byte)
{
	if (r == M)
		memory[pair(cpu, H)] = byte;
	else
		cpu->reg[r] = byte;
}

static inline void call(Cpu *cpu, uint16_t address)
{
	push(cpu, cpu->pc);
	cpu->pc = address;
}

/* The conditions are NZ, Z, NC, C, PO, PE, P, M. */
static inline bool holds(const Cpu *cpu, int condition)
{
	static const uint8_t tested[] = {ZERO, CARRY, PARITY, SIGN};
	return !!(cpu->flags & tested[condition / 2]) == condition % 2;
}

static inline uint8_t add(Cpu *cpu, unsigned x, unsigned y, bool carry)
{
	unsigned sum = x + y + carry;
	cpu->flags = flags_of[sum & 0xff] | ((x ^ y ^ sum) & HALF_CARRY) | sum >> 8;
	return sum & 0xff;
}

static inline void arithmetic(Cpu *cpu, int operation, uint8_t y)
{
	uint8_t x = cpu->reg[A], result;
	bool carry = (operation == ADC || operation == SBB) && cpu->flags & CARRY;

	if (operation == ADD || operation == ADC) {
		result = add(cpu, x, y, carry);
	} else if (operation == SUB || operation == SBB || operation == CMP) {
		/* The chip adds the complement and inverts the carry, but not the half carry. */
		result = add(cpu, x, y ^ 0xff, !carry);
		cpu->flags ^= CARRY;
	} else {
		result = operation == ANA ? x & y : operation == XRA ? x ^ y : x | y;
		cpu->flags = flags_of[result] | (operation == ANA ? (x | y) << 1 & HALF_CARRY : 0);
	}
	if (operation != CMP)
		cpu->reg[A] = result;
}

/* INR and DCR leave the carry alone. */
static inline void count(Cpu *cpu, int r, uint8_t step)
{
	bool carry = cpu->flags & CARRY;
	set(cpu, r, add(cpu, get(cpu, r), step, false));
	set_carry(cpu, carry);
}

static inline void rotate(Cpu *cpu, bool left, bool through_carry)
{
	uint8_t x = cpu->reg[A];
	bool out = left ? x >> 7 : x & 1, in = through_carry ? cpu->flags & CARRY : out;
	cpu->reg[A] = (left ? x << 1 | in : x >> 1 | in << 7) & 0xff;
	set_carry(cpu, out);
}

static inline void adjust_decimal(Cpu *cpu)
{
	uint8_t x = cpu->reg[A];
	bool low = (x & 0x0f) > 9 || cpu->flags & HALF_CARRY, high = x > 0x99 || cpu->flags & CARRY;
	cpu->reg[A] = add(cpu, x, low * 0x06 + high * 0x60, false);
	set_carry(cpu, high);
}

/* Returns the result of a BDOS function. There are no files, but Basic looks for one and exit() closes the console. */
static uint8_t bdos(uint8_t function, uint16_t argument)
{
	enum {
		CONSOLE_OUTPUT = 2,
		PRINT_STRING = 9,
		OPEN_FILE = 15,
		CLOSE_FILE = 16,
		CURRENT_DISK = 25,
		USER_CODE = 32
	};

	switch (function) {
	case CONSOLE_OUTPUT:
		putchar(argument & 0xff);
		return 0;
	case PRINT_STRING:
		for (unsigned at = argument; at < sizeof memory && memory[at] != '$'; at++)
			putchar(memory[at]);
		return 0;
	case OPEN_FILE:
		return 0xff;
	case CLOSE_FILE:
	case CURRENT_DISK:
	case USER_CODE:
		return 0;
	default:
		fail(STATUS_UNSUPPORTED, "unsupported BDOS function %d", function);
	}
}

/* clang-format off */
/* Each opcode has a case of its own, in which the compiler knows the registers: that makes the loop fast. */
#define OP(code, cost, ...) case code: states = cost; { __VA_ARGS__; } break;
#define EACH_PAIR(X) X(B) X(D) X(H) X(M)
#define EACH_FIELD(X) X(0) X(1) X(2) X(3) X(4) X(5) X(6) X(7)
#define EACH_REGISTER(X, n) X(n, B) X(n, C) X(n, D) X(n, E) X(n, H) X(n, L) X(n, A)

#define MOV(to, from) OP(0x40 | to << 3 | from, to == M ? 7 : 5, set(cpu, to, get(cpu, from)))
#define MOV_FROM_MEMORY(unused, to) OP(0x46 | to << 3, 7, set(cpu, to, get(cpu, M)))
#define ARITHMETIC(operation, r) OP(0x80 | operation << 3 | r, r == M ? 7 : 4, arithmetic(cpu, operation, get(cpu, r)))

/* Bits 3 to 5 of these name a register, an operation, a condition or a restart. */
#define BY_FIELD(n) \
	EACH_REGISTER(MOV, n) \
	EACH_REGISTER(ARITHMETIC, n) ARITHMETIC(n, M) \
	OP(0x04 | n << 3, n == M ? 10 : 5, count(cpu, n, 0x01)) /* INR */ \
	OP(0x05 | n << 3, n == M ? 10 : 5, count(cpu, n, 0xff)) /* DCR */ \
	OP(0x06 | n << 3, n == M ? 10 : 7, set(cpu, n, next_byte(cpu))) /* MVI */ \
	OP(0xc0 | n << 3, 5, if (holds(cpu, n)) cpu->pc = pop(cpu), states += TAKEN) /* Rcc */ \
	OP(0xc2 | n << 3, 10, word = next_word(cpu); if (holds(cpu, n)) cpu->pc = word) /* Jcc */ \
	OP(0xc4 | n << 3, 11, word = next_word(cpu); if (holds(cpu, n)) call(cpu, word), states += TAKEN) /* Ccc */ \
	OP(0xc6 | n << 3, 7, arithmetic(cpu, n, next_byte(cpu))) /* ADI to CPI */ \
	OP(0xc7 | n << 3, 11, call(cpu, n << 3)) /* RST */

#define BY_PAIR(p) \
	OP(0x01 | p << 3, 10, set_pair(cpu, p, next_word(cpu))) /* LXI */ \
	OP(0x03 | p << 3, 5, set_pair(cpu, p, pair(cpu, p) + 1)) /* INX */ \
	OP(0x0b | p << 3, 5, set_pair(cpu, p, pair(cpu, p) - 1)) /* DCX */ \
	OP(0x09 | p << 3, 10, word = pair(cpu, p); set_pair(cpu, H, pair(cpu, H) + word); \
		set_carry(cpu, pair(cpu, H) < word)) /* DAD */

#define PUSH_AND_POP(p) \
	OP(0xc1 | p << 3, 10, set_pair(cpu, p, pop(cpu))) \
	OP(0xc5 | p << 3, 11, push(cpu, pair(cpu, p)))

/* NOLINTBEGIN(readability-function-size,bugprone-branch-clone): the switch is the instruction set. */
static void run(void)
{
	Cpu *cpu = &(Cpu){.pc = PROGRAM, .sp = FIRST_STACK};

	for (;;) {
		uint16_t at = cpu->pc, word;
		unsigned states;

		switch (next_byte(cpu)) {
		EACH_FIELD(BY_FIELD)
		EACH_PAIR(BY_PAIR)
		EACH_REGISTER(MOV_FROM_MEMORY, 0)
		PUSH_AND_POP(B) PUSH_AND_POP(D) PUSH_AND_POP(H)
		OP(0x00, 4, (void)0) /* NOP */
		OP(0x02, 7, memory[pair(cpu, B)] = cpu->reg[A]) /* STAX B */
		OP(0x12, 7, memory[pair(cpu, D)] = cpu->reg[A]) /* STAX D */
		OP(0x0a, 7, cpu->reg[A] = memory[pair(cpu, B)]) /* LDAX B */
		OP(0x1a, 7, cpu->reg[A] = memory[pair(cpu, D)]) /* LDAX D */
		OP(0x22, 16, store_word(next_word(cpu), pair(cpu, H))) /* SHLD */
		OP(0x2a, 16, set_pair(cpu, H, load_word(next_word(cpu)))) /* LHLD */
		OP(0x32, 13, memory[next_word(cpu)] = cpu->reg[A]) /* STA */
		OP(0x3a, 13, cpu->reg[A] = memory[next_word(cpu)]) /* LDA */
		OP(0x07, 4, rotate(cpu, true, false)) /* RLC */
		OP(0x0f, 4, rotate(cpu, false, false)) /* RRC */
		OP(0x17, 4, rotate(cpu, true, true)) /* RAL */
		OP(0x1f, 4, rotate(cpu, false, true)) /* RAR */
		OP(0x27, 4, adjust_decimal(cpu)) /* DAA */
		OP(0x2f, 4, cpu->reg[A] ^= 0xff) /* CMA */
		OP(0x37, 4, cpu->flags |= CARRY) /* STC */
		OP(0x3f, 4, cpu->flags ^= CARRY) /* CMC */
		OP(JMP, 10, cpu->pc = next_word(cpu))
		OP(RET, 10, cpu->pc = pop(cpu))
		OP(0xcd, 17, call(cpu, next_word(cpu))) /* CALL */
		OP(0xe3, 18, word = pop(cpu); push(cpu, pair(cpu, H)); set_pair(cpu, H, word)) /* XTHL */
		OP(0xe9, 5, cpu->pc = pair(cpu, H)) /* PCHL */
		OP(0xeb, 4, word = pair(cpu, D); set_pair(cpu, D, pair(cpu, H)); set_pair(cpu, H, word)) /* XCHG */
		OP(0xf1, 10, word = pop(cpu); cpu->reg[A] = word >> 8; /* POP PSW */
			cpu->flags = word & (SIGN | ZERO | HALF_CARRY | PARITY | CARRY))
		OP(0xf5, 11, push(cpu, cpu->reg[A] << 8 | cpu->flags | ALWAYS_SET)) /* PUSH PSW */
		OP(0xf3, 4, (void)0) /* DI: nothing interrupts here */
		OP(0xfb, 4, (void)0) /* EI */
		OP(0xf9, 5, cpu->sp = pair(cpu, H)) /* SPHL */
		case HLT: /* marks the system's entries, which spares every other instruction a test of its address */
			if (at == CCP_RETURN || at == WARM_BOOT || (at == BDOS && cpu->reg[C] == 0))
				return;
			if (at != BDOS)
				fail(STATUS_UNSUPPORTED, "halted at %04x", at);
			set_pair(cpu, H, bdos(cpu->reg[C], pair(cpu, D)));
			cpu->reg[A] = cpu->reg[L];
			cpu->reg[B] = cpu->reg[H];
			continue;
		default:
			fail(STATUS_UNSUPPORTED, "unsupported instruction %02x at %04x", memory[at], at);
		}
		states_at[at] += states;
	}
}
/* NOLINTEND(readability-function-size,bugprone-branch-clone) */
/* clang-format on */

static void load(const char *path)
{
	FILE *file = open_file(path, "rb");
	if (fread(memory + PROGRAM, 1, FIRST_STACK - PROGRAM, file) == FIRST_STACK - PROGRAM && getc(file) != EOF)
		fail(STATUS_UNSUPPORTED, "%s does not fit in memory", path);
	close_file(file, path);

	memory[0] = memory[5] = JMP;
	store_word(1, WARM_BOOT);
	store_word(6, BDOS);
	store_word(FIRST_STACK, CCP_RETURN);
	memset(memory + CCP_RETURN, HLT, sizeof memory - CCP_RETURN); /* a call of the BIOS is an error too */
	memory[BDOS + 1] = RET;

	for (unsigned byte = 0; byte < 0x100; byte++) {
		bool even = true;
		for (unsigned rest = byte; rest; rest &= rest - 1)
			even = !even;
		flags_of[byte] = (byte & SIGN) | (byte ? 0 : ZERO) | (even ? PARITY : 0);
	}
}

static int depth_of_stack(void)
{
	enum { SYSTEM_STACK = FIRST_STACK - 0x100 };
	int lowest = 0;
	int depth = 0;
	for (int at = PROGRAM; at < SYSTEM_STACK; at++)
		if (was_pushed_at[at]) {
			lowest = lowest ? lowest : at;
			depth = at + 2 - lowest;
		}
	return depth;
}

int main(int argc, char **argv)
{
	Files files = read_command_line(argc, argv, "c:p:s:");
	load(files.program);
	run();
	write_clocks(&files, states_at);
	write_number(files.depth, depth_of_stack());
	close_file(stdout, "standard output");
	return STATUS_ENDED;
}
