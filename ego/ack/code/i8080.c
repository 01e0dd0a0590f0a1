/* The Intel 8080. An opcode is three fields in octal: a group, and two that name registers, a pair, a condition or an
 * operation. */
#include "ego/ack/code/instruction_set.h"

/* As instructions number them. M is the byte that HL points to, and has no contents here. */
enum { REG_B, REG_C, REG_D, REG_E, REG_H, REG_L, REG_M, REG_A };
enum { ALU_ADD, ALU_ADC, ALU_SUB, ALU_SBB, ALU_ANA, ALU_XRA, ALU_ORA, ALU_CMP };
static const char ALU_OPERATORS[] = "++--&^|-";

/* A pair goes by its high register. In that field, M stands for SP, or with push and pop for A and the flags. */
enum { PAIR_SP = REG_M };

static Known get_pair(const Processor *processor, int high)
{
	return high == PAIR_SP ? processor->sp : word_of(processor->registers[high], processor->registers[high + 1]);
}

static void set_pair(Processor *processor, int high, Known word)
{
	if (high == PAIR_SP) {
		processor->sp = word;
		return;
	}
	processor->registers[high] = byte_of(word, true);
	processor->registers[high + 1] = byte_of(word, false);
}

static Known get_register(const Processor *processor, const Rom *rom, int number)
{
	return number == REG_M ? load_known_byte(processor, rom, get_pair(processor, REG_H))
	                       : processor->registers[number];
}

static void set_register(Processor *processor, int number, Known byte)
{
	if (number == REG_M)
		forget_byte(processor, get_pair(processor, REG_H));
	else
		processor->registers[number] = byte;
}

/* Returns the result as a byte. */
static Known set_flags_by(Processor *processor, bool is_known, int32_t result)
{
	set_flag(processor, FLAG_ZERO, is_known, (result & 0xff) == 0);
	set_flag(processor, FLAG_SIGN, is_known, result & 0x80);
	return known_if(is_known, result & 0xff);
}

static void do_arithmetic(Processor *processor, int operation, Known operand)
{
	Known a = processor->registers[REG_A];
	bool takes_carry = operation == ALU_ADC || operation == ALU_SBB;
	bool is_logical = operation >= ALU_ANA && operation <= ALU_ORA;
	bool is_known = a.what == KNOWN_NUMBER && operand.what == KNOWN_NUMBER &&
	                (!takes_carry || processor->known_flags & FLAG_CARRY);
	int32_t carry = takes_carry && processor->flags & FLAG_CARRY;
	int32_t result = is_known ? compute(a.value, ALU_OPERATORS[operation], operand.value + carry) : 0;
	set_flag(processor, FLAG_CARRY, is_known || is_logical, result < 0 || result > 0xff);
	Known byte = set_flags_by(processor, is_known, result);
	if (operation != ALU_CMP)
		processor->registers[REG_A] = byte;
}

/* rlc, rrc, ral, rar, daa, cma, stc and cmc. */
static void work_on_accumulator(Processor *processor, int operation)
{
	enum { RLC, RRC, RAL, RAR, DAA, CMA, STC, CMC };
	Known *a = &processor->registers[REG_A];
	bool is_known = a->what == KNOWN_NUMBER;
	bool knows_carry = processor->known_flags & FLAG_CARRY;
	int32_t carry = processor->flags & FLAG_CARRY;
	if (operation == STC || operation == CMC) {
		set_flag(processor, FLAG_CARRY, operation == STC || knows_carry, operation == STC || !carry);
	} else if (operation == CMA) {
		*a = known_if(is_known, a->value ^ 0xff);
	} else if (operation == DAA) {
		*a = nothing_known();
		processor->known_flags = 0;
	} else {
		bool is_left = operation == RLC || operation == RAL;
		int32_t leaving = is_left ? (a->value & 0x80) != 0 : a->value & 1;
		int32_t entering = operation >= RAL ? carry : leaving;
		set_flag(processor, FLAG_CARRY, is_known, leaving);
		int32_t rotated = is_left ? a->value << 1 | entering : a->value >> 1 | entering << 7;
		*a = known_if(is_known && (operation < RAL || knows_carry), rotated & 0xff);
	}
}

/* stax, ldax, shld, lhld, sta and lda. */
static void transfer(Processor *processor, const Rom *rom, int pair, bool loads)
{
	Known address = pair < REG_H ? get_pair(processor, pair) : fetch_word(processor, rom);
	if (pair == REG_H && loads)
		set_pair(processor, REG_H, load_known_word(processor, rom, address));
	else if (pair == REG_H)
		store_known_word(processor, address, get_pair(processor, REG_H));
	else if (loads)
		processor->registers[REG_A] = nothing_known();
	else
		forget_byte(processor, address);
}

