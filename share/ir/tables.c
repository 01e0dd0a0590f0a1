/* The records of the four files, but for blocks and statements. The order of the fields and of the flags is the format:
 * add at the end. A checksum tells only that a file is as it was written, so reading checks every index and every shape
 * that the phases take on trust. */
#include <string.h>

#include "share/base/integer.h"
#include "share/em/instruction.h"
#include "share/em/syntax.h"
#include "share/ir/codec.h"
#include "share/ir/data.h"
#include "share/ir/format.h"

static const char *code_name(Codec *codec, const char *name)
{
	int length = codec->out ? (int)strlen(name) : 0;
	name = code_text(codec, name, &length);
	check(codec, !length || is_name(name, (size_t)length), "a malformed name");
	return name;
}

/* Lines of EM. */

typedef enum LineKind { LINE_OF_CODE, LINE_OF_DATA, LINE_OF_MESSAGE } LineKind;

static bool belongs(Opcode opcode, LineKind kind)
{
	if (kind == LINE_OF_DATA)
		return opcode == EM_CON || opcode == EM_ROM || opcode == EM_BSS;
	return opcode == EM_MES || (kind == LINE_OF_CODE && (is_machine_instruction(opcode) || opcode == EM_LABEL));
}

static inline void code_argument(Codec *codec, Argument *argument)
{
	argument->kind = code_below(codec, argument->kind, ARG_FLOAT + 1, "an unknown kind of argument");
	argument->value = code_signed(codec, argument->value, INT64_MIN, INT64_MAX, "");
	if (argument->kind == ARG_DATA)
		argument->symbol = code_below(codec, argument->symbol, codec->object_count, "an unknown object");
	else if (argument->kind == ARG_PROCEDURE)
		argument->symbol =
		        code_below(codec, argument->symbol, codec->program->procedures.count, "an unknown procedure");
	else if (argument->kind == ARG_STRING)
		argument->text = code_text(codec, argument->text, &argument->length);
	else if (is_sized_number(argument))
		argument->text = code_text(codec, argument->text, codec->out ? NULL : &argument->length);
}

static inline void code_line(Codec *codec, Line *line, LineKind kind)
{
	line->opcode = code_below(codec, line->opcode, OPCODE_COUNT, "an unknown instruction");
	line->arguments = code_list(codec, line->arguments, &line->argument_count, sizeof(Argument));
	for (int i = 0; i < line->argument_count; i++)
		code_argument(codec, &line->arguments[i]);
	check(codec, codec->out || (belongs(line->opcode, kind) && !line_problem(line)), "a malformed line of EM");
}

static void code_lines(Codec *codec, Lines *lines, LineKind kind)
{
	CODE_VECTOR(codec, *lines);
	for (int i = 0; i < lines->count; i++)
		code_line(codec, &lines->items[i], kind);
}

/* The records of the .procs file. */

static void code_program(Codec *codec, Program *program)
{
	program->word_size = code_below(codec, program->word_size, INT32_MAX, "a bad word size");
	program->pointer_size = code_below(codec, program->pointer_size, INT32_MAX, "a bad pointer size");
	check(codec, are_known_sizes(program->word_size, program->pointer_size),
	      "sizes of words and pointers that no machine has");
	/* Older files may have a fifth flag, and a number after the rewrites. Neither means anything now. */
	bool is_for_size = program->goal == GOAL_SIZE;
	code_flags(codec,
	           (bool *[]){&program->is_lifted, &program->walks_frames, &program->is_whole, &is_for_size, NULL});
	program->goal = program->machine.goal = is_for_size ? GOAL_SIZE : GOAL_TIME;
	program->rewrites = code_size(codec, program->rewrites);
	code_offset(codec, 0);
	codec->object_count = code_below(codec, program->objects.count, INT32_MAX, "too many objects");
}

