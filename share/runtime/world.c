#include "share/runtime/world.h"

#include <string.h>

/* What the input shows of itself. */
typedef struct Census {
	World *world;
	bool *is_procedure_used;
	bool *is_object_used;
	bool has_unknown_names; /* without them, it does not matter which names the trees use */
	int names_to_find;      /* whose use matters, and has not been seen yet; at 0 the trees have no more to tell */
	bool has_main;
	bool has_volatile;
	bool changes_traps;
} Census;

static bool is_closed_by_user(const Program *program)
{
	return program->is_whole || program->directives.is_linked;
}

static bool is_named_by_stranger(const Program *program, const char *name)
{
	const Directives *directives = &program->directives;
	return is_listed(directives, NAMES_EXPORTED, name) || is_listed(directives, NAMES_FOREIGN, name);
}

static bool is_named_by_library(const Program *program, LanguageSet languages, const char *name)
{
	if (program->directives.is_linked)
		return is_listed(&program->directives, NAMES_LIBRARY_USES, name);
	return is_library_name(languages, name);
}

bool is_root(const Program *program, const char *name)
{
	return !is_closed_by_user(program) || is_main_name(name) || is_named_by_stranger(program, name) ||
	       is_named_by_library(program, EVERY_LANGUAGE, name);
}

static bool is_unknown_procedure(const World *world, const Procedure *procedure)
{
	return procedure->form == BODY_NONE && !procedure->is_removed && !world->routines[procedure->index];
}

static bool is_unknown_object(const Program *program, const Object *object)
{
	const Directives *directives = &program->directives;
	if (object->is_defined || object->is_removed)
		return false;
	return directives->is_freestanding || is_listed(directives, NAMES_FOREIGN, object->name) ||
	       (!directives->is_linked && !is_library_data(object->name));
}

/* Handlers and jumps count even if only a pointer leads to them. */
static bool is_of_note(const World *world, const Procedure *procedure)
{
	const Routine *routine = world->routines[procedure->index];
	return routine ? routine->installs_handler || routine->jumps : is_unknown_procedure(world, procedure);
}

/* Whether a use of it tells judge_undefined anything. */
static bool is_sought(const World *world, const Procedure *procedure)
{
	const Routine *routine = world->routines[procedure->index];
	return is_of_note(world, procedure) || (routine && routine->is_doubtful);
}

static void count_procedure(Census *census, int index)
{
	if (!census->is_procedure_used[index])
		census->names_to_find -= is_sought(census->world, census->world->program->procedures.items[index]);
	census->is_procedure_used[index] = true;
}

static void count_object(Census *census, int index)
{
	const Program *program = census->world->program;
	if (!census->is_object_used[index])
		census->names_to_find -= is_unknown_object(program, &program->objects.items[index]);
	census->is_object_used[index] = true;
}

static void count_line(Census *census, const Line *line)
{
	for (int i = 0; i < line->argument_count && line->opcode != EM_MES; i++)
		if (line->arguments[i].kind == ARG_PROCEDURE)
			count_procedure(census, line->arguments[i].symbol);
		else if (line->arguments[i].kind == ARG_DATA)
			count_object(census, line->arguments[i].symbol);
}

/* Pascal's main program starts by ignoring the underflow of floats, which leaves every listed trap as it was. */
static bool masks_only_floats(int64_t mask)
{
	enum { FLOAT_TRAPS = 1 << 4 | 1 << 5 | 1 << 7 };
	return !(mask & ~FLOAT_TRAPS);
}

/* The mask is a constant, or the old mask with a constant added: lim; loc; ior. */
static bool line_masks_traps(const Lines *lines, int sim)
{
	const Line *line = &lines->items[sim];
	bool adds = sim >= 3 && line[-1].opcode == EM_IOR && line[-3].opcode == EM_LIM;
	const Line *mask = adds ? line - 2 : line - (sim > 0);
	return mask->opcode != EM_LOC || !masks_only_floats(mask->arguments[0].value);
}

static bool statement_masks_traps(const Statement *sim)
{
	const Node *mask = sim->operands[0];
	const Statement *lim = sim->previous;
	if (mask->op == OP_OR && lim && lim->kind == ST_OPAQUE && lim->opcode == EM_LIM && lim->variable != NONE &&
	    is_use_of(mask->kids[0], lim->variable))
		mask = mask->kids[1];
	return mask->op != OP_CONSTANT || !masks_only_floats(mask->value);
}

static void count_lines(Census *census, const Lines *lines)
{
	for (int i = 0; i < lines->count; i++) {
		const Line *line = &lines->items[i];
		census->world->installs_handler |= line->opcode == EM_SIG;
		census->world->jumps |= line->opcode == EM_GTO ||
		                        (line->opcode == EM_STR && line->arguments[0].value == 0) ||
		                        (line->opcode == EM_MES && line->arguments[0].value == MES_GOTO_TARGET);
		census->changes_traps |= line->opcode == EM_SIM && line_masks_traps(lines, i);
		census->has_volatile |= line->opcode == EM_NOP;
		count_line(census, line);
	}
}

