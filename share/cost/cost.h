/* The cost model: what the back end will make of a tree, in work or in bytes as the goal says.
 * Variables count as registers, where the machine has any: what it costs to miss one is for the caller to weigh. */
#ifndef EGO_COST_COST_H
#define EGO_COST_COST_H

#include "share/flow/flow.h"

/* As an operand. */
int tree_cost_for(const Procedure *procedure, const Node *tree, Goal goal);
int statement_cost_for(const Procedure *procedure, const Statement *statement, Goal goal);
/* As the address of a load or store, the access included: addressing modes make some of it free. */
int access_cost(const Procedure *procedure, const Node *address);

/* Bytes of code, whatever the goal. */
int block_bytes(const Procedure *procedure, const Block *block);
/* The same less the traps, which lie elsewhere. */
int in_line_bytes(const Procedure *procedure, const Block *block);
int64_t procedure_bytes(const Procedure *procedure);

/* A use of a variable that a rewrite would add, for a tree that is only priced. */
Node stand_in_for(const Procedure *procedure, int size);
Node *new_stand_in(Procedure *procedure, int size);

/* How much a cost in this block counts: its frequency for time, FREQUENCY_UNIT for size. Needs analyse_flow. */
int64_t block_weight(const Procedure *procedure, const Block *block);

static inline int tree_cost(const Procedure *procedure, const Node *tree)
{
	return tree_cost_for(procedure, tree, machine_of(procedure)->goal);
}

static inline int statement_cost(const Procedure *procedure, const Statement *statement)
{
	return statement_cost_for(procedure, statement, machine_of(procedure)->goal);
}

static inline int tree_work(const Procedure *procedure, const Node *tree)
{
	return tree_cost_for(procedure, tree, GOAL_TIME);
}

static inline int statement_work(const Procedure *procedure, const Statement *statement)
{
	return statement_cost_for(procedure, statement, GOAL_TIME);
}

static inline int tree_bytes(const Procedure *procedure, const Node *tree)
{
	return tree_cost_for(procedure, tree, GOAL_SIZE);
}

static inline int statement_bytes(const Procedure *procedure, const Statement *statement)
{
	return statement_cost_for(procedure, statement, GOAL_SIZE);
}

#endif
