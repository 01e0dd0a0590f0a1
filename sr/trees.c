#include "sr/trees.h"

#include "share/algebra/simplify.h"
#include "share/base/integer.h"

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
