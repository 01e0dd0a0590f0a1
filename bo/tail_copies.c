/* Tail duplication. A jump to a small block that returns, or that ends in a lopsided branch such as a loop's, is
 * replaced by a copy of that block. Copies would hide a loop's counter and its latch from the other phases, so none is
 * made if RA is to follow. */
#include "bo/bo.h"
#include "share/algebra/simplify.h"
#include "share/cost/cost.h"
#include "share/transform/copying.h"
#include "share/values/implication.h"

/* A copy must save a jump in every call of the procedure for each EFFORT_PER_JUMP of its size. */
enum { MAX_EFFORT = 24, EFFORT_PER_JUMP = 12 };

/* In FREQUENCY_UNIT calls. After a copied branch, the less frequent way still needs a jump. */
static int64_t jumps_saved(const Block *block, const Block *tail)
{
	if (tail->last->kind == ST_RETURN)
		return block->frequency;
	if (tail->last->kind != ST_BRANCH || is_loop_header(tail))
		return 0;
	Block *const *ways = tail->successors.items;
	int64_t usual = larger(edge_frequency(tail, ways[0]), edge_frequency(tail, ways[1]));
	return block->frequency * (usual * FREQUENCY_UNIT / tail->frequency) / FREQUENCY_UNIT;
}

bool duplicate_tails(Procedure *procedure, const Context *context, const Flow *flow)
{
	if (context->machine->goal == GOAL_SIZE || runs_before(context, "ra"))
		return false;
	int count = flow->order.count;
	for (int i = 0; i < count; i++) {
		Block *block = procedure->blocks.items[i];
		Block *tail = block->last->kind == ST_JUMP ? block->successors.items[0] : NULL;
		if (!tail || tail->index == i + 1)
			continue;
		int effort = copying_effort(tail, MAX_EFFORT);
		if (effort > MAX_EFFORT || jumps_saved(block, tail) * EFFORT_PER_JUMP <= effort * FREQUENCY_UNIT)
			continue;
		int bytes = block_bytes(procedure, tail);
		if (is_worth_bytes(procedure, block, bytes, cost(context->machine, COST_JUMP)) &&
		    rewrite(context, procedure, block->last, "tail copied", "block %d", tail->index)) {
			spend_bytes(procedure->program, bytes);
			block->successors.items[0] = copy_block(procedure, tail);
		}
	}
	return procedure->blocks.count > count;
}

static bool has_only_variables(const Node *tree)
{
	for (int i = 0; i < tree->kid_count; i++)
		if (!has_only_variables(tree->kids[i]))
			return false;
	return tree->kid_count ? !tree_reads_memory(tree) : tree->op == OP_VARIABLE || tree->op == OP_CONSTANT;
}

/* The branch by which a block is entered, and the way that it went. */
typedef struct Entry {
	const Node *condition;
	bool holds;
} Entry;

static bool decide_in(Procedure *procedure, const Context *context, Entry entry, Statement *statement, Node **place)
{
	Node *node = *place;
	bool is_decidable = is_comparison(node->op) && !tree_may_trap(procedure, node);
	Truth truth = is_decidable ? implied_truth(entry.condition, entry.holds, node) : UNDECIDED;
	if (truth != UNDECIDED && rewrite(context, procedure, statement, "comparison decided in a tail", NULL)) {
		*place = new_constant(procedure, truth == ALWAYS_TRUE, node->size);
		return true;
	}
	bool changed = false;
	for (int i = 0; i < node->kid_count; i++)
		changed |= decide_in(procedure, context, entry, statement, &node->kids[i]);
	return changed;
}

static bool decide_in_block(Procedure *procedure, const Context *context, Entry entry, Block *block)
{
	bool changed = false;
	FOR_EACH_STATEMENT (statement, block) {
		for (int i = 0; i < statement->operand_count; i++)
			if (decide_in(procedure, context, entry, statement, &statement->operands[i])) {
				simplify_operands(procedure, statement);
				changed = true;
			}
		if (statement->variable != NONE && count_uses(entry.condition, statement->variable))
			break;
	}
	return changed;
}

/* In `if (odd) a; else b; odd = !odd`, each arm that has the tail to itself knows the result. No later phase would
 * see that. */
bool decide_in_tails(Procedure *procedure, const Context *context, const Flow *flow)
{
	bool changed = false;
	FOR_EACH (Block *, block, flow->order) {
		const Block *fork = block->predecessors.count == 1 ? block->predecessors.items[0] : NULL;
		if (!fork || fork->last->kind != ST_BRANCH || fork->successors.items[0] == fork->successors.items[1])
			continue;
		Entry entry = {fork->last->operands[0], block == fork->successors.items[0]};
		if (has_only_variables(entry.condition) && !tree_may_trap(procedure, entry.condition))
			changed |= decide_in_block(procedure, context, entry, block);
	}
	return changed;
}
