/* The code is walked backwards, so that putting each occurrence at the front of its chain leaves them in order. */
#include "share/flow/occurrences.h"

enum { USUAL_PER_BLOCK = 8 };

typedef struct Walk {
	Occurrences found;
	Block *block;
	Arena *scratch;
} Walk;

static inline void note(Walk *walk, int *variable, bool is_assignment)
{
	int *first = &walk->found.first[*variable];
	PUSH(walk->scratch, walk->found.all, ((Occurrence){walk->block, NULL, is_assignment, *first}));
	LAST(walk->found.all).variable = variable;
	*first = walk->found.all.count - 1;
}

static void note_reads(Walk *walk, Node *const *trees, int count)
{
	for (int i = 0; i < count; i++)
		if (trees[i]->op == OP_VARIABLE)
			note(walk, &trees[i]->id, false);
		else if (trees[i]->kid_count)
			note_reads(walk, trees[i]->kids, trees[i]->kid_count);
}

Occurrences find_occurrences(const Procedure *procedure, Arena *scratch)
{
	Walk walk = {.found.first = new_indexes(scratch, procedure->variables.count), .scratch = scratch};
	RESERVE(scratch, walk.found.all, USUAL_PER_BLOCK * procedure->blocks.count);
	for (int i = procedure->blocks.count - 1; i >= 0; i--) {
		walk.block = procedure->blocks.items[i];
		FOR_EACH_STATEMENT_BACKWARDS (statement, walk.block) {
			if (statement->variable != NONE)
				note(&walk, &statement->variable, true);
			note_reads(&walk, statement->operands, statement->operand_count);
		}
	}
	return walk.found;
}
