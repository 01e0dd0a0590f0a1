/* What ego knows of a machine and its back end. All of it comes from a table in descr/. */
#ifndef EGO_MACHINE_MACHINE_H
#define EGO_MACHINE_MACHINE_H

#include <stdbool.h>

#include "share/base/buffer.h"
#include "share/base/vector.h"
#include "share/em/opcode.h"

typedef enum Goal { GOAL_TIME, GOAL_SIZE } Goal;

typedef enum RegisterClass { CLASS_GENERAL, CLASS_POINTER, CLASS_FLOAT, CLASS_COUNT } RegisterClass;

enum { MOST_REGISTERS = 64 };

/* What the machine does about an error. */
typedef enum Reaction {
	REACTION_NONE,   /* it goes on */
	REACTION_TRAP,   /* EM's trap, whose handler may return */
	REACTION_SIGNAL, /* a fault of the hardware, after which the instruction does not finish */
	REACTION_UNKNOWN /* one of these: the instruction is left alone unless the error cannot happen */
} Reaction;

/* Ways of writing EM that one back end translates better than the obvious way, or where that is wrong. */
typedef enum Idiom {
	/* Faults of a back end. */
	IDIOM_POSITIVE_BOUNDS,   /* an unsigned comparison with a small negative constant is translated wrongly */
	IDIOM_FRESH_INDEX,       /* a store does not make it forget an indexed operand that it has loaded */
	IDIOM_FRESH_FRAME_INDEX, /* the same, but only for those in the frame */
	IDIOM_OPERANDS_FIRST,    /* it may write a register before it reads an operand which that register indexes */
	IDIOM_WHOLE_TESTS,       /* it takes the condition codes of a narrow store for those of the whole value */
	IDIOM_SPARE_POINTER,  /* to divide double words or switch on one, it uses the last pointer register unsaved */
	IDIOM_HIDDEN_COUNT,   /* sru of a double word by a small constant is wrong */
	IDIOM_SEPARATE_TEST,  /* it trusts old condition codes after it makes 0 or 1 of comparing double words */
	IDIOM_POSITIVE_MASKS, /* it cuts a small negative operand of `and` to 16 bits */
	IDIOM_SHIFT_IN_REGISTER,      /* it halves a word in memory by two shifts, one of which qemu gets wrong */
	IDIOM_OWN_COPY,               /* it changes both copies of a duplicated word to extend or step one */
	IDIOM_CUT_RELOAD,             /* it takes the register whose low byte it has stored for that byte */
	IDIOM_COMPLEMENT_IN_REGISTER, /* it expects condition codes of `*p = ~*p`, which sets none */
	IDIOM_THREE_TESTS,            /* it makes tne, tgt and tge by complementing every bit of the opposite test */
	IDIOM_PADDED_DATA,            /* it does not align an object that follows one of an odd size */
	IDIOM_NAN_BY_BRANCH,          /* cmf takes a NaN for less if zge or zgt follows, and else for greater */

	/* Its tastes. */
	IDIOM_DISPLACED_INDEX,     /* an unscaled index joins an address only if one of the two has a displacement */
	IDIOM_ADDRESS_ARITHMETIC,  /* ads and sbs are better at some integer sums than adi and sbi */
	IDIOM_POP_BY_ASS,          /* asp of one or two words pops them one by one */
	IDIOM_ARITHMETIC_IN_PLACE, /* x = x - y and x = x * y are one instruction too */
	IDIOM_NARROW_COMPARISON,   /* two narrow values are compared as they are, if both are sign-extended */
	IDIOM_PLAIN_COUNTING,      /* inl, del, zrl and tests of a slot are longer than what they stand for */
	IDIOM_CONSTANTS_LAST,      /* with one accumulator, a constant that waits for its partner is spilled */
	IDIOM_TEST_BY_DIFFERENCE,  /* a subtraction and a test are shorter than beq or bne */
	IDIOM_TEST_BY_BRANCH,      /* a branch makes the 0 or 1 of an order better than a test does */
	IDIOM_BYTE_MULTIPLY,       /* mli is quicker than mlu, and wraps if the operand on top is at most a byte */
	IDIOM_MASKED_COMPARISON,   /* a byte in memory is compared as it is with one that has been masked */
	IDIOM_RARE_CARRY,          /* a branch that is not taken is quicker than adding the carry to a word in memory */
	IDIOM_EXACT_REGISTERS,     /* it has no more registers for variables than the table says */
	IDIOM_BINARY_FLOATS,       /* it has floating point, in base 2 and with 24 bits at least */
	IDIOM_REGISTER_PAIRS,   /* it computes in two register pairs, of which one adds and the other receives loads */
	IDIOM_FINAL_FORM,       /* em_opt2 would undo more than it improves, so it is told to leave the code alone */
	IDIOM_STACK_SCHEDULING, /* it has scratch registers to spare, and keeps the top of the stack in them */
	IDIOM_VALUE_AT_LABEL,   /* a word that waits on the stack across a label costs less than a variable */
	IDIOM_EAGER_ACCESSES,   /* it makes each access where its instruction stands, but flushes all at a nop */
	IDIOM_ONE_ADDRESS_REGISTER, /* a load that waits for its use holds the only scratch register for addresses */
	IDIOM_COUNT
} Idiom;

