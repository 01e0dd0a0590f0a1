/* The effects of a program: each body is surveyed, then what lies outside the input is judged, and the two are
 * closed over the call graph. docs/effects.md says what is assumed of the outside. */
#include "share/alias/effects_steps.h"
#include "share/ir/data.h"

/* What code outside the input can do. */
typedef struct Outside {
	bool has_main;
	bool has_strangers;     /* names are left undefined that the table of routines does not know */
	bool replaces_library;  /* the input defines a procedure that the libraries call */
	bool has_externals;     /* it defines any external but the main program */
	bool may_use_externals; /* by name, if only when a library routine is called */
} Outside;

static void start_summary(Summary *summary, int object_count, Arena *arena)
{
	summary->reads = new_bitset(arena, object_count);
	summary->writes = new_bitset(arena, object_count);
}

static void describe_unknown_code(Summary *summary)
{
	summary->reach[MODE_READ].escaped = summary->reach[MODE_WRITE].escaped = true;
	summary->kept_arguments = ALL_ARGUMENTS;
	summary->calls_unknown = summary->may_trap = summary->may_not_return = summary->is_observable = true;
	summary->reads_line = summary->sets_line = true;
}

static void look_at_procedures(Survey *survey, Outside *outside)
{
	for (int i = 0; i < survey->program->procedures.count; i++) {
		const Procedure *procedure = survey->program->procedures.items[i];
		const Routine *routine = survey->effects->routines[i];
		if (procedure->form == BODY_NONE && survey->findings[i].is_used) {
			outside->has_strangers |= !routine;
			survey->installs_handler |= routine && routine->installs_handler;
			survey->jumps |= routine && routine->jumps;
		} else if (procedure->form != BODY_NONE && procedure->is_external) {
			bool is_main = is_main_name(procedure->name);
			outside->has_main |= is_main;
			outside->has_externals |= !is_main;
			outside->replaces_library |= !is_main && is_library_name(procedure->name);
		}
	}
}

static Outside judge_outside(Survey *survey)
{
	const Program *program = survey->program;
	Effects *effects = survey->effects;
	Outside outside = {0};
	look_at_procedures(survey, &outside);
	for (int i = 0; i < program->objects.count; i++) {
		const Object *object = &program->objects.items[i];
		if (!object->is_defined && bitset_has(survey->used_objects, i) && !is_library_data(object->name))
			outside.has_strangers = true;
		outside.has_externals |= object->is_defined && object->is_external && !object->is_removed;
	}

	bool is_all_known = outside.has_main && !outside.has_strangers;
	effects->is_closed = is_all_known || program->is_whole;
	effects->has_handlers = !is_all_known || survey->installs_handler;
	/* A C program may bring its own write or malloc in a module that is compiled apart. */
	outside.may_use_externals = !program->is_whole && (!is_all_known || effects->language == LANGUAGE_C);
	return outside;
}

static void expose_objects(Survey *survey, const Outside *outside)
{
	Effects *effects = survey->effects;
	for (int i = 0; i < effects->object_count; i++) {
		const Object *object = &survey->program->objects.items[i];
		bool is_shared = object->is_external && (!effects->is_closed || is_library_name(object->name));
		if (is_shared || !object->is_defined || object->is_volatile) {
			bitset_add(effects->escaped, object->leader);
		} else if (object->is_external && outside->may_use_externals) {
			bitset_add(effects->unknown.reads, object->leader);
			bitset_add(effects->unknown.writes, object->leader);
		}
	}
}

static void expose_procedures(Survey *survey, const Outside *outside)
{
	Effects *effects = survey->effects;
	for (int i = 0; i < survey->program->procedures.count; i++) {
		const Procedure *procedure = survey->program->procedures.items[i];
		Summary *summary = &effects->summaries[i];
		Findings *findings = &survey->findings[i];
		bool is_named = procedure->is_external && procedure->form != BODY_NONE &&
		                (outside->may_use_externals || is_library_name(procedure->name));
		summary->has_unseen_callers = findings->is_called_back || is_named;
		summary->shows_parameters |= summary->has_unseen_callers || survey->program->walks_frames;
		/* After a jump out of unknown code, any part of the program may be the next to run. */
		if (is_named && (!is_main_name(procedure->name) || effects->has_handlers || survey->jumps))
			findings->is_called_back = true;
	}
}

