/* The form of the tables of routines, one for each of ACK's libraries. */
#ifndef EGO_RUNTIME_TABLE_H
#define EGO_RUNTIME_TABLE_H

#include "share/runtime/routines.h"

/* Routine has a field for each of these, and says what it means. */
typedef enum Trait {
	PURE = 0,
	KEEPS_PARAMETERS = 1 << 0,
	WRITES_PARAMETERS = 1 << 1,
	READS = 1 << 2,
	WRITES = 1 << 3,
	FIRST_ONLY = 1 << 4,
	USES_LIBRARY = 1 << 5,
	KEEPS_POINTERS = 1 << 6,
	RETURNS_POINTER = 1 << 7,
	TRAPS = 1 << 8,
	CALLS_BACK = 1 << 9,
	INSTALLS_HANDLER = 1 << 10,
	JUMPS = 1 << 11,
	STOPS = 1 << 12,
	SETS_LINE = 1 << 13,
	FOLLOWED = 1 << 14,
	COPIES = 1 << 15,
	ALLOCATES = 1 << 16,
	BY_REFERENCE = 1 << 17,
	FORMATS = 1 << 18,  /* its other traits hold only if its format has neither %n nor %p */
	STANDARD = 1 << 19, /* Wirth's book defines it, so a program's own does no more to its arguments than ACK's */

	/* A name is no proof. Without these, the language or its compiler reserves the name. */
	UNRESERVED = 1 << 20,       /* a program may have its own, though few do: believe only what is harmless */
	COMMONPLACE = 1 << 21,      /* programs like to have their own: believe nothing until the link shows it */
	NEEDS_DESCRIPTOR = 1 << 22, /* it is the system's if some call starts with the constant 0, 1 or 2 */
	HELPER = 1 << 23, /* only Modula-2's compiler calls it, and without the fil that ends a call in the source */

	CHECK = KEEPS_PARAMETERS | TRAPS,
	SEARCH = READS | RETURNS_POINTER,
	COPY = READS | WRITES | FIRST_ONLY | RETURNS_POINTER | FOLLOWED,
	OUTPUT = READS | USES_LIBRARY,
	LIBRARY = READS | WRITES | USES_LIBRARY,
	TEXT_OUTPUT = OUTPUT | FOLLOWED,
	TEXT_LIBRARY = LIBRARY | FOLLOWED,
	KEEPER = LIBRARY | KEEPS_POINTERS,
	HANDLERS = KEEPER | INSTALLS_HANDLER,
	/* The most that a routine does, if it neither installs a handler nor jumps. */
	ANYTHING = KEEPER | WRITES_PARAMETERS | TRAPS | SETS_LINE | CALLS_BACK
} Trait;

typedef struct Entry {
	const char *names; /* parted by spaces; NULL ends a table */
	/* From the lowest address up, a letter for each: word, long, double, pointer, size_t, open array; and * for any
	 * more. */
	const char *arguments;
	int traits;
	Intrinsic intrinsic;
} Entry;

extern const Entry c_routines[];
extern const Entry pascal_routines[];
extern const Entry modula_routines[];
extern const Entry basic_routines[];

#endif
