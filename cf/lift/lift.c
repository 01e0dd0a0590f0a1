/* Lifts the procedures one by one, and each segment by segment. Segments are taken in the order of the text, so that
 * most joins have seen all their edges when their turn comes.
 *
 * Whatever cannot be proved to mean the same as statements makes the lifter give up, and the procedure keeps its
 * lines. */
#include "cf/cf.h"
#include "cf/lift/lifter.h"
#include "share/cost/stack_limits.h"
#include "share/pass/label_limit.h"

void give_up(Lifter *lifter, const char *obstacle)
{
	if (!lifter->obstacle)
		lifter->obstacle = obstacle;
}

int checked_size(Lifter *lifter, int64_t size)
{
	if (size > 0 && is_extent(size) && size % lifter->word == 0)
		return (int)size;
	give_up(lifter, "a size is not a fit number of words");
	return lifter->word;
}

static const char *obstacle_in_message(int64_t number)
{
	switch (number) {
	case MES_REGISTER:
	case MES_SOURCE:
	case MES_FLOATS:
	case MES_PARAMETERS:
	case MES_EGO:
	case MES_TOP_OF_STACK:
	case MES_GOTO_TARGET:
		return NULL;
	case MES_DEBUG_SYMBOL:
	case MES_DEBUG_LINE:
		return "it has messages for a debugger";
	default:
		return "it has a message of unknown meaning";
	}
}

static const char *find_obstacle(const Procedure *procedure, const Survey *survey)
{
	if (is_named_in(procedure, NAMES_SKIPPED))
		return "it is named in --skip";
	if (is_frame_at_limit(procedure))
		return "its frame is as large as back ends can address";
	if (procedure->must_pass_through)
		return "its module asks not to be optimized, or no change to it is safe on this machine";
	if (procedure->frame_size < 0 || !is_extent(procedure->frame_size))
		return "its frame is too large";
	bool is_jumped_to = false, has_entry_label = false;
	for (int i = 0; i < procedure->lines.count; i++) {
		const Line *line = &procedure->lines.items[i];
		if (line->opcode == EM_MES && obstacle_in_message(number_of(line)))
			return obstacle_in_message(number_of(line));
		is_jumped_to |= is_message(line, MES_GOTO_TARGET);
	}
	FOR_EACH (int, object, survey->owned_objects[procedure->index]) {
		if (survey->label_data[object].use == OTHER_LABEL_USE)
			return "data other than a case table holds its labels";
		has_entry_label |= survey->label_data[object].use != CASE_TABLE;
	}
	/* Such is a coroutine, which is resumed by a return. */
	return is_jumped_to && !has_entry_label ? "it is the target of a non-local jump, but has no label for it"
	                                        : NULL;
}

/* A handler that returns leaves its own line number, and an lni counts on from that. */
static bool may_run_handler(const Lifter *lifter, Opcode opcode)
{
	return lifter->survey->world->installs_handler && has_trait(opcode, MAY_TRAP);
}

static void lift_line(Lifter *lifter, const Line *line)
{
	if (line->opcode == EM_MES || line->opcode == EM_LABEL)
		return;
	bool pops_size = instructions[line->opcode].operand == OPERAND_OPTIONAL_SIZE && !line->argument_count;
	int64_t size = pops_size ? pop_constant(lifter) : number_of(line);
	if (!lift_access(lifter, line, size) && !lift_operator(lifter, line, size) &&
	    !lift_transfer(lifter, line, size) && !lift_call(lifter, line, size) &&
	    !lift_stack_use(lifter, line, size) && !lift_array(lifter, line, size))
		give_up(lifter, arena_format(lifter->scratch, "it uses %s", mnemonic_of(line->opcode)));
	/* A check is lifted with its trp, which is then the line at hand. */
	if (may_run_handler(lifter, opcode_at(lifter->procedure, lifter->index)))
		lifter->state.line = NONE;
	if (lifter->goto_descriptors.count)
		lift_goto_landings(lifter);
}

static void lift_segment(Lifter *lifter, Segment *segment)
{
	enter_segment(lifter, segment);
	for (lifter->index = segment->start; lifter->index < segment->end && !lifter->obstacle; lifter->index++)
		lift_line(lifter, &lifter->procedure->lines.items[lifter->index]);
	if (lifter->obstacle || !lifter->block)
		return;
	if (segment->end == lifter->procedure->lines.count)
		end_procedure(lifter, ST_STOP, NULL);
	else
		jump_to(lifter, segment + 1);
}

