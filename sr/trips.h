/* The sequences of a loop and its trip count, in terms that may be computed in the preheader. */
#ifndef EGO_SR_TRIPS_H
#define EGO_SR_TRIPS_H

#include "sr/loop_summary.h"

const Evolutions *loop_evolutions(LoopSummary *summary);
/* Of the value that a variable has at the start of each iteration. */
const Evolution *evolution_at_header(LoopSummary *summary, int variable);
/* A new tree for the first value of a sequence plus a constant. */
Node *first_plus(Procedure *procedure, const Evolution *evolution, int64_t distance);

/* By the test at the bottom. NULL if the loop is not counted. It may need the ranges, so it must first be asked
 * before any loop is changed. */
const TripCount *loop_trips(LoopSummary *summary);
/* NULL unless the count is a constant, and the loop sure to end by it. That can be asked at any time. */
const TripCount *constant_trips(LoopSummary *summary);
/* A guess at the iterations of a counted loop, for weighing only. */
int64_t likely_iterations(const LoopSummary *summary, const TripCount *trips);
/* Whether a sequence with this step takes its final value for the first time in the last iteration. */
bool can_measure_trips(LoopSummary *summary, const TripCount *trips, int64_t step, int size);
/* How far a sequence with this step moves in all the iterations. */
Node *total_movement(Procedure *procedure, const TripCount *trips, int64_t step);

#endif
