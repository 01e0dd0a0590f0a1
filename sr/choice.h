/* Which families get a variable, and which of them ends the loop. family_prices.c prices each family by itself, and
 * choice.c searches among their combinations. */
#ifndef EGO_SR_CHOICE_H
#define EGO_SR_CHOICE_H

#include "sr/families.h"

/* A result is an old variable that is read after the loop, and could be given its final value at the exits. */
enum { MAX_RESULTS = 4 };

typedef struct FamilyPrice {
	int64_t keeping; /* the variable's start and steps */
	bool can_be_tested;
	int64_t test_saving;
	bool needs_limit;               /* in a variable */
	int64_t finishing[MAX_RESULTS]; /* of each result, with this family as the step counter; or NONE */
} FamilyPrice;

typedef struct Prices {
	const Families *families;
	FamilyPrice *of;   /* by family */
	Pressure pressure; /* of the loop as it is */
	int64_t setup_weight;
	int64_t iteration_weight;
	int64_t overhead_weight; /* of steps and tests, most of which unrolling may take away */
	OldVariableSet pinned;
	int results[MAX_RESULTS];
	int result_count;
	int64_t finishing[MAX_RESULTS]; /* of each result, by the trip count; or NONE */
} Prices;

typedef struct Choice {
	FamilySet reduced;
	int tested; /* the family whose variable replaces the test, or NONE */
	/* These follow from the others. */
	OldVariableSet finished; /* those that get their final values at the exits */
	int step_counter;        /* the family from which those are worked out, or NONE if it is from the trip count */
	int64_t gain;            /* less all that the loop's variables then cost in the frame */
} Choice;

Prices price_families(const Families *families);
/* The empty choice if nothing gains. */
Choice choose_families(const Prices *prices);

#endif
