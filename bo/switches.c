/* A case jump is a call of a library routine, and costs as much as many branches. For time, a switch becomes a tree of
 * comparisons that halves the cases at each step, and keeps a table only for a long dense range. For size, it becomes
 * a chain of tests if that is smaller than the table; so too where the tree is not worth its bytes. What the tests so
 * far have shown is never tested again. */
#include "bo/bo.h"
#include "share/algebra/simplify.h"
#include "share/base/integer.h"
#include "share/cost/budget.h"
#include "share/cost/pressure.h"
#include "share/cost/selection.h"

/* A table is worth having if one entry in TABLE_SPREAD is a label. */
enum { LONGEST_CHAIN = 3, TABLE_SPREAD = 3 };

/* Neighbouring values with one target. */
typedef struct Cluster {
	int64_t low;
	int64_t high;
	Block *target;
} Cluster;

/* Some clusters in order, and the bounds that the value is known to be within. */
typedef struct CaseRange {
	const Cluster *clusters;
	int count;
	int64_t low;
	int64_t high;
} CaseRange;

typedef struct Expansion {
	Procedure *procedure;
	const Machine *machine;
	const Node *value;
	Block *otherwise;
	Domain domain;    /* of the tests of order */
	int test_cost[2]; /* by goal */
	int source_line;
} Expansion;

static CaseRange find_clusters(const Block *block, Arena *scratch)
{
	int size = block->last->operands[0]->size;
	Cluster *clusters = NEW_ARRAY(scratch, Cluster, block->successors.count);
	int count = 0;
	for (int i = 1; i < block->successors.count; i++) {
		Block *target = block->successors.items[i];
		int64_t value = block->cases[i - 1];
		if (target == block->successors.items[0])
			continue;
		if (count > 0 && clusters[count - 1].target == target && clusters[count - 1].high == value - 1)
			clusters[count - 1].high = value;
		else
			clusters[count++] = (Cluster){value, value, target};
	}
	return (CaseRange){clusters, count, signed_min(size), signed_max(size)};
}

static int64_t count_labels(CaseRange range)
{
	int64_t count = 0;
	for (int i = 0; i < range.count; i++)
		count += range.clusters[i].high - range.clusters[i].low + 1;
	return count;
}

/* One less than the entries that a table needs. */
static uint64_t table_span(CaseRange range)
{
	return (uint64_t)range.clusters[range.count - 1].high - (uint64_t)range.clusters[0].low;
}

static bool is_dense(CaseRange range)
{
	return table_span(range) < (uint64_t)(TABLE_SPREAD * count_labels(range));
}

static int tree_depth_for(CaseRange range)
{
	int depth = 1;
	for (int count = range.count; count > 1; count /= 2)
		depth++;
	return depth;
}

static bool table_is_faster(const Expansion *expansion, CaseRange range)
{
	return tree_depth_for(range) * expansion->test_cost[GOAL_TIME] >
	               time_cost(expansion->machine, COST_CASE_JUMP) &&
	       range.count > LONGEST_CHAIN && is_dense(range);
}

static int64_t bytes_of_tests(const Expansion *expansion, int64_t tests)
{
	bool needs_variable = tests > 1 && expansion->value->op != OP_VARIABLE;
	return tests * expansion->test_cost[GOAL_SIZE] +
	       (needs_variable ? size_cost(expansion->machine, COST_FRAME_WRITE) : 0);
}

static int64_t chain_bytes(const Expansion *expansion, CaseRange range)
{
	int64_t tests = 0;
	for (int i = 0; i < range.count; i++)
		tests += range.clusters[i].low == range.clusters[i].high ? 1 : 2;
	return bytes_of_tests(expansion, tests);
}

/* If it fails, it leads to the default, until the caller says otherwise. */
static Block *new_test(const Expansion *expansion, Op op, int64_t bound, Block *if_true)
{
	Procedure *procedure = expansion->procedure;
	Node *value = copy_tree(procedure, expansion->value);
	Node *condition = build_in_with_constant(procedure, op, expansion->domain, value, bound);
	Block *block = new_block(procedure);
	end_with_branch(procedure, block, condition, if_true, expansion->otherwise);
	block->last->source_line = expansion->source_line;
	return block;
}

