#include "ego/ack/measure.h"

#include <dirent.h>
#include <stdlib.h>

#include "ego/ack/code/follow.h"
#include "share/base/integer.h"
#include "share/ir/files.h"

enum { SMALL_POINTER = 2, MOST_CULPRITS = 3 };

/* The last of the files that ego has kept, such as "16-sp.procs". An empty program if there are none. */
static Program *load_last_phase(Arena *arena, const char *folder)
{
	DIR *entries = folder ? opendir(folder) : NULL;
	const char *last = NULL;
	for (const struct dirent *entry; entries && (entry = readdir(entries));)
		if (entry->d_name[0] != '.' && (!last || strtol(entry->d_name, NULL, 10) > strtol(last, NULL, 10)))
			last = stem_of(arena, entry->d_name);
	if (entries)
		closedir(entries);
	Program *program = NEW(arena, Program);
	if (last)
		load_program(program, arena_format(arena, "%s/%s", folder, last));
	return program;
}

/* Of several with one name, the first. */
static NameMap index_procedures(Arena *arena, const Program *program)
{
	NameMap procedures = {0};
	FOR_EACH (const Procedure *, procedure, program->procedures)
		if (procedure->form != BODY_NONE && name_get(&procedures, procedure->name) == NONE)
			name_put(arena, &procedures, procedure->name, procedure->index);
	return procedures;
}

static NameMap index_objects(Arena *arena, const Program *program)
{
	NameMap objects = {0};
	for (int o = 0; o < program->objects.count; o++)
		if (!program->objects.items[o].is_removed && name_get(&objects, program->objects.items[o].name) == NONE)
			name_put(arena, &objects, program->objects.items[o].name, o);
	return objects;
}

static Item item_of_extent(Arena *arena, const Extent *extent, const Linked *linked)
{
	const Part *part = extent->part;
	Item item = {.name = plain_name(arena, extent->symbol),
	             .origin = part && part != linked->whole ? base_name(part->name) : "",
	             .kind = (ItemKind)smaller(extent->section, ITEM_ZEROED),
	             .is_library = !part || part->is_acks,
	             .bytes = extent->size};
	if (is_unnamed(extent->symbol))
		item.name = item.kind == ITEM_CODE && part ? part->stem : name_for_unnamed(item.kind);
	return item;
}

/* What has no name is one item for each kind. Some assemblers leave no symbol for it, so the bytes between two symbols
 * may be more than the first one's. */
static void measure_items(Arena *arena, Report *report, const Image *image, const Linked *linked,
                          const Program *program)
{
	NameMap procedures = index_procedures(arena, program);
	NameMap objects = index_objects(arena, program);
	int64_t unnamed[OWNER_COUNT][ITEM_KIND_COUNT] = {0};
	FOR_EACH (Extent, extent, image->extents) {
		Item item = item_of_extent(arena, &extent, linked);
		bool is_optimized = extent.part == linked->whole;
		const NameMap *names = item.kind == ITEM_CODE ? &procedures : &objects;
		int index = is_optimized && *extent.symbol ? name_get(names, extent.symbol + 1) : NONE;
		if (item.kind == ITEM_CODE)
			item.origin = index == NONE ? item.origin : program->procedures.items[index]->source_file;
		else if (is_unnamed(extent.symbol) || (is_optimized && extent.symbol[0] != '_'))
			item.bytes = 0;
		else if (index != NONE)
			item.bytes =
			        smaller(item.bytes, round_up(program->objects.items[index].size, program->word_size));
		unnamed[item.is_library][item.kind] += extent.size - item.bytes;
		if (item.bytes)
			PUSH(arena, report->items, item);
	}
	add_totals(arena, &report->items, unnamed[false], false);
	add_totals(arena, &report->items, unnamed[true], true);
}

static void list_unoptimized(Arena *arena, Report *report, const Linked *linked)
{
	FOR_EACH (Taken, taken, linked->resolution.taken)
		if (!taken.part->is_acks && taken.part != linked->whole)
			PUSH(arena, report->unoptimized,
			     ((Item){base_name(taken.part->name), "", .bytes = bytes_in_file(taken.part)}));
	sort_items(arena, &report->unoptimized);
}

