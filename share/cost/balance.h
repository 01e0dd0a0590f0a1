/* One scale for time and bytes, for choices where the quicker way is a byte or two longer. Whatever the goal, neither
 * is free: cold code is made small, and -S does not give up much time for a byte. */
#ifndef EGO_COST_BALANCE_H
#define EGO_COST_BALANCE_H

#include "share/ir/program.h"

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