/* Faults that every back end is taken to have, unless its table says that it is free of them. */
typedef enum Fault {
	FAULT_OVERFLOWING_TEST, /* the 0 or 1 of a signed order is the sign of a difference, which may overflow */
	FAULT_CONSTANT_FIRST,   /* bne is taken for beq if the first operand is a constant */
	FAULT_LEAST_QUOTIENT,   /* a signed division traps if its quotient is the least integer */
	FAULT_FUSED_FLOAT_TEST, /* cmf and a test are one instruction, which orders a NaN otherwise than cmf alone */
	FAULT_UNROUNDED_FLOAT,  /* it takes a float that it has not rounded for the one that it has stored */
	FAULT_REUSED_FLAGS,     /* before an ior, the overflow flag of an earlier sum spoils the test of its sign */
	FAULT_MASKED_TEST,      /* `and` with the 0 or 1 of a test clears only the lowest bit */
	FAULT_FAR_OFFSET,       /* the assembler cannot add a very large offset to a symbol */
	FAULT_LARGE_SUBTRAHEND, /* it cannot subtract a constant beyond immediate_bits */
	FAULT_STEPPED_POINTER, /* it trusts flags after a pointer register's step, and orders `*p++ < *q++` as signed */
	FAULT_UNLINKED_RETURN, /* the system's library links only if the program holds a ret */
	FAULT_DROPPED_OR,      /* it leaves out an ior or xor of several words if the word on top is a constant 0 */
	FAULT_SET_OVERRUN,     /* inn takes the byte beyond a set of several words for a part of it */
	FAULT_COUNT
} Fault;

