/* Partial redundancy elimination, on demand. An expression that is available on every way into a join need not be
 * computed after it: each way leaves it in one temporary. If some ways lack it, it is computed on their edges, where
 * that lengthens no path. In a loop, what is safe anywhere may also be computed on a cold way that might not need it:
 * so a load that only a rare call kills is repeated after that call, and nowhere else. What a loop never changes is
 * left to SR. */
#include "cs/techniques.h"

#include "cs/availability.h"
#include "cs/expression_hash.h"
#include "share/algebra/simplify.h"
#include "share/alias/legality.h"
#include "share/base/map.h"
#include "share/cost/cost.h"
#include "share/cost/stack_limits.h"

enum { FEWEST_BLOCKS_WITH_A_COLD_WAY = 3 };

typedef struct Temporary {
	const Node *expression;
	int variable;
} Temporary;

/* An assignment for an edge that has no block of its own yet. */
typedef struct Insertion {
	Edge edge;
	Statement *assignment;
} Insertion;

typedef struct Joiner {
	Procedure *procedure;
	const Context *context;
	const Aliases *aliases;
	const Ssa *ssa;
	Pricer *pricer;
	int64_t level_headroom; /* for temporaries that outlast a recursive call */
	int old_variables;
	Classes classes;
	Temporary *temporaries; /* by class */
	VECTOR(Insertion) insertions;
} Joiner;

/* The places in one statement that have the expression. */
typedef struct Targets {
	const Node *expression;
	bool has_itself; /* false once an earlier rewrite has taken that very node out of the statement */
	int count;
	Node **places[MAX_PLACES_WEIGHED];
} Targets;

/* The new temporaries are left out, as the assignments that wait for their edges cannot be seen yet. */
static bool is_plain(const Joiner *joiner, const Node *tree)
{
	if (tree->op == OP_UNDEFINED || tree->op == OP_SIZED_LOAD ||
	    (tree->op == OP_VARIABLE && tree->id >= joiner->old_variables))
		return false;
	for (int i = 0; i < tree->kid_count; i++)
		if (!is_plain(joiner, tree->kids[i]))
			return false;
	return true;
}

static bool may_come_round(const Joiner *joiner, const Node *expression, const Block *block)
{
	return joiner->context->machine->goal == GOAL_TIME && block->loop &&
	       block->loop->blocks.count >= FEWEST_BLOCKS_WITH_A_COLD_WAY &&
	       has_spare_register(joiner->pricer, block) && is_safe_anywhere(joiner->procedure, expression);
}

static bool is_narrow_store(const Source *source)
{
	return source->is_store && source->statement->number < (*source->place)->size;
}

static void account_for_source(const Joiner *joiner, const Source *source, Account *account)
{
	if (!source->place)
		return;
	const Block *block = source->statement->block;
	int64_t weight = block_weight(joiner->procedure, block);
	add_account(account, account_for_write(joiner->pricer, *source->place, block, weight));
	if (is_narrow_store(source))
		account->gain -= cost(joiner->context->machine, COST_EXTEND) * weight;
	if ((*source->place)->kid_count)
		add_account(account, account_for_reads(joiner->pricer, source->statement, &source->place, 1));
}

static void account_for_gap(const Joiner *joiner, const Query *query, Edge edge, Account *account)
{
	const Machine *machine = joiner->context->machine;
	int64_t weight = machine->goal == GOAL_TIME ? edge_frequency(edge.from, edge.to) : FREQUENCY_UNIT;
	add_account(account, account_for_write(joiner->pricer, query->expression, query->statement->block, weight));
	if (edge.from->successors.count > 1)
		account->gain -= cost(machine, COST_JUMP) * weight;
}

static bool can_fill_gaps(const Query *query, const Availability *availability)
{
	if (query->statement->block->loop && is_safe_anywhere(query->procedure, query->expression))
		return true;
	for (int i = 0; i < availability->gap_count; i++)
		if (!availability->gaps[i].is_anticipated)
			return false;
	return true;
}

