/* Stack pollution: a call's arguments stay on the stack where a later pop can take them along for nothing. */
#include "sp/deferred_pops.h"

static void defer_pops(Procedure *procedure, const Context *context, void *stack)
{
	const bool *defers = plan_pops(procedure, context, stack);
	for (int i = 0; defers && i < procedure->blocks.count; i++)
		FOR_EACH_STATEMENT (statement, procedure->blocks.items[i]) {
			bool wanted = defers[statement->index];
			if (statement->defers_pop != wanted &&
			    rewrite(context, procedure, statement, wanted ? "pop deferred" : "pop put back", NULL))
				statement->defers_pop = wanted;
		}
	note_stack_change(stack, procedure);
}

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
