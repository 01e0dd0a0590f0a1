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

bool count_iterations(LoopSummary *summary, Ranges *ranges, TripCount *trips)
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
