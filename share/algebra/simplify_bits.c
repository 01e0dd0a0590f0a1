/* Shifts, masks and conversions. Two questions drive most rules: which bits of a value may be 1, and which bits
 * of it anyone looks at. */
#include "share/algebra/halves.h"
#include "share/algebra/interval.h"
#include "share/algebra/simplify_rules.h"

/* How far down a tree those two questions are followed. */
enum { BIT_DEPTH = 4 };

/* The bits from the lowest one of these up. */
static uint64_t spread_up(uint64_t bits)
{
	return bits | -bits;
}

static uint64_t bits_of_product(uint64_t a, uint64_t b)
{
	if (a == 0 || b == 0)
		return 0;
	if (is_power_of_two(b))
		return a * b;
	uint64_t above = spread_up(a) << trailing_zeros(b);
	return a <= UINT32_MAX && b <= UINT32_MAX ? above & spread_down(a * b) : above;
}

static uint64_t bits_to_depth(const Node *node, int depth);

static uint64_t bits_of_operator(const Node *node, int depth)
{
	uint64_t left = bits_to_depth(node->kids[0], depth);
	bool has_sign = node->domain == DOMAIN_SIGNED && left > (uint64_t)signed_max(node->size);
	switch (node->op) {
	case OP_TRUNCATE:
		return left;
	case OP_EXTEND:
		left &= unsigned_max((int)node->value);
		return node->domain == DOMAIN_SIGNED && left > (uint64_t)signed_max((int)node->value) ? UINT64_MAX
		                                                                                      : left;
	case OP_SHIFT_RIGHT:
		return has_sign || !shifts_by_constant(node, OP_SHIFT_RIGHT) ? UINT64_MAX : left >> constant_of(node);
	case OP_AND:
		return left & bits_to_depth(node->kids[1], depth);
	case OP_OR:
	case OP_XOR:
		return left | bits_to_depth(node->kids[1], depth);
	case OP_MULTIPLY:
		return bits_of_product(left, bits_to_depth(node->kids[1], depth));
	default:
		return UINT64_MAX;
	}
}

static uint64_t bits_to_depth(const Node *node, int depth)
{
	if (is_comparison(node->op) || is_primitive(node, EM_INN))
		return 1;
	if (node->op == OP_CONSTANT)
		return as_unsigned(node->value, node->size);
	if (node->op == OP_LOAD && node->value < node->size)
		return unsigned_max((int)node->value);
	bool is_followed = depth > 0 && node->op >= OP_MULTIPLY && node->op <= OP_TRUNCATE;
	return (is_followed ? bits_of_operator(node, depth - 1) : UINT64_MAX) & unsigned_max(node->size);
}

uint64_t possible_bits(const Node *tree)
{
	return bits_to_depth(tree, BIT_DEPTH);
}

uint64_t bits_needed(const Procedure *procedure, const Node *node, uint64_t wanted)
{
	if (node->op == OP_EXTEND)
		return unsigned_max((int)node->value);
	if (has_constant(node, OP_AND))
		return wanted & unsigned_constant_of(node);
	if (!only_carries_up(procedure, node) || is_byte_multiply(machine_of(procedure), node))
		return UINT64_MAX;
	return is_bitwise(node->op) ? wanted : spread_down(wanted);
}

