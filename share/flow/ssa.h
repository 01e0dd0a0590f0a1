/* Static single assignment (SSA), laid over the variables without renaming them.
 *
 * Each use of a variable gets a version: the number of the one definition that reaches it. Where several
 * meet, a phi stands for them. The code itself is unchanged, so there is nothing to translate back; the price is
 * that a pass which moves or adds a use must see that the variable still has the version it wants. */
#ifndef EGO_FLOW_SSA_H
#define EGO_FLOW_SSA_H

#include "share/flow/flow.h"

typedef enum VersionKind { VERSION_ENTRY, VERSION_ASSIGNED, VERSION_PHI } VersionKind;

typedef struct Version {
	VersionKind kind;
	int variable;
	Block *block;
	Statement *statement; /* that assigned it */
	int *incoming;        /* of a phi: the version from each of the block's predecessors */
	Statements users;     /* once for each use */
	IntVector phis;       /* those it flows into, each once */
} Version;

typedef struct SsaIndex SsaIndex;

typedef struct Ssa {
	VECTOR(Version) all; /* the first ones are the variables' values on entry, by variable */
	IntVector *phis_at;  /* by block index */
	int statement_count;
	SsaIndex *index;
} Ssa;

/* Needs analyse_flow. Numbers the statements too. */
Ssa *build_ssa(Procedure *procedure, const Flow *flow, Arena *scratch);

/* The version that comes into a phi from one of its block's predecessors. */
int incoming_from(const Version *phi, const Block *predecessor);
/* The version that a variable has just before a statement that was there when the versions were built, or NONE if
 * that was not worked out because nothing reads the variable from there. */
int version_before(const Ssa *ssa, int variable, const Statement *statement);
/* Whether every variable in a numbered tree has the same version just before the statement. */
bool variables_hold_before(const Ssa *ssa, const Node *tree, const Statement *statement);

/* For a use whose version an ST_ASSIGN made, the tree that it was given; for any other node, NULL. */
static inline const Node *assigned_tree(const Ssa *ssa, const Node *use)
{
	const Statement *source =
	        use->op == OP_VARIABLE && use->version != NONE ? ssa->all.items[use->version].statement : NULL;
	return source && source->kind == ST_ASSIGN ? source->operands[0] : NULL;
}

#endif
