/* Jump threading. From a decision, a single path leads back to the nearest join. If the way into the join tells how the
 * decision will go, that way gets a copy of the path which ends in a jump; often the copy is empty. A loop's header is
 * copied only on the way out of the loop, so that no loop gets a second entry. */
#include "share/transform/control_flow.h"

#include "share/base/map.h"
#include "share/cost/cost.h"
#include "share/transform/copying.h"
#include "share/values/path_query.h"

enum { MAX_PATH_BLOCKS = 4, WIDE_JOIN = 32, EFFORT_IN_LOOP = 32, EFFORT_ELSEWHERE = 12 };

typedef struct ThreadPath {
	Block *blocks[MAX_PATH_BLOCKS]; /* from the decision up to the join */
	int length;
	PathQuery query; /* as it stands at the join */
} ThreadPath;

typedef struct Threader {
	Procedure *procedure;
	const Context *context;
	int analysed_blocks; /* later ones are copies */
	int growth_left;
} Threader;

static Block *join_of(const ThreadPath *path)
{
	return path->blocks[path->length - 1];
}

/* Goes on past the longest path that can be copied, as there may be an answer that needs no copy. */
static ThreadPath find_path(const Threader *threader, Block *decider)
{
	Paths paths = {threader->procedure, threader->context->effects, NULL, threader->context->scratch};
	ThreadPath path = {{decider}, 1, query_decision(paths, decider)};
	while (is_unanswered(&path.query) && join_of(&path)->predecessors.count == 1) {
		if (path.length == MAX_PATH_BLOCKS) {
			path.query.value = finish_query(&path.query, join_of(&path));
			break;
		}
		Block *above = join_of(&path)->predecessors.items[0];
		cross_edge(&path.query, above, join_of(&path));
		path.blocks[path.length++] = above;
	}
	return path;
}

/* Of all but the decision itself. */
static int path_effort(const ThreadPath *path)
{
	int effort = 0;
	const Statement *statement = path->blocks[0]->first;
	for (; statement->next && effort <= EFFORT_IN_LOOP; statement = statement->next)
		effort += statement_effort(statement, EFFORT_IN_LOOP);
	for (int i = 1; i < path->length; i++)
		effort += copying_effort(path->blocks[i], EFFORT_IN_LOOP);
	return effort;
}

/* The copy ends in a jump where the path ends in the decision. */
static int path_bytes(const Procedure *procedure, const ThreadPath *path)
{
	int bytes = size_cost(machine_of(procedure), COST_JUMP) - statement_bytes(procedure, path->blocks[0]->last);
	for (int i = 0; i < path->length; i++)
		bytes += block_bytes(procedure, path->blocks[i]);
	return bytes;
}

static bool may_be_inside(const Threader *threader, const Loop *loop, const Block *block)
{
	return block->index >= threader->analysed_blocks || loop_contains(loop, block);
}

static const char *obstacle(const Threader *threader, const ThreadPath *path, int effort, const Block *answer)
{
	const Block *join = join_of(path);
	bool stays_in_loop = join->loop && (path->length > 1 || may_be_inside(threader, join->loop, answer));
	if (is_loop_header(join) && stays_in_loop)
		return "the loop would get a second entry";
	if (effort == 0)
		return NULL;
	if (threader->context->machine->goal == GOAL_SIZE)
		return "the code would grow";
	if (effort > (join->loop ? EFFORT_IN_LOOP : EFFORT_ELSEWHERE) || effort > threader->growth_left)
		return "too much would be copied";
	int saved = statement_cost(threader->procedure, path->blocks[0]->last);
	if (!is_worth_bytes(threader->procedure, join, path_bytes(threader->procedure, path), saved))
		return "it does not run often enough for its size";
	return NULL;
}

/* Not by clone_blocks: an edge from the path back to its join must keep its target, for the answer may differ there. */
static Block *copy_path(const Threader *threader, const ThreadPath *path, Block *answer)
{
	Procedure *procedure = threader->procedure;
	Block *copy = new_block(procedure);
	for (const Statement *statement = path->blocks[0]->first; statement->next; statement = statement->next)
		append_statement(copy, copy_statement(procedure, statement));
	end_with_jump(procedure, copy, answer);
	add_to_predecessors(copy, threader->context->scratch);

	for (int i = 1; i < path->length; i++) {
		Block *below = copy;
		copy = copy_block(procedure, path->blocks[i]);
		redirect_edges(copy, path->blocks[i - 1], below);
		add_to_predecessors(copy, threader->context->scratch);
	}
	return copy;
}

static bool is_on_path(const ThreadPath *path, const Block *block)
{
	for (int i = 0; i < path->length; i++)
		if (path->blocks[i] == block)
			return true;
	return false;
}

/* Ways with the same answer share one copy. The ways into a loop are left to inversion. */
static bool thread_ways_in(Threader *threader, const ThreadPath *path)
{
	Procedure *procedure = threader->procedure;
	const Context *context = threader->context;
	const Statement *decision = path->blocks[0]->last;
	Block *join = join_of(path);
	Blocks ways = join->predecessors;
	Map copies = {0};
	FOR_EACH (Block *, way, ways) {
		bool is_worth_asking = !is_on_path(path, way) && (!is_loop_header(join) || is_back_edge(way, join));
		Block *answer = is_worth_asking ? successor_on_edge(path->query, decision->block, way, join) : NULL;
		if (!answer || !has_edge(way, join))
			continue;
		int effort = path_effort(path);
		const char *why_not = obstacle(threader, path, effort, answer);
		if (why_not) {
			decline(context, procedure, decision, "jump not threaded", "%s", why_not);
			continue;
		}
		if (!rewrite(context, procedure, decision, "jump threaded", "from block %d", way->index))
			break;
		if (map_get(&copies, (uint64_t)answer->index) == NONE) {
			int copy = copy_path(threader, path, answer)->index;
			map_put(context->scratch, &copies, (uint64_t)answer->index, copy);
			threader->growth_left -= effort;
			spend_bytes(procedure->program, effort ? path_bytes(procedure, path) : 0);
		}
		Block *copy = procedure->blocks.items[map_get(&copies, (uint64_t)answer->index)];
		redirect_edges(way, join, copy);
		PUSH(context->scratch, copy->predecessors, way);
	}
	return copies.count > 0;
}

static bool thread_decision(Threader *threader, Block *decider)
{
	ThreadPath path = find_path(threader, decider);
	Block *answer = decided_successor(&path.query, decider);
	if (answer && rewrite(threader->context, threader->procedure, decider->last, "branch decided", NULL)) {
		end_with_jump(threader->procedure, decider, answer);
		return true;
	}
	if (!is_unanswered(&path.query))
		return false;
	/* A header is threaded only for its own decision. Below a wide join, each would look at all its ways in. */
	const Block *join = join_of(&path);
	if (path.length > 1 && (is_loop_header(join) || join->predecessors.count > WIDE_JOIN))
		return false;
	return thread_ways_in(threader, &path);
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
