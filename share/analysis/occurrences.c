/* The code is walked backwards, so that putting each occurrence at the front of its chain leaves them in order. */
#include "share/analysis/occurrences.h"

typedef struct Walk {
	Occurrences found;
	Block *block;
	Arena *scratch;
} Walk;

static void note(Walk *walk, Occurrence occurrence)
{
	int *first = &walk->found.first[*occurrence.variable];
	occurrence.block = walk->block;
	occurrence.next = *first;
	*first = walk->found.all.count;
	PUSH(walk->scratch, walk->found.all, occurrence);
}

static void note_reads(Walk *walk, Node *tree)
{
	if (tree->op == OP_VARIABLE)
		note(walk, (Occurrence){.variable = &tree->id});
	for (int i = 0; i < tree->kid_count; i++)
		note_reads(walk, tree->kids[i]);
}

Occurrences find_occurrences(const Procedure *procedure, Arena *scratch)
{
	Walk walk = {.found.first = new_indexes(scratch, procedure->variables.count), .scratch = scratch};
	for (int i = procedure->blocks.count - 1; i >= 0; i--) {
		walk.block = procedure->blocks.items[i];
		FOR_EACH_STATEMENT_BACKWARDS (statement, walk.block) {
			if (statement->variable != NONE)
				note(&walk, (Occurrence){.variable = &statement->variable, .is_assignment = true});
			for (int j = 0; j < statement->operand_count; j++)
				note_reads(&walk, statement->operands[j]);
		}
	}
	return walk.found;
}
