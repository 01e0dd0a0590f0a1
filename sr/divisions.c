/* Strength reduction of division and modulo, after Sheldon and others. As i counts up, i % 10 counts up too until it
 * wraps round to 0, and just then i / 10 takes a step. So a counter with a test stands for both. The dividend must not
 * be negative nor wrap round itself, which the ranges show. */
#include "share/algebra/simplify.h"
#include "share/cost/cost.h"
#include "sr/growth_budget.h"
#include "sr/trips.h"

/* The quotients and remainders of one sequence by one constant. */
typedef struct Divisions {
	Evolution dividend;
	int64_t divisor;
	VECTOR(Node *) nodes;
	bool has_quotient;
	int64_t saving;
	int64_t reads; /* by weight */
} Divisions;

/* Nor does its next step wrap round. */
static bool is_never_negative(LoopSummary *summary, const Node *division, int64_t step, const Statement *statement)
{
	Range range = range_before(get_ranges(summary->context->analyses), division->kids[0], statement);
	uint64_t greatest =
	        division->domain == DOMAIN_SIGNED ? (uint64_t)signed_max(division->size) : unsigned_max(division->size);
	return range.unsigned_high <= greatest - (uint64_t)step;
}

/* The first division that qualifies decides which others do. */
static bool belongs(LoopSummary *summary, Divisions *divisions, const Node *node, const Statement *statement)
{
	if (!divides(node->op) || node->size != word_size(summary->procedure) || node->kids[1]->op != OP_CONSTANT)
		return false;
	Evolution dividend = evolve(loop_evolutions(summary), node->kids[0], statement);
	int64_t divisor = constant_of(node), step = constant_step(&dividend), distance;
	if (step <= 0 || step >= divisor || is_power_of_two((uint64_t)divisor) ||
	    !is_never_negative(summary, node, step, statement))
		return false;
	if (divisions->nodes.count == 0)
		*divisions = (Divisions){dividend, .divisor = divisor};
	return divisor == divisions->divisor &&
	       run_parallel(summary->procedure, &dividend, &divisions->dividend, &distance) && distance == 0;
}

static void gather_divisions(LoopSummary *summary, Divisions *divisions, Node *tree, const Statement *statement)
{
	if (!belongs(summary, divisions, tree, statement)) {
		for (int k = 0; k < tree->kid_count; k++)
			gather_divisions(summary, divisions, tree->kids[k], statement);
		return;
	}
	PUSH(summary->arena, divisions->nodes, tree);
	divisions->has_quotient |= tree->op == OP_DIVIDE;
	divisions->saving += saving_from(summary, statement, tree, new_stand_in(summary->procedure, tree->size));
	divisions->reads += weight_of(summary, statement);
}

static Node *first_result(Procedure *procedure, const Divisions *divisions, Op op)
{
	return build_with_constant(procedure, op, copy_tree(procedure, divisions->dividend.first), divisions->divisor);
}

static Statement *new_step(Procedure *procedure, int variable, int64_t step)
{
	return new_assignment(procedure, variable, advance_by(procedure, false, new_use(procedure, variable), step));
}

static void count_instead(const LoopSummary *summary, const Offer *offer, Layout *layout)
{
	(void)layout;
	Procedure *procedure = summary->procedure;
	const Divisions *divisions = offer->plan;
	int remainder = compute_on_entry(summary, first_result(procedure, divisions, OP_REMAINDER));
	int quotient = compute_on_entry(summary, first_result(procedure, divisions, OP_DIVIDE));
	FOR_EACH (Node *, node, divisions->nodes)
		*node = *new_use(procedure, node->op == OP_DIVIDE ? quotient : remainder);

	int64_t step = constant_step(&divisions->dividend);
	Block *stepping = summary->latch, *rest = split_block(procedure, stepping->last),
	      *wrapping = new_block(procedure);
	insert_before(stepping->last, new_step(procedure, remainder, step));
	Node *is_over = build_with_constant(procedure, step == 1 ? OP_EQUAL : OP_GREATER_EQUAL,
	                                    new_use(procedure, remainder), divisions->divisor);
	end_with_branch(procedure, stepping, is_over, wrapping, rest);
	append_statement(wrapping, step == 1 ? new_assignment(procedure, remainder, new_word(procedure, 0))
	                                     : new_step(procedure, remainder, -divisions->divisor));
	append_statement(wrapping, new_step(procedure, quotient, 1));
	end_with_jump(procedure, wrapping, rest);
}

static int64_t gain_from_counting(const LoopSummary *summary, const Divisions *divisions)
{
	Procedure *procedure = summary->procedure;
	const Machine *machine = summary->machine;
	int64_t iteration = iteration_weight(summary);
	Node *use = new_stand_in(procedure, machine->word_size);
	int variables = 1 + divisions->has_quotient;
	int counting =
	        statement_cost(procedure, new_assignment(procedure, use->id, advance_by(procedure, false, use, 1))) +
	        cost(machine, COST_ADD) + cost(machine, COST_BRANCH);
	int setup = variables * tree_cost(procedure, first_result(procedure, divisions, OP_REMAINDER));
	Pressure before = loop_pressure(summary), after = before;
	add_demand(&after, machine->word_size, (Traffic){divisions->reads + 2 * iteration, iteration, 0, iteration});
	return divisions->saving - counting * iteration - setup * setup_weight(summary) + frame_cost(&before) -
	       frame_cost(&after);
}

void offer_counted_divisions(LoopSummary *summary, Offers *offers)
{
	enum { NEW_STATEMENTS = 5 };
	Divisions *divisions = NEW(summary->arena, Divisions);
	FOR_EACH (Statement *, statement, summary->statements) {
		bool is_open = runs_each_iteration(summary, statement) && statement != summary->latch->last &&
		               statement->kind != ST_OPAQUE;
		for (int i = 0; is_open && i < statement->operand_count; i++)
			gather_divisions(summary, divisions, statement->operands[i], statement);
	}
	int64_t gain = divisions->nodes.count ? gain_from_counting(summary, divisions) : 0;
	int bytes = NEW_STATEMENTS * size_cost(summary->machine, COST_BRANCH);
	if (gain > 0)
		PUSH(summary->arena, *offers,
		     ((Offer){gain, bytes, count_instead, "division replaced by counting", 1, divisions}));
}
