/* A pop is put off only if every path from it meets another pop, or an end that needs none, so that no path pops more
 * often than before. One pass backwards finds the blocks that take pending bytes for nothing. One pass forwards counts
 * the bytes, keeps them within the machine's limit, and sees that the ways into a join agree on them. */
#include "sp/plan.h"

#include "share/analysis/flow.h"

/* What may lie idle in each frame of a recursion. */
enum { WORDS_IN_RECURSION = 4 };

typedef struct BlockPops {
	const Statement *last_pop; /* its last call with arguments, or NULL */
	bool absorbs;              /* what is pending at its start costs nothing */
	bool hands_on;             /* the same for its end */
	bool is_indifferent;       /* it leaves the procedure at once, whatever is on the stack */
	int pending;               /* bytes, at its end */
} BlockPops;

typedef struct Planner {
	const Procedure *procedure;
	const Context *context;
	BlockPops *blocks;
	bool *defers;
} Planner;

static bool pops(const Statement *statement)
{
	return statement->kind == ST_CALL && statement->operand_count > 1;
}

static bool find_last_pops(const Planner *planner)
{
	bool found = false;
	for (int i = 0; i < planner->procedure->blocks.count; i++)
		FOR_EACH_STATEMENT (statement, planner->procedure->blocks.items[i])
			if (pops(statement)) {
				planner->blocks[i].last_pop = statement;
				found = true;
			}
	return found;
}

/* Bytes can come in if there is one way, or if each of several can choose to bring its own. */
static bool can_receive(const Planner *planner, const Block *block)
{
	Blocks ways = block->predecessors;
	for (int i = 0; i < ways.count; i++) {
		const Block *way = ways.items[i];
		if (way->index >= block->index ||
		    (ways.count > 1 && (way->last->kind != ST_JUMP || !planner->blocks[way->index].last_pop)))
			return false;
	}
	return true;
}

static void find_absorbing_blocks(const Planner *planner)
{
	for (int i = planner->procedure->blocks.count - 1; i >= 0; i--) {
		const Block *block = planner->procedure->blocks.items[i];
		BlockPops *own = &planner->blocks[i];
		StatementKind end = block->last->kind;
		own->hands_on = end == ST_RETURN ? planner->context->machine->may_return_with_junk : end != ST_SWITCH;
		for (int j = 0; j < block->successors.count; j++)
			own->hands_on &= planner->blocks[block->successors.items[j]->index].absorbs;
		own->is_indifferent = own->hands_on && !own->last_pop && block->successors.count == 0;
		own->absorbs = own->is_indifferent || ((own->last_pop || own->hands_on) && can_receive(planner, block));
	}
}

/* Where the ways disagree, each pops after its last call. */
static int pending_at_start(const Planner *planner, const Block *block)
{
	Blocks ways = block->predecessors;
	if (ways.count == 0 || !planner->blocks[block->index].absorbs || planner->blocks[block->index].is_indifferent)
		return 0;
	int pending = planner->blocks[ways.items[0]->index].pending;
	bool agree = true;
	for (int i = 1; i < ways.count; i++)
		agree &= planner->blocks[ways.items[i]->index].pending == pending;
	if (agree)
		return pending;
	for (int i = 0; i < ways.count; i++)
		planner->defers[planner->blocks[ways.items[i]->index].last_pop->index] = false;
	return 0;
}

static int limit_of(const Planner *planner)
{
	const Machine *machine = planner->context->machine;
	int in_recursion = WORDS_IN_RECURSION * machine->word_size;
	bool is_recursive = planner->context->effects->summaries[planner->procedure->index].is_recursive;
	return is_recursive && in_recursion < machine->deferred_pop_limit ? in_recursion : machine->deferred_pop_limit;
}

static void plan_block(const Planner *planner, const Block *block)
{
	BlockPops *own = &planner->blocks[block->index];
	own->pending = pending_at_start(planner, block);
	FOR_EACH_STATEMENT (statement, block) {
		if (!pops(statement))
			continue;
		int total = own->pending + argument_bytes(statement);
		bool defers = (statement != own->last_pop || own->hands_on) && statement->kept_region == NONE &&
		              total <= limit_of(planner);
		planner->defers[statement->index] = defers;
		own->pending = defers ? total : 0;
	}
}

const bool *plan_pops(Procedure *procedure, const Context *context)
{
	const Machine *machine = context->machine;
	Planner planner = {procedure, context, NEW_ARRAY(context->scratch, BlockPops, procedure->blocks.count), NULL};
	if (machine->deferred_pop_limit == 0 || cost(machine, COST_POP) == 0 || !find_last_pops(&planner))
		return NULL;
	if (has_dynamic_stack(procedure)) {
		decline(context, procedure, NULL, "pops not deferred", "the code uses the stack pointer");
		return NULL;
	}
	planner.defers = NEW_ARRAY(context->scratch, bool, number_statements(procedure));
	find_predecessors(procedure, context->scratch);
	find_absorbing_blocks(&planner);
	for (int i = 0; i < procedure->blocks.count; i++)
		plan_block(&planner, procedure->blocks.items[i]);
	return planner.defers;
}
