/* A call of one of the run-time routines that UD can write out. */
#ifndef EGO_UD_ROUTINES_H
#define EGO_UD_ROUTINES_H

#include "ud/ud.h"

/* Its arguments are as runtime/routines.h describes them. */
typedef struct Call {
	Round *round;
	Procedure *procedure;
	Statement *statement;
	Intrinsic intrinsic;
	int size;
} Call;

void expand_check(const Call *call);
void expand_function(const Call *call);

static inline Node *argument(const Call *call, int index)
{
	return copy_tree(call->procedure, call->statement->operands[1 + index]);
}

static inline Range argument_range(const Call *call, int index)
{
	return range_of(call->round, call->statement->operands[1 + index], call->statement);
}

static inline Node *constant(const Call *call, int64_t value)
{
	return new_constant(call->procedure, value, call->size);
}

static inline Node *compare(const Call *call, Op op, Node *left, Node *right)
{
	return build_in(call->procedure, op, DOMAIN_SIGNED, left, right);
}

/* After this the arguments may be read in any order, or not at all. */
static inline void settle_arguments(const Call *call)
{
	for (int i = call->statement->operand_count - 1; i > 0; i--)
		make_repeatable(call->round, call->statement, &call->statement->operands[i]);
}

#endif
