/* A guess at how often a loop goes round. A counter that starts at a fixed value just before the loop, takes a constant
 * step and is compared with a fixed value gives the count. Nothing here is proof: only weights depend on it. */
#include "share/base/integer.h"
#include "share/flow/branch_guesses.h"
#include "share/flow/flow_steps.h"

/* A larger count would make loops of unknown length beside this one look idle. */
enum { USUAL_ITERATIONS = 8, LONG_ITERATIONS = 64, FEWEST_ITERATIONS = 2, MOST_ITERATIONS = 64 };
enum { SEARCH_BUDGET = 24 };

/* The value last assigned on the one way to the end of a block, if that is near. */
static const Node *recent_value(const Block *block, int variable)
{
	const Statement *statement = block->last;
	for (int budget = SEARCH_BUDGET; budget > 0; budget--) {
		if (statement->variable == variable)
			return statement->kind == ST_ASSIGN ? statement->operands[0] : NULL;
		if (statement->previous)
			statement = statement->previous;
		else if (statement->block->predecessors.count == 1)
			statement = statement->block->predecessors.items[0]->last;
		else
			break;
	}
	return NULL;
}

/* 0 if unknown. */
static uint64_t stride_of(const Loop *loop, int counter)
{
	const Node *sum = recent_value(LAST(loop->latches), counter);
	return sum && is_constant_step(sum) && is_use_of(sum->kids[0], counter) ? magnitude(sum->kids[1]->value) : 0;
}

static const Node *start_of(const Loop *loop, int counter)
{
	Blocks predecessors = loop->header->predecessors;
	if (predecessors.count != loop->latches.count + 1)
		return NULL;
	int entry = 0;
	while (loop_contains(loop, predecessors.items[entry]))
		entry++;
	return recent_value(predecessors.items[entry], counter);
}

/* The count that the block's test gives, or 0. */
static int count_by_test(const Loop *loop, const Block *block)
{
	if (block->last->kind != ST_BRANCH ||
	    loop_contains(loop, block->successors.items[0]) == loop_contains(loop, block->successors.items[1]))
		return 0;
	const Node zero = {.op = OP_CONSTANT};
	const Node *test = block->last->operands[0];
	const Node *counter = is_comparison(test->op) ? test->kids[0] : test;
	const Node *limit = is_comparison(test->op) ? test->kids[1] : &zero;
	if (counter->op != OP_VARIABLE || !is_fixed(limit))
		return 0;

	uint64_t stride = stride_of(loop, counter->id);
	const Node *start = stride ? start_of(loop, counter->id) : NULL;
	if (!start || start->op != limit->op || (start->op != OP_CONSTANT && start->id != limit->id))
		return 0;
	uint64_t count = magnitude(as_signed((uint64_t)limit->value - (uint64_t)start->value, counter->size)) / stride;
	return count > (uint64_t)MOST_ITERATIONS ? MOST_ITERATIONS : (int)larger((int64_t)count, FEWEST_ITERATIONS);
}

/* A loop round a large switch is an interpreter or a scanner, and one that tests for EOF reads a file. */
static bool looks_long(const Loop *loop)
{
	for (int i = 0; i < loop->blocks.count && i < SEARCH_BUDGET; i++) {
		const Block *block = loop->blocks.items[i];
		if (block->loop != loop)
			continue;
		if (is_dispatch(block))
			return true;
		if (block->last->kind == ST_BRANCH && tests_for_end_of_file(block->last) &&
		    (leaves_loop(block, block->successors.items[0]) || leaves_loop(block, block->successors.items[1])))
			return true;
	}
	return false;
}

int estimate_iterations(const Loop *loop)
{
	const Block *latch = LAST(loop->latches);
	int count = count_by_test(loop, latch);
	if (!count)
		count = count_by_test(loop, loop->header);
	if (!count && latch->predecessors.count == 1)
		count = count_by_test(loop, latch->predecessors.items[0]);
	return count ? count : looks_long(loop) ? LONG_ITERATIONS : USUAL_ITERATIONS;
}