/* A table that was read is written back as it came, which spares printing it. */
static void code_machine(Codec *codec, Program *program)
{
	Buffer table = {.arena = codec->arena};
	if (codec->out && !program->machine_text)
		print_machine(&table, &program->machine);
	const char *text = code_text(codec, table.length ? buffer_text(&table) : program->machine_text, NULL);
	if (codec->out)
		return;
	parse_machine(codec->arena, &program->machine, codec->in.path, text, strlen(text));
	program->machine.goal = program->goal;
	program->machine_text = text;
}

static void code_directives(Codec *codec, Directives *directives)
{
	code_flags(codec, (bool *[]){&directives->is_linked, &directives->is_freestanding, &directives->has_no_volatile,
	                             NULL});
	directives->stack_bytes =
	        code_signed(codec, directives->stack_bytes, 0, INT32_MAX, "a stack of an impossible size");
	int list_count = code_below(codec, NAME_LIST_COUNT, INT32_MAX, "too many lists of names");
	for (int list = 0; list < list_count && list < NAME_LIST_COUNT; list++) {
		const NameMap *names = &directives->names[list];
		int count = code_below(codec, names->all.count, INT32_MAX, "too many names");
		for (int i = 0; i < count; i++)
			add_to_list(codec->arena, directives, list,
			            code_name(codec, codec->out ? names->all.items[i].name : NULL));
	}
}

static void code_variable(Codec *codec, const Procedure *procedure, Variable *variable)
{
	variable->size = code_below(codec, variable->size, INT32_MAX, "a variable of an impossible size");
	check(codec, fills_words(procedure, variable->size), "a variable that does not fill whole words");
	variable->parameter =
	        code_signed(codec, variable->parameter, NONE, LARGEST_OFFSET, "a parameter that is out of range");
	code_flags(codec, (bool *[]){&variable->may_overwrite_parameter, NULL});
	variable->register_class =
	        code_below(codec, variable->register_class, CLASS_COUNT, "an unknown class of registers");
	variable->score =
	        (int)code_signed(codec, variable->score, INT32_MIN, INT32_MAX, "a score that is out of range");
}

static void code_region(Codec *codec, Region *region)
{
	region->low = code_offset(codec, region->low);
	region->high =
	        code_signed(codec, region->high, region->low, LARGEST_OFFSET, "a region that ends before it starts");
	CODE_VECTOR(codec, region->vacant);
	for (int i = 0; i < region->vacant.count; i++) {
		Span *span = &region->vacant.items[i];
		span->offset = code_offset(codec, span->offset);
		span->size = code_size(codec, span->size);
	}
}

static void code_frame(Codec *codec, Procedure *procedure)
{
	Bytes *stored = &procedure->stored.frame;
	if (procedure->stored.is_current) {
		buffer_put(codec->out, stored->start, stored->length);
		return;
	}
	stored->start = codec->in.at;
	CODE_VECTOR(codec, procedure->variables);
	for (int i = 0; i < procedure->variables.count; i++)
		code_variable(codec, procedure, &procedure->variables.items[i]);
	CODE_VECTOR(codec, procedure->regions);
	for (int i = 0; i < procedure->regions.count; i++)
		code_region(codec, &procedure->regions.items[i]);
	check(codec, procedure->regions.count > REGION_LOCALS, "a procedure with no frame");
	stored->length = codec->out ? 0 : (size_t)(codec->in.at - stored->start);
}

static void code_depths(Codec *codec, Depths *depths)
{
	const char *what = "a depth of stack that is out of range";
	depths->deepest = code_signed(codec, depths->deepest, 0, INT64_MAX / 4, what);
	depths->open_ended = code_signed(codec, depths->open_ended, 0, INT64_MAX / 4, what);
	depths->level = code_signed(codec, depths->level, 0, INT64_MAX / 4, what);
}

