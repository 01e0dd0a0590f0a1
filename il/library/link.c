#include "il/library/link.h"

#include <string.h>

const char *next_name(const Link *link, const char **names)
{
	const char *name = *names + strspn(*names, " ");
	size_t length = strcspn(name, " ");
	*names = name + length;
	return length ? arena_string(link->context->scratch, name, length) : NULL;
}

bool is_among(const char *name, const char *names)
{
	size_t length = strlen(name);
	for (const char *at = length ? strstr(names, name) : NULL; at; at = strstr(at + 1, name))
		if ((at == names || at[-1] == ' ') && (at[length] == ' ' || !at[length]))
			return true;
	return false;
}

static void count_lines(Link *link, const Lines *lines)
{
	for (int i = 0; i < lines->count; i++)
		for (int a = 0; a < lines->items[i].argument_count; a++) {
			const Argument *argument = &lines->items[i].arguments[a];
			if (argument->kind == ARG_DATA)
				link->object_mentions[argument->symbol]++;
			else if (argument->kind == ARG_PROCEDURE)
				link->procedure_mentions[argument->symbol]++;
		}
}

static void count_node(Node **place, void *state)
{
	Link *link = state;
	if ((*place)->op == OP_GLOBAL)
		link->object_mentions[(*place)->id]++;
	else if ((*place)->op == OP_PROCEDURE)
		link->procedure_mentions[(*place)->id]++;
}

static void add_need(Link *link, Need need)
{
	Arena *arena = link->context->scratch;
	if (is_listed(&link->program->directives, NAMES_FOREIGN, need.name))
		return;
	name_put(arena, &link->need_index, need.name, link->needs.count);
	PUSH(arena, link->needs, need);
}

static void note_user_names(Link *link)
{
	const Program *program = link->program;
	Arena *arena = link->context->scratch;
	FOR_EACH (const Procedure *, procedure, program->procedures)
		if (procedure->is_external && procedure->form != BODY_NONE && !is_imported(procedure))
			name_put(arena, &link->user_names, procedure->name, 0);
	for (int i = 0; i < program->objects.count; i++) {
		const Object *object = &program->objects.items[i];
		if (object->is_external && object->is_defined && !object->is_removed)
			name_put(arena, &link->user_names, object->name, 0);
	}
	const NameMap *foreign = &program->directives.names[NAMES_FOREIGN];
	for (int i = 0; i < foreign->all.count; i++)
		name_put(arena, &link->user_names, foreign->all.items[i].name, 0);
}

bool is_cpm(const Program *program)
{
	return program->directives.is_linked && is_listed(&program->directives, NAMES_LIBRARY_USES, "cpm_conout");
}

/* ACK's write is in the link, and shows the platform by what it calls. The boards that share the PC's name for it
 * have larger words. */
static Console find_console(const Link *link)
{
	const Directives *directives = &link->program->directives;
	if (!directives->is_linked || link->program->word_size != 2 || find_keeper(link, FACILITY_CLOSE, "_hlt") ||
	    find_user_definition(link, "write read isatty _sys_write_tty"))
		return CONSOLE_NONE;
	if (is_cpm(link->program))
		return CONSOLE_CPM;
	return is_listed(directives, NAMES_LIBRARY_USES, "_sys_rawwrite") ? CONSOLE_PC : CONSOLE_NONE;
}

bool is_link_known(const Program *program)
{
	return !program->directives.is_freestanding && (program->is_whole || program->directives.is_linked);
}

Link survey_link(Context *context)
{
	Program *program = context->program;
	Arena *arena = context->scratch;
	Link link = {.context = context,
	             .program = program,
	             .importer = new_importer(context),
	             .calls = find_calls(program, arena),
	             .procedure_mentions = NEW_ARRAY(arena, int, program->procedures.count),
	             .object_mentions = NEW_ARRAY(arena, int, program->objects.count),
	             .facility_index = index_facilities(arena)};
	for (int i = 0; i < program->procedures.count; i++) {
		count_lines(&link, &program->procedures.items[i]->lines);
		visit_nodes(program->procedures.items[i], count_node, &link);
	}
	for (int i = 0; i < program->objects.count; i++)
		count_lines(&link, &program->objects.items[i].data);

	for (int i = 0; i < program->procedures.count; i++)
		if (link.procedure_mentions[i] && program->procedures.items[i]->form == BODY_NONE)
			add_need(&link, (Need){program->procedures.items[i]->name, .procedure = i, .object = NONE});
	for (int i = 0; i < program->objects.count; i++)
		if (link.object_mentions[i] && !program->objects.items[i].is_defined)
			add_need(&link, (Need){program->objects.items[i].name, .procedure = NONE, .object = i});
	note_user_names(&link);
	link.console = find_console(&link);
	return link;
}

Need *need_of(const Link *link, const char *name)
{
	int index = name_get(&link->need_index, name);
	return index == NONE ? NULL : &link->needs.items[index];
}

bool needs_any(const Link *link, const char *names)
{
	for (int i = 0; i < link->needs.count; i++)
		if (is_among(link->needs.items[i].name, names))
			return true;
	return false;
}

bool stays(const Link *link, const char *names)
{
	for (int i = 0; i < link->needs.count; i++)
		if (!link->needs.items[i].is_leaving && is_among(link->needs.items[i].name, names))
			return true;
	return false;
}

Calls calls_of(const Link *link, const char *names)
{
	Calls all = {0};
	for (int i = 0; i < link->needs.count; i++) {
		const Need *need = &link->needs.items[i];
		if (need->procedure == NONE || !is_among(need->name, names))
			continue;
		for (int k = 0; k < link->calls[need->procedure].count; k++)
			PUSH(link->context->scratch, all, link->calls[need->procedure].items[k]);
	}
	return all;
}

