/* Stack pollution: a call's arguments stay on the stack where a later pop can take them along for nothing. */
#include "sp/deferred_pops.h"

static void optimize(Context *context)
{
	StackLimits stack = find_stack_limits(context->program, context->effects, context->facts);
	for_each_procedure(context, defer_pops, &stack);
}

int main(int argc, char **argv)
{
	static const Phase sp = {
	        .name = "sp", .flow_use = FLOW_FOR_NOTHING, .summary = "stack pollution", .whole_program = optimize};
	return phase_main(&sp, argc, argv);
}
