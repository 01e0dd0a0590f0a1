/* Compact assembly: lower the statements to EM, give everything a name of its own, and write one module. */
#include "ca/ca.h"
#include "ca/lower/lower.h"
#include "share/ir/data.h"
#include "share/transform/equal_constants.h"
#include "share/transform/static_frames.h"
#include "share/transform/unreachable.h"

/* The quicker forms are a few percent longer. Under -s0, as at -O2, only what RA has saved can pay for them. */
static bool is_short_of_bytes(const Context *context)
{
	bool is_any_allocated = false;
	FOR_EACH (Procedure *, procedure, context->program->procedures)
		is_any_allocated |= procedure->is_allocated;
	return context->growth_percent == 0 && !is_any_allocated;
}

static void lower_procedures(Context *context)
{
	Program *program = context->program;
	program->budget.is_frugal = is_short_of_bytes(context);
	FOR_EACH (Procedure *, procedure, program->procedures) {
		if (procedure->form != BODY_STATEMENTS)
			continue;
		focus_on(context->program, procedure);
		share_slots(procedure, context);
		lower_procedure(procedure, context->effects, context->scratch);
		arena_release(context->scratch, (ArenaMark){0});
	}
	focus_on(context->program, NULL);
}

static void pad_objects(Program *program)
{
	for (int o = 0; o < program->objects.count; o++)
		fill_last_word(program, &program->objects.items[o]);
}

/* RA does this too, but need not have run. */
static void move_huge_frames(const Context *context)
{
	StaticFrames frames = open_static_frames(context);
	move_huge_regions(&frames);
	overlay_frames(&frames, "arrays");
}

static Module make_module(Context *context)
{
	spare_missing_arguments(context);
	share_equal_constants(context);
	refresh_effects(context);
	move_huge_frames(context);
	lower_procedures(context);
	remove_unreachable(context);
	if (context->machine->idioms[IDIOM_PADDED_DATA])
		pad_objects(context->program);
	Names names = choose_names(context->program, context->scratch);
	return assemble(context->program, &names, context->scratch);
}

int main(int argc, char **argv)
{
	static const Phase ca = {.name = "ca",
	                         .summary = "compact assembly, which writes the program as EM",
	                         .make_module = make_module};
	return phase_main(&ca, argc, argv);
}