static Outcome execute_group_0(Processor *processor, const Rom *rom, int middle, int last)
{
	Outcome outcome = {.action = GOES_ON};
	int pair = middle & ~1;
	bool is_odd = middle & 1;
	if (last == 0) {
		outcome.action = middle ? IS_NO_INSTRUCTION : GOES_ON;
	} else if (last == 1 && !is_odd) { /* lxi */
		outcome =
		        (Outcome){pair == PAIR_SP ? SWITCHES_STACK : GOES_ON, .immediate = fetch_word(processor, rom)};
		set_pair(processor, pair, outcome.immediate);
	} else if (last == 1) { /* dad */
		set_pair(processor, REG_H, add_known(get_pair(processor, REG_H), get_pair(processor, pair)));
		set_flag(processor, FLAG_CARRY, false, false);
	} else if (last == 2) {
		transfer(processor, rom, pair, is_odd);
	} else if (last == 3) { /* inx, dcx */
		set_pair(processor, pair, offset_known(get_pair(processor, pair), is_odd ? -1 : 1));
	} else if (last == 4 || last == 5) { /* inr, dcr */
		Known old = get_register(processor, rom, middle);
		set_register(processor, middle,
		             set_flags_by(processor, old.what == KNOWN_NUMBER, old.value + (last == 4 ? 1 : -1)));
	} else if (last == 6) { /* mvi */
		set_register(processor, middle, fetch_byte(processor, rom));
	} else {
		work_on_accumulator(processor, middle);
	}
	return outcome;
}

static Outcome conditional(const Processor *processor, Action action, int condition, Known target)
{
	static const uint8_t tested[] = {FLAG_ZERO, FLAG_CARRY, FLAG_PARITY, FLAG_SIGN};
	return (Outcome){action, test_flag(processor, tested[condition / 2], condition % 2), .target = target};
}

static void pop_pair(Processor *processor, int pair)
{
	Known word = pop_known(processor);
	if (pair != PAIR_SP) {
		set_pair(processor, pair, word);
		return;
	}
	processor->registers[REG_A] = nothing_known();
	processor->known_flags = 0;
}

/* xthl and xchg. The second goes by bytes, as one of a pair may be known without the other. */
static void exchange(Processor *processor, bool is_with_stack)
{
	if (is_with_stack) {
		Known top = pop_known(processor);
		push_known(processor, get_pair(processor, REG_H));
		set_pair(processor, REG_H, top);
		return;
	}
	for (int i = 0; i < 2; i++) {
		Known byte = processor->registers[REG_D + i];
		processor->registers[REG_D + i] = processor->registers[REG_H + i];
		processor->registers[REG_H + i] = byte;
	}
}

/* The instructions that follow no pattern. The gaps between them are the Z80's. */
static Outcome execute_irregular(Processor *processor, const Rom *rom, uint8_t opcode)
{
	enum { JMP = 0303, RET = 0311, CALL = 0315, OUT = 0323, IN = 0333, XTHL = 0343, PCHL = 0351, XCHG = 0353 };
	enum { DI = 0363, SPHL = 0371, EI = 0373 };
	switch (opcode) {
	case JMP:
	case CALL:
		return (Outcome){opcode == JMP ? JUMPS : CALLS, SURELY, .target = fetch_word(processor, rom)};
	case RET:
		return (Outcome){RETURNS, SURELY, .target = nothing_known()};
	case PCHL:
		return (Outcome){JUMPS, SURELY, .target = get_pair(processor, REG_H)};
	case IN:
	case OUT:
		fetch_byte(processor, rom);
		processor->registers[REG_A] = nothing_known();
		break;
	case XTHL:
	case XCHG:
		exchange(processor, opcode == XTHL);
		break;
	case SPHL:
		processor->sp = get_pair(processor, REG_H);
		break;
	default:
		return (Outcome){.action = opcode == DI || opcode == EI ? GOES_ON : IS_NO_INSTRUCTION};
	}
	return (Outcome){.action = GOES_ON};
}

static Outcome execute_group_3(Processor *processor, const Rom *rom, uint8_t opcode)
{
	int middle = opcode >> 3 & 7;
	int last = opcode & 7;
	if (last == 0)
		return conditional(processor, RETURNS, middle, nothing_known());
	if (last == 2 || last == 4)
		return conditional(processor, last == 2 ? JUMPS : CALLS, middle, fetch_word(processor, rom));
	if (last == 7) /* rst */
		return (Outcome){CALLS, SURELY, .target = known_number(8 * middle)};
	if (last == 3 || (last != 6 && middle % 2))
		return execute_irregular(processor, rom, opcode);
	if (last == 1)
		pop_pair(processor, middle);
	else if (last == 5)
		push_known(processor, middle == PAIR_SP ? nothing_known() : get_pair(processor, middle));
	else
		do_arithmetic(processor, middle, fetch_byte(processor, rom));
	return (Outcome){.action = GOES_ON};
}

static Outcome execute_8080(Processor *processor, const Rom *rom)
{
	enum { HLT = 0166, XRA_A = 0257, SUB_A = 0227 };
	uint8_t opcode = (uint8_t)fetch_byte(processor, rom).value;
	int middle = opcode >> 3 & 7;
	int last = opcode & 7;
	if (opcode == XRA_A || opcode == SUB_A)
		processor->registers[REG_A] = known_number(0);
	switch (opcode >> 6) {
	case 0:
		return execute_group_0(processor, rom, middle, last);
	case 1: /* mov; after hlt an interrupt may let the program go on */
		if (opcode != HLT)
			set_register(processor, middle, get_register(processor, rom, last));
		break;
	case 2:
		do_arithmetic(processor, middle, get_register(processor, rom, last));
		break;
	default:
		return execute_group_3(processor, rom, opcode);
	}
	return (Outcome){.action = GOES_ON};
}

static bool is_lxi(uint8_t opcode)
{
	return (opcode & 0317) == 0001;
}

const InstructionSet intel_8080 = {"i80", execute_8080, 1 << REG_B | 1 << REG_C, is_lxi};
