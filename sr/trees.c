#include "sr/trees.h"

#include "share/algebra/simplify.h"
#include "share/base/integer.h"

Node *advance(Procedure *procedure, bool is_pointer, Node *value, Node *distance)
{
	return build(procedure, is_pointer ? OP_OFFSET : OP_ADD, value, distance);
}

Node *advance_by(Procedure *procedure, bool is_pointer, Node *value, int64_t distance)
{
	return advance(procedure, is_pointer, value,
	               new_constant(procedure, as_signed((uint64_t)distance, value->size), value->size));
}

Node *as_stored(Procedure *procedure, Node *value, int bytes)
{
	if (bytes >= word_size(procedure))
		return value;
	Node *narrowed = new_extension(procedure, DOMAIN_UNSIGNED, value->size, value, bytes);
	return simplify(procedure, narrowed);
}

bool is_immediate(const Node *value)
{
	return is_fixed(value) && value->op != OP_LOCAL && value->op != OP_FRAME;
}

bool is_base_operand(const Node *node, int kid, bool is_base)
{
	return kid == 0 && (node->op == OP_LOAD || (is_base && node->op == OP_OFFSET));
}
