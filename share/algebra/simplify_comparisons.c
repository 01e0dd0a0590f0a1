/* Comparisons: decided where the operands' form settles them, and otherwise stripped of what does not bear on the
 * outcome. Zero is the cheapest thing to compare with on every machine, so bounds move to it where they can. */
#include "share/algebra/linear.h"
#include "share/algebra/simplify_rules.h"

/* The comparison's value, given that its left operand is below (-1), equal to (0) or above (1) its right one. */
static Node *decide(Procedure *procedure, Node *node, int order)
{
	Node signed_comparison = *node;
	int64_t operands[] = {order, 0}, truth;
	signed_comparison.domain = DOMAIN_SIGNED;
	return fold(procedure, &signed_comparison, operands, &truth) ? replace_by_constant(procedure, node, truth)
	                                                             : node;
}

static Node *compare_with(Procedure *procedure, Op op, Domain domain, Node *left, int64_t right)
{
	return build_in(procedure, op, domain, left, new_constant(procedure, right, left->size));
}

/* Whether the address is that of a byte in its object or region. */
static bool is_inside(const Procedure *procedure, const Node *address)
{
	if (address->op == OP_LOCAL) {
		const Region *region = &procedure->regions.items[address->id];
		return address->value >= region->low && address->value < region->high;
	}
	if (address->op != OP_GLOBAL)
		return false;
	const Object *object = &procedure->program->objects.items[address->id];
	return object->is_defined && address->value >= 0 && address->value < object->size;
}

static Node *compare_addresses(Procedure *procedure, Node *node)
{
	const Node *left = node->kids[0], *right = node->kids[1];
	if (node->domain == DOMAIN_SIGNED || !is_inside(procedure, left))
		return node;
	if (is_constant(right, 0))
		return decide(procedure, node, 1);
	if (is_inside(procedure, right) && left->op == right->op && left->id == right->id)
		return decide(procedure, node, (left->value > right->value) - (left->value < right->value));
	return node;
}

/* The sign of a three-way comparison is the order of its operands. */
static Node *compare_directly(Procedure *procedure, Node *node)
{
	Node *three_way = node->kids[0];
	Opcode opcode = three_way->opcode;
	if (opcode != EM_CMI && opcode != EM_CMU && opcode != EM_CMP && (opcode != EM_CMS || !is_equality(node->op)))
		return node;
	if ((node->domain != DOMAIN_SIGNED && !is_equality(node->op)) ||
	    !is_integer_size(procedure, three_way->kids[0]->size))
		return node;
	Domain domain = opcode == EM_CMI ? DOMAIN_SIGNED : opcode == EM_CMP ? DOMAIN_POINTER : DOMAIN_UNSIGNED;
	return build_in(procedure, node->op, domain, three_way->kids[0], three_way->kids[1]);
}

static Node *negated(Procedure *procedure, const Node *comparison)
{
	return build_in(procedure, negated_comparison(comparison->op), comparison->domain, comparison->kids[0],
	                comparison->kids[1]);
}

/* A value that is 0 or 1, compared with one of the two. */
static Node *compare_truth_value(Procedure *procedure, Node *node)
{
	Node *left = node->kids[0];
	if ((node->op == OP_EQUAL) == (constant_of(node) == 1))
		return left;
	if (is_comparison(left->op))
		return negated(procedure, left);
	return node->op == OP_EQUAL ? node : build_not(procedure, left);
}

static Node *equal_to_zero(Procedure *procedure, Node *node)
{
	Node *left = node->kids[0];
	if (left->op == OP_XOR || (left->op == OP_SUBTRACT && wraps(procedure, left)))
		return build(procedure, node->op, left->kids[0], left->kids[1]);
	if (left->op == OP_DIFFERENCE && left->size == left->kids[0]->size)
		return build_in(procedure, node->op, DOMAIN_POINTER, left->kids[0], left->kids[1]);
	Node *tested = keep_truth(procedure, left);
	return tested == left ? node : compare_with(procedure, node->op, DOMAIN_UNSIGNED, tested, 0);
}

static Node *equal_to_constant(Procedure *procedure, Node *node)
{
	Node *left = node->kids[0], *right = node->kids[1];
	uint64_t possible = possible_bits(left);
	if (bits_of(right) & ~possible)
		return decide(procedure, node, 1);
	if (possible == 1 && left->size == node->size) {
		Node *simpler = compare_truth_value(procedure, node);
		if (simpler != node)
			return simpler;
	}
	if (has_constant(left, OP_ADD) && wraps(procedure, left))
		return build(procedure, node->op, left->kids[0], build(procedure, OP_SUBTRACT, right, left->kids[1]));
	if (has_constant(left, OP_XOR))
		return build(procedure, node->op, left->kids[0], build(procedure, OP_XOR, right, left->kids[1]));
	if (right->value == 0)
		return equal_to_zero(procedure, node);
	if (is_power_of_two(possible))
		return compare_with(procedure, negated_comparison(node->op), DOMAIN_UNSIGNED, left, 0);
	return node;
}

/* An ordering cuts the values in two: x < 5 and x >= 5 just below the constant, x <= 5 and x > 5 just above it. */
static bool cuts_below_constant(const Node *node)
{
	return node->op == OP_LESS || node->op == OP_GREATER_EQUAL;
}

/* As in x < 0, unsigned: there is nothing on one side of the cut. */
static bool cuts_at_end(const Node *node)
{
	int size = node->kids[0]->size;
	if (node->domain == DOMAIN_SIGNED)
		return constant_of(node) == (cuts_below_constant(node) ? signed_min(size) : signed_max(size));
	return constant_of(node) == (cuts_below_constant(node) ? 0 : -1);
}

