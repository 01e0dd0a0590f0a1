/* Division by a constant, without dividing. A signed division by a power of two is a shift, after a negative dividend
 * has been given a bias so that it rounds towards zero. Any other is a multiplication by the reciprocal; EM keeps only
 * the low half of a product, so that takes a dividend of about half the width, which its range must show.
 * Where it does not, most dividends are small all the same, and a test sends those to the multiply. */
#include "share/cost/selection.h"
#include "ud/ud.h"

/* A test for small dividends must let through quotients up to at least LEAST_QUOTIENT. */
enum { LARGE_FACTOR = 255, LEAST_QUOTIENT = 32 };

typedef struct Reciprocal {
	int64_t factor;
	int shift;
} Reciprocal;

/* The first x * factor >> shift that is x / divisor for every x up to `most`, with no overflow. The factor is too
 * large by excess / divisor, and that error must stay below 1 / divisor after the shift. */
static bool find_reciprocal(uint64_t divisor, uint64_t most, int size, Reciprocal *reciprocal)
{
	for (int shift = 1; shift < 8 * size && most <= UINT32_MAX && divisor <= most; shift++) {
		uint64_t power = UINT64_C(1) << shift, factor = power / divisor + 1, excess = factor * divisor - power;
		if (factor > unsigned_max(size) / most)
			break;
		if (excess * most < power) {
			*reciprocal = (Reciprocal){as_signed(factor, size), shift};
			return true;
		}
	}
	return false;
}

static Node *by_reciprocal(Procedure *procedure, const Node *division, Reciprocal reciprocal)
{
	Node *dividend = division->kids[0];
	Node *product = build_on_copy(procedure, OP_MULTIPLY, dividend, reciprocal.factor);
	Node *quotient = build_with_constant(procedure, OP_SHIFT_RIGHT, product, reciprocal.shift);
	if (division->op == OP_DIVIDE)
		return quotient;
	return build(procedure, OP_SUBTRACT, dividend,
	             build_with_constant(procedure, OP_MULTIPLY, quotient, constant_of(division)));
}

/* The divisor less 1 if the dividend is negative, else 0. */
static Node *bias_of(Procedure *procedure, const Node *division)
{
	Node *dividend = copy_tree(procedure, division->kids[0]);
	int64_t divisor = constant_of(division);
	if (divisor == 2)
		return build_with_constant(procedure, OP_SHIFT_RIGHT, dividend, 8 * division->size - 1);
	return build_with_constant(procedure, OP_AND, build_sign(procedure, dividend), divisor - 1);
}

static Node *by_shifts(Procedure *procedure, const Node *division, Node *bias)
{
	int64_t divisor = constant_of(division);
	Node *biased = build(procedure, OP_ADD, bias, division->kids[0]);
	if (division->op == OP_DIVIDE)
		return build_in_with_constant(procedure, OP_SHIFT_RIGHT, DOMAIN_SIGNED, biased,
		                              trailing_zeros((uint64_t)divisor));
	return build(procedure, OP_SUBTRACT, build_with_constant(procedure, OP_AND, biased, divisor - 1),
	             copy_tree(procedure, bias));
}

/* The same division of a variable, to price the ways of doing it. */
static Node *model_of(Procedure *procedure, const Node *division)
{
	return new_binary(procedure, division->op, division->domain, division->size,
	                  new_stand_in(procedure, division->size), division->kids[1]);
}

/* Where a division is very slow, -S too spends a few bytes to be rid of one that is hot. */
static bool pays(Round *round, Statement *statement, const Node *model, const Node *replacement, const char *what)
{
	const Procedure *procedure = round->procedure;
	int64_t difference = tree_cost(procedure, replacement) - tree_cost(procedure, model);
	if (shifts_by_count(machine_of(procedure)))
		difference = weigh(site_in(procedure, statement->block),
		                   tree_work(procedure, replacement) - tree_work(procedure, model),
		                   tree_bytes(procedure, replacement) - tree_bytes(procedure, model));
	return difference < 0 && may_change(round, statement, what);
}

static bool reduce_signed(Round *round, Statement *statement, Node **place)
{
	Procedure *procedure = round->procedure;
	Node *division = *place;
	if (!is_power_of_two((uint64_t)constant_of(division)) ||
	    (division->op == OP_DIVIDE && division->size == word_size(procedure) &&
	     machine_of(procedure)->divides_by_shifting))
		return false;
	Node *model = model_of(procedure, division);
	if (!pays(round, statement, model, by_shifts(procedure, model, bias_of(procedure, model)),
	          "division by shifts"))
		return false;
	put_in_variable(round, statement, &division->kids[0]);
	Node *bias = bias_of(procedure, division);
	if (division->op == OP_REMAINDER)
		move_to_temporary(procedure, &bias, statement);
	*place = by_shifts(procedure, division, bias);
	return true;
}

