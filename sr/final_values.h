/* The values that induction variables have when their loop ends, worked out without them. */
#ifndef EGO_SR_FINAL_VALUES_H
#define EGO_SR_FINAL_VALUES_H

#include "sr/trips.h"

/* What tells how many steps the loop has taken: its trip count, or else a variable that steps just before the latch's
 * terminator. The trees are shared. */
typedef struct StepCounter {
	const TripCount *trips;
	const Evolution *evolution; /* of the variable */
	const Node *use;
	const Node *start; /* its first value, in a form that outlasts the loop */
} StepCounter;

/* For a variable that the loop assigns. */
bool is_read_after_loop(const LoopSummary *summary, int variable);
/* Whether a variable has taken a known number of constant steps at each of the loop's exits. */
bool has_final_values(LoopSummary *summary, int variable);
/* Whether a variable with this evolution can be a step counter, for one of that size. */
bool can_count_steps(LoopSummary *summary, const Evolution *evolution, int size);

/* By weight, for all the exits. */
int64_t final_values_cost(LoopSummary *summary, int variable, StepCounter counter);
/* Assigns the variable at each exit, so that nothing after the loop needs what the loop gave it. */
void assign_final_values(LoopSummary *summary, int variable, StepCounter counter);

#endif
