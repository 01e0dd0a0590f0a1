/* Results that need no variable. Where a statement's result is read just once, by the next statement, it can wait
 * on the stack: CA evaluates that statement's operands in an order that starts from it. RA must know them too. */
#ifndef EGO_COST_STACK_RESULTS_H
#define EGO_COST_STACK_RESULTS_H

#include "share/ir/program.h"

/* By variable, the statement that leaves it on the stack, or NULL. */
Statement **find_stacked_results(const Procedure *procedure, Arena *scratch);

bool holds_stacked_result(Statement *const *stacked, const Node *tree);

#endif
