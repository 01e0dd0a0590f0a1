/* Comparisons: decided where the operands' form settles them, and otherwise stripped of what does not bear on the
 * outcome. Zero is the cheapest thing to compare with on every machine, so bounds move to it where they can. */
#include "share/algebra/linear.h"
#include "share/algebra/simplify_rules.h"

/* The comparison's value, given how its left operand stands to its right one. */
static Node *decide(Procedure *procedure, Node *node, int order)
{
	return replace_by_constant(procedure, node, (orders_allowed(node->op) & order) != 0);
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
		return decide(procedure, node, ORDER_ABOVE);
	if (is_inside(procedure, right) && left->op == right->op && left->id == right->id)
		return decide(procedure, node, order_of(DOMAIN_SIGNED, left->value, right->value));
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

/* A value that is 0 or 1, compared with one of the two. */
static Node *compare_truth_value(Procedure *procedure, Node *node)
{
	Node *left = node->kids[0];
	if ((node->op == OP_EQUAL) == (constant_of(node) == 1))
		return left;
	if (is_comparison(left->op))
		return build_in(procedure, negated_comparison(left->op), left->domain, left->kids[0], left->kids[1]);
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
	return tested == left ? node : build_with_constant(procedure, node->op, tested, 0);
}

static Node *equal_to_constant(Procedure *procedure, Node *node)
{
	Node *left = node->kids[0], *right = node->kids[1];
	uint64_t possible = possible_bits(left);
	if (unsigned_constant_of(node) & ~possible)
		return decide(procedure, node, ORDER_ABOVE);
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
		return build_with_constant(procedure, negated_comparison(node->op), left, 0);
	return node;
}

/* x < 1 is x <= 0, and x > -1 is x >= 0: EM has tests against zero. */
static Node *ordered_near_zero(Procedure *procedure, Node *node, int64_t limit, bool holds_up_to_limit)
{
	Op op = limit == 0 ? OP_LESS_EQUAL : OP_LESS;
	if (constant_of(node) == 0 || (limit != 0 && limit != -1))
		return node;
	return build_in_with_constant(procedure, holds_up_to_limit ? op : negated_comparison(op), DOMAIN_SIGNED,
	                              node->kids[0], 0);
}

/* Every ordering with a constant is `x <= limit` or its opposite: x < 5 is x <= 4, and x >= 5 is not x <= 4. It is
 * decided if x is always on one side of the limit, and is an equality if just one value is. */
static Node *ordered_by_constant(Procedure *procedure, Node *node)
{
	Node *left = node->kids[0];
	bool is_signed = node->domain == DOMAIN_SIGNED, holds_up_to_limit = orders_allowed(node->op) & ORDER_BELOW;
	bool is_limit_lower = node->op == OP_LESS || node->op == OP_GREATER_EQUAL;
	int64_t least = is_signed ? signed_min(left->size) : 0, greatest = is_signed ? signed_max(left->size) : -1;
	if (constant_of(node) == (is_limit_lower ? least : greatest))
		return decide(procedure, node, ORDER_SAME);
	int64_t limit = as_signed(unsigned_constant_of(node) - is_limit_lower, left->size);
	if (is_signed && !has_no_sign(left))
		return ordered_near_zero(procedure, node, limit, holds_up_to_limit);
	if (is_signed && limit < 0)
		return replace_by_constant(procedure, node, !holds_up_to_limit);
	if (possible_bits(left) <= as_unsigned(limit, left->size))
		return replace_by_constant(procedure, node, holds_up_to_limit);
	if (node->domain == DOMAIN_UNSIGNED && limit == -2)
		return build_with_constant(procedure, holds_up_to_limit ? OP_NOT_EQUAL : OP_EQUAL, left, -1);
	if (limit == 0)
		return build_in_with_constant(procedure, holds_up_to_limit ? OP_EQUAL : OP_NOT_EQUAL, node->domain,
		                              left, 0);
	return node;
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
	return right ? build(procedure, node->op, left, right) : node;
}

Node *simplify_comparison(Procedure *procedure, Node *node)
{
	Node *left = node->kids[0], *right = node->kids[1];
	if (!is_integer_size(procedure, left->size))
		return node;
	int64_t difference;
	bool are_two_variables = left->op == OP_VARIABLE && right->op == OP_VARIABLE && left->id != right->id;
	if (right->op != OP_CONSTANT && !are_two_variables &&
	    constant_difference(procedure, left, right, &difference) && (difference == 0 || is_equality(node->op)))
		return decide(procedure, node, difference ? ORDER_ABOVE : ORDER_SAME);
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
	uint64_t mask = unsigned_constant_of(tree);
	if (!is_shift_count(count, tree->size) || mask > unsigned_max(tree->size) >> count)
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
	if (has_constant(tree, OP_REMAINDER) && constant_of(tree) > 0 && is_power_of_two(unsigned_constant_of(tree)) &&
	    can_build(procedure, OP_AND, DOMAIN_UNSIGNED, tree->size))
		return build_with_constant(procedure, OP_AND, tree->kids[0], constant_of(tree) - 1);
	return tree;
}
