/* Liveness, one variable at a time: from each read, walk backwards until an assignment. No block is visited for a
 * variable that is not live there, and taking the variables in order leaves every list sorted. */
#include "share/analysis/liveness.h"
#include "share/analysis/occurrences.h"

typedef struct Walk {
	Liveness *liveness;
	Arena *scratch;
	int *assigns; /* by block index: the latest variable that the block was seen to assign */
	Blocks pending;
} Walk;

/* Returns whether it is new. */
static inline bool add_last(Arena *scratch, IntVector *variables, int variable)
{
	if (variables->count > 0 && LAST(*variables) == variable)
		return false;
	PUSH(scratch, *variables, variable);
	return true;
}

static inline void mark_live_in(Walk *walk, Block *block, int variable)
{
	if (walk->assigns[block->index] != variable &&
	    add_last(walk->scratch, &walk->liveness->live_in[block->index], variable))
		PUSH(walk->scratch, walk->pending, block);
}

static void trace_variable(Walk *walk, const Occurrences *occurrences, int variable)
{
	for (int i = occurrences->first[variable]; i != NONE; i = occurrences->all.items[i].next) {
		const Occurrence *occurrence = &occurrences->all.items[i];
		if (occurrence->is_assignment)
			walk->assigns[occurrence->block->index] = variable;
		else
			mark_live_in(walk, occurrence->block, variable);
	}
	while (walk->pending.count > 0) {
		Blocks predecessors = POP(walk->pending)->predecessors;
		for (int i = 0; i < predecessors.count; i++)
			if (add_last(walk->scratch, &walk->liveness->live_out[predecessors.items[i]->index], variable))
				mark_live_in(walk, predecessors.items[i], variable);
	}
}

Liveness *analyse_liveness(const Procedure *procedure, Arena *scratch)
{
	Liveness *liveness = NEW(scratch, Liveness);
	liveness->live_in = NEW_ARRAY(scratch, IntVector, procedure->blocks.count);
	liveness->live_out = NEW_ARRAY(scratch, IntVector, procedure->blocks.count);

	Occurrences occurrences = find_occurrences(procedure, scratch);
	Walk walk = {
	        .liveness = liveness, .scratch = scratch, .assigns = new_indexes(scratch, procedure->blocks.count)};
	for (int variable = 0; variable < procedure->variables.count; variable++)
		trace_variable(&walk, &occurrences, variable);
	return liveness;
}

static bool has_variable(IntVector variables, int variable)
{
	int low = 0;
	int high = variables.count;
	while (low < high) {
		int middle = low + (high - low) / 2;
		if (variables.items[middle] < variable)
			low = middle + 1;
		else
			high = middle;
	}
	return low < variables.count && variables.items[low] == variable;
}

bool is_live_in(const Liveness *liveness, const Block *block, int variable)
{
	return has_variable(liveness->live_in[block->index], variable);
}

bool is_live_out(const Liveness *liveness, const Block *block, int variable)
{
	return has_variable(liveness->live_out[block->index], variable);
}
