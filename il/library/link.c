/* The linker's view of the program: its undefined names, and what else is linked with it. */
#include "il/library/link.h"

#include "share/base/text.h"
#include "share/ir/symbols.h"

bool is_link_known(const Program *program)
{
	return !program->directives.is_freestanding && (program->is_whole || program->directives.is_linked);
}

/* NOLINTNEXTLINE(readability-non-const-parameter): it is a SymbolVisitor. */
static void count_mention(ArgumentKind kind, int *index, void *state)
{
	Link *link = state;
	(kind == ARG_DATA ? link->object_mentions : link->procedure_mentions)[*index]++;
}

static void add_need(Link *link, Need need)
{
	if (!is_listed(&link->program->directives, NAMES_FOREIGN, need.name))
		PUSH(link->arena, link->needs, arena_copy(link->arena, &need, sizeof need));
}

static void find_needs_and_definitions(Link *link)
{
	const Program *program = link->program;
	FOR_EACH (const Procedure *, procedure, program->procedures)
		if (procedure->form == BODY_NONE && link->procedure_mentions[procedure->index])
			add_need(link, (Need){procedure->name, .procedure = procedure->index, .object = NONE});
		else if (procedure->form != BODY_NONE && procedure->is_external && !is_imported(procedure))
			name_put(link->arena, &link->user_names, procedure->name, 0);
	for (int i = 0; i < program->objects.count; i++) {
		const Object *object = &program->objects.items[i];
		if (!object->is_defined && link->object_mentions[i])
			add_need(link, (Need){object->name, .procedure = NONE, .object = i});
		else if (object->is_defined && object->is_external && !object->is_removed)
			name_put(link->arena, &link->user_names, object->name, 0);
	}
	FOR_EACH (Named, foreign, program->directives.names[NAMES_FOREIGN].all)
		name_put(link->arena, &link->user_names, foreign.name, 0);
}

/* ACK's write is in the link, and shows the platform by what it calls. The boards that share the PC's name for it
 * have larger words. */
static Console find_console(const Link *link)
{
	if (!link->program->directives.is_linked || link->program->word_size != 2 ||
	    what_keeps(link, PART_CLOSE, "_hlt") || find_user_definition(link, "write read isatty _sys_write_tty"))
		return CONSOLE_NONE;
	if (link->is_cpm)
		return CONSOLE_CPM;
	return is_used_by_library(link, "_sys_rawwrite") ? CONSOLE_PC : CONSOLE_NONE;
}

Link survey_link(Context *context)
{
	Program *program = context->program;
	Arena *arena = context->scratch;
	Link link = {.context = context,
	             .program = program,
	             .arena = arena,
	             .importer = new_importer(context),
	             .calls = find_calls(program, arena),
	             .procedure_mentions = NEW_ARRAY(arena, int, program->procedures.count),
	             .object_mentions = NEW_ARRAY(arena, int, program->objects.count),
	             .parts = index_parts(arena),
	             .prefix = USUAL_PREFIX,
	             .private_names = ""};
	FOR_EACH (const Procedure *, procedure, program->procedures)
		visit_symbols_in_body(procedure, count_mention, &link);
	FOR_EACH (Object, object, program->objects)
		visit_symbols_in_lines(object.data.items, object.data.count, count_mention, &link);
	find_needs_and_definitions(&link);
	/* The heap shows it where the program has its own write. */
	link.is_cpm = program->directives.is_linked && is_used_by_library(&link, "cpm_conout cpm_ram");
	link.console = find_console(&link);
	return link;
}

/* Questions. */

Need *find_need(const Link *link, const char *names)
{
	FOR_EACH (Need *, need, link->needs)
		if (is_among(need->name, names))
			return need;
	return NULL;
}

bool stays(const Link *link, const char *names)
{
	FOR_EACH (const Need *, need, link->needs)
		if (!need->is_replaced && is_among(need->name, names))
			return true;
	return false;
}

Calls calls_of(const Link *link, const char *names)
{
	Calls all = {0};
	FOR_EACH (const Need *, need, link->needs)
		if (need->procedure != NONE && is_among(need->name, names))
			FOR_EACH (Call, call, link->calls[need->procedure])
				PUSH(link->arena, all, call);
	return all;
}

const char *mentioned_indirectly(const Link *link, const char *names)
{
	FOR_EACH (const Need *, need, link->needs)
		if (need->procedure != NONE &&
		    link->procedure_mentions[need->procedure] != link->calls[need->procedure].count &&
		    is_among(need->name, names))
			return need->name;
	return NULL;
}

bool is_result_used(const Link *link, const char *names)
{
	Calls calls = calls_of(link, names);
	FOR_EACH (Call, call, calls)
		if (call.statement->variable != NONE)
			return true;
	return mentioned_indirectly(link, names) != NULL;
}

static const char *first_in(const Link *link, const NameMap *map, const char *names)
{
	Names list = split_names(names, link->arena);
	FOR_EACH (const char *, name, list)
		if (name_get(map, name) != NONE)
			return name;
	return NULL;
}

