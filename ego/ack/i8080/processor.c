/* An opcode is three fields in octal: a group, and two that name registers, a pair, a condition or an operation. */
#include "ego/ack/i8080/processor.h"

#include "share/base/integer.h"

enum { FLAG_CARRY = 0x01, FLAG_PARITY = 0x04, FLAG_ZERO = 0x40, FLAG_SIGN = 0x80 };
enum { ALU_ADD, ALU_ADC, ALU_SUB, ALU_SBB, ALU_ANA, ALU_XRA, ALU_ORA, ALU_CMP };

/* A pair goes by its high register. In that field, M stands for SP, or with push and pop for A and the flags. */
enum { PAIR_SP = REG_M };

static const Known unknown = {KNOWN_NOT, 0, false};

static bool is_same_knowledge(Known a, Known b)
{
	return a.what == b.what && a.value == b.value && a.is_high_byte == b.is_high_byte;
}

static Known add_words_known(Known a, Known b)
{
	if (a.what == KNOWN_NUMBER && b.what == KNOWN_NUMBER)
		return known_number(a.value + b.value);
	if ((a.what == KNOWN_IN_STACK && b.what == KNOWN_NUMBER) ||
	    (a.what == KNOWN_NUMBER && b.what == KNOWN_IN_STACK))
		return (Known){KNOWN_IN_STACK, (int32_t)as_signed((uint64_t)a.value + (uint64_t)b.value, 2), false};
	return unknown;
}

static Known plus(Known word, int32_t amount)
{
	return add_words_known(word, known_number(amount));
}

static Known byte_of(Known word, bool is_high)
{
	if (word.what == KNOWN_NUMBER)
		return known_number(is_high ? word.value >> 8 : word.value & 0xff);
	return word.what == KNOWN_NOT ? unknown : (Known){word.what, word.value, is_high};
}

static Known word_of(Known high, Known low)
{
	if (high.what == KNOWN_NUMBER && low.what == KNOWN_NUMBER)
		return known_number(high.value << 8 | low.value);
	return !low.is_high_byte && low.what != KNOWN_NUMBER && is_same_knowledge(high, byte_of(low, true)) ? low
	                                                                                                    : unknown;
}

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

static void drop_word(Processor *processor, int index)
{
	processor->word_count--;
	for (int i = index; i < processor->word_count; i++)
		processor->words[i] = processor->words[i + 1];
}

/* A store through an unknown pointer is taken to miss the words that matter here: saved pointers and return addresses.
 */
static void forget_byte(Processor *processor, Known address)
{
	for (int i = processor->word_count - 1; i >= 0; i--)
		if (is_same_knowledge(processor->words[i].address, address) ||
		    is_same_knowledge(plus(processor->words[i].address, 1), address))
			drop_word(processor, i);
}

static void store_known_word(Processor *processor, Known address, Known word)
{
	forget_byte(processor, address);
	forget_byte(processor, plus(address, 1));
	if (word.what == KNOWN_NOT || (address.what != KNOWN_NUMBER && address.what != KNOWN_IN_STACK))
		return;
	if (processor->word_count == MOST_KNOWN_WORDS) {
		int oldest = 0;
		while (oldest < MOST_KNOWN_WORDS - 1 && processor->words[oldest].contents.what != KNOWN_NUMBER)
			oldest++;
		drop_word(processor, oldest);
	}
	processor->words[processor->word_count++] = (KnownWord){address, word};
}

static Known load_known_word(const Processor *processor, Known address)
{
	for (int i = 0; i < processor->word_count; i++)
		if (is_same_knowledge(processor->words[i].address, address))
			return processor->words[i].contents;
	return unknown;
}

static Known load_known_byte(const Processor *processor, const Rom *rom, Known address)
{
	if (address.what == KNOWN_NUMBER &&
	    (is_within(rom->constants, address.value) || is_within(rom->operands, address.value)))
		return known_number(rom->memory[address.value]);
	Known word = load_known_word(processor, address);
	return word.what != KNOWN_NOT ? byte_of(word, false)
	                              : byte_of(load_known_word(processor, plus(address, -1)), true);
}

