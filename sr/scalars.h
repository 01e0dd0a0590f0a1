/* The scalars of a loop: globals, fields, elements and frame slots whose addresses stay the same throughout it. */
#ifndef EGO_SR_SCALARS_H
#define EGO_SR_SCALARS_H

#include "sr/loop_summary.h"

/* What a statement does to the scalar. */
enum { LOADS = 1, STORES = 2, MAY_SEE = 4, MAY_CHANGE = 8 };

typedef struct Scalar {
	LoopSummary *summary;
	Access first;
	VECTOR(const Access *) accesses;
	unsigned char *roles; /* by statement */
	int all_roles;
	Statements flushes;      /* those before which memory must be brought up to date */
	bool may_flush_unstored; /* one of them may be reached with no store before it */

	/* Filled as it is promoted. */
	bool defers_stores;
	Node *address; /* as the new loads and stores will have it */
	int variable;
} Scalar;

typedef VECTOR(Scalar) Scalars;

/* Needs summarize_memory. */
Scalars find_scalars(LoopSummary *summary);
/* False, with the roles incomplete, if nothing in the loop changes the scalar: it is then an invariant. */
bool assign_roles(Scalar *scalar);
/* Needs the roles. */
void place_flushes(Scalar *scalar);

static inline const Location *location_of(const Scalar *scalar)
{
	return locate_access(scalar->summary, &scalar->first);
}

static inline int value_size(const Scalar *scalar)
{
	return (int)larger(scalar->first.bytes, word_size(scalar->summary->procedure));
}

#endif
