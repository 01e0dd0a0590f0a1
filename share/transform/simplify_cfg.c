/* Simplification of the flow graph. It removes decisions that are none, blocks that only jump, branches round a trap,
 * and chains of blocks that could be one. Blocks are taken from the last to the first, so that a nest of conditions
 * whose bodies have gone falls in one sweep. */
#include "share/algebra/simplify.h"
#include "share/transform/cleanup.h"
#include "share/transform/funnels.h"

enum { MAX_ROUNDS = 4, MAX_HOPS = 16 };

static bool only_jumps(const Procedure *procedure, const Block *block)
{
	return block->first->kind == ST_JUMP && !is_funnel(procedure, block);
}

/* The first block from here that does something. An empty endless loop has none, and stays as it is. */
static Block *destination_of(const Procedure *procedure, Block *start)
{
	Block *block = start;
	for (int hops = 0; hops < MAX_HOPS && only_jumps(procedure, block); hops++)
		block = block->successors.items[0];
	return only_jumps(procedure, block) ? start : block;
}

static bool bypass_empty_blocks(Procedure *procedure, const Context *context, Block *block)
{
	bool changed = false;
	for (int i = 0; i < block->successors.count; i++) {
		Block *destination = destination_of(procedure, block->successors.items[i]);
		if (destination != block->successors.items[i] &&
		    rewrite(context, procedure, block->last, "empty block bypassed", NULL)) {
			block->successors.items[i] = destination;
			changed = true;
		}
	}
	return changed;
}

/* The one place that a branch or switch can go to, or NULL. */
static Block *only_outcome(const Block *block)
{
	const Node *value = block->last->operands[0];
	Blocks successors = block->successors;
	if (value->op == OP_CONSTANT)
		return successor_for(block, value->value);
	for (int i = 1; i < successors.count; i++)
		if (successors.items[i] != successors.items[0])
			return NULL;
	return successors.items[0];
}

static bool fold_decision(Procedure *procedure, const Context *context, Block *block)
{
	Statement *decision = block->last;
	if (decision->kind != ST_BRANCH && decision->kind != ST_SWITCH)
		return false;
	Block *outcome = only_outcome(block);
	if (!outcome || !rewrite(context, procedure, decision, "branch folded", NULL))
		return false;
	if (tree_may_trap(procedure, decision->operands[0])) {
		Statement *evaluation = new_statement(procedure, ST_EVALUATE, 1);
		evaluation->operands[0] = decision->operands[0];
		insert_before(decision, evaluation);
	}
	end_with_jump(procedure, block, outcome);
	return true;
}

/* The check of a block that only says where it is, traps, and goes on to `rest` if anywhere. */
static const Statement *lone_trap(const Block *block, const Block *rest)
{
	if (block->last->kind != ST_STOP && (block->last->kind != ST_JUMP || block->successors.items[0] != rest))
		return NULL;
	const Statement *check = block->last->previous;
	if (!check || check->kind != ST_CHECK || check->operands[0]->op != OP_CONSTANT ||
	    check->operands[0]->value == 0 || check->operands[1]->op != OP_CONSTANT)
		return NULL;
	for (const Statement *statement = check->previous; statement; statement = statement->previous)
		if (statement->kind != ST_SET_LINE && statement->kind != ST_SET_FILE)
			return NULL;
	return check;
}

static Statement *check_for(Procedure *procedure, const Statement *trap, Node *condition)
{
	Statement *check = copy_statement(procedure, trap);
	check->operands[0] = condition;
	for (const Statement *statement = trap->previous; statement; statement = statement->previous)
		if (statement->kind == ST_SET_LINE && check->trap_line == NONE)
			check->trap_line = (int)statement->number;
		else if (statement->kind == ST_SET_FILE && !check->trap_file)
			check->trap_file = copy_tree(procedure, statement->operands[0]);
	return check;
}

static bool turn_branch_into_check(Procedure *procedure, const Context *context, Block *block)
{
	if (block->last->kind != ST_BRANCH)
		return false;
	for (int side = 0; side < 2; side++) {
		const Block *target = block->successors.items[side];
		Block *rest = block->successors.items[1 - side];
		const Statement *trap = lone_trap(target, rest);
		if (!trap || (context->machine->goal == GOAL_SIZE && target->predecessors.count > 1))
			continue;
		if (!rewrite(context, procedure, block->last, "branch round a trap made a check", NULL))
			return false;
		Node *condition = block->last->operands[0];
		insert_before(block->last,
		              check_for(procedure, trap, side ? build_not(procedure, condition) : condition));
		end_with_jump(procedure, block, rest);
		return true;
	}
	return false;
}

static bool tidy_edges(Procedure *procedure, const Context *context)
{
	bool changed = false;
	for (int i = procedure->blocks.count - 1; i >= 0; i--) {
		Block *block = procedure->blocks.items[i];
		changed |= bypass_empty_blocks(procedure, context, block);
		changed |= fold_decision(procedure, context, block);
		changed |= turn_branch_into_check(procedure, context, block);
	}
	return changed;
}

static void absorb_successor(Procedure *procedure, Block *block)
{
	Block *successor = block->successors.items[0];
	remove_statement(block->last);
	FOR_EACH_STATEMENT (statement, successor) {
		remove_statement(statement);
		append_statement(block, statement);
	}
	block->successors = successor->successors;
	block->cases = successor->cases;
	successor->successors = (Blocks){0};
	successor->cases = NULL;
	end_with_stop(procedure, successor);
}

/* Each chain is gathered from its head, so that no statement moves twice. */
static bool fuse_chains(Procedure *procedure, const Context *context)
{
	bool *is_link = NEW_ARRAY(context->scratch, bool, procedure->blocks.count);
	FOR_EACH (const Block *, block, procedure->blocks)
		is_link[block->index] =
		        block->predecessors.count == 1 && block->predecessors.items[0]->last->kind == ST_JUMP;
	bool changed = false;
	FOR_EACH (Block *, block, procedure->blocks)
		while (!is_link[block->index] && block->last->kind == ST_JUMP &&
		       is_link[block->successors.items[0]->index] &&
		       rewrite(context, procedure, block->last, "blocks fused", NULL)) {
			absorb_successor(procedure, block);
			changed = true;
		}
	return changed;
}

static bool follow_change(Analyses *analyses, bool has_changed)
{
	report_change(analyses, has_changed ? CHANGED_FLOW : CHANGED_NOTHING);
	need_predecessors(analyses);
	return has_changed;
}

bool simplify_cfg(Procedure *procedure, const Context *context)
{
	if (procedure->blocks.count == 1)
		return false;
	ArenaMark mark = arena_mark(context->scratch);
	int block_count = procedure->blocks.count;
	Analyses *analyses = open_analyses(procedure, context);
	need_predecessors(analyses);
	bool changed = procedure->blocks.count != block_count;
	for (int round = 0; round < MAX_ROUNDS; round++) {
		bool edges_changed = follow_change(analyses, tidy_edges(procedure, context));
		bool fused = follow_change(analyses, fuse_chains(procedure, context));
		if (!edges_changed && !fused)
			break;
		changed = true;
	}
	arena_release(context->scratch, mark);
	return changed;
}
