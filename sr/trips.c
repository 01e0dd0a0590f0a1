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

const Evolution *evolution_at_header(LoopSummary *summary, int variable)
{
	return evolution_of_version(loop_evolutions(summary), carrying_phi(summary, variable));
}

Node *first_plus(Procedure *procedure, const Evolution *evolution, int64_t distance)
{
	return advance_by(procedure, evolution->is_pointer, copy_tree(procedure, evolution->first), distance);
}

/* If not 0, every counted iteration runs to its end and moves so many bytes through memory. */
static uint64_t bounding_stride(LoopSummary *summary, const TripCount *trips)
{
	bool has_no_other_end = summary->exits.count == 1 && !summary->has_barrier;
	return has_no_other_end && trips->count->size == pointer_size(summary->procedure) ? memory_stride(summary) : 0;
}

static const KnownTrips *count_iterations(LoopSummary *summary, bool uses_ranges)
{
	KnownTrips *known = &summary->trips[uses_ranges];
	if (known->is_asked)
		return known;
	known->is_asked = true;
	CountedExit exit;
	if (!find_counted_exit(loop_evolutions(summary), summary->latch, &exit))
		return known;
	LoopEntry entry = entry_of(summary);
	entry.ranges = uses_ranges ? get_ranges(summary->context->analyses) : NULL;
	known->is_counted = count_trips(&entry, &exit, &known->trips);
	if (known->is_counted && known->trips.may_be_endless)
		known->trips.may_be_endless = !bounding_stride(summary, &known->trips);
	return known;
}

const TripCount *constant_trips(LoopSummary *summary)
{
	const KnownTrips *known = count_iterations(summary, false);
	return known->is_counted && known->trips.constant != NONE && !known->trips.may_be_endless ? &known->trips
	                                                                                          : NULL;
}

/* The ranges take longer to find than all the rest. */
static bool may_gain_from_ranges(LoopSummary *summary, const TripCount *trips)
{
	return trips->may_be_endless || trips->includes_first_test ||
	       (trips->constant == NONE && !bounding_stride(summary, trips));
}

const TripCount *loop_trips(LoopSummary *summary)
{
	const KnownTrips *known = count_iterations(summary, false);
	if (known->trips.count && may_gain_from_ranges(summary, &known->trips))
		known = count_iterations(summary, true);
	return known->is_counted ? &known->trips : NULL;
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
