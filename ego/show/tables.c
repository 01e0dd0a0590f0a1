/* The tables: objects, procedures, frames, and what each procedure may do. Things go by their names and not by their
 * indexes, one to a line, so that the listings of two phases differ only where the programs do. */
#include <inttypes.h>

#include "ego/show/show.h"
#include "share/em/syntax.h"
#include "share/flow/occurrences.h"
#include "share/ir/print.h"

static void put_if(const View *view, bool holds, const char *text)
{
	if (holds)
		buffer_put_string(view->out, text);
}

/* A list after a title, of which nothing is printed unless it has an item. */
typedef struct List {
	Buffer *out;
	const char *title;
	int count;
} List;

static void list_if(List *list, bool holds, const char *item)
{
	if (holds && list->count++)
		buffer_print(list->out, ", %s", item);
	else if (holds)
		buffer_print(list->out, "  %s %s", list->title, item);
}

static void end_list(const List *list)
{
	if (list->count)
		buffer_put_byte(list->out, '\n');
}

static const char *object_name(const View *view, int object)
{
	const char *name = view->program->objects.items[object].name;
	return *name ? name : arena_format(view->scratch, "#%d", object);
}

static void name_symbol(const View *view, Argument *argument)
{
	argument->text = argument->kind == ARG_DATA ? object_name(view, argument->symbol)
	                                            : view->program->procedures.items[argument->symbol]->name;
	argument->length = (int)strlen(argument->text);
}

void show_lines(const View *view, Lines lines)
{
	FOR_EACH (Line, line, lines) {
		line.arguments =
		        arena_copy(view->scratch, line.arguments, (size_t)line.argument_count * sizeof(Argument));
		for (int i = 0; i < line.argument_count; i++)
			if (is_symbol(&line.arguments[i]))
				name_symbol(view, &line.arguments[i]);
		put_if(view, line.opcode != EM_LABEL, "   ");
		write_text_line(view->out, &line);
	}
}

static void show_object(const View *view, int index)
{
	const Object *object = &view->program->objects.items[index];
	buffer_print(view->out, "object %s: %s", object_name(view, index),
	             object->is_external ? "external" : "internal");
	if (object->is_defined)
		buffer_print(view->out, ", %" PRId64 " bytes", object->size);
	put_if(view, !object->is_defined, ", defined elsewhere");
	put_if(view, object->is_volatile, ", volatile");
	if (object->leader != index)
		buffer_print(view->out, ", at %s+%" PRId64, object_name(view, object->leader), object->leader_offset);
	if (object->owner != NONE)
		buffer_print(view->out, ", holds labels of %s", view->program->procedures.items[object->owner]->name);
	if (view->effects && view->parts & PART_EFFECTS) {
		put_if(view, bitset_has(view->effects->escaped, index), ", escapes");
		put_if(view, !bitset_has(view->effects->ever_written, index), ", never written");
	}
	buffer_put_byte(view->out, '\n');
	show_lines(view, object->data);
}

void show_program_tables(const View *view)
{
	const Program *program = view->program;
	buffer_print(view->out, "program: %d-byte words, %d-byte pointers", program->word_size, program->pointer_size);
	if (program->machine.name)
		buffer_print(view->out, ", for %s on %s", program->goal == GOAL_SIZE ? "size" : "time",
		             program->machine.name);
	put_if(view, !program->is_lifted, ", before cf");
	put_if(view, program->is_whole, ", whole");
	put_if(view, program->walks_frames, ", walks frames");
	put_if(view, view->effects && view->effects->has_handlers, ", may have trap handlers");
	buffer_put_string(view->out, "\n\n");

	for (int i = 0; i < program->objects.count; i++)
		if (!program->objects.items[i].is_removed)
			show_object(view, i);
	FOR_EACH (const Procedure *, procedure, program->procedures)
		if (procedure->form == BODY_NONE && !procedure->is_removed)
			buffer_print(view->out, "procedure %s: defined elsewhere%s\n", procedure->name,
			             view->effects && view->effects->routines[procedure->index] ? ", a known routine"
			                                                                        : "");
	buffer_put_byte(view->out, '\n');
}

