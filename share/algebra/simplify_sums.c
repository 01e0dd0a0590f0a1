/* Sums, products, quotients and addresses. Constants move outwards, where they meet and fold, and terms that occur
 * twice are gathered. All of it is arithmetic modulo the size, so an operator that may trap is left as it is. */
#include "share/algebra/linear.h"
#include "share/algebra/simplify_rules.h"

static int64_t sum_of(int64_t a, int64_t b)
{
	return as_signed((uint64_t)a + (uint64_t)b, 8);
}

static int64_t product_of(int64_t a, int64_t b)
{
	return as_signed((uint64_t)a * (uint64_t)b, 8);
}

static int64_t negative_of(int64_t a)
{
	return product_of(a, -1);
}

static bool is_wrapping(const Procedure *procedure, const Node *node, Op op)
{
	return node->op == op && wraps(procedure, node);
}

/* x + c */
static bool adds_constant(const Procedure *procedure, const Node *node)
{
	return has_constant(node, OP_ADD) && wraps(procedure, node);
}

/* c - x */
static bool subtracts_from_constant(const Procedure *procedure, const Node *node)
{
	return is_wrapping(procedure, node, OP_SUBTRACT) && node->kids[0]->op == OP_CONSTANT;
}

/* x * c */
static bool scales(const Procedure *procedure, const Node *node)
{
	return has_constant(node, OP_MULTIPLY) && wraps(procedure, node);
}

static Node *moved_address(Procedure *procedure, const Node *address, int64_t distance)
{
	int64_t offset = as_signed((uint64_t)sum_of(address->value, distance), address->size);
	return new_address(procedure, address->op, address->id, offset);
}

static Node *plus(Procedure *procedure, Node *tree, int64_t constant)
{
	return build_with_constant(procedure, OP_ADD, tree, constant);
}

static Node *constant_minus(Procedure *procedure, int64_t constant, Node *tree)
{
	return build(procedure, OP_SUBTRACT, new_constant(procedure, constant, tree->size), tree);
}

/* The fewest nodes that a tree for the sum can have. */
static int least_nodes(const Linear *linear)
{
	int count =
	        (linear->pointer ? count_nodes(linear->pointer) : -1) + (linear->constant && !linear->pointer ? 2 : 0);
	for (int i = 0; i < linear->term_count; i++)
		count += count_nodes(linear->terms[i].tree) +
		         (linear->terms[i].factor == 1 || linear->terms[i].factor == -1 ? 1 : 3);
	return count;
}

/* Whether two terms of a sum look alike at their roots. `seen` has a bit for each look so far. Few
 * sums repeat a term, and this is much quicker than taking them apart. */
static bool may_repeat_term(const Node *tree, uint64_t *seen)
{
	if (tree->op == OP_CONSTANT)
		return false;
	bool is_product_of_terms = tree->op == OP_MULTIPLY && tree->kids[1]->op != OP_CONSTANT;
	if (!is_product_of_terms && (can_overflow(tree->op) || tree->op == OP_OFFSET))
		return may_repeat_term(tree->kids[0], seen) ||
		       (tree->kid_count > 1 && may_repeat_term(tree->kids[1], seen));
	uint64_t look = UINT64_C(1) << (unsigned)(tree->id + 8 * (int)tree->op) % 64, before = *seen;
	*seen |= look;
	return *seen == before;
}

/* x * 3 + y - x is x * 2 + y. */
static Node *gather_terms(Procedure *procedure, Node *node)
{
	uint64_t seen = 0;
	if (!may_repeat_term(node, &seen))
		return node;
	Linear linear = linear_form(procedure, node);
	if (!linear.has_gathered || least_nodes(&linear) >= count_nodes(node) ||
	    !can_build(procedure, OP_MULTIPLY, DOMAIN_UNSIGNED, node->size))
		return node;
	if (tree_may_trap(procedure, node) && tree_reads_memory(node))
		return node;
	Node *gathered = build_linear(procedure, &linear);
	return count_nodes(gathered) < count_nodes(node) ? gathered : node;
}

static Node *add_constant(Procedure *procedure, Node *node)
{
	Node *left = node->kids[0];
	int64_t constant = constant_of(node);
	if (adds_constant(procedure, left))
		return plus(procedure, left->kids[0], sum_of(constant_of(left), constant));
	if (subtracts_from_constant(procedure, left))
		return constant_minus(procedure, sum_of(left->kids[0]->value, constant), left->kids[1]);
	if (is_wrapping(procedure, left, OP_NEGATE))
		return constant_minus(procedure, constant, left->kids[0]);
	if (is_bare_address(left))
		return moved_address(procedure, left, constant);
	return node;
}

