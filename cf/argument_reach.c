/* EM's calls do not say what their arguments are, so a call is lifted by what its callee can reach of the stack. And
 * a table of labels can give way to a switch only if nothing else can see it. Both take a look at every procedure. */
#include "cf/argument_reach.h"

#include "cf/access.h"
#include "share/base/integer.h"
#include "share/runtime/library_names.h"

static const Reach everything = {UNBOUNDED, UNBOUNDED};

static Reach widen(Reach reach, Reach other)
{
	return (Reach){larger(reach.reads, other.reads), larger(reach.writes, other.writes)};
}

static Reach reach_of(Access access)
{
	if (access.size == NONE)
		return access.base == BASE_FRAME && access.offset < 0 ? (Reach){0, 0} : everything;
	int64_t end = larger(access.offset + access.size, 0);
	return (Reach){end, access.is_write ? end : 0};
}

/* Returns whether the procedure hands out its frame, so that `outer` applies to it too. */
static bool measure_body(Procedure *procedure, Reach *own, Reach *outer)
{
	bool shows_frame = false;
	for (int i = 0; i < procedure->lines.count; i++) {
		const Line *line = &procedure->lines.items[i];
		Access access = access_at(procedure, i);
		if (access.base == BASE_FRAME)
			*own = widen(*own, reach_of(access));
		else if (access.base == BASE_OUTER_PARAMETERS)
			*outer = widen(*outer, reach_of(access));

		Reach link = {pointer_size(procedure), 0};
		if ((line->opcode == EM_LXL || line->opcode == EM_LXA) && number_of(line) > 0) {
			*own = widen(*own, link);
			*outer = widen(*outer, number_of(line) > 1 ? link : *outer);
		}
		shows_frame |= (line->opcode == EM_LXL || line->opcode == EM_LOR) && number_of(line) == 0;
		if (line->opcode == EM_LPB)
			*outer = everything;
		if (line->opcode == EM_DCH)
			procedure->program->walks_frames = true;
	}
	return shows_frame;
}

static Reach routine_reach(const Routine *routine)
{
	if (!routine)
		return everything;
	int64_t reads = routine->parameter_bytes == NONE ? UNBOUNDED : routine->parameter_bytes;
	return (Reach){reads, routine->writes_parameters ? reads : 0};
}

static void measure_reaches(Survey *survey, Program *program, Arena *arena)
{
	int count = program->procedures.count;
	bool *shows_frame = NEW_ARRAY(arena, bool, count);
	Reach outer = {0, 0};
	for (int i = 0; i < count; i++) {
		Procedure *procedure = program->procedures.items[i];
		if (procedure->form == BODY_LINES)
			shows_frame[i] = measure_body(procedure, &survey->reaches[i], &outer);
		else
			survey->reaches[i] = routine_reach(survey->routines[i]);
	}
	for (int i = 0; i < count; i++)
		if (shows_frame[i] || program->walks_frames)
			survey->reaches[i] = widen(survey->reaches[i], outer);
}

static bool starts_case_jump(const Procedure *procedure, int index)
{
	Opcode next = opcode_at(procedure, index + 1);
	return opcode_at(procedure, index) == EM_LAE && (next == EM_CSA || next == EM_CSB);
}

static bool loads_pointer(const Procedure *procedure, int index)
{
	Access access = access_at(procedure, index);
	return access.base == BASE_OBJECT && !access.offset && !access.is_write &&
	       access.size == pointer_size(procedure);
}

/* The line is one of the procedure's, at this index, unless that is NULL. */
static void note_names(Survey *survey, const Program *program, const Line *line, const Procedure *procedure, int index)
{
	for (int i = 0; i < line->argument_count; i++) {
		const Argument *argument = &line->arguments[i];
		if (argument->kind == ARG_PROCEDURE && line->opcode != EM_CAL)
			survey->indirect_reach = widen(survey->indirect_reach, survey->reaches[argument->symbol]);
		if (argument->kind != ARG_DATA)
			continue;
		const Object *object = &program->objects.items[argument->symbol];
		bool is_own = procedure && (object->owner == NONE || object->owner == procedure->index);
		if (is_own && starts_case_jump(procedure, index))
			survey->case_jump_counts[argument->symbol]++;
		else
			survey->is_case_table[object->leader] = false;
		if (!is_own || object->owner == NONE || !loads_pointer(procedure, index))
			survey->is_only_loaded[argument->symbol] = false;
	}
}

static void find_names(Survey *survey, const Program *program, Arena *arena)
{
	for (int i = 0; i < program->objects.count; i++) {
		survey->is_case_table[i] = true;
		survey->is_only_loaded[i] = !program->objects.items[i].is_external;
	}
	for (int i = 0; i < program->objects.count; i++) {
		const Object *object = &program->objects.items[i];
		if ((object->is_external && object->owner == NONE) || object->leader != i)
			survey->is_case_table[object->leader] = false;
		if (object->leader != i)
			survey->is_merged[i] = survey->is_merged[object->leader] = true;
		if (object->owner != NONE && !object->is_removed)
			PUSH(arena, survey->owned_objects[object->owner], i);
		for (int k = 0; k < object->data.count; k++)
			note_names(survey, program, &object->data.items[k], NULL, NONE);
	}
	FOR_EACH (const Procedure *, procedure, program->procedures)
		for (int k = 0; k < procedure->lines.count; k++)
			note_names(survey, program, &procedure->lines.items[k], procedure, k);
	for (int i = 0; i < program->messages.count; i++)
		note_names(survey, program, &program->messages.items[i].line, NULL, NONE);
	for (int i = 0; i < program->objects.count; i++)
		if (program->objects.items[i].is_external && !survey->case_jump_counts[i])
			survey->is_case_table[i] = false;
}

Survey survey_program(Program *program, Arena *arena)
{
	const World *world = judge_world(program, arena);
	Survey survey = {.routines = world->routines,
	                 .installs_handler = world->installs_handler,
	                 .may_have_handlers = world->has_handlers,
	                 .has_b_modules = is_b_program(program)};
	survey.reaches = NEW_ARRAY(arena, Reach, program->procedures.count);
	survey.owned_objects = NEW_ARRAY(arena, IntVector, program->procedures.count);
	survey.is_case_table = NEW_ARRAY(arena, bool, program->objects.count);
	survey.case_jump_counts = NEW_ARRAY(arena, int, program->objects.count);
	survey.is_merged = NEW_ARRAY(arena, bool, program->objects.count);
	survey.is_only_loaded = NEW_ARRAY(arena, bool, program->objects.count);
	/* Only then can a pointer lead to a procedure whose address the input does not take. */
	if (world->has_handlers || world->has_common_blocks)
		survey.indirect_reach = everything;
	measure_reaches(&survey, program, arena);
	find_names(&survey, program, arena);
	return survey;
}
