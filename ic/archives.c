/* Which members of archives belong in the program: those that define a name which the program needs and lacks, and so
 * on for what they need. The order of files and members matters only where two define a name; then the first wins. */
#include "ic/ic.h"
#include "share/base/map.h"
#include "share/runtime/library_names.h"

typedef struct MemberSearch {
	Arena *arena;
	Units units;
	NameMap offered; /* the first member that defines each name */
	NameMap defined; /* by the units linked so far */
	Units linked;    /* in the order found */
} MemberSearch;

static void link_unit(MemberSearch *search, Unit *unit)
{
	unit->is_linked = true;
	PUSH(search->arena, search->linked, unit);
	FOR_EACH (Name, name, unit->names)
		if (is_exported(&name))
			name_put(search->arena, &search->defined, name.text, 0);
}

static void offer_member(MemberSearch *search, int member)
{
	FOR_EACH (Name, name, search->units.items[member]->names)
		if (is_exported(&name) && name_get(&search->offered, name.text) == NONE)
			name_put(search->arena, &search->offered, name.text, member);
}

static void satisfy(MemberSearch *search, const char *name)
{
	int member = name_get(&search->offered, name);
	if (member != NONE && name_get(&search->defined, name) == NONE)
		link_unit(search, search->units.items[member]);
}

static void satisfy_needs(MemberSearch *search)
{
	FOR_EACH (const Unit *, unit, search->linked)
		FOR_EACH (Name, name, unit->names)
			if (name.visibility == VISIBILITY_EXTERNAL)
				satisfy(search, name.text);
}

static bool defines_again(const MemberSearch *search, const Unit *unit)
{
	FOR_EACH (Name, name, unit->names)
		if (is_exported(&name) && name.common_size == NONE && name_get(&search->defined, name.text) != NONE)
			return true;
	return false;
}

/* At -O1 ack gives us the archives alone, and compiles the modules that need them separately. */
static void link_all_members(MemberSearch *search)
{
	FOR_EACH (Unit *, unit, search->units)
		if (!defines_again(search, unit))
			link_unit(search, unit);
}

Units choose_units(Arena *arena, Units units, bool is_whole)
{
	MemberSearch search = {.arena = arena, .units = units};
	for (int u = 0; u < units.count; u++)
		if (units.items[u]->is_member)
			offer_member(&search, u);
		else
			link_unit(&search, units.items[u]);
	for (int i = 0; is_whole && entry_point(i); i++)
		satisfy(&search, entry_point(i));
	if (search.linked.count)
		satisfy_needs(&search);
	else
		link_all_members(&search);

	Units chosen = {0};
	FOR_EACH (Unit *, unit, units)
		if (unit->is_linked)
			PUSH(arena, chosen, unit);
	return chosen;
}
