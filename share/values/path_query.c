/* Demand-driven analysis by back substitution, as in Bodik, Gupta and Soffa's work on correlated branches. Going back
 * over `v = e` puts e in the place of v, and a store does the like for loads of its place. A query is answered when its
 * tree has folded, or when the condition of a branch that it has crossed decides it. Those conditions are carried back
 * too: `i < n` says nothing of `0 < n` until both have come to `i = 0`. */
#include "share/values/path_query.h"

#include "share/algebra/simplify.h"
#include "share/alias/legality.h"
#include "share/values/implication.h"

enum { MAX_STEPS = 36, MAX_NODES = 28 };

/* A new tree, but for the leaves, which the simplifier never changes. */
static Node *substitute(Arena *scratch, Node *tree, int variable, Node *value)
{
	if (!tree->kid_count)
		return is_use_of(tree, variable) ? value : tree;
	Node *copy = NEW(scratch, Node);
	*copy = *tree;
	for (int k = 0; k < tree->kid_count; k++)
		copy->kids[k] = substitute(scratch, tree->kids[k], variable, value);
	return copy;
}

static bool may_change_memory(Paths paths, const Statement *statement, const Node *tree)
{
	return tree_reads_memory(tree) && !leaves_memory_alone(paths.effects, paths.procedure, statement) &&
	       (!paths.aliases || statement->is_volatile || may_change_loads(paths.aliases, statement, tree));
}

static bool reads_back(const Node *node, const Statement *store)
{
	return node->op == OP_LOAD && node->value == store->number && node->size == store->operands[1]->size &&
	       trees_alike(node->kids[0], store->operands[0]);
}

/* Puts what a store writes in the place of the tree's loads. NULL if any of them reads something else. */
static Node *forward_store(Paths paths, const Node *tree, const Statement *store)
{
	Node *value = store->operands[1];
	if (reads_back(tree, store))
		return tree->value < tree->size
		               ? new_extension(paths.procedure, DOMAIN_UNSIGNED, tree->size, value, tree->value)
		               : value;
	if (tree->op == OP_LOAD || tree->op == OP_SIZED_LOAD || tree->op == OP_ELEMENT)
		return NULL;
	Node *copy = arena_copy(paths.scratch, tree, sizeof *tree);
	for (int k = 0; k < tree->kid_count; k++) {
		copy->kids[k] = forward_store(paths, tree->kids[k], store);
		if (!copy->kids[k])
			return NULL;
	}
	return copy;
}

static bool can_take_in(Paths paths, const Node *tree, const Node *value)
{
	return count_nodes(tree) + count_nodes(value) <= MAX_NODES && !tree_has(value, OP_UNDEFINED) &&
	       !tree_may_trap(paths.procedure, value);
}

static const Node *carry_over_store(Paths paths, const Node *tree, const Statement *store)
{
	bool is_plain = store->kind == ST_STORE && !store->is_volatile && !tree_reads_memory(store->operands[0]) &&
	                !tree_may_trap(paths.procedure, store->operands[0]);
	Node *forwarded =
	        is_plain && can_take_in(paths, tree, store->operands[1]) ? forward_store(paths, tree, store) : NULL;
	return forwarded ? simplify(paths.procedure, forwarded) : NULL;
}

const Node *carry_back(Paths paths, const Node *tree, const Statement *statement)
{
	if (!tree || statement->kind == ST_JUMP)
		return tree;
	if (may_change_memory(paths, statement, tree))
		return carry_over_store(paths, tree, statement);
	if (statement->variable == NONE || count_uses(tree, statement->variable) == 0)
		return tree;
	if (statement->kind != ST_ASSIGN || statement->is_volatile || !can_take_in(paths, tree, statement->operands[0]))
		return NULL;
	Node *root = arena_copy(paths.scratch, tree, sizeof *tree);
	return simplify(paths.procedure, substitute(paths.scratch, root, statement->variable, statement->operands[0]));
}

/* What the operators alone say of a value: x & 127 is not negative. */
static Range range_by_form(const Node *tree)
{
	if (tree->op == OP_VARIABLE)
		return full_range(tree->size);
	if (tree->op < OP_ADD || tree->op == OP_PRIMITIVE)
		return range_of_operator(tree, NULL);
	Range kids[MAX_KIDS];
	for (int k = 0; k < tree->kid_count; k++) {
		kids[k] = range_by_form(tree->kids[k]);
		if (is_unbounded_by(tree, kids[k]))
			return kids[k];
	}
	return range_of_operator(tree, kids);
}

