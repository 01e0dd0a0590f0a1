/* Tail duplication. A jump to a small block that returns, or that ends in a lopsided branch such as a loop's, is
 * replaced by a copy of that block. Copies would hide a loop's counter and its latch from the other phases, so none is
 * made if RA is to follow. */
#include "bo/bo.h"
#include "share/base/integer.h"
#include "share/cost/cost.h"
#include "share/transform/copying.h"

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
