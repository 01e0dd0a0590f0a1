/* What stands in the way of evaluating a tree earlier or later than the program does. */
#ifndef EGO_ALIAS_LEGALITY_H
#define EGO_ALIAS_LEGALITY_H

#include "share/alias/effects.h"

enum { STRETCH_LIMIT = 96 };

typedef struct Stretch {
	int count;
	const Statement *statements[STRETCH_LIMIT];
} Stretch;

/* Gathers all that may run after `first` and before `last`, which it dominates. False if that is too much, or if
 * `last` may run again before `first` does. Needs analyse_flow. */
bool find_stretch(const Statement *first, const Statement *last, Stretch *stretch);

bool operands_read_memory(const Statement *statement);
/* Whether a trap in the operands may go to a handler that returns: then each one counts, and memory may change
 * halfway through the statement. */
bool may_resume_within(const Effects *effects, const Procedure *procedure, const Statement *statement);
/* Whether anyone could tell if a trap came before the statement or after it. */
bool orders_traps(const Effects *effects, const Procedure *procedure, const Statement *statement);
/* Whether `tree` traps alike ahead of the statement and in the place of `part`, a node of its operands. */
bool keeps_trap_order(const Procedure *procedure, const Statement *statement, const Node *part, const Node *tree);

/* A back end makes one instruction of cmf and the test that follows. Alone, it may order a NaN differently. */
static inline bool stays_with_its_test(const Procedure *procedure, const Node *node)
{
	return node->op == OP_PRIMITIVE && node->opcode == EM_CMF &&
	       has_fault(machine_of(procedure), FAULT_FUSED_FLOAT_TEST);
}

#endif
