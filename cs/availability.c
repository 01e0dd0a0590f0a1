/* Available expressions, for one expression at a time and only as far as it matters. The search goes backwards from
 * the statement, and each way ends where the same tree is computed or stored, or where an operand may change. As
 * trees are compared by their form, m / n is found on both ways into a join even if one of them assigns m first. */
#include "cs/availability.h"

#include "share/alias/legality.h"
#include "share/cost/stack_limits.h"

enum { MAX_STATEMENTS_SEARCHED = 160, MAX_OPERANDS_SEARCHED = 16, MAX_NODES_SEARCHED = 1600 };

typedef enum Outcome { PASSES, GENERATES, KILLS } Outcome;

/* A block, read from its end. The first visit is to the part of a block before the statement. */
typedef struct Visit {
	Block *block;
	Outcome outcome;
	Source source;
	bool is_reached; /* the expression is available on some way to its end */
	bool is_anticipated;
	bool recurs; /* among the statements that were read */
} Visit;

typedef struct AvailabilitySearch {
	const Query *query;
	int read_count;
	Location reads[MAX_EXPRESSION_NODES]; /* operands before their operators */
	int visit_count;
	Visit visits[MAX_VISITS];
	int statements_left;
	int nodes_left;
} AvailabilitySearch;

static void locate_reads(AvailabilitySearch *search, const Node *tree)
{
	for (int i = 0; i < tree->kid_count; i++)
		locate_reads(search, tree->kids[i]);
	if (tree->op == OP_LOAD || tree->op == OP_ELEMENT)
		search->reads[search->read_count++] = locate_read(search->query->aliases, tree);
}

static bool is_ordinary(const Query *query, const Statement *statement)
{
	return !statement->is_volatile && !may_resume_within(query->effects, query->procedure, statement);
}

/* No operand changes between the statement and the expression, so parts of addresses that look alike are equal. */
static bool disturbs(const AvailabilitySearch *search, const Statement *statement, int read_count)
{
	const Query *query = search->query;
	if (!read_count || !writes_memory(query->aliases, statement))
		return false;
	bool is_plain_store = statement->kind == ST_STORE && is_ordinary(query, statement);
	Location written =
	        is_plain_store ? locate(query->aliases, statement->operands[0], statement->number) : (Location){0};
	for (int i = 0; i < read_count; i++)
		if (is_plain_store ? overlap_if_alike(query->aliases, &written, &search->reads[i]) != APART
		                   : may_write(query->aliases, statement, &search->reads[i]))
			return true;
	return false;
}

static bool stores_expression(const AvailabilitySearch *search, const Statement *statement)
{
	const Query *query = search->query;
	const Node *load = query->expression;
	if (statement->kind != ST_STORE || load->op != OP_LOAD || statement->number != load->value)
		return false;
	const Node *value = statement->operands[1];
	return value->size == load->size && trees_alike(statement->operands[0], load->kids[0]) &&
	       is_ordinary(query, statement) && keeps_trap_order(query->procedure, statement, value, value) &&
	       !disturbs(search, statement, search->read_count - 1);
}

static bool is_temporary(const Query *query, const Node *node)
{
	return query->temporary != NONE && is_use_of(node, query->temporary);
}

static Node **find_in_tree(AvailabilitySearch *search, Node **place)
{
	const Node *expression = search->query->expression;
	if (search->nodes_left-- <= 0)
		return NULL;
	if (is_temporary(search->query, *place) || ((*place)->op == expression->op && trees_alike(*place, expression)))
		return place;
	Node **found = NULL;
	for (int i = 0; i < (*place)->kid_count && !found; i++)
		found = find_in_tree(search, &(*place)->kids[i]);
	return found;
}

static bool computes_expression(AvailabilitySearch *search, Statement *statement, Source *source)
{
	const Query *query = search->query;
	*source = (Source){.statement = statement};
	if (statement == query->statement)
		return true;
	Node **place = NULL;
	for (int i = 0; i < statement->operand_count && i < MAX_OPERANDS_SEARCHED && !place; i++)
		place = find_in_tree(search, &statement->operands[i]);
	if (!place || !is_ordinary(query, statement))
		return false;
	if (is_temporary(query, *place) || (query->temporary != NONE && statement->variable == query->temporary))
		return true;
	source->place = place;
	return keeps_trap_order(query->procedure, statement, *place, *place);
}

static Outcome outcome_of(AvailabilitySearch *search, Statement *statement, Source *source)
{
	const Query *query = search->query;
	if (search->statements_left-- <= 0 ||
	    (statement->variable != NONE && count_uses(query->expression, statement->variable)))
		return KILLS;
	if (stores_expression(search, statement)) {
		bool is_there = is_temporary(query, statement->operands[1]);
		*source = (Source){statement, is_there ? NULL : &statement->operands[1], true};
		return GENERATES;
	}
	if (disturbs(search, statement, search->read_count))
		return KILLS;
	return computes_expression(search, statement, source) ? GENERATES : PASSES;
}

static void add_visit(AvailabilitySearch *search, Block *block, Statement *last)
{
	const Query *query = search->query;
	Visit *visit = &search->visits[search->visit_count++];
	*visit = (Visit){.block = block, .outcome = PASSES};
	for (Statement *statement = last; statement && visit->outcome == PASSES; statement = statement->previous) {
		visit->outcome = outcome_of(search, statement, &visit->source);
		visit->recurs |= is_recursive_call(query->effects, query->procedure, statement);
	}
	visit->is_reached = visit->outcome == GENERATES;
}

