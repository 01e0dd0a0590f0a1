/* How often each block runs, in one pass over the blocks in order. A block's runs are split among its successors by
 * the guesses, a header multiplies what enters by the loop's iterations, and when a loop is done, its exits
 * together get back just what entered. So an error inside a loop stays there. */
#include "share/base/integer.h"
#include "share/flow/branch_guesses.h"
#include "share/flow/flow_steps.h"

typedef struct Exit {
	const Block *target;
	int64_t weight;
} Exit;

typedef struct LoopRuns {
	int64_t entries;
	int64_t exit_weight;
	VECTOR(Exit) exits; /* those that leave no loop further out */
} LoopRuns;

typedef struct Estimate {
	const Program *program;
	Arena *scratch;
	int64_t *arrivals;     /* by block index */
	const bool *is_doomed; /* by block index */
	LoopRuns *loops;
} Estimate;

static void send(Estimate *estimate, const Block *from, const Block *to, int64_t runs)
{
	if (!leaves_loop(from, to)) {
		estimate->arrivals[to->index] += runs;
		return;
	}
	const Loop *outermost = from->loop;
	while (outermost->parent && !loop_contains(outermost->parent, to))
		outermost = outermost->parent;
	LoopRuns *loop = &estimate->loops[outermost->index];
	Exit way_out = {to, larger(1, smaller(runs, loop->entries))};
	loop->exit_weight += way_out.weight;
	PUSH(estimate->scratch, loop->exits, way_out);
}

/* Shares are taken from what is left, so that rounding loses nothing. */
static void split_among_cases(Estimate *estimate, const Block *block, int64_t runs)
{
	int64_t total = 0;
	FOR_EACH (Block *, successor, block->successors)
		total += weight_of_case(block, successor, estimate->is_doomed);
	for (int i = 0; i < block->successors.count; i++) {
		int weight = weight_of_case(block, block->successors.items[i], estimate->is_doomed);
		int64_t share = runs * weight / total;
		send(estimate, block, block->successors.items[i], share);
		runs -= share;
		total -= weight;
	}
}

static void split_runs(Estimate *estimate, const Block *block, int64_t runs)
{
	if (block->last->kind != ST_BRANCH) {
		split_among_cases(estimate, block, runs);
		return;
	}
	int64_t if_true =
	        (runs * chance_of_true(estimate->program, block, estimate->is_doomed) + CERTAIN / 2) / CERTAIN;
	send(estimate, block, block->successors.items[0], if_true);
	send(estimate, block, block->successors.items[1], runs - if_true);
}

static void leave_loop(Estimate *estimate, const LoopRuns *loop)
{
	enum { PRECISION = 1 << 16 };
	int64_t runs = loop->entries;
	int64_t total = loop->exit_weight;
	FOR_EACH (Exit, way_out, loop->exits) {
		int64_t share = runs * (way_out.weight * PRECISION / total) / PRECISION;
		estimate->arrivals[way_out.target->index] += share;
		runs -= share;
		total -= way_out.weight;
	}
}

void estimate_frequencies(const Procedure *procedure, const Flow *flow, Arena *scratch)
{
	ArenaMark mark = arena_mark(scratch);
	Estimate estimate = {procedure->program, scratch, .is_doomed = find_doomed_blocks(procedure, flow, scratch)};
	estimate.arrivals = NEW_ARRAY(scratch, int64_t, procedure->blocks.count);
	estimate.loops = NEW_ARRAY(scratch, LoopRuns, flow->loops.count);
	estimate.arrivals[0] = FREQUENCY_UNIT;

	FOR_EACH (Block *, block, flow->order) {
		int64_t runs = smaller(estimate.arrivals[block->index], FREQUENCY_LIMIT);
		if (is_loop_header(block)) {
			estimate.loops[block->loop->index].entries = runs;
			runs = smaller(larger(runs, 1) * block->loop->iterations, FREQUENCY_LIMIT);
		}
		block->frequency = estimate.is_doomed[block->index] && !estimate.is_doomed[0] ? 1 : larger(runs, 1);
		split_runs(&estimate, block, runs);
		for (Loop *loop = block->loop; loop && loop->blocks.items[loop->blocks.count - 1] == block;
		     loop = loop->parent)
			leave_loop(&estimate, &estimate.loops[loop->index]);
	}
	arena_release(scratch, mark);
}

/* What the edge carries, if it is the only way into its target; otherwise NONE. */
static int64_t sole_edge_frequency(const Block *from, const Block *to)
{
	if (!is_loop_header(to))
		return to->predecessors.count == 1 ? to->frequency : NONE;
	int64_t entries = to->frequency / to->loop->iterations;
	if (loop_contains(to->loop, from))
		return to->loop->latches.count == 1 ? to->frequency - entries : NONE;
	return to->predecessors.count == to->loop->latches.count + 1 ? entries : NONE;
}

static int64_t branch_edge_frequency(const Block *from, const Block *to)
{
	const Block *other = from->successors.items[from->successors.items[0] == to];
	if (other == to)
		return from->frequency;
	if (leaves_loop(from, to) != leaves_loop(from, other)) {
		const Block *outside = leaves_loop(from, to) ? to : other;
		int64_t leaving = smaller(from->frequency / from->loop->iterations, outside->frequency);
		return outside == to ? leaving : from->frequency - leaving;
	}
	int64_t runs = sole_edge_frequency(from, to);
	if (runs != NONE)
		return runs;
	runs = sole_edge_frequency(from, other);
	return from->frequency - (runs != NONE ? runs : smaller(from->frequency / 2, other->frequency));
}

int64_t edge_frequency(const Block *from, const Block *to)
{
	int64_t runs = from->frequency;
	if (from->last->kind == ST_BRANCH)
		runs = branch_edge_frequency(from, to);
	else if (from->last->kind == ST_SWITCH && to->predecessors.count > 1)
		runs /= from->successors.count;
	return larger(1, smaller(runs, smaller(from->frequency, to->frequency)));
}
