/* How often code runs in a run of the whole program, and so whether it is made quick or small. All of it is a guess
 * that only weighs choices: no rewrite is right or wrong by it, so the four files carry it and it may grow stale. */
#ifndef EGO_COST_HEAT_H
#define EGO_COST_HEAT_H

#include "share/alias/effects.h"

#define HEAT_LIMIT (INT64_C(1) << 48)

/* Sets each procedure's `runs` and `repetition`, and the budget's `work`. Leaves every Block.frequency true. */
void estimate_heat(Program *program, const Effects *effects, Arena *scratch);

/* A frequency or a weighted cost within a procedure, times that procedure's runs. At most HEAT_LIMIT. */
int64_t in_whole_run(int64_t within, int64_t runs);
/* In FREQUENCY_UNIT. Needs analyse_flow. */
int64_t block_runs(const Procedure *procedure, const Block *block);
/* Of one call, in the table's units of time, less that of its callees. Needs analyse_flow. */
int64_t own_work(const Procedure *procedure);

/* What --for-time or --for-size says; else size if nothing in it runs twice; else the program's goal. */
Goal goal_of_procedure(const Procedure *procedure);
/* The same, but size too for a block that runs once or only on the way to an error. Needs analyse_flow. */
Goal goal_of_block(const Procedure *procedure, const Block *block);

/* Makes the procedure the one at hand: Machine.goal, and so cost(), follows its goal, and a fault names it. NULL
 * brings back the program's goal. The phase loop does this for each_procedure. */
void focus_on(Program *program, const Procedure *procedure);

#endif
