/* How often code runs in a run of the whole program, and so whether it is made quick or small. All of it is a guess
 * that only weighs choices: no rewrite is right or wrong by it, so the four files carry it and it may grow stale. */
#ifndef EGO_COST_HEAT_H
#define EGO_COST_HEAT_H

#include "share/alias/effects.h"

#define HEAT_LIMIT (INT64_C(1) << 48)

/* Sets each procedure's `runs`, `repetition` and `own_work`, and the budget's `work`. Leaves every Block.frequency
 * true. It costs nothing if there has been no rewrite since the last time. */
void estimate_heat(Program *program, const Effects *effects, Arena *scratch);

/* A frequency or a weighted cost within a procedure, times that procedure's runs. At most HEAT_LIMIT. */
int64_t in_whole_run(int64_t within, int64_t runs);
/* In FREQUENCY_UNIT. Needs analyse_flow. */
int64_t block_runs(const Procedure *procedure, const Block *block);

/* What --for-time or --for-size says; else size if nothing in it runs twice; else the program's goal. */
Goal goal_of_procedure(const Procedure *procedure);
/* The same, but size too for a block that runs once or only on the way to an error. Needs analyse_flow. */
Goal goal_of_block(const Procedure *procedure, const Block *block);

/* Makes the procedure the one at hand: Machine.goal, and so cost(), follows its goal, and a fault names it. NULL
 * brings back the program's goal. The phase loop does this for each_procedure. */
void focus_on(Program *program, const Procedure *procedure);

/* One scale for time and bytes, for choices where the quicker way is a byte or two longer. Whatever the goal, neither
 * is free: cold code is made small, and -S does not give up much time for a byte. */
enum { BYTE_WEIGHT = 4096 };

/* Some places in the code: how many, and what a unit of work weighs in all of them together. */
typedef struct Sites {
	int64_t count;
	int64_t weight;
} Sites;

/* One place in the block. Needs analyse_flow. */
Sites site_in(const Procedure *procedure, const Block *block);
/* The same, whatever the block's own goal. */
Sites site_for_goal(const Procedure *procedure, const Block *block, Goal goal);

static inline void add_sites(Sites *total, Sites more)
{
	total->count += more.count;
	total->weight += more.weight;
}

/* Of so much work and so many bytes at each of the sites. */
static inline int64_t weigh(Sites sites, int64_t work, int64_t bytes)
{
	return sites.weight * work + sites.count * bytes * BYTE_WEIGHT;
}

static inline int64_t weigh_key(const Machine *machine, Sites sites, CostKey key)
{
	return weigh(sites, time_cost(machine, key), size_cost(machine, key));
}

#endif
