/* To what share/values knows of a loop, SR adds two things: which loads are invariant, and that a loop which steps
 * through memory ends before it has gone round the address space. */
#include "sr/trips.h"

#include "share/algebra/simplify.h"
#include "sr/dependence.h"
#include "sr/speculation.h"

static bool is_fit_for_preheader(void *summary, const Node *tree, const Statement *statement)
{
	return can_precompute(summary, tree, statement);
}

const Evolutions *loop_evolutions(LoopSummary *summary)
{
	if (!summary->evolutions)
		summary->evolutions = find_evolutions(entry_of(summary).paths, summary->ssa, summary->loop,
		                                      is_fit_for_preheader, summary);
	return summary->evolutions;
}

/* If not 0, every counted iteration runs to its end and moves so many bytes through memory. */
static uint64_t bounding_stride(LoopSummary *summary, const TripCount *trips)
{
	bool has_no_other_end = summary->exits.count == 1 && !summary->has_barrier;
	return has_no_other_end && trips->count->size == pointer_size(summary->procedure) ? memory_stride(summary) : 0;
}

static bool count_iterations(LoopSummary *summary, Ranges *ranges, TripCount *trips)
{
	CountedExit exit;
	if (!find_counted_exit(loop_evolutions(summary), summary->latch, &exit))
		return false;
	LoopEntry entry = entry_of(summary);
	entry.ranges = ranges;
	if (!count_trips(&entry, &exit, trips))
		return false;
	trips->may_be_endless = trips->may_be_endless && !bounding_stride(summary, trips);
	return true;
}

bool find_constant_trips(LoopSummary *summary, TripCount *trips)
{
	return count_iterations(summary, NULL, trips) && trips->constant != NONE && !trips->may_be_endless;
}

/* The ranges take longer to find than all the rest. */
static bool may_gain_from_ranges(LoopSummary *summary, const TripCount *trips)
{
	return trips->may_be_endless || trips->includes_first_test ||
	       (trips->constant == NONE && !bounding_stride(summary, trips));
}

const TripCount *loop_trips(LoopSummary *summary)
{
	if (summary->has_trips)
		return summary->trips;
	summary->has_trips = true;
	TripCount *trips = NEW(summary->arena, TripCount);
	bool is_counted = count_iterations(summary, NULL, trips);
	if (trips->count && may_gain_from_ranges(summary, trips))
		is_counted = count_iterations(summary, get_ranges(summary->nest->analyses), trips);
	summary->trips = is_counted ? trips : NULL;
	return summary->trips;
}

bool can_measure_trips(LoopSummary *summary, const TripCount *trips, int64_t step, int size)
{
	if (trips->may_be_endless || step == 0 || size != trips->count->size)
		return false;
	/* The sequence repeats after 2^bits / grain iterations. */
	uint64_t grain = UINT64_C(1) << trailing_zeros((uint64_t)step);
	if (trips->most <= unsigned_max(size) / grain)
		return true;
	return trips->constant == NONE &&
	       (grain <= UINT64_C(1) << trailing_zeros(trips->exit.stride) || grain <= bounding_stride(summary, trips));
}

Node *total_movement(Procedure *procedure, const TripCount *trips, int64_t step)
{
	int64_t stride = (int64_t)trips->exit.stride;
	if (step % stride == 0)
		return build_with_constant(procedure, OP_MULTIPLY, copy_tree(procedure, trips->span), step / stride);
	return build_with_constant(procedure, OP_MULTIPLY, copy_tree(procedure, trips->count), step);
}
