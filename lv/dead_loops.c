/* A loop is dead if it has no effect, leaves no value that is read later, always leaves for the same block, and is sure
 * to end. A loop that may run for ever stays.
 *
 * It is sure to end if every iteration steps a counter by a constant and tests it against a value that does not change,
 * and the counter cannot avoid the values that end the loop. With an odd step it takes every value in time. */
#include "lv/lv.h"
#include "share/base/integer.h"
#include "share/flow/liveness.h"

/* Larger loops are not looked at, so that a deep nest is not searched once for each level. */
enum { MAX_BLOCKS = 64 };

typedef struct Assignments {
	const Loop *loop; /* for which the rest holds */
	int count;
	const Statement *last;
} Assignments;

typedef struct Finder {
	Procedure *procedure;
	const Context *context;
	Assignments *assignments; /* by variable */
	bool *must_stay;          /* by loop: it, or one within it, has an effect or may not end */
	Liveness *liveness;       /* made when first needed */
} Finder;

static bool has_effect(const Finder *finder, const Block *block)
{
	const Effects *effects = finder->context->effects;
	FOR_EACH_STATEMENT (statement, block)
		if (is_terminator(statement) ? statement_may_trap(effects, finder->procedure, statement)
		                             : has_side_effect(effects, finder->procedure, statement))
			return true;
	return false;
}

static void tally_assignments(Finder *finder, const Loop *loop)
{
	for (int b = 0; b < loop->block_count; b++)
		FOR_EACH_STATEMENT (statement, loop->blocks[b]) {
			if (statement->variable == NONE)
				continue;
			Assignments *known = &finder->assignments[statement->variable];
			*known = (Assignments){loop, known->loop == loop ? known->count + 1 : 1, statement};
		}
}

/* The loop writes no memory, so only its variables can change a tree. */
static bool is_invariant(const Finder *finder, const Loop *loop, const Node *tree)
{
	if (tree->op == OP_VARIABLE)
		return finder->assignments[tree->id].loop != loop;
	for (int i = 0; i < tree->kid_count; i++)
		if (!is_invariant(finder, loop, tree->kids[i]))
			return false;
	return true;
}

static bool adds_constant(const Node *tree)
{
	return is_constant_step(tree) && tree->kids[1]->size == tree->size;
}

/* By how much the tree goes up in each iteration; 0 if that is not known. */
static int64_t step_of(const Finder *finder, const Loop *loop, const Node *tree)
{
	const Node *counter = adds_constant(tree) ? tree->kids[0] : tree;
	if (counter->op != OP_VARIABLE)
		return 0;
	const Assignments *known = &finder->assignments[counter->id];
	if (known->loop != loop || known->count != 1 || known->last->kind != ST_ASSIGN ||
	    known->last->block->loop != loop || !is_firm(loop, known->last->block))
		return 0;
	const Node *sum = known->last->operands[0];
	if (!adds_constant(sum) || !is_use_of(sum->kids[0], counter->id))
		return 0;
	uint64_t step = (uint64_t)sum->kids[1]->value;
	return as_signed(sum->op == OP_SUBTRACT ? -step : step, sum->size);
}

/* How many values at least, all in a row, make `counter relation bound` false. */
static uint64_t count_ending_values(Op relation, Domain domain, const Node *bound)
{
	uint64_t is_strict = relation != OP_LESS_EQUAL && relation != OP_GREATER_EQUAL;
	if (bound->op != OP_CONSTANT || relation == OP_EQUAL || relation == OP_NOT_EQUAL)
		return is_strict;
	uint64_t least = domain == DOMAIN_SIGNED ? (uint64_t)signed_min(bound->size) : 0;
	uint64_t below = ((uint64_t)bound->value - least) & unsigned_max(bound->size);
	uint64_t beyond = relation == OP_LESS || relation == OP_LESS_EQUAL ? unsigned_max(bound->size) - below : below;
	return beyond == UINT64_MAX ? beyond : beyond + is_strict;
}

/* A step with k low zero bits comes to every 2^k-th value. */
static bool must_fail(const Finder *finder, const Loop *loop, Op relation, const Node *test, int counter_side)
{
	int64_t step = step_of(finder, loop, test->kids[counter_side]);
	const Node *bound = test->kids[1 - counter_side];
	return step != 0 && is_invariant(finder, loop, bound) &&
	       count_ending_values(relation, test->domain, bound) >= UINT64_C(1) << trailing_zeros((uint64_t)step);
}

