/* The order of the module: the sizes; every declaration, since a name's first occurrence fixes its visibility; and the
 * procedures, each with the data that holds its labels. All other data comes before any code, since a back end looks
 * into a descriptor only if it has passed it. It goes inside the first procedure: outside one, em_opt2 reads data in
 * batches, and takes a label that ends a batch for another. */
#include <string.h>

#include "ca/ca.h"

typedef struct Assembler {
	const Program *program;
	Names names;
	Arena *arena;
	Module module;
} Assembler;

static inline void add_line(Assembler *assembler, Line line)
{
	for (int a = 0; a < line.argument_count; a++) {
		Argument *argument = &line.arguments[a];
		if (argument->kind != ARG_DATA && argument->kind != ARG_PROCEDURE)
			continue;
		const char **names =
		        argument->kind == ARG_DATA ? assembler->names.objects : assembler->names.procedures;
		REQUIRE(names[argument->symbol]);
		argument->text = names[argument->symbol];
		argument->length = (int)strlen(argument->text);
	}
	PUSH(assembler->arena, assembler->module.lines, line);
}

static void add(Assembler *assembler, Opcode opcode, int count, const Argument *arguments)
{
	add_line(assembler,
	         (Line){.opcode = opcode,
	                .argument_count = count,
	                .arguments = arena_copy(assembler->arena, arguments, (size_t)count * sizeof *arguments)});
}

static void add_lines(Assembler *assembler, Lines lines)
{
	FOR_EACH (Line, line, lines)
		add_line(assembler, line);
}

static void add_symbol(Assembler *assembler, Opcode opcode, ArgumentKind kind, int symbol)
{
	add(assembler, opcode, 1, &(Argument){.kind = kind, .symbol = symbol});
}

static bool is_present(const Object *object)
{
	return object->is_defined && !object->is_removed;
}

static void declare_names(Assembler *assembler)
{
	const Program *program = assembler->program;
	for (int o = 0; o < program->objects.count; o++)
		if (is_present(&program->objects.items[o]))
			add_symbol(assembler, program->objects.items[o].is_external ? EM_EXA : EM_INA, ARG_DATA, o);
	FOR_EACH (const Procedure *, procedure, program->procedures)
		if (procedure->form != BODY_NONE)
			add_symbol(assembler, procedure->is_external ? EM_EXP : EM_INP, ARG_PROCEDURE,
			           procedure->index);
}

static void add_objects(Assembler *assembler, const IntVector *objects)
{
	FOR_EACH (int, object, *objects) {
		add_symbol(assembler, EM_DATA_LABEL, ARG_DATA, object);
		add_lines(assembler, assembler->program->objects.items[object].data);
	}
}

/* By owner, with those of no owner last. A piece of memory goes where any part of it must. */
static IntVector *group_objects(const Program *program, Arena *arena)
{
	int *owners = new_indexes(arena, program->objects.count);
	for (int o = 0; o < program->objects.count; o++)
		if (is_present(&program->objects.items[o]) && program->objects.items[o].owner != NONE)
			owners[program->objects.items[o].leader] = program->objects.items[o].owner;
	IntVector *groups = NEW_ARRAY(arena, IntVector, program->procedures.count + 1);
	for (int o = 0; o < program->objects.count; o++) {
		const Object *object = &program->objects.items[o];
		int owner = object->owner != NONE ? object->owner : owners[object->leader];
		if (is_present(object))
			PUSH(arena, groups[owner == NONE ? program->procedures.count : owner], o);
	}
	return groups;
}

static void add_procedure_text(Assembler *assembler, const Procedure *procedure, const IntVector *objects,
                               IntVector *unowned)
{
	Argument head[] = {{.kind = ARG_PROCEDURE, .symbol = procedure->index}, {.value = procedure->frame_size}};
	add(assembler, EM_PRO, LENGTH(head), head);
	add_objects(assembler, unowned);
	unowned->count = 0;
	add_objects(assembler, objects);
	add_lines(assembler, procedure->lines);
	add(assembler, EM_END, 1, &head[1]);
}

bool is_any_allocated(const Program *program)
{
	FOR_EACH (Procedure *, procedure, program->procedures)
		if (procedure->is_allocated)
			return true;
	return false;
}

/* No fewer than the module will have. */
static int count_lines(const Program *program)
{
	enum { OPENING_MESSAGES = 2, AROUND_PROCEDURE = 3, AROUND_OBJECT = 2 };
	int count = OPENING_MESSAGES + program->messages.count;
	FOR_EACH (Procedure *, procedure, program->procedures)
		count += AROUND_PROCEDURE + procedure->lines.count;
	for (int o = 0; o < program->objects.count; o++)
		count += AROUND_OBJECT + program->objects.items[o].data.count;
	return count;
}

Module assemble(const Program *program, Names names, Arena *arena)
{
	Assembler assembler = {program, names, arena, {.name = "the output"}};
	RESERVE(arena, assembler.module.lines, count_lines(program));
	Argument sizes[] = {{.value = MES_SIZES}, {.value = program->word_size}, {.value = program->pointer_size}};
	add(&assembler, EM_MES, LENGTH(sizes), sizes);
	/* Like the other tastes of a back end, this waits until RA has shown that the best code is wanted. */
	if (program->machine.idioms[IDIOM_FINAL_FORM] && is_any_allocated(program))
		add(&assembler, EM_MES, 1, &(Argument){.value = MES_NO_OPTIMIZATION});
	declare_names(&assembler);
	IntVector *objects = group_objects(program, arena);
	IntVector *unowned = &objects[program->procedures.count];

	int message = 0;
	for (int p = 0; p <= program->procedures.count; p++) {
		bool is_end = p == program->procedures.count;
		while (message < program->messages.count &&
		       (is_end || program->messages.items[message].before_procedure <= p))
			add_line(&assembler, program->messages.items[message++].line);
		if (!is_end && program->procedures.items[p]->form != BODY_NONE)
			add_procedure_text(&assembler, program->procedures.items[p], &objects[p], unowned);
	}
	add_objects(&assembler, unowned);
	return assembler.module;
}