Node *simplify_add(Procedure *procedure, Node *node)
{
	Node *left = node->kids[0], *right = node->kids[1];
	if (is_constant(right, 0))
		return left;
	if (!wraps(procedure, node))
		return node;
	if (right->op == OP_CONSTANT)
		return add_constant(procedure, node);
	if (adds_constant(procedure, left))
		return plus(procedure, build(procedure, OP_ADD, left->kids[0], right), constant_of(left));
	if (adds_constant(procedure, right))
		return plus(procedure, build(procedure, OP_ADD, left, right->kids[0]), constant_of(right));
	if (subtracts_from_constant(procedure, right))
		return plus(procedure, build(procedure, OP_SUBTRACT, left, right->kids[1]), right->kids[0]->value);
	if (subtracts_from_constant(procedure, left) && are_independent(procedure, left, right))
		return plus(procedure, build(procedure, OP_SUBTRACT, right, left->kids[1]), left->kids[0]->value);
	if (is_wrapping(procedure, right, OP_NEGATE))
		return build(procedure, OP_SUBTRACT, left, right->kids[0]);
	if (is_wrapping(procedure, left, OP_NEGATE) && are_independent(procedure, left, right))
		return build(procedure, OP_SUBTRACT, right, left->kids[0]);
	return gather_terms(procedure, node);
}

Node *simplify_subtract(Procedure *procedure, Node *node)
{
	Node *left = node->kids[0], *right = node->kids[1];
	if (is_constant(right, 0))
		return left;
	if (!wraps(procedure, node))
		return node;
	if (right->op == OP_CONSTANT)
		return plus(procedure, left, negative_of(right->value));
	if (is_constant(left, 0))
		return build(procedure, OP_NEGATE, right, NULL);
	if (adds_constant(procedure, left))
		return plus(procedure, build(procedure, OP_SUBTRACT, left->kids[0], right), constant_of(left));
	if (adds_constant(procedure, right))
		return plus(procedure, build(procedure, OP_SUBTRACT, left, right->kids[0]),
		            negative_of(constant_of(right)));
	if (subtracts_from_constant(procedure, right))
		return plus(procedure, build(procedure, OP_ADD, left, right->kids[1]),
		            negative_of(right->kids[0]->value));
	if (is_wrapping(procedure, right, OP_NEGATE))
		return build(procedure, OP_ADD, left, right->kids[0]);
	return gather_terms(procedure, node);
}

Node *simplify_negate(Procedure *procedure, Node *node)
{
	Node *kid = node->kids[0];
	if (!wraps(procedure, node))
		return node;
	if (is_wrapping(procedure, kid, OP_NEGATE))
		return kid->kids[0];
	if (adds_constant(procedure, kid))
		return constant_minus(procedure, negative_of(constant_of(kid)), kid->kids[0]);
	if (is_wrapping(procedure, kid, OP_SUBTRACT) && are_independent(procedure, kid->kids[0], kid->kids[1]))
		return build(procedure, OP_SUBTRACT, kid->kids[1], kid->kids[0]);
	return node;
}

/* (x >> k) * 2^k only clears the low bits of x. */
static bool undoes_shift(const Node *node, uint64_t factor)
{
	return has_constant(node, OP_SHIFT_RIGHT) && is_power_of_two(factor) &&
	       constant_of(node) == trailing_zeros(factor);
}

static Node *multiply_by_constant(Procedure *procedure, Node *node)
{
	Node *left = node->kids[0];
	int64_t factor = constant_of(node);
	if (factor == -1)
		return build(procedure, OP_NEGATE, left, NULL);
	if (scales(procedure, left))
		return build_with_constant(procedure, OP_MULTIPLY, left->kids[0],
		                           product_of(constant_of(left), factor));
	if (adds_constant(procedure, left))
		return plus(procedure, build_with_constant(procedure, OP_MULTIPLY, left->kids[0], factor),
		            product_of(constant_of(left), factor));
	if (subtracts_from_constant(procedure, left))
		return constant_minus(procedure, product_of(left->kids[0]->value, factor),
		                      build_with_constant(procedure, OP_MULTIPLY, left->kids[1], factor));
	if (undoes_shift(left, unsigned_constant_of(node)) && can_build(procedure, OP_AND, DOMAIN_UNSIGNED, node->size))
		return build_with_constant(procedure, OP_AND, left->kids[0], negative_of(factor));
	return node;
}

