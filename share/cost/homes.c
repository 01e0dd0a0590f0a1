#include "share/cost/homes.h"

bool may_have_static_frame(const Effects *effects, const Procedure *procedure)
{
	return procedure->form == BODY_STATEMENTS && !procedure->program->walks_frames &&
	       !effects->call_graph.may_interrupt[procedure->index] && !has_dynamic_stack(procedure);
}

void foresee_static_frames(Program *program, const Effects *effects)
{
	for (int p = 0; p < program->procedures.count && program->machine.static_frame_bytes; p++) {
		Procedure *procedure = program->procedures.items[p];
		procedure->expects_static_frame = !procedure->is_allocated && may_have_static_frame(effects, procedure);
	}
}
