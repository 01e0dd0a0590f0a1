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
#include "share/cost/cost.h"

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
	int old_variables;
	Classes classes;
	Temporary *temporaries; /* by class */
	bool has_changed;
	VECTOR(Insertion) insertions;
} Joiner;

/* The places in one statement that have the expression. */
typedef struct Targets {
	const Node *expression;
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

static int temporary_for(const Joiner *joiner, const Node *expression)
{
	const Temporary *temporary = &joiner->temporaries[class_of(&joiner->classes, expression)];
	return temporary->expression && trees_alike(temporary->expression, expression) ? temporary->variable : NONE;
}

static int add_temporary(Joiner *joiner, const Node *expression)
{
	Temporary *temporary = &joiner->temporaries[class_of(&joiner->classes, expression)];
	temporary->expression = copy_tree(joiner->procedure, expression);
	temporary->variable = add_variable(joiner->procedure, expression->size);
	return temporary->variable;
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

static bool reuse_pays(const Joiner *joiner, const Query *query, const Availability *availability, Account *account)
{
	for (int i = 0; i < availability->source_count; i++)
		account_for_source(joiner, &availability->sources[i], account);
	for (int i = 0; i < availability->gap_count; i++)
		account_for_gap(joiner, query, availability->gaps[i].edge, account);
	return gain_with_temporary(joiner->pricer, *account, query->expression->size, query->statement->block) > 0;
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

static void reuse(Joiner *joiner, const Query *query, const Targets *targets, const Availability *availability)
{
	int temporary = query->temporary == NONE ? add_temporary(joiner, query->expression) : query->temporary;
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
	if (targets->count < MAX_PLACES_WEIGHED && trees_alike(*place, targets->expression))
		targets->places[targets->count++] = place;
}

static bool is_open_to_change(const Joiner *joiner, const Statement *statement)
{
	return !statement->is_volatile && is_worth_weighing(statement) &&
	       !may_resume_within(joiner->context->effects, joiner->procedure, statement);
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

static bool try_expression(Joiner *joiner, Statement *statement, Node *expression)
{
	const Context *context = joiner->context;
	Procedure *procedure = joiner->procedure;
	int number = class_of(&joiner->classes, expression);
	if (number == NONE ||
	    (joiner->classes.homes.items[number] && !may_come_round(joiner, expression, statement->block)))
		return false;
	if (is_too_cheap(joiner, expression, statement->block) || !is_plain(joiner, expression) ||
	    stays_with_its_test(procedure, expression) || !is_open_to_change(joiner, statement))
		return false;
	if (statement->block->loop && is_computed_from_invariants(joiner, expression, statement->block->loop))
		return false;
	Targets targets = {.expression = expression};
	visit_operands(statement, add_target, &targets);
	Account account = account_for_reads(joiner->pricer, statement, targets.places, targets.count);
	account.crosses_blocks = true;
	if (gain_with_temporary(joiner->pricer, account, expression->size, statement->block) <= 0)
		return false;

	Query query = {procedure,  context->effects, joiner->aliases,
	               expression, statement,        temporary_for(joiner, expression)};
	Availability availability;
	if (!find_availability(&query, &availability) || availability.is_invariant)
		return false;
	if (!can_fill_gaps(&query, &availability)) {
		decline(context, procedure, statement, "value computed again",
		        "some way to it lacks it, and may not need it");
		return false;
	}
	const char *what = availability.gap_count ? "partial redundancy removed" : "value reused after a join";
	if (!reuse_pays(joiner, &query, &availability, &account) || !rewrite(context, procedure, statement, what, NULL))
		return false;
	if (query.temporary == NONE)
		admit_temporary(joiner->pricer, account, statement->block);
	reuse(joiner, &query, &targets, &availability);
	return true;
}

/* Returns whether the statement changed. */
static bool try_largest_first(Joiner *joiner, Statement *statement, Node *tree)
{
	if (tree->kid_count && try_expression(joiner, statement, tree))
		return true;
	for (int i = 0; i < tree->kid_count; i++)
		if (try_largest_first(joiner, statement, tree->kids[i]))
			return true;
	return false;
}

static bool try_operands(Joiner *joiner, Statement *statement)
{
	for (int i = 0; i < statement->operand_count; i++)
		if (try_largest_first(joiner, statement, statement->operands[i]))
			return true;
	return false;
}

static void try_statement(Joiner *joiner, Statement *statement)
{
	/* A temporary's own assignments are not improved upon: they are what others rely on. */
	if (statement->variable >= joiner->old_variables)
		return;
	while (try_operands(joiner, statement))
		joiner->has_changed = true;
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
	const Context *context = numbering->context;
	const Flow *flow = numbering->flow;
	if (procedure->blocks.count == 1)
		return false;
	Joiner joiner = {
	        .procedure = procedure, .context = context, .aliases = numbering->aliases, .pricer = numbering->pricer};
	joiner.ssa = numbering->ssa;
	joiner.old_variables = procedure->variables.count;
	joiner.classes = classify_expressions(procedure, context->scratch);
	joiner.temporaries = NEW_ARRAY(context->scratch, Temporary, joiner.classes.homes.count);
	for (int i = 1; i < flow->order.count; i++)
		FOR_EACH_STATEMENT (statement, flow->order.items[i])
			try_statement(&joiner, statement);
	insert_on_edges(&joiner);

	return joiner.has_changed;
}
