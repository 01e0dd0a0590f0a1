/* Operators on constants, at the target's width. Whatever might trap, or differ from one machine to the next, is
 * refused and left for run time. */
#include "share/algebra/interval.h"
#include "share/algebra/simplify.h"

/* Rotations and sets of one word. */
static bool can_fold_primitive(const Procedure *procedure, const Node *node, int64_t a, int64_t b)
{
	Opcode opcode = node->opcode;
	return (opcode == EM_ROL || opcode == EM_ROR || opcode == EM_INN || opcode == EM_SET) &&
	       node->value == word_size(procedure) && is_shift_count(opcode == EM_SET ? a : b, word_size(procedure));
}

static bool can_fold(const Procedure *procedure, const Node *node, int64_t a, int64_t b)
{
	if (can_overflow(node->op) && !wraps(procedure, node))
		return cannot_overflow(node, (Range[]){single_range(a, node->size), single_range(b, node->size)});
	switch (node->op) {
	case OP_SHIFT_LEFT:
	case OP_SHIFT_RIGHT:
		return is_shift_count(b, node->size);
	case OP_DIVIDE:
	case OP_REMAINDER:
		return b != 0 && (node->domain != DOMAIN_SIGNED || a != signed_min(node->size) || b != -1);
	case OP_DIFFERENCE:
		return node->size == node->kids[0]->size;
	case OP_PAIR:
		/* Which word is the high one is the machine's affair. */
		return a == b && (a == 0 || a == -1);
	case OP_PRIMITIVE:
		return can_fold_primitive(procedure, node, a, b);
	default:
		return node->op >= OP_OFFSET;
	}
}

static uint64_t compute_primitive(Opcode opcode, uint64_t a, uint64_t b, int width)
{
	if (opcode == EM_SET)
		return UINT64_C(1) << a;
	if (opcode == EM_INN)
		return a >> b & 1;
	return opcode == EM_ROL ? a << b | a >> (width - b) : a >> b | a << (width - b);
}

/* Only the low bytes of the result count. */
static uint64_t compute(const Node *node, int64_t a, int64_t b)
{
	bool is_signed = node->domain == DOMAIN_SIGNED;
	uint64_t left = (uint64_t)a, right = (uint64_t)b, all = unsigned_max(node->size);
	switch (node->op) {
	case OP_ADD:
	case OP_OFFSET:
		return left + right;
	case OP_SUBTRACT:
	case OP_DIFFERENCE:
		return left - right;
	case OP_MULTIPLY:
		return left * right;
	case OP_NEGATE:
		return -left;
	case OP_SHIFT_LEFT:
		return left << b;
	case OP_SHIFT_RIGHT:
		return is_signed && a < 0 ? ~(~left >> b) : (left & all) >> b;
	case OP_DIVIDE:
		return is_signed ? (uint64_t)(a / b) : (left & all) / (right & all);
	case OP_REMAINDER:
		return is_signed ? (uint64_t)(a % b) : (left & all) % (right & all);
	case OP_AND:
		return left & right;
	case OP_OR:
		return left | right;
	case OP_XOR:
		return left ^ right;
	case OP_COMPLEMENT:
		return ~left;
	case OP_EXTEND:
		return is_signed ? (uint64_t)as_signed(left, (int)node->value) : as_unsigned(a, (int)node->value);
	case OP_TRUNCATE:
	case OP_PAIR:
		return left;
	case OP_PRIMITIVE:
		return compute_primitive(node->opcode, left & all, right, 8 * node->size);
	default:
		return (orders_allowed(node->op) & order_of(node->domain, a, b)) != 0;
	}
}

bool fold(const Procedure *procedure, const Node *node, const int64_t *operands, int64_t *result)
{
	if (node->kid_count == 0 || node->kid_count > 2 || !is_integer_size(procedure, node->size))
		return false;
	int64_t a = operands[0], b = operands[node->kid_count - 1];
	if (!can_fold(procedure, node, a, b))
		return false;
	*result = as_signed(compute(node, a, b), node->size);
	return true;
}
