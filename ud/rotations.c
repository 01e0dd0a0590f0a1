/* Rotations. C can only write one as two shifts, in one of these ways, for a word of w bits:
 *
 *	x << 5 | x >> w - 5		also with ^ or +, since no bit is in both
 *	x << n | x >> w - n		for n of 0 or w, every machine gives x
 *	x << (n & w - 1) | x >> (-n & w - 1)
 *
 * A rotation is made only where the machine's table gives it a price, and that is lower. */
#include "share/algebra/linear.h"
#include "share/cost/selection.h"
#include "ud/ud.h"

typedef struct Shifted {
	Node *value; /* NULL if the tree is no such shift */
	Node *count;
} Shifted;

/* The simplifier writes a shift to the left by a constant as a product. */
static Shifted as_left_shift(Procedure *procedure, Node *tree)
{
	if (node_may_trap(procedure, tree))
		return (Shifted){0};
	if (tree->op == OP_SHIFT_LEFT)
		return (Shifted){tree->kids[0], tree->kids[1]};
	uint64_t factor = has_constant(tree, OP_MULTIPLY) ? unsigned_constant_of(tree) : 0;
	return is_power_of_two(factor) ? (Shifted){tree->kids[0], new_word(procedure, trailing_zeros(factor))}
	                               : (Shifted){0};
}

static bool is_masked_count(const Node *count, int width)
{
	return count->op == OP_AND && is_constant(count->kids[1], width - 1);
}

/* Whether the sum of two counts is the width, or a multiple of it if both are cut to less. */
static bool fill_width(Procedure *procedure, const Node *a, const Node *b, int width)
{
	bool are_masked = is_masked_count(a, width) && is_masked_count(b, width);
	Node *left = copy_tree(procedure, are_masked ? a->kids[0] : a);
	Node *right = copy_tree(procedure, are_masked ? b->kids[0] : b);
	int64_t sum = 0;
	return constant_difference(procedure, left, build(procedure, OP_NEGATE, right, NULL), &sum) &&
	       (are_masked ? sum % width == 0 : sum == width);
}

static int64_t price_of(const Round *round, Opcode opcode, const Node *count)
{
	const Machine *machine = round->context->machine;
	int size = word_size(round->procedure);
	if ((opcode == EM_ROL || opcode == EM_ROR) && !has_shift_price(machine, opcode))
		return INT32_MAX;
	return (int64_t)shift_cost(machine, machine->goal, opcode, size,
	                           count->op == OP_CONSTANT ? count->value : NONE) +
	       (int64_t)(count_nodes(count) - 1) * cost(machine, COST_ADD);
}

static bool rotate(Round *round, Statement *statement, Node **place, Node *left_part, Node *right_part)
{
	Procedure *procedure = round->procedure;
	int width = 8 * word_size(procedure);
	if (right_part->op != OP_SHIFT_RIGHT || right_part->domain != DOMAIN_UNSIGNED)
		return false;
	Shifted up = as_left_shift(procedure, left_part);
	Shifted down = {right_part->kids[0], right_part->kids[1]};
	if (!up.value || !trees_alike(up.value, down.value) || tree_may_trap(procedure, *place) ||
	    !fill_width(procedure, up.count, down.count, width))
		return false;
	if (up.count->op == OP_CONSTANT ? up.count->value <= 0 || up.count->value >= width : (*place)->op != OP_OR)
		return false;

	int64_t to_left = price_of(round, EM_ROL, up.count), to_right = price_of(round, EM_ROR, down.count);
	int64_t old_price = price_of(round, EM_SLI, up.count) + price_of(round, EM_SRU, down.count) +
	                    cost(round->context->machine, COST_ADD);
	if (smaller(to_left, to_right) >= old_price || !may_tidy(round, statement, "shifts made a rotation"))
		return false;
	*place = to_left <= to_right ? build_rotation(procedure, EM_ROL, up.value, up.count)
	                             : build_rotation(procedure, EM_ROR, up.value, down.count);
	return true;
}

static bool rotate_either_way(Round *round, Statement *statement, Node **place)
{
	Node *node = *place;
	return node->size == word_size(round->procedure) &&
	       (rotate(round, statement, place, node->kids[0], node->kids[1]) ||
	        rotate(round, statement, place, node->kids[1], node->kids[0]));
}

void find_rotations(Round *round)
{
	if (round->any_ops & OP_BIT(OP_SHIFT_RIGHT))
		apply_to_nodes(round, OP_BIT(OP_OR) | OP_BIT(OP_XOR) | OP_BIT(OP_ADD), rotate_either_way);
}
