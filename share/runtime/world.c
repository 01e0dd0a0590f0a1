/* One walk over the input, the census, finds what it shows of the outside: the undefined names that it uses, its
 * volatile accesses, its handlers and its jumps. The degree and the exposure of each name follow from that. */
#include "share/runtime/world.h"

#include <string.h>

typedef struct Census {
	World *world;
	/* The undefined names of which a use would tell something, and has not been seen yet. Few programs have any for
	 * long, and the rest of their trees need no walk. */
	bool *seeks_procedure;
	bool *seeks_object;
	int sought_count;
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

static bool is_unknown_object(const Program *program, const Object *object)
{
	const Directives *directives = &program->directives;
	if (object->is_defined || object->is_removed)
		return false;
	return directives->is_freestanding || is_listed(directives, NAMES_FOREIGN, object->name) ||
	       (!directives->is_linked && !is_library_data(object->name));
}

static bool is_worth_seeking(const World *world, const Procedure *procedure)
{
	const Routine *routine = world->routines[procedure->index];
	if (routine)
		return routine->installs_handler || routine->jumps || routine->is_doubtful;
	return procedure->form == BODY_NONE && !procedure->is_removed;
}

/* Any mention counts, for a pointer may lead to the procedure. */
static void count_procedure(Census *census, int index)
{
	if (!census->seeks_procedure[index])
		return;
	census->seeks_procedure[index] = false;
	census->sought_count--;
	World *world = census->world;
	const Routine *routine = world->routines[index];
	world->has_strangers |= !routine;
	world->has_stand_ins |= routine && routine->is_doubtful;
	world->installs_handler |= routine && routine->installs_handler;
	world->jumps |= routine && routine->jumps;
}

static void count_object(Census *census, int index)
{
	census->world->has_strangers |= census->seeks_object[index];
	census->sought_count -= census->seeks_object[index];
	census->seeks_object[index] = false;
}

static void count_names(Census *census, const Line *line)
{
	for (int i = 0; i < line->argument_count; i++)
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
	World *world = census->world;
	for (int i = 0; i < lines->count; i++) {
		const Line *line = &lines->items[i];
		if (line->opcode == EM_SIG)
			world->installs_handler = true;
		else if (line->opcode == EM_SIM)
			census->changes_traps |= line_masks_traps(lines, i);
		else if (line->opcode == EM_NOP)
			census->has_volatile = true;
		else if (line->opcode == EM_GTO || (line->opcode == EM_STR && line->arguments[0].value == 0) ||
		         is_message(line, MES_GOTO_TARGET))
			world->jumps = true;
		if (census->sought_count && line->opcode != EM_MES)
			count_names(census, line);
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
	if (statement->is_volatile)
		census->has_volatile |= shows_handlers(statement);
	if (statement->kind == ST_OPAQUE) {
		census->world->installs_handler |= statement->opcode == EM_SIG;
		census->world->jumps |= statement->opcode == EM_GTO;
		census->changes_traps |= statement->opcode == EM_SIM && statement_masks_traps(statement);
	}
	if (census->sought_count && !installs_default_handler(census->world->program, statement))
		for (int i = 0; i < statement->operand_count; i++)
			count_tree(census, statement->operands[i]);
}

static Census take_census(World *world, Arena *arena)
{
	const Program *program = world->program;
	Census census = {.world = world,
	                 .seeks_procedure = NEW_ARRAY(arena, bool, program->procedures.count),
	                 .seeks_object = NEW_ARRAY(arena, bool, program->objects.count)};
	for (int i = 0; i < program->procedures.count; i++) {
		census.seeks_procedure[i] = is_worth_seeking(world, program->procedures.items[i]);
		census.sought_count += census.seeks_procedure[i];
	}
	for (int i = 0; i < program->objects.count; i++) {
		const Object *object = &program->objects.items[i];
		census.seeks_object[i] = is_unknown_object(program, object);
		census.sought_count += census.seeks_object[i];
		census.has_volatile |= object->is_volatile && !object->is_removed;
	}
	FOR_EACH (const Procedure *, procedure, program->procedures) {
		prefetch_body(procedure);
		if (procedure->form == BODY_LINES)
			count_lines(&census, &procedure->lines);
		FOR_EACH (Block *, block, procedure->blocks)
			for (const Statement *s = block->first; s; s = s->next)
				count_statement(&census, s);
	}
	for (int i = 0; i < program->objects.count && census.sought_count; i++)
		FOR_EACH (Line, line, program->objects.items[i].data)
			count_names(&census, &line);
	return census;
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
	for (int i = 0; i < program->objects.count; i++)
		FOR_EACH (Line, line, program->objects.items[i].data)
			for (int k = 0; k < line.argument_count; k++)
				if (line.arguments[k].kind == ARG_STRING && has_address_conversion(&line.arguments[k]))
					return false;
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

/* What the input's own external procedures tell. Returns whether one is a main program. */
static bool judge_definitions(World *world)
{
	const Program *program = world->program;
	bool has_main = false;
	FOR_EACH (const Procedure *, procedure, program->procedures) {
		world->has_stand_ins |= procedure->is_unmentioned;
		if (procedure->form == BODY_NONE || !procedure->is_external)
			continue;
		if (is_main_name(procedure->name))
			has_main = true;
		else if (is_named_by_library(program, world->languages, procedure->name))
			world->replaces_library = true;
	}
	return has_main;
}

static bool is_external_array(const Object *object)
{
	enum { WIDEST_SCALAR = 8 };
	return object->is_external && !object->is_removed && object->size > WIDEST_SCALAR;
}

static bool may_have_own_heap(const World *world)
{
	const Program *program = world->program;
	bool allocates = false;
	FOR_EACH (const Procedure *, procedure, program->procedures) {
		const Routine *routine = world->routines[procedure->index];
		allocates |= routine && routine->allocates && !procedure->is_removed;
	}
	for (int i = 0; i < program->objects.count && allocates; i++)
		if (is_external_array(&program->objects.items[i]))
			return true;
	return false;
}

const World *judge_world(const Program *program, Arena *arena)
{
	World *world = NEW(arena, World);
	world->program = program;
	world->languages = program_languages(program);
	world->routines = identify_routines(program, arena);

	Census census = take_census(world, arena);
	bool has_main = judge_definitions(world);
	world->has_strangers |= !has_main || program->directives.names[NAMES_EXPORTED].all.count;
	world->degree = judge_degree(world, &census);
	world->has_strangers |= world->degree == WORLD_OPEN;
	if (!world->has_strangers)
		trust_formats(world);
	world->has_handlers =
	        world->has_strangers || world->installs_handler || census.changes_traps || census.has_volatile;

	/* A C program may bring its own write or malloc in a module that is compiled apart. */
	world->has_stand_ins |= has_language(world->languages, LANGUAGE_C);
	world->has_stand_ins &= !is_closed_by_user(program);
	for (int i = 0; i < program->objects.count; i++)
		world->has_common_blocks |= may_be_defined_elsewhere(world, &program->objects.items[i]);
	world->has_own_heap =
	        world->has_stand_ins && has_language(world->languages, LANGUAGE_C) && may_have_own_heap(world);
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
	Exposure exposure = object->is_external ? exposure_of_external(world, object->name) : EXPOSED_TO_NONE;
	bool may_be_heap = exposure == EXPOSED_TO_STAND_IN && world->has_own_heap && is_external_array(object);
	return may_be_heap ? EXPOSED_TO_LIBRARY : exposure;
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
