/* A machine is named by its table or by one of its platforms. A table of ACK's stands for ours of the same name, or
 * else for the one that its facts fit. */
#include "share/machine/locate.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "share/base/plain_text.h"
#include "share/base/text.h"
#include "share/base/whole_file.h"
#include "share/em/foreign.h"
#include "share/machine/numeric.h"

static const char SUFFIX[] = ".descr";
static const char DEFAULT_PREFIX[] = "default-";

typedef VECTOR(const char *) Names;

typedef struct Tables {
	Arena *arena;
	const char *folder;
} Tables;

static const char *read_text(Arena *arena, const char *path)
{
	Buffer file = read_file(arena, path);
	const char *kind = binary_file_kind(file.bytes, file.length);
	if (!kind)
		kind = source_file_kind(file.bytes, file.length);
	if (kind)
		fail("%s: this is %s, not a machine table", path, kind);
	return plain_text(arena, path, (const char *)file.bytes, file.length);
}

static bool read_table(const Tables *tables, const char *name, Machine *machine)
{
	const char *path = arena_format(tables->arena, "%s/%s%s", tables->folder, name, SUFFIX);
	if (strchr(name, '/') || access(path, F_OK) != 0)
		return false;
	const char *text = read_text(tables->arena, path);
	parse_machine(tables->arena, machine, path, text, strlen(text));
	return true;
}

/* The file's name without its folder and suffix, or NULL if it is not named as tables are. */
static const char *table_name(Arena *arena, const char *path)
{
	const char *name = base_name(path);
	return has_suffix(name, SUFFIX) ? arena_string(arena, name, strlen(name) - strlen(SUFFIX)) : NULL;
}

static int compare_names(const void *a, const void *b)
{
	return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static Names list_machines(const Tables *tables)
{
	DIR *folder = opendir(tables->folder);
	if (!folder)
		fail("%s: cannot read the machine tables: %s", tables->folder, strerror(errno));
	Names names = {0};
	for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder)) {
		const char *name = table_name(tables->arena, entry->d_name);
		if (name && !has_prefix(name, DEFAULT_PREFIX))
			PUSH(tables->arena, names, name);
	}
	closedir(folder);
	if (names.count)
		qsort(names.items, (size_t)names.count, sizeof *names.items, compare_names);
	return names;
}

static bool has_word(const char *words, const char *wanted)
{
	while (*words) {
		size_t length = strcspn(words, " \t");
		if (length == strlen(wanted) && strncmp(words, wanted, length) == 0)
			return true;
		words += length + strspn(words + length, " \t");
	}
	return false;
}

static void find_by_name(const Tables *tables, const char *name, Machine *machine)
{
	if (read_table(tables, name, machine))
		return;
	Names names = list_machines(tables);
	const char *known = "";
	FOR_EACH (const char *, table, names) {
		if (!read_table(tables, table, machine))
			continue;
		if (has_word(machine->platforms, name))
			return;
		known = arena_format(tables->arena, "%s\n  %-8s %s", known, table, machine->platforms);
	}
	fail_usage("unknown machine '%s'; these are the machines, each with its platforms:%s", name, known);
}

/* Several machines may fit; the first by name is taken, and that is never a guess where registers tell them apart. */
static bool find_by_facts(const Tables *tables, const NumericFacts *facts, Machine *machine)
{
	Names names = list_machines(tables);
	for (int i = 0; facts->registers[CLASS_GENERAL] && i < names.count; i++)
		if (read_table(tables, names.items[i], machine) && facts_fit(facts, machine))
			return true;
	return false;
}

static void read_numeric_table(const Tables *tables, const char *path, const char *text, Machine *machine)
{
	NumericFacts facts = read_facts(path, text);
	const char *name = table_name(tables->arena, path);
	if (!(name && read_table(tables, name, machine)) && !find_by_facts(tables, &facts, machine))
		choose_default_machine(tables->arena, machine, facts.word_size, facts.pointer_size, tables->folder);
	apply_facts(&facts, machine);
}

/* Returns whether the file was in our format. ack names some tables that ACK does not install: ours stand in. */
static bool read_named_file(const Tables *tables, const char *path, Machine *machine)
{
	const char *name = table_name(tables->arena, path);
	if (access(path, F_OK) != 0 && name && read_table(tables, name, machine))
		return false;
	const char *text = read_text(tables->arena, path);
	if (is_numeric_table(text)) {
		read_numeric_table(tables, path, text, machine);
		return false;
	}
	parse_machine(tables->arena, machine, path, text, strlen(text));
	return true;
}

bool choose_machine(Arena *arena, Machine *machine, const MachineChoice *choice, const char *folder)
{
	Tables tables = {arena, folder};
	bool is_ours = choice->name != NULL;
	if (choice->name)
		find_by_name(&tables, choice->name, machine);
	FOR_EACH (const char *, file, choice->files) {
		Machine candidate;
		bool candidate_is_ours = read_named_file(&tables, file, &candidate);
		if (candidate_is_ours || !is_ours)
			*machine = candidate;
		is_ours |= candidate_is_ours;
	}
	return choice->name || choice->files.count;
}

void choose_default_machine(Arena *arena, Machine *machine, int word_size, int pointer_size, const char *folder)
{
	const char *name = arena_format(arena, "%s%d-%d", DEFAULT_PREFIX, word_size, pointer_size);
	if (!read_table(&(Tables){arena, folder}, name, machine))
		fail("%s/%s%s: the table is missing; name a machine with -m or -M", folder, name, SUFFIX);
}

bool is_machine_name(Arena *arena, const char *name, const char *folder)
{
	Tables tables = {arena, folder};
	Names names = list_machines(&tables);
	Machine machine;
	FOR_EACH (const char *, table, names)
		if (!strcmp(table, name) || (read_table(&tables, table, &machine) && has_word(machine.platforms, name)))
			return true;
	return false;
}
