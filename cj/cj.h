/* The techniques of CJ. Each runs the analyses that it needs, and returns whether it changed anything. */
#ifndef EGO_CJ_CJ_H
#define EGO_CJ_CJ_H

#include "share/transform/cleanup.h"

bool merge_common_tails(Procedure *procedure, const Context *context);
bool sink_into_joins(Procedure *procedure, const Context *context);
bool merge_common_heads(Procedure *procedure, const Context *context);
bool unify_operands(Procedure *procedure, const Context *context);
bool share_returns(Procedure *procedure, const Context *context);

#endif
