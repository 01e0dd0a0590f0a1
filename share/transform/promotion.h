/* What all rewrites that put a variable in the place of memory have in common. Each has its own proof that it may. */
#ifndef EGO_TRANSFORM_PROMOTION_H
#define EGO_TRANSFORM_PROMOTION_H

#include "share/ir/program.h"

/* What is left of a value once it has been stored in so many bytes, loaded, and extended as the domain says. Takes over
 * the value. */
Node *as_stored(Procedure *procedure, Node *value, int64_t bytes, Domain domain);
/* Turns a store into an assignment of that to the variable. */
void promote_store(Procedure *procedure, Statement *store, int variable, Domain domain);

#endif
