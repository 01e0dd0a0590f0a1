/* Linking. Each module is first made plain and its names are resolved on their own; then the modules that belong in
 * the program are chosen, their external names are matched, and their lines are sorted into the tables. */
#include "ic/ic.h"
#include "share/em/archive.h"
#include "share/em/syntax.h"

/* For input so empty that nothing tells the sizes. */
enum { DEFAULT_SIZE = 4 };

static void add_unit(Arena *arena, Units *units, Module module, bool is_member)
{
	Unit *unit = NEW(arena, Unit);
	*unit = (Unit){.module = module, .is_member = is_member};
	resolve_exc_and_hol(arena, &unit->module);
	resolve_names(arena, unit);
	PUSH(arena, *units, unit);
}

void add_units(Arena *arena, Units *units, const char *file, const uint8_t *bytes, size_t length)
{
	if (!is_archive(bytes, length)) {
		add_unit(arena, units, read_module(arena, file, bytes, length), false);
		return;
	}
	Modules members = read_archive(arena, file, bytes, length);
	FOR_EACH (Module, member, members)
		add_unit(arena, units, member, true);
}

/* `source` is whatever gave the program its sizes, or NULL. Returns what does after this line. */
static const char *take_sizes(Program *program, const char *source, const Module *module, const Line *line)
{
	const Argument *sizes = line->arguments + 1;
	if (line->argument_count != 3 || sizes[0].kind != ARG_CONSTANT || sizes[1].kind != ARG_CONSTANT ||
	    !are_known_sizes(sizes[0].value, sizes[1].value))
		fail_at(module, line->place, "the sizes of words and pointers in mes 2 must be 2,2 or 2,4 or 4,4");
	int word_size = (int)sizes[0].value;
	int pointer_size = (int)sizes[1].value;
	if (source && (word_size != program->word_size || pointer_size != program->pointer_size))
		fail_at(module, line->place,
		        "this module has %d-byte words and %d-byte pointers, but %s has %d and %d; compile all for one "
		        "machine",
		        word_size, pointer_size, source, program->word_size, program->pointer_size);
	program->word_size = word_size;
	program->pointer_size = pointer_size;
	return source ? source : module->name;
}

static void find_sizes(Program *program, Units units)
{
	const Machine *machine = &program->machine;
	const char *source = machine->name ? arena_format(&program->arena, "the machine %s", machine->name) : NULL;
	program->word_size = source ? machine->word_size : DEFAULT_SIZE;
	program->pointer_size = source ? machine->pointer_size : DEFAULT_SIZE;
	FOR_EACH (const Unit *, unit, units)
		FOR_EACH (const Line *, line, unit->messages) {
			if (is_message(line, MES_ERROR))
				fail_at(&unit->module, line->place,
				        "the compiler that made this module found an error (mes 0)");
			if (is_message(line, MES_SIZES))
				source = take_sizes(program, source, &unit->module, line);
		}
	FOR_EACH (const Unit *, unit, units)
		if (!source && unit->module.lines.count)
			fail_at(&unit->module, unit->module.lines.items[0].place,
			        "nothing tells the sizes of words and pointers; add a line such as `mes 2,4,4`, or "
			        "name the machine with -m");
}

void link_units(Program *program, Units units)
{
	units = choose_units(&program->arena, units, program->is_whole || program->directives.is_linked);
	find_sizes(program, units);
	match_externals(&program->arena, units);
	build_tables(program, units);
	note_outside(program, units);
}
