/* What the two halves of the cost model share: value_prices.c prices trees, and cost.c statements. */
#ifndef EGO_COST_PRICING_H
#define EGO_COST_PRICING_H

#include "share/base/integer.h"
#include "share/ir/program.h"

/* The machine, and which column of its costs is wanted. */
typedef struct Pricing {
	const Procedure *procedure;
	const Machine *machine;
	Goal goal;
	int word;
	bool counts_on_register; /* for a variable of one word */
	bool is_static;          /* what is in the frame is priced as static data */
} Pricing;

int address_cost(const Pricing *pricing, const Node *address);
int memory_cost(const Pricing *pricing, const Node *address, int64_t bytes);
/* For a user that looks at no more than the bytes that a narrow load reads. */
int unwidened_cost(const Pricing *pricing, const Node *tree);
/* The parts of value_cost. */
int operation_cost(const Pricing *pricing, const Node *node);
int leaf_cost(const Pricing *pricing, const Node *leaf);

static inline int price(const Pricing *pricing, CostKey key)
{
	return cost_for(pricing->machine, key, pricing->goal);
}

static inline int words_in(const Pricing *pricing, int64_t bytes)
{
	return bytes == pricing->word ? 1 : (int)smaller(round_up(bytes, pricing->word) / pricing->word, INT16_MAX);
}

/* A pass may price a variable that it has not made yet, as NONE or by an index past the last. */
static inline int variable_cost(const Pricing *pricing, int variable, int size, CostKey in_frame, CostKey in_cell)
{
	const Procedure *procedure = pricing->procedure;
	if ((pricing->counts_on_register && size == pricing->word) ||
	    (variable != NONE && variable < procedure->variables.count && procedure->variables.items[variable].score))
		return 0;
	return words_in(pricing, size) * price(pricing, pricing->is_static ? in_cell : in_frame);
}

static inline int value_cost(const Pricing *pricing, const Node *tree)
{
	if (tree->op == OP_VARIABLE)
		return variable_cost(pricing, tree->id, tree->size, COST_FRAME_READ, COST_STATIC_READ);
	return tree->kid_count ? operation_cost(pricing, tree) : leaf_cost(pricing, tree);
}

static inline int values_cost(const Pricing *pricing, Node *const *trees, int count)
{
	int total = 0;
	for (int i = 0; i < count; i++)
		total += value_cost(pricing, trees[i]);
	return total;
}

static inline bool is_narrow_load(const Pricing *pricing, const Node *tree)
{
	return tree->op == OP_LOAD && tree->value < pricing->word;
}

/* Where an operator overwrites its left operand, an operand that is not a fresh result is first moved. */
static inline int move_cost(const Pricing *pricing, const Node *operand)
{
	bool is_fresh = operand->op == OP_LOAD ? is_narrow_load(pricing, operand) : operand->kid_count > 0;
	return pricing->machine->has_memory_operands && !is_fresh ? price(pricing, COST_MOVE) : 0;
}

#endif