static void count_tree(Census *census, const Node *node)
{
	if (node->op == OP_PROCEDURE)
		count_procedure(census, node->id);
	else if (node->op == OP_GLOBAL)
		count_object(census, node->id);
	for (int i = 0; i < node->kid_count; i++)
		count_tree(census, node->kids[i]);
}

/* A volatile local is for a delay or for setjmp, and says nothing of the world. Nor does what CF only presumes. */
static bool shows_handlers(const Statement *statement)
{
	if (!statement->is_volatile)
		return false;
	const Node *address = statement->operands[0];
	if (statement->kind == ST_ASSIGN || statement->kind == ST_EVALUATE)
		address = address->kid_count ? address->kids[0] : address;
	while (address->op == OP_OFFSET || address->op == OP_ELEMENT)
		address = address->kids[0];
	if (statement->is_unmarked)
		return address->op == OP_CONSTANT;
	return address->op != OP_LOCAL || statement->kind == ST_BLOCK_MOVE || statement->kind == ST_SIZED_MOVE;
}

/* ego's own routines for Pascal install a handler that does what the library's does: it reports, and stops. */
static bool installs_default_handler(const Program *program, const Statement *statement)
{
	return statement->kind == ST_CALL && statement->operand_count == 2 &&
	       statement->operands[0]->op == OP_PROCEDURE && statement->operands[1]->op == OP_PROCEDURE &&
	       !strcmp(program->procedures.items[statement->operands[0]->id]->name, "_sig") &&
	       is_imported(program->procedures.items[statement->operands[1]->id]);
}

static void count_statement(Census *census, const Statement *statement)
{
	if (installs_default_handler(census->world->program, statement))
		return;
	census->has_volatile |= shows_handlers(statement);
	if (statement->kind == ST_OPAQUE) {
		census->world->installs_handler |= statement->opcode == EM_SIG;
		census->world->jumps |= statement->opcode == EM_GTO;
		census->changes_traps |= statement->opcode == EM_SIM && statement_masks_traps(statement);
	}
	int operands = census->has_unknown_names ? statement->operand_count : statement->kind == ST_CALL;
	for (int i = 0; i < operands && census->names_to_find > 0; i++)
		count_tree(census, statement->operands[i]);
}

static void take_census(Census *census, const Program *program)
{
	FOR_EACH (Procedure *, procedure, program->procedures) {
		census->has_unknown_names |= is_of_note(census->world, procedure);
		census->names_to_find += is_sought(census->world, procedure);
	}
	for (int i = 0; i < program->objects.count; i++) {
		const Object *object = &program->objects.items[i];
		bool is_unknown = is_unknown_object(program, object);
		census->has_unknown_names |= is_unknown;
		census->names_to_find += is_unknown;
		census->has_volatile |= object->is_volatile && !object->is_removed;
	}
	for (int i = 0; i < program->objects.count && census->has_unknown_names; i++)
		for (int k = 0; k < program->objects.items[i].data.count; k++)
			count_line(census, &program->objects.items[i].data.items[k]);
	FOR_EACH (const Procedure *, procedure, program->procedures) {
		census->has_main |=
		        procedure->form != BODY_NONE && procedure->is_external && is_main_name(procedure->name);
		if (procedure->form == BODY_LINES)
			count_lines(census, &procedure->lines);
		FOR_EACH (Block *, block, procedure->blocks)
			for (const Statement *s = block->first; s; s = s->next)
				count_statement(census, s);
	}
}

static void judge_undefined(World *world, const Census *census)
{
	const Program *program = world->program;
	for (int i = 0; i < program->procedures.count; i++) {
		const Routine *routine = world->routines[i];
		if (!census->is_procedure_used[i])
			continue;
		world->has_strangers |= is_unknown_procedure(world, program->procedures.items[i]);
		world->has_stand_ins |= routine && routine->is_doubtful;
		world->installs_handler |= routine && routine->installs_handler;
		world->jumps |= routine && routine->jumps;
	}
	for (int i = 0; i < program->objects.count; i++)
		world->has_strangers |=
		        census->is_object_used[i] && is_unknown_object(program, &program->objects.items[i]);
}

/* %n writes through an argument, and what is printed with %p may be read back. */
static bool has_address_conversion(const Argument *string)
{
	const char *end = string->text + string->length;
	for (const char *at = string->text; (at = memchr(at, '%', (size_t)(end - at)));) {
		at += 1 + strspn(at + 1, "-+ #*.0123456789hlL");
		if (*at == 'n' || *at == 'p')
			return true;
	}
	return false;
}

