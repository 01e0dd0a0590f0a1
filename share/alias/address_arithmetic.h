/* A cross-object distance is an integer that may be the way from one object to another, as o is in
 * `o = d - s; s[o] = *s`. The addresses that it was made from have escaped, so an offset by such a distance may lead to
 * whatever has. */
#ifndef EGO_ALIAS_ADDRESS_ARITHMETIC_H
#define EGO_ALIAS_ADDRESS_ARITHMETIC_H

#include "share/alias/points_to.h"

/* Whether the two pointers of an OP_DIFFERENCE surely lead into the same object or region. */
bool is_inner_distance(const Pointers *pointers, const Node *difference);
/* Reports the uses in every statement, and sets base_arguments. Returns whether there is a cross-object distance. */
bool walk_all_uses(Pointers *pointers, UseListener listener);

/* Whether the value is computed from a cross-object distance, or by arithmetic from an address. */
bool is_distance(const Pointers *pointers, const Node *value);
/* The same for a value that serves as a number, where a plain address is a cross-object distance too. */
bool is_distance_or_address(const Pointers *pointers, const Node *number);
/* Whether the callee is given a cross-object distance, which it may add to its other arguments. */
bool passes_distance(const Pointers *pointers, const Statement *call);

/* Whether the node's value may be as far from zero as its operands are. */
static inline bool is_arithmetic(const Node *node)
{
	return node->op == OP_AND ? greatest_index(node) == NONE : node->op >= OP_PAIR && !is_comparison(node->op);
}

/* What an address is made from: a target, or some of the procedure's arguments. With neither, it is just "any escaped
 * address", and there is nothing to follow. */
typedef struct Provenance {
	bool has_target;
	ArgumentSet arguments;
} Provenance;

static inline Provenance provenance_of(const Pointers *pointers, const Node *value)
{
	const Node *origin = origin_of(value);
	if (origin->op != OP_VARIABLE)
		return (Provenance){origin->op == OP_GLOBAL || origin->op == OP_LOCAL || origin->op == OP_FRAME, 0};
	if (origin->id >= pointers->variable_count)
		return (Provenance){true, 0};
	return (Provenance){pointers->variables[origin->id].count, pointers->variables[origin->id].arguments};
}

#endif
