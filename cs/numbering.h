/* One walk down the dominator tree, which gives every tree its value and lists where each value is computed. */
#ifndef EGO_CS_NUMBERING_H
#define EGO_CS_NUMBERING_H

#include "cs/desirability.h"
#include "cs/memory_ssa.h"
#include "share/pass/analyses.h"

typedef enum InstanceKind {
	INSTANCE_TREE,
	INSTANCE_LOW_BYTES, /* what a narrow store leaves of its tree */
	INSTANCE_CALL,      /* the result of a call without effects */
	INSTANCE_CHECK      /* a statement that does nothing unless it ends the program */
} InstanceKind;

/* One place where a value is computed. */
typedef struct Instance {
	InstanceKind kind;
	int value;
	Statement *statement;
	Node **place;   /* NULL for a whole statement */
	int first_part; /* the instances from this one up to itself lie within it */
	int next;       /* of the same value, or NONE */
	int holder;     /* a version that has the value here already, or NONE */
} Instance;

/* The instances of one value, in the order of the walk. */
typedef struct Chain {
	int count;
	int first;
	int last;
	int newest_holder; /* a version + 1, or 0 */
} Chain;

typedef struct Numbering {
	Procedure *procedure;
	const Context *context;
	const Flow *flow;
	const Aliases *aliases;
	const Ssa *ssa;
	Values *values;
	Memory *memory;
	Pricer *pricer;
	VECTOR(Instance) instances; /* by dominator_entry of the block; within it, operands before their operators */
	VECTOR(Chain) chains;       /* by value; the last values may have none */
	int *earlier_holder;        /* by version: the one before it with the same value, + 1 */
} Numbering;

Numbering *number_values(Procedure *procedure, const Context *context, Analyses *analyses);

/* The value that a tree would have just before a statement, if its variables hold there. */
int value_before(Numbering *numbering, const Node *tree, const Statement *statement);
/* NONE if the value has no instance. */
int first_instance(const Numbering *numbering, int value);
/* Whether the one is computed on every way to the other, which comes later in the walk. */
bool instance_dominates(const Instance *earlier, const Instance *later);

#endif
