/* Stack pollution: a call's arguments stay on the stack where a later pop can take them along for nothing. */
#include "sp/deferred_pops.h"

static void optimize(Procedure *procedure, const Context *context)
{
	const bool *defers = plan_pops(procedure, context);
	for (int i = 0; defers && i < procedure->blocks.count; i++)
		FOR_EACH_STATEMENT (statement, procedure->blocks.items[i]) {
			bool wanted = defers[statement->index];
			if (statement->defers_pop != wanted &&
			    rewrite(context, procedure, statement, wanted ? "pop deferred" : "pop put back", NULL))
				statement->defers_pop = wanted;
		}
}

int main(int argc, char **argv)
{
	static const Phase sp = {.name = "sp", .summary = "stack pollution", .each_procedure = optimize};
	return phase_main(&sp, argc, argv);
}
