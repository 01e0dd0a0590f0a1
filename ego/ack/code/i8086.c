/* The Intel 8086. Only whole words are ever known, and of the flags only zero and carry. Segments are taken to
 * coincide, and string instructions to run upwards. Opcodes are in hexadecimal, as in the manual's map. */
#include "ego/ack/code/instruction_set.h"

#include "share/base/integer.h"
#include "share/base/vector.h"

enum { AX, CX, DX, BX, SP, BP, SI, DI };
enum { ALU_ADD, ALU_OR, ALU_ADC, ALU_SBB, ALU_AND, ALU_SUB, ALU_XOR, ALU_CMP, ALU_TEST };
static const char ALU_OPERATORS[] = "+|+-&-^-&";

/* A register, or memory. */
typedef struct Place {
	int number; /* or NONE */
	Known address;
} Place;

typedef struct Instruction {
	Processor *processor;
	const Rom *rom;
	uint8_t opcode;
	bool is_word;
	bool repeats;
	/* Of the byte after the opcode, where there is one: its middle field, and the operand that the others name. */
	int middle;
	Place operand;
	Outcome outcome;
} Instruction;

static Place in_register(int number)
{
	return (Place){number, nothing_known()};
}

static Known *register_of(Processor *processor, int number)
{
	return number == SP ? &processor->sp : &processor->registers[number];
}

static Known read_place(const Instruction *instruction, Place place)
{
	if (!instruction->is_word)
		return nothing_known();
	if (place.number != NONE)
		return *register_of(instruction->processor, place.number);
	return load_known_word(instruction->processor, instruction->rom, place.address);
}

/* What is stored in memory is not remembered, as a pointer may lead there too. */
static void write_place(const Instruction *instruction, Place place, Known value)
{
	enum { WORDS_WITH_HALVES = 4 };
	if (place.number == NONE)
		store_known_word(instruction->processor, place.address, nothing_known());
	else if (instruction->is_word)
		*register_of(instruction->processor, place.number) = value;
	else
		instruction->processor->registers[place.number % WORDS_WITH_HALVES] = nothing_known();
}

/* A byte is sign-extended. */
static Known fetch_immediate(const Instruction *instruction, bool is_word)
{
	if (is_word)
		return fetch_word(instruction->processor, instruction->rom);
	return known_number(
	        (int32_t)as_signed((uint64_t)fetch_byte(instruction->processor, instruction->rom).value, 1));
}

static void fetch_operand(Instruction *instruction)
{
	enum { NO_DISPLACEMENT = 0, WORD_DISPLACEMENT = 2, REGISTER = 3, ABSOLUTE = 6 };
	static const int bases[] = {BX, BX, BP, BP, SI, DI, BP, BX};
	static const int indexes[] = {SI, DI, SI, DI, NONE, NONE, NONE, NONE};
	const Known *registers = instruction->processor->registers;
	int byte = fetch_byte(instruction->processor, instruction->rom).value;
	int mode = byte >> 6;
	int last = byte & 7;
	instruction->middle = byte >> 3 & 7;
	Known address = indexes[last] == NONE ? registers[bases[last]]
	                                      : add_known(registers[bases[last]], registers[indexes[last]]);
	if (mode == NO_DISPLACEMENT && last == ABSOLUTE)
		address = fetch_immediate(instruction, true);
	else if (mode != NO_DISPLACEMENT && mode != REGISTER)
		address = add_known(address, fetch_immediate(instruction, mode == WORD_DISPLACEMENT));
	instruction->operand = (Place){mode == REGISTER ? last : NONE, address};
}

static void apply_operation(const Instruction *instruction, int operation, Place place, Known b)
{
	Known a = read_place(instruction, place);
	bool are_numbers =
	        a.what == KNOWN_NUMBER && b.what == KNOWN_NUMBER && operation != ALU_ADC && operation != ALU_SBB;
	int32_t exact = are_numbers ? compute(a.value, ALU_OPERATORS[operation], b.value) : 0;
	Known result = known_if(are_numbers, exact);
	if (operation == ALU_ADD)
		result = add_known(a, b);
	else if (operation == ALU_SUB && b.what == KNOWN_NUMBER)
		result = offset_known(a, -b.value);
	set_flag(instruction->processor, FLAG_ZERO, are_numbers, known_number(exact).value == 0);
	set_flag(instruction->processor, FLAG_CARRY, are_numbers, known_number(exact).value != exact);
	if (operation < ALU_CMP)
		write_place(instruction, place, result);
}

