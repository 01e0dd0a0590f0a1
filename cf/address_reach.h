/* How far an address of the frame may reach, as ISO C has it: never out of its own object. */
#ifndef EGO_CF_ADDRESS_REACH_H
#define EGO_CF_ADDRESS_REACH_H

#include "share/pass/phase.h"

/* The bytes from `low` up to `high`. */
typedef struct Extent {
	int64_t low;
	int64_t high;
} Extent;

typedef VECTOR(Extent) Extents;

/* What is known so far of how procedures use their arguments. */
typedef struct ReachSearch ReachSearch;

ReachSearch *start_reach_search(const Context *context);

/* For each address in REGION_LOCALS that the procedure names, the locals that may be accessed through it. The
 * procedure must be a copy, for its trees are changed. */
Extents find_reaches(ReachSearch *search, Procedure *copy);

#endif