bool is_used_by_library(const Link *link, const char *names)
{
	return first_in(link, &link->program->directives.names[NAMES_LIBRARY_USES], names) != NULL;
}

bool is_used_by_object(const Link *link, const char *names)
{
	return first_in(link, &link->program->directives.names[NAMES_EXPORTED], names) != NULL;
}

const char *find_user_definition(const Link *link, const char *names)
{
	return first_in(link, &link->user_names, names);
}

bool is_supplied(const Link *link, const char *name)
{
	int index = external_procedure(link->program, name);
	return index != NONE && is_imported(link->program->procedures.items[index]);
}

/* The parts, and what they bring with them in this link. */
static int completed(const Link *link, int parts)
{
	if ((parts & PART_FILE_NAMES) && (!link->program->directives.is_linked || link->is_cpm))
		parts |= PART_CASES | PART_CLASSES | (link->supplies_strtol ? 0 : PART_STRTOL);
	/* What uses streams needs the heap only for the buffers of ACK's. */
	return link->has_own_streams && (parts & PART_STREAMS) ? parts & ~PART_HEAP : parts;
}

/* A name that is not in the table may be anything. CP/M's calls of the system are too many to list. */
static int kept_by(const Link *link, const char *name)
{
	int parts = name_get(&link->parts, name);
	if (parts != NONE)
		return completed(link, parts);
	return has_prefix(name, "cpm_") ? 0 : EVERY_PART;
}

const char *what_keeps(const Link *link, int parts, const char *names)
{
	if (completed(link, link->kept_by_ours) & parts)
		return "a routine of ego's";
	FOR_EACH (const Need *, need, link->needs)
		if (!need->is_replaced && (kept_by(link, need->name) & parts) && !is_among(need->name, names))
			return need->name;
	/* An assembler's helpers start with a dot, and are no one's but the back end's. */
	FOR_EACH (Named, used, link->program->directives.names[NAMES_EXPORTED].all)
		if (used.name[0] != '.' && (kept_by(link, used.name) & parts) &&
		    name_get(&link->user_names, used.name) == NONE)
			return used.name;
	FOR_EACH (Named, defined, link->user_names.all) {
		int own = name_get(&link->parts, defined.name);
		if (own != NONE && (own & parts) && is_root(link->program, defined.name))
			return defined.name;
	}
	return NULL;
}

/* Replacements. */

static const char *our_name(const Link *link, const char *name)
{
	return arena_format(link->arena, "%s%s", link->prefix, name + strspn(name, "_"));
}

void replace_by(Link *link, Need *need, const char *ours)
{
	need->is_replaced = true;
	if (need->procedure == NONE) {
		plan_data(link->importer, ours, need->object);
	} else {
		link->program->procedures.items[need->procedure]->is_external = false;
		plan_routine(link->importer, ours, need->procedure);
	}
}

void replace_names(Link *link, const char *names)
{
	FOR_EACH (Need *, need, link->needs)
		if (!need->is_replaced && is_among(need->name, names))
			replace_by(link, need, our_name(link, need->name));
}

int declare_procedure(Program *program, const char *name)
{
	int index = external_procedure(program, name);
	if (index == NONE)
		index = add_procedure(program, name)->index;
	program->procedures.items[index]->is_external = true;
	return index;
}

int declare_object(Program *program, const char *name)
{
	int index = external_object(program, name);
	if (index == NONE)
		index = add_object(program, name);
	program->objects.items[index].is_external = true;
	return index;
}

/* Returns the names one by one, in the program's arena, as it may keep them. */
static Names mark_replaced(const Link *link, const char *names)
{
	FOR_EACH (Need *, need, link->needs)
		need->is_replaced |= is_among(need->name, names);
	return split_names(names, &link->program->arena);
}

void supply_routines(Link *link, const char *names)
{
	Names list = mark_replaced(link, names);
	FOR_EACH (const char *, name, list) {
		int procedure = declare_procedure(link->program, name);
		REQUIRE(link->program->procedures.items[procedure]->form == BODY_NONE);
		plan_routine(link->importer, our_name(link, name), procedure);
	}
}

void supply_data(Link *link, const char *names)
{
	Names list = mark_replaced(link, names);
	FOR_EACH (const char *, name, list) {
		int object = declare_object(link->program, name);
		plan_data(link->importer, our_name(link, name), object);
		link->program->objects.items[object].is_external = true; /* plan_data makes it internal */
	}
}

void finish_link(Link *link)
{
	finish_import(link->importer);
	Program *program = link->program;
	Names private_names = split_names(link->private_names, link->arena);
	FOR_EACH (const char *, name, private_names)
		if (external_procedure(program, name) != NONE)
			program->procedures.items[external_procedure(program, name)]->is_external = false;
		else
			program->objects.items[external_object(program, name)].is_external = false;
}
