/* What the input shows of the outside only as it came in. Later phases inline and remove calls, and so could tell
 * neither which names were never mentioned nor what shape a call had. */
#include "ic/ic.h"
#include "share/runtime/world.h"

static void find_unmentioned(Program *program, Units units)
{
	FOR_EACH (Procedure *, procedure, program->procedures)
		procedure->is_unmentioned =
		        procedure->is_external && procedure->form != BODY_NONE && !is_main_name(procedure->name);
	FOR_EACH (const Unit *, unit, units)
		FOR_EACH (Name, name, unit->names)
			if (name.is_procedure && name.is_mentioned)
				program->procedures.items[name.meaning->index]->is_unmentioned = false;
}

/* Once the link has been seen, a name that nothing else mentions is as good as static. */
static void internalize(Program *program)
{
	FOR_EACH (Procedure *, procedure, program->procedures)
		if (procedure->form != BODY_NONE && !is_root(program, procedure->name))
			procedure->is_external = false;
	for (int o = 0; o < program->objects.count; o++) {
		Object *object = &program->objects.items[o];
		if (object->is_defined && !is_root(program, object->name))
			object->is_external = false;
	}
}

/* The caller of another library's setjmp has no mes 11, and no label shows where the second return goes. */
static void spare_upset_callers(Program *program, Arena *scratch)
{
	bool *upsets = NEW_ARRAY(scratch, bool, program->procedures.count);
	for (int p = 0; p < program->procedures.count; p++)
		upsets[p] = upsets_caller(program->procedures.items[p]->name);
	FOR_EACH (Procedure *, caller, program->procedures)
		for (int i = 0; i < caller->lines.count; i++)
			if (caller->lines.items[i].opcode == EM_CAL &&
			    upsets[caller->lines.items[i].arguments[0].symbol])
				caller->must_pass_through = true;
}

void note_outside(Program *program, Units units)
{
	Arena scratch = {0};
	if (program->directives.is_linked)
		internalize(program);
	else
		list_namesakes(program, &scratch);
	find_unmentioned(program, units);
	spare_upset_callers(program, &scratch);
	arena_free(&scratch);
}