static void lift_segments(Lifter *lifter)
{
	Arrival start = {.state = {.line = NONE, .result_line = NONE}};
	PUSH(lifter->scratch, lifter->segments.items[0].arrivals, start);
	for (int i = 0; i < lifter->segments.count && !lifter->obstacle; i++)
		if (lifter->segments.items[i].arrivals.count)
			lift_segment(lifter, &lifter->segments.items[i]);
	/* Some are reached only from later in the text. */
	for (int i = 0; i < lifter->reached.count && !lifter->obstacle; i++) {
		Segment *segment = &lifter->segments.items[lifter->reached.items[i]];
		if (!segment->is_lifted)
			lift_segment(lifter, segment);
	}
	if ((lifter->has_inferred && lifter->has_junk) || (lifter->has_guessed && lifter->has_sized_store))
		give_up(lifter, "the size of an array's elements cannot be told");
}

static void lay_out_blocks(Lifter *lifter)
{
	Blocks *blocks = &lifter->procedure->blocks;
	blocks->count = 0;
	for (int i = 0; i < lifter->segments.count; i++)
		FOR_EACH (Block *, block, lifter->segments.items[i].blocks)
			blocks->items[blocks->count++] = block;
	number_blocks(lifter->procedure);
}

/* Returns the obstacle, or NULL. Either way the procedure is changed. */
static const char *try_lifting(Procedure *procedure, Survey *survey, Arena *scratch)
{
	Lifter lifter = {.procedure = procedure,
	                 .survey = survey,
	                 .scratch = scratch,
	                 .obstacle = find_obstacle(procedure, survey),
	                 .word = word_size(procedure),
	                 .pointer = pointer_size(procedure)};
	if (lifter.obstacle)
		return lifter.obstacle;
	start_statements(procedure, procedure->frame_size);
	find_slots(&lifter);
	find_segments(&lifter);
	lift_segments(&lifter);
	check_landings(&lifter);
	if (count_possible_labels(procedure) > LAST_LABEL)
		give_up(&lifter, "its statements might need more labels than EM holds");
	if (!lifter.obstacle)
		lay_out_blocks(&lifter);
	return lifter.obstacle;
}

static bool has_marks(const Procedure *procedure)
{
	for (int i = 0; i < procedure->lines.count; i++)
		if (opcode_at(procedure, i) == EM_NOP)
			return true;
	return false;
}

/* A mark comes after its access and speaks for others too, so the procedures that have any get a trial run. */
static void collect_marks(Survey *survey, const Program *program, Arena *scratch)
{
	survey->marks = (Marks){.pointer_holders = new_bitset(scratch, program->objects.count),
	                        .frames = new_bitset(scratch, program->procedures.count),
	                        .pointer_users = new_bitset(scratch, program->procedures.count)};
	FOR_EACH (const Procedure *, procedure, program->procedures) {
		if (procedure->form != BODY_LINES || !has_marks(procedure))
			continue;
		survey->marks.is_any = true;
		ArenaMark mark = arena_mark(scratch);
		Procedure copy = *procedure;
		if (try_lifting(&copy, survey, scratch))
			mark_objects_before_marks(procedure);
		arena_release(scratch, mark);
	}
}

static void lift_procedure(Procedure *procedure, Survey *survey, const Context *context)
{
	Procedure original = *procedure;
	const char *obstacle = try_lifting(procedure, survey, context->scratch);
	if (!obstacle && outgrows_stack(procedure, context->scratch))
		obstacle = "its frame would grow too much";
	if (obstacle) {
		*procedure = original;
		decline(context, procedure, NULL, "procedure passed through", "%s", obstacle);
		return;
	}
	procedure->lines = (Lines){0};
	take_labels_from_data(survey, procedure);
}

void lift_program(const Context *context)
{
	Program *program = context->program;
	if (program->is_lifted)
		return;
	note_input_depths(program, context->scratch);
	Survey survey = {.world = judge_world(program, context->scratch), .has_b_modules = is_b_program(program)};
	measure_reaches(&survey, program, context->scratch);
	classify_label_data(&survey, program, context->scratch);
	collect_marks(&survey, program, context->scratch);
	FOR_EACH (Procedure *, procedure, program->procedures) {
		if (procedure->form != BODY_LINES)
			continue;
		ArenaMark mark = arena_mark(context->scratch);
		set_fault_place(procedure->name);
		lift_procedure(procedure, &survey, context);
		arena_release(context->scratch, mark);
	}
	set_fault_place(NULL);
}
