/* A tree is taken apart from the top, with the factor that the operators above give each part. */
#include "share/algebra/linear.h"

#include "share/algebra/simplify_rules.h"

/* A sum in the making. */
typedef struct Collector {
	const Procedure *procedure;
	Linear linear;
	bool addresses_are_numbers;
} Collector;

static void add_to_constant(Linear *linear, int64_t value, uint64_t factor)
{
	linear->constant = as_signed((uint64_t)linear->constant + (uint64_t)value * factor, linear->size);
}

static bool is_same_term(const Collector *collector, const Node *a, const Node *b)
{
	if (collector->addresses_are_numbers && is_bare_address(a))
		return a->op == b->op && a->id == b->id;
	return trees_alike(a, b) && !tree_may_trap(collector->procedure, a);
}

static bool add_term(Collector *collector, const Node *tree, uint64_t factor)
{
	Linear *linear = &collector->linear;
	int at = 0;
	while (at < linear->term_count && !is_same_term(collector, linear->terms[at].tree, tree))
		at++;
	if (at == MAX_TERMS)
		return false;
	if (at == linear->term_count)
		linear->terms[linear->term_count++] = (Term){.tree = tree};
	else
		linear->has_gathered = true;

	Term *term = &linear->terms[at];
	term->factor = as_signed((uint64_t)term->factor + factor, linear->size);
	if (term->factor == 0 && !tree_may_trap(collector->procedure, tree))
		for (linear->term_count--; at < linear->term_count; at++)
			linear->terms[at] = linear->terms[at + 1];
	return true;
}

/* A narrow distance wraps round before it is extended, so it is no part of the sum. */
static bool is_plain_offset(const Node *node)
{
	return node->op == OP_OFFSET && (node->kids[1]->size == node->size || node->kids[1]->op == OP_CONSTANT);
}

static bool collect(Collector *collector, const Node *tree, uint64_t factor);

static bool collect_operands(Collector *collector, const Node *node, uint64_t factor)
{
	const Node *left = node->kids[0], *right = node->kids[1];
	switch (node->op) {
	case OP_NEGATE:
		return collect(collector, left, -factor);
	case OP_SUBTRACT:
		return collect(collector, left, factor) && collect(collector, right, -factor);
	case OP_MULTIPLY:
		if (left->op == OP_CONSTANT)
			return collect(collector, right, factor * (uint64_t)left->value);
		return collect(collector, left, factor * (uint64_t)right->value);
	case OP_SHIFT_LEFT:
		return shifts_by_constant(node, OP_SHIFT_LEFT) && collect(collector, left, factor << right->value);
	default:
		return collect(collector, left, factor) && collect(collector, right, factor);
	}
}

/* False if there is no room for it. */
static bool collect(Collector *collector, const Node *tree, uint64_t factor)
{
	if (tree->op == OP_CONSTANT) {
		add_to_constant(&collector->linear, tree->value, factor);
		return true;
	}
	if (collector->addresses_are_numbers && is_bare_address(tree)) {
		add_to_constant(&collector->linear, tree->value, factor);
	} else if (tree->op == OP_MULTIPLY && tree->kids[0]->op != OP_CONSTANT && tree->kids[1]->op != OP_CONSTANT) {
		return add_term(collector, tree, factor);
	} else if (wraps(collector->procedure, tree) || (collector->addresses_are_numbers && is_plain_offset(tree))) {
		Linear before = collector->linear;
		if (collect_operands(collector, tree, factor))
			return true;
		collector->linear = before;
	}
	return add_term(collector, tree, factor);
}

static void collect_address(Collector *collector, const Node *tree)
{
	if (is_plain_offset(tree)) {
		collect_address(collector, tree->kids[0]);
		if (collect(collector, tree->kids[1], 1))
			return;
	}
	collector->linear = (Linear){.size = tree->size, .pointer = tree};
	if (is_bare_address(tree))
		add_to_constant(&collector->linear, tree->value, 1);
}

Linear linear_form(const Procedure *procedure, const Node *tree)
{
	Collector collector = {.procedure = procedure, .linear = {.size = tree->size}};
	if (tree->op == OP_OFFSET || is_bare_address(tree))
		collect_address(&collector, tree);
	else
		collect(&collector, tree, 1);
	return collector.linear;
}

static Node *build_terms(Procedure *procedure, const Linear *linear)
{
	Node *sum = new_constant(procedure, 0, linear->size);
	for (int i = 0; i < linear->term_count; i++) {
		int64_t factor = linear->terms[i].factor;
		bool subtracts = factor < 0 && factor > signed_min(linear->size);
		Node *term = simplify(procedure, copy_tree(procedure, linear->terms[i].tree));
		term = build_with_constant(procedure, OP_MULTIPLY, term, subtracts ? -factor : factor);
		sum = build(procedure, subtracts ? OP_SUBTRACT : OP_ADD, sum, term);
	}
	return sum;
}

Node *build_linear(Procedure *procedure, const Linear *linear)
{
	Node *sum = build_terms(procedure, linear);
	if (!linear->pointer)
		return build_with_constant(procedure, OP_ADD, sum, linear->constant);
	Node *pointer = simplify(procedure, copy_tree(procedure, linear->pointer));
	uint64_t counted = is_bare_address(linear->pointer) ? (uint64_t)linear->pointer->value : 0;
	return build_with_constant(procedure, OP_OFFSET, build(procedure, OP_OFFSET, pointer, sum),
	                           as_signed((uint64_t)linear->constant - counted, linear->size));
}

bool constant_difference(const Procedure *procedure, const Node *a, const Node *b, int64_t *difference)
{
	Collector collector = {.procedure = procedure, .linear = {.size = a->size}, .addresses_are_numbers = true};
	if (a->size != b->size || !collect(&collector, a, 1) || !collect(&collector, b, UINT64_MAX))
		return false;
	*difference = collector.linear.constant;
	return collector.linear.term_count == 0;
}

Node *advance(Procedure *procedure, bool is_pointer, Node *value, Node *distance)
{
	return build(procedure, is_pointer ? OP_OFFSET : OP_ADD, value, distance);
}

Node *advance_by(Procedure *procedure, bool is_pointer, Node *value, int64_t distance)
{
	return advance(procedure, is_pointer, value, new_constant(procedure, distance, value->size));
}

Node *address_plus(Procedure *procedure, const Node *address, int64_t offset)
{
	return advance_by(procedure, true, copy_tree(procedure, address), offset);
}
