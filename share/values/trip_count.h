/* Trip counts: whether a loop ends, and after how many iterations. */
#ifndef EGO_VALUES_TRIP_COUNT_H
#define EGO_VALUES_TRIP_COUNT_H

#include "share/values/evolution.h"
#include "share/values/ranges.h"

/* A test that every iteration makes. The loop goes on while `counter relation limit`. */
typedef struct CountedExit {
	const Node *operand; /* of the test: the counter as it is written */
	Evolution counter;
	Op relation;
	Domain domain;
	const Node *limit; /* invariant */
	int64_t step;
	uint64_t stride; /* the step without its sign */
} CountedExit;

/* What is known as a loop is entered. */
typedef struct LoopEntry {
	Paths paths;
	const Statement *place; /* the jump that ends the preheader */
	Ranges *ranges;         /* or NULL */
} LoopEntry;

/* By one exit: any other may end the loop sooner. The trees are to be evaluated on entry, and are shared. */
typedef struct TripCount {
	CountedExit exit;
	Node *count;      /* modulo its size, where 0 stands for the whole range */
	Node *span;       /* the count times the stride */
	int64_t constant; /* the count, or NONE */
	uint64_t most;    /* a bound on the count; UINT64_MAX if none is known */
	/* The counter may step over its limit for ever. Every test before the last counted one still goes round. */
	bool may_be_endless;
	bool includes_first_test; /* it was not known on entry that the counter starts on the near side */
} TripCount;

/* Whether the block's branch is such a test. */
bool find_counted_exit(const Evolutions *evolutions, const Block *block, CountedExit *exit);
/* Whether the counter must come to a value that ends the loop, if only after wrapping round. */
bool is_surely_taken(const CountedExit *exit);
/* False if the counter moves away from its limit, or the count is not known. */
bool count_trips(const LoopEntry *entry, const CountedExit *exit, TripCount *trips);

/* The tree's value on entry, if that is a constant or a fixed address; else the tree itself. */
Node *fold_on_entry(const LoopEntry *entry, Node *tree);

#endif
