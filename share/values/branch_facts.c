/* The assertions of value range propagation, kept beside the code. One walk down the dominator tree learns a fact from
 * the edge into a block or from a check, and forgets it on the way back up. Each version has a history of its newest
 * fact, so what holds at a place is a binary search away. */
#include "share/values/branch_facts.h"

#include "share/algebra/linear.h"
#include "share/algebra/simplify.h"
#include "share/base/integer.h"
#include "share/ir/data.h"

/* How far a condition is followed through `and`, `or` and the variables that hold it. */
enum { CONDITION_DEPTH = 4 };

/* A branch takes one tick for itself and one for each edge. */
enum { TICKS_OF_TERMINATOR = 3 };

static const Node zero = {.op = OP_CONSTANT, .size = 8};

/* What to go back to when a fact no longer holds. */
typedef struct Undo {
	int version;
	int fact;
} Undo;

typedef struct Finder {
	BranchFacts *facts;
	Arena *arena;
	const Effects *effects;
	int time;
	VECTOR(Undo) in_force; /* oldest first */
	Range *cases_of;       /* by block index: what leads there from the switch that is its only way in */
} Finder;

bool as_affine(const BranchFacts *facts, const Node *tree, Affine *affine)
{
	*affine = (Affine){NONE, 0};
	if (tree->op == OP_CONSTANT) {
		affine->offset = tree->value;
		return true;
	}
	if ((tree->op == OP_ADD || tree->op == OP_SUBTRACT) && tree->kids[1]->op == OP_CONSTANT) {
		uint64_t constant = (uint64_t)tree->kids[1]->value;
		affine->offset = as_signed(tree->op == OP_ADD ? constant : -constant, tree->size);
		tree = tree->kids[0];
	}
	if (tree->op != OP_VARIABLE || tree->version == NONE || !is_integer_size(facts->procedure, tree->size))
		return false;
	affine->version = facts->original[tree->version];
	return true;
}

int fact_at(const BranchFacts *facts, int version, int time)
{
	const FactHistory *history = &facts->history[version];
	int low = 0, high = history->count;
	while (low < high) {
		int middle = low + (high - low) / 2;
		if (history->items[middle].time <= time)
			low = middle + 1;
		else
			high = middle;
	}
	return low ? history->items[low - 1].fact : NONE;
}

int time_on_edge(const BranchFacts *facts, const Block *from, const Block *to)
{
	int time = facts->time_of[from->last->index];
	return from->last->kind != ST_BRANCH ? time : to == from->successors.items[0] ? time + 1 : time + 2;
}

static void set_newest_fact(Finder *finder, int version, int fact)
{
	PUSH(finder->arena, finder->facts->history[version], ((FactChange){finder->time, fact}));
}

static void add_fact(Finder *finder, Fact fact)
{
	BranchFacts *facts = finder->facts;
	const FactHistory *history = &facts->history[fact.subject.version];
	fact.outer = history->count ? LAST(*history).fact : NONE;
	fact.range = empty_range();
	PUSH(finder->arena, finder->in_force, ((Undo){fact.subject.version, fact.outer}));
	set_newest_fact(finder, fact.subject.version, facts->all.count);
	PUSH(finder->arena, facts->all, fact);
}

static void forget_since(Finder *finder, int count)
{
	while (finder->in_force.count > count) {
		Undo undo = POP(finder->in_force);
		set_newest_fact(finder, undo.version, undo.fact);
	}
}

static void learn_about(Finder *finder, const Node *subject, Op op, Domain domain, const Node *other, int tested_at)
{
	Fact fact = {.op = op, .domain = domain, .other = other, .tested_at = tested_at};
	if (!as_affine(finder->facts, subject, &fact.subject) || fact.subject.version == NONE)
		return;
	fact.is_relation = as_affine(finder->facts, other, &fact.bound);
	add_fact(finder, fact);
}

