/* Undoes the name mangling of the front ends for Pascal and Modula-2. */
#include "share/runtime/source_names.h"

#include "share/base/text.h"
#include "share/em/syntax.h"

/* The prefix of all that is in the main module of a Modula-2 program, whatever that is called. */
static const char MAIN_MODULE[] = "__M2M_";

const char *name_in_source(Arena *arena, const char *name)
{
	if (has_prefix(name, MAIN_MODULE))
		return name[strlen(MAIN_MODULE)] ? name + strlen(MAIN_MODULE) + 1 : "main";
	if (name[0] != '_')
		return name;
	const char *after_number = name + 1 + strspn(name + 1, "0123456789");
	if (after_number > name + 1 && *after_number)
		return after_number + (after_number[0] == '_' && after_number[1]);
	int length = (int)strcspn(name + 1, "_");
	const char *rest = name + 1 + length;
	if (length && strcmp(rest, "_") == 0)
		return arena_string(arena, name + 1, (size_t)length);
	if (length && has_prefix(rest, "__") && is_letter(rest[2]))
		return arena_format(arena, "%.*s.%s", length, name + 1, rest + 2);
	return name;
}
