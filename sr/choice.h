/* Which families get a variable, and which of them ends the loop. */
#ifndef EGO_SR_CHOICE_H
#define EGO_SR_CHOICE_H

#include "sr/families.h"

typedef struct Choice {
	uint64_t reduced; /* a set of families */
	int tested;       /* the family whose variable replaces the test, or NONE */
	/* These follow from the others. */
	uint64_t finished; /* the old variables that get their final values at the exits */
	int step_counter;  /* the family from which those are worked out, or NONE if it is from the trip count */
} Choice;

/* The empty choice if nothing gains. */
Choice choose_families(const Families *families);

/* The value of a tested family's variable when the loop is done, given its first. */
Node *final_value(const Families *families, const Family *family, Node *first);

static inline bool has_element(uint64_t set, int element)
{
	return element != NONE && (set >> element & 1);
}

#endif
