/* A leap is an integer that may be the way from one object to another, as o is in `o = d - s; s[o] = *s`. The
 * addresses that it was made from have escaped, so an offset by a leap may lead to whatever has. */
#ifndef EGO_ALIAS_ADDRESS_ARITHMETIC_H
#define EGO_ALIAS_ADDRESS_ARITHMETIC_H

#include "share/alias/points_to.h"

/* Whether the two pointers of an OP_DIFFERENCE surely lead into the same object or region. */
bool is_inner_distance(const Pointers *pointers, const Node *difference);
/* Sets has_leaps and base_arguments, from points-to sets that take no account of leaps yet. */
void look_for_leaps(Pointers *pointers);

/* Whether the value is computed from a leap, or by arithmetic from an address. */
bool is_leap(const Pointers *pointers, const Node *value);
/* The same for a value that serves as a number, where a plain address is a leap too. */
bool is_leaping_number(const Pointers *pointers, const Node *number);
/* Whether the callee is given a leap, which it may add to its other arguments. */
bool passes_leap(const Pointers *pointers, const Statement *call);

#endif
