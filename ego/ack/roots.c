/* The roots of the optimized program: the names that the parts outside it mention. */
#include "ego/ack/link.h"

static void list_symbol(Link *link, NameList list, const char *symbol)
{
	if (em_name_of(symbol))
		add_to_list(link->job->arena, &link->settings.options.directives, list, em_name_of(symbol));
}

/* A definition outside counts as a mention of a common block inside, which yields to it. */
static NameMap commons_of_program(const Link *link)
{
	NameMap commons = {0};
	for (int p = 0; p < link->absorbed.count; p++) {
		Symbols externals = link->absorbed.items[p]->externals;
		for (int i = 0; i < externals.count; i++)
			if (externals.items[i].kind == SYMBOL_COMMON)
				name_put(link->job->arena, &commons, externals.items[i].name, 0);
	}
	return commons;
}

static void list_externals(Link *link, const Part *part, const NameMap *commons)
{
	for (int i = 0; i < part->externals.count; i++) {
		const Symbol *symbol = &part->externals.items[i];
		if (symbol->kind != SYMBOL_DEFINED || name_get(commons, symbol->name) != NONE)
			list_symbol(link, part->is_acks ? NAMES_LIBRARY_USES : NAMES_EXPORTED, symbol->name);
		if (symbol->kind != SYMBOL_UNDEFINED && !part->is_acks)
			list_symbol(link, NAMES_FOREIGN, symbol->name);
	}
}

/* ego cannot tell the user's exports from the roots that are added here, most of which are not the program's names. */
static void check_exports(const Link *link)
{
	const NameMap *exports = &link->settings.options.directives.names[NAMES_EXPORTED];
	for (int i = 0; i < exports->all.count; i++) {
		const char *name = exports->all.items[i].name;
		if (!definer_of(&link->trial, arena_format(link->job->arena, "_%s", name)))
			warning("--export=%s: the program defines no such external name", name);
	}
}

void add_roots(Link *link)
{
	NameMap commons = commons_of_program(link);
	if (warns(link->job))
		check_exports(link);
	link->settings.options.directives.is_linked = true;
	for (int i = 0; i < link->surroundings.wanted.count; i++)
		list_symbol(link, NAMES_LIBRARY_USES, link->surroundings.wanted.items[i]);
	for (int i = 0; i < link->trial.taken.count; i++)
		if (!link->trial.taken.items[i].part->is_absorbed)
			list_externals(link, link->trial.taken.items[i].part, &commons);
}

bool add_lost_roots(Link *link, const Linked *linked)
{
	const NameMap *roots = &link->settings.options.directives.names[NAMES_LIBRARY_USES];
	int count_before = roots->all.count;
	for (int t = 0; t < linked->resolution.taken.count; t++) {
		Symbols externals = linked->resolution.taken.items[t].part->externals;
		for (int i = 0; i < externals.count; i++) {
			const char *name = externals.items[i].name;
			const Part *meant = definer_of(&link->trial, name);
			if (externals.items[i].kind != SYMBOL_DEFINED && meant && meant->is_absorbed &&
			    definer_of(&linked->resolution, name) != linked->whole)
				list_symbol(link, NAMES_LIBRARY_USES, name);
		}
	}
	return roots->all.count > count_before;
}
