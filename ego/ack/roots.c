/* What the link shows of the world: the roots, which are the names that the parts outside the optimized program
 * mention, and whether the library is one that ego knows. */
#include "ego/ack/link.h"

static void list_symbol(Link *link, NameList list, const char *symbol)
{
	if (em_name_of(symbol))
		add_to_list(link->job->arena, &link->settings.options.directives, list, em_name_of(symbol));
}

static NameMap commons_of_program(const Link *link)
{
	NameMap commons = {0};
	FOR_EACH (const Part *, part, link->absorbed)
		FOR_EACH (Symbol, symbol, part->externals)
			if (symbol.kind == SYMBOL_COMMON)
				name_put(link->job->arena, &commons, symbol.name, 0);
	return commons;
}

/* A definition outside counts as a mention of a common block inside, which yields to it. */
static void list_externals(Link *link, const Part *part, const NameMap *commons)
{
	FOR_EACH (Symbol, symbol, part->externals) {
		if (symbol.kind != SYMBOL_DEFINED || name_get(commons, symbol.name) != NONE)
			list_symbol(link, part->is_acks ? NAMES_LIBRARY_USES : NAMES_EXPORTED, symbol.name);
		if (symbol.kind != SYMBOL_UNDEFINED && !part->is_acks)
			list_symbol(link, NAMES_FOREIGN, symbol.name);
	}
}

/* ego cannot tell the user's exports from the roots that are added here, most of which are not the program's names. */
static void check_exports(const Link *link)
{
	FOR_EACH (Named, exported, link->settings.options.directives.names[NAMES_EXPORTED].all)
		if (!definer_of(&link->trial, arena_format(link->job->arena, "_%s", exported.name)))
			warning("--export=%s: the program defines no such external name", exported.name);
}

/* ACK has no version to ask for. But ego's routines are written against the insides of its <stdio.h>, so a C library
 * that lacks one of these names is another than they mirror, as is any from before June 2019. */
static void check_library(Link *link)
{
	static const char *const insides[] = {
	        "___fillbuf", "___flushbuf",  "___iotab",     "___stdout",
	        "__doprnt",   "__doprnt_put", "__doscan_get", "___register_stdio_cleanup"};
	Directives *directives = &link->settings.options.directives;
	if (!link->absorbed.count || !is_defined_by_ack(link, "_printf"))
		return;
	for (int i = 0; i < LENGTH(insides) && !directives->is_freestanding; i++) {
		directives->is_freestanding = !is_defined_by_ack(link, insides[i]);
		if (directives->is_freestanding && warns(link->job))
			warning("this ACK's C library has no %s, so it is not one that ego knows; linking as with "
			        "--freestanding",
			        em_name_of(insides[i]));
	}
}

void add_roots(Link *link)
{
	check_library(link);
	NameMap commons = commons_of_program(link);
	if (warns(link->job))
		check_exports(link);
	link->settings.options.directives.is_linked = true;
	FOR_EACH (const char *, symbol, link->surroundings.wanted)
		list_symbol(link, NAMES_LIBRARY_USES, symbol);
	FOR_EACH (Taken, taken, link->trial.taken)
		if (!taken.part->is_absorbed)
			list_externals(link, taken.part, &commons);
}

bool add_lost_roots(Link *link, const Linked *linked)
{
	const NameMap *roots = &link->settings.options.directives.names[NAMES_LIBRARY_USES];
	int count_before = roots->all.count;
	FOR_EACH (Taken, taken, linked->resolution.taken)
		FOR_EACH (Symbol, symbol, taken.part->externals) {
			const Part *meant = definer_of(&link->trial, symbol.name);
			if (symbol.kind != SYMBOL_DEFINED && meant && meant->is_absorbed &&
			    definer_of(&linked->resolution, symbol.name) != linked->whole)
				list_symbol(link, NAMES_LIBRARY_USES, symbol.name);
		}
	return roots->all.count > count_before;
}