static Node *keep_bits_to_depth(Procedure *procedure, Node *node, uint64_t wanted, int depth)
{
	if (depth == 0)
		return node;
	if (node->op == OP_EXTEND && node->kids[0]->size == node->size && wanted <= unsigned_max((int)node->value))
		return keep_bits_to_depth(procedure, node->kids[0], wanted, depth - 1);
	if (has_constant(node, OP_AND) && (wanted & ~unsigned_constant_of(node)) == 0)
		return keep_bits_to_depth(procedure, node->kids[0], wanted, depth - 1);
	if ((has_constant(node, OP_OR) || has_constant(node, OP_XOR)) && (wanted & unsigned_constant_of(node)) == 0)
		return keep_bits_to_depth(procedure, node->kids[0], wanted, depth - 1);

	if (!only_carries_up(procedure, node))
		return node;
	wanted = bits_needed(procedure, node, wanted);
	Node *left = keep_bits_to_depth(procedure, node->kids[0], wanted, depth - 1);
	Node *right = node->kid_count > 1 ? keep_bits_to_depth(procedure, node->kids[1], wanted, depth - 1) : NULL;
	return left == node->kids[0] && (!right || right == node->kids[1]) ? node
	                                                                   : build(procedure, node->op, left, right);
}

Node *keep_bits(Procedure *procedure, Node *tree, uint64_t wanted)
{
	return keep_bits_to_depth(procedure, tree, wanted, BIT_DEPTH);
}

static Node *shift_right(Procedure *procedure, Node *node)
{
	Node *left = node->kids[0];
	int64_t count = constant_of(node);
	bool is_signed = node->domain == DOMAIN_SIGNED;
	if (possible_bits(left) >> count == 0)
		return replace_by_constant(procedure, node, 0);
	if (is_signed && has_no_sign(left) && can_build(procedure, OP_SHIFT_RIGHT, DOMAIN_UNSIGNED, node->size))
		return build(procedure, OP_SHIFT_RIGHT, left, node->kids[1]);
	if (shifts_by_constant(left, OP_SHIFT_RIGHT) && left->domain == node->domain) {
		int64_t total = count + constant_of(left), most = 8 * node->size - 1;
		if (is_signed || total <= most)
			return build_in_with_constant(procedure, OP_SHIFT_RIGHT, node->domain, left->kids[0],
			                              smaller(total, most));
	}
	return node;
}

Node *simplify_shift(Procedure *procedure, Node *node)
{
	if (!shifts_by_constant(node, node->op))
		return node;
	if (constant_of(node) == 0)
		return node->kids[0];
	if (node->op == OP_SHIFT_RIGHT)
		return shift_right(procedure, node);
	if (!wraps(procedure, node))
		return node;
	return build_with_constant(procedure, OP_MULTIPLY, node->kids[0],
	                           as_signed(UINT64_C(1) << constant_of(node), node->size));
}

static Node *mask(Procedure *procedure, Node *node)
{
	Node *left = node->kids[0];
	uint64_t kept = unsigned_constant_of(node), possible = possible_bits(left);
	if ((possible & kept) == 0)
		return replace_by_constant(procedure, node, 0);
	if ((possible & ~kept) == 0)
		return left;
	Node *needed = keep_bits(procedure, left, kept);
	return needed == left ? node : build(procedure, OP_AND, needed, node->kids[1]);
}

static Node *logic_with_constant(Procedure *procedure, Node *node)
{
	Node *left = node->kids[0], *right = node->kids[1];
	if (has_constant(left, node->op))
		return build(procedure, node->op, left->kids[0], build(procedure, node->op, left->kids[1], right));
	if (node->op == OP_AND)
		return mask(procedure, node);
	if (right->value == 0)
		return left;
	if (right->value == -1 && node->op == OP_OR)
		return replace_by_constant(procedure, node, -1);
	if (right->value == -1 && can_build(procedure, OP_COMPLEMENT, DOMAIN_UNSIGNED, node->size))
		return build(procedure, OP_COMPLEMENT, left, NULL);
	if (right->value == 1 && node->op == OP_XOR && is_comparison(left->op))
		return build_not(procedure, left);
	return node;
}

Node *simplify_logic(Procedure *procedure, Node *node)
{
	Node *left = node->kids[0], *right = node->kids[1];
	if (right->op == OP_CONSTANT)
		return logic_with_constant(procedure, node);
	if (trees_alike(left, right) && !tree_may_trap(procedure, left))
		return node->op == OP_XOR ? new_constant(procedure, 0, node->size) : left;
	return node;
}