static void code_procedure(Codec *codec, Procedure *procedure)
{
	procedure->name = code_name(codec, procedure->name);
	procedure->source_file = code_text(codec, procedure->source_file, NULL);
	code_flags(codec, (bool *[]){&procedure->is_external, &procedure->is_removed, &procedure->must_pass_through,
	                             &procedure->is_allocated, &procedure->is_unmentioned, NULL});
	procedure->form = code_below(codec, procedure->form, BODY_STATEMENTS + 1, "an unknown form of body");
	procedure->declared_parameters = code_offset(codec, procedure->declared_parameters);
	procedure->frame_size = code_size(codec, procedure->frame_size);
	if (procedure->form == BODY_STATEMENTS)
		code_frame(codec, procedure);
	if (has_more(codec))
		code_depths(codec, &procedure->input_depths);
	if (has_more(codec))
		procedure->fingerprint = code_below(codec, procedure->fingerprint, INT32_MAX, "a bad fingerprint");
}

/* It follows the procedures. */
static void code_budget(Codec *codec, Program *program)
{
	const int64_t most_bytes = INT64_C(1) << 40, most_runs = INT64_C(1) << 56;
	const char *what = "a budget that is out of range";
	GrowthBudget *budget = &program->budget;
	budget->is_open = true;
	budget->input_bytes = code_signed(codec, budget->input_bytes, 0, most_bytes, what);
	budget->allowance = code_signed(codec, budget->allowance, -most_bytes, most_bytes, what);
	budget->credit = code_signed(codec, budget->credit, -most_bytes, most_bytes, what);
	budget->room = code_signed(codec, budget->room, -most_runs, most_runs, what);
	budget->work = code_signed(codec, budget->work, 0, most_runs, what);
	FOR_EACH (Procedure *, procedure, program->procedures) {
		procedure->runs = code_signed(codec, procedure->runs, 0, most_runs, what);
		procedure->repetition = code_below(codec, procedure->repetition, REPEATS_NOWHERE + 1, what);
	}
}

/* The records of the .objects file. */

static void code_object(Codec *codec, Object *object)
{
	const Program *program = codec->program;
	object->name = code_name(codec, object->name);
	code_flags(codec, (bool *[]){&object->is_external, &object->is_defined, &object->is_removed,
	                             &object->is_volatile, NULL});
	object->size = code_size(codec, object->size);
	object->owner =
	        (int)code_signed(codec, object->owner, NONE, program->procedures.count - 1, "an unknown procedure");
	object->leader = code_below(codec, object->leader, codec->object_count, "an unknown object");
	object->leader_offset = code_offset(codec, object->leader_offset);
	code_lines(codec, &object->data, LINE_OF_DATA);
	check(codec, codec->out || lay_out_data(program, &object->data) != NONE, "data of an impossible size");
}

static void code_message(Codec *codec, Message *message)
{
	message->before_procedure =
	        (int)code_signed(codec, message->before_procedure, NONE, INT32_MAX, "a message that has no place");
	code_line(codec, &message->line, LINE_OF_MESSAGE);
}

/* Writing. */

/* `index` is that of the procedure, the object or the message. */
static void code_record(Codec *codec, Tag tag, int index)
{
	Program *program = codec->program;
	if (tag == TAG_PROGRAM)
		code_program(codec, program);
	else if (tag == TAG_MACHINE)
		code_machine(codec, program);
	else if (tag == TAG_DIRECTIVES)
		code_directives(codec, &program->directives);
	else if (tag == TAG_BUDGET)
		code_budget(codec, program);
	else if (tag == TAG_PROCEDURE)
		code_procedure(codec, program->procedures.items[index]);
	else if (tag == TAG_OBJECT)
		code_object(codec, &program->objects.items[index]);
	else
		code_message(codec, &program->messages.items[index]);
}

static void write_record(Codec *codec, Buffer *file, Tag tag, int index)
{
	size_t start = begin_record(file, tag);
	codec->out = file;
	code_record(codec, tag, index);
	end_record(file, start);
}