/* inc and dec leave the carry alone. */
static void step_place(const Instruction *instruction, Place place, int amount)
{
	Known result = offset_known(read_place(instruction, place), amount);
	set_flag(instruction->processor, FLAG_ZERO, result.what == KNOWN_NUMBER, result.value == 0);
	write_place(instruction, place, result);
}

static void spoil_register(const Instruction *instruction, int number)
{
	instruction->processor->registers[number] = nothing_known();
}

static void spoil_flags(const Instruction *instruction)
{
	instruction->processor->known_flags = 0;
}

static void swap_places(const Instruction *instruction, Place one, Place other)
{
	Known value = read_place(instruction, one);
	write_place(instruction, one, read_place(instruction, other));
	write_place(instruction, other, value);
}

/* Eight operations in six forms each. Between them lie the pushes and pops of segments, and the decimal adjustments. */
static void execute_arithmetic_row(Instruction *instruction)
{
	enum { FIRST_ADJUSTMENT = 0x20 };
	int operation = instruction->opcode >> 3;
	int form = instruction->opcode & 7;
	if (form < 4) {
		fetch_operand(instruction);
		Place places[] = {instruction->operand, in_register(instruction->middle)};
		apply_operation(instruction, operation, places[form / 2],
		                read_place(instruction, places[1 - form / 2]));
	} else if (form < 6) {
		apply_operation(instruction, operation, in_register(AX),
		                fetch_immediate(instruction, instruction->is_word));
	} else if (instruction->opcode >= FIRST_ADJUSTMENT) {
		apply_operation(instruction, ALU_ADC, in_register(AX), nothing_known());
	} else if (form == 6) {
		push_known(instruction->processor, nothing_known());
	} else {
		pop_known(instruction->processor);
	}
}

/* inc, dec, push and pop. */
static void execute_register_row(Instruction *instruction)
{
	Place place = in_register(instruction->opcode & 7);
	int kind = instruction->opcode >> 3 & 3;
	instruction->is_word = true;
	if (kind < 2)
		step_place(instruction, place, kind ? -1 : 1);
	else if (kind == 2)
		push_known(instruction->processor, read_place(instruction, place));
	else
		write_place(instruction, place, pop_known(instruction->processor));
}

static void go_by_distance(Instruction *instruction, Action action, Certainty is_taken, bool is_word)
{
	Known distance = fetch_immediate(instruction, is_word);
	instruction->outcome =
	        (Outcome){action, is_taken, .target = offset_known(distance, instruction->processor->pc)};
}

static void execute_branch(Instruction *instruction)
{
	enum { ON_CARRY = 1, ON_ZERO = 2 };
	int condition = instruction->opcode >> 1 & 7;
	uint8_t flag = condition == ON_CARRY ? FLAG_CARRY : condition == ON_ZERO ? FLAG_ZERO : 0;
	go_by_distance(instruction, JUMPS, test_flag(instruction->processor, flag, !(instruction->opcode & 1)), false);
}

static void execute_operand_row(Instruction *instruction)
{
	Place operand = instruction->operand;
	Place other = in_register(instruction->middle);
	uint8_t opcode = instruction->opcode;
	if (opcode < 0x84) {
		apply_operation(instruction, instruction->middle, operand,
		                fetch_immediate(instruction, opcode == 0x81));
	} else if (opcode < 0x86) {
		apply_operation(instruction, ALU_TEST, operand, read_place(instruction, other));
	} else if (opcode < 0x88) {
		swap_places(instruction, operand, other);
	} else if (opcode < 0x8c) { /* mov */
		write_place(instruction, opcode < 0x8a ? operand : other,
		            read_place(instruction, opcode < 0x8a ? other : operand));
	} else if (opcode == 0x8d) { /* lea */
		write_place(instruction, other, operand.address);
	} else if (opcode != 0x8e) { /* mov from a segment, and pop */
		instruction->is_word = true;
		write_place(instruction, operand, opcode == 0x8f ? pop_known(instruction->processor) : nothing_known());
	}
}

static void execute_string(Instruction *instruction)
{
	enum { MOVS = 0xa4, CMPS = 0xa6, STOS = 0xaa, LODS = 0xac, SCAS = 0xae };
	Known *registers = instruction->processor->registers;
	int kind = instruction->opcode & ~1;
	bool compares = kind == CMPS || kind == SCAS;
	Known repetitions = known_if(registers[CX].what == KNOWN_NUMBER && !compares, registers[CX].value);
	Known count = instruction->repeats ? repetitions : known_number(1);
	Known bytes = instruction->is_word ? add_known(count, count) : count;
	if (kind != STOS && kind != SCAS)
		registers[SI] = add_known(registers[SI], bytes);
	if (kind != LODS)
		registers[DI] = add_known(registers[DI], bytes);
	if (instruction->repeats)
		spoil_register(instruction, CX);
	if (kind == LODS)
		spoil_register(instruction, AX);
	spoil_flags(instruction);
}

