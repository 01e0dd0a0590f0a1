/* An operator often has several forms that agree over the range of its operands: signed or unsigned, an order or the
 * sign of a difference. On a small machine their prices differ widely. The choice needs ranges, which CA no longer
 * has, and hides something from the phases before, so it is the last thing that UD does. */
#include "share/algebra/halves.h"
#include "share/cost/heat.h"
#include "share/cost/selection.h"
#include "ud/ud.h"

enum { BYTE_BITS = 8 };

static int64_t weight_of(const Procedure *procedure, const Statement *statement)
{
	return weigh(site_in(procedure, statement->block), statement_work(procedure, statement),
	             statement_bytes(procedure, statement));
}

/* Puts the form in the node's place, if the statement is then lighter. */
static bool try_form(Round *round, Statement *statement, Node **place, Node *form, const char *what)
{
	Node *node = *place;
	int64_t before = weight_of(round->procedure, statement);
	*place = form;
	bool is_lighter = weight_of(round->procedure, statement) < before;
	*place = node;
	if (!is_lighter || !may_tidy(round, statement, what))
		return false;
	*place = form;
	return true;
}

static Node *in_domain(Procedure *procedure, const Node *node, Domain domain)
{
	return new_binary(procedure, node->op, domain, node->size, node->kids[0], node->kids[1]);
}

/* a < b as a - b < 0, or NULL if that may overflow. Only the sign is quick to test, so a > c is first made a >= c + 1
 * if c is a constant, and else c < a. */
static Node *by_difference(Procedure *procedure, const Node *comparison, Range left, Range right)
{
	Node *minuend = comparison->kids[0], *subtrahend = comparison->kids[1];
	int size = minuend->size;
	Op op = comparison->op;
	bool splits_above = op == OP_GREATER || op == OP_LESS_EQUAL;
	if (larger(left.high - right.low, right.high - left.low) >= signed_max(size) ||
	    tree_may_trap(procedure, comparison))
		return NULL;
	if (splits_above && subtrahend->op == OP_CONSTANT) {
		subtrahend = new_constant(procedure, as_signed((uint64_t)subtrahend->value + 1, size), size);
		op = op == OP_GREATER ? OP_GREATER_EQUAL : OP_LESS;
	} else if (splits_above) {
		subtrahend = minuend;
		minuend = comparison->kids[1];
		op = swapped_comparison(op);
	}
	return new_binary(procedure, op, DOMAIN_SIGNED, comparison->size,
	                  build(procedure, OP_SUBTRACT, minuend, subtrahend), new_word(procedure, 0));
}

static bool choose_order(Round *round, Statement *statement, Node **place)
{
	Procedure *procedure = round->procedure;
	const Node *node = *place;
	if (node->kids[0]->size != word_size(procedure) || node->domain == DOMAIN_POINTER ||
	    (node->domain == DOMAIN_SIGNED && is_constant(node->kids[1], 0)))
		return false;
	Range left = range_of(round, node->kids[0], statement), right = range_of(round, node->kids[1], statement);
	bool have_one_sign = (left.low >= 0 && right.low >= 0) || (left.high < 0 && right.high < 0);
	bool is_signed = node->domain == DOMAIN_SIGNED;
	bool has_changed =
	        have_one_sign &&
	        try_form(round, statement, place,
	                 in_domain(procedure, node, is_signed ? DOMAIN_UNSIGNED : DOMAIN_SIGNED), "order chosen");
	Node *difference = is_signed || have_one_sign ? by_difference(procedure, node, left, right) : NULL;
	return (difference && try_form(round, statement, place, difference, "order chosen")) || has_changed;
}

/* The low word of a double word that is shifted right is the high word of one that is shifted left. */
static Node *middle_word(Procedure *procedure, Node *operand, int64_t count)
{
	return build_high_word(procedure,
	                       build_with_constant(procedure, OP_SHIFT_LEFT, operand, word_bits(procedure) - count));
}

/* With the order of words known, a variable's two words can each be found by a shorter shift. */
static bool choose_shift_of_halves(Round *round, Statement *statement, Node **place)
{
	Procedure *procedure = round->procedure;
	const Node *node = *place, *operand = node->kids[0];
	if (operand->op != OP_VARIABLE || !machine_of(procedure)->has_low_word_first)
		return false;
	Node *high = build_high_word(procedure, copy_tree(procedure, operand));
	Halves halves = {build_in(procedure, OP_SHIFT_RIGHT, node->domain, high, copy_tree(procedure, node->kids[1])),
	                 middle_word(procedure, copy_tree(procedure, operand), constant_of(node))};
	return try_form(round, statement, place, build_joined(procedure, halves), "shifted the other way");
}

