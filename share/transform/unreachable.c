/* Mark and sweep: procedures and data that no exported name leads to are removed, cycles of them too. */
#include "share/transform/unreachable.h"

#include "share/ir/symbols.h"

typedef struct Marking {
	Program *program;
	Arena *scratch;
	bool *is_procedure_reached;
	bool *is_piece_reached; /* by leader */
	int *next_in_piece;     /* by object */
	IntVector procedures;   /* reached, but not yet looked into */
	IntVector pieces;
} Marking;

bool is_exported(const Program *program, const char *name, bool is_external)
{
	return is_external && is_root(program, name);
}

static void reach_procedure(Marking *marking, int procedure)
{
	if (!marking->is_procedure_reached[procedure])
		PUSH(marking->scratch, marking->procedures, procedure);
	marking->is_procedure_reached[procedure] = true;
}

static void reach_object(Marking *marking, int object)
{
	int leader = marking->program->objects.items[object].leader;
	if (!marking->is_piece_reached[leader])
		PUSH(marking->scratch, marking->pieces, leader);
	marking->is_piece_reached[leader] = true;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): it is a SymbolVisitor. */
static void reach_symbol(ArgumentKind kind, int *index, void *marking)
{
	(kind == ARG_DATA ? reach_object : reach_procedure)(marking, *index);
}

static void look_into_piece(Marking *marking, int leader)
{
	for (int i = leader; i != NONE; i = marking->next_in_piece[i]) {
		const Object *object = &marking->program->objects.items[i];
		if (object->is_removed)
			continue;
		visit_symbols_in_lines(object->data.items, object->data.count, reach_symbol, marking);
		if (object->owner != NONE)
			reach_procedure(marking, object->owner);
	}
}

/* An undefined name counts too: mentioning it may be what brings a member of a library in. */
static void reach_roots(Marking *marking)
{
	const Program *program = marking->program;
	for (int i = 0; i < program->objects.count; i++) {
		const Object *object = &program->objects.items[i];
		if (object->leader != i) {
			marking->next_in_piece[i] = marking->next_in_piece[object->leader];
			marking->next_in_piece[object->leader] = i;
		}
		if (!object->is_removed &&
		    (!object->is_defined || is_exported(program, object->name, object->is_external)))
			reach_object(marking, i);
	}
	FOR_EACH (const Procedure *, procedure, program->procedures)
		if (procedure->form == BODY_NONE || procedure->must_pass_through ||
		    is_exported(program, procedure->name, procedure->is_external))
			reach_procedure(marking, procedure->index);
	for (int i = 0; i < program->messages.count; i++)
		visit_symbols_in_lines(&program->messages.items[i].line, 1, reach_symbol, marking);
}

static bool is_object_dead(const Marking *marking, int index)
{
	const Object *object = &marking->program->objects.items[index];
	return !object->is_removed && !marking->is_piece_reached[object->leader];
}

/* What is dead may name what else is dead, so it all goes or it all stays. */
static bool may_sweep(const Marking *marking, const Context *context)
{
	const Program *program = marking->program;
	bool has_dead = false;
	for (int i = 0; i < program->procedures.count; i++) {
		if (marking->is_procedure_reached[i])
			continue;
		if (!rewrite(context, program->procedures.items[i], NULL, "procedure removed", NULL))
			return false;
		has_dead = true;
	}
	for (int i = 0; i < program->objects.count; i++) {
		if (!is_object_dead(marking, i))
			continue;
		if (!rewrite(context, NULL, NULL, "data removed", "%s", program->objects.items[i].name))
			return false;
		has_dead = true;
	}
	return has_dead;
}

static void sweep(const Marking *marking)
{
	Program *program = marking->program;
	FOR_EACH (Procedure *, procedure, program->procedures) {
		if (marking->is_procedure_reached[procedure->index])
			continue;
		procedure->is_removed = true;
		procedure->form = BODY_NONE;
		procedure->lines.count = procedure->blocks.count = procedure->variables.count =
		        procedure->regions.count = 0;
	}
	for (int i = 0; i < program->objects.count; i++) {
		Object *object = &program->objects.items[i];
		if (!is_object_dead(marking, i))
			continue;
		object->is_removed = true;
		object->owner = NONE;
		object->data.count = 0;
	}
}

bool remove_unreachable(const Context *context)
{
	Program *program = context->program;
	Arena *scratch = context->scratch;
	ArenaMark mark = arena_mark(scratch);
	Marking marking = {.program = program, .scratch = scratch};
	marking.is_procedure_reached = NEW_ARRAY(scratch, bool, program->procedures.count);
	marking.is_piece_reached = NEW_ARRAY(scratch, bool, program->objects.count);
	marking.next_in_piece = new_indexes(scratch, program->objects.count);
	reach_roots(&marking);
	while (marking.procedures.count || marking.pieces.count)
		if (marking.procedures.count)
			visit_symbols_in_body(program->procedures.items[POP(marking.procedures)], reach_symbol,
			                      &marking);
		else
			look_into_piece(&marking, POP(marking.pieces));
	bool is_changed = may_sweep(&marking, context);
	if (is_changed)
		sweep(&marking);
	arena_release(scratch, mark);
	return is_changed;
}
