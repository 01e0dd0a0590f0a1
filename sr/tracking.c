/* Formal differentiation of values that seldom change. In a search for the least element, a[best] is the same until
 * `best` is assigned. Such a value is kept in a variable, computed before the loop and again after each of those
 * assignments. That must not fault, so if the value comes from memory, the iteration must have just computed the new
 * one: a[i], before best = i. */
#include "share/algebra/simplify.h"
#include "share/cost/cost.h"
#include "sr/dependence.h"
#include "sr/speculation.h"
#include "sr/techniques.h"

enum { MAX_ASSIGNMENTS = 2, MAX_STATEMENTS = 64 };

typedef struct Tracker {
	LoopSummary *summary;
	int variable;
	Statements assignments;
} Tracker;

static bool depends_only_on(const Tracker *tracker, const Node *tree)
{
	if (tree->op == OP_VARIABLE)
		return tree->id == tracker->variable || is_invariant(tracker->summary, tree);
	for (int k = 0; k < tree->kid_count; k++)
		if (!depends_only_on(tracker, tree->kids[k]))
			return false;
	return tree->op != OP_UNDEFINED && tree->op != OP_PRIMITIVE && !is_comparison(tree->op) &&
	       !node_may_trap(tracker->summary->procedure, tree);
}

static bool has_steady_memory(const LoopSummary *summary, const Node *tree)
{
	FOR_EACH (const Statement *, statement, summary->statements)
		if (may_change_loads(loop_aliases(summary), statement, tree))
			return false;
	return true;
}

/* Alike, with each variable from the same assignment. */
static bool has_same_value(const Node *a, const Node *b)
{
	if (!nodes_alike(a, b) || (a->op == OP_VARIABLE && a->version != b->version))
		return false;
	for (int k = 0; k < a->kid_count; k++)
		if (!has_same_value(a->kids[k], b->kids[k]))
			return false;
	return true;
}

static bool computes(const Node *tree, const Node *value)
{
	for (int k = 0; k < tree->kid_count; k++)
		if (computes(tree->kids[k], value))
			return true;
	return has_same_value(tree, value);
}

/* Whether the tree's value after the assignment was computed on the way to it. */
static bool is_at_hand(const LoopSummary *summary, const Node *tree, const Statement *assignment)
{
	Procedure *procedure = summary->procedure;
	if (tree_reads_memory(assignment->operands[0]))
		return false;
	const Node *value = simplify(procedure, replace_uses(procedure, copy_tree(procedure, tree),
	                                                     assignment->variable, assignment->operands[0]));
	for (int s = position_of(summary, assignment) - 1; s >= 0; s--) {
		const Statement *earlier = summary->statements.items[s];
		if (earlier->kind == ST_CALL || earlier->kind == ST_OPAQUE)
			return false;
		for (int i = 0; i < earlier->operand_count && dominates(earlier->block, assignment->block); i++)
			if (computes(earlier->operands[i], value))
				return true;
	}
	return false;
}

static bool reads_first_value(const Tracker *tracker, const Node *tree)
{
	for (int k = 0; k < tree->kid_count; k++)
		if (!reads_first_value(tracker, tree->kids[k]))
			return false;
	return !is_use_of(tree, tracker->variable) ||
	       tree->version == carrying_phi(tracker->summary, tracker->variable);
}

static bool is_safe_and_pays(const Tracker *tracker, Node *tree, const Statement *statement, bool is_base)
{
	LoopSummary *summary = tracker->summary;
	Procedure *procedure = summary->procedure;
	bool reads = tree_reads_memory(tree);
	if (reads && (!reads_first_value(tracker, tree) || !can_hoist(summary, tree, statement) ||
	              !has_steady_memory(summary, tree)))
		return false;
	int64_t weight = weight_of(summary, statement), move = cost(summary->machine, COST_MOVE);
	int64_t computing = tree_cost(procedure, tree) + move;
	int64_t gain = saving_from(summary, statement, tree, new_stand_in(procedure, tree->size)) -
	               computing * setup_weight(summary);
	Traffic traffic = {weight, 0, is_base ? weight : 0, 0};
	FOR_EACH (const Statement *, assignment, tracker->assignments) {
		bool is_known = is_at_hand(summary, tree, assignment);
		if (reads && !is_known)
			return false;
		gain -= (is_known ? move : computing) * weight_of(summary, assignment);
		traffic.writes += weight_of(summary, assignment);
	}
	Pressure before = loop_pressure(summary), after = before;
	remove_reads(&after, tree, weight, is_base);
	add_demand(&after, tree->size, traffic);
	return is_worthwhile(summary, gain + frame_cost(&before) - frame_cost(&after));
}

static void track(const Tracker *tracker, Node *tree)
{
	Procedure *procedure = tracker->summary->procedure;
	int keeper = compute_on_entry(tracker->summary, copy_tree(procedure, tree));
	FOR_EACH (Statement *, assignment, tracker->assignments)
		insert_after(assignment, new_assignment(procedure, keeper, copy_tree(procedure, tree)));
	*tree = *new_use(procedure, keeper);
}

static bool track_within(const Tracker *tracker, Node *tree, const Statement *statement, bool is_base)
{
	const LoopSummary *summary = tracker->summary;
	if (tree->kid_count == 0 || count_uses(tree, tracker->variable) == 0)
		return false;
	if (tree->size == word_size(summary->procedure) && depends_only_on(tracker, tree) &&
	    has_stack_for_variable(summary) && is_safe_and_pays(tracker, tree, statement, is_base) &&
	    rewrite(summary->context, summary->procedure, statement, "value tracked", "it changes only with v%d",
	            tracker->variable)) {
		track(tracker, tree);
		return true;
	}
	for (int k = 0; k < tree->kid_count; k++)
		if (track_within(tracker, tree->kids[k], statement, is_base_operand(tree, k, is_base)))
			return true;
	return false;
}

static bool track_variable(LoopSummary *summary, int variable)
{
	Tracker tracker = {summary, .variable = variable};
	FOR_EACH (Statement *, statement, summary->statements) {
		if (statement->variable != variable)
			continue;
		if (statement->kind != ST_ASSIGN || runs_each_iteration(summary, statement))
			return false;
		PUSH(summary->arena, tracker.assignments, statement);
	}
	FOR_EACH (Statement *, statement, summary->statements) {
		bool is_open = runs_each_iteration(summary, statement) && !statement->is_volatile;
		for (int i = 0; is_open && i < statement->operand_count; i++)
			if (track_within(&tracker, statement->operands[i], statement,
			                 i == 0 && statement->kind == ST_STORE))
				return true;
	}
	return false;
}

bool track_seldom_changed_values(LoopSummary *summary)
{
	if (!summary->loop->is_innermost || summary->statements.count > MAX_STATEMENTS)
		return false;
	for (int m = 0; m < summary->usages.all.count; m++) {
		const Usage *usage = &summary->usages.all.items[m];
		bool is_seldom_assigned = usage->assignments > 0 && usage->assignments <= MAX_ASSIGNMENTS &&
		                          2 * usage->traffic.writes <= weight_of(summary, summary->loop->header->last);
		if (is_seldom_assigned && usage->is_read_first && track_variable(summary, usage->variable))
			return true;
	}
	return false;
}
