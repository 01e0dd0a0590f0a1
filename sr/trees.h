/* Small trees that several of SR's rewrites build. Each function takes over the trees that are not const. */
#ifndef EGO_SR_TREES_H
#define EGO_SR_TREES_H

#include "share/algebra/linear.h"

/* What a load gives after a store of so many bytes of the value. */
Node *as_stored(Procedure *procedure, Node *value, int bytes);

/* Whether a value needs no variable to be an operand. */
bool is_immediate(const Node *value);

#endif
