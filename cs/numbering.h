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

typedef struct Numbering {
	Procedure *procedure;
	const Context *context;
	const Flow *flow;
	const Aliases *aliases;
	const Ssa *ssa;
	Values values;
	Memory *memory;
	Pricer *pricer;
	/* By dominator_entry of the block; within it, operands before their operators. The room is used again. */
	VECTOR(Instance) instances;
	int *earlier_holder; /* by version: the one before it with the same value, or NONE */
} Numbering;

/* Takes a numbering that is zeroed but for its context, or an old one. */
void number_values(Numbering *numbering, Procedure *procedure);

/* The value that a tree would have just before a statement, if its variables hold there. */
int value_before(Numbering *numbering, const Node *tree, const Statement *statement);

static inline const Instance *instance_at(const Numbering *numbering, int index)
{
	return &numbering->instances.items[index];
}

/* Whether the one is computed on every way to the other, which comes later in the walk. */
static inline bool instance_dominates(const Instance *earlier, const Instance *later)
{
	return dominates(earlier->statement->block, later->statement->block);
}

static inline bool is_tree_of(const Instance *instance, Op op)
{
	return instance->kind == INSTANCE_TREE && (*instance->place)->op == op;
}

#endif
