/* The assertions of value range propagation, kept beside the code. One walk down the dominator tree learns a fact from
 * the edge into a block or from a check, and forgets it on the way back up. Each version has a history of its newest
 * fact, so what holds at a place is a binary search away. */
#include "share/values/branch_facts.h"

#include "share/algebra/linear.h"
#include "share/ir/data.h"

/* How far a condition is followed through `and`, `or` and the variables that hold it. */
enum { CONDITION_DEPTH = 4 };

/* A branch takes one tick for itself and one for each edge. */
enum { TICKS_OF_TERMINATOR = 3 };

static const Node zero = {.op = OP_CONSTANT, .size = 8};

typedef struct Finder {
	BranchFacts *facts;
	Arena *arena;
	const Effects *effects;
	int time;
	VECTOR(const Fact *) in_force; /* oldest first */
	Fact **last;                   /* the end of the list of the block at hand */
	Range *cases_of;               /* by block index: what leads there from the switch that is its only way in */
} Finder;

bool as_affine(const BranchFacts *facts, const Node *tree, Affine *affine)
{
	*affine = (Affine){NONE, 0};
	if (tree->op == OP_CONSTANT) {
		affine->offset = tree->value;
		return true;
	}
	if (has_constant(tree, OP_ADD) || has_constant(tree, OP_SUBTRACT)) {
		uint64_t constant = unsigned_constant_of(tree);
		affine->offset = as_signed(tree->op == OP_ADD ? constant : -constant, tree->size);
		tree = tree->kids[0];
	}
	if (tree->op != OP_VARIABLE || tree->version == NONE || !is_integer_size(facts->procedure, tree->size))
		return false;
	affine->version = facts->original[tree->version];
	return true;
}

static void set_newest_fact(Finder *finder, int version, const Fact *fact)
{
	PUSH(finder->arena, finder->facts->history[version], ((FactChange){finder->time, fact}));
}

/* NULL unless the subject is a version plus a constant. */
static Fact *add_fact(Finder *finder, const Node *subject, Op op, int tested_at)
{
	Affine affine;
	if (!as_affine(finder->facts, subject, &affine) || affine.version == NONE)
		return NULL;
	const FactHistory *history = &finder->facts->history[affine.version];
	Fact *fact = *finder->last = NEW(finder->arena, Fact);
	finder->last = &fact->next;
	fact->subject = affine;
	fact->op = op;
	fact->tested_at = tested_at;
	fact->outer = history->count ? LAST(*history).fact : NULL;
	fact->depth = fact->outer ? fact->outer->depth + 1 : 0;
	fact->range = empty_range();
	PUSH(finder->arena, finder->in_force, fact);
	set_newest_fact(finder, affine.version, fact);
	return fact;
}

static void forget_since(Finder *finder, int count)
{
	while (finder->in_force.count > count) {
		const Fact *fact = POP(finder->in_force);
		set_newest_fact(finder, fact->subject.version, fact->outer);
	}
}

static void learn_about(Finder *finder, const Node *subject, Op op, Domain domain, const Node *other, int tested_at)
{
	Fact *fact = add_fact(finder, subject, op, tested_at);
	if (!fact)
		return;
	fact->domain = domain;
	fact->other = other;
	fact->is_relation = as_affine(finder->facts, other, &fact->bound);
}

static void learn_range(Finder *finder, const Node *subject, Range range, int tested_at)
{
	Fact *fact = add_fact(finder, subject, OP_EQUAL, tested_at);
	if (fact)
		fact->allowed = arena_copy(finder->arena, &range, sizeof range);
}

static void learn(Finder *finder, const Node *condition, bool holds, int tested_at, int depth)
{
	const Node *left = condition->kids[0], *right = condition->kids[1];
	if (depth == 0)
		return;
	if (is_comparison(condition->op)) {
		Op op = holds ? condition->op : negated_comparison(condition->op);
		if (is_constant(right, 0) && is_equality(op)) {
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

	const Node *source = assigned_tree(finder->facts->ssa, condition);
	if (source && is_comparison(source->op))
		learn(finder, source, holds, tested_at, depth - 1);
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
	if (!finder->cases_of)
		finder->cases_of = NEW_ARRAY(finder->arena, Range, finder->facts->procedure->blocks.count);
	FOR_EACH (const Block *, target, block->successors)
		if (target->dominator == block)
			finder->cases_of[target->index] = empty_range();
	for (int i = 1; i < block->successors.count; i++) {
		Range *cases = &finder->cases_of[block->successors.items[i]->index];
		if (block->successors.items[i]->dominator == block)
			*cases =
			        unite_ranges(*cases, single_range(block->cases[i - 1], block->last->operands[0]->size));
	}
}

/* What an edge tells is learnt for a tick of its own, if a phi is there to ask. */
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
	finder->last = &facts->first_in[block->index];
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
	facts->first_in = NEW_ARRAY(scratch, Fact *, procedure->blocks.count);
	facts->time_of = NEW_ARRAY(scratch, int, ssa->statement_count);
	facts->original = NEW_ARRAY(scratch, int, ssa->all.count);
	facts->definition = NEW_ARRAY(scratch, Affine, ssa->all.count);
	facts->history = NEW_ARRAY(scratch, FactHistory, ssa->all.count);
	for (int version = 0; version < ssa->all.count; version++)
		facts->original[version] = facts->definition[version].version = version;
	walk_dominator_tree(&(Finder){.facts = facts, .arena = scratch, .effects = effects}, flow);
	return facts;
}
