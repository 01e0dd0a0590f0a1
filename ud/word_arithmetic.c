/* Multiple-precision arithmetic with two digits, as in Knuth's section 4.3.1. EM has no carry, so a sum has carried if
 * it is below an operand. The trees go through the simplifier, which drops what a constant word makes needless. */
#include "ud/word_arithmetic.h"

#include "share/cost/selection.h"
#include "ud/ud.h"

static Node *copy(const Builder *builder, const Node *tree)
{
	return copy_tree(builder->procedure, tree);
}

static Node *sum(const Builder *builder, Node *a, Node *b)
{
	return build(builder->procedure, OP_ADD, a, b);
}

static Node *shift_left(const Builder *builder, Node *tree, int count)
{
	return build_with_constant(builder->procedure, OP_SHIFT_LEFT, tree, count);
}

static Node *shift_right(const Builder *builder, Domain domain, Node *tree, int count)
{
	return build_in_with_constant(builder->procedure, OP_SHIFT_RIGHT, domain, tree, count);
}

static Node *is_below(const Builder *builder, const Node *a, const Node *b)
{
	return build(builder->procedure, OP_LESS, copy(builder, a), copy(builder, b));
}

static Node *zero(const Builder *builder)
{
	return new_word(builder->procedure, 0);
}

Halves extend_word(Builder *builder, Domain domain, Node *word)
{
	if (domain != DOMAIN_SIGNED)
		return (Halves){zero(builder), word};
	word = share(builder, word);
	return (Halves){build_sign(builder->procedure, copy(builder, word)), word};
}

Halves add_halves(Builder *builder, Halves a, Halves b)
{
	Node *high = sum(builder, a.high, b.high);
	if (is_constant(a.low, 0) || is_constant(b.low, 0))
		return (Halves){high, sum(builder, a.low, b.low)};
	/* The operand that the sum is compared with: a constant or a variable, if there is one. */
	bool is_first_kept = b.low->op != OP_CONSTANT && (b.low->kid_count || a.low->op == OP_CONSTANT);
	Node *kept = share(builder, is_first_kept ? a.low : b.low);
	Node *low = hold(builder, sum(builder, is_first_kept ? b.low : a.low, copy(builder, kept)));
	return (Halves){sum(builder, high, is_below(builder, low, kept)), low};
}

Halves subtract_halves(Builder *builder, Halves a, Halves b)
{
	Procedure *procedure = builder->procedure;
	a.low = share(builder, a.low);
	b.low = share(builder, b.low);
	Node *high = build(procedure, OP_SUBTRACT, build(procedure, OP_SUBTRACT, a.high, b.high),
	                   is_below(builder, a.low, b.low));
	return (Halves){high, build(procedure, OP_SUBTRACT, a.low, b.low)};
}

Halves shift_halves_left(Builder *builder, Halves a, int count)
{
	int bits = word_bits(builder->procedure);
	if (count == 0)
		return a;
	if (count >= bits)
		return (Halves){shift_left(builder, a.low, count - bits), zero(builder)};
	Node *low = share(builder, a.low);
	Node *crossing = shift_right(builder, DOMAIN_UNSIGNED, copy(builder, low), bits - count);
	return (Halves){sum(builder, shift_left(builder, a.high, count), crossing), shift_left(builder, low, count)};
}

Halves shift_halves_right(Builder *builder, Domain domain, Halves a, int count)
{
	int bits = word_bits(builder->procedure);
	if (count >= bits)
		return extend_word(builder, domain, shift_right(builder, domain, a.high, count - bits));
	Node *high = share(builder, a.high);
	Node *low = sum(builder, shift_right(builder, DOMAIN_UNSIGNED, a.low, count),
	                shift_left(builder, copy(builder, high), bits - count));
	return (Halves){shift_right(builder, domain, high, count), low};
}

/* The low half of a word, and the high half: the digits of a product that is to fill two words. */
static Node *low_digit(const Builder *builder, const Node *word)
{
	return build_on_copy(builder->procedure, OP_AND, word, (int64_t)unsigned_max(word->size / 2));
}

static Node *high_digit(const Builder *builder, Domain domain, const Node *word)
{
	return shift_right(builder, domain, copy(builder, word), word_bits(builder->procedure) / 2);
}