static void keep_at_source(Procedure *procedure, const Source *source, int temporary)
{
	if (!source->place)
		return;
	Node *tree = *source->place;
	if (is_narrow_store(source))
		tree = new_extension(procedure, DOMAIN_UNSIGNED, tree->size, tree, source->statement->number);
	bool is_leaf = !(*source->place)->kid_count;
	*source->place = is_leaf ? copy_tree(procedure, *source->place) : new_use(procedure, temporary);
	insert_before(source->statement, new_assignment(procedure, temporary, simplify(procedure, tree)));
}

static void fill_gap(Joiner *joiner, Edge edge, const Node *expression, int temporary)
{
	Statement *assignment = new_assignment(joiner->procedure, temporary, copy_tree(joiner->procedure, expression));
	if (edge.from->last->kind == ST_JUMP)
		insert_before(edge.from->last, assignment);
	else
		PUSH(joiner->context->scratch, joiner->insertions, ((Insertion){edge, assignment}));
}

static void reuse(Joiner *joiner, const Query *query, const Targets *targets, const Availability *availability,
                  int temporary)
{
	for (int i = 0; i < targets->count; i++)
		*targets->places[i] = new_use(joiner->procedure, temporary);
	for (int i = 0; i < availability->source_count; i++)
		keep_at_source(joiner->procedure, &availability->sources[i], temporary);
	for (int i = 0; i < availability->gap_count; i++)
		fill_gap(joiner, availability->gaps[i].edge, query->expression, temporary);
}

static void add_target(Node **place, void *state)
{
	Targets *targets = state;
	targets->has_itself |= *place == targets->expression;
	if (targets->count < MAX_PLACES_WEIGHED && trees_alike(*place, targets->expression))
		targets->places[targets->count++] = place;
}

/* Spares the search for what could hardly pay for a temporary in the frame. */
static bool is_too_cheap(const Joiner *joiner, const Node *expression, const Block *block)
{
	const Machine *machine = joiner->context->machine;
	return !has_spare_register(joiner->pricer, block) && has_few_registers(machine) &&
	       tree_cost(joiner->procedure, expression) <= write_cost(machine);
}

/* Carried round the loop from a later place that computes it, such a value would no longer look invariant to SR. */
static bool is_computed_from_invariants(const Joiner *joiner, const Node *tree, const Loop *loop)
{
	if (tree->op == OP_VARIABLE) {
		const Version *version = tree->version >= 0 ? &joiner->ssa->all.items[tree->version] : NULL;
		return version && (version->kind == VERSION_ENTRY || !loop_contains(loop, version->block));
	}
	for (int i = 0; i < tree->kid_count; i++)
		if (!is_computed_from_invariants(joiner, tree->kids[i], loop))
			return false;
	return !tree_reads_memory(tree);
}

static bool is_candidate(const Joiner *joiner, Expression expression)
{
	const Node *tree = expression.tree;
	const Statement *statement = expression.statement;
	const Block *block = statement->block;
	if (expression.class == NONE || !block->predecessors.count ||
	    (joiner->classes.homes.items[expression.class] && !may_come_round(joiner, tree, block)))
		return false;
	if (is_too_cheap(joiner, tree, block) || !is_plain(joiner, tree) ||
	    stays_with_its_test(joiner->procedure, tree) ||
	    (block->loop && is_computed_from_invariants(joiner, tree, block->loop)))
		return false;
	return !statement->is_volatile && is_worth_weighing(statement) &&
	       !may_resume_within(joiner->context->effects, joiner->procedure, statement);
}

