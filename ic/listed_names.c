/* Directives name procedures as the source does, and phases look them up by their names in EM. The two differ in Pascal
 * and Modula-2. */
#include <ctype.h>

#include "ic/ic.h"
#include "share/base/text.h"
#include "share/pass/directive_options.h"
#include "share/runtime/source_names.h"

static void note_match(Program *program, NameList list, NameMap *matched, const char *listed, const char *name)
{
	if (!is_listed(&program->directives, list, listed))
		return;
	name_put(&program->arena, matched, listed, 0);
	name_put(&program->arena, matched, name, 0);
	add_to_list(&program->arena, &program->directives, list, name);
}

/* Pascal's names have no case, and its front end writes them in small letters. Maps those to indexes in the list. */
static NameMap in_small_letters(Arena *arena, const NameMap *names)
{
	NameMap folded = {0};
	for (int i = 0; i < names->all.count; i++) {
		char *name = arena_format(arena, "%s", names->all.items[i].name);
		for (char *c = name; *c; c++)
			*c = (char)tolower((unsigned char)*c);
		name_put(arena, &folded, name, i);
	}
	return folded;
}

static void match_list(Program *program, NameList list, bool warns)
{
	const NameMap *names = &program->directives.names[list];
	NameMap folded = in_small_letters(&program->arena, names);
	NameMap matched = {0};
	FOR_EACH (const Procedure *, procedure, program->procedures) {
		note_match(program, list, &matched, procedure->name, procedure->name);
		const char *name = strcmp(procedure->name, "_m_a_i_n") == 0
		                           ? "main"
		                           : name_in_source(&program->arena, procedure->name);
		note_match(program, list, &matched, name, procedure->name);
		if (strchr(name, '.'))
			note_match(program, list, &matched, strchr(name, '.') + 1, procedure->name);
		int index = name_get(&folded, name);
		if (index != NONE &&
		    (has_suffix(procedure->source_file, ".p") || has_suffix(procedure->source_file, ".pas")))
			note_match(program, list, &matched, names->all.items[index].name, procedure->name);
	}
	for (int i = 0; list == NAMES_EXPORTED && i < program->objects.count; i++)
		note_match(program, list, &matched, program->objects.items[i].name, program->objects.items[i].name);

	for (int i = 0; warns && i < names->all.count; i++)
		if (name_get(&matched, names->all.items[i].name) == NONE)
			warning("%s=%s: the program has no %s of that name", option_of_list(list),
			        names->all.items[i].name, list == NAMES_EXPORTED ? "procedure or data" : "procedure");
}

/* The exports of a linked program are the assembler's names, and many of them are the libraries'. */
void match_listed_names(Program *program, bool warns)
{
	static const NameList lists[] = {NAMES_SKIPPED, NAMES_NOT_INLINED, NAMES_FOR_TIME, NAMES_FOR_SIZE};
	for (int i = 0; i < LENGTH(lists); i++)
		if (program->directives.names[lists[i]].all.count)
			match_list(program, lists[i], warns);
	if (program->directives.names[NAMES_EXPORTED].all.count && !program->directives.is_linked)
		match_list(program, NAMES_EXPORTED, warns);
}
