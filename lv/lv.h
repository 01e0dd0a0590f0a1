/* LV's techniques. Each returns whether it changed anything. */
#ifndef EGO_LV_LV_H
#define EGO_LV_LV_H

#include "share/pass/phase.h"

bool thin_lines_and_files(const Context *context);
bool remove_stores_to_unread_objects(const Context *context);

bool remove_needless_probes(Procedure *procedure, const Context *context);
bool remove_dead_stores(Procedure *procedure, const Context *context);
bool remove_dead_loops(Procedure *procedure, const Context *context);

#endif
