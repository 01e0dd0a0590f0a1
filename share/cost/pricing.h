/* What the two halves of the cost model share: value_prices.c prices trees, and cost.c statements. */
#ifndef EGO_COST_PRICING_H
#define EGO_COST_PRICING_H

#include "share/ir/program.h"

/* The machine, and which column of its costs is wanted. */
typedef struct Pricing {
	const Machine *machine;
	Goal goal;
	bool is_static; /* what is in the frame is priced as static data */
	const Procedure *procedure;
} Pricing;

static inline Pricing pricing_for(const Procedure *procedure, Goal goal)
{
	const Machine *machine = machine_of(procedure);
	return (Pricing){machine, goal, procedure->expects_static_frame && is_static_cheaper(machine, goal), procedure};
}

static inline int price(Pricing pricing, CostKey key)
{
	return cost_for(pricing.machine, key, pricing.goal);
}

int words_in(Pricing pricing, int64_t bytes);
int variable_cost(Pricing pricing, int variable, int size, CostKey in_frame, CostKey in_cell);
bool is_narrow_load(Pricing pricing, const Node *tree);
int move_cost(Pricing pricing, const Node *operand);
int address_cost(Pricing pricing, const Node *address);
int memory_cost(Pricing pricing, const Node *address, int64_t bytes);
int kids_cost(Pricing pricing, const Node *node);
int unwidened_cost(Pricing pricing, const Node *tree);
int value_cost(Pricing pricing, const Node *tree);

#endif
