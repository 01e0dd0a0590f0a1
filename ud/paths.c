/* Folding per path. Where ways meet, a variable may be a different constant on each. An expression of such variables
 * is worked out for every way in: if all agree it is a constant, and if not each way may bring its own result.
 * This concerns values only: a branch that each way decides is for share/transform/jump_threading.c. */
#include "ud/ud.h"

enum { MOST_USES = 4, MOST_WAYS = 16 };

/* The uses of variables in a tree. A way into a join is tried by giving them the versions that come along it. */
typedef struct Uses {
	Node *nodes[MOST_USES];
	int versions[MOST_USES];
	int count;
} Uses;

static bool find_uses(Node *tree, Uses *uses)
{
	if (tree->op == OP_VARIABLE) {
		if (uses->count == MOST_USES || tree->version == NONE)
			return false;
		uses->nodes[uses->count] = tree;
		uses->versions[uses->count++] = tree->version;
	}
	for (int k = 0; k < tree->kid_count; k++)
		if (!find_uses(tree->kids[k], uses))
			return false;
	return true;
}

static const Version *version_of(const Round *round, int version)
{
	return &round->ssa->all.items[version];
}

static Uses along_way(const Round *round, Uses uses, const Block *join, int way)
{
	for (int i = 0; i < uses.count; i++) {
		const Version *version = version_of(round, uses.versions[i]);
		if (version->kind == VERSION_PHI && version->block == join)
			uses.versions[i] = version->incoming[way];
	}
	return uses;
}

static void set_versions(const Uses *uses)
{
	for (int i = 0; i < uses->count; i++)
		uses->nodes[i]->version = uses->versions[i];
}

/* The last join that the uses depend on; NULL if they depend on none, or on anything else but constants. */
static Block *last_join(const Round *round, const Uses *uses)
{
	Block *last = NULL;
	for (int i = 0; i < uses->count; i++) {
		const Version *version = version_of(round, uses->versions[i]);
		if (is_single_range(range_of_version(round->ranges, uses->versions[i])))
			continue;
		if (version->kind != VERSION_PHI || is_loop_header(version->block))
			return NULL;
		if (!last || version->block->order > last->order)
			last = version->block;
	}
	return last;
}

/* The values of the tree over all the ways that lead to the statement, as far as the budget lets them be told apart. */
static Range range_over_ways(const Round *round, const Node *tree, Uses uses, const Statement *end, int *budget)
{
	set_versions(&uses);
	Range range = range_of(round, tree, end);
	const Block *join = is_single_range(range) ? NULL : last_join(round, &uses);
	if (!join || (*budget -= join->predecessors.count) < 0)
		return range;
	range = empty_range();
	for (int way = 0; way < join->predecessors.count && range.low >= range.high; way++)
		range = unite_ranges(range, range_over_ways(round, tree, along_way(round, uses, join, way),
		                                            join->predecessors.items[way]->last, budget));
	return range;
}

static bool is_worth_a_variable(const Round *round, const Statement *statement, const Node *tree, const Block *join)
{
	return wants_speed(round, statement) && !is_comparison(tree->op) &&
	       statement->block->frequency >= join->frequency &&
	       tree_cost(round->procedure, tree) >= cost(round->context->machine, COST_MULTIPLY);
}

static bool bring_results(Round *round, Statement *statement, Node **place, const Block *join, const Range *results)
{
	Procedure *procedure = round->procedure;
	if (!is_worth_a_variable(round, statement, *place, join) ||
	    !may_change(round, statement, "folded on each path"))
		return false;
	int size = (*place)->size, variable = add_variable(procedure, size);
	for (int way = 0; way < join->predecessors.count; way++)
		insert_before(join->predecessors.items[way]->last,
		              new_assignment(procedure, variable, new_constant(procedure, results[way].low, size)));
	*place = new_use(procedure, variable);
	return true;
}

static bool fold_node(Round *round, Statement *statement, Node **place)
{
	Node *tree = *place;
	Uses uses = {0};
	if (!find_uses(tree, &uses))
		return false;
	const Block *join = last_join(round, &uses);
	if (!join || join->predecessors.count > MOST_WAYS || round->flow->is_irreducible ||
	    tree_may_trap(round->procedure, tree))
		return false;

	Range results[MOST_WAYS], all = empty_range();
	for (int way = 0, budget = MOST_WAYS; way < join->predecessors.count; way++) {
		results[way] = range_over_ways(round, tree, along_way(round, uses, join, way),
		                               join->predecessors.items[way]->last, &budget);
		set_versions(&uses);
		if (!is_single_range(results[way]))
			return false;
		all = unite_ranges(all, results[way]);
	}
	if (!is_single_range(all))
		return bring_results(round, statement, place, join, results);
	return replace_node(round, statement, place, new_constant(round->procedure, all.low, tree->size),
	                    "the same on every path");
}

static bool has_join_of_constants(const Round *round)
{
	for (int v = 0; v < round->ssa->all.count; v++) {
		const Version *join = version_of(round, v);
		if (join->kind == VERSION_PHI && is_single_range(range_of_version(round->ranges, join->incoming[0])) &&
		    is_single_range(range_of_version(round->ranges, join->incoming[1])))
			return true;
	}
	return false;
}

void fold_per_path(Round *round)
{
	if (has_join_of_constants(round))
		apply_to_nodes(round, OPS_FROM_TO(OP_ADD, OP_GREATER_EQUAL), fold_node);
}
