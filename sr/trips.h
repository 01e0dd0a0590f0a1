/* How many iterations a loop makes, by the test at its bottom. Any other exit may end it sooner. */
#ifndef EGO_SR_TRIPS_H
#define EGO_SR_TRIPS_H

#include "sr/evolution.h"

/* The trees are to be evaluated at the end of the preheader, and are shared. */
typedef struct Trips {
	const Node *counter; /* the operand of the test that changes */
	int64_t step;
	uint64_t stride;  /* the step without its sign */
	Node *count;      /* modulo its size, where 0 stands for the whole range */
	Node *span;       /* the count times the stride */
	int64_t constant; /* the count, or NONE */
	/* The counter may step over its limit for ever. Every test before the last counted one still goes round. */
	bool may_be_endless;
	/* If not 0, every iteration runs to its end and moves this many bytes through memory, which bounds the count.
	 */
	uint64_t sweep;
} Trips;

/* False if the loop is not counted. */
bool count_trips(const Evolutions *evolutions, Trips *trips);
/* Whether a sequence with this step takes its final value for the first time in the last iteration. */
bool can_measure_trips(const Trips *trips, int64_t step, int size);
/* How far a sequence with this step moves in all the iterations. */
Node *total_movement(Procedure *procedure, const Trips *trips, int64_t step);

#endif
