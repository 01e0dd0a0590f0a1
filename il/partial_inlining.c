/* Most calls of a procedure that calls itself twice are leaves, which test something and return. Those blocks are
 * its guard. A caller that runs the guard first saves the call at each leaf, and elsewhere pays for one more test. */
#include "il/expand.h"

enum { MOST_GUARD_BLOCKS = 6, MOST_GUARD_STATEMENTS = 6 };

static bool can_repeat(const Procedure *procedure, const Statement *statement)
{
	StatementKind kind = statement->kind;
	if (kind != ST_ASSIGN && kind != ST_SET_LINE && kind != ST_SET_FILE && kind != ST_JUMP && kind != ST_BRANCH &&
	    kind != ST_RETURN)
		return false;
	for (int i = 0; i < statement->operand_count; i++) {
		const Node *tree = statement->operands[i];
		if (tree_may_trap(procedure, tree) || tree_has(tree, OP_LOCAL) || tree_has(tree, OP_FRAME))
			return false;
	}
	return !statement->is_volatile;
}

static bool is_light(const Procedure *procedure, const Block *block)
{
	int count = 0;
	for (const Statement *statement = block->first; statement; statement = statement->next)
		if (++count > MOST_GUARD_STATEMENTS || !can_repeat(procedure, statement))
			return false;
	return true;
}

static bool is_among(const Blocks *blocks, const Block *block)
{
	for (int i = 0; i < blocks->count; i++)
		if (blocks->items[i] == block)
			return true;
	return false;
}

static bool leads_into(const Block *block, const Blocks *blocks)
{
	FOR_EACH (Block *, successor, block->successors)
		if (is_among(blocks, successor))
			return true;
	return false;
}

static Blocks find_light_blocks(const Procedure *procedure, Arena *scratch)
{
	Blocks light = {0};
	if (is_light(procedure, procedure->blocks.items[0]))
		PUSH(scratch, light, procedure->blocks.items[0]);
	for (int next = 0; next < light.count; next++)
		for (int i = 0; i < light.items[next]->successors.count && light.count < MOST_GUARD_BLOCKS; i++) {
			Block *successor = light.items[next]->successors.items[i];
			if (!is_among(&light, successor) && is_light(procedure, successor))
				PUSH(scratch, light, successor);
		}
	return light;
}

Blocks find_guard(const Procedure *procedure, Arena *scratch)
{
	Blocks light = find_light_blocks(procedure, scratch), returning = {0}, guard = {0};
	for (int round = 0; round < light.count; round++)
		FOR_EACH (Block *, block, light)
			if (!is_among(&returning, block) &&
			    (block->last->kind == ST_RETURN || leads_into(block, &returning)))
				PUSH(scratch, returning, block);
	for (int i = 0; i < light.count; i++)
		if (is_among(&returning, light.items[i]))
			PUSH(scratch, guard, light.items[i]);
	return guard;
}
