/* The build runs IC and CF on the routines, and installs the result as four files beside the machines' tables. So the
 * routines are a lifted program of their own, and to import one is to copy it with its indexes translated. */
#include "share/transform/import.h"

#include "share/algebra/simplify.h"
#include "share/base/text.h"
#include "share/flow/flow.h"
#include "share/ir/files.h"
#include "share/ir/symbols.h"

struct Importer {
	const Context *context;
	Program *program;
	Arena *arena;
	NameMap setting_index;
	VECTOR(int64_t) settings;

	Program *library; /* NULL until the first import */
	int *procedures;  /* by the library's index: the program's, or NONE */
	int *objects;
	IntVector waiting; /* the library's procedures that have an index in the program, but no body yet */
};

Importer *new_importer(const Context *context)
{
	Program *program = context->program;
	Importer *importer = NEW(&program->arena, Importer);
	*importer = (Importer){.context = context, .program = program, .arena = &program->arena};
	return importer;
}

void give_setting(Importer *importer, const char *name, int64_t value)
{
	name_put(importer->arena, &importer->setting_index, name, importer->settings.count);
	PUSH(importer->arena, importer->settings, value);
}

/* The library's arena is never freed: the program goes on pointing to its names. */
static void open_library(Importer *importer)
{
	if (importer->library)
		return;
	const Program *program = importer->program;
	Program *library = importer->library = NEW(importer->arena, Program);
	load_program(library, arena_format(importer->arena, "%s/routines-%d-%d", importer->context->tables,
	                                   program->word_size, program->pointer_size));
	importer->procedures = new_indexes(importer->arena, library->procedures.count);
	importer->objects = new_indexes(importer->arena, library->objects.count);
}

/* Settings. They are folded in the library's own copy, before anything is known to be needed. */

typedef struct Folding {
	const Importer *importer;
	Procedure *routine;
} Folding;

static void replace_setting(Node **place, void *state)
{
	const Folding *folding = state;
	const Importer *importer = folding->importer;
	const Node *load = *place;
	if (load->op != OP_LOAD || load->kids[0]->op != OP_GLOBAL)
		return;
	const char *name = importer->library->objects.items[load->kids[0]->id].name;
	if (!has_prefix(name, "setting_"))
		return;
	int given = name_get(&importer->setting_index, name);
	*place = new_constant(folding->routine, given == NONE ? 0 : importer->settings.items[given], load->size);
}

static void fold_settings(const Importer *importer, Procedure *routine)
{
	visit_nodes(routine, replace_setting, &(Folding){importer, routine});
	FOR_EACH (Block *, block, routine->blocks) {
		FOR_EACH_STATEMENT (statement, block) {
			statement->is_volatile = false; /* CF takes a loop that tests a setting to be waiting for it */
			simplify_operands(routine, statement);
		}
		if (block->last->kind == ST_BRANCH && block->last->operands[0]->op == OP_CONSTANT)
			end_with_jump(routine, block, successor_for(block, block->last->operands[0]->value));
	}
	remove_unreachable_blocks(routine, importer->context->scratch);
}

/* Names. */

int external_procedure(const Program *program, const char *name)
{
	FOR_EACH (const Procedure *, procedure, program->procedures)
		if (procedure->is_external && !procedure->is_removed && strcmp(procedure->name, name) == 0)
			return procedure->index;
	return NONE;
}

int external_object(const Program *program, const char *name)
{
	for (int i = 0; i < program->objects.count; i++) {
		const Object *object = &program->objects.items[i];
		if (object->is_external && !object->is_removed && strcmp(object->name, name) == 0)
			return i;
	}
	return NONE;
}