/* The left side is not negative, so its possible bits bound it. */
static Node *ordered_without_sign(Procedure *procedure, Node *node)
{
	if (node->domain == DOMAIN_SIGNED && constant_of(node) < cuts_below_constant(node))
		return decide(procedure, node, 1);
	uint64_t last_below_cut = bits_of(node->kids[1]) - cuts_below_constant(node);
	if (possible_bits(node->kids[0]) <= last_below_cut)
		return decide(procedure, node, -1);
	bool holds_below_cut = node->op == OP_LESS || node->op == OP_LESS_EQUAL;
	if (node->domain == DOMAIN_UNSIGNED && last_below_cut == unsigned_max(node->kids[0]->size) - 1)
		return compare_with(procedure, holds_below_cut ? OP_NOT_EQUAL : OP_EQUAL, node->domain, node->kids[0],
		                    -1);
	if (last_below_cut > 0)
		return node;
	return compare_with(procedure, holds_below_cut ? OP_EQUAL : OP_NOT_EQUAL, node->domain, node->kids[0], 0);
}

/* x < 1 is x <= 0, and x > -1 is x >= 0: EM has tests against zero. */
static Node *ordered_near_zero(Procedure *procedure, Node *node)
{
	Node *left = node->kids[0];
	if (constant_of(node) == 1 && cuts_below_constant(node))
		return compare_with(procedure, node->op == OP_LESS ? OP_LESS_EQUAL : OP_GREATER, DOMAIN_SIGNED, left,
		                    0);
	if (constant_of(node) == -1 && !cuts_below_constant(node))
		return compare_with(procedure, node->op == OP_GREATER ? OP_GREATER_EQUAL : OP_LESS, DOMAIN_SIGNED, left,
		                    0);
	return node;
}

static Node *ordered_by_constant(Procedure *procedure, Node *node)
{
	if (cuts_at_end(node))
		return decide(procedure, node, 0);
	bool may_be_negative = node->domain == DOMAIN_SIGNED && !has_no_sign(node->kids[0]);
	return may_be_negative ? ordered_near_zero(procedure, node) : ordered_without_sign(procedure, node);
}

/* What an operand was before `extension` was done to it, or NULL if it is no such result. */
static Node *unextended(Procedure *procedure, Node *operand, const Node *extension)
{
	int bytes = (int)extension->value;
	if (operand->op == OP_CONSTANT) {
		int64_t extended;
		if (!fold(procedure, extension, &operand->value, &extended) || extended != operand->value)
			return NULL;
		return new_constant(procedure, (int64_t)as_unsigned(operand->value, bytes), extension->kids[0]->size);
	}
	return nodes_alike(operand, extension) && possible_bits(operand->kids[0]) <= unsigned_max(bytes) &&
	                       operand->kids[0]->size == extension->kids[0]->size
	               ? operand->kids[0]
	               : NULL;
}

/* An extension keeps values apart, and an unsigned one keeps their order as well. */
static Node *compare_unextended(Procedure *procedure, Node *node)
{
	const Node *extension = node->kids[0];
	if (!is_equality(node->op) && extension->domain == DOMAIN_SIGNED)
		return node;
	Node *left = unextended(procedure, node->kids[0], extension);
	Node *right = left ? unextended(procedure, node->kids[1], extension) : NULL;
	if (!right)
		return node;
	return build(procedure, node->op, left, right);
}

Node *simplify_comparison(Procedure *procedure, Node *node)
{
	Node *left = node->kids[0], *right = node->kids[1];
	if (!is_integer_size(procedure, left->size))
		return node;
	int64_t difference;
	if (right->op != OP_CONSTANT && constant_difference(procedure, left, right, &difference) &&
	    (difference == 0 || is_equality(node->op)))
		return decide(procedure, node, difference != 0);
	if (is_fixed(left))
		return compare_addresses(procedure, node);

	Node *simpler = node;
	if (left->op == OP_EXTEND)
		simpler = compare_unextended(procedure, node);
	else if (left->op == OP_PRIMITIVE && is_constant(right, 0))
		simpler = compare_directly(procedure, node);
	if (simpler != node || right->op != OP_CONSTANT)
		return simpler;
	return is_equality(node->op) ? equal_to_constant(procedure, node) : ordered_by_constant(procedure, node);
}

/* (x >> k) & m is 0 just when x & (m << k) is. */
static Node *mask_in_place(Procedure *procedure, Node *tree)
{
	const Node *shift = tree->kids[0];
	int64_t count = constant_of(shift);
	uint64_t mask = bits_of(tree->kids[1]);
	if (count < 0 || count >= 8 * tree->size || mask > unsigned_max(tree->size) >> count)
		return tree;
	return build_with_constant(procedure, OP_AND, shift->kids[0], as_signed(mask << count, tree->size));
}

Node *keep_truth(Procedure *procedure, Node *tree)
{
	if (tree->op == OP_NEGATE && wraps(procedure, tree))
		return tree->kids[0];
	if (tree->op == OP_EXTEND && tree->kids[0]->size == tree->size &&
	    possible_bits(tree->kids[0]) <= unsigned_max((int)tree->value))
		return tree->kids[0];
	if (has_constant(tree, OP_AND) && has_constant(tree->kids[0], OP_SHIFT_RIGHT))
		return mask_in_place(procedure, tree);
	if (has_constant(tree, OP_REMAINDER) && constant_of(tree) > 0 && is_power_of_two(bits_of(tree->kids[1])) &&
	    can_build(procedure, OP_AND, DOMAIN_UNSIGNED, tree->size))
		return build_with_constant(procedure, OP_AND, tree->kids[0], constant_of(tree) - 1);
	return tree;
}
