/* Final value replacement. A counter that is read after its loop would have to be stepped along with the pointer that
 * has taken its place. Instead each exit works it out: from the trip count if there is one exit, and otherwise from how
 * far that pointer has come. So `for (i = 0; s[i]; i++); return i` ends in `return p - s`. */
#include "sr/final_values.h"

#include "share/algebra/simplify.h"
#include "share/cost/cost.h"
#include "sr/dependence.h"

enum { MAX_EXITS = 4, SEARCH_PENALTY = 3 };

static bool is_version_read_after(const LoopSummary *summary, const Version *version)
{
	FOR_EACH (const Statement *, user, version->users)
		if (user->block && !loop_contains(summary->loop, user->block))
			return true;
	FOR_EACH (int, phi, version->phis)
		if (!is_defined_in(summary->ssa, summary->loop, phi))
			return true;
	return false;
}

/* Exits in a row often have one version, whose users are then looked at once. */
bool is_read_after_loop(const LoopSummary *summary, int variable)
{
	int seen = NONE;
	FOR_EACH (Edge, exit, summary->exits) {
		int version = version_before(summary->ssa, variable, exit.from->last);
		if (version == NONE || version == seen)
			continue;
		if (is_version_read_after(summary, &summary->ssa->all.items[version]))
			return true;
		seen = version;
	}
	return false;
}

/* The variable at an exit, as a sequence in the number of steps that a step counter has taken by then. That is one more
 * at the latch than before it. */
static Evolution evolution_at_exit(LoopSummary *summary, int variable, Edge exit)
{
	Evolution evolution = *evolution_of_version(loop_evolutions(summary),
	                                            version_before(summary->ssa, variable, exit.from->last));
	if (constant_step(&evolution) && exit.from == summary->latch)
		evolution.first = first_plus(summary->procedure, &evolution, -constant_step(&evolution));
	return evolution;
}

bool has_final_values(LoopSummary *summary, int variable)
{
	if (summary->exits.count > MAX_EXITS)
		return false;
	FOR_EACH (Edge, exit, summary->exits) {
		Evolution own = evolution_at_exit(summary, variable, exit);
		/* Exits that lead to one block share the assignment. */
		Evolution first = evolution_at_exit(summary, variable, (Edge){exit.to->predecessors.items[0], exit.to});
		int64_t distance;
		if (!constant_step(&own) || !run_parallel(summary->procedure, &own, &first, &distance) || distance != 0)
			return false;
	}
	return true;
}

/* A longer stride must be divided out, so its sum must not have wrapped round. */
bool can_count_steps(LoopSummary *summary, const Evolution *evolution, int size)
{
	uint64_t stride = magnitude(constant_step(evolution));
	if (stride == 0 || evolution->first->size != size)
		return false;
	return stride == 1 || (evolution->is_pointer && stride <= memory_stride(summary) &&
	                       can_build(summary->procedure, OP_DIVIDE, DOMAIN_UNSIGNED, size));
}

/* How far a sequence with this step has moved. */
static Node *movement(Procedure *procedure, StepCounter counter, int64_t step)
{
	if (counter.trips)
		return total_movement(procedure, counter.trips, step);
	int64_t own_step = constant_step(counter.evolution), stride = (int64_t)magnitude(own_step);
	REQUIRE(stride > 0);
	Node *high = copy_tree(procedure, own_step > 0 ? counter.use : counter.start);
	Node *low = copy_tree(procedure, own_step > 0 ? counter.start : counter.use);
	Node *distance = build(procedure, counter.evolution->is_pointer ? OP_DIFFERENCE : OP_SUBTRACT, high, low);
	if (step % stride == 0)
		return build_with_constant(procedure, OP_MULTIPLY, distance, step / stride);
	return build_with_constant(procedure, OP_MULTIPLY, build_with_constant(procedure, OP_DIVIDE, distance, stride),
	                           step);
}

static Node *final_value_from(Procedure *procedure, const Evolution *evolution, Node *first, StepCounter counter)
{
	return advance(procedure, evolution->is_pointer, first, movement(procedure, counter, constant_step(evolution)));
}

int64_t final_values_cost(LoopSummary *summary, int variable, StepCounter counter)
{
	Procedure *procedure = summary->procedure;
	int64_t total = 0;
	FOR_EACH (Edge, exit, summary->exits) {
		if (!is_first_into_its_block(exit))
			continue;
		Evolution evolution = evolution_at_exit(summary, variable, exit);
		Node *value = final_value_from(procedure, &evolution, copy_tree(procedure, evolution.first), counter);
		total += statement_cost(procedure, new_assignment(procedure, variable, value)) *
		         block_weight(procedure, exit.to);
	}
	/* A loop with several exits is often a search, which ends sooner than its frequencies say. */
	return summary->exits.count == 1 ? total : SEARCH_PENALTY * total;
}

void assign_final_values(LoopSummary *summary, int variable, StepCounter counter)
{
	Procedure *procedure = summary->procedure;
	FOR_EACH (Edge, exit, summary->exits) {
		if (!is_first_into_its_block(exit))
			continue;
		Evolution evolution = evolution_at_exit(summary, variable, exit);
		Node *first = copy_tree(procedure, evolution.first);
		Node *value = counter.trips
		                      ? held_on_entry(summary, final_value_from(procedure, &evolution, first, counter))
		                      : final_value_from(procedure, &evolution, held_on_entry(summary, first), counter);
		insert_before(exit.to->first, new_assignment(procedure, variable, value));
	}
}