/* Whether the rewrite is possible and pays. The account, of the reads so far, gets the rest. */
static bool can_reuse(const Joiner *joiner, const Query *query, Availability *availability, Account *account)
{
	const Block *block = query->statement->block;
	if (gain_with_temporary(joiner->pricer, *account, query->expression->size, block) <= 0 ||
	    !find_availability(query, availability) || availability->is_invariant ||
	    (availability->spans_recursion && joiner->level_headroom < query->expression->size))
		return false;
	if (!can_fill_gaps(query, availability)) {
		decline(joiner->context, joiner->procedure, query->statement, "value computed again",
		        "some way to it lacks it, and may not need it");
		return false;
	}
	for (int i = 0; i < availability->source_count; i++)
		account_for_source(joiner, &availability->sources[i], account);
	for (int i = 0; i < availability->gap_count; i++)
		account_for_gap(joiner, query, availability->gaps[i].edge, account);
	return gain_with_temporary(joiner->pricer, *account, query->expression->size, block) > 0;
}

static bool try_expression(Joiner *joiner, Expression expression)
{
	Procedure *procedure = joiner->procedure;
	Statement *statement = expression.statement;
	Targets targets = {.expression = expression.tree};
	visit_operands(statement, add_target, &targets);
	if (!targets.has_itself)
		return false;
	Account account = account_for_reads(joiner->pricer, statement, targets.places, targets.count);
	account.crosses_blocks = true;

	Temporary *temporary = &joiner->temporaries[expression.class];
	bool is_new = !temporary->expression || !trees_alike(temporary->expression, expression.tree);
	Query query = {procedure, joiner->context->effects, joiner->aliases, expression.tree, .statement = statement};
	query.temporary = is_new ? NONE : temporary->variable;
	Availability availability;
	if (!can_reuse(joiner, &query, &availability, &account) ||
	    !rewrite(joiner->context, procedure, statement,
	             availability.gap_count ? "partial redundancy removed" : "value reused after a join", NULL))
		return false;
	if (availability.spans_recursion)
		joiner->level_headroom -= expression.tree->size;
	if (is_new) {
		admit_temporary(joiner->pricer, account, statement->block);
		*temporary = (Temporary){copy_tree(procedure, expression.tree),
		                         add_variable(procedure, expression.tree->size)};
	}
	reuse(joiner, &query, &targets, &availability, temporary->variable);
	return true;
}

/* The largest go first. After a rewrite the prices have changed, so its statement is gone through again. */
static bool try_expressions(Joiner *joiner)
{
	const Expression *all = joiner->classes.expressions.items;
	bool has_changed = false;
	for (int i = 0, first = 0; i < joiner->classes.expressions.count; i++) {
		if (all[i].statement != all[first].statement)
			first = i;
		if (is_candidate(joiner, all[i]) && try_expression(joiner, all[i])) {
			has_changed = true;
			i = first - 1;
		}
	}
	return has_changed;
}

static void insert_on_edges(Joiner *joiner)
{
	Map middles = {0};
	FOR_EACH (Insertion, insertion, joiner->insertions) {
		uint64_t key = pair_key(insertion.edge.from->index, insertion.edge.to->index);
		if (map_get(&middles, key) == NONE)
			map_put(joiner->context->scratch, &middles, key,
			        split_edge(joiner->procedure, insertion.edge.from, insertion.edge.to)->index);
		insert_before(joiner->procedure->blocks.items[map_get(&middles, key)]->last, insertion.assignment);
	}
}

bool reuse_across_joins(const Numbering *numbering)
{
	Procedure *procedure = numbering->procedure;
	int64_t headroom = level_headroom(procedure, numbering->context->scratch);
	if (procedure->blocks.count == 1 || headroom <= 0)
		return false;
	Joiner joiner = {procedure, numbering->context, numbering->aliases, numbering->ssa,
	                 .pricer = numbering->pricer};
	joiner.level_headroom = headroom;
	joiner.old_variables = procedure->variables.count;
	joiner.classes = classify_expressions(numbering);
	joiner.temporaries = NEW_ARRAY(numbering->context->scratch, Temporary, joiner.classes.homes.count);
	bool has_changed = try_expressions(&joiner);
	insert_on_edges(&joiner);
	return has_changed;
}
