/* Live intervals, as in linear-scan allocation: one walk backwards through the layout opens an interval at the last
 * read of a value and closes it at the assignment. */
#include "share/flow/timespan.h"

typedef struct Walk {
	Timespans *timespans;
	Arena *scratch;
	int *open_until; /* by variable: the end of the interval whose start is being looked for, or NONE */
	int moment;
	int border; /* the end of the block at hand, if the next is in another loop */
} Walk;

static inline void close_interval(Walk *walk, int variable, int start)
{
	int end = walk->open_until[variable] == NONE ? start + 1 : walk->open_until[variable];
	Timespan *timespan = &walk->timespans->of[variable];
	if (timespan->count && LAST(*timespan).start == end && end != walk->border)
		LAST(*timespan).start = start;
	else
		PUSH(walk->scratch, *timespan, ((Interval){start, end}));
	walk->open_until[variable] = NONE;
}

static void note_reads(Walk *walk, Node *const *trees, int count)
{
	for (int i = 0; i < count; i++)
		if (trees[i]->kid_count)
			note_reads(walk, trees[i]->kids, trees[i]->kid_count);
		else if (trees[i]->op == OP_VARIABLE && walk->open_until[trees[i]->id] == NONE)
			walk->open_until[trees[i]->id] = walk->moment + 1;
}

static void walk_block(Walk *walk, Block *block, const Block *next)
{
	walk->border = next && next->loop != block->loop ? 2 * next->first->index : NONE;
	const IntVector *live_out = &walk->timespans->liveness->live_out[block->index];
	const IntVector *live_in = &walk->timespans->liveness->live_in[block->index];
	for (int i = 0; i < live_out->count; i++)
		walk->open_until[live_out->items[i]] = 2 * block->last->index + 2;
	FOR_EACH_STATEMENT_BACKWARDS (statement, block) {
		walk->timespans->block_at[statement->index] = block;
		walk->moment = 2 * statement->index;
		if (statement->variable != NONE)
			close_interval(walk, statement->variable, walk->moment + 1);
		note_reads(walk, statement->operands, statement->operand_count);
	}
	for (int i = 0; i < live_in->count; i++)
		close_interval(walk, live_in->items[i], 2 * block->first->index);
}

static void reverse(Timespan *timespan)
{
	for (int low = 0, high = timespan->count - 1; low < high; low++, high--) {
		Interval interval = timespan->items[low];
		timespan->items[low] = timespan->items[high];
		timespan->items[high] = interval;
	}
}

Timespans find_timespans(Procedure *procedure, Arena *scratch)
{
	int statement_count = number_statements(procedure);
	Timespans timespans = {.liveness = analyse_liveness(procedure, scratch), .moment_count = 2 * statement_count};
	timespans.of = NEW_ARRAY(scratch, Timespan, procedure->variables.count);
	timespans.block_at = NEW_ARRAY(scratch, Block *, statement_count);
	Walk walk = {&timespans, scratch, new_indexes(scratch, procedure->variables.count), 0, NONE};
	for (int b = procedure->blocks.count - 1; b >= 0; b--)
		walk_block(&walk, procedure->blocks.items[b],
		           b + 1 < procedure->blocks.count ? procedure->blocks.items[b + 1] : NULL);
	for (int v = 0; v < procedure->variables.count; v++) {
		if (timespans.liveness->is_unbounded[v]) {
			timespans.of[v].count = 0;
			PUSH(scratch, timespans.of[v], ((Interval){0, timespans.moment_count}));
		}
		reverse(&timespans.of[v]);
	}
	return timespans;
}

static bool overlaps(const Timespan *timespan, Interval interval)
{
	int low = 0;
	int high = timespan->count;
	while (low < high) {
		int middle = (low + high) / 2;
		if (timespan->items[middle].end <= interval.start)
			low = middle + 1;
		else
			high = middle;
	}
	return low < timespan->count && timespan->items[low].start < interval.end;
}

bool are_rivals(const Timespan *a, const Timespan *b)
{
	const Timespan *shorter = a->count < b->count ? a : b;
	for (int i = 0; i < shorter->count; i++)
		if (overlaps(shorter == a ? b : a, shorter->items[i]))
			return true;
	return false;
}

Timespan unite_timespans(const Timespan *a, const Timespan *b, Arena *scratch)
{
	Timespan both = {NEW_ARRAY(scratch, Interval, a->count + b->count), 0, a->count + b->count};
	for (int i = 0, j = 0; i < a->count || j < b->count;) {
		bool is_from_a = j == b->count || (i < a->count && a->items[i].start < b->items[j].start);
		both.items[both.count++] = is_from_a ? a->items[i++] : b->items[j++];
	}
	return both;
}
