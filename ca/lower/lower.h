/* Lowering: from statements back to EM, in the shapes that the back ends translate best. */
#ifndef EGO_CA_LOWER_LOWER_H
#define EGO_CA_LOWER_LOWER_H

#include "share/alias/effects.h"

/* Turns a body of statements into one of lines. Its case tables and wide constants become new objects. */
void lower_procedure(Procedure *procedure, const Effects *effects, Arena *scratch);

#endif
