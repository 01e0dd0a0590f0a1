/* Division of a word by a constant, where it is done in software. The halves of the dividend are multiplied by those
 * of the divisor's reciprocal, which gives a quotient that is at most 3 too small. A loop then takes the divisor off
 * the remainder while it can. Where the quotient cannot be more than that anyway, the estimate is 0. */
#include "ud/builder.h"
#include "ud/ud.h"

enum { MOST_CORRECTIONS = 3 };

/* The variables that the results end up in. */
typedef struct Estimate {
	int quotient;
	int remainder;
} Estimate;

static Node *scaled(Procedure *procedure, Node *digit, uint64_t factor)
{
	return build_with_constant(procedure, OP_MULTIPLY, digit, (int64_t)factor);
}

/* x * reciprocal, less its lowest word, and without the product of the two low digits. */
static Node *estimate_quotient(Procedure *procedure, const Node *dividend, uint64_t divisor, uint64_t most)
{
	int half = 4 * dividend->size;
	uint64_t digits = unsigned_max(dividend->size / 2), reciprocal = (unsigned_max(dividend->size) + 1) / divisor;
	uint64_t upper = reciprocal >> half, lower = reciprocal & digits;
	Node *high = build_on_copy(procedure, OP_SHIFT_RIGHT, dividend, half);
	Node *low = build_on_copy(procedure, OP_AND, dividend, (int64_t)digits);
	Node *whole = scaled(procedure, copy_tree(procedure, high), upper);
	Node *first = scaled(procedure, high, lower), *second = scaled(procedure, low, upper);
	if ((most >> half) * lower + digits * upper <= unsigned_max(dividend->size))
		first = build(procedure, OP_ADD, first, second);
	else
		whole = build(procedure, OP_ADD, whole, build_with_constant(procedure, OP_SHIFT_RIGHT, second, half));
	return build(procedure, OP_ADD, whole, build_with_constant(procedure, OP_SHIFT_RIGHT, first, half));
}

static Estimate build_estimate(Builder *builder, const Node *dividend, uint64_t divisor, uint64_t most)
{
	Procedure *procedure = builder->procedure;
	if (most / divisor <= MOST_CORRECTIONS) {
		int quotient = hold(builder, new_word(procedure, 0))->id;
		return (Estimate){quotient, hold(builder, copy_tree(procedure, dividend))->id};
	}
	Node *quotient = hold(builder, estimate_quotient(procedure, dividend, divisor, most));
	Node *multiple = scaled(procedure, copy_tree(procedure, quotient), divisor);
	return (Estimate){quotient->id,
	                  hold(builder, build(procedure, OP_SUBTRACT, copy_tree(procedure, dividend), multiple))->id};
}

static void build_correction(Builder *builder, Estimate estimate, const Node *division)
{
	Procedure *procedure = builder->procedure;
	assign(builder, estimate.remainder,
	       build_with_constant(procedure, OP_SUBTRACT, new_use(procedure, estimate.remainder),
	                           constant_of(division)));
	if (division->op == OP_DIVIDE)
		assign(builder, estimate.quotient,
		       build_with_constant(procedure, OP_ADD, new_use(procedure, estimate.quotient), 1));
}

/* One correction is the usual number, and so two tests. */
static Price price_of_estimate(const Round *round, const Node *division, uint64_t most)
{
	Procedure *procedure = round->procedure;
	const Machine *machine = machine_of(procedure);
	Builder builder = new_builder(procedure, round->context->scratch);
	Node *dividend = new_use(procedure, add_variable(procedure, division->size));
	build_correction(&builder, build_estimate(&builder, dividend, (uint64_t)constant_of(division), most), division);
	Price price = price_of_statements(&builder);
	const int *test = machine->costs[COST_BRANCH_UNSIGNED], *jump = machine->costs[COST_JUMP];
	price.work += INT64_C(2) * (test[GOAL_TIME] + tree_work(procedure, dividend)) + jump[GOAL_TIME];
	price.bytes += test[GOAL_SIZE] + 2 * tree_bytes(procedure, dividend) + jump[GOAL_SIZE];
	abandon(&builder);
	return price;
}

/* The assignment's value is a division of a variable. */
static void expand(const Round *round, Statement *assignment, uint64_t most)
{
	Procedure *procedure = round->procedure;
	const Node *division = assignment->operands[0];
	Builder builder = new_builder(procedure, round->context->scratch);
	Estimate estimate = build_estimate(&builder, division->kids[0], (uint64_t)constant_of(division), most);
	commit(&builder, assignment);

	Block *test = split_block(procedure, assignment), *rest = split_block(procedure, assignment);
	Block *correction = new_block(procedure);
	Node *is_left = build_with_constant(procedure, OP_GREATER_EQUAL, new_use(procedure, estimate.remainder),
	                                    constant_of(division));
	end_with_branch(procedure, test, is_left, correction, rest);
	end_with_jump(procedure, correction, most / (uint64_t)constant_of(division) > 1 ? test : rest);
	build_correction(&builder, estimate, division);
	commit(&builder, correction->last);
	assignment->operands[0] =
	        new_use(procedure, division->op == OP_DIVIDE ? estimate.quotient : estimate.remainder);
}

bool estimate_division(Round *round, Statement *statement, Node **place)
{
	Procedure *procedure = round->procedure;
	const Node *division = *place;
	if (!is_late(round) || division->size != word_size(procedure))
		return false;
	Range range = range_of(round, division->kids[0], statement);
	bool may_be_negative = division->domain == DOMAIN_SIGNED && range.low < 0;
	if (may_be_negative && range.high <= 0)
		return false;
	uint64_t most = may_be_negative ? (uint64_t)range.high : range.unsigned_high;
	const Machine *machine = machine_of(procedure);
	Price price = price_of_estimate(round, division, most);
	/* It must pay even if only half the dividends are positive. */
	int64_t saving = time_cost(machine, COST_UNSIGNED_DIVIDE) - price.work;
	if (may_be_negative)
		saving -= INT64_C(4) * time_cost(machine, COST_BRANCH_ZERO);
	if (!may_grow(round, statement, price.bytes, saving, "quotient estimated"))
		return false;

	statement = isolate_operator(round, statement, place);
	if (may_be_negative) {
		Node *has_no_sign = build_in_with_constant(procedure, OP_GREATER_EQUAL, DOMAIN_SIGNED,
		                                           copy_tree(procedure, division->kids[0]), 0);
		statement = add_special_case(round, statement, has_no_sign);
	}
	expand(round, statement, most);
	return true;
}
