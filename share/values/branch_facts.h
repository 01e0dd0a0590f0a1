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

typedef struct Fact Fact;

/* subject op other */
struct Fact {
	Affine subject;
	Op op;
	Domain domain;
	const Node *other; /* or NULL, and the subject lies in `allowed` */
	const Range *allowed;
	Affine bound; /* the other side, if is_relation */
	bool is_relation;
	int tested_at;
	int depth;         /* how many outer facts it has */
	const Fact *outer; /* the one about the same version that was known before, or NULL */
	Fact *next;        /* the next that its block learns */
	Range range;       /* of the version while this holds; for the range analysis to fill */
};

/* From this time on, the newest fact about a version is this one, or NULL. */
typedef struct FactChange {
	int time;
	const Fact *fact;
} FactChange;

typedef VECTOR(FactChange) FactHistory;

typedef struct BranchFacts {
	Procedure *procedure;
	const Ssa *ssa;
	Fact **first_in;      /* by block index */
	int *time_of;         /* by statement index */
	int *original;        /* by version: the one that it is a copy of, or itself. Facts are about originals. */
	Affine *definition;   /* by version: the same as a sum, where it is one; otherwise itself plus 0 */
	FactHistory *history; /* by version */
} BranchFacts;

BranchFacts *find_branch_facts(Procedure *procedure, const Flow *flow, const Ssa *ssa, const Effects *effects,
                               Arena *scratch);

bool as_affine(const BranchFacts *facts, const Node *tree, Affine *affine);

static inline Affine add_to_affine(Affine affine, uint64_t more, int size)
{
	return (Affine){affine.version, as_signed((uint64_t)affine.offset + more, size)};
}

/* When the facts hold that are true on an edge to a block with phis. */
static inline int time_on_edge(const BranchFacts *facts, const Block *from, const Block *to)
{
	int time = facts->time_of[from->last->index];
	return from->last->kind != ST_BRANCH ? time : to == from->successors.items[0] ? time + 1 : time + 2;
}

/* The newest fact about an original version, or NULL. */
static inline const Fact *fact_at(const BranchFacts *facts, int version, int time)
{
	const FactHistory *history = &facts->history[version];
	int low = 0, high = history->count;
	while (low < high) {
		int middle = (low + high) / 2;
		if (history->items[middle].time <= time)
			low = middle + 1;
		else
			high = middle;
	}
	return low ? history->items[low - 1].fact : NULL;
}

/* A search tries only the newest few, so that it takes constant time. */
enum { FACTS_TRIED = 4 };

#define FOR_EACH_RECENT_FACT(fact, facts, version, time)                                                               \
	for (const Fact *fact = fact_at((facts), (version), (time)), *fact##_newest = (fact);                          \
	     (fact) && fact##_newest->depth - (fact)->depth < FACTS_TRIED; (fact) = (fact)->outer)

#endif
