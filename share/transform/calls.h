/* Direct calls, and how their arguments meet the callee's parameters. */
#ifndef EGO_TRANSFORM_CALLS_H
#define EGO_TRANSFORM_CALLS_H

#include "share/transform/unreachable.h"

typedef struct Call {
	Procedure *caller;
	Statement *statement;
} Call;

typedef VECTOR(Call) Calls;

/* NULL unless the statement is a direct call. */
Procedure *direct_callee(const Program *program, const Statement *statement);
/* In the order of the layout. */
Statements calls_in(const Procedure *procedure, Arena *arena);
/* By the callee's index. */
Calls *find_calls(const Program *program, Arena *arena);

/* The operand that is just these bytes of the arguments, or NULL. */
Node *passed_at(const Statement *call, int64_t offset, int size);
/* Whether the call is a recursion that hands the parameter on in its own place. */
bool hands_on(const Procedure *callee, Call call, int variable);
/* Whether anything but a variable can reach the parameters. */
bool uses_parameter_memory(const Procedure *procedure);
/* By variable, its VariableUse.writes. That takes no walk of the trees. */
int *count_assignments(const Procedure *procedure, Arena *arena);

/* Whether every call of the procedure is in sight, so that it may be changed or removed as they allow. */
bool is_ours_alone(const Context *context, const Procedure *procedure);

static inline Procedure *callee_of(Call call)
{
	return call.caller->program->procedures.items[call.statement->operands[0]->id];
}

#endif
