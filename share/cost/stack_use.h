/* How deep the stack goes along the chains of calls. An indirect call may reach any procedure whose address is taken.
 * What the back end adds, in saved registers and in its own helper routines, is not counted. */
#ifndef EGO_COST_STACK_USE_H
#define EGO_COST_STACK_USE_H

#include "share/base/components.h"
#include "share/cost/frame_use.h"

/* Why a depth is only a lower bound. */
typedef enum Doubt { DOUBT_UNSEEN_CODE = 1, DOUBT_RECURSION = 2, DOUBT_DYNAMIC_FRAME = 4 } Doubt;

/* The chains that start with one procedure. */
typedef struct Chains {
	FrameUse frame;
	Depths depths;
	unsigned doubts; /* of any chain. The cause is a procedure with no body, a cyclic one or a dynamic one */
} Chains;

typedef struct StackUse {
	const Program *program;
	Arena *arena;
	const bool *is_static; /* NULL, or by procedure index: its variables will take no stack */
	Chains *of;            /* by procedure index, and last the one that `indirect` names */
	int indirect;          /* a procedure with no frame that calls all those whose address is taken */
	Components graph;      /* over the same indexes */
} StackUse;

StackUse *analyse_stack_use(const Program *program, const bool *is_static, Arena *arena);
/* After a change to a procedure that gave it no callee from outside those that it led to. Its callers stay stale. */
void update_stack_use(StackUse *stack, const Procedure *procedure);
/* Of the chains that go through one of the procedure's calls. */
Depths depths_by_call(const StackUse *stack, int procedure, StackCall call);

static inline int target_of_call(const StackUse *stack, StackCall call)
{
	return call.callee == NONE ? stack->indirect : call.callee;
}

#endif
