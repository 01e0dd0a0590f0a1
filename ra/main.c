/* Register allocation. A back end gives a register to a frame slot for a whole procedure, so RA shares a register
 * among items by making them one variable. The items are the variables, and the constants that cost something. */
#include "ra/ra.h"
#include "share/transform/cleanup.h"

static void allocate(Procedure *procedure, const Context *context)
{
	return_results_directly(procedure, context);
	split_webs(procedure, context);
	coalesce_copies(procedure, context);
	if (context->machine->registers[CLASS_GENERAL] && context->machine->takes_register_messages) {
		Allocation allocation = {.procedure = procedure, .context = context, .scratch = context->scratch};
		find_items(&allocation);
		divide_items(&allocation);
		count_profits(&allocation);
		pack_registers(&allocation);
		rename_items(&allocation);
	}
	share_frame_slots(procedure, context);
	procedure->is_allocated = true;
}

int main(int argc, char **argv)
{
	static const Phase ra = {
	        .name = "ra", .summary = "register allocation", .ignores_effects = true, .each_procedure = allocate};
	return phase_main(&ra, argc, argv);
}