/* Operators are priced with their operands in registers, and the rest as what they add to that. */
typedef enum CostKey {
	COST_MOVE,           /* from one register to another */
	COST_FRAME_READ,     /* an operand in the frame */
	COST_FRAME_WRITE,    /* a result that goes to the frame */
	COST_SMALL_CONSTANT, /* an operand within immediate_bits */
	COST_LARGE_CONSTANT,
	COST_GLOBAL_ADDRESS, /* as a value, or as the base of an index */
	COST_LOCAL_ADDRESS,
	COST_GLOBAL_ACCESS,  /* a load or store at a fixed address */
	COST_POINTER_ACCESS, /* one through a register, plus a constant */
	COST_INDEX,          /* what a second register adds to that */
	COST_POINTER_INDEX,  /* and what more, if the first holds a variable */
	COST_NARROW_ACCESS,  /* what less than a word adds to a load */
	COST_ADD,            /* and every other simple operator */
	COST_SHIFT,
	COST_MULTIPLY,
	COST_DIVIDE,
	COST_REMAINDER,
	COST_EXTEND,
	COST_TRUTH_VALUE, /* a comparison as 0 or 1 */
	COST_DOUBLE_ADD,  /* the same three on double words */
	COST_DOUBLE_MULTIPLY,
	COST_DOUBLE_DIVIDE,
	COST_FLOAT,
	COST_BRANCH, /* compare and branch */
	COST_JUMP,
	COST_CALL,     /* in the caller, with no arguments */
	COST_ARGUMENT, /* one word pushed */
	COST_POP,
	COST_ENTRY,           /* a procedure's entry and return */
	COST_SAVE,            /* a register saved and restored */
	COST_CASE_JUMP,       /* csa */
	COST_CASE_ENTRY,      /* each label in its table */
	COST_CASE_SEARCH,     /* csb */
	COST_SEARCH_ENTRY,    /* each pair in its table */
	COST_ELEMENT,         /* aar with a descriptor in rom, beyond its operands */
	COST_OPEN_ELEMENT,    /* aar with any other */
	COST_SIZED_ACCESS,    /* los or sts */
	COST_RANGE_CHECK,     /* rck */
	COST_SET_TEST,        /* inn or set */
	COST_BLOCK_MOVE,      /* blm */
	COST_BLOCK_MOVE_WORD, /* each word of it */
	COST_BLOCK_ACCESS,    /* loi or sti of more than two words */
	COST_LINE,            /* lin */
	COST_NEXT_LINE,       /* lni */
	COST_FILE,            /* fil */

	/* Finer prices. A table that lacks one has the price of its kind above, or none. */
	COST_SHORT_SLOT,  /* an access that short_slots lists, in place of the usual one */
	COST_FAR_SLOT,    /* the same beyond near_frame_bytes */
	COST_STATIC_READ, /* an operand in a static frame */
	COST_STATIC_WRITE,
	COST_DISPLACEMENT,  /* what a constant offset adds to an access through a pointer, beyond the constant */
	COST_INCREMENT,     /* plus or minus 1, the constant included */
	COST_SUBTRACT,      /* of anything but a constant */
	COST_LOGIC,         /* and, or, xor, complement */
	COST_BYTE_MULTIPLY, /* under IDIOM_BYTE_MULTIPLY */
	COST_UNSIGNED_DIVIDE,
	COST_DOUBLE_LOGIC,
	COST_DOUBLE_COMPARE,  /* what double words add to a branch */
	COST_BRANCH_ZERO,     /* against 0; COST_BRANCH is then of a signed order */
	COST_BRANCH_EQUAL,    /* on equality */
	COST_BRANCH_UNSIGNED, /* on an unsigned order */
	COST_TAKEN_BRANCH,    /* what a branch costs more if it is taken, and less if not */
	COST_FAR_BRANCH,      /* what it adds that the target is beyond near_branch_bytes */
	COST_COMPUTED_JUMP,   /* a case jump by a test, a table and gto */
	COST_KEY_COUNT
} CostKey;

enum { MOST_SHIFT_PRICES = 32, MOST_SHORT_SLOTS = 8, ANY_COUNT = 63 };

/* The price of a shift by a constant from `least` to `most`, that constant included. */
typedef struct ShiftPrice {
	Opcode opcode; /* sli, sri, sru, rol or ror */
	bool is_double;
	int least;
	int most;     /* ANY_COUNT if it is also the price for a count that is not constant */
	int fixed[2]; /* by goal */
	int per_bit[2];
} ShiftPrice;

typedef struct ShiftPrices {
	int count;
	ShiftPrice items[MOST_SHIFT_PRICES]; /* the first that fits holds */
} ShiftPrices;

typedef struct ShortSlots {
	int count;
	int offsets[MOST_SHORT_SLOTS];
} ShortSlots;

