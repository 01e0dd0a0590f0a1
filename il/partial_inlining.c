/* Partial inlining. Most calls of a procedure that calls itself twice are leaves, which test something and return. The
 * blocks that do so are its guard. A caller that runs the guard first saves the call at each leaf, and elsewhere pays
 * for one more test. */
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
	FOR_EACH_STATEMENT (statement, block)
		if (++count > MOST_GUARD_STATEMENTS || !can_repeat(procedure, statement))
			return false;
	return true;
}

bool has_block(Blocks blocks, const Block *block)
{
	FOR_EACH (const Block *, member, blocks)
		if (member == block)
			return true;
	return false;
}

static bool leads_into(const Block *block, Blocks blocks)
{
	FOR_EACH (Block *, successor, block->successors)
		if (has_block(blocks, successor))
			return true;
	return false;
}

/* Those that are reached from the entry through light blocks alone, breadth first. */
static Blocks find_light_blocks(const Procedure *procedure, Arena *scratch)
{
	Blocks light = {0};
	if (is_light(procedure, procedure->blocks.items[0]))
		PUSH(scratch, light, procedure->blocks.items[0]);
	FOR_EACH (const Block *, block, light)
		FOR_EACH (Block *, successor, block->successors)
			if (light.count < MOST_GUARD_BLOCKS && !has_block(light, successor) &&
			    is_light(procedure, successor))
				PUSH(scratch, light, successor);
	return light;
}

/* Drops the blocks that lead to no other, until only those before or on a cycle can be left. */
static bool has_cycle(Blocks blocks, Arena *scratch)
{
	for (int rounds = blocks.count; rounds > 0; rounds--) {
		Blocks left = {0};
		FOR_EACH (Block *, block, blocks)
			if (leads_into(block, blocks))
				PUSH(scratch, left, block);
		blocks = left;
	}
	return blocks.count > 0;
}

/* A whole loop is no guard: the call that follows it would make all its iterations again. */
Blocks find_guard(const Procedure *procedure, Arena *scratch)
{
	Blocks light = find_light_blocks(procedure, scratch), returning = {0}, guard = {0};
	for (int round = 0; round < light.count; round++)
		FOR_EACH (Block *, block, light)
			if (!has_block(returning, block) &&
			    (block->last->kind == ST_RETURN || leads_into(block, returning)))
				PUSH(scratch, returning, block);
	FOR_EACH (Block *, block, light)
		if (has_block(returning, block))
			PUSH(scratch, guard, block);
	return has_cycle(guard, scratch) ? (Blocks){0} : guard;
}
