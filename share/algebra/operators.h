/* The families of operators, and the small shapes of trees that rules look for. */
#ifndef EGO_ALGEBRA_OPERATORS_H
#define EGO_ALGEBRA_OPERATORS_H

#include "share/base/integer.h"
#include "share/ir/program.h"

/* How one value may stand to another. A comparison holds for a set of these. */
enum { ORDER_BELOW = 1, ORDER_SAME = 2, ORDER_ABOVE = 4 };

static inline int order_of(Domain domain, int64_t a, int64_t b)
{
	bool is_below = domain == DOMAIN_SIGNED ? a < b : (uint64_t)a < (uint64_t)b;
	return is_below ? ORDER_BELOW : a == b ? ORDER_SAME : ORDER_ABOVE;
}

static inline int orders_allowed(Op comparison)
{
	static const int orders[] = {ORDER_SAME,  ORDER_BELOW | ORDER_ABOVE, ORDER_BELOW, ORDER_BELOW | ORDER_SAME,
	                             ORDER_ABOVE, ORDER_ABOVE | ORDER_SAME};
	return orders[comparison - OP_EQUAL];
}

/* A sum, difference, product, negation or left shift. It wraps round, unless it is signed and the machine checks. */
static inline bool can_overflow(Op op)
{
	return op >= OP_ADD && op <= OP_SHIFT_LEFT;
}

static inline bool wraps(const Procedure *procedure, const Node *node)
{
	return can_overflow(node->op) &&
	       (node->domain != DOMAIN_SIGNED || machine_of(procedure)->on_overflow == REACTION_NONE);
}

static inline bool is_bitwise(Op op)
{
	return op >= OP_AND && op <= OP_COMPLEMENT;
}

static inline bool divides(Op op)
{
	return op == OP_DIVIDE || op == OP_REMAINDER;
}

/* Whether each bit of the result depends only on that bit of the operands, and on those below it. */
static inline bool only_carries_up(const Procedure *procedure, const Node *node)
{
	return is_bitwise(node->op) || (wraps(procedure, node) && node->op != OP_SHIFT_LEFT);
}

static inline int word_bits(const Procedure *procedure)
{
	return 8 * word_size(procedure);
}

static inline bool is_integer_size(const Procedure *procedure, int size)
{
	return size == word_size(procedure) || size == 2 * word_size(procedure);
}

static inline bool is_primitive(const Node *node, Opcode opcode)
{
	return node->op == OP_PRIMITIVE && node->opcode == opcode;
}

static inline bool is_bare_address(const Node *node)
{
	return node->op == OP_GLOBAL || node->op == OP_LOCAL;
}

/* Whether the node is `x op c`. */
static inline bool has_constant(const Node *node, Op op)
{
	return node->op == op && node->kids[1]->op == OP_CONSTANT;
}

/* That c, signed and unsigned. */
static inline int64_t constant_of(const Node *node)
{
	return node->kids[1]->value;
}

static inline uint64_t unsigned_constant_of(const Node *node)
{
	return as_unsigned(node->kids[1]->value, node->kids[1]->size);
}

/* A shift by the width or more means something else on each machine. */
static inline bool is_shift_count(int64_t count, int size)
{
	return count >= 0 && count < INT64_C(8) * size;
}

static inline bool shifts_by_constant(const Node *node, Op op)
{
	return has_constant(node, op) && is_shift_count(constant_of(node), node->size);
}

static inline bool is_constant_right_shift(const Node *node)
{
	return shifts_by_constant(node, OP_SHIFT_RIGHT) && constant_of(node) > 0;
}

/* Under IDIOM_BYTE_MULTIPLY a signed product of two variable words is mli, with its operands in their order. It stays
 * signed only while they are the source's own, or the second is known to be at most a byte. */
static inline bool is_byte_multiply(const Machine *machine, const Node *node)
{
	return node->op == OP_MULTIPLY && node->domain == DOMAIN_SIGNED && has_byte_multiply(machine) &&
	       node->size == machine->word_size && node->kids[0]->op != OP_CONSTANT && node->kids[1]->op != OP_CONSTANT;
}

#endif
