/* Liveness, one variable at a time: from each read, walk backwards until an assignment. No block is visited for a
 * variable that is not live there, and taking the variables in order leaves every list sorted. */
#include "share/flow/liveness.h"
#include "share/flow/occurrences.h"

/* In steps along edges. Each occurrence adds to the budget, so short ranges are followed even after long ones. */
enum { FIRST_BUDGET = 1 << 18, BUDGET_PER_BLOCK = 32, BUDGET_PER_OCCURRENCE = 16 };

typedef struct Walk {
	Liveness *liveness;
	Arena *scratch;
	int *assigns; /* by block index: the latest variable that the block was seen to assign */
	Blocks pending;
	int64_t budget;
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
		walk->budget += BUDGET_PER_OCCURRENCE;
		if (occurrence->is_assignment)
			walk->assigns[occurrence->block->index] = variable;
		else
			mark_live_in(walk, occurrence->block, variable);
	}
	while (walk->pending.count > 0 && walk->budget > 0) {
		Blocks predecessors = POP(walk->pending)->predecessors;
		walk->budget -= predecessors.count;
		FOR_EACH (Block *, predecessor, predecessors)
			if (add_last(walk->scratch, &walk->liveness->live_out[predecessor->index], variable))
				mark_live_in(walk, predecessor, variable);
	}
	walk->liveness->is_unbounded[variable] = walk->pending.count > 0;
	walk->pending.count = 0;
}

Liveness *analyse_liveness(const Procedure *procedure, Arena *scratch)
{
	Liveness *liveness = NEW(scratch, Liveness);
	liveness->live_in = NEW_ARRAY(scratch, IntVector, procedure->blocks.count);
	liveness->live_out = NEW_ARRAY(scratch, IntVector, procedure->blocks.count);
	liveness->is_unbounded = NEW_ARRAY(scratch, bool, procedure->variables.count);
	liveness->variable_count = procedure->variables.count;

	Occurrences occurrences = find_occurrences(procedure, scratch);
	Walk walk = {
	        .liveness = liveness, .scratch = scratch, .assigns = new_indexes(scratch, procedure->blocks.count)};
	walk.budget = FIRST_BUDGET + (int64_t)BUDGET_PER_BLOCK * procedure->blocks.count;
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

static bool is_unbounded(const Liveness *liveness, int variable)
{
	return variable < liveness->variable_count && liveness->is_unbounded[variable];
}

bool is_live_in(const Liveness *liveness, const Block *block, int variable)
{
	return is_unbounded(liveness, variable) || has_variable(liveness->live_in[block->index], variable);
}

bool is_live_out(const Liveness *liveness, const Block *block, int variable)
{
	return is_unbounded(liveness, variable) || has_variable(liveness->live_out[block->index], variable);
}

static void add_uses(BitSet set, const Node *tree)
{
	if (tree->op == OP_VARIABLE)
		bitset_add(set, tree->id);
	for (int k = 0; k < tree->kid_count; k++)
		add_uses(set, tree->kids[k]);
}

BitSet live_across(const Liveness *liveness, const Statement *statement, Arena *scratch)
{
	BitSet live = new_bitset(scratch, liveness->variable_count);
	const IntVector *at_end = &liveness->live_out[statement->block->index];
	for (int i = 0; i < at_end->count; i++)
		bitset_add(live, at_end->items[i]);
	for (int v = 0; v < liveness->variable_count; v++)
		if (liveness->is_unbounded[v])
			bitset_add(live, v);
	for (const Statement *later = statement->block->last;; later = later->previous) {
		if (later->variable != NONE)
			bitset_remove(live, later->variable);
		if (later == statement)
			return live;
		for (int i = 0; i < later->operand_count; i++)
			add_uses(live, later->operands[i]);
	}
}
