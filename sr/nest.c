#include "sr/nest.h"

#include "share/base/integer.h"
#include "share/transform/cleanup.h"
#include "share/transform/normal_loops.h"

bool may_have_loops(const Procedure *procedure)
{
	if (procedure->form != BODY_STATEMENTS)
		return false;
	for (int b = 0; b < procedure->blocks.count; b++) {
		const Blocks *successors = &procedure->blocks.items[b]->successors;
		for (int s = 0; s < successors->count; s++)
			if (successors->items[s]->index <= b)
				return true;
	}
	return false;
}

Nest analyse_nest(Procedure *procedure, const Context *context)
{
	focus_on(context->program, procedure);
	Nest nest = {.procedure = procedure, .context = context, .start = arena_mark(context->scratch)};
	nest.flow = normalize_loops(procedure, context->scratch);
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

void release_nest(Nest *nest)
{
	arena_release(nest->context->scratch, nest->start);
}

void refresh_nest(Nest *nest)
{
	release_nest(nest);
	remove_dead_assignments(nest->procedure, nest->context);
	release_nest(nest);
	*nest = analyse_nest(nest->procedure, nest->context);
}

const Aliases *nest_aliases(Nest *nest)
{
	if (!nest->aliases)
		nest->aliases = analyse_aliases(nest->procedure, nest->context->effects, nest->context->scratch);
	return nest->aliases;
}

bool may_be_live_in(Nest *nest, const Block *block, int variable)
{
	if (!nest->liveness)
		nest->liveness = analyse_liveness(nest->procedure, nest->context->scratch);
	return is_live_in(nest->liveness, block, variable);
}