static bool has_plain_formats(const Program *program)
{
	for (int i = 0; i < program->objects.count; i++) {
		const Lines *data = &program->objects.items[i].data;
		for (const Line *line = data->items; line < data->items + data->count; line++)
			for (int k = 0; k < line->argument_count; k++)
				if (line->arguments[k].kind == ARG_STRING &&
				    has_address_conversion(&line->arguments[k]))
					return false;
	}
	return true;
}

/* With no strangers, every format is among the input's strings. */
static void trust_formats(World *world)
{
	bool is_scanned = false;
	for (int i = 0; i < world->program->procedures.count; i++) {
		if (!world->routines[i] || !world->routines[i]->with_plain_formats)
			continue;
		if (!is_scanned && !has_plain_formats(world->program))
			return;
		is_scanned = true;
		world->routines[i] = world->routines[i]->with_plain_formats;
	}
}

static Degree judge_degree(const World *world, const Census *census)
{
	const Program *program = world->program;
	if (program->directives.is_linked)
		return WORLD_KNOWN;
	if (program->is_whole)
		return WORLD_LOOKS_COMPLETE;
	/* A volatile access means that there are handlers, and any external procedure may be one. */
	bool is_open = world->has_strangers || census->has_volatile || program->directives.is_freestanding;
	return is_open ? WORLD_OPEN : WORLD_LOOKS_COMPLETE;
}

const World *judge_world(const Program *program, Arena *arena)
{
	const Directives *directives = &program->directives;
	World *world = NEW(arena, World);
	world->program = program;
	world->languages = program_languages(program);
	world->routines = identify_routines(program, arena);

	Census census = {.world = world,
	                 .is_procedure_used = NEW_ARRAY(arena, bool, program->procedures.count),
	                 .is_object_used = NEW_ARRAY(arena, bool, program->objects.count)};
	take_census(&census, program);
	judge_undefined(world, &census);
	world->has_strangers |= !census.has_main || directives->names[NAMES_EXPORTED].all.count;
	world->degree = judge_degree(world, &census);
	world->has_strangers |= world->degree == WORLD_OPEN;
	if (!world->has_strangers)
		trust_formats(world);
	world->has_handlers =
	        world->has_strangers || world->installs_handler || census.changes_traps || census.has_volatile;

	/* A C program may bring its own write or malloc in a module that is compiled apart. */
	world->has_stand_ins |= has_language(world->languages, LANGUAGE_C);
	FOR_EACH (const Procedure *, procedure, program->procedures) {
		world->has_stand_ins |= procedure->is_unmentioned;
		world->replaces_library |= procedure->form != BODY_NONE && procedure->is_external &&
		                           !is_main_name(procedure->name) &&
		                           is_named_by_library(program, world->languages, procedure->name);
	}
	for (int i = 0; i < program->objects.count; i++)
		world->has_common_blocks |= may_be_defined_elsewhere(world, &program->objects.items[i]);
	world->has_stand_ins &= !is_closed_by_user(program);
	return world;
}

static Exposure exposure_of_external(const World *world, const char *name)
{
	if (world->degree == WORLD_OPEN || is_named_by_stranger(world->program, name))
		return EXPOSED_ALWAYS;
	if (is_named_by_library(world->program, world->languages, name))
		return EXPOSED_TO_LIBRARY;
	return world->has_stand_ins ? EXPOSED_TO_STAND_IN : EXPOSED_TO_NONE;
}

Exposure procedure_exposure(const World *world, const Procedure *procedure)
{
	if (!procedure->is_external || procedure->form == BODY_NONE)
		return EXPOSED_TO_NONE;
	if (is_main_name(procedure->name))
		return EXPOSED_AT_START;
	if (procedure->is_unmentioned && !is_closed_by_user(world->program) &&
	    !is_library_name(world->languages, procedure->name))
		return EXPOSED_ALWAYS;
	return exposure_of_external(world, procedure->name);
}

Exposure object_exposure(const World *world, const Object *object)
{
	if (!object->is_defined)
		return is_unknown_object(world->program, object) ? EXPOSED_ALWAYS : EXPOSED_TO_LIBRARY;
	return object->is_external ? exposure_of_external(world, object->name) : EXPOSED_TO_NONE;
}

bool may_be_defined_elsewhere(const World *world, const Object *object)
{
	return object->is_external && object->data.count == 1 && object->data.items[0].opcode == EM_BSS &&
	       object->size >= world->program->pointer_size && !is_closed_by_user(world->program) &&
	       has_language(world->languages, LANGUAGE_C);
}

bool is_acks_routine(const World *world, int procedure, const char *name)
{
	const Routine *routine = world->routines[procedure];
	return routine && !routine->is_doubtful && !strcmp(world->program->procedures.items[procedure]->name, name);
}
