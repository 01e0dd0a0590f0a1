/* What branches and checks tell about versions, and where: the ground on which ranges are worked out.
 *
 * Places are times on a walk down the dominator tree, so a fact holds for one interval of time. */
#ifndef EGO_VALUES_BRANCH_FACTS_H
#define EGO_VALUES_BRANCH_FACTS_H

#include "share/algebra/interval.h"
#include "share/alias/effects.h"
#include "share/flow/ssa.h"

/* A version plus a constant, with wrapping; with a version of NONE, just the constant. */
typedef struct Affine {
	int version;
	int64_t offset;
} Affine;

/* subject op other */
typedef struct Fact {
	Affine subject;
	Op op;
	Domain domain;
	const Node *other; /* or NULL, and the subject lies in `allowed` */
	Range allowed;
	bool is_relation; /* the other side is `bound` */
	Affine bound;
	int tested_at;
	int outer;   /* the fact about the same version that was known before, or NONE */
	Range range; /* of the version while this holds; for the range analysis to fill */
} Fact;

/* From this time on, the newest fact about a version is this one, or NONE. */
typedef struct FactChange {
	int time;
	int fact;
} FactChange;

typedef VECTOR(FactChange) FactHistory;

typedef struct BranchFacts {
	Procedure *procedure;
	const Ssa *ssa;
	VECTOR(Fact) all;
	int *first_in;        /* by block index: its facts lie together, in the order in which they are learnt */
	int *end_in;          /* one past them */
	int *time_of;         /* by statement index */
	int *original;        /* by version: the one that it is a copy of, or itself. Facts are about originals. */
	Affine *definition;   /* by version: the same as a sum, where it is one; otherwise itself plus 0 */
	FactHistory *history; /* by version */
} BranchFacts;

BranchFacts *find_branch_facts(Procedure *procedure, const Flow *flow, const Ssa *ssa, const Effects *effects,
                               Arena *scratch);

/* The newest fact about an original version, or NONE. */
int fact_at(const BranchFacts *facts, int version, int time);
/* When the facts hold that are true on an edge to a block with phis. */
int time_on_edge(const BranchFacts *facts, const Block *from, const Block *to);
bool as_affine(const BranchFacts *facts, const Node *tree, Affine *affine);

#endif
