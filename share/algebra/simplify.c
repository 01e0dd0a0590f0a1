/* The simplifier works from the leaves up: it folds a node whose kids are constants, and hands any other to the
 * rules of its family. Rules build their results with the functions here, so what they return is simple too. */
#include "share/algebra/simplify_rules.h"

static Node *copy_node(Procedure *procedure, const Node *node)
{
	Node *copy = NEW(&procedure->program->arena, Node);
	*copy = *node;
	return copy;
}

Node *simplify(Procedure *procedure, Node *tree)
{
	Node *node = tree;
	for (int k = 0; k < tree->kid_count; k++) {
		Node *kid = tree->kids[k]->kid_count ? simplify(procedure, tree->kids[k]) : tree->kids[k];
		if (kid == tree->kids[k])
			continue;
		if (node == tree)
			node = copy_node(procedure, tree);
		node->kids[k] = kid;
	}
	return simplify_node(procedure, node);
}

Node *simplified_operand(Procedure *procedure, const Statement *statement, int operand)
{
	Node *tree = simplify(procedure, statement->operands[operand]);
	if (statement->kind == ST_STORE && operand == 1 && statement->number < word_size(procedure))
		return keep_bits(procedure, tree, unsigned_max((int)statement->number));
	if (statement->kind == ST_BRANCH || (statement->kind == ST_CHECK && operand == 0))
		return keep_truth(procedure, tree);
	return tree;
}

void simplify_operands(Procedure *procedure, Statement *statement)
{
	for (int i = 0; i < statement->operand_count; i++)
		statement->operands[i] = simplified_operand(procedure, statement, i);
}

static bool has_idle_domain(const Procedure *procedure, const Node *node)
{
	return is_bitwise(node->op) || node->op == OP_TRUNCATE ||
	       (is_equality(node->op) && node->domain == DOMAIN_SIGNED) ||
	       (wraps(procedure, node) && !is_byte_multiply(machine_of(procedure), node));
}

bool is_access_size(const Procedure *procedure, const Node *bytes)
{
	int word = word_size(procedure);
	return bytes->op == OP_CONSTANT && bytes->value > 0 &&
	       (bytes->value < word ? word % bytes->value : bytes->value % word) == 0;
}

static Node *simplify_sized_load(Procedure *procedure, Node *node)
{
	int word = word_size(procedure);
	bool is_plain = is_access_size(procedure, node->kids[1]) && round_up(constant_of(node), word) == node->size;
	return is_plain ? new_load(procedure, node->kids[0], (int)constant_of(node)) : node;
}

/* Pascal builds every set up from the empty one. A conversion is more than a truncation only on a machine that checks
 * overflow. */
static Node *simplify_primitive(Procedure *procedure, Node *node)
{
	for (int k = 0; k < 2 && (node->opcode == EM_IOR || node->opcode == EM_XOR); k++)
		if (is_all_zeros(node->kids[k]))
			return node->kids[!k];
	return is_checked_conversion(procedure, node) && machine_of(procedure)->on_overflow == REACTION_NONE
	               ? build_resized(procedure, DOMAIN_UNSIGNED, node->kids[0], node->size)
	               : node;
}

bool is_checked_conversion(const Procedure *procedure, const Node *node)
{
	return (is_primitive(node, EM_CII) || is_primitive(node, EM_CUI)) &&
	       is_integer_size(procedure, (int)node->value) && is_integer_size(procedure, node->id) &&
	       node->id <= node->value;
}

static Node *apply_rules(Procedure *procedure, Node *node)
{
	switch (node->op) {
	case OP_SIZED_LOAD:
		return simplify_sized_load(procedure, node);
	case OP_ARGUMENTS:
		return node->kids[0]->op == OP_FRAME ? new_address(procedure, OP_LOCAL, REGION_PARAMETERS, 0) : node;
	case OP_OFFSET:
		return simplify_offset(procedure, node);
	case OP_DIFFERENCE:
		return simplify_difference(procedure, node);
	case OP_ADD:
		return simplify_add(procedure, node);
	case OP_SUBTRACT:
		return simplify_subtract(procedure, node);
	case OP_MULTIPLY:
		return simplify_multiply(procedure, node);
	case OP_NEGATE:
		return simplify_negate(procedure, node);
	case OP_SHIFT_LEFT:
	case OP_SHIFT_RIGHT:
		return simplify_shift(procedure, node);
	case OP_DIVIDE:
	case OP_REMAINDER:
		return simplify_division(procedure, node);
	case OP_AND:
	case OP_OR:
	case OP_XOR:
		return simplify_logic(procedure, node);
	case OP_COMPLEMENT:
		return simplify_complement(procedure, node);
	case OP_EXTEND:
		return simplify_extend(procedure, node);
	case OP_TRUNCATE:
		return simplify_truncate(procedure, node);
	case OP_PAIR:
		return simplify_pair(procedure, node);
	case OP_PRIMITIVE:
		return simplify_primitive(procedure, node);
	default:
		return is_comparison(node->op) ? simplify_comparison(procedure, node) : node;
	}
}