Node *simplify_complement(Procedure *procedure, Node *node)
{
	Node *kid = node->kids[0];
	if (kid->op == OP_COMPLEMENT)
		return kid->kids[0];
	if (has_constant(kid, OP_XOR))
		return build_with_constant(procedure, OP_XOR, kid->kids[0], ~constant_of(kid));
	return node;
}

static Node *extend_within(Procedure *procedure, Domain domain, Node *value, int bytes)
{
	return simplify_node(procedure, new_extension(procedure, domain, value->size, value, bytes));
}

static Node *extend_within_word(Procedure *procedure, Node *node)
{
	Node *kid = node->kids[0];
	int bytes = (int)node->value;
	if (node->domain != DOMAIN_SIGNED)
		return build_with_constant(procedure, OP_AND, kid, (int64_t)unsigned_max(bytes));
	if (possible_bits(kid) <= (uint64_t)signed_max(bytes) || (kid->op == OP_EXTEND && kid->value <= bytes))
		return kid;
	Node *needed = keep_bits(procedure, kid, unsigned_max(bytes));
	return needed == kid ? node : extend_within(procedure, DOMAIN_SIGNED, needed, bytes);
}

/* A simple extension either stays within a word, or takes a whole word to two. */
Node *simplify_extend(Procedure *procedure, Node *node)
{
	Node *kid = node->kids[0];
	int word = word_size(procedure), bytes = (int)node->value;
	if (bytes >= node->size && kid->size == node->size)
		return kid;
	if (node->size == word && kid->size == word)
		return extend_within_word(procedure, node);
	if (kid->size == word && bytes == word)
		return node->domain == DOMAIN_SIGNED && has_no_sign(kid)
		               ? build_resized(procedure, DOMAIN_UNSIGNED, kid, node->size)
		               : node;
	if (bytes > word)
		return node;
	Node *low_word = build_resized(procedure, DOMAIN_UNSIGNED, kid, word);
	return build_resized(procedure, node->domain, extend_within(procedure, node->domain, low_word, bytes),
	                     node->size);
}

/* The low word of a sum, a product or a mask depends only on the low words of its operands. */
Node *simplify_truncate(Procedure *procedure, Node *node)
{
	Node *kid = node->kids[0];
	if (kid->op == OP_EXTEND && kid->kids[0]->size == node->size && kid->value == node->size)
		return kid->kids[0];
	Halves halves;
	bool is_swapped = swaps_words(machine_of(procedure), kid);
	if (is_joined(procedure, is_swapped ? kid->kids[0] : kid, &halves) && !tree_may_trap(procedure, kid))
		return is_swapped ? halves.high : halves.low;
	if (!only_carries_up(procedure, kid))
		return node;
	Node *left = build(procedure, OP_TRUNCATE, kid->kids[0], NULL);
	Node *right = kid->kid_count > 1 ? build(procedure, OP_TRUNCATE, kid->kids[1], NULL) : NULL;
	return build(procedure, kid->op, left, right);
}

/* Two constants make one, and so do the two words of one value. */
Node *simplify_pair(Procedure *procedure, Node *node)
{
	Halves halves;
	if (!is_joined(procedure, node, &halves) || tree_may_trap(procedure, node))
		return node;
	if (is_constant(halves.high, 0) || (halves.high->op == OP_CONSTANT && halves.low->op == OP_CONSTANT))
		return can_build(procedure, OP_EXTEND, DOMAIN_UNSIGNED, node->size) ? build_joined(procedure, halves)
		                                                                    : node;
	if (halves.high->op != OP_TRUNCATE || halves.low->op != OP_TRUNCATE)
		return node;
	Node *whole = halves.low->kids[0];
	const Node *swapped = halves.high->kids[0];
	return swaps_words(machine_of(procedure), swapped) && trees_alike(swapped->kids[0], whole) ? whole : node;
}
