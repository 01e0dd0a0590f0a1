/* The abstract state of a 16-bit processor. It computes with what is known before the run: numbers, and addresses in
 * the stack. */
#ifndef EGO_ACK_CODE_PROCESSOR_H
#define EGO_ACK_CODE_PROCESSOR_H

#include <stdbool.h>
#include <stdint.h>

typedef enum Knowledge {
	NOT_KNOWN,
	KNOWN_NUMBER,
	KNOWN_IN_STACK, /* this far from where the stack pointer was at the procedure's entry */
	KNOWN_RETURN    /* the procedure's own return address */
} Knowledge;

/* A word, or one byte of it in a register of the 8080. The byte of a number is a number; that of an address has the
 * value of the whole word, and says which byte it is. */
typedef struct Known {
	Knowledge what;
	int32_t value;
	bool is_high_byte;
} Known;

typedef struct KnownWord {
	Known address;
	Known contents;
} KnownWord;

enum { REGISTER_COUNT = 8, MOST_KNOWN_WORDS = 12, MEMORY_SIZE = 0x10000 };
enum { FLAG_CARRY = 0x01, FLAG_PARITY = 0x04, FLAG_ZERO = 0x40, FLAG_SIGN = 0x80 };

typedef struct Processor {
	uint16_t pc;
	Known sp;
	Known registers[REGISTER_COUNT];
	uint8_t flags;
	uint8_t known_flags;
	int word_count;
	KnownWord words[MOST_KNOWN_WORDS];
} Processor;

typedef struct AddressRange {
	int32_t start;
	int32_t end;
} AddressRange;

/* What is in memory from the start, by address. Only two ranges can be read as data: assembly keeps variables among its
 * code too. */
typedef struct Rom {
	const uint8_t *code;
	const uint8_t *data;
	AddressRange constants; /* of the data */
	AddressRange operands;  /* of the code: they follow the call of a helper */
} Rom;

static inline bool is_within(AddressRange range, int32_t address)
{
	return address >= range.start && address < range.end;
}

typedef enum Certainty { SURELY_NOT, SURELY, PERHAPS } Certainty;

/* With the operator that C writes so: one of + - & | ^. The result is not cut to a word. */
int32_t compute(int32_t a, char operation, int32_t b);
Known add_known(Known a, Known b);
Known offset_known(Known word, int32_t amount);
Known byte_of(Known word, bool is_high);
Known word_of(Known high, Known low);

void set_flag(Processor *processor, uint8_t flag, bool is_known, bool is_set);
Certainty test_flag(const Processor *processor, uint8_t flag, bool wanted);

/* From the instruction stream. */
Known fetch_byte(Processor *processor, const Rom *rom);
Known fetch_word(Processor *processor, const Rom *rom);

Known load_known_byte(const Processor *processor, const Rom *rom, Known address);
Known load_known_word(const Processor *processor, const Rom *rom, Known address);
void store_known_word(Processor *processor, Known address, Known word);
void forget_byte(Processor *processor, Known address);

void push_known(Processor *processor, Known word);
Known pop_known(Processor *processor);
Known top_of_stack(const Processor *processor);

/* After a call: the flags, and the registers that have no bit in the set. */
void forget_scratch(Processor *processor, unsigned kept_registers);
/* What lies beyond the top of the stack. */
void forget_popped(Processor *processor);
/* What lies at fixed addresses, which any pointer or interrupt may change. */
void forget_variables(Processor *processor);
/* The numbers in the stack, as a callee may change its arguments. */
void forget_numbers(Processor *processor);
/* Keeps what both know. Returns whether `into` knows less than before. */
bool meet_processors(Processor *into, const Processor *other);

static inline Known nothing_known(void)
{
	return (Known){NOT_KNOWN, 0, false};
}

static inline Known known_number(int32_t value)
{
	return (Known){KNOWN_NUMBER, value & 0xffff, false};
}

static inline Known known_if(bool is_known, int32_t value)
{
	return is_known ? known_number(value) : nothing_known();
}

#endif
