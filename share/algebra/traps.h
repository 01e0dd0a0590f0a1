/* Whether evaluating a tree may trap or fault. */
#ifndef EGO_ALGEBRA_TRAPS_H
#define EGO_ALGEBRA_TRAPS_H

#include "share/algebra/operators.h"

/* Whether this operator, or any in the tree, may raise a trap that the machine's table lists. Loads do not count. */
bool node_may_trap(const Procedure *procedure, const Node *node);
bool tree_may_trap(const Procedure *procedure, const Node *tree);
bool operands_may_trap(const Procedure *procedure, const Statement *statement);
/* Whether two trees may be evaluated in either order: a trap keeps its place among other traps, and among loads of what
 * its handler may change. */
bool are_independent(const Procedure *procedure, const Node *a, const Node *b);
/* The worse of `so_far` and what the statement's operands may cause. */
Reaction operands_reaction(const Procedure *procedure, const Statement *statement, Reaction so_far);
/* Whether the tree can be evaluated where the program would not have: it neither traps nor loads from an address
 * that may be bad. */
bool is_safe_anywhere(const Procedure *procedure, const Node *tree);

#endif
