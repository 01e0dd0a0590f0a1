/* Building double words from their words, and recognizing what was so built. */
#include "share/algebra/halves.h"

#include "share/algebra/simplify.h"

static Node *swapped(Procedure *procedure, Node *value)
{
	return build_rotation(procedure, EM_ROL, value, new_word(procedure, word_bits(procedure)));
}

Node *build_low_word(Procedure *procedure, Node *value)
{
	return build(procedure, OP_TRUNCATE, value, NULL);
}

Node *build_high_word(Procedure *procedure, Node *value)
{
	if (value->op == OP_CONSTANT)
		return new_word(procedure,
		                as_signed((uint64_t)value->value >> word_bits(procedure), word_size(procedure)));
	return build_low_word(procedure, swapped(procedure, value));
}

/* The first word if low words come first in memory, and else the second. */
static Node *by_word_order(Procedure *procedure, const Node *first, const Node *second)
{
	Node *pair = new_pair(procedure, copy_tree(procedure, first), copy_tree(procedure, second));
	return new_unary(procedure, OP_TRUNCATE, DOMAIN_UNSIGNED, first->size, pair);
}

Node *build_joined(Procedure *procedure, Halves halves)
{
	int word = word_size(procedure), size = 2 * word;
	if (halves.high->op == OP_CONSTANT && halves.low->op == OP_CONSTANT) {
		uint64_t bits = (uint64_t)halves.high->value << 8 * word | as_unsigned(halves.low->value, word);
		return new_constant(procedure, as_signed(bits, size), size);
	}
	if (is_constant(halves.high, 0))
		return build_resized(procedure, DOMAIN_UNSIGNED, halves.low, size);
	if (is_constant(halves.low, 0))
		return swapped(procedure, build_resized(procedure, DOMAIN_UNSIGNED, halves.high, size));
	if (machine_of(procedure)->has_low_word_first)
		return new_pair(procedure, halves.low, halves.high);
	return new_pair(procedure, by_word_order(procedure, halves.low, halves.high),
	                by_word_order(procedure, halves.high, halves.low));
}

static bool is_pair_of_words(const Procedure *procedure, const Node *tree)
{
	return tree->op == OP_PAIR && tree->size == 2 * word_size(procedure);
}

static bool is_by_word_order(const Procedure *procedure, const Node *tree)
{
	return tree->op == OP_TRUNCATE && is_pair_of_words(procedure, tree->kids[0]);
}

bool is_joined(const Procedure *procedure, const Node *tree, Halves *halves)
{
	if (!is_pair_of_words(procedure, tree))
		return false;
	if (!machine_of(procedure)->has_low_word_first) {
		if (!is_by_word_order(procedure, tree->kids[0]) || !is_by_word_order(procedure, tree->kids[1]))
			return false;
		const Node *crossed = tree->kids[1]->kids[0];
		tree = tree->kids[0]->kids[0];
		if (!trees_alike(tree->kids[0], crossed->kids[1]) || !trees_alike(tree->kids[1], crossed->kids[0]))
			return false;
	}
	*halves = (Halves){tree->kids[1], tree->kids[0]};
	return true;
}

bool is_long_count(const Procedure *procedure, const Statement *statement)
{
	if (statement->kind != ST_STORE || statement->is_volatile ||
	    statement->number != INT64_C(2) * word_size(procedure))
		return false;
	const Node *address = statement->operands[0], *sum = statement->operands[1];
	return address->op == OP_GLOBAL && has_constant(sum, OP_ADD) && wraps(procedure, sum) &&
	       sum->kids[0]->op == OP_LOAD && trees_alike(sum->kids[0]->kids[0], address) && constant_of(sum) > 0 &&
	       constant_of(sum) <= signed_max(word_size(procedure));
}

bool has_slow_double_words(const Machine *machine)
{
	enum { WORD_OPERATORS_IN_A_SUM = 8 };
	return time_cost(machine, COST_DOUBLE_ADD) > WORD_OPERATORS_IN_A_SUM * time_cost(machine, COST_ADD) &&
	       machine->on_overflow == REACTION_NONE && machine->pointer_size == 2 && machine->word_size == 2 &&
	       can_translate(machine, EM_CUU, 2 * machine->word_size);
}