static int translate_procedure(Importer *importer, int index)
{
	const Procedure *routine = importer->library->procedures.items[index];
	int *translation = &importer->procedures[index];
	if (*translation == NONE && routine->form == BODY_NONE)
		*translation = external_procedure(importer->program, routine->name);
	if (*translation != NONE)
		return *translation;

	Procedure *copy = add_procedure(importer->program, routine->name);
	copy->is_external = routine->form == BODY_NONE;
	if (!copy->is_external)
		PUSH(importer->arena, importer->waiting, index);
	return *translation = copy->index;
}

static SymbolVisitor translate_symbol;

/* All objects of the piece get their places first, so that they stay neighbours. They take the library's lines. */
static void import_piece(Importer *importer, int leader)
{
	const Program *library = importer->library;
	Program *program = importer->program;
	int first = program->objects.count;
	for (int i = leader; i < library->objects.count; i++) {
		Object object = library->objects.items[i];
		if (object.leader != leader || object.is_removed)
			continue;
		object.is_external = !object.is_defined;
		object.leader = first;
		importer->objects[i] = program->objects.count;
		PUSH(importer->arena, program->objects, object);
	}
	for (int i = first, end = program->objects.count; i < end; i++) {
		Lines data = program->objects.items[i].data;
		visit_symbols_in_lines(data.items, data.count, translate_symbol, importer);
	}
}

static int translate_object(Importer *importer, int index)
{
	const Object *object = &importer->library->objects.items[index];
	if (importer->objects[index] == NONE && !object->is_defined)
		importer->objects[index] = external_object(importer->program, object->name);
	if (importer->objects[index] == NONE)
		import_piece(importer, object->leader);
	return importer->objects[index];
}

static void translate_symbol(ArgumentKind kind, int *index, void *importer)
{
	*index = (kind == ARG_DATA ? translate_object : translate_procedure)(importer, *index);
}

/* Bodies. Each is imported once, so the copy takes the library's blocks as they are. */

static void move_body(Importer *importer, int index)
{
	Procedure *routine = importer->library->procedures.items[index];
	if (routine->form != BODY_STATEMENTS)
		fault("the routine %s could not be lifted", routine->name);
	fold_settings(importer, routine);
	Procedure *copy = importer->program->procedures.items[importer->procedures[index]];
	mark_imported(copy);
	copy->form = BODY_STATEMENTS;
	copy->declared_parameters = routine->declared_parameters;
	copy->frame_size = routine->frame_size;
	copy->blocks = routine->blocks;
	copy->variables = routine->variables;
	copy->regions = routine->regions;
	visit_symbols_in_body(copy, translate_symbol, importer);
}

void finish_import(Importer *importer)
{
	while (importer->waiting.count)
		move_body(importer, POP(importer->waiting));
}

static int find_routine(Importer *importer, const char *name)
{
	open_library(importer);
	int index = external_procedure(importer->library, name);
	if (index == NONE)
		fault("there is no routine %s", name);
	return index;
}

Procedure *import_routine(Importer *importer, const char *name)
{
	int copy = translate_procedure(importer, find_routine(importer, name));
	finish_import(importer);
	return importer->program->procedures.items[copy];
}

void plan_routine(Importer *importer, const char *name, int procedure)
{
	int index = find_routine(importer, name);
	if (importer->procedures[index] != NONE)
		fault("the routine %s has a place already", name);
	importer->procedures[index] = procedure;
	PUSH(importer->arena, importer->waiting, index);
}

void give_data(Importer *importer, const char *name, int object)
{
	open_library(importer);
	int index = external_object(importer->library, name);
	if (index == NONE || importer->objects[index] != NONE)
		fault("the data %s is not among the routines, or has a place already", name);
	importer->objects[index] = object;
}

void plan_data(Importer *importer, const char *name, int object)
{
	give_data(importer, name, object);
	Object data = importer->library->objects.items[external_object(importer->library, name)];
	data.name = importer->program->objects.items[object].name;
	data.is_external = false;
	data.leader = object;
	importer->program->objects.items[object] = data;
	visit_symbols_in_lines(data.data.items, data.data.count, translate_symbol, importer);
}
