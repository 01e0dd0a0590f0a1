/* The techniques of BO. */
#ifndef EGO_BO_BO_H
#define EGO_BO_BO_H

#include "share/transform/cleanup.h"

/* It runs with the procedure's analyses open, and returns whether it changed anything; main.c reports that. */
typedef bool Technique(Procedure *procedure, const Context *context, const Flow *flow);

bool branch_on_comparisons(Procedure *procedure, const Context *context, const Flow *flow);
bool split_conditions(Procedure *procedure, const Context *context, const Flow *flow);
bool expand_switches(Procedure *procedure, const Context *context, const Flow *flow);
bool merge_range_tests(Procedure *procedure, const Context *context, const Flow *flow);
bool lay_out_blocks(Procedure *procedure, const Context *context, const Flow *flow);
bool duplicate_tails(Procedure *procedure, const Context *context, const Flow *flow);
bool decide_in_tails(Procedure *procedure, const Context *context, const Flow *flow);

#endif