static void describe_routine(Survey *survey, const Outside *outside, int procedure)
{
	const Effects *effects = survey->effects;
	const Routine *routine = effects->routines[procedure];
	Summary *summary = &effects->summaries[procedure];
	summary->reach[MODE_READ].arguments = routine->reads_memory ? ALL_ARGUMENTS : 0;
	if (routine->writes_memory)
		summary->reach[MODE_WRITE].arguments = routine->writes_first_only ? 1 : ALL_ARGUMENTS;
	summary->kept_arguments = routine->keeps_pointers ? ALL_ARGUMENTS : 0;
	summary->may_trap = survey->findings[procedure].may_resume = routine->may_trap;
	summary->may_not_return = summary->never_returns = routine->never_returns;
	summary->sets_line = routine->sets_line;
	if (!routine->uses_library)
		return;

	summary->reach[MODE_READ].escaped = summary->reach[MODE_WRITE].escaped = true;
	summary->is_observable = summary->may_not_return = summary->reads_line = true;
	if (outside->replaces_library || !effects->is_closed)
		summary->kept_arguments = ALL_ARGUMENTS;
	summary->calls_unknown = routine->calls_back || routine->jumps || effects->has_handlers ||
	                         outside->replaces_library || (outside->may_use_externals && outside->has_externals);
}

static void describe_bodiless(Survey *survey, const Outside *outside)
{
	Effects *effects = survey->effects;
	describe_unknown_code(&effects->unknown);
	for (int i = 0; i < survey->program->procedures.count; i++)
		if (effects->routines[i])
			describe_routine(survey, outside, i);
		else if (survey->program->procedures.items[i]->form != BODY_STATEMENTS)
			describe_unknown_code(&effects->summaries[i]);
}

/* C puts its strings in rom, yet few machines protect that, and old programs hand them to strtok or mktemp. */
static bool is_constant_data(const Effects *effects, const Object *object)
{
	if (object->is_volatile || !object->is_defined || !is_read_only(object))
		return false;
	const Line *first = &object->data.items[0];
	return effects->language != LANGUAGE_C || !first->argument_count || first->arguments[0].kind != ARG_STRING;
}

/* Nothing writes a piece of memory that is all constant. Any other that has escaped may be written unseen. */
static void settle_ever_written(Survey *survey)
{
	Effects *effects = survey->effects;
	BitSet suspects = new_bitset(survey->scratch, effects->object_count);
	bitset_assign(suspects, effects->ever_written);
	bitset_unite(suspects, effects->escaped);
	bitset_clear(effects->ever_written);
	for (int i = 0; i < effects->object_count; i++) {
		const Object *object = &survey->program->objects.items[i];
		if (bitset_has(suspects, object->leader) && !is_constant_data(effects, object))
			bitset_add(effects->ever_written, object->leader);
	}
}

static void copy_from_leaders(const Program *program, BitSet set)
{
	for (int i = 0; i < program->objects.count; i++)
		if (bitset_has(set, program->objects.items[i].leader))
			bitset_add(set, i);
}

Effects *analyse_effects(Program *program, Arena *arena)
{
	int procedure_count = program->procedures.count, object_count = program->objects.count;
	Effects *effects = NEW(arena, Effects);
	effects->program = program;
	effects->language = program_language(program);
	effects->routines = identify_routines(program, arena);
	effects->summaries = NEW_ARRAY(arena, Summary, procedure_count);
	effects->object_count = object_count;
	effects->escaped = new_bitset(arena, object_count);
	effects->lent = new_bitset(arena, object_count);
	effects->ever_written = new_bitset(arena, object_count);
	start_summary(&effects->unknown, object_count, arena);
	for (int i = 0; i < procedure_count; i++)
		start_summary(&effects->summaries[i], object_count, arena);

	Arena scratch = {0};
	Survey survey = {.effects = effects, .program = program, .arena = arena, .scratch = &scratch};
	survey.findings = NEW_ARRAY(&scratch, Findings, procedure_count);
	survey.used_objects = new_bitset(&scratch, object_count);
	survey_bodies(&survey);
	Outside outside = judge_outside(&survey);
	expose_objects(&survey, &outside);
	expose_procedures(&survey, &outside);
	describe_bodiless(&survey, &outside);
	order_call_graph(effects, arena, &scratch);
	close_summaries(&survey);
	settle_ever_written(&survey);
	copy_from_leaders(program, effects->escaped);
	copy_from_leaders(program, effects->ever_written);
	arena_free(&scratch);
	return effects;
}
