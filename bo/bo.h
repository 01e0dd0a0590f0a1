/* The techniques of BO. Each runs the analyses that it needs, and returns whether it changed anything. */
#ifndef EGO_BO_BO_H
#define EGO_BO_BO_H

#include "share/phase/cleanup.h"

bool branch_on_comparisons(Procedure *procedure, const Context *context);
bool split_conditions(Procedure *procedure, const Context *context);
bool thread_jumps(Procedure *procedure, const Context *context);
bool return_results_directly(Procedure *procedure, const Context *context);
bool expand_switches(Procedure *procedure, const Context *context);
bool merge_range_tests(Procedure *procedure, const Context *context);
bool invert_loops(Procedure *procedure, const Context *context);
bool lay_out_blocks(Procedure *procedure, const Context *context);
bool duplicate_tails(Procedure *procedure, const Context *context);

#endif