static Node *digit_product(const Builder *builder, Node *a, Node *b)
{
	return build_in(builder->procedure, OP_MULTIPLY,
	                has_byte_multiply(machine_of(builder->procedure)) ? DOMAIN_SIGNED : DOMAIN_UNSIGNED, a, b);
}

/* The whole product of two words, as in Warren's Hacker's Delight, section 8-2: no partial sum overflows. */
static Halves widening_product(Builder *builder, Domain domain, const Node *a, const Node *b)
{
	Node *lowest = share(builder, digit_product(builder, low_digit(builder, a), low_digit(builder, b)));
	Node *first = share(builder,
	                    sum(builder, digit_product(builder, low_digit(builder, b), high_digit(builder, domain, a)),
	                        high_digit(builder, DOMAIN_UNSIGNED, lowest)));
	Node *crossed = digit_product(builder, low_digit(builder, a), high_digit(builder, domain, b));
	Node *second = first, *high = high_digit(builder, domain, first);
	if (!is_constant(crossed, 0)) {
		second = share(builder, sum(builder, crossed, low_digit(builder, first)));
		Node *highest = digit_product(builder, high_digit(builder, domain, a), high_digit(builder, domain, b));
		high = sum(builder, sum(builder, highest, high), high_digit(builder, domain, second));
	}
	return (Halves){high,
	                sum(builder, shift_left(builder, copy(builder, second), word_bits(builder->procedure) / 2),
	                    low_digit(builder, lowest))};
}

/* Whether the high word only repeats the sign of the low one. */
static bool is_signed_word(const Builder *builder, Halves a)
{
	if (a.high->op == OP_CONSTANT)
		return a.low->op == OP_CONSTANT
		               ? a.high->value == (a.low->value < 0 ? -1 : 0)
		               : a.high->value == 0 && possible_bits(a.low) <= (uint64_t)signed_max(a.low->size);
	return a.high->op == OP_SHIFT_RIGHT && a.high->domain == DOMAIN_SIGNED &&
	       is_constant(a.high->kids[1], word_bits(builder->procedure) - 1) && trees_alike(a.high->kids[0], a.low);
}

/* A high word times a low one. One that is all sign bits only says whether the low one is taken off. */
static Node *cross_product(const Builder *builder, Halves a, const Node *low)
{
	Procedure *procedure = builder->procedure;
	if (a.high->op == OP_CONSTANT || !is_signed_word(builder, a))
		return build(procedure, OP_MULTIPLY, copy(builder, low), a.high);
	return build(procedure, OP_NEGATE, build(procedure, OP_AND, a.high, copy(builder, low)), NULL);
}

/* By Horner's rule, on the signed binary digits of the factor. */
static Halves shift_and_add(Builder *builder, Halves a, const MultiplyPlan *plan)
{
	if (plan->digit_count > 1)
		a = (Halves){share(builder, a.high), share(builder, a.low)};
	Halves total = {zero(builder), zero(builder)};
	for (int i = 0; i < plan->digit_count; i++) {
		Halves term = {copy(builder, a.high), copy(builder, a.low)};
		total = (plan->digits[i].is_negative ? subtract_halves : add_halves)(builder, total, term);
		int next_power = i + 1 < plan->digit_count ? plan->digits[i + 1].power : 0;
		total = shift_halves_left(builder, total, plan->digits[i].power - next_power);
	}
	return total;
}

Halves multiply_halves(Builder *builder, Halves a, Halves b)
{
	enum { MOST_DIGITS = 2 };
	if (b.high->op == OP_CONSTANT && b.low->op == OP_CONSTANT) {
		const Node *factor = build_joined(builder->procedure, b);
		MultiplyPlan plan =
		        plan_multiply(machine_of(builder->procedure), GOAL_TIME, factor->value, factor->size);
		if (plan.digit_count <= MOST_DIGITS)
			return shift_and_add(builder, a, &plan);
	}
	bool are_unsigned = is_constant(a.high, 0) && is_constant(b.high, 0);
	bool are_signed = !are_unsigned && is_signed_word(builder, a) && is_signed_word(builder, b);
	Node *a_low = share(builder, a.low), *b_low = share(builder, b.low);
	Halves whole = widening_product(builder, are_signed ? DOMAIN_SIGNED : DOMAIN_UNSIGNED, a_low, b_low);
	if (!are_signed)
		whole.high = sum(builder, sum(builder, whole.high, cross_product(builder, a, b_low)),
		                 cross_product(builder, b, a_low));
	return whole;
}
