/* Jump threading. The blocks from a join down to a decision are its corridor. If the way into the join tells how the
 * decision will go, that way gets a copy of the corridor which ends in a jump; often the copy is empty. A loop's header
 * is copied only on the way out of the loop, so that no loop gets a second entry. */
#include "share/transform/control_flow.h"

#include "share/base/map.h"
#include "share/cost/cost.h"
#include "share/transform/copying.h"
#include "share/values/path_query.h"

enum { MAX_CORRIDOR = 4, WIDE_JOIN = 32, EFFORT_IN_LOOP = 32, EFFORT_ELSEWHERE = 12 };

typedef struct Corridor {
	Block *blocks[MAX_CORRIDOR]; /* from the decision up to the join */
	int length;
	PathQuery query; /* as it stands at the join */
} Corridor;

typedef struct Threader {
	Procedure *procedure;
	const Context *context;
	int analysed_blocks; /* later ones are copies */
	int growth_left;
} Threader;

static Block *join_of(const Corridor *corridor)
{
	return corridor->blocks[corridor->length - 1];
}

/* Goes on past the longest corridor that can be copied, as there may be an answer that needs no copy. */
static Corridor find_corridor(const Threader *threader, Block *decider)
{
	Paths paths = {threader->procedure, threader->context->effects, NULL, threader->context->scratch};
	Corridor corridor = {{decider}, 1, query_decision(paths, decider)};
	while (is_unanswered(&corridor.query) && join_of(&corridor)->predecessors.count == 1) {
		if (corridor.length == MAX_CORRIDOR) {
			corridor.query.value = finish_query(&corridor.query, join_of(&corridor));
			break;
		}
		Block *above = join_of(&corridor)->predecessors.items[0];
		cross_edge(&corridor.query, above, join_of(&corridor));
		corridor.blocks[corridor.length++] = above;
	}
	return corridor;
}

/* Of all but the decision itself. */
static int corridor_effort(const Corridor *corridor)
{
	int effort = 0;
	const Statement *statement = corridor->blocks[0]->first;
	for (; statement->next && effort <= EFFORT_IN_LOOP; statement = statement->next)
		effort += statement_effort(statement, EFFORT_IN_LOOP);
	for (int i = 1; i < corridor->length; i++)
		effort += copying_effort(corridor->blocks[i], EFFORT_IN_LOOP);
	return effort;
}

/* The copy ends in a jump where the corridor ends in the decision. */
static int corridor_bytes(const Procedure *procedure, const Corridor *corridor)
{
	int bytes = size_cost(machine_of(procedure), COST_JUMP) - statement_bytes(procedure, corridor->blocks[0]->last);
	for (int i = 0; i < corridor->length; i++)
		bytes += block_bytes(procedure, corridor->blocks[i]);
	return bytes;
}

static bool may_be_inside(const Threader *threader, const Loop *loop, const Block *block)
{
	return block->index >= threader->analysed_blocks || loop_contains(loop, block);
}

static const char *obstacle(const Threader *threader, const Corridor *corridor, int effort, const Block *answer)
{
	const Block *join = join_of(corridor);
	bool stays_in_loop = join->loop && (corridor->length > 1 || may_be_inside(threader, join->loop, answer));
	if (is_loop_header(join) && stays_in_loop)
		return "the loop would get a second entry";
	if (effort == 0)
		return NULL;
	if (threader->context->machine->goal == GOAL_SIZE)
		return "the code would grow";
	if (effort > (join->loop ? EFFORT_IN_LOOP : EFFORT_ELSEWHERE) || effort > threader->growth_left)
		return "too much would be copied";
	int saved = statement_cost(threader->procedure, corridor->blocks[0]->last);
	if (!is_worth_bytes(threader->procedure, join, corridor_bytes(threader->procedure, corridor), saved))
		return "it does not run often enough for its size";
	return NULL;
}

static Block *copy_corridor(const Threader *threader, const Corridor *corridor, Block *answer)
{
	Procedure *procedure = threader->procedure;
	Block *copy = new_block(procedure);
	for (const Statement *statement = corridor->blocks[0]->first; statement->next; statement = statement->next)
		append_statement(copy, copy_statement(procedure, statement));
	end_with_jump(procedure, copy, answer);
	announce_edges(copy, threader->context->scratch);

	for (int i = 1; i < corridor->length; i++) {
		Block *below = copy;
		copy = copy_block(procedure, corridor->blocks[i]);
		redirect_edges(copy, corridor->blocks[i - 1], below);
		announce_edges(copy, threader->context->scratch);
	}
	return copy;
}

static bool is_in_corridor(const Corridor *corridor, const Block *block)
{
	for (int i = 0; i < corridor->length; i++)
		if (corridor->blocks[i] == block)
			return true;
	return false;
}

/* Ways with the same answer share one copy. The ways into a loop are left to inversion. */
static bool thread_ways_in(Threader *threader, const Corridor *corridor)
{
	Procedure *procedure = threader->procedure;
	const Context *context = threader->context;
	const Statement *decision = corridor->blocks[0]->last;
	Block *join = join_of(corridor);
	Blocks ways = join->predecessors;
	int effort = corridor_effort(corridor);
	Map copies = {0};
	FOR_EACH (Block *, way, ways) {
		bool is_worth_asking =
		        !is_in_corridor(corridor, way) && (!is_loop_header(join) || is_back_edge(way, join));
		Block *answer = is_worth_asking ? successor_on_edge(corridor->query, decision->block, way, join) : NULL;
		if (!answer || !has_edge(way, join))
			continue;
		const char *why_not = obstacle(threader, corridor, effort, answer);
		if (why_not) {
			decline(context, procedure, decision, "jump not threaded", "%s", why_not);
			continue;
		}
		if (!rewrite(context, procedure, decision, "jump threaded", "from block %d", way->index))
			break;
		if (map_get(&copies, (uint64_t)answer->index) == NONE) {
			int copy = copy_corridor(threader, corridor, answer)->index;
			map_put(context->scratch, &copies, (uint64_t)answer->index, copy);
			threader->growth_left -= effort;
			spend_bytes(procedure->program, effort ? corridor_bytes(procedure, corridor) : 0);
		}
		Block *copy = procedure->blocks.items[map_get(&copies, (uint64_t)answer->index)];
		redirect_edges(way, join, copy);
		PUSH(context->scratch, copy->predecessors, way);
	}
	return copies.count > 0;
}

static bool thread_decision(Threader *threader, Block *decider)
{
	Corridor corridor = find_corridor(threader, decider);
	Block *answer = decided_successor(&corridor.query, decider);
	if (answer && rewrite(threader->context, threader->procedure, decider->last, "branch decided", NULL)) {
		end_with_jump(threader->procedure, decider, answer);
		return true;
	}
	if (!is_unanswered(&corridor.query))
		return false;
	/* Only a header's own decision can be threaded; and each one below a wide join would look at all its ways in.
	 */
	const Block *join = join_of(&corridor);
	if (corridor.length > 1 && (is_loop_header(join) || join->predecessors.count > WIDE_JOIN))
		return false;
	return thread_ways_in(threader, &corridor);
}

bool thread_jumps(Procedure *procedure, const Context *context)
{
	Analyses *analyses = open_analyses(procedure, context);
	const Flow *flow = get_flow(analyses);
	Threader threader = {procedure, context, flow->order.count, 2 * EFFORT_IN_LOOP + flow->order.count};
	bool changed = false;
	FOR_EACH (Block *, block, flow->order)
		changed |= thread_decision(&threader, block);
	return report_change(analyses, changed ? CHANGED_FLOW : CHANGED_NOTHING);
}
