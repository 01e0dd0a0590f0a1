/* Empty blocks that keep the joins of a very large procedure narrow, from CF until the last BO. */
#ifndef EGO_TRANSFORM_FUNNELS_H
#define EGO_TRANSFORM_FUNNELS_H

#include "share/pass/phase.h"

/* Both return whether they changed anything. */
bool add_funnels(Procedure *procedure, const Context *context);
bool remove_funnels(Procedure *procedure, const Context *context);

/* Whether an empty block is to stay. Needs the predecessors. */
bool is_funnel(const Procedure *procedure, const Block *block);

#endif