static void execute_move_immediate(Instruction *instruction)
{
	int number = instruction->opcode & 7;
	instruction->is_word = instruction->opcode & 8;
	Known value = fetch_immediate(instruction, instruction->is_word);
	write_place(instruction, in_register(number), value);
	if (instruction->is_word)
		instruction->outcome = (Outcome){number == SP ? SWITCHES_STACK : GOES_ON, .immediate = value};
}

/* The helpers halve a number of bytes, and test whether it was odd. */
static void execute_shift(Instruction *instruction)
{
	enum { SHR = 5, SAR = 7 };
	Known old = read_place(instruction, instruction->operand);
	bool halves = instruction->opcode == 0xd1 && (instruction->middle == SHR || instruction->middle == SAR) &&
	              old.what == KNOWN_NUMBER && old.value <= INT16_MAX;
	write_place(instruction, instruction->operand, known_if(halves, old.value / 2));
	spoil_flags(instruction);
	set_flag(instruction->processor, FLAG_CARRY, halves, old.value & 1);
}

/* loopne, loope, loop and jcxz. */
static void execute_loop(Instruction *instruction)
{
	enum { LOOP = 0xe2, JCXZ = 0xe3 };
	Known *count = &instruction->processor->registers[CX];
	if (instruction->opcode != JCXZ)
		*count = offset_known(*count, -1);
	Certainty is_taken = (count->value == 0) == (instruction->opcode == JCXZ) ? SURELY : SURELY_NOT;
	bool is_known = count->what == KNOWN_NUMBER && instruction->opcode >= LOOP;
	go_by_distance(instruction, JUMPS, is_known ? is_taken : PERHAPS, false);
}

/* test, not, neg, and the multiplications and divisions. */
static void execute_unary(Instruction *instruction)
{
	enum { TEST = 0, MUL = 4 };
	if (instruction->middle == TEST) {
		fetch_immediate(instruction, instruction->is_word);
	} else if (instruction->middle < MUL) {
		write_place(instruction, instruction->operand, nothing_known());
	} else {
		spoil_register(instruction, AX);
		spoil_register(instruction, DX);
	}
	spoil_flags(instruction);
}

static void execute_indirect(Instruction *instruction)
{
	enum { INC, DEC, CALL, JMP = 4, PUSH = 6 };
	Known value = read_place(instruction, instruction->operand);
	if (instruction->middle == CALL || instruction->middle == JMP)
		instruction->outcome = (Outcome){instruction->middle == CALL ? CALLS : JUMPS, SURELY, .target = value};
	else if (instruction->middle == INC || instruction->middle == DEC)
		step_place(instruction, instruction->operand, instruction->middle == INC ? 1 : -1);
	else if (instruction->middle == PUSH)
		push_known(instruction->processor, value);
	else
		instruction->outcome.action = IS_NO_INSTRUCTION;
}

/* MS-DOS ends a program on `int 0x20`, and on `movb ah, 0x4c; int 0x21`. */
static void execute_interrupt(Instruction *instruction)
{
	static const uint8_t dos_exit[] = {0xb4, 0x4c, 0xcd, 0x21};
	bool ends = fetch_immediate(instruction, false).value == 0x20;
	size_t end = instruction->processor->pc;
	ends |= end >= sizeof dos_exit &&
	        memcmp(instruction->rom->code + end - sizeof dos_exit, dos_exit, sizeof dos_exit) == 0;
	instruction->outcome.action = ends ? ENDS_PROGRAM : CALLS_SYSTEM;
}

static void execute_return(Instruction *instruction)
{
	enum { RET_AND_POP = 0xc2 };
	Processor *processor = instruction->processor;
	if (instruction->opcode == RET_AND_POP) {
		Known back = pop_known(processor);
		processor->sp = add_known(processor->sp, fetch_immediate(instruction, true));
		push_known(processor, back);
	}
	instruction->outcome = (Outcome){RETURNS, SURELY, .target = nothing_known()};
}

/* A boot sector makes a far jump to set its segment. */
static void execute_jump(Instruction *instruction)
{
	enum { CALL = 0xe8, FAR_JMP = 0xea, SHORT_JMP = 0xeb };
	uint8_t opcode = instruction->opcode;
	if (opcode == FAR_JMP)
		instruction->outcome = (Outcome){JUMPS, SURELY, .target = fetch_immediate(instruction, true)};
	else
		go_by_distance(instruction, opcode == CALL ? CALLS : JUMPS, SURELY, opcode != SHORT_JMP);
}

