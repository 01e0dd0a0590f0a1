/* FAULT_UNLINKED_RETURN. The 8086's `ret` jumps to a routine in libem. The system's library uses that routine too, but
 * comes later in pc86's link, so it relies on the program to have asked for it. A program that ends in exit, with all
 * else inlined, no longer does. */
#include "ca/errata/errata.h"
#include "share/runtime/library_names.h"

static bool has_return(const Procedure *procedure)
{
	FOR_EACH (Line, line, procedure->lines)
		if (line.opcode == EM_RET)
			return true;
	return false;
}

void keep_one_return(Program *program)
{
	if (!has_fault(&program->machine, FAULT_UNLINKED_RETURN))
		return;
	bool has_main = false;
	FOR_EACH (const Procedure *, procedure, program->procedures) {
		if (procedure->form == BODY_NONE)
			continue;
		if (has_return(procedure))
			return;
		has_main |= procedure->is_external && is_main_name(procedure->name);
	}
	if (!has_main)
		return;
	Procedure *empty = add_procedure(program, "_returns");
	empty->form = BODY_LINES;
	PUSH(&program->arena, empty->lines,
	     ((Line){.opcode = EM_RET, .argument_count = 1, .arguments = NEW(&program->arena, Argument)}));
}