static Block *new_table(const Expansion *expansion, CaseRange range)
{
	Procedure *procedure = expansion->procedure;
	Arena *arena = &procedure->program->arena;
	Block *block = new_block(procedure);
	append_statement(block, new_statement(procedure, ST_SWITCH, 1));
	block->last->operands[0] = copy_tree(procedure, expansion->value);
	block->last->source_line = expansion->source_line;
	block->cases = NEW_ARRAY(arena, int64_t, count_labels(range));
	PUSH(arena, block->successors, expansion->otherwise);
	for (int i = 0; i < range.count; i++) {
		Cluster cluster = range.clusters[i];
		for (int64_t step = 0; step <= cluster.high - cluster.low; step++) {
			block->cases[block->successors.count - 1] = cluster.low + step;
			PUSH(arena, block->successors, cluster.target);
		}
	}
	return block;
}

/* Tests the clusters from the lowest up. Its length is small, or bounded by the size of the table that it beats. */
static Block *new_chain(const Expansion *expansion, CaseRange range)
{
	Block *start = NULL;
	Block **rest = &start;
	for (int i = 0; i < range.count; i++) {
		Cluster cluster = range.clusters[i];
		bool is_single = cluster.low == cluster.high;
		if (cluster.low > range.low && !is_single) {
			*rest = new_test(expansion, OP_LESS, cluster.low, expansion->otherwise);
			rest = &(*rest)->successors.items[1];
			range.low = cluster.low;
		}
		if (cluster.low == range.low && cluster.high == range.high) {
			*rest = cluster.target;
			return start;
		}
		*rest = new_test(expansion, is_single ? OP_EQUAL : OP_LESS_EQUAL, cluster.high, cluster.target);
		rest = &(*rest)->successors.items[1];
		if (cluster.low == range.low)
			range.low = cluster.high + 1;
	}
	return start;
}

/* Without gaps, halving ends in the targets themselves, and beats a chain even for a few. */
static bool has_gaps(CaseRange range)
{
	return (uint64_t)count_labels(range) <= table_span(range);
}

static Block *new_tree(const Expansion *expansion, CaseRange range)
{
	if (range.count <= (has_gaps(range) ? LONGEST_CHAIN : LONGEST_CHAIN - 1))
		return new_chain(expansion, range);
	if (table_is_faster(expansion, range))
		return new_table(expansion, range);

	int half = range.count / 2;
	int64_t pivot = range.clusters[half].low;
	Block *test = new_test(expansion, OP_LESS, pivot, expansion->otherwise);
	test->successors.items[0] = new_tree(expansion, (CaseRange){range.clusters, half, range.low, pivot - 1});
	test->successors.items[1] =
	        new_tree(expansion, (CaseRange){range.clusters + half, range.count - half, pivot, range.high});
	return test;
}

/* A mask or a narrow load bounds the value, which spares the tests at the two ends. */
static CaseRange narrowed(CaseRange range, const Node *value)
{
	int64_t high = has_constant(value, OP_AND) ? constant_of(value) : -1;
	if (value->op == OP_LOAD && value->value < value->size)
		high = (int64_t)unsigned_max((int)value->value);
	if (high >= 0 && range.clusters[0].low >= 0 && range.clusters[range.count - 1].high <= high) {
		range.low = 0;
		range.high = high;
	}
	return range;
}

/* A switch that is worth expanding is hot, so its value counts on a register even when bytes are priced. */
static int test_cost(const Procedure *procedure, Goal goal, CostKey branch, const Node *value)
{
	const Machine *machine = machine_of(procedure);
	int in_memory = cost_for(machine, procedure->expects_static_frame ? COST_STATIC_READ : COST_FRAME_READ, goal);
	int reading = counts_on_register(machine, GOAL_TIME) ? 0 : in_memory;
	int widening = value->size > machine->word_size ? cost_for(machine, COST_DOUBLE_COMPARE, goal) : 0;
	return cost_for(machine, branch, goal) + cost_for(machine, COST_SMALL_CONSTANT, goal) + reading + widening;
}

