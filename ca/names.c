/* Modules may use the same internal names, and the assembler has one name space for data and procedures. Externals
 * keep their names, and so does the first internal of each name. */
#include <ctype.h>

#include "ca/ca.h"
#include "share/base/map.h"

typedef struct Namer {
	Arena *arena;
	NameMap taken;
	int last_number; /* of a label such as .12 */
	int last_prefix;
} Namer;

/* Whether the source gave the object only a number, or no label at all. */
static bool is_anonymous(const Object *object)
{
	return !object->is_external &&
	       (!object->name[0] || (object->name[0] == '.' && isdigit((unsigned char)object->name[1])));
}

static const char *reserve(Namer *namer, const char *name)
{
	name_put(namer->arena, &namer->taken, name, 0);
	return name;
}

/* What tells two names apart goes in front, as em_opt2 cuts long names. */
static const char *unique_name(Namer *namer, const char *wanted)
{
	const char *name = wanted;
	while (name_get(&namer->taken, name) != NONE)
		name = arena_format(namer->arena, "_%d_%s", ++namer->last_prefix, wanted);
	return reserve(namer, name);
}

static const char *numbered_name(Namer *namer)
{
	while (namer->last_number < LAST_LABEL) {
		const char *name = arena_format(namer->arena, ".%d", ++namer->last_number);
		if (name_get(&namer->taken, name) == NONE)
			return name;
	}
	return unique_name(namer, "_data");
}

Names choose_names(const Program *program, Arena *arena)
{
	Namer namer = {.arena = arena};
	Names names = {0};
	names.objects = NEW_ARRAY(arena, const char *, program->objects.count);
	names.procedures = NEW_ARRAY(arena, const char *, program->procedures.count);
	for (int o = 0; o < program->objects.count; o++)
		if (program->objects.items[o].is_external)
			names.objects[o] = reserve(&namer, program->objects.items[o].name);
	FOR_EACH (const Procedure *, procedure, program->procedures)
		if (procedure->is_external)
			names.procedures[procedure->index] = reserve(&namer, procedure->name);

	FOR_EACH (const Procedure *, procedure, program->procedures)
		if (!procedure->is_external)
			names.procedures[procedure->index] = unique_name(&namer, procedure->name);
	for (int o = 0; o < program->objects.count; o++) {
		const Object *object = &program->objects.items[o];
		if (!names.objects[o] && !object->is_removed)
			names.objects[o] =
			        is_anonymous(object) ? numbered_name(&namer) : unique_name(&namer, object->name);
	}
	return names;
}
