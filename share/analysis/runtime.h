/* What the routines of ACK's run-time libraries do, so that no phase takes them for unknown code. */
#ifndef EGO_ANALYSIS_RUNTIME_H
#define EGO_ANALYSIS_RUNTIME_H

#include "share/ir/program.h"

/* Routines that UD can write out in line. */
typedef enum Intrinsic {
	INTRINSIC_NONE,
	INTRINSIC_PASCAL_DIV,
	INTRINSIC_PASCAL_MOD,
	INTRINSIC_ABSOLUTE,
	INTRINSIC_PASCAL_ARRAY_CHECK, /* _rcka */
	INTRINSIC_MODULA_DIV,
	INTRINSIC_MODULA_MOD,
	INTRINSIC_CHECK_ADD,
	INTRINSIC_CHECK_SUBTRACT,
	INTRINSIC_CHECK_MULTIPLY,
	INTRINSIC_CHECK_SIGNED_RANGE,
	INTRINSIC_CHECK_UNSIGNED_RANGE,
	INTRINSIC_MODULA_ARRAY_CHECK
} Intrinsic;

typedef struct Routine {
	Intrinsic intrinsic;
	int operand_size;       /* of an intrinsic's integers */
	int parameter_bytes;    /* that it may read, or NONE if there is no telling */
	bool writes_parameters; /* as a caller may rely on: not just as its own scratch space */
	bool keeps_parameters;  /* it writes none of them at all, so a caller may use them again */
	bool reads_memory;      /* what pointers can reach, and the library's own */
	bool writes_memory;     /* the same; output counts */
	bool keeps_pointers;    /* addresses given to it escape */
	bool may_trap;
	bool calls_back; /* procedures whose address was taken, or whose names the library uses */
	bool installs_handler;
	bool never_returns;
	bool sets_line; /* it may leave another line or file behind */
} Routine;

/* By procedure index: NULL unless the procedure is undefined, and the program is in the routine's language. */
const Routine **identify_routines(const Program *program, Arena *arena);

/* Whether ACK's start-up code or libraries may refer to an external of this name: a root under -a. */
bool is_library_name(const char *name);

#endif
