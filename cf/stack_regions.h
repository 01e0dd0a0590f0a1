/* Values that lay on the stack for a moment, and that lifting has given a region of the frame. */
#ifndef EGO_CF_STACK_REGIONS_H
#define EGO_CF_STACK_REGIONS_H

#include "share/pass/phase.h"

/* Whether they would take more of the stack than a frame may gain. */
bool outgrows_stack(const Procedure *procedure, Arena *scratch);
/* Those that hold a constant, such as a Pascal set, become rom. */
void make_constant_regions_rom(Procedure *procedure, const Context *context);

#endif
