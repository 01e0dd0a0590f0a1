/* A call of one of the run-time routines that UD can write out. */
#ifndef EGO_UD_ROUTINES_H
#define EGO_UD_ROUTINES_H

#include "ud/ud.h"

/* Its arguments are as runtime/routines.h describes them. */
typedef struct RoutineCall {
	Round *round;
	Procedure *procedure;
	Statement *statement;
	Intrinsic intrinsic;
	int size;
} RoutineCall;

void expand_check(const RoutineCall *call);
void expand_function(const RoutineCall *call);

static inline Node *argument(const RoutineCall *call, int index)
{
	return copy_tree(call->procedure, call->statement->operands[1 + index]);
}

static inline Range argument_range(const RoutineCall *call, int index)
{
	return range_of(call->round, call->statement->operands[1 + index], call->statement);
}

static inline Node *compare_with_zero(const RoutineCall *call, Op op, Node *value)
{
	return build_in_with_constant(call->procedure, op, DOMAIN_SIGNED, value, 0);
}

/* After this the arguments may be read in any order, or not at all. */
static inline void settle_arguments(const RoutineCall *call)
{
	for (int i = call->statement->operand_count - 1; i > 0; i--)
		make_repeatable(call->round, call->statement, &call->statement->operands[i]);
}

#endif