Node *simplify_node(Procedure *procedure, Node *node)
{
	if (node->kid_count == 0 || node->op == OP_LOAD)
		return node;
	Node *first = node->kids[0], *last = node->kids[node->kid_count - 1];
	int64_t result;
	if (first->op == OP_CONSTANT && last->op == OP_CONSTANT &&
	    fold(procedure, node, (int64_t[]){first->value, last->value}, &result))
		return new_constant(procedure, result, node->size);
	if (first->op == OP_CONSTANT && last->op != OP_CONSTANT &&
	    (is_commutative(node->op) || is_comparison(node->op)))
		node = new_binary(procedure, is_comparison(node->op) ? swapped_comparison(node->op) : node->op,
		                  node->domain, node->size, last, first);
	if (node->domain != DOMAIN_UNSIGNED && has_idle_domain(procedure, node)) {
		node = copy_node(procedure, node);
		node->domain = DOMAIN_UNSIGNED;
	}
	return apply_rules(procedure, node);
}

Node *replace_by_constant(Procedure *procedure, Node *node, int64_t value)
{
	for (int k = 0; k < node->kid_count; k++)
		if (tree_may_trap(procedure, node->kids[k]))
			return node;
	return new_constant(procedure, value, node->size);
}

Node *build_in(Procedure *procedure, Op op, Domain domain, Node *left, Node *right)
{
	int size = is_comparison(op) || op == OP_TRUNCATE ? word_size(procedure) : left->size;
	Node *node = right ? new_binary(procedure, op, domain, size, left, right)
	                   : new_unary(procedure, op, domain, size, left);
	return simplify_node(procedure, node);
}

Node *build(Procedure *procedure, Op op, Node *left, Node *right)
{
	return build_in(procedure, op, DOMAIN_UNSIGNED, left, right);
}

Node *build_in_with_constant(Procedure *procedure, Op op, Domain domain, Node *left, int64_t right)
{
	int size = op == OP_SHIFT_LEFT || op == OP_SHIFT_RIGHT ? word_size(procedure) : left->size;
	return build_in(procedure, op, domain, left, new_constant(procedure, right, size));
}

Node *build_with_constant(Procedure *procedure, Op op, Node *left, int64_t right)
{
	return build_in_with_constant(procedure, op, DOMAIN_UNSIGNED, left, right);
}

Node *build_rotation(Procedure *procedure, Opcode opcode, Node *value, Node *count)
{
	Node *rotation = new_binary(procedure, OP_PRIMITIVE, DOMAIN_UNSIGNED, value->size, value, count);
	rotation->opcode = opcode;
	rotation->value = value->size;
	return rotation;
}

Node *build_resized(Procedure *procedure, Domain domain, Node *value, int size)
{
	if (size == value->size)
		return value;
	if (size < value->size)
		return build(procedure, OP_TRUNCATE, value, NULL);
	return simplify_node(procedure, new_extension(procedure, domain, size, value, value->size));
}

Node *build_not(Procedure *procedure, Node *condition)
{
	return build_with_constant(procedure, OP_EQUAL, condition, 0);
}

bool can_build(const Procedure *procedure, Op op, Domain domain, int size)
{
	static const Opcode opcodes[OP_COUNT][2] = {
	        [OP_ADD] = {EM_ADU, EM_ADI},    [OP_SUBTRACT] = {EM_SBU, EM_SBI},   [OP_MULTIPLY] = {EM_MLU, EM_MLI},
	        [OP_NEGATE] = {EM_NGI, EM_NGI}, [OP_SHIFT_LEFT] = {EM_SLU, EM_SLI}, [OP_SHIFT_RIGHT] = {EM_SRU, EM_SRI},
	        [OP_DIVIDE] = {EM_DVU, EM_DVI}, [OP_REMAINDER] = {EM_RMU, EM_RMI},  [OP_AND] = {EM_AND, EM_AND},
	        [OP_OR] = {EM_IOR, EM_IOR},     [OP_XOR] = {EM_XOR, EM_XOR},        [OP_COMPLEMENT] = {EM_COM, EM_COM},
	        [OP_EXTEND] = {EM_CUU, EM_CII}, [OP_TRUNCATE] = {EM_CUU, EM_CUU},
	};
	bool is_signed = domain == DOMAIN_SIGNED;
	if (is_comparison(op))
		return size == word_size(procedure) ||
		       can_translate(machine_of(procedure), is_signed ? EM_CMI : EM_CMU, size);
	return can_translate(machine_of(procedure), opcodes[op][is_signed], size);
}
