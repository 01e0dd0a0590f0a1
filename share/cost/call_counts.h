/* How often each procedure is called in a run of the program: a guess, for phases that spend a budget on hot code. */
#ifndef EGO_COST_CALL_COUNTS_H
#define EGO_COST_CALL_COUNTS_H

#include "share/alias/effects.h"

#define MOST_RUNS (INT64_C(1) << 48)

/* By procedure index, in FREQUENCY_UNIT. Leaves Block.frequency true in every procedure that calls another here. */
int64_t *estimate_runs(Program *program, const Effects *effects, Arena *arena);
bool calls_a_body(const Program *program, const Summary *summary);
/* A frequency or a weighted cost within a procedure, times that procedure's runs. At most MOST_RUNS. */
int64_t in_whole_run(int64_t within, int64_t runs);

#endif
