/* Directives only add up: a phase that is run by hand keeps those of the phases before it. */
#include "share/ir/directives.h"

void add_to_list(Arena *arena, Directives *directives, NameList list, const char *name)
{
	if (!is_listed(directives, list, name))
		name_put(arena, &directives->names[list], name, 0);
}

void merge_directives(Arena *arena, Directives *into, const Directives *more)
{
	for (NameList list = 0; list < NAME_LIST_COUNT; list++)
		for (int i = 0; i < more->names[list].all.count; i++)
			add_to_list(arena, into, list, more->names[list].all.items[i].name);
	into->is_linked |= more->is_linked;
	into->is_freestanding |= more->is_freestanding;
	into->has_no_volatile |= more->has_no_volatile;
	if (more->stack_bytes)
		into->stack_bytes = more->stack_bytes;
}
