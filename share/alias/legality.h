/* Legality of code motion: what stands in the way of evaluating a tree, or running a statement, earlier or later. */
#ifndef EGO_ALIAS_LEGALITY_H
#define EGO_ALIAS_LEGALITY_H

#include "share/alias/alias.h"

enum { MAX_STATEMENTS_BETWEEN = 96 };

typedef struct Between {
	int count;
	const Statement *statements[MAX_STATEMENTS_BETWEEN];
} Between;

/* Gathers all that may run after `first` and before `last`, which it dominates. False if that is too much, or if
 * `last` may run again before `first` does. Needs analyse_flow. */
bool find_statements_between(const Statement *first, const Statement *last, Between *between);

/* What may go wrong if a tree is evaluated where the program would not have. */
typedef enum Risk { RISK_NONE, RISK_FAULT, RISK_TRAP } Risk;

Risk risk_of(const Procedure *procedure, const Node *tree);
/* Whether a tree with this risk, which would be evaluated after the statement, may go ahead of it. That its operands
 * are the same there is for the caller to see. */
bool can_hoist_over(const Effects *effects, const Procedure *procedure, Risk risk, const Statement *statement);
/* Whether a statement may change places with a later one. It must be an assignment or a store that cannot trap. */
bool can_sink_past(const Aliases *aliases, const Effects *effects, const Procedure *procedure,
                   const Statement *statement, const Statement *later);
/* Needs no alias analysis: the statement writes no memory, nor lets anything else do so. */
bool leaves_memory_alone(const Effects *effects, const Procedure *procedure, const Statement *statement);

bool operands_read_memory(const Statement *statement);
/* Whether a trap in the operands may go to a handler that returns: then each one counts, and memory may change
 * halfway through the statement. */
bool may_resume_within(const Effects *effects, const Procedure *procedure, const Statement *statement);
/* Whether anyone could tell if a trap came before the statement or after it. */
bool orders_traps(const Effects *effects, const Procedure *procedure, const Statement *statement);
/* Whether the operands may trap elsewhere than in `part` and in the operators that wait for its value. */
bool traps_apart_from(const Procedure *procedure, const Statement *statement, const Node *part);
/* Whether `tree` traps alike ahead of the statement and in the place of `part`, a node of its operands. */
bool keeps_trap_order(const Procedure *procedure, const Statement *statement, const Node *part, const Node *tree);

/* A back end makes one instruction of cmf and the test that follows. Alone, it may order a NaN differently. */
static inline bool stays_with_its_test(const Procedure *procedure, const Node *node)
{
	return node->op == OP_PRIMITIVE && node->opcode == EM_CMF &&
	       has_fault(machine_of(procedure), FAULT_FUSED_FLOAT_TEST);
}

#endif
