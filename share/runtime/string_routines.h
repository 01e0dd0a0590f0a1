/* The routines of <string.h> that ego can fold, write out or replace. */
#ifndef EGO_RUNTIME_STRING_ROUTINES_H
#define EGO_RUNTIME_STRING_ROUTINES_H

#include "share/runtime/world.h"

typedef enum StringRoutine {
	STRING_MEMCPY,
	STRING_MEMMOVE,
	STRING_MEMSET,
	STRING_MEMCMP,
	STRING_MEMCHR,
	STRING_STRLEN,
	STRING_STRCPY,
	STRING_STRCAT,
	STRING_STRNCPY,
	STRING_STRCMP,
	STRING_STRNCMP,
	STRING_STRCHR,
	STRING_STRRCHR,
	STRING_ROUTINE_COUNT,
	NO_STRING_ROUTINE = STRING_ROUTINE_COUNT
} StringRoutine;

typedef struct StringFacts {
	const char *name;
	const char *ours;      /* the routine of ego's own that does the same */
	const char *arguments; /* a letter each: w for a word, p for a pointer or a size */
	char result;           /* w or p; or 1 for the first argument, which ours does not return */
} StringFacts;

extern const StringFacts string_facts[STRING_ROUTINE_COUNT];

/* The routine that the statement calls, if it is ACK's and is called just as its prototype says. */
StringRoutine called_string_routine(const World *world, const Procedure *caller, const Statement *statement);

/* What ACK's strcmp and strncmp return where two strings first differ. */
int order_of_characters(int a, int b);

#endif
