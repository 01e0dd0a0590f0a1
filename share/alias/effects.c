/* The effects of a program: each body is surveyed, then what lies outside the input is judged, and the two are
 * closed over the call graph. docs/effects.md says what is assumed of the outside. */
#include "share/alias/effects_steps.h"
#include "share/ir/data.h"

static void start_summary(Summary *summary, int object_count, Arena *arena)
{
	summary->reads = new_bitset(arena, object_count);
	summary->writes = new_bitset(arena, object_count);
}

static void describe_unknown_code(Summary *summary)
{
	summary->reach[MODE_READ].escaped = summary->reach[MODE_WRITE].escaped = true;
	summary->kept_arguments = ALL_ARGUMENTS;
	summary->side_effects = SIDE_EFFECTS_UNKNOWN;
	summary->calls_unknown = summary->may_trap = summary->may_not_return = summary->is_observable = true;
	summary->reads_line = summary->sets_line = true;
}

/* Unknown code may use these by name. Returns whether there are any. */
static bool expose_objects(Survey *survey)
{
	Effects *effects = survey->effects;
	bool has_any = false;
	bool follows_foreign = survey->flow ? follows_common_pointer(survey->flow) : effects->world->has_common_blocks;
	for (int i = 0; i < effects->object_count; i++) {
		const Object *object = &survey->program->objects.items[i];
		Exposure exposure = object_exposure(effects->world, object);
		if (exposure >= EXPOSED_TO_LIBRARY || object->is_volatile || (object->is_external && follows_foreign)) {
			bitset_add(effects->escaped, object->leader);
		} else if (exposure == EXPOSED_TO_STAND_IN && !object->is_removed) {
			bitset_add(effects->unknown.reads, object->leader);
			bitset_add(effects->unknown.writes, object->leader);
			has_any = true;
		}
	}
	return has_any;
}

/* Returns whether a routine of the library may call any by name. */
static bool expose_procedures(Survey *survey)
{
	Effects *effects = survey->effects;
	const World *world = effects->world;
	bool has_any = false;
	for (int i = 0; i < survey->program->procedures.count; i++) {
		Summary *summary = &effects->summaries[i];
		Findings *findings = &survey->findings[i];
		Exposure exposure = findings->exposure =
		        procedure_exposure(world, survey->program->procedures.items[i]);
		summary->has_unseen_callers = findings->is_called_back || exposure != EXPOSED_TO_NONE;
		summary->shows_parameters |= summary->has_unseen_callers || survey->program->walks_frames;
		/* After a jump out of unknown code, any part of the program may be the next to run. */
		if (exposure > EXPOSED_AT_START ||
		    (exposure == EXPOSED_AT_START && (world->has_strangers || world->jumps)))
			findings->is_called_back = true;
		has_any |= exposure > EXPOSED_AT_START;
	}
	return has_any;
}

/* A name is no proof, so a routine that is handed a procedure may call it. */
static bool may_be_given_procedure(const Survey *survey, int procedure)
{
	const Routine *routine = survey->effects->routines[procedure];
	if (survey->flow)
		return is_given_procedure(survey->flow, procedure);
	if (routine->is_doubtful)
		return survey->takes_address;
	return survey->findings[procedure].is_passed_procedure && survey->effects->world->degree != WORLD_KNOWN &&
	       !routine->installs_handler && !routine->calls_back;
}

/* `has_named`: a stand-in for the routine, or the library itself, may use names of the program. */
static void describe_routine(Survey *survey, bool has_named, int procedure)
{
	const Effects *effects = survey->effects;
	const Routine *routine = effects->routines[procedure];
	Summary *summary = &effects->summaries[procedure];
	summary->reach[MODE_READ].arguments = routine->reads_memory ? ALL_ARGUMENTS : 0;
	if (routine->writes_memory)
		summary->reach[MODE_WRITE].arguments = routine->writes_first_only ? 1 : ALL_ARGUMENTS;
	summary->kept_arguments = routine->keeps_pointers ? ALL_ARGUMENTS : 0;
	summary->may_trap = summary->may_resume = routine->may_trap;
	summary->may_not_return = summary->never_returns = routine->never_returns;
	summary->sets_line = routine->sets_line;
	bool is_given = may_be_given_procedure(survey, procedure);
	survey->findings[procedure].calls_back = routine->calls_back || is_given;
	if (is_given)
		describe_unknown_code(summary);
	if (is_given || !routine->uses_library)
		return;

	summary->reach[MODE_READ].escaped = summary->reach[MODE_WRITE].escaped = true;
	summary->is_observable = summary->may_not_return = summary->reads_line = true;
	if (effects->world->replaces_library || !effects->is_closed)
		summary->kept_arguments = ALL_ARGUMENTS;
	/* The program's own getchar or malloc, in another module, may leave by longjmp. */
	bool may_jump = routine->jumps || (effects->world->jumps && effects->world->has_stand_ins);
	summary->calls_unknown = routine->calls_back || may_jump || effects->has_handlers || has_named;
}

static void describe_bodiless(Survey *survey, bool has_named)
{
	Effects *effects = survey->effects;
	describe_unknown_code(&effects->unknown);
	for (int i = 0; i < survey->program->procedures.count; i++)
		if (effects->routines[i])
			describe_routine(survey, has_named, i);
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

/* In an open world nearly all data is exposed, and there is little else to gain. */
static bool is_flow_worth_solving(const Survey *survey, FlowUse flow_use)
{
	const Effects *effects = survey->effects;
	if (flow_use == FLOW_FOR_NOTHING)
		return false;
	if (effects->is_closed)
		return survey->takes_address || flow_use == FLOW_FOR_ALIASES || effects->world->has_common_blocks;
	for (int i = 0; i < effects->program->procedures.count && survey->takes_address; i++)
		if (effects->summaries[i].calls_indirectly)
			return true;
	return false;
}

Effects *analyse_effects(Program *program, FlowUse flow_use, Arena *arena)
{
	int procedure_count = program->procedures.count, object_count = program->objects.count;
	Effects *effects = NEW(arena, Effects);
	effects->program = program;
	effects->world = judge_world(program, arena);
	effects->language = sole_language(effects->world->languages);
	effects->routines = effects->world->routines;
	effects->is_closed = effects->world->degree != WORLD_OPEN;
	effects->has_handlers = effects->world->has_handlers;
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
	survey_bodies(&survey);
	if (is_flow_worth_solving(&survey, flow_use))
		survey.flow = solve_pointer_flow(effects->world, arena);
	bool has_named = expose_objects(&survey);
	has_named |= expose_procedures(&survey);
	describe_bodiless(&survey, has_named);
	build_call_graph(&survey);
	close_summaries(&survey);
	settle_ever_written(&survey);
	effects->pointer_flow = survey.flow;
	effects->sharpens_aliases = survey.flow && flow_use == FLOW_FOR_ALIASES;
	copy_from_leaders(program, effects->escaped);
	copy_from_leaders(program, effects->ever_written);
	arena_free(&scratch);
	return effects;
}