static void learn_range(Finder *finder, const Node *subject, Range range, int tested_at)
{
	Fact fact = {.op = OP_EQUAL, .allowed = range, .tested_at = tested_at};
	if (as_affine(finder->facts, subject, &fact.subject) && fact.subject.version != NONE)
		add_fact(finder, fact);
}

static void learn(Finder *finder, const Node *condition, bool holds, int tested_at, int depth)
{
	const Node *left = condition->kids[0], *right = condition->kids[1];
	if (depth == 0)
		return;
	if (is_comparison(condition->op)) {
		Op op = holds ? condition->op : negated_comparison(condition->op);
		if (is_constant(right, 0) && (op == OP_EQUAL || op == OP_NOT_EQUAL)) {
			learn(finder, left, op == OP_NOT_EQUAL, tested_at, depth - 1);
			return;
		}
		learn_about(finder, left, op, condition->domain, right, tested_at);
		learn_about(finder, right, swapped_comparison(op), condition->domain, left, tested_at);
	} else if (condition->op == (holds ? OP_AND : OP_OR)) {
		learn(finder, left, holds, tested_at, depth - 1);
		learn(finder, right, holds, tested_at, depth - 1);
	} else {
		learn_about(finder, condition, holds ? OP_NOT_EQUAL : OP_EQUAL, DOMAIN_UNSIGNED, &zero, tested_at);
	}

	if (condition->op == OP_VARIABLE && condition->version != NONE) {
		const Statement *source = finder->facts->ssa->all.items[condition->version].statement;
		if (source && source->kind == ST_ASSIGN && is_comparison(source->operands[0]->op))
			learn(finder, source->operands[0], holds, tested_at, depth - 1);
	}
}

static void learn_from_edge(Finder *finder, const Block *from, const Block *to)
{
	const Statement *last = from->last;
	int tested_at = finder->facts->time_of[last->index];
	if (last->kind == ST_BRANCH && from->successors.items[0] != from->successors.items[1])
		learn(finder, last->operands[0], to == from->successors.items[0], tested_at, CONDITION_DEPTH);
	if (last->kind == ST_SWITCH && to != from->successors.items[0])
		learn_range(finder, last->operands[0], finder->cases_of[to->index], tested_at);
}

/* The one block from which this one is entered, the edges that go back to it aside; or NULL. */
static const Block *way_in(const Block *block)
{
	FOR_EACH (const Block *, from, block->predecessors)
		if (from != block->dominator && !dominates(block, from))
			return NULL;
	return block->dominator;
}

static void gather_cases(Finder *finder, const Block *block)
{
	int size = block->last->operands[0]->size;
	for (int i = 1; i < block->successors.count; i++)
		if (block->successors.items[i]->dominator == block)
			finder->cases_of[block->successors.items[i]->index] = empty_range();
	for (int i = 1; i < block->successors.count; i++) {
		Range *cases = &finder->cases_of[block->successors.items[i]->index];
		if (block->successors.items[i]->dominator == block)
			*cases = unite_ranges(*cases, signed_range(block->cases[i - 1], block->cases[i - 1], size));
	}
}

static void leave_block(Finder *finder, const Block *block)
{
	int end = finder->time + TICKS_OF_TERMINATOR - 1;
	if (block->last->kind == ST_SWITCH)
		gather_cases(finder, block);
	for (int i = 0; block->last->kind == ST_BRANCH && i < 2; i++) {
		const Block *to = block->successors.items[i];
		int count = finder->in_force.count;
		if (finder->facts->ssa->phis_at[to->index].count)
			learn_from_edge(finder, block, to);
		finder->time++;
		forget_since(finder, count);
	}
	finder->time = end;
}

static void learn_from_range_check(Finder *finder, const Statement *check, int time)
{
	Procedure *procedure = finder->facts->procedure;
	int64_t bounds[2];
	if (machine_of(procedure)->on_range == REACTION_TRAP && check->operands[0]->size == word_size(procedure) &&
	    read_descriptor(procedure, check->operands[1], bounds, 2))
		learn_range(finder, check->operands[0], signed_range(bounds[0], bounds[1], word_size(procedure)), time);
}