static bool reduce_unsigned(Round *round, Statement *statement, Node **place)
{
	Procedure *procedure = round->procedure;
	Node *division = *place;
	Reciprocal reciprocal;
	if (!find_reciprocal((uint64_t)constant_of(division),
	                     range_of(round, division->kids[0], statement).unsigned_high, division->size, &reciprocal))
		return false;
	Node *model = model_of(procedure, division);
	if (!pays(round, statement, model, by_reciprocal(procedure, model, reciprocal), "division by a multiply"))
		return false;
	if (division->op == OP_REMAINDER)
		put_in_variable(round, statement, &division->kids[0]);
	*place = by_reciprocal(procedure, division, reciprocal);
	return true;
}

/* The reciprocal that is right for the most dividends, and the greatest of those. */
static uint64_t find_widest_reciprocal(uint64_t divisor, int size, Reciprocal *reciprocal)
{
	uint64_t most = unsigned_max(size / 2);
	while (most >= divisor && !find_reciprocal(divisor, most, size, reciprocal))
		most /= 2;
	return most;
}

/* A large factor is the mark of a hash, a random number or a digit of a long number. */
static bool looks_large(const Round *round, const Node *tree, int depth)
{
	const Node *source = assigned_tree(round->ssa, tree);
	if (source)
		return depth > 0 && looks_large(round, source, depth - 1);
	if (has_constant(tree, OP_MULTIPLY))
		return unsigned_constant_of(tree) > LARGE_FACTOR;
	return (tree->op == OP_ADD || tree->op == OP_SUBTRACT) &&
	       (looks_large(round, tree->kids[0], depth) || looks_large(round, tree->kids[1], depth));
}

static bool may_run_often(const Round *round, const Statement *statement)
{
	const Summary *summary = &round->context->effects->summaries[round->procedure->index];
	return statement->block->frequency >= FREQUENCY_UNIT / 2 &&
	       (statement->block->loop || summary->callees.count == 0 || summary->is_recursive);
}

/* The test must pay even if only half the dividends pass it. */
static bool bypass_division(Round *round, Statement *statement, Node **place)
{
	Procedure *procedure = round->procedure;
	const Machine *machine = round->context->machine;
	Node *division = *place, *model = model_of(procedure, division);
	uint64_t divisor = (uint64_t)constant_of(division);
	Reciprocal reciprocal;
	if (!is_late(round) || !wants_speed(round, statement) || division->size != machine->word_size ||
	    is_power_of_two(divisor) || !may_run_often(round, statement) || looks_large(round, division->kids[0], 1))
		return false;
	uint64_t most = find_widest_reciprocal(divisor, division->size, &reciprocal);
	if (most / divisor < LEAST_QUOTIENT || range_of(round, division->kids[0], statement).unsigned_low > most)
		return false;
	int test = cost(machine, COST_BRANCH) + cost(machine, COST_JUMP);
	if (tree_cost(procedure, by_reciprocal(procedure, model, reciprocal)) + 2 * test >=
	            tree_cost(procedure, model) ||
	    !may_branch(round, statement, "small dividends multiplied"))
		return false;
	statement = isolate_operator(round, statement, place);
	Node *is_small = build_on_copy(procedure, OP_LESS_EQUAL, division->kids[0], (int64_t)most);
	Statement *special = add_special_case(round, statement, is_small);
	special->operands[0] = by_reciprocal(procedure, special->operands[0], reciprocal);
	return true;
}

static bool reduce_division(Round *round, Statement *statement, Node **place)
{
	const Node *node = *place;
	if (node->kids[1]->op != OP_CONSTANT || node->kids[1]->value < 2 ||
	    !can_build(round->procedure, OP_SHIFT_RIGHT, node->domain, node->size) ||
	    !can_build(round->procedure, OP_MULTIPLY, DOMAIN_UNSIGNED, node->size))
		return false;
	bool is_reduced = node->domain == DOMAIN_SIGNED ? reduce_signed(round, statement, place)
	                                                : reduce_unsigned(round, statement, place);
	return is_reduced || estimate_division(round, statement, place) || bypass_division(round, statement, place);
}

void reduce_divisions(Round *round)
{
	apply_to_nodes(round, OPS_FROM_TO(OP_DIVIDE, OP_REMAINDER), reduce_division);
}
