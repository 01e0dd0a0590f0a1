/* What the routines of ACK's run-time libraries do, so that no phase takes them for unknown code. */
#ifndef EGO_RUNTIME_ROUTINES_H
#define EGO_RUNTIME_ROUTINES_H

#include "share/runtime/language.h"

/* Routines that UD can write out in line. Their arguments are given from the lowest address up. */
typedef enum Intrinsic {
	INTRINSIC_NONE,
	INTRINSIC_PASCAL_DIV,           /* (j, i): i / j towards 0, by an unsigned division of the magnitudes */
	INTRINSIC_PASCAL_MOD,           /* (j, i): TRAP_PASCAL_MOD if j <= 0; then i % j, plus j if that is negative */
	INTRINSIC_ABSOLUTE,             /* (i) */
	INTRINSIC_PASCAL_ARRAY_CHECK,   /* (descriptor, i): TRAP_ARRAY_BOUND unless low <= i <= low + span, signed */
	INTRINSIC_MODULA_DIV,           /* (j, i): TRAP_DIVIDE if j is 0; i / j if the signs agree, else
	                                 * -((|i| + |j| - 1) / |j|), whose sum may wrap */
	INTRINSIC_MODULA_MOD,           /* (j, i): TRAP_DIVIDE if j is 0; the remainder with the sign of j */
	INTRINSIC_CHECK_ADD,            /* (a, b): TRAP_CARDINAL_OVERFLOW if the unsigned sum wraps */
	INTRINSIC_CHECK_SUBTRACT,       /* (a, b): TRAP_CARDINAL_UNDERFLOW if b < a, unsigned */
	INTRINSIC_CHECK_MULTIPLY,       /* (a, b): TRAP_CARDINAL_OVERFLOW if the unsigned product wraps */
	INTRINSIC_CHECK_SIGNED_RANGE,   /* (descriptor, i): TRAP_RANGE unless low <= i <= high, each of operand_size */
	INTRINSIC_CHECK_UNSIGNED_RANGE, /* the same, unsigned */
	INTRINSIC_MODULA_ARRAY_CHECK,   /* (descriptor, i): TRAP_ARRAY_BOUND unless 0 <= i <= span, signed */
	INTRINSIC_CHECK_ASSIGNED,       /* (flag): TRAP_NOT_ASSIGNED if it is 0; ends each Pascal function */
	INTRINSIC_STEP_SIGN,            /* (x), a real: 1 if x >= 0, else -1; each test of a FOR in Basic */
	INTRINSIC_CAPITAL               /* (c): no result; turns its argument from a..z into A..Z, in place */
} Intrinsic;

enum {
	TRAP_CARDINAL_OVERFLOW = 67,
	TRAP_FOR_VARIABLE_CHANGED = 68, /* only a warning: Modula-2's own handler returns from it */
	TRAP_CARDINAL_UNDERFLOW = 69,
	TRAP_PASCAL_MOD = 71,
	TRAP_NOT_ASSIGNED = 74
};

/* In Routine.pointer_words, this bit stands for all later words too. */
enum { LAST_POINTER_WORD = 31 };

typedef struct Routine Routine;

struct Routine {
	Intrinsic intrinsic;
	bool is_doubtful;       /* it may be the program's own, compiled apart; the rest then allows for that */
	int operand_size;       /* of an intrinsic's integers */
	int parameter_bytes;    /* that it may read, or NONE if there is no telling */
	bool writes_parameters; /* as a caller may rely on: not just as its own scratch space */
	bool keeps_parameters;  /* it writes none of them at all, so a caller may use them again */
	bool reads_memory;      /* where its arguments point */
	bool writes_memory;
	bool writes_first_only; /* of its arguments, it writes only where the first points */
	bool uses_library;      /* it has state or does input or output, and may call other routines by name */
	bool keeps_pointers;    /* addresses given to it escape */
	bool returns_pointer;   /* its result may be one of them */
	bool may_trap;
	bool calls_back; /* procedures whose address was taken */
	bool installs_handler;
	bool jumps; /* it goes on in another procedure */
	bool never_returns;
	bool sets_line; /* it may leave another line or file behind */

	/* For the flow of pointers through the whole program. */
	uint32_t pointer_words; /* a bit for each word of the arguments where an address may start */
	bool is_followed;       /* it takes no pointer from memory and leaves none there, but as the next three say */
	bool copies;            /* from its second address to its first */
	bool allocates;
	bool takes_block_by_reference; /* it is given the address of the pointer to what it allocates or frees */

	const Routine *with_plain_formats; /* of the printf family: what it does if no format has %n or %p */
};

/* By procedure index: NULL unless the procedure is undefined, and is believed to be ACK's. Phases ask world.h. */
const Routine **identify_routines(const Program *program, Arena *arena);

/* For IC: lists as foreign each undefined procedure that has a routine's name, but is not called as that would be. */
void list_namesakes(Program *program, Arena *scratch);

#endif
