/* A cross-object distance is an integer that may be the way from one object to another, as o is in
 * `o = d - s; s[o] = *s`. The addresses that it was made from have escaped, so an offset by such a distance may lead to
 * whatever has. */
#ifndef EGO_ALIAS_ADDRESS_ARITHMETIC_H
#define EGO_ALIAS_ADDRESS_ARITHMETIC_H

#include "share/alias/points_to.h"

/* Whether the two pointers of an OP_DIFFERENCE surely lead into the same object or region. */
bool is_inner_distance(const Pointers *pointers, const Node *difference);
/* Sets has_distances and base_arguments, from points-to sets that take no account of cross-object distances yet. */
void find_distances(Pointers *pointers);

/* Whether the value is computed from a cross-object distance, or by arithmetic from an address. */
bool is_distance(const Pointers *pointers, const Node *value);
/* The same for a value that serves as a number, where a plain address is a cross-object distance too. */
bool is_distance_or_address(const Pointers *pointers, const Node *number);
/* Whether the callee is given a cross-object distance, which it may add to its other arguments. */
bool passes_distance(const Pointers *pointers, const Statement *call);

#endif