/* Those that concern the stack in no way, and change at most AX or DX and the flags. Returns the bytes that follow the
 * opcode, or NONE for any other instruction. */
static int length_of_plain_one(uint8_t opcode)
{
	static const char lone_opcodes[] = "\x98\x99\x9b\x9e\x9f\xd7\xec\xed\xee\xef\xf4\xf5\xf8\xf9\xfa\xfb\xfc\xfd";
	if ((opcode >= 0xa0 && opcode <= 0xa3) || opcode == 0xa9) /* mov with an absolute address; test ax */
		return 2;
	if ((opcode >= 0xe4 && opcode <= 0xe7) || opcode == 0xa8 || opcode == 0xd4 || opcode == 0xd5)
		return 1; /* in, out, test al, aam, aad */
	return memchr(lone_opcodes, opcode, strlen(lone_opcodes)) ? 0 : NONE;
}

static void execute_other(Instruction *instruction)
{
	enum { CWD = 0x99, PUSHF = 0x9c, POPF = 0x9d };
	uint8_t opcode = instruction->opcode;
	if (opcode >= 0x90 && opcode <= 0x97) { /* xchg */
		instruction->is_word = true;
		swap_places(instruction, in_register(AX), in_register(opcode & 7));
	} else if (opcode == PUSHF || opcode == POPF) {
		instruction->processor->sp = offset_known(instruction->processor->sp, opcode == PUSHF ? -2 : 2);
		spoil_flags(instruction);
	} else if (opcode == 0xc6 || opcode == 0xc7) { /* mov */
		fetch_operand(instruction);
		write_place(instruction, instruction->operand, fetch_immediate(instruction, instruction->is_word));
	} else if (length_of_plain_one(opcode) != NONE) {
		instruction->processor->pc += length_of_plain_one(opcode);
		spoil_register(instruction, opcode == CWD ? DX : AX);
		spoil_flags(instruction);
	} else {
		instruction->outcome.action = IS_NO_INSTRUCTION;
	}
}

typedef struct OpcodeRange {
	uint8_t first;
	uint8_t last;
	void (*execute)(Instruction *instruction);
	bool has_operand;
} OpcodeRange;

/* The first that holds the opcode counts. Of the 8087's instructions, d8 to df, only the length matters. */
static const OpcodeRange opcode_map[] = {
        {0x00, 0x3f, execute_arithmetic_row, false}, {0x40, 0x5f, execute_register_row, false},
        {0x70, 0x7f, execute_branch, false},         {0x80, 0x8f, execute_operand_row, true},
        {0xa4, 0xa7, execute_string, false},         {0xaa, 0xaf, execute_string, false},
        {0xb0, 0xbf, execute_move_immediate, false}, {0xc2, 0xc3, execute_return, false},
        {0xcb, 0xcb, execute_return, false},         {0xcd, 0xcd, execute_interrupt, false},
        {0xcf, 0xcf, execute_return, false},         {0xd0, 0xd3, execute_shift, true},
        {0xd8, 0xdf, fetch_operand, false},          {0xe0, 0xe3, execute_loop, false},
        {0xe8, 0xeb, execute_jump, false},           {0xf6, 0xf7, execute_unary, true},
        {0xfe, 0xff, execute_indirect, true},        {0x00, 0xff, execute_other, false}};

static Outcome execute_8086(Processor *processor, const Rom *rom)
{
	enum { MOST_PREFIXES = 3, REPNE = 0xf2 };
	static const uint8_t prefixes[] = {0x26, 0x2e, 0x36, 0x3e, 0xf0, REPNE, 0xf3};
	bool repeats = false;
	uint8_t opcode = (uint8_t)fetch_byte(processor, rom).value;
	for (int i = 0; i < MOST_PREFIXES && memchr(prefixes, opcode, sizeof prefixes); i++) {
		repeats |= opcode >= REPNE;
		opcode = (uint8_t)fetch_byte(processor, rom).value;
	}
	const OpcodeRange *range = opcode_map;
	while (opcode < range->first || opcode > range->last)
		range++;
	Instruction instruction = {processor, rom, opcode, opcode & 1, repeats, .outcome.action = GOES_ON};
	if (range->has_operand)
		fetch_operand(&instruction);
	range->execute(&instruction);
	return instruction.outcome;
}

const InstructionSet intel_8086 = {"i86", execute_8086, 1 << BP | 1 << SI | 1 << DI, NULL};
