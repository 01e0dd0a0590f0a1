/* An Intel 8080 that computes with what is known before the run: numbers, and addresses in the stack. */
#ifndef EGO_ACK_I8080_PROCESSOR_H
#define EGO_ACK_I8080_PROCESSOR_H

#include <stdbool.h>
#include <stdint.h>

typedef enum Knowledge {
	KNOWN_NOT,
	KNOWN_NUMBER,
	KNOWN_IN_STACK, /* this far from where the stack pointer was at the procedure's entry */
	KNOWN_RETURN    /* the procedure's own return address */
} Knowledge;

/* A word, or in a register one byte of it. A number is then that byte alone; anything else is the whole word. */
typedef struct Known {
	Knowledge what;
	int32_t value;
	bool is_high_byte;
} Known;

typedef struct KnownWord {
	Known address;
	Known contents;
} KnownWord;

/* As instructions number them. M is the byte that HL points to, and has no contents here. */
enum { REG_B, REG_C, REG_D, REG_E, REG_H, REG_L, REG_M, REG_A, REGISTER_COUNT };
enum { MOST_KNOWN_WORDS = 12, MEMORY_SIZE = 0x10000 };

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

/* Instructions are fetched from all of the memory. As data only two ranges are known: assembly keeps variables among
 * its code too. */
typedef struct Rom {
	const uint8_t *memory;
	AddressRange constants;
	AddressRange operands; /* that follow the call of a helper */
} Rom;

static inline bool is_within(AddressRange range, int32_t address)
{
	return address >= range.start && address < range.end;
}

typedef enum Action { GOES_ON, JUMPS, CALLS, RETURNS, SWITCHES_STACK, IS_NO_INSTRUCTION } Action;
typedef enum Certainty { SURELY_NOT, SURELY, PERHAPS } Certainty;

/* What an instruction asks for, beyond its work on the registers and the memory. */
typedef struct Outcome {
	Action action;
	Certainty is_taken;
	Known target;    /* of a jump or a call */
	Known immediate; /* the word that it loads */
} Outcome;

/* Moves on to the next instruction. A jump, a call or a return is left to the caller. */
Outcome execute_8080(Processor *processor, const Rom *rom);

void push_known(Processor *processor, Known word);
Known pop_known(Processor *processor);
Known top_of_stack(const Processor *processor);

/* After a call: all is lost but the frame pointer BC, and the stack. */
void forget_scratch(Processor *processor);
/* What lies at fixed addresses, which any pointer or interrupt may change. */
void forget_variables(Processor *processor);
/* The numbers in the stack, as a callee may change its arguments. */
void forget_numbers(Processor *processor);
/* Keeps what both know. Returns whether `into` knows less than before. */
bool meet_processors(Processor *into, const Processor *other);

static inline Known known_number(int32_t value)
{
	return (Known){KNOWN_NUMBER, value & 0xffff, false};
}

#endif