Node *simplify_multiply(Procedure *procedure, Node *node)
{
	Node *left = node->kids[0], *right = node->kids[1];
	if (is_constant(right, 1))
		return left;
	if (is_constant(right, 0))
		return replace_by_constant(procedure, node, 0);
	return right->op == OP_CONSTANT && wraps(procedure, node) ? multiply_by_constant(procedure, node) : node;
}

Node *simplify_division(Procedure *procedure, Node *node)
{
	Node *left = node->kids[0], *right = node->kids[1];
	if (is_constant(right, 1))
		return node->op == OP_DIVIDE ? left : replace_by_constant(procedure, node, 0);
	if (right->op != OP_CONSTANT || !is_power_of_two(unsigned_constant_of(node)) ||
	    (node->domain == DOMAIN_SIGNED && (right->value < 0 || !has_no_sign(left))))
		return node;
	uint64_t divisor = unsigned_constant_of(node);
	Op op = node->op == OP_DIVIDE ? OP_SHIFT_RIGHT : OP_AND;
	if (!can_build(procedure, op, DOMAIN_UNSIGNED, node->size))
		return node;
	return build_with_constant(procedure, op, left,
	                           op == OP_AND ? (int64_t)(divisor - 1) : trailing_zeros(divisor));
}

static Node *offset_by(Procedure *procedure, Node *pointer, int64_t distance)
{
	return build_with_constant(procedure, OP_OFFSET, pointer, distance);
}

static Node *offset_by_constant(Procedure *procedure, Node *node)
{
	Node *pointer = node->kids[0];
	int64_t distance = constant_of(node);
	if (distance == 0)
		return pointer;
	if (node->kids[1]->size != node->size)
		return offset_by(procedure, pointer, distance);
	if (is_bare_address(pointer))
		return moved_address(procedure, pointer, distance);
	if (pointer->op == OP_FRAME && distance < 0)
		return new_address(procedure, OP_LOCAL, REGION_LOCALS, distance);
	if (has_constant(pointer, OP_OFFSET))
		return offset_by(procedure, pointer->kids[0], sum_of(constant_of(pointer), distance));
	return node;
}

Node *simplify_offset(Procedure *procedure, Node *node)
{
	Node *pointer = node->kids[0], *distance = node->kids[1];
	if (distance->op == OP_CONSTANT)
		return offset_by_constant(procedure, node);
	if (pointer->op == OP_FRAME)
		return build(procedure, OP_OFFSET, new_address(procedure, OP_LOCAL, REGION_LOCALS, 0), distance);
	if (has_constant(pointer, OP_OFFSET) && pointer->kids[0]->op != OP_FRAME)
		return offset_by(procedure, build(procedure, OP_OFFSET, pointer->kids[0], distance),
		                 constant_of(pointer));

	/* A narrow distance wraps round before it is extended, so it cannot be taken apart. */
	if (distance->size != node->size)
		return node;
	if (adds_constant(procedure, distance))
		return offset_by(procedure, build(procedure, OP_OFFSET, pointer, distance->kids[0]),
		                 constant_of(distance));
	if (subtracts_from_constant(procedure, distance)) {
		Node *backwards = build(procedure, OP_NEGATE, distance->kids[1], NULL);
		return offset_by(procedure, build(procedure, OP_OFFSET, pointer, backwards), distance->kids[0]->value);
	}
	return pointer->op == OP_OFFSET ? gather_terms(procedure, node) : node;
}

Node *simplify_difference(Procedure *procedure, Node *node)
{
	Node *left = node->kids[0], *right = node->kids[1];
	int64_t difference;
	if (constant_difference(procedure, left, right, &difference) &&
	    difference == as_signed((uint64_t)difference, node->size))
		return replace_by_constant(procedure, node, difference);
	if (left->op == OP_OFFSET && left->kids[1]->size == node->size && trees_alike(left->kids[0], right) &&
	    !tree_may_trap(procedure, right) && are_independent(procedure, left->kids[1], right))
		return left->kids[1];
	return node;
}
