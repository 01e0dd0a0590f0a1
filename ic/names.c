/* Names. Within a module, the first occurrence of a name fixes its visibility: a definition or `ina` makes it internal,
 * a use or `exa` external; but only `exa` makes a numbered label external. Between modules, external names that are
 * spelt alike are one, and may be defined once, but for common blocks: C's `int x;` yields to a definition with a
 * value, or else to the largest of its kind. */
#include "ic/ic.h"
#include "share/base/map.h"
#include "share/em/syntax.h"

typedef struct Scope {
	Arena *arena;
	Unit *unit;
	NameMap data;
	NameMap procedures;
} Scope;

static Name *look_up(Scope *scope, Argument *argument)
{
	bool is_procedure = argument->kind == ARG_PROCEDURE;
	NameMap *known = is_procedure ? &scope->procedures : &scope->data;
	Unit *unit = scope->unit;
	PUSH(scope->arena, unit->symbols, argument);
	argument->symbol = name_get(known, argument->text);
	if (argument->symbol == NONE) {
		Name name = {argument->text, is_procedure, .unit = unit, .common_size = NONE, .index = NONE};
		argument->symbol = unit->names.count;
		name_put(scope->arena, known, name.text, argument->symbol);
		PUSH(scope->arena, unit->names, name);
	}
	return name_in(unit, argument);
}

static bool is_numbered(const Name *name)
{
	return !name->is_procedure && data_label_number(name->text) != NONE;
}

static void settle(Name *name, Visibility visibility)
{
	if (name->visibility == VISIBILITY_OPEN)
		name->visibility = visibility;
}

static void define(Name *name, const Line *line)
{
	const Module *module = &name->unit->module;
	if (name->definition)
		fail_at(module, line->place, "%s%s is defined twice; the first time is at %s %d", sigil(name),
		        name->text, module->is_text ? "line" : "byte", name->definition->place);
	name->definition = line;
	if (starts_common_block(&module->lines, line))
		name->common_size = line[1].arguments[0].value;
	settle(name, VISIBILITY_INTERNAL);
}

static void note_occurrence(Name *name, const Line *line)
{
	switch (line->opcode) {
	case EM_PRO:
	case EM_DATA_LABEL:
		define(name, line);
		break;
	case EM_INA:
	case EM_INP:
		settle(name, VISIBILITY_INTERNAL);
		break;
	case EM_EXA:
	case EM_EXP:
		if (is_numbered(name) && data_label_number(name->text) > LAST_LABEL)
			fail_at(&name->unit->module, line->place, "%s is past .%d, the last that compact EM can hold",
			        name->text, LAST_LABEL);
		settle(name, VISIBILITY_EXTERNAL);
		break;
	default:
		if (!name->first_use && !is_message(line, MES_EXPORTS))
			name->first_use = line;
		if (line->opcode == EM_MES)
			break;
		name->is_mentioned = true;
		settle(name, is_numbered(name) ? VISIBILITY_INTERNAL : VISIBILITY_EXTERNAL);
	}
}

/* The assembler looks elsewhere for a name that is used and not defined, whatever was declared. In text, a
 * numbered label that lacks its `exa` is a slip; but em_opt drops that `exa` from compact EM. */
static void settle_undefined(Name *name)
{
	if (name->definition || !name->first_use)
		return;
	if (is_numbered(name) && name->visibility != VISIBILITY_EXTERNAL && name->unit->module.is_text)
		fail_at(&name->unit->module, name->first_use->place, "data label %s is not defined", name->text);
	name->visibility = VISIBILITY_EXTERNAL;
}

void resolve_names(Arena *arena, Unit *unit)
{
	Scope scope = {.arena = arena, .unit = unit};
	for (int i = 0; i < unit->module.lines.count; i++) {
		const Line *line = &unit->module.lines.items[i];
		if (line->opcode == EM_MES && !is_message(line, MES_REGISTER))
			PUSH(arena, unit->messages, line);
		for (int k = 0; k < line->argument_count; k++)
			if (is_symbol(&line->arguments[k]))
				note_occurrence(look_up(&scope, &line->arguments[k]), line);
	}
	for (int i = 0; i < unit->names.count; i++)
		settle_undefined(&unit->names.items[i]);
}

typedef struct Externals {
	Arena *arena;
	NameMap known[2]; /* data and procedures */
	VECTOR(Name *) meanings;
} Externals;

static Name **find_external(const Externals *externals, const char *text, bool is_procedure)
{
	int index = name_get(&externals->known[is_procedure], text);
	return index == NONE ? NULL : &externals->meanings.items[index];
}

static _Noreturn void refuse_second_definition(const Name *first, const Name *second)
{
	fail_at(&second->unit->module, second->definition->place, "%s%s is defined twice: here and in %s",
	        sigil(second), second->text, first->unit->module.name);
}

static Name *better_meaning(Name *first, Name *second)
{
	if (!first->definition || !second->definition)
		return second->definition ? second : first;
	if (first->common_size == NONE && second->common_size == NONE)
		refuse_second_definition(first, second);
	if (first->common_size == NONE)
		return first;
	return second->common_size == NONE || second->common_size > first->common_size ? second : first;
}

static void enter_external(Externals *externals, Name *name)
{
	/* To the assembler, data and procedures share their names. */
	Name **namesake = find_external(externals, name->text, !name->is_procedure);
	if (namesake && (*namesake)->definition && name->definition)
		refuse_second_definition(*namesake, name);

	Name **meaning = find_external(externals, name->text, name->is_procedure);
	if (meaning) {
		*meaning = better_meaning(*meaning, name);
	} else {
		name_put(externals->arena, &externals->known[name->is_procedure], name->text,
		         externals->meanings.count);
		PUSH(externals->arena, externals->meanings, name);
	}
}

void match_externals(Arena *arena, Units units)
{
	Externals externals = {.arena = arena};
	FOR_EACH (Unit *, unit, units)
		for (int i = 0; i < unit->names.count; i++)
			if (unit->names.items[i].visibility == VISIBILITY_EXTERNAL)
				enter_external(&externals, &unit->names.items[i]);
	FOR_EACH (Unit *, unit, units)
		for (int i = 0; i < unit->names.count; i++) {
			Name *name = &unit->names.items[i];
			bool is_external = name->visibility == VISIBILITY_EXTERNAL;
			name->meaning = is_external ? *find_external(&externals, name->text, name->is_procedure) : name;
		}
}