const char *mentioned_indirectly(const Link *link, const char *names)
{
	for (int i = 0; i < link->needs.count; i++) {
		const Need *need = &link->needs.items[i];
		if (need->procedure != NONE && is_among(need->name, names) &&
		    link->procedure_mentions[need->procedure] != link->calls[need->procedure].count)
			return need->name;
	}
	return NULL;
}

bool is_result_used(const Link *link, const char *names)
{
	Calls calls = calls_of(link, names);
	for (int i = 0; i < calls.count; i++)
		if (calls.items[i].statement->variable != NONE)
			return true;
	return mentioned_indirectly(link, names) != NULL;
}

bool is_mentioned(const Link *link, const char *name)
{
	return need_of(link, name) || is_listed(&link->program->directives, NAMES_EXPORTED, name);
}

static bool is_users(const Link *link, const char *name)
{
	return name_get(&link->user_names, name) != NONE;
}

const char *find_user_definition(const Link *link, const char *names)
{
	for (const char *name = next_name(link, &names); name; name = next_name(link, &names))
		if (is_users(link, name))
			return name;
	return NULL;
}

/* What the facilities bring with them in this link. */
static int completed(const Link *link, int facilities)
{
	if ((facilities & FACILITY_FILE_NAMES) && (!link->program->directives.is_linked || is_cpm(link->program)))
		facilities |= FACILITY_CASES | FACILITY_CLASSES | (link->serves_strtol ? 0 : FACILITY_STRTOL);
	/* What uses streams needs the heap only for the buffers of ACK's. */
	return link->has_own_streams && (facilities & FACILITY_STREAMS) ? facilities & ~FACILITY_HEAP : facilities;
}

/* A name that is not in the table may be anything. CP/M's calls of the system are too many to list. */
static int kept_by(const Link *link, const char *name)
{
	static const char system_call[] = "cpm_";
	int facilities = name_get(&link->facility_index, name);
	if (facilities != NONE)
		return completed(link, facilities);
	return strncmp(name, system_call, strlen(system_call)) ? EVERY_FACILITY : 0;
}

static bool is_part_of(const Link *link, const char *name, int facilities)
{
	int kept = name_get(&link->facility_index, name);
	return kept != NONE && (kept & facilities) && is_root(link->program, name);
}

static const char *find_replaced_part(const Link *link, int facilities)
{
	for (int i = 0; i < link->user_names.all.count; i++)
		if (is_part_of(link, link->user_names.all.items[i].name, facilities))
			return link->user_names.all.items[i].name;
	return NULL;
}

const char *find_keeper(const Link *link, int facilities, const char *names)
{
	if (completed(link, link->kept_by_stand_ins) & facilities)
		return "a routine of ego's";
	for (int i = 0; i < link->needs.count; i++) {
		const Need *need = &link->needs.items[i];
		if (!need->is_leaving && (kept_by(link, need->name) & facilities) && !is_among(need->name, names))
			return need->name;
	}
	const NameMap *exported = &link->program->directives.names[NAMES_EXPORTED];
	for (int i = 0; i < exported->all.count; i++) {
		const char *name = exported->all.items[i].name;
		/* An assembler's helpers start with a dot, and are no one's but the back end's. */
		if (name[0] != '.' && (kept_by(link, name) & facilities) && !is_users(link, name))
			return name;
	}
	return find_replaced_part(link, facilities);
}

static const char *stand_in_name(const Link *link, const char *name)
{
	return arena_format(link->context->scratch, "%s%s", link->prefix ? link->prefix : "own_",
	                    name + strspn(name, "_"));
}

void plan_stand_ins(Link *link, const char *names)
{
	for (int i = 0; i < link->needs.count; i++) {
		Need *need = &link->needs.items[i];
		if (need->is_leaving || !is_among(need->name, names))
			continue;
		need->is_leaving = true;
		if (need->procedure == NONE) {
			plan_data(link->importer, stand_in_name(link, need->name), need->object);
			continue;
		}
		link->program->procedures.items[need->procedure]->is_external = false;
		plan_routine(link->importer, stand_in_name(link, need->name), need->procedure);
	}
}

static const char *lasting(const Link *link, const char *name)
{
	return arena_string(&link->program->arena, name, strlen(name));
}

void plan_external(Link *link, const char *name)
{
	int index = external_procedure(link->program, name);
	if (index == NONE) {
		index = add_procedure(link->program, lasting(link, name))->index;
		link->program->procedures.items[index]->is_external = true;
	}
	Need *need = need_of(link, name);
	if (need)
		need->is_leaving = true;
	plan_routine(link->importer, stand_in_name(link, name), index);
}

void plan_external_data(Link *link, const char *name)
{
	int index = external_object(link->program, name);
	if (index == NONE)
		index = add_object(link->program, lasting(link, name));
	Need *need = need_of(link, name);
	if (need)
		need->is_leaving = true;
	plan_data(link->importer, stand_in_name(link, name), index);
	link->program->objects.items[index].is_external = true;
}

void finish_link(Link *link)
{
	finish_import(link->importer);
	Program *program = link->program;
	const char *names = link->private_names ? link->private_names : "";
	for (const char *name = next_name(link, &names); name; name = next_name(link, &names))
		if (external_procedure(program, name) != NONE)
			program->procedures.items[external_procedure(program, name)]->is_external = false;
		else
			program->objects.items[external_object(program, name)].is_external = false;
}
