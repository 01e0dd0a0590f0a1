/* Operators on constants, at the target's width. Whatever might trap, or differ from one machine to the next, is
 * refused and left for run time. */
#include "share/algebra/simplify_rules.h"

static bool product_fits(int64_t a, int64_t b, int size)
{
	uint64_t left = a < 0 ? -(uint64_t)a : (uint64_t)a;
	uint64_t right = b < 0 ? -(uint64_t)b : (uint64_t)b;
	return left == 0 || right <= (uint64_t)signed_max(size) / left;
}

/* A machine that checks overflow may also take the least integer for undefined, so that counts as overflow too. */
static bool may_overflow(Op op, int64_t a, int64_t b, int size)
{
	int64_t most = signed_max(size);
	if (a < -most || b < -most)
		return true;
	switch (op) {
	case OP_ADD:
		return b > 0 ? a > most - b : a < -most - b;
	case OP_SUBTRACT:
		return b < 0 ? a > most + b : a < -most + b;
	case OP_MULTIPLY:
		return !product_fits(a, b, size);
	case OP_SHIFT_LEFT:
		return b >= 8 * size - 1 || !product_fits(a, INT64_C(1) << b, size);
	default:
		return false;
	}
}

static bool is_count(int64_t count, int size)
{
	return count >= 0 && count < 8 * size;
}

static bool fold_arithmetic(const Procedure *procedure, const Node *node, int64_t a, int64_t b, uint64_t *bits)
{
	if (node->op == OP_SHIFT_LEFT && !is_count(b, node->size))
		return false;
	if (!wraps(procedure, node) && may_overflow(node->op, a, b, node->size))
		return false;
	switch (node->op) {
	case OP_ADD:
		*bits = (uint64_t)a + (uint64_t)b;
		break;
	case OP_SUBTRACT:
		*bits = (uint64_t)a - (uint64_t)b;
		break;
	case OP_MULTIPLY:
		*bits = (uint64_t)a * (uint64_t)b;
		break;
	case OP_NEGATE:
		*bits = -(uint64_t)a;
		break;
	default:
		*bits = (uint64_t)a << b;
	}
	return true;
}

static bool fold_division(const Node *node, int64_t a, int64_t b, uint64_t *bits)
{
	bool is_quotient = node->op == OP_DIVIDE;
	if (b == 0)
		return false;
	if (node->domain != DOMAIN_SIGNED) {
		uint64_t left = as_unsigned(a, node->size), right = as_unsigned(b, node->size);
		*bits = is_quotient ? left / right : left % right;
		return true;
	}
	if (a == signed_min(node->size) && b == -1)
		return false;
	*bits = (uint64_t)(is_quotient ? a / b : a % b);
	return true;
}

static bool fold_shift_right(const Node *node, int64_t a, int64_t count, uint64_t *bits)
{
	if (!is_count(count, node->size))
		return false;
	bool fills_with_ones = node->domain == DOMAIN_SIGNED && a < 0;
	*bits = fills_with_ones ? ~(~(uint64_t)a >> count) : as_unsigned(a, node->size) >> count;
	return true;
}

static bool holds(const Node *comparison, int64_t a, int64_t b)
{
	bool is_less = comparison->domain == DOMAIN_SIGNED ? a < b : (uint64_t)a < (uint64_t)b;
	switch (comparison->op) {
	case OP_EQUAL:
		return a == b;
	case OP_NOT_EQUAL:
		return a != b;
	case OP_LESS:
		return is_less;
	case OP_LESS_EQUAL:
		return is_less || a == b;
	case OP_GREATER:
		return !is_less && a != b;
	default:
		return !is_less;
	}
}

/* Rotations and sets of one word. */
static bool fold_primitive(const Procedure *procedure, const Node *node, int64_t a, int64_t b, uint64_t *bits)
{
	int size = word_size(procedure);
	if (node->value != size || !is_count(node->opcode == EM_SET ? a : b, size))
		return false;
	uint64_t word = as_unsigned(a, size);
	switch (node->opcode) {
	case EM_ROL:
		*bits = word << b | word >> (8 * size - b);
		return true;
	case EM_ROR:
		*bits = word >> b | word << (8 * size - b);
		return true;
	case EM_INN:
		*bits = word >> b & 1;
		return true;
	case EM_SET:
		*bits = UINT64_C(1) << a;
		return true;
	default:
		return false;
	}
}

static bool fold_to_bits(const Procedure *procedure, const Node *node, int64_t a, int64_t b, uint64_t *bits)
{
	switch (node->op) {
	case OP_ADD:
	case OP_SUBTRACT:
	case OP_MULTIPLY:
	case OP_NEGATE:
	case OP_SHIFT_LEFT:
		return fold_arithmetic(procedure, node, a, b, bits);
	case OP_SHIFT_RIGHT:
		return fold_shift_right(node, a, b, bits);
	case OP_DIVIDE:
	case OP_REMAINDER:
		return fold_division(node, a, b, bits);
	case OP_PRIMITIVE:
		return fold_primitive(procedure, node, a, b, bits);
	case OP_OFFSET:
		*bits = (uint64_t)a + (uint64_t)b;
		return true;
	case OP_DIFFERENCE:
		*bits = (uint64_t)a - (uint64_t)b;
		return node->size == node->kids[0]->size;
	case OP_PAIR:
		/* Which word is the high one is the machine's affair. */
		*bits = (uint64_t)a;
		return a == b && (a == 0 || a == -1);
	case OP_AND:
		*bits = (uint64_t)a & (uint64_t)b;
		return true;
	case OP_OR:
		*bits = (uint64_t)a | (uint64_t)b;
		return true;
	case OP_XOR:
		*bits = (uint64_t)a ^ (uint64_t)b;
		return true;
	case OP_COMPLEMENT:
		*bits = ~(uint64_t)a;
		return true;
	case OP_EXTEND:
		*bits = node->domain == DOMAIN_SIGNED ? (uint64_t)as_signed((uint64_t)a, (int)node->value)
		                                      : as_unsigned(a, (int)node->value);
		return true;
	case OP_TRUNCATE:
		*bits = (uint64_t)a;
		return true;
	default:
		*bits = holds(node, a, b);
		return is_comparison(node->op);
	}
}

bool fold(const Procedure *procedure, const Node *node, const int64_t *operands, int64_t *result)
{
	uint64_t bits;
	if (node->kid_count == 0 || !is_integer_size(procedure, node->size))
		return false;
	if (!fold_to_bits(procedure, node, operands[0], node->kid_count > 1 ? operands[1] : 0, &bits))
		return false;
	*result = as_signed(bits, node->size);
	return true;
}
