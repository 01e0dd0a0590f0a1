/* EM's calls do not say what their arguments are, so a call is lifted by what its callee can reach of the stack. That
 * is read off the callee's lines, or its entry in the table of routines. */
#include "cf/lift/survey.h"
#include "share/base/integer.h"

static const Reach everything = {UNBOUNDED, UNBOUNDED};

static Reach widen(Reach reach, Reach other)
{
	return (Reach){larger(reach.reads, other.reads), larger(reach.writes, other.writes)};
}

static Reach reach_of(Access access)
{
	if (access.size == NONE)
		return everything;
	int64_t end = larger(access.offset + access.size, 0);
	return (Reach){end, access.is_write ? end : 0};
}

/* `outer` gathers what any procedure reaches of an enclosing one's parameters. Returns whether this one hands out its
 * frame, so that `outer` applies to it too. */
static bool measure_body(Procedure *procedure, Reach *own, Reach *outer, bool *is_address_taken)
{
	bool shows_frame = false;
	for (int i = 0; i < procedure->lines.count; i++) {
		const Line *line = &procedure->lines.items[i];
		if (names_own_frame(line)) {
			Access access = access_at(procedure, i);
			if (access.offset >= 0 || (access.size != NONE && access.offset + access.size > 0))
				*own = widen(*own, reach_of(access));
		}
		if (line->opcode == EM_LPI) {
			is_address_taken[line->arguments[0].symbol] = true;
		} else if (follows_static_link(line)) {
			Reach link = {pointer_size(procedure), 0};
			*own = widen(*own, link);
			if (number_of(line) > 1)
				*outer = widen(*outer, link);
			if (line->opcode == EM_LXA)
				*outer = widen(*outer, reach_of(access_at(procedure, i)));
		} else if (line->opcode == EM_LXL || line->opcode == EM_LOR) {
			shows_frame |= number_of(line) == 0;
		} else if (line->opcode == EM_LPB) {
			*outer = everything;
		} else if (line->opcode == EM_DCH) {
			procedure->program->walks_frames = true;
		}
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

void measure_reaches(Survey *survey, Program *program, Arena *arena)
{
	int count = program->procedures.count;
	Reach *reaches = survey->reaches = NEW_ARRAY(arena, Reach, count);
	bool *shows_frame = NEW_ARRAY(arena, bool, count), *is_address_taken = NEW_ARRAY(arena, bool, count);
	Reach outer = {0, 0};
	for (int i = 0; i < count; i++)
		if (program->procedures.items[i]->form == BODY_LINES)
			shows_frame[i] =
			        measure_body(program->procedures.items[i], &reaches[i], &outer, is_address_taken);
		else
			reaches[i] = routine_reach(survey->world->routines[i]);
	for (int i = 0; i < program->objects.count; i++)
		FOR_EACH (Line, line, program->objects.items[i].data)
			for (int k = 0; k < line.argument_count; k++)
				if (line.arguments[k].kind == ARG_PROCEDURE)
					is_address_taken[line.arguments[k].symbol] = true;

	/* Only then can a pointer lead to a procedure whose address the input does not take. */
	if (survey->world->has_handlers || survey->world->has_common_blocks)
		survey->indirect_reach = everything;
	for (int i = 0; i < count; i++) {
		if (shows_frame[i] || program->walks_frames)
			reaches[i] = widen(reaches[i], outer);
		if (is_address_taken[i])
			survey->indirect_reach = widen(survey->indirect_reach, reaches[i]);
	}
}
