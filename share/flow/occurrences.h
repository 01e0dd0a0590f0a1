/* Every place where each variable is read or assigned. */
#ifndef EGO_FLOW_OCCURRENCES_H
#define EGO_FLOW_OCCURRENCES_H

#include "share/ir/program.h"

typedef struct Occurrence {
	Block *block;
	int *variable; /* the field that names it: a node's id, or a statement's variable */
	bool is_assignment;
	int next; /* of the same variable, or NONE */
} Occurrence;

/* Each variable's are chained in layout order, a statement's reads before its assignment. */
typedef struct Occurrences {
	VECTOR(Occurrence) all;
	int *first; /* by variable */
} Occurrences;

Occurrences find_occurrences(const Procedure *procedure, Arena *scratch);

#endif
