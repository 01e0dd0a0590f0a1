#ifndef EGO_SR_LIKELY_TRIPS_H
#define EGO_SR_LIKELY_TRIPS_H

#include "sr/loop_summary.h"

/* A guess at the iterations of a counted loop, for weighing only. */
int64_t likely_iterations(const LoopSummary *summary, const TripCount *trips);

#endif