static void show_variable(const View *view, const Procedure *procedure, int index)
{
	static const char *const classes[CLASS_COUNT] = {"general", "pointer", "float"};
	const Variable *variable = &procedure->variables.items[index];
	buffer_print(view->out, "  variable v%d: %d bytes", index, variable->size);
	if (variable->parameter != NONE)
		buffer_print(view->out, ", parameter %" PRId64, variable->parameter);
	if (variable->score)
		buffer_print(view->out, ", %s register, score %d", classes[variable->register_class], variable->score);
	buffer_put_byte(view->out, '\n');
}

/* Those that are plain words share a line. */
static void show_variables(const View *view, const Procedure *procedure)
{
	Occurrences occurrences = find_occurrences(procedure, view->scratch);
	IntVector special = {0};
	List words = {view->out, "variables of one word:", 0};
	for (int i = 0; i < procedure->variables.count; i++) {
		const Variable *variable = &procedure->variables.items[i];
		if (occurrences.first[i] == NONE)
			continue;
		if (variable->size == word_size(procedure) && variable->parameter == NONE && !variable->score)
			list_if(&words, true, arena_format(view->scratch, "v%d", i));
		else
			PUSH(view->scratch, special, i);
	}
	end_list(&words);
	FOR_EACH (int, variable, special)
		show_variable(view, procedure, variable);
}

static void show_region(const View *view, const Procedure *procedure, int index)
{
	const Region *region = &procedure->regions.items[index];
	if (region->low == region->high && !region->vacant.count)
		return;
	buffer_put_string(view->out, "  memory ");
	print_region_name(view->out, index);
	if (index == REGION_PARAMETERS)
		buffer_put_string(view->out, ": from 0");
	else
		buffer_print(view->out, ": from %" PRId64 " to %" PRId64, region->low, region->high);
	for (int i = 0; i < region->vacant.count; i++)
		buffer_print(view->out, "%s %" PRId64 ":%" PRId64, i ? "" : ", less", region->vacant.items[i].offset,
		             region->vacant.items[i].size);
	buffer_put_byte(view->out, '\n');
}

void show_frame(const View *view, const Procedure *procedure)
{
	buffer_print(view->out, "  %s", procedure->is_external ? "external" : "internal");
	if (*procedure->source_file)
		buffer_print(view->out, ", from %s", procedure->source_file);
	if (procedure->declared_parameters != NONE)
		buffer_print(view->out, ", %" PRId64 " bytes of parameters", procedure->declared_parameters);
	if (procedure->form == BODY_LINES)
		buffer_print(view->out, ", %" PRId64 " bytes of locals%s", procedure->frame_size,
		             view->program->is_lifted ? ", passes through" : "");
	buffer_put_byte(view->out, '\n');
	if (procedure->form != BODY_STATEMENTS)
		return;
	show_variables(view, procedure);
	for (int i = 0; i < procedure->regions.count; i++)
		show_region(view, procedure, i);
}

static void show_reach(const View *view, const Summary *summary, Mode mode)
{
	List list = {view->out, mode == MODE_READ ? "reads" : "writes", 0};
	FOR_EACH_MEMBER (object, named_objects(summary, mode))
		list_if(&list, true, object_name(view, object));
	list_if(&list, summary->reach[mode].arguments, "what its arguments point to");
	list_if(&list, summary->reach[mode].escaped, "whatever has escaped");
	end_list(&list);
}

void show_effects(const View *view, const Procedure *procedure)
{
	const Summary *summary = &view->effects->summaries[procedure->index];
	show_reach(view, summary, MODE_READ);
	show_reach(view, summary, MODE_WRITE);

	List calls = {view->out, "calls", 0};
	FOR_EACH (int, callee, summary->callees)
		list_if(&calls, true, view->program->procedures.items[callee]->name);
	list_if(&calls, summary->calls_unknown, "unknown code");
	end_list(&calls);

	List acts = {view->out, "may", 0};
	list_if(&acts, summary->may_trap, "trap");
	list_if(&acts, summary->may_not_return && !summary->never_returns, "not return");
	list_if(&acts, summary->is_observable, "be observed");
	list_if(&acts, summary->reads_line, "see the line");
	list_if(&acts, summary->sets_line, "set the line");
	list_if(&acts, summary->is_recursive, "call itself");
	list_if(&acts, summary->may_reenter, "be active twice");
	list_if(&acts, view->effects->call_graph.may_interrupt[procedure->index], "start at any moment");
	list_if(&acts, summary->has_unseen_callers, "have unseen callers");
	end_list(&acts);
	put_if(view, summary->never_returns, "  never returns\n");
}
