/* What is to become of each instance. Nothing changes until all is decided, so the analyses stay true meanwhile. */
#ifndef EGO_CS_PLAN_H
#define EGO_CS_PLAN_H

#include "cs/numbering.h"

typedef enum Action {
	ACTION_NONE,
	ACTION_KEEP,    /* its value goes to a variable */
	ACTION_REPLACE, /* by a variable or a constant; a check is removed */
	ACTION_VANISH   /* it lies within one that is replaced */
} Action;

typedef struct Decision {
	Action action;
	int variable;      /* that keeps it */
	Node *replacement; /* NULL for a check */
} Decision;

typedef struct Plan {
	Numbering *numbering;
	Procedure *procedure;
	const Context *context;
	Pricer *pricer;
	const Instance *instances;
	Decision *decisions;    /* by instance */
	int64_t level_headroom; /* for temporaries that outlast a recursive call */
	/* How many such calls come before, in the order of the flow. NULL if the procedure is not recursive. */
	int *recursions_at_statement; /* by index */
	int *recursions_at_block;     /* by order, and one more for the end */
} Plan;

Plan new_plan(Numbering *numbering);
int size_of_instance(const Plan *plan, int instance);
/* Whether nothing was decided about it, and nothing within it is needed elsewhere. */
bool is_replaceable(const Plan *plan, int instance);
/* Whether a value that the statement makes would have to outlast a recursive call to reach the instance. */
bool outlasts_recursion(const Plan *plan, const Statement *from, int instance);
void plan_to_keep(Plan *plan, int instance, int variable);
void plan_to_replace(Plan *plan, int instance, Node *replacement);

/* The account of a variable that stands in for some instances of one value, which are in the order of the walk. It
 * leaves out of the list those in a statement that would lose by it, but for the first `fixed` of them. */
Account weigh_instances(const Plan *plan, IntVector *list, int fixed);

/* Returns whether anything changed. */
bool carry_out(const Plan *plan);

#endif