static void answer_with(PathQuery *query, Truth truth)
{
	static const Node truths[] = {
	        [ALWAYS_FALSE] = {.op = OP_CONSTANT}, [ALWAYS_TRUE] = {.op = OP_CONSTANT, .value = 1}};
	if (truth != UNDECIDED)
		query->value = &truths[truth];
}

static void try_ranges(PathQuery *query)
{
	const Node *value = query->value;
	/* A bare variable may be anything. */
	if (is_comparison(value->op) && (value->kids[0]->op == OP_VARIABLE || value->kids[1]->op == OP_VARIABLE))
		return;
	answer_with(query, truth_of_range(range_by_form(value)));
}

static void try_condition(PathQuery *query, PathCondition condition)
{
	if (condition.tree && is_unanswered(query))
		answer_with(query, implied_truth(condition.tree, condition.holds, query->value));
}

static void cross_statement(PathQuery *query, const Statement *statement)
{
	const Node *value = query->value;
	query->value = query->steps_left-- > 0 ? carry_back(query->paths, value, statement) : NULL;
	if (query->is_condition && query->value != value && is_unanswered(query))
		try_ranges(query);
	for (int c = 0; c < query->condition_count && is_unanswered(query); c++) {
		PathCondition *condition = &query->conditions[c];
		const Node *tree = condition->tree;
		condition->tree = carry_back(query->paths, tree, statement);
		if (condition->tree != tree || query->value != value)
			try_condition(query, *condition);
	}
}

static void cross_statements(PathQuery *query, const Statement *last)
{
	for (const Statement *statement = last; statement && is_unanswered(query); statement = statement->previous)
		cross_statement(query, statement);
}

static PathQuery start_query(Paths paths, const Node *tree, const Statement *statement, bool is_condition)
{
	PathQuery query = {.paths = paths, .value = tree, .is_condition = is_condition, .steps_left = MAX_STEPS};
	cross_statements(&query, statement->previous);
	return query;
}

static bool has_plain_operand(const Procedure *procedure, const Statement *decision)
{
	return !decision->is_volatile && count_nodes(decision->operands[0]) <= MAX_NODES &&
	       !tree_may_trap(procedure, decision->operands[0]);
}

PathQuery query_decision(Paths paths, const Block *decider)
{
	const Statement *last = decider->last;
	bool can_ask = (last->kind == ST_BRANCH || last->kind == ST_SWITCH) && has_plain_operand(paths.procedure, last);
	return start_query(paths, can_ask ? last->operands[0] : NULL, last, last->kind == ST_BRANCH);
}

void cross_edge(PathQuery *query, const Block *from, const Block *to)
{
	const Statement *last = from->last;
	Block *const *ways = from->successors.items;
	if (query->is_condition && last->kind == ST_BRANCH && ways[0] != ways[1] &&
	    has_plain_operand(query->paths.procedure, last)) {
		PathCondition condition = {last->operands[0], ways[0] == to};
		try_condition(query, condition);
		if (query->condition_count < MAX_PATH_CONDITIONS)
			query->conditions[query->condition_count++] = condition;
	}
	cross_statements(query, last);
}

const Node *finish_query(PathQuery *query, const Block *block)
{
	for (; is_unanswered(query) && block->predecessors.count == 1; block = block->predecessors.items[0])
		cross_edge(query, block->predecessors.items[0], block);
	return is_unanswered(query) ? NULL : query->value;
}

const Node *fixed_before(Paths paths, const Node *tree, const Statement *statement, bool is_condition)
{
	PathQuery query = start_query(paths, tree, statement, is_condition);
	return finish_query(&query, statement->block);
}

Block *decided_successor(const PathQuery *query, const Block *decider)
{
	return query->value && query->value->op == OP_CONSTANT ? successor_for(decider, query->value->value) : NULL;
}

Block *successor_on_edge(PathQuery query, const Block *decider, const Block *from, const Block *to)
{
	ArenaMark mark = arena_mark(query.paths.scratch);
	cross_edge(&query, from, to);
	finish_query(&query, from);
	Block *successor = decided_successor(&query, decider);
	arena_release(query.paths.scratch, mark);
	return successor;
}
