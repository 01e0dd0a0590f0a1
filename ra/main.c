/* Register allocation. A back end gives a register to a frame slot for a whole procedure, so RA shares a register
 * among items by making them one variable. The items are the variables, and the constants that cost something.
 * What gets no register then gets a home: a slot in the frame or, where that is cheaper, a cell in a static frame. */
#include "ra/homes.h"
#include "ra/ra.h"
#include "share/cost/stack_limits.h"
#include "share/transform/cleanup.h"

/* Static frames take one part in so many of the free memory, or else the few bytes that the code they save makes up
 * for. */
enum { SHARE_OF_FREE_MEMORY = 8, LEAST_STATIC_BYTES = 128 };

static void allocate_registers(Procedure *procedure, const Context *context, void *state)
{
	(void)state;
	return_results_directly(procedure, context);
	split_webs(procedure, context);
	coalesce_copies(procedure, context);
	move_next_to_readers(procedure, context);
	if (context->machine->registers[CLASS_GENERAL] && context->machine->takes_register_messages) {
		Allocation allocation = {.procedure = procedure, .context = context, .scratch = context->scratch};
		divide_items(&allocation);
		count_profits(&allocation);
		pack_registers(&allocation);
		rename_items(&allocation);
	}
	procedure->is_allocated = true;
}

static void settle_in_frame(Procedure *procedure, const Context *context, void *frames)
{
	if (frames && may_have_static_frame(context->effects, procedure))
		return;
	if (frames)
		find_bytes(procedure, context);
	choose_homes(procedure, context, (HomeOptions){0});
}

/* A result cannot wait on the stack above a load as it could above a variable, so some need homes in their turn. */
static void settle_in_cells(Procedure *procedure, StaticFrames *frames, void *state)
{
	(void)state;
	const Context *context = frames->context;
	if (frames->room > 0)
		cache_saved_variables(procedure, context);
	if (choose_homes(procedure, context, (HomeOptions){.frames = frames, .widths = find_bytes(procedure, context)}))
		choose_homes(procedure, context, (HomeOptions){.frames = frames});
}

/* IL and the others have counted on the stack that static frames set free. A frame that is no larger than it was in the
 * input is not what makes a chain too deep. */
static void relieve_stack(Procedure *procedure, StaticFrames *frames, void *state)
{
	StackLimits *limits = state;
	Locals locals = measure_locals(procedure, frames->context->scratch);
	if (locals.region_bytes + locals.variable_bytes > procedure->frame_size &&
	    frame_headroom(limits, procedure, NULL) < 0)
		choose_homes(procedure, frames->context, (HomeOptions){.frames = frames, .is_stack_short = true});
	note_stack_change(limits, procedure);
}

/* Variables and regions are overlaid apart, so that later phases can tell that no pointer reaches a variable. */
static void make_frames_static(const Context *context)
{
	int64_t room = smaller(context->machine->static_frame_bytes,
	                       larger(free_memory(context->program) / SHARE_OF_FREE_MEMORY, LEAST_STATIC_BYTES));
	StaticFrames variables = open_static_frames(context);
	make_calls_static(&variables, room / 2);
	for_each_static_frame(&variables, room, settle_in_cells, NULL);
	for_each_procedure(context, settle_in_frame, &variables);
	room -= overlay_frames(&variables, "frames");

	StaticFrames regions = open_static_frames(context);
	move_busy_regions(&regions, room);
	move_huge_regions(&regions);
	room -= overlay_frames(&regions, "arrays");

	if (has_small_stack(context->program)) {
		Arena chains = {0};
		StackLimits limits = find_stack_limits(context->program, context->effects, &chains);
		StaticFrames rest = open_static_frames(context);
		for_each_static_frame(&rest, larger(room, LEAST_STATIC_BYTES), relieve_stack, &limits);
		overlay_frames(&rest, "frames");
		arena_free(&chains);
	}
}

static void allocate(Context *context)
{
	for_each_procedure(context, allocate_registers, NULL);
	if (context->machine->static_frame_bytes) {
		refresh_effects(context);
		make_frames_static(context);
	} else {
		for_each_procedure(context, settle_in_frame, NULL);
	}
}

int main(int argc, char **argv)
{
	static const Phase ra = {
	        .name = "ra", .summary = "register allocation", .ignores_effects = true, .whole_program = allocate};
	return phase_main(&ra, argc, argv);
}