typedef struct Machine {
	const char *name;
	const char *platforms; /* ACK's names for it, between blanks */
	Goal goal;             /* of the procedure at hand: which column of the costs counts */
	bool is_frame_static;  /* that of the procedure at hand is expected to become so */
	int word_size;
	int pointer_size;

	/* Registers for variables. With none of the pointer class, pointers use general ones. */
	int registers[CLASS_COUNT];
	bool takes_register_messages;

	Reaction on_overflow;
	Reaction on_divide_by_zero; /* and on the least integer divided by -1 */
	Reaction on_array_bound;
	Reaction on_set_bound;
	Reaction on_range; /* rck */

	bool may_return_with_junk; /* arguments need not be popped before ret */
	int deferred_pop_limit;    /* bytes */
	bool has_memory_operands;  /* x = x op y is one instruction, in memory too */
	bool divides_by_shifting;  /* the back end itself turns a signed division by 2^k into a test and a shift */
	bool has_post_increment;   /* an access through p, and then p += its size, is one instruction */
	int index_scale_limit;     /* an index is multiplied for free by powers of two up to this */
	int immediate_bits;
	int multiply_steps;         /* em_opt2 expands a multiply by a constant into at most this many */
	bool keeps_stack_shallow;   /* the back end is not safe with values pending across a call */
	int stack_bytes;            /* where the whole stack is that small; else 0 */
	bool has_unaligned_words;   /* a word may lie at any address */
	int static_frame_bytes;     /* the most that RA may give to static frames */
	bool copies_double_results; /* through memory, on the way out and again on the way in */
	int hot_bytes;              /* so much of a program's code earns the full allowance for growth */
	int readiness_to_grow;      /* see price_of_byte */
	bool misaligns_data;        /* the linker may start the data at an odd address */
	bool has_low_byte_first;    /* of a word in memory; if not, the order is taken to be unknown */
	bool has_low_word_first;    /* of a double word in memory; if not, the order is taken to be unknown */
	bool idioms[IDIOM_COUNT];
	bool is_free_of[FAULT_COUNT];

	/* Bit 0: the back end cannot translate the instruction on one word, or at all; bit 1: on two words. */
	unsigned char rejects[OPCODE_COUNT];
	int costs[COST_KEY_COUNT][2]; /* by goal: work, and bytes */
	ShiftPrices shifts;
	int work_unit; /* the work of an ordinary instruction: a constant that stands for work is a multiple of it */
	int work_for_size;         /* the percent of its work that code for size may pay for a percent of its bytes */
	ShortSlots short_slots[2]; /* to read, and to write */
	int near_frame_bytes;      /* these two are 0 where distance does not matter */
	int near_branch_bytes;
} Machine;

static inline int cost_for(const Machine *machine, CostKey key, Goal goal)
{
	return machine->costs[key][goal];
}

/* For the goal of the procedure at hand. */
static inline int cost(const Machine *machine, CostKey key)
{
	return cost_for(machine, key, machine->goal);
}

static inline int time_cost(const Machine *machine, CostKey key)
{
	return cost_for(machine, key, GOAL_TIME);
}

static inline int size_cost(const Machine *machine, CostKey key)
{
	return cost_for(machine, key, GOAL_SIZE);
}

/* Where overflow is checked, mli cannot stand for a product that wraps. */
static inline bool has_byte_multiply(const Machine *machine)
{
	return machine->idioms[IDIOM_BYTE_MULTIPLY] && machine->on_overflow == REACTION_NONE;
}

static inline bool has_fault(const Machine *machine, Fault fault)
{
	return !machine->is_free_of[fault];
}

/* By so much that RA will move nearly all that it can. */
static inline bool is_static_cheaper(const Machine *machine, Goal goal)
{
	return 2 * cost_for(machine, COST_STATIC_READ, goal) < cost_for(machine, COST_FRAME_READ, goal);
}

/* Of a word of a variable that has no register, where RA is expected to put it. */
static inline int read_cost(const Machine *machine)
{
	return cost(machine, machine->is_frame_static && is_static_cheaper(machine, machine->goal) ? COST_STATIC_READ
	                                                                                           : COST_FRAME_READ);
}

static inline int write_cost(const Machine *machine)
{
	return cost(machine, machine->is_frame_static && is_static_cheaper(machine, machine->goal) ? COST_STATIC_WRITE
	                                                                                           : COST_FRAME_WRITE);
}

/* Too few for a new variable to count on one. */
static inline bool has_few_registers(const Machine *machine)
{
	return machine->registers[CLASS_GENERAL] <= 2;
}

static inline bool is_small_constant(const Machine *machine, int64_t value)
{
	int64_t limit = (INT64_C(1) << machine->immediate_bits) / 2;
	return value >= -limit && value < limit;
}

/* Whether a rewrite may introduce the instruction on operands of this size. */
static inline bool can_translate(const Machine *machine, Opcode opcode, int size)
{
	return !(machine->rejects[opcode] & (size > machine->word_size ? 2 : 1));
}

/* Reads a table in our format. An unknown key or a bad value is a failure that names the line. */
void parse_machine(Arena *arena, Machine *machine, const char *file, const char *text, size_t length);
/* Writes what parse_machine reads: all but the goal. */
void print_machine(Buffer *out, const Machine *machine);

#endif
