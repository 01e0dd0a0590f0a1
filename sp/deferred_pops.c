/* A pop is put off only if every path from it meets another pop, or an end that needs none, so that no path pops more
 * often than before. One pass backwards finds the blocks that take pending bytes for nothing. One pass forwards counts
 * the bytes, keeps them within the machine's limit, and sees that the ways into a join agree on them.
 * Bytes are left only if every call that may follow has the stack to spare for them.
 *
 * Where a return clears the stack, what is pending at the end of a block outside all loops is abandoned: it is never
 * popped, so the ways into a join need not agree. */
#include "sp/deferred_pops.h"

#include "share/pass/analyses.h"

typedef struct BlockPops {
	const Statement *last_pop; /* its last call with arguments, or NULL */
	bool absorbs;              /* what is pending at its start costs nothing */
	bool hands_on;             /* the same for its end */
	int limit;                 /* the most bytes that may be there at its start */
	int pending;               /* bytes, at its end */
	int abandoned;             /* bytes, at its end, on the path that has most */
} BlockPops;

typedef struct Planner {
	const Machine *machine;
	const Flow *flow;
	int *limits;       /* by statement index of a call: the most bytes that may stay after it */
	BlockPops *blocks; /* by block index */
	bool *defers;      /* by statement index */
} Planner;

static bool pops(const Statement *statement)
{
	return statement->kind == ST_CALL && statement->operand_count > 1 && statement->kept_region == NONE;
}

/* A pop needs another to take it along, or an end that needs none. */
static bool has_pop_to_spare(const Procedure *procedure)
{
	int count = 0;
	bool has_free_end = machine_of(procedure)->may_return_with_junk;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			count += pops(statement);
			has_free_end |= statement->kind == ST_STOP;
		}
	return count + has_free_end > 1;
}

static void find_last_pops(const Planner *planner, const Procedure *procedure)
{
	FOR_EACH (const Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (pops(statement))
				planner->blocks[block->index].last_pop = statement;
}

static bool abandons(const Planner *planner, const Block *block)
{
	return planner->machine->may_return_with_junk && !planner->flow->is_irreducible && !block->loop;
}

/* Bytes can come in if there is one way, or if each of several can choose to bring its own. */
static bool can_receive(const Planner *planner, const Block *block)
{
	Blocks ways = block->predecessors;
	FOR_EACH (const Block *, way, ways)
		if (way->order >= block->order ||
		    (ways.count > 1 && (way->last->kind != ST_JUMP || !planner->blocks[way->index].last_pop)))
			return false;
	return true;
}

static void find_absorbing_blocks(const Planner *planner)
{
	for (int i = planner->flow->order.count - 1; i >= 0; i--) {
		const Block *block = planner->flow->order.items[i];
		BlockPops *own = &planner->blocks[block->index];
		own->hands_on = block->last->kind != ST_RETURN || planner->machine->may_return_with_junk;
		for (int j = 0; j < block->successors.count && !abandons(planner, block); j++)
			own->hands_on &= planner->blocks[block->successors.items[j]->index].absorbs;
		own->absorbs = (own->last_pop || own->hands_on) && can_receive(planner, block);
	}
}

static void find_limits(const Planner *planner, const Procedure *procedure, const StackLimits *stack)
{
	/* It counts only for calls that may lead back here. */
	int64_t headroom =
	        stack->effects->summaries[procedure->index].may_reenter ? frame_headroom(stack, procedure, NULL) : 0;
	for (int i = planner->flow->order.count - 1; i >= 0; i--) {
		const Block *block = planner->flow->order.items[i];
		int64_t limit = planner->machine->deferred_pop_limit;
		FOR_EACH (Block *, successor, block->successors)
			if (successor->order > block->order)
				limit = smaller(limit, planner->blocks[successor->index].limit);
		FOR_EACH_STATEMENT_BACKWARDS (statement, block)
			if (statement->kind == ST_CALL) {
				planner->limits[statement->index] = (int)limit;
				limit = smaller(limit, larger(call_headroom(stack, procedure, statement, headroom), 0));
			}
		planner->blocks[block->index].limit = (int)limit;
	}
}

static void pop_after_all(const Planner *planner, const Block *block)
{
	const BlockPops *own = &planner->blocks[block->index];
	for (const Statement *statement = own->last_pop; statement && own->pending; statement = statement->next)
		planner->defers[statement->index] = false;
}

static int pending_at_start(const Planner *planner, const Block *block)
{
	Blocks ways = block->predecessors;
	if (ways.count == 0 || !planner->blocks[block->index].absorbs)
		return 0;
	int pending = planner->blocks[ways.items[0]->index].pending;
	bool agree = true;
	for (int i = 1; i < ways.count; i++)
		agree &= planner->blocks[ways.items[i]->index].pending == pending;
	for (int i = 0; i < ways.count && !agree; i++)
		pop_after_all(planner, ways.items[i]);
	return agree ? pending : 0;
}

/* A call without arguments is marked too, or it would pop what is pending. */
static void plan_call(const Planner *planner, BlockPops *own, const Statement *call)
{
	int total = own->pending + argument_bytes(call);
	bool is_last = call == own->last_pop;
	bool fits = total + (is_last && abandons(planner, call->block) ? own->abandoned : 0) <=
	            planner->limits[call->index];
	bool defers = total > 0 && fits && (!is_last || own->hands_on);
	planner->defers[call->index] = defers;
	own->pending = defers ? total : 0;
}

static void plan_block(const Planner *planner, const Block *block)
{
	BlockPops *own = &planner->blocks[block->index];
	own->pending = pending_at_start(planner, block);
	FOR_EACH (Block *, predecessor, block->predecessors)
		own->abandoned = (int)larger(own->abandoned, planner->blocks[predecessor->index].abandoned);
	FOR_EACH_STATEMENT (statement, block)
		if (statement->kind == ST_CALL && statement->kept_region == NONE)
			plan_call(planner, own, statement);
	if (abandons(planner, block)) {
		own->abandoned += own->pending;
		own->pending = 0;
	}
}

void defer_pops(Procedure *procedure, const Context *context, void *stack)
{
	const Machine *machine = context->machine;
	if (machine->deferred_pop_limit == 0 || cost(machine, COST_POP) == 0 || !has_pop_to_spare(procedure))
		return;
	if (has_dynamic_stack(procedure)) {
		decline(context, procedure, NULL, "pops not deferred", "the code uses the stack pointer");
		return;
	}
	const Flow *flow = get_flow(open_analyses(procedure, context));
	int count = number_statements(procedure);
	Planner planner = {machine, flow, NEW_ARRAY(context->scratch, int, count),
	                   NEW_ARRAY(context->scratch, BlockPops, procedure->blocks.count),
	                   NEW_ARRAY(context->scratch, bool, count)};
	find_last_pops(&planner, procedure);
	find_limits(&planner, procedure, stack);
	find_absorbing_blocks(&planner);
	FOR_EACH (Block *, block, planner.flow->order)
		plan_block(&planner, block);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			bool wanted = planner.defers[statement->index];
			if (statement->defers_pop != wanted &&
			    rewrite(context, procedure, statement, wanted ? "pop deferred" : "pop put back", NULL))
				statement->defers_pop = wanted;
		}
	note_stack_change(stack, procedure);
}
