/* On a small machine a double word costs several times what a word does. An operator or a variable whose values fit
 * in one word is therefore given one, and extended where two are wanted; the simplifier then cancels each extension
 * that meets a truncation. */
#include "share/algebra/halves.h"
#include "ud/ud.h"

/* Unsigned if it can be, for that extension is the cheaper. */
static bool find_domain(Range range, int word, Domain *domain)
{
	*domain = range_fits(range, DOMAIN_UNSIGNED, word) ? DOMAIN_UNSIGNED : DOMAIN_SIGNED;
	return range_fits(range, *domain, word);
}

static bool can_convert(const Procedure *procedure)
{
	int size = 2 * word_size(procedure);
	return can_build(procedure, OP_EXTEND, DOMAIN_SIGNED, size) &&
	       can_build(procedure, OP_EXTEND, DOMAIN_UNSIGNED, size);
}

/* A comparison, division or shift, whose low word depends on all of its operands. NULL if they are too wide. */
static Node *on_narrow_operands(const Round *round, const Statement *statement, const Node *node)
{
	Procedure *procedure = round->procedure;
	int word = word_size(procedure);
	Range left = range_of(round, node->kids[0], statement), right = range_of(round, node->kids[1], statement);
	Domain domain;
	if (node->op == OP_SHIFT_RIGHT ? right.unsigned_high >= 8 * (uint64_t)word : node->domain == DOMAIN_POINTER)
		return NULL;
	if (!find_domain(unite_ranges(left, right), word, &domain))
		return NULL;
	if (domain == DOMAIN_SIGNED && node->domain != DOMAIN_SIGNED && !is_equality(node->op))
		return NULL;
	if (divides(node->op) && (range_has(right, 0, node->size) || may_overflow_division(round, left, right, word)))
		return NULL;
	Node *narrow = build_in(procedure, node->op, domain, build_low_word(procedure, node->kids[0]),
	                        build_resized(procedure, DOMAIN_UNSIGNED, node->kids[1], word));
	return build_resized(procedure, domain, narrow, node->size);
}

static Node *narrowed(const Round *round, const Statement *statement, Node *node)
{
	Procedure *procedure = round->procedure;
	if (is_comparison(node->op) || (node->op >= OP_SHIFT_RIGHT && node->op <= OP_REMAINDER))
		return on_narrow_operands(round, statement, node);
	Domain domain;
	if (node->op > OP_COMPLEMENT || !find_domain(range_of(round, node, statement), word_size(procedure), &domain))
		return NULL;
	return build_resized(procedure, domain, build_low_word(procedure, node), node->size);
}

static bool narrow_operator(Round *round, Statement *statement, Node **place)
{
	Procedure *procedure = round->procedure;
	Node *node = *place;
	if (node->kids[0]->size != 2 * word_size(procedure))
		return false;
	Node *narrow = narrowed(round, statement, node);
	return narrow && tree_cost(procedure, narrow) < tree_cost(procedure, node) &&
	       replace_node(round, statement, place, narrow, "operator narrowed");
}

void narrow_operators(Round *round)
{
	if (round->has_double_words && can_convert(round->procedure))
		apply_to_nodes(round, OPS_FROM_TO(OP_ADD, OP_GREATER_EQUAL), narrow_operator);
}

typedef struct Candidate {
	bool is_excluded;
	Range range;
	int uses;
	int truncated_uses;
	Domain domain;
	int replacement; /* or NONE */
} Candidate;

typedef struct Narrowing {
	Procedure *procedure;
	Candidate *candidates; /* by variable */
} Narrowing;

static void count_use(Node **place, void *state)
{
	Candidate *candidates = ((Narrowing *)state)->candidates;
	const Node *node = *place;
	if (node->op == OP_VARIABLE)
		candidates[node->id].uses++;
	else if (node->op == OP_TRUNCATE && node->kids[0]->op == OP_VARIABLE)
		candidates[node->kids[0]->id].truncated_uses++;
}

static void survey_statement(const Round *round, Narrowing *narrowing, Statement *statement)
{
	visit_operands(statement, count_use, narrowing);
	if (statement->variable == NONE)
		return;
	Candidate *candidate = &narrowing->candidates[statement->variable];
	candidate->is_excluded |= statement->kind != ST_ASSIGN || statement->is_volatile;
	candidate->range = unite_ranges(
	        candidate->range, statement->version == NONE ? full_range(2 * word_size(round->procedure))
	                                                     : range_of_version(round->ranges, statement->version));
}

static void replace_use(Node **place, void *state)
{
	Narrowing *narrowing = state;
	const Node *node = *place;
	if (node->op != OP_VARIABLE || narrowing->candidates[node->id].replacement == NONE)
		return;
	const Candidate *candidate = &narrowing->candidates[node->id];
	*place = build_resized(narrowing->procedure, candidate->domain,
	                       new_use(narrowing->procedure, candidate->replacement), node->size);
}

static void replace_in_statement(Narrowing *narrowing, Statement *statement)
{
	visit_operands(statement, replace_use, narrowing);
	if (statement->variable == NONE || narrowing->candidates[statement->variable].replacement == NONE)
		return;
	statement->variable = narrowing->candidates[statement->variable].replacement;
	statement->operands[0] = build_low_word(narrowing->procedure, statement->operands[0]);
}

static bool is_double_local(const Procedure *procedure, int variable)
{
	const Variable *entry = &procedure->variables.items[variable];
	return entry->size == 2 * word_size(procedure) && entry->parameter == NONE;
}

static bool choose_variables(Round *round, Candidate *candidates, int count)
{
	Procedure *procedure = round->procedure;
	bool has_chosen = false;
	for (int variable = 0; variable < count; variable++) {
		Candidate *candidate = &candidates[variable];
		if (!is_double_local(procedure, variable) || candidate->is_excluded || candidate->uses == 0 ||
		    is_empty_range(candidate->range))
			continue;
		/* One that is only copied or stored may be a float, and would gain nothing. */
		bool is_narrow = find_domain(candidate->range, word_size(procedure), &candidate->domain);
		if (candidate->truncated_uses == 0 || (!is_narrow && candidate->truncated_uses < candidate->uses) ||
		    !may_change(round, NULL, "variable narrowed"))
			continue;
		candidate->replacement = add_variable(procedure, word_size(procedure));
		has_chosen = true;
	}
	return has_chosen;
}

void narrow_variables(Round *round)
{
	Procedure *procedure = round->procedure;
	if (!round->has_double_words || !can_convert(procedure))
		return;
	int count = procedure->variables.count;
	Narrowing narrowing = {procedure, NEW_ARRAY(round->context->scratch, Candidate, count)};
	for (int variable = 0; variable < count; variable++)
		narrowing.candidates[variable] = (Candidate){.range = empty_range(), .replacement = NONE};
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			survey_statement(round, &narrowing, statement);
	if (!choose_variables(round, narrowing.candidates, count))
		return;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			replace_in_statement(&narrowing, statement);
}