static Visit *visit_to(AvailabilitySearch *search, const Block *block)
{
	for (int i = 1; i < search->visit_count; i++)
		if (search->visits[i].block == block)
			return &search->visits[i];
	return NULL;
}

/* A block whose predecessors are too many to visit counts as a kill. */
static void explore(AvailabilitySearch *search)
{
	for (int done = 0; done < search->visit_count; done++) {
		Visit *visit = &search->visits[done];
		const Blocks *predecessors = &visit->block->predecessors;
		if (visit->outcome != PASSES)
			continue;
		if (search->visit_count + predecessors->count > MAX_VISITS) {
			visit->outcome = KILLS;
			continue;
		}
		FOR_EACH (Block *, predecessor, *predecessors)
			if (!visit_to(search, predecessor))
				add_visit(search, predecessor, predecessor->last);
	}
}

static bool is_reached_from_before(AvailabilitySearch *search, const Visit *visit)
{
	FOR_EACH (Block *, predecessor, visit->block->predecessors)
		if (visit_to(search, predecessor)->is_reached)
			return true;
	return false;
}

static void spread_availability(AvailabilitySearch *search)
{
	for (bool has_grown = true; has_grown;) {
		has_grown = false;
		for (int i = search->visit_count - 1; i >= 0; i--) {
			Visit *visit = &search->visits[i];
			if (visit->outcome == PASSES && !visit->is_reached && is_reached_from_before(search, visit))
				has_grown = visit->is_reached = true;
		}
	}
}

/* Whether the expression may be evaluated ahead of the block's statements up to `end`. */
static bool can_go_ahead_of(const Query *query, const Block *block, const Statement *end)
{
	Risk risk = risk_of(query->procedure, query->expression);
	for (const Statement *statement = block->first; risk != RISK_NONE && statement != end;
	     statement = statement->next)
		if (!can_hoist_over(query->effects, query->procedure, risk, statement))
			return false;
	return true;
}

static bool is_anticipated_after(AvailabilitySearch *search, const Block *block)
{
	if (block->successors.count > MAX_VISITS)
		return false;
	FOR_EACH (const Block *, successor, block->successors) {
		const Visit *visit =
		        successor == search->visits[0].block ? &search->visits[0] : visit_to(search, successor);
		if (!visit || !visit->is_anticipated)
			return false;
	}
	return true;
}

static void spread_anticipation(AvailabilitySearch *search)
{
	const Query *query = search->query;
	search->visits[0].is_anticipated =
	        can_go_ahead_of(query, query->statement->block, query->statement) &&
	        keeps_trap_order(query->procedure, query->statement, query->expression, query->expression);
	for (bool has_grown = search->visits[0].is_anticipated; has_grown;) {
		has_grown = false;
		for (int i = 1; i < search->visit_count; i++) {
			Visit *visit = &search->visits[i];
			if (visit->outcome == PASSES && !visit->is_anticipated &&
			    is_anticipated_after(search, visit->block) && can_go_ahead_of(query, visit->block, NULL))
				has_grown = visit->is_anticipated = true;
		}
	}
}

static bool add_gaps_into(AvailabilitySearch *search, const Visit *visit, Availability *availability)
{
	FOR_EACH (Block *, from, visit->block->predecessors) {
		if (visit_to(search, from)->is_reached)
			continue;
		if (availability->gap_count == MAX_VISITS)
			return false;
		availability->gaps[availability->gap_count++] = (Gap){{from, visit->block}, visit->is_anticipated};
	}
	return true;
}

static bool is_invariant(const AvailabilitySearch *search)
{
	const Statement *statement = search->query->statement;
	const Loop *loop = statement->block->loop;
	const Node *expression = search->query->expression;
	bool is_scalar = expression->op == OP_LOAD && is_fixed(expression->kids[0]);
	bool comes_round = false;
	for (int i = 1; loop && i < search->visit_count; i++) {
		const Visit *visit = &search->visits[i];
		if (!loop_contains(loop, visit->block))
			continue;
		if (visit->outcome == KILLS || (visit->outcome == GENERATES && visit->source.is_store && !is_scalar))
			return false;
		comes_round |= visit->outcome == GENERATES && visit->source.statement == statement;
	}
	return comes_round;
}

bool find_availability(const Query *query, Availability *availability)
{
	AvailabilitySearch search;
	search.query = query;
	search.read_count = search.visit_count = 0;
	search.statements_left = MAX_STATEMENTS_SEARCHED;
	search.nodes_left = MAX_NODES_SEARCHED;
	locate_reads(&search, query->expression);
	add_visit(&search, query->statement->block, query->statement->previous);
	if (search.visits[0].outcome != PASSES)
		return false;
	explore(&search);
	spread_availability(&search);
	if (!search.visits[0].is_reached)
		return false;
	spread_anticipation(&search);

	availability->source_count = availability->gap_count = 0;
	availability->spans_recursion = false;
	availability->is_invariant = is_invariant(&search);
	for (int i = 0; i < search.visit_count; i++) {
		const Visit *visit = &search.visits[i];
		availability->spans_recursion |= visit->is_reached && visit->recurs;
		if (visit->outcome == GENERATES)
			availability->sources[availability->source_count++] = visit->source;
		else if (visit->is_reached && !add_gaps_into(&search, visit, availability))
			return false;
	}
	return true;
}
