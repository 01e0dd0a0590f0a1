/* How often each block runs, in one pass over the blocks in order. A block's runs are split among its successors by
 * rules of thumb, a header multiplies what enters by the loop's iterations, and when a loop is done, its exits
 * together get back just what entered. So an error inside a loop stays there. */
#include "share/base/integer.h"
#include "share/flow/flow_steps.h"

/* Chances, out of CERTAIN. */
enum { CERTAIN = 256, RARE = 1, SLIM = 32, UNLIKELY = 80, DOUBTFUL = 104, EVEN = 128 };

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
	Arena *scratch;
	int64_t *arrivals; /* by block index */
	bool *is_cold;     /* by block index: it leads straight to a trap or a stop */
	LoopRuns *loops;
} Estimate;

static bool always_traps(const Block *block)
{
	const Statement *last = block->last->previous;
	return last && last->kind == ST_CHECK && last->operands[0]->op == OP_CONSTANT && last->operands[0]->value != 0;
}

/* Where a procedure never returns, stopping is its usual end. */
static bool *find_cold_blocks(const Flow *flow, Arena *scratch)
{
	bool returns = false;
	for (int i = 0; i < flow->order.count; i++)
		returns |= flow->order.items[i]->last->kind == ST_RETURN;

	bool *is_cold = NEW_ARRAY(scratch, bool, flow->order.count);
	for (int i = flow->order.count - 1; i >= 0; i--) {
		const Block *block = flow->order.items[i];
		bool is_doomed = block->successors.count > 0 || (returns && block->last->kind == ST_STOP);
		for (int j = 0; j < block->successors.count; j++)
			is_doomed &= is_cold[block->successors.items[j]->index];
		is_cold[block->index] = is_doomed || always_traps(block);
	}
	return is_cold;
}

static bool leaves_loop(const Block *from, const Block *to)
{
	return from->loop && !loop_contains(from->loop, to);
}

static bool enters_loop(const Block *from, const Block *to)
{
	if (to->last->kind == ST_JUMP && to->predecessors.count == 1 && !is_loop_header(to))
		to = to->successors.items[0];
	return is_loop_header(to) && !loop_contains(to->loop, from);
}

/* Values are seldom equal, and seldom negative. */
static int chance_of_condition(const Node *condition)
{
	if (!is_comparison(condition->op))
		return EVEN;
	bool is_with_zero = is_constant(condition->kids[1], 0);
	switch (condition->op) {
	case OP_EQUAL:
		return is_with_zero && condition->domain != DOMAIN_POINTER ? DOUBTFUL : UNLIKELY;
	case OP_NOT_EQUAL:
		return CERTAIN - (is_with_zero && condition->domain != DOMAIN_POINTER ? DOUBTFUL : UNLIKELY);
	case OP_LESS:
	case OP_LESS_EQUAL:
		return is_with_zero ? UNLIKELY : EVEN;
	default:
		return is_with_zero ? CERTAIN - UNLIKELY : EVEN;
	}
}

/* The chance of going one way, if there is a reason to think it small; otherwise NONE. */
static int small_chance(const Estimate *estimate, const Block *from, const Block *way, const Block *other)
{
	if (leaves_loop(from, other))
		return NONE;
	if (estimate->is_cold[way->index] && !estimate->is_cold[other->index])
		return RARE;
	if (leaves_loop(from, way))
		return CERTAIN / from->loop->iterations;
	if (estimate->is_cold[other->index])
		return NONE;
	if (enters_loop(from, other) && !enters_loop(from, way))
		return way->predecessors.count > 1 ? SLIM : UNLIKELY;
	if (way->last->kind == ST_RETURN && other->last->kind != ST_RETURN && way->predecessors.count == 1)
		return UNLIKELY;
	return NONE;
}

/* An `if` with no `else` that stores or calls is more often a special case than the rule. */
static bool is_special_case(const Block *way, const Block *other)
{
	if (way->predecessors.count > 1 || other->predecessors.count == 1)
		return false;
	FOR_EACH_STATEMENT (statement, way)
		if (statement->kind == ST_STORE || statement->kind == ST_CALL)
			return true;
	return false;
}

static int chance_of_true(const Estimate *estimate, const Block *block)
{
	Block *const *ways = block->successors.items;
	int chance = small_chance(estimate, block, ways[0], ways[1]);
	if (chance != NONE)
		return chance;
	chance = small_chance(estimate, block, ways[1], ways[0]);
	if (chance != NONE)
		return CERTAIN - chance;
	chance = chance_of_condition(block->last->operands[0]);
	if (chance != EVEN)
		return chance;
	return is_special_case(ways[0], ways[1])   ? UNLIKELY
	       : is_special_case(ways[1], ways[0]) ? CERTAIN - UNLIKELY
	                                           : EVEN;
}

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

static int case_weight(const Estimate *estimate, const Block *block, const Block *target)
{
	return estimate->is_cold[target->index] ? RARE : leaves_loop(block, target) ? SLIM : EVEN;
}

/* Shares are taken from what is left, so that rounding loses nothing. */
static void split_among_cases(Estimate *estimate, const Block *block, int64_t runs)
{
	int64_t total = 0;
	for (int i = 0; i < block->successors.count; i++)
		total += case_weight(estimate, block, block->successors.items[i]);
	for (int i = 0; i < block->successors.count; i++) {
		int weight = case_weight(estimate, block, block->successors.items[i]);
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
	int64_t if_true = (runs * chance_of_true(estimate, block) + CERTAIN / 2) / CERTAIN;
	send(estimate, block, block->successors.items[0], if_true);
	send(estimate, block, block->successors.items[1], runs - if_true);
}

static void leave_loop(Estimate *estimate, const LoopRuns *loop)
{
	enum { PRECISION = 1 << 16 };
	int64_t runs = loop->entries;
	int64_t total = loop->exit_weight;
	for (int i = 0; i < loop->exits.count; i++) {
		Exit way_out = loop->exits.items[i];
		int64_t share = runs * (way_out.weight * PRECISION / total) / PRECISION;
		estimate->arrivals[way_out.target->index] += share;
		runs -= share;
		total -= way_out.weight;
	}
}

void estimate_frequencies(const Flow *flow, Arena *scratch)
{
	ArenaMark mark = arena_mark(scratch);
	Estimate estimate = {.scratch = scratch, .is_cold = find_cold_blocks(flow, scratch)};
	estimate.arrivals = NEW_ARRAY(scratch, int64_t, flow->order.count);
	estimate.loops = NEW_ARRAY(scratch, LoopRuns, flow->loops.count);
	estimate.arrivals[0] = FREQUENCY_UNIT;

	for (int i = 0; i < flow->order.count; i++) {
		Block *block = flow->order.items[i];
		int64_t runs = smaller(estimate.arrivals[block->index], FREQUENCY_LIMIT);
		if (is_loop_header(block)) {
			estimate.loops[block->loop->index].entries = runs;
			runs = smaller(larger(runs, 1) * block->loop->iterations, FREQUENCY_LIMIT);
		}
		block->frequency = larger(runs, 1);
		split_runs(&estimate, block, runs);
		for (Loop *loop = block->loop; loop && loop->blocks[loop->block_count - 1] == block;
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
