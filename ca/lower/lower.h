/* Lowering: from statements back to EM, in the shapes that the back ends translate best. */
#ifndef EGO_CA_LOWER_LOWER_H
#define EGO_CA_LOWER_LOWER_H

#include "share/alias/effects.h"

/* Room for the lines of the procedure at hand, which serves the next one too. It starts with only its arena set. */
typedef struct LineBuffers {
	Arena *arena;
	Lines main;
	Lines cold;  /* what goes after the last block */
	Lines spare; /* what `main` held before the pass at hand */
} LineBuffers;

/* Turns a body of statements into one of lines. Its case tables and wide constants become new objects. */
void lower_procedure(Procedure *procedure, const Effects *effects, LineBuffers *buffers, Arena *scratch);

#endif
