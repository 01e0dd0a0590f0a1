/* Basic induction variables: those that end each iteration of a loop as they began it, plus or times an invariant.
 * All that is known of steps and counters comes from here: see evolution.h, trip_count.h and ranges_counters.c. */
#ifndef EGO_VALUES_INDUCTION_H
#define EGO_VALUES_INDUCTION_H

#include "share/flow/ssa.h"

enum { MAX_STEP_PARTS = 4 };

/* A part of a step that is not a constant to be added. Its variables are invariant; what it loads may not be. */
typedef struct StepPart {
	const Node *tree;
	const Statement *statement;
	Op op; /* OP_ADD, OP_SUBTRACT or OP_MULTIPLY */
} StepPart;

/* The next value is ((this one + constant) op part op part ...) & mask. Sums and products are never mixed. */
typedef struct Induction {
	int64_t constant;
	int part_count;
	StepPart parts[MAX_STEP_PARTS];
	uint64_t mask; /* all ones, but for a counter that is narrower than its variable */
	bool is_geometric;
	bool is_pointer;
	bool may_trap; /* on overflow, where the others wrap round */
} Induction;

/* For a phi at the header of a loop. It builds nothing, and takes constant time. */
bool find_induction(const Procedure *procedure, const Ssa *ssa, int phi, Induction *induction);
/* The phi at the loop's header for a variable that carries a value from one iteration to the next; else NONE. */
int header_phi(const Ssa *ssa, const Loop *loop, int variable);

/* Whether each variable in the tree has a version from outside the loop. Memory is for the caller to judge. */
bool has_invariant_variables(const Ssa *ssa, const Loop *loop, const Node *tree);

static inline bool is_defined_in(const Ssa *ssa, const Loop *loop, int version)
{
	/* An assignment may have been hoisted since the analysis. */
	const Version *definition = &ssa->all.items[version];
	return loop_contains(loop, definition->statement ? definition->statement->block : definition->block);
}

#endif
