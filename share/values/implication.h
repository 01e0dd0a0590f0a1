/* What a condition says, whatever way it is written. Ranges and implications are for conditions that cannot trap. */
#ifndef EGO_VALUES_IMPLICATION_H
#define EGO_VALUES_IMPLICATION_H

#include "share/algebra/interval.h"
#include "share/ir/program.h"

/* A wrapped interval: the values from `low` up to `low + span`, going round past the largest: so signed and unsigned
 * bounds, and "all but one", are the same kind of thing. Never empty. */
typedef struct WrappedInterval {
	uint64_t low;
	uint64_t span;
	int size;
} WrappedInterval;

/* A condition that holds just when its subject lies in an interval. */
typedef struct RangeTest {
	const Node *subject;
	WrappedInterval interval;
} RangeTest;

/* Whether the tree's value is plainly 0 or 1. */
bool is_truth_value(const Node *tree);
/* Looks through `x != 0`, `x == 0` and `b ^ 1` to x, and flips `holds` for each that negates. */
const Node *strip_condition(const Node *condition, bool *holds);

/* The test that the condition passes, or with `holds` false, fails. False if there is none. */
bool as_range_test(const Node *condition, bool holds, RangeTest *test);
/* False if what the two have in common is nothing, or two pieces. */
bool intersect_intervals(WrappedInterval a, WrappedInterval b, WrappedInterval *both);

/* The truth of a condition where the fact is known to hold, or not to hold. */
Truth implied_truth(const Node *fact, bool holds, const Node *condition);

#endif
