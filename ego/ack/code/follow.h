/* The stack that machine code takes, by abstract interpretation of the executable itself. So the figures hold for all
 * that was linked: the libraries, the back end's helper routines and the user's assembly too. */
#ifndef EGO_ACK_CODE_FOLLOW_H
#define EGO_ACK_CODE_FOLLOW_H

#include "ego/ack/code/instruction_set.h"
#include "ego/ack/image.h"
#include "ego/report/stack_bound.h"

/* `whole` is the optimized part, or NULL. */
StackGraph follow_code(Arena *arena, const InstructionSet *set, const Image *image, const Part *whole);

#endif