/* A double word that is shifted by a word or more is one of its words, shifted. */
static bool choose_long_shift(Round *round, Statement *statement, Node **place)
{
	Procedure *procedure = round->procedure;
	const Node *node = *place;
	int64_t count = constant_of(node) - word_bits(procedure);
	if (count < 0)
		return choose_shift_of_halves(round, statement, place);
	Node *word = build_in_with_constant(procedure, OP_SHIFT_RIGHT, node->domain,
	                                    build_high_word(procedure, node->kids[0]), count);
	return try_form(round, statement, place, build_resized(procedure, node->domain, word, node->size),
	                "shift of one word");
}

static bool choose_truncated_shift(Round *round, Statement *statement, Node **place)
{
	const Node *shift = (*place)->kids[0];
	return is_constant_right_shift(shift) && constant_of(shift) < word_bits(round->procedure) &&
	       try_form(round, statement, place, middle_word(round->procedure, shift->kids[0], constant_of(shift)),
	                "shifted the other way");
}

static bool choose_right_shift(Round *round, Statement *statement, Node **place)
{
	Procedure *procedure = round->procedure;
	if (!is_constant_right_shift(*place))
		return false;
	if ((*place)->size > word_size(procedure))
		return choose_long_shift(round, statement, place);
	Node *operand = (*place)->kids[0];
	int64_t count = constant_of(*place);
	Range range = range_of(round, operand, statement);
	if ((*place)->domain == DOMAIN_SIGNED && range.low < 0)
		return false;
	bool has_changed =
	        try_form(round, statement, place, in_domain(procedure, *place, DOMAIN_UNSIGNED), "shift chosen");
	if (count >= BYTE_BITS || range.unsigned_high > unsigned_max(operand->size) >> (BYTE_BITS - count))
		return has_changed;
	Node *raised = build_with_constant(procedure, OP_SHIFT_LEFT, operand, BYTE_BITS - count);
	return try_form(round, statement, place, build_with_constant(procedure, OP_SHIFT_RIGHT, raised, BYTE_BITS),
	                "shift chosen") ||
	       has_changed;
}

static bool is_within_byte(Range range)
{
	return range.low >= -UINT8_MAX && range.high <= UINT8_MAX;
}

static bool choose_product(Round *round, Statement *statement, Node **place)
{
	Procedure *procedure = round->procedure;
	Node *node = *place;
	int word = word_size(procedure);
	if (node->size > word) {
		uint64_t factor = has_constant(node, OP_MULTIPLY) ? unsigned_constant_of(node) : 1;
		if (!wraps(procedure, node) || !is_power_of_two(factor) || factor <= unsigned_max(word))
			return false;
		Node *high = build_with_constant(procedure, OP_MULTIPLY, build_low_word(procedure, node->kids[0]),
		                                 as_signed(factor >> word_bits(procedure), word));
		return try_form(round, statement, place,
		                build_joined(procedure, (Halves){high, new_word(procedure, 0)}), "shift of one word");
	}
	if (!has_byte_multiply(machine_of(procedure)) || !wraps(procedure, node) || node->kids[1]->op == OP_CONSTANT ||
	    node->domain == DOMAIN_SIGNED)
		return false;
	for (int k = 1; k >= 0; k--)
		if (is_within_byte(range_of(round, node->kids[k], statement)) &&
		    (k == 1 || !tree_may_trap(procedure, node)))
			return try_form(
			        round, statement, place,
			        new_binary(procedure, OP_MULTIPLY, DOMAIN_SIGNED, word, node->kids[!k], node->kids[k]),
			        "product by a byte");
	return false;
}

static bool choose_form(Round *round, Statement *statement, Node **place)
{
	Op op = (*place)->op;
	if (op == OP_TRUNCATE)
		return choose_truncated_shift(round, statement, place);
	return (op == OP_MULTIPLY      ? choose_product
	        : op == OP_SHIFT_RIGHT ? choose_right_shift
	                               : choose_order)(round, statement, place);
}

void choose_operator_forms(Round *round)
{
	if (is_late(round) && shifts_by_count(round->context->machine))
		apply_to_nodes(round,
		               OP_BIT(OP_MULTIPLY) | OP_BIT(OP_TRUNCATE) | OP_BIT(OP_SHIFT_RIGHT) |
		                       OPS_FROM_TO(OP_LESS, OP_GREATER_EQUAL),
		               choose_form);
}
