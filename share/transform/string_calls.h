/* Calls of the routines of <string.h> that need not be calls. */
#ifndef EGO_TRANSFORM_STRING_CALLS_H
#define EGO_TRANSFORM_STRING_CALLS_H

#include "share/pass/phase.h"

/* Folds those whose strings are constant, and writes out those that copy or fill a fixed size. */
bool simplify_string_calls(Procedure *procedure, const Context *context);

/* Makes a call of a routine that returns its first argument into one with no result, and a copy after it. */
void return_first_argument_by_copy(Procedure *procedure, Statement *call);

/* Whether words may be read and written at the address: it is aligned, or the machine does not care. */
bool holds_words(const Procedure *procedure, const Node *address);

#endif
