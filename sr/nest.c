#include "sr/nest.h"

#include "share/base/integer.h"
#include "share/transform/control_flow.h"

Nest analyse_nest(Procedure *procedure, const Context *context)
{
	focus_on(context->program, procedure);
	Nest nest = {.procedure = procedure, .context = context};
	normalize_loops(procedure, context);
	nest.analyses = open_analyses(procedure, context);
	nest.flow = get_flow(nest.analyses);
	nest.heights = NEW_ARRAY(context->scratch, int, nest.flow->loops.count);
	for (int l = 0; l < nest.flow->loops.count; l++) {
		const Loop *parent = nest.flow->loops.items[l]->parent;
		int above = nest.heights[l] + 1;
		if (parent)
			nest.heights[parent->index] = (int)larger(nest.heights[parent->index], above);
		nest.levels = (int)larger(nest.levels, smaller(above, MAX_HEIGHT));
	}
	return nest;
}