void push_known(Processor *processor, Known word)
{
	processor->sp = plus(processor->sp, -2);
	store_known_word(processor, processor->sp, word);
}

Known top_of_stack(const Processor *processor)
{
	return load_known_word(processor, processor->sp);
}

Known pop_known(Processor *processor)
{
	Known word = top_of_stack(processor);
	forget_byte(processor, processor->sp);
	processor->sp = plus(processor->sp, 2);
	return word;
}

void forget_scratch(Processor *processor)
{
	for (int r = REG_D; r < REGISTER_COUNT; r++)
		processor->registers[r] = unknown;
	processor->known_flags = 0;
}

void forget_variables(Processor *processor)
{
	for (int i = processor->word_count - 1; i >= 0; i--)
		if (processor->words[i].address.what == KNOWN_NUMBER)
			drop_word(processor, i);
}

void forget_numbers(Processor *processor)
{
	for (int i = processor->word_count - 1; i >= 0; i--)
		if (processor->words[i].contents.what == KNOWN_NUMBER)
			drop_word(processor, i);
}

bool meet_processors(Processor *into, const Processor *other)
{
	uint8_t agreed = into->known_flags & other->known_flags & (uint8_t) ~(into->flags ^ other->flags);
	bool has_changed = agreed != into->known_flags;
	into->known_flags = agreed;
	for (int r = 0; r < REGISTER_COUNT; r++)
		if (into->registers[r].what != KNOWN_NOT &&
		    !is_same_knowledge(into->registers[r], other->registers[r])) {
			into->registers[r] = unknown;
			has_changed = true;
		}
	for (int i = into->word_count - 1; i >= 0; i--)
		if (!is_same_knowledge(into->words[i].contents, load_known_word(other, into->words[i].address))) {
			drop_word(into, i);
			has_changed = true;
		}
	return has_changed;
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

static void set_flag(Processor *processor, uint8_t flag, bool is_known, bool is_set)
{
	processor->known_flags = (uint8_t)(is_known ? processor->known_flags | flag : processor->known_flags & ~flag);
	processor->flags = (uint8_t)(is_set ? processor->flags | flag : processor->flags & ~flag);
}

/* Returns the result as a byte. */
static Known set_flags_by(Processor *processor, bool is_known, int32_t result)
{
	set_flag(processor, FLAG_ZERO, is_known, (result & 0xff) == 0);
	set_flag(processor, FLAG_SIGN, is_known, result & 0x80);
	return is_known ? known_number(result & 0xff) : unknown;
}

static int32_t compute(int operation, int32_t a, int32_t b, int32_t carry)
{
	switch (operation) {
	case ALU_ADD:
	case ALU_ADC:
		return a + b + carry;
	case ALU_ANA:
		return a & b;
	case ALU_XRA:
		return a ^ b;
	case ALU_ORA:
		return a | b;
	default:
		return a - b - carry;
	}
}

static void do_arithmetic(Processor *processor, int operation, Known operand)
{
	Known a = processor->registers[REG_A];
	bool takes_carry = operation == ALU_ADC || operation == ALU_SBB;
	bool is_logical = operation >= ALU_ANA && operation <= ALU_ORA;
	bool is_known = a.what == KNOWN_NUMBER && operand.what == KNOWN_NUMBER &&
	                (!takes_carry || processor->known_flags & FLAG_CARRY);
	int32_t result =
	        is_known ? compute(operation, a.value, operand.value, takes_carry && processor->flags & FLAG_CARRY) : 0;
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
		*a = is_known ? known_number(a->value ^ 0xff) : unknown;
	} else if (operation == DAA) {
		*a = unknown;
		processor->known_flags = 0;
	} else {
		bool is_left = operation == RLC || operation == RAL;
		int32_t leaving = is_left ? (a->value & 0x80) != 0 : a->value & 1;
		int32_t entering = operation >= RAL ? carry : leaving;
		set_flag(processor, FLAG_CARRY, is_known, leaving);
		is_known = is_known && (operation < RAL || knows_carry);
		*a = is_known
		             ? known_number((is_left ? a->value << 1 | entering : a->value >> 1 | entering << 7) & 0xff)
		             : unknown;
	}
}

