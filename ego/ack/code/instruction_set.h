/* The machines whose code can be followed. */
#ifndef EGO_ACK_CODE_INSTRUCTION_SET_H
#define EGO_ACK_CODE_INSTRUCTION_SET_H

#include "ego/ack/code/processor.h"

typedef enum Action {
	GOES_ON,
	JUMPS,
	CALLS,
	RETURNS,
	CALLS_SYSTEM, /* which runs on the program's stack */
	ENDS_PROGRAM,
	SWITCHES_STACK,
	IS_NO_INSTRUCTION
} Action;

/* What an instruction asks for, beyond its work on the registers and the memory. */
typedef struct Outcome {
	Action action;
	Certainty is_taken;
	Known target;    /* of a jump or a call */
	Known immediate; /* the word that it loads */
} Outcome;

typedef struct InstructionSet {
	const char *machine; /* the name of its table */
	/* Moves on to the next instruction. A jump, a call or a return is left to the caller. */
	Outcome (*execute)(Processor *processor, const Rom *rom);
	unsigned kept_registers; /* a bit for each that a procedure leaves as it was */
	/* Whether an address in the code that follows this byte is a value, and not where a jump or a call goes. NULL
	 * if it always is, as those go by distances. */
	bool (*precedes_value)(uint8_t byte);
} InstructionSet;

extern const InstructionSet intel_8080;
extern const InstructionSet intel_8086;

#endif