/* Finds a version, assigned just before, from which this one differs by a constant: the bounds of a loop from
 * g - 1 to g + 1, where g is in memory. */
static bool find_sibling(const BranchFacts *facts, const Statement *statement, Affine *sum)
{
	const Node *value = statement->operands[0];
	const Statement *earlier = statement->previous;
	if (statement->is_volatile || !earlier || earlier->kind != ST_ASSIGN || earlier->is_volatile ||
	    !is_integer_size(facts->procedure, value->size) ||
	    (value->op != OP_ADD && earlier->operands[0]->op != OP_ADD))
		return false;
	sum->version = facts->original[earlier->version];
	return constant_difference(facts->procedure, value, earlier->operands[0], &sum->offset) &&
	       count_uses(value, earlier->variable) == 0 && !tree_may_trap(facts->procedure, value);
}

static void define(BranchFacts *facts, const Statement *assignment)
{
	Affine sum;
	if (!as_affine(facts, assignment->operands[0], &sum) && !find_sibling(facts, assignment, &sum))
		return;
	facts->definition[assignment->version] = sum;
	if (sum.version != NONE && sum.offset == 0)
		facts->original[assignment->version] = sum.version;
}

static void enter_block(Finder *finder, const Block *block)
{
	BranchFacts *facts = finder->facts;
	facts->first_in[block->index] = facts->all.count;
	const Block *from = way_in(block);
	if (from)
		learn_from_edge(finder, from, block);
	FOR_EACH_STATEMENT (statement, block) {
		int time = facts->time_of[statement->index] = finder->time++;
		if (statement->kind == ST_CHECK && is_fatal_check(finder->effects, statement))
			learn(finder, statement->operands[0], false, time, CONDITION_DEPTH);
		if (statement->kind == ST_RANGE_CHECK && is_fatal_check(finder->effects, statement))
			learn_from_range_check(finder, statement, time);
		if (statement->kind == ST_ASSIGN)
			define(facts, statement);
	}
	leave_block(finder, block);
	facts->end_in[block->index] = facts->all.count;
}

/* Each block starts with the facts that its nearest dominator ended with. */
static void walk_dominator_tree(Finder *finder, const Flow *flow)
{
	int *facts_after = NEW_ARRAY(finder->arena, int, flow->order.count);
	for (int i = 0; i < flow->order.count; i++) {
		const Block *block = flow->preorder[i];
		forget_since(finder, block->dominator ? facts_after[block->dominator->dominator_entry] : 0);
		enter_block(finder, block);
		facts_after[i] = finder->in_force.count;
	}
}

BranchFacts *find_branch_facts(Procedure *procedure, const Flow *flow, const Ssa *ssa, const Effects *effects,
                               Arena *scratch)
{
	BranchFacts *facts = NEW(scratch, BranchFacts);
	facts->procedure = procedure;
	facts->ssa = ssa;
	facts->first_in = NEW_ARRAY(scratch, int, procedure->blocks.count);
	facts->end_in = NEW_ARRAY(scratch, int, procedure->blocks.count);
	facts->time_of = NEW_ARRAY(scratch, int, ssa->statement_count);
	facts->original = NEW_ARRAY(scratch, int, ssa->all.count);
	facts->definition = NEW_ARRAY(scratch, Affine, ssa->all.count);
	facts->history = NEW_ARRAY(scratch, FactHistory, ssa->all.count);
	for (int version = 0; version < ssa->all.count; version++)
		facts->original[version] = facts->definition[version].version = version;

	RESERVE(scratch, facts->all, 2 * procedure->blocks.count);

	Finder finder = {.facts = facts, .arena = scratch, .effects = effects};
	finder.cases_of = NEW_ARRAY(scratch, Range, procedure->blocks.count);
	walk_dominator_tree(&finder, flow);
	return facts;
}