/* If no case is negative, the unsigned order serves too: the negative values then come last. */
static void choose_order(Expansion *expansion, CaseRange *range)
{
	const Machine *machine = expansion->machine;
	const Node *value = expansion->value;
	bool is_unsigned = range->clusters[0].low >= 0 && value->size == machine->word_size &&
	                   time_cost(machine, COST_BRANCH_UNSIGNED) < time_cost(machine, COST_BRANCH);
	if (is_unsigned && range->low < 0)
		*range = (CaseRange){range->clusters, range->count, 0, (int64_t)unsigned_max(value->size)};
	expansion->domain = is_unsigned ? DOMAIN_UNSIGNED : DOMAIN_SIGNED;
	for (Goal goal = GOAL_TIME; goal <= GOAL_SIZE; goal++)
		expansion->test_cost[goal] =
		        test_cost(expansion->procedure, goal, is_unsigned ? COST_BRANCH_UNSIGNED : COST_BRANCH, value);
}

/* What the tree takes beyond the table. It has a test between neighbours, and one more for each gap. */
static int64_t tree_growth(const Expansion *expansion, CaseRange range, int64_t table_bytes)
{
	int64_t tests = range.count + (has_gaps(range) ? range.count / 2 : 1);
	return bytes_of_tests(expansion, tests) - table_bytes;
}

static bool is_tree_worth_it(const Expansion *expansion, const Block *block, CaseRange range, int64_t growth)
{
	int64_t by_table = plan_switch(expansion->machine, GOAL_TIME, block->cases, block->successors.count - 1).cost;
	int64_t saving = by_table - (int64_t)tree_depth_for(range) * expansion->test_cost[GOAL_TIME];
	return goal_of_block(expansion->procedure, block) == GOAL_TIME && !table_is_faster(expansion, range) &&
	       is_worth_bytes(expansion->procedure, block, growth, larger(saving, 1));
}

static bool expand_switch(Procedure *procedure, const Context *context, Block *block)
{
	const Machine *machine = context->machine;
	Statement *jump = block->last;
	CaseRange range = find_clusters(block, context->scratch);
	Node *value = jump->operands[0];
	if (range.count == 0 || !can_translate(machine, EM_CMI, value->size))
		return false;
	range = narrowed(range, value);
	Expansion expansion = {.procedure = procedure,
	                       .machine = machine,
	                       .value = value,
	                       .otherwise = block->successors.items[0],
	                       .source_line = jump->source_line};
	choose_order(&expansion, &range);

	int64_t by_table = plan_switch(machine, GOAL_SIZE, block->cases, block->successors.count - 1).cost;
	int64_t by_chain = chain_bytes(&expansion, range);
	int64_t growth = tree_growth(&expansion, range, by_table);
	bool is_tree = is_tree_worth_it(&expansion, block, range, growth);
	if (!is_tree && (by_chain >= by_table ||
	                 (goal_of_block(procedure, block) == GOAL_TIME && table_is_faster(&expansion, range)))) {
		decline(context, procedure, jump, "switch not expanded", "its table is cheaper");
		return false;
	}
	if (!rewrite(context, procedure, jump, "switch expanded", "%d cases", block->successors.count - 1))
		return false;
	spend_bytes(procedure->program, is_tree ? growth : by_chain - by_table);

	bool is_tested_once = range.count == 1 && range.clusters[0].low == range.clusters[0].high;
	if (value->op != OP_VARIABLE && (!is_tested_once || tree_may_trap(procedure, value))) {
		move_to_temporary(procedure, &jump->operands[0], jump);
		expansion.value = jump->operands[0];
	}
	end_with_jump(procedure, block, (is_tree ? new_tree : new_chain)(&expansion, range));
	return true;
}

bool expand_switches(Procedure *procedure, const Context *context, const Flow *flow)
{
	bool changed = false;
	FOR_EACH (Block *, block, flow->order)
		if (block->last->kind == ST_SWITCH)
			changed |= expand_switch(procedure, context, block);
	return changed;
}