static bool ends_loop(const Finder *finder, const Loop *loop, const Block *block)
{
	if (block->last->kind != ST_BRANCH || block->loop != loop || !is_firm(loop, block))
		return false;
	bool stays_if_true = loop_contains(loop, block->successors.items[0]);
	if (stays_if_true == loop_contains(loop, block->successors.items[1]))
		return false;
	const Node *test = block->last->operands[0];
	if (!is_comparison(test->op))
		return step_of(finder, loop, test) % 2 != 0;
	Op relation = stays_if_true ? test->op : negated_comparison(test->op);
	return must_fail(finder, loop, relation, test, 0) ||
	       must_fail(finder, loop, swapped_comparison(relation), test, 1);
}

static bool is_sure_to_end(Finder *finder, const Loop *loop)
{
	tally_assignments(finder, loop);
	for (int b = 0; b < loop->block_count; b++)
		if (ends_loop(finder, loop, loop->blocks[b]))
			return true;
	decline(finder->context, finder->procedure, loop->header->first, "loop not removed", "it may not end");
	return false;
}

/* The block that follows the loop if it is always the same and reads nothing that the loop assigns, or NULL. */
static Block *indifferent_exit(Finder *finder, const Loop *loop)
{
	Edges exits = loop_exits(loop, finder->context->scratch);
	Block *exit = exits.items[0].to;
	for (int i = 1; i < exits.count; i++)
		if (exits.items[i].to != exit)
			return NULL;
	if (!finder->liveness)
		finder->liveness = analyse_liveness(finder->procedure, finder->context->scratch);
	for (int b = 0; b < loop->block_count; b++)
		FOR_EACH_STATEMENT (statement, loop->blocks[b])
			if (statement->variable != NONE && is_live_in(finder->liveness, exit, statement->variable))
				return NULL;
	return exit;
}

/* By loop: where a dead one leads, or NULL. */
static Block **find_dead_loops(Finder *finder, const Flow *flow)
{
	Block **exits = NEW_ARRAY(finder->context->scratch, Block *, flow->loops.count);
	for (int b = 0; b < flow->order.count; b++) {
		const Block *block = flow->order.items[b];
		if (block->loop && !finder->must_stay[block->loop->index])
			finder->must_stay[block->loop->index] = has_effect(finder, block);
	}
	for (int i = 0; i < flow->loops.count; i++) {
		const Loop *loop = flow->loops.items[i];
		if (!finder->must_stay[i] && loop->block_count <= MAX_BLOCKS && is_sure_to_end(finder, loop))
			exits[i] = indifferent_exit(finder, loop);
		else if (loop->parent)
			finder->must_stay[loop->parent->index] = true;
	}
	return exits;
}

static bool sweep(Procedure *procedure, const Context *context)
{
	const Flow *flow = analyse_flow(procedure, context->scratch);
	if (!flow->loops.count || flow->is_irreducible)
		return false;
	Finder finder = {.procedure = procedure, .context = context};
	finder.assignments = NEW_ARRAY(context->scratch, Assignments, procedure->variables.count);
	finder.must_stay = NEW_ARRAY(context->scratch, bool, flow->loops.count);
	Block **exits = find_dead_loops(&finder, flow);

	bool has_changed = false;
	for (int i = 0; i < flow->loops.count; i++) {
		Block *header = flow->loops.items[i]->header;
		if (!exits[i] || !rewrite(context, procedure, header->first, "dead loop removed", NULL))
			continue;
		while (header->first != header->last)
			remove_statement(header->first);
		end_with_jump(procedure, header, exits[i]);
		has_changed = true;
	}
	if (has_changed)
		remove_unreachable_blocks(procedure, context->scratch);
	return has_changed;
}

static bool has_backward_edge(const Procedure *procedure)
{
	for (int b = 0; b < procedure->blocks.count; b++)
		for (int i = 0; i < procedure->blocks.items[b]->successors.count; i++)
			if (procedure->blocks.items[b]->successors.items[i]->index <= b)
				return true;
	return false;
}

bool remove_dead_loops(Procedure *procedure, const Context *context)
{
	ArenaMark mark = arena_mark(context->scratch);
	bool has_changed = has_backward_edge(procedure) && sweep(procedure, context);
	arena_release(context->scratch, mark);
	return has_changed;
}