static Known fetch_byte(Processor *processor, const Rom *rom)
{
	return known_number(rom->memory[processor->pc++]);
}

static Known fetch_word(Processor *processor, const Rom *rom)
{
	Known low = fetch_byte(processor, rom);
	return word_of(fetch_byte(processor, rom), low);
}

/* stax, ldax, shld, lhld, sta and lda. */
static void transfer(Processor *processor, const Rom *rom, int pair, bool loads)
{
	Known address = pair < REG_H ? get_pair(processor, pair) : fetch_word(processor, rom);
	if (pair == REG_H && loads)
		set_pair(processor, REG_H, load_known_word(processor, address));
	else if (pair == REG_H)
		store_known_word(processor, address, get_pair(processor, REG_H));
	else if (loads)
		processor->registers[REG_A] = unknown;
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
		set_pair(processor, REG_H, add_words_known(get_pair(processor, REG_H), get_pair(processor, pair)));
		set_flag(processor, FLAG_CARRY, false, false);
	} else if (last == 2) {
		transfer(processor, rom, pair, is_odd);
	} else if (last == 3) { /* inx, dcx */
		set_pair(processor, pair, plus(get_pair(processor, pair), is_odd ? -1 : 1));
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
	uint8_t flag = tested[condition / 2];
	bool holds = ((processor->flags & flag) != 0) == (condition % 2 == 1);
	Certainty is_taken = holds ? SURELY : SURELY_NOT;
	return (Outcome){action, processor->known_flags & flag ? is_taken : PERHAPS, .target = target};
}

static void pop_pair(Processor *processor, int pair)
{
	Known word = pop_known(processor);
	if (pair != PAIR_SP) {
		set_pair(processor, pair, word);
		return;
	}
	processor->registers[REG_A] = unknown;
	processor->known_flags = 0;
}

static void exchange(Processor *processor, bool is_with_stack)
{
	Known other = is_with_stack ? pop_known(processor) : get_pair(processor, REG_D);
	if (is_with_stack) {
		push_known(processor, get_pair(processor, REG_H));
		set_pair(processor, REG_H, other);
		return;
	}
	for (int i = 0; i < 2; i++) {
		Known byte = processor->registers[REG_D + i];
		processor->registers[REG_D + i] = processor->registers[REG_H + i];
		processor->registers[REG_H + i] = byte;
	}
}

/* The instructions that follow no pattern. The gaps between them are the Z80's. */
static Outcome execute_odd_one(Processor *processor, const Rom *rom, uint8_t opcode)
{
	enum { JMP = 0303, RET = 0311, CALL = 0315, OUT = 0323, IN = 0333, XTHL = 0343, PCHL = 0351, XCHG = 0353 };
	enum { DI = 0363, SPHL = 0371, EI = 0373 };
	switch (opcode) {
	case JMP:
	case CALL:
		return (Outcome){opcode == JMP ? JUMPS : CALLS, SURELY, .target = fetch_word(processor, rom)};
	case RET:
		return (Outcome){RETURNS, SURELY, .target = unknown};
	case PCHL:
		return (Outcome){JUMPS, SURELY, .target = get_pair(processor, REG_H)};
	case IN:
	case OUT:
		fetch_byte(processor, rom);
		processor->registers[REG_A] = unknown;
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
		return conditional(processor, RETURNS, middle, unknown);
	if (last == 2 || last == 4)
		return conditional(processor, last == 2 ? JUMPS : CALLS, middle, fetch_word(processor, rom));
	if (last == 7) /* rst */
		return (Outcome){CALLS, SURELY, .target = known_number(8 * middle)};
	if (last == 3 || (last != 6 && middle % 2))
		return execute_odd_one(processor, rom, opcode);
	if (last == 1)
		pop_pair(processor, middle);
	else if (last == 5)
		push_known(processor, middle == PAIR_SP ? unknown : get_pair(processor, middle));
	else
		do_arithmetic(processor, middle, fetch_byte(processor, rom));
	return (Outcome){.action = GOES_ON};
}

Outcome execute_8080(Processor *processor, const Rom *rom)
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
