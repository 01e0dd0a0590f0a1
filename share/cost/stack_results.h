/* Results that need no variable. Where a statement's result is read just once, by the next statement, it can wait
 * on the stack: CA evaluates that statement's operands in an order that starts from it. RA must know them too. */
#ifndef EGO_COST_STACK_RESULTS_H
#define EGO_COST_STACK_RESULTS_H

#include "share/cost/variable_uses.h"

/* By variable, the statement that leaves it on the stack, or NULL. For one that several blocks leave there
 * for the block that they all jump to, it is that block's terminator. */
Statement **find_stacked_results(const Procedure *procedure, const VariableUse *uses, Arena *scratch);

/* Whether the variable, which may be NONE, is on the stack when the block that reads it starts. */
static inline bool is_carried(Statement *const *stacked, int variable)
{
	return variable != NONE && stacked[variable] && is_terminator(stacked[variable]);
}

/* Whether its code is part of a later statement's: it has a stacked result, or sets the line after such a call. */
static inline bool is_emitted_by_reader(Statement *const *stacked, const Statement *statement)
{
	if (statement->kind == ST_SET_LINE && statement->previous && statement->previous->kind == ST_CALL)
		statement = statement->previous;
	return statement->variable != NONE && stacked[statement->variable] == statement;
}

bool holds_stacked_result(Statement *const *stacked, const Node *tree);
/* Whether the second of two operands must be evaluated before the first, for the sake of the results that it holds. An
 * assignment, such as of a volatile load, need not: it leaves the stack beneath it alone. */
bool must_go_first(const Procedure *procedure, Statement *const *stacked, const Node *second, const Node *first);

#endif
