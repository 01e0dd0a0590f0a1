/* Rows of globals that one procedure names and another walks, as in `clear(&first, &last)`. */
#ifndef EGO_CF_PASSED_ROWS_H
#define EGO_CF_PASSED_ROWS_H

#include "cf/object_merging.h"
#include "share/alias/points_to.h"

/* What a procedure does with the addresses that it is passed. */
typedef struct ArgumentUses {
	ArgumentSet stepped;  /* a variable moves along from them */
	ArgumentSet indexed;  /* a variable amount is added to them */
	ArgumentSet accessed; /* a word at a time */
	ArgumentSet compared; /* with another argument */
} ArgumentUses;

/* The address of a global as an argument of a direct call. */
typedef struct PassedGlobal {
	const Statement *call;
	ArgumentSet argument;
	int object;
} PassedGlobal;

typedef VECTOR(PassedGlobal) PassedGlobals;

/* Ties what the callees walk along. `uses` is by procedure, and the globals of one call are together. */
void tie_passed_rows(Merging *merging, const ArgumentUses *uses, const PassedGlobals *passed, int word_size);

#endif