/* Returns the oldest format that holds it. */
static int write_body(Codec *codec, Buffer files[FILE_COUNT], Procedure *procedure)
{
	if (procedure->form == BODY_STATEMENTS)
		return encode_code(&files[FILE_FLOW], &files[FILE_TEXT], procedure);
	if (procedure->form == BODY_LINES) {
		codec->out = &files[FILE_TEXT];
		size_t start = begin_body(codec->out, TAG_LINES, procedure);
		code_lines(codec, &procedure->lines, LINE_OF_CODE);
		end_record(codec->out, start);
	}
	return FIRST_FORMAT;
}

int encode_program(Buffer files[FILE_COUNT], Program *program)
{
	Codec codec = {.program = program, .arena = &program->arena};
	int format = FIRST_FORMAT;
	write_record(&codec, &files[FILE_PROCS], TAG_PROGRAM, NONE);
	if (program->machine.name)
		write_record(&codec, &files[FILE_PROCS], TAG_MACHINE, NONE);
	write_record(&codec, &files[FILE_PROCS], TAG_DIRECTIVES, NONE);
	for (int i = 0; i < program->objects.count; i++)
		write_record(&codec, &files[FILE_OBJECTS], TAG_OBJECT, i);
	for (int i = 0; i < program->messages.count; i++)
		write_record(&codec, &files[FILE_OBJECTS], TAG_MESSAGE, i);
	FOR_EACH (Procedure *, procedure, program->procedures) {
		set_fault_place(procedure->name);
		write_record(&codec, &files[FILE_PROCS], TAG_PROCEDURE, procedure->index);
		format = (int)larger(format, write_body(&codec, files, procedure));
	}
	set_fault_place(NULL);
	if (program->budget.is_open)
		write_record(&codec, &files[FILE_PROCS], TAG_BUDGET, NONE);
	return format;
}

/* Reading. A record with an unknown tag is passed over. */

static void read_procs(Codec *codec, Cursor *file)
{
	int tag = 0;
	if (!next_record(file, &tag, &codec->in) || tag != TAG_PROGRAM)
		fail_damaged(file, "no record of the program");
	code_program(codec, codec->program);
	while (next_record(file, &tag, &codec->in))
		if (tag == TAG_PROCEDURE)
			code_procedure(codec, add_procedure(codec->program, ""));
		else if (tag == TAG_MACHINE || tag == TAG_DIRECTIVES || tag == TAG_BUDGET)
			code_record(codec, tag, NONE);
}

static void read_objects(Codec *codec, Cursor *file)
{
	Program *program = codec->program;
	for (int tag = 0; next_record(file, &tag, &codec->in);)
		if (tag == TAG_OBJECT) {
			code_record(codec, tag, add_object(program, ""));
		} else if (tag == TAG_MESSAGE) {
			PUSH(codec->arena, program->messages, (Message){0});
			code_message(codec, &LAST(program->messages));
		}
	if (program->objects.count != codec->object_count)
		fail_damaged(file, "the wrong number of objects");
	const Object *objects = program->objects.items;
	for (int i = 0; i < codec->object_count; i++)
		if (objects[objects[i].leader].leader != objects[i].leader)
			fail_damaged(file, "a piece of memory that starts inside another");
}

void decode_program(Program *program, Cursor files[FILE_COUNT])
{
	Codec codec = {.program = program, .arena = &program->arena};
	read_procs(&codec, &files[FILE_PROCS]);
	read_objects(&codec, &files[FILE_OBJECTS]);
	FOR_EACH (Procedure *, procedure, program->procedures)
		if (procedure->form == BODY_STATEMENTS) {
			decode_code(&files[FILE_FLOW], &files[FILE_TEXT], procedure);
		} else if (procedure->form == BODY_LINES) {
			codec.in = next_body(&files[FILE_TEXT], TAG_LINES, procedure);
			code_lines(&codec, &procedure->lines, LINE_OF_CODE);
		}
}
