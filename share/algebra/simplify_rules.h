/* The simplifier's rules, by family. Each takes a node whose kids are simple, and returns a simple tree: the node
 * itself if no rule applies. None changes a node that it is given. */
#ifndef EGO_ALGEBRA_SIMPLIFY_RULES_H
#define EGO_ALGEBRA_SIMPLIFY_RULES_H

#include "share/algebra/simplify.h"
#include "share/algebra/traps.h"

Node *simplify_node(Procedure *procedure, Node *node);

Node *simplify_add(Procedure *procedure, Node *node);
Node *simplify_subtract(Procedure *procedure, Node *node);
Node *simplify_negate(Procedure *procedure, Node *node);
Node *simplify_multiply(Procedure *procedure, Node *node);
Node *simplify_division(Procedure *procedure, Node *node);
Node *simplify_offset(Procedure *procedure, Node *node);
Node *simplify_difference(Procedure *procedure, Node *node);

Node *simplify_shift(Procedure *procedure, Node *node);
Node *simplify_logic(Procedure *procedure, Node *node);
Node *simplify_complement(Procedure *procedure, Node *node);
Node *simplify_extend(Procedure *procedure, Node *node);
Node *simplify_pair(Procedure *procedure, Node *node);
Node *simplify_truncate(Procedure *procedure, Node *node);

Node *simplify_comparison(Procedure *procedure, Node *node);
/* A tree that is 0 just when this one is. */
Node *keep_truth(Procedure *procedure, Node *tree);

/* The constant in the place of the node, unless that would drop a trap in its operands. */
Node *replace_by_constant(Procedure *procedure, Node *node, int64_t value);

static inline bool has_no_sign(const Node *tree)
{
	return possible_bits(tree) <= (uint64_t)signed_max(tree->size);
}

#endif