/* A small machine's addresses start at 0, whatever lies below the program. Code and data may each have a space of
 * their own; the fuller one then counts. */
static int64_t measure_memory(const ObjectFile *image, bool is_small)
{
	int64_t bytes = 0;
	FOR_EACH (Section, section, image->sections)
		bytes = is_small ? larger(bytes, (int64_t)section.base + section.size) : bytes + section.size;
	return bytes;
}

static Machine machine_of_job(const Job *job)
{
	Machine machine = {0};
	MachineChoice choice = job->arguments.settings.options.machine;
	if (!choice.name)
		choice.name = job->machine;
	choose_machine(job->arena, &machine, &choice, folder_of_tables(job));
	return machine;
}

/* NULL if its code cannot be followed. */
static const InstructionSet *instruction_set_of(const Machine *machine)
{
	static const InstructionSet *const sets[] = {&intel_8080, &intel_8086};
	for (int i = 0; machine->name && i < LENGTH(sets); i++)
		if (strcmp(machine->name, sets[i]->machine) == 0)
			return sets[i];
	return NULL;
}

Report measure_link(const Link *link, const Linked *linked)
{
	Arena *arena = link->job->arena;
	Machine machine = machine_of_job(link->job);
	ObjectFile file = read_object_file(arena, link->output, read_bytes(arena, linked->image));
	Image image = map_image(arena, file, &linked->resolution);
	Program *program = load_last_phase(arena, linked->phases);
	bool is_small = machine.pointer_size == SMALL_POINTER;
	Report report = {.title = link->output,
	                 .platform = link->job->platform,
	                 .goal = link->settings.options.goal,
	                 .memory_bytes = measure_memory(&file, is_small),
	                 .address_space = is_small ? (int64_t)unsigned_max(SMALL_POINTER) + 1 : 0,
	                 .stack.start = NONE};
	measure_items(arena, &report, &image, linked, program);
	if (is_small)
		restore_wrapped_bytes(arena, &report, linked);
	if (link->job->arguments.report) {
		list_unoptimized(arena, &report, linked);
		trace_library_uses(arena, &report, &image, &linked->resolution);
	}

	int64_t given = link->settings.options.directives.stack_bytes;
	const InstructionSet *set = instruction_set_of(&machine);
	bool is_stack_wanted = given || machine.stack_bytes || link->job->arguments.report;
	if (set && is_stack_wanted && report.memory_bytes <= report.address_space)
		report.stack = follow_code(arena, set, &image, linked->whole);
	else if (is_stack_wanted && program->is_lifted)
		estimate_stack(arena, &report, program);
	report.stack_size = given ? given : machine.stack_bytes;
	return report;
}

void check_memory(Arena *arena, const Report *report)
{
	if (!report->address_space || report->memory_bytes <= report->address_space)
		return;
	Items items = report->items;
	sort_items(arena, &items);
	Buffer largest = {.arena = arena};
	for (int i = 0; i < items.count && i < MOST_CULPRITS; i++)
		buffer_print(&largest, "%s%s %s", i ? ", " : "", items.items[i].name,
		             with_commas(arena, items.items[i].bytes));
	fail("%s: the program needs %s bytes of memory, %s more than %s can address; the largest parts are %s",
	     report->title, with_commas(arena, report->memory_bytes),
	     with_commas(arena, report->memory_bytes - report->address_space), report->platform, buffer_text(&largest));
}

void check_stack(Arena *arena, const Report *report)
{
	if (!report->stack_size || report->stack.start == NONE)
		return;
	Chain chain = bound_stack(arena, &report->stack, CALL_DIRECT).deepest;
	if (chain.bytes > report->stack_size)
		warning("%s: a chain of calls needs %s%s bytes of stack, %s more than there are; %s takes the most\n  "
		        "%s",
		        report->title, report->is_stack_estimated ? "about " : "", with_commas(arena, chain.bytes),
		        with_commas(arena, chain.bytes - report->stack_size),
		        report->stack.nodes.items[largest_step(&chain)->node].name,
		        spell_chain(arena, &report->stack, &chain));
}
