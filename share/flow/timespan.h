/* Timespans: where in the layout a variable holds a value that may still be read.
 * Statement n reads at moment 2n and assigns at 2n + 1. Items whose timespans overlap are rivals. */
#ifndef EGO_FLOW_TIMESPAN_H
#define EGO_FLOW_TIMESPAN_H

#include "share/flow/liveness.h"

/* From `start` up to but without `end`, within blocks of one loop. */
typedef struct Interval {
	int start;
	int end;
} Interval;

/* Ascending. */
typedef VECTOR(Interval) Timespan;

typedef struct Timespans {
	const Liveness *liveness;
	Timespan *of; /* by variable */
	int moment_count;
	Block **block_at; /* by statement */
} Timespans;

/* Needs analyse_flow. */
Timespans find_timespans(Procedure *procedure, Arena *scratch);

bool are_rivals(const Timespan *a, const Timespan *b);
Timespan unite_timespans(const Timespan *a, const Timespan *b, Arena *scratch);

#endif
