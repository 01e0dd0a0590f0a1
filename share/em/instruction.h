/* The one table of EM's instructions and pseudo-instructions: how each is spelt, and what it does. */
#ifndef EGO_EM_INSTRUCTION_H
#define EGO_EM_INSTRUCTION_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "share/em/opcode.h"

/* What follows the mnemonic. The readers check that a line has it, but not that a number makes sense. */
typedef enum OperandKind {
	OPERAND_NONE,
	OPERAND_CONSTANT,      /* a value, a count, an offset from a pointer or a register's number */
	OPERAND_LOCAL,         /* an offset in the frame */
	OPERAND_SIZE,          /* a number of bytes */
	OPERAND_OPTIONAL_SIZE, /* likewise; without it, a word that holds the size is popped first */
	OPERAND_GLOBAL,        /* ARG_DATA, or an ARG_CONSTANT offset in the hol block */
	OPERAND_PROCEDURE,
	OPERAND_LABEL,
	OPERAND_LIST /* of a pseudo-instruction or the definition of a label */
} OperandKind;

typedef enum Trait {
	/* Memory, be it the frame, a global or what a pointer leads to. */
	READS_MEMORY = 1 << 0,
	WRITES_MEMORY = 1 << 1,
	/* It calls, or uses state that is neither stack nor memory: a register, the trap mask, the returned value. */
	HAS_HIDDEN_EFFECT = 1 << 2,
	/* On some machine and for some operands; a bad address aside. */
	MAY_TRAP = 1 << 3,
	/* The next line is never run next, unless it is jumped to. */
	ENDS_FLOW = 1 << 4,
	/* An operand, or the whole result, is a floating-point number. */
	TAKES_FLOAT = 1 << 5,
	GIVES_FLOAT = 1 << 6,
	FLOATING = TAKES_FLOAT | GIVES_FLOAT
} Trait;

/* A stack effect has a letter for each value, in the order pushed: w a word, d two words, p a pointer, a as many
 * bytes as the argument says, in whole words, and ? what only run-time values tell. A negative `asp` pushes. */
typedef struct Instruction {
	const char *mnemonic; /* NULL for a number that is no opcode */
	OperandKind operand;
	const char *pops;
	const char *pushes;
	unsigned traits;
} Instruction;

extern const Instruction instructions[OPCODE_COUNT];

enum { UNKNOWN_BYTES = -1 };

/* The opcode with this mnemonic, in either case, or EM_INVALID. */
Opcode find_opcode(const char *mnemonic, size_t length);

/* The size of one letter of a stack effect. UNKNOWN_BYTES for a ?, and for an argument that is negative or huge. */
static inline int64_t slot_bytes(char slot, int64_t argument, int word_size, int pointer_size)
{
	if (slot == 'a' && argument >= 0 && argument <= INT32_MAX)
		return (argument + word_size - 1) & -(int64_t)word_size;
	return slot == 'w' ? word_size : slot == 'p' ? pointer_size : slot == 'd' ? 2 * word_size : UNKNOWN_BYTES;
}

/* The sum over `pops` or `pushes`, or UNKNOWN_BYTES. */
int64_t stack_bytes(const char *slots, int64_t argument, int word_size, int pointer_size);

static inline const char *mnemonic_of(Opcode opcode)
{
	return instructions[opcode].mnemonic;
}

/* Whether it has any of these traits. */
static inline bool has_trait(Opcode opcode, unsigned traits)
{
	return instructions[opcode].traits & traits;
}

static inline bool is_machine_instruction(Opcode opcode)
{
	return opcode >= EM_AAR && opcode <= EM_ZRL;
}

/* The pseudo-instructions that lay down data. */
static inline bool is_storage(Opcode opcode)
{
	return opcode == EM_CON || opcode == EM_ROM || opcode == EM_BSS || opcode == EM_HOL;
}

#endif
