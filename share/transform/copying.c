#include "share/transform/copying.h"

int statement_effort(const Statement *statement, int limit)
{
	if (statement->kind == ST_OPAQUE)
		return limit + 1;
	int effort = statement->kind == ST_SWITCH ? statement->block->successors.count : statement->kind != ST_JUMP;
	for (int i = 0; i < statement->operand_count; i++)
		effort += count_nodes(statement->operands[i]);
	return effort;
}

int copying_effort(const Block *block, int limit)
{
	int effort = 0;
	for (const Statement *statement = block->first; statement && effort <= limit; statement = statement->next)
		effort += statement_effort(statement, limit);
	return effort;
}

void add_to_predecessors(Block *block, Arena *scratch)
{
	FOR_EACH (Block *, successor, block->successors)
		PUSH(scratch, successor->predecessors, block);
}
