/* Control flow: turn each procedure's stack code into blocks of statements, on which all later phases work. */
#include "cf/lift.h"
#include "cf/neighbours.h"
#include "cf/overruns.h"
#include "cf/stack_regions.h"
#include "cf/survivors.h"
#include "share/transform/cleanup.h"

static void move_constants(Procedure *procedure, const Context *context, void *unused)
{
	(void)unused;
	make_constant_regions_rom(procedure, context);
}

static void lift(Context *context)
{
	join_neighbours(context->program, context->scratch);
	lift_program(context);
	join_overrun_objects(context->program, context->scratch);
	for_each_procedure(context, move_constants, NULL);
	context->program->is_lifted = true;
	refresh_effects(context);
	keep_survivors_in_memory(context);
}

/* Lifting assumes the worst of the machine and of every pointer. This takes back the temporaries that were not
 * needed, so that the code is no worse than it came in. */
static void clean_up(Procedure *procedure, const Context *context)
{
	promote_locals(procedure, context);
	remove_dead_assignments(procedure, context);
	sink_increments(procedure, context);
	forward_single_uses(procedure, context);
	simplify_cfg(procedure, context);
}

int main(int argc, char **argv)
{
	static const Phase cf = {.name = "cf",
	                         .summary = "control flow, and statements for stack code",
	                         .lifts = true,
	                         .whole_program = lift,
	                         .each_procedure = clean_up};
	return phase_main(&cf, argc, argv);
}
