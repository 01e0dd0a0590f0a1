/* What the parts of the range analysis share: ranges.c finds the bounds of versions, ranges_relations.c compares
 * one version with another, ranges_counters.c bounds the variables that step along with a loop, and ranges_program.c
 * what passes between procedures. */
#ifndef EGO_VALUES_RANGES_STATE_H
#define EGO_VALUES_RANGES_STATE_H

#include "share/values/branch_facts.h"
#include "share/values/ranges.h"

/* A phi at a loop's header that goes up or down by a constant while the loop counts to a fixed end. */
typedef struct Counter {
	int entry_time;
	Affine first;
	int64_t step;
	uint64_t mask;   /* applied after each step */
	Affine trips_to; /* the loop goes round at most `trips_to - trips_from` times, wrapping */
	Affine trips_from;
	bool has_last; /* the step is 1 or -1, and the value cannot get past `last` */
	Affine last;
} Counter;

struct Ranges {
	const Procedure *procedure;
	const Ssa *ssa;
	const Effects *effects;
	const ProgramRanges *bounds;
	BranchFacts *facts;
	Range *of_version;
	Counter **counters; /* by version, or NULL */
};

Range affine_range(const Ranges *ranges, Affine affine, int size, int time);

/* Whether the comparison surely holds at that time. */
bool relation_holds(const Ranges *ranges, Op op, Domain domain, Affine left, Affine right, int size, int time);
Range difference_range(const Ranges *ranges, Affine left, Affine right, int size, int time);

/* Of the whole program. Given NULL, these know only the size. */
Range result_bounds(const ProgramRanges *bounds, int procedure, int size);
Range parameter_bounds(const ProgramRanges *bounds, const Procedure *procedure, int variable);
Range load_bounds(const ProgramRanges *bounds, const Procedure *procedure, const Node *load);

void find_counters(Ranges *ranges, const Loop *loop, Arena *scratch);
Range counter_range(const Ranges *ranges, const Counter *counter, int size);

static inline int version_size(const Ranges *ranges, int version)
{
	return ranges->procedure->variables.items[ranges->ssa->all.items[version].variable].size;
}

/* For a counter that has a last value. */
static inline Affine lowest_value(const Counter *counter)
{
	return counter->step > 0 ? counter->first : counter->last;
}

static inline Affine highest_value(const Counter *counter)
{
	return counter->step > 0 ? counter->last : counter->first;
}

#endif
