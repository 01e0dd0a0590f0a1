/* A counting sort puts each variable's changes together, so that its version anywhere is a binary search away. */
#include "share/flow/ssa_history.h"

void sort_history(SsaIndex *index, Changes history, const int *renumbered, Arena *arena)
{
	int variable_count = index->variable_count;
	index->changes = NEW_ARRAY(arena, Change, history.count);
	index->first_change = NEW_ARRAY(arena, int, variable_count + 1);
	for (int i = 0; i < history.count; i++)
		index->first_change[history.items[i].variable]++;
	for (int variable = 0; variable < variable_count; variable++)
		index->first_change[variable + 1] += index->first_change[variable];
	for (int i = history.count - 1; i >= 0; i--) {
		Change change = history.items[i];
		if (change.version != NONE)
			change.version = renumbered[change.version];
		index->changes[--index->first_change[change.variable]] = change;
	}
}

int version_before(const Ssa *ssa, int variable, const Statement *statement)
{
	const SsaIndex *index = ssa->index;
	if (variable >= index->variable_count)
		return NONE;
	int time = index->time_of[statement->index];
	int low = index->first_change[variable];
	int high = index->first_change[variable + 1];
	while (high - low > 1) {
		int middle = low + (high - low) / 2;
		if (index->changes[middle].time <= time)
			low = middle;
		else
			high = middle;
	}
	return index->changes[low].version;
}

bool variables_hold_before(const Ssa *ssa, const Node *tree, const Statement *statement)
{
	if (tree->op == OP_VARIABLE)
		return tree->version != NONE && version_before(ssa, tree->id, statement) == tree->version;
	for (int i = 0; i < tree->kid_count; i++)
		if (!variables_hold_before(ssa, tree->kids[i], statement))
			return false;
	return true;
}
