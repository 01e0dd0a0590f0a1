#include "share/cost/homes.h"

bool may_have_static_frame(const Effects *effects, const Procedure *procedure)
{
	return procedure->form == BODY_STATEMENTS && !procedure->program->walks_frames &&
	       !effects->call_graph.may_interrupt[procedure->index] && !has_dynamic_stack(procedure);
}
