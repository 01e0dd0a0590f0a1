/* The tables and the lines of EM in the four files. A checksum tells only that a file is as it was written, so every
 * index and every shape that the phases take on trust is checked here. */
#include <string.h>

#include "share/em/instruction.h"
#include "share/em/syntax.h"
#include "share/ir/data.h"
#include "share/ir/format.h"

/* Far beyond any address, and far from overflow in a sum. */
static const int64_t LARGEST_OFFSET = INT64_C(1) << 48;

typedef struct Decoder {
	Program *program;
	Arena *arena;
	int object_count;
} Decoder;

static int64_t get_offset(Cursor *in)
{
	return get_between(in, -LARGEST_OFFSET, LARGEST_OFFSET, "an offset that is out of range");
}

static int64_t get_size(Cursor *in)
{
	return get_between(in, 0, LARGEST_OFFSET, "a size that is out of range");
}

static void get_argument(const Decoder *decoder, Cursor *in, Argument *argument)
{
	argument->kind = (ArgumentKind)get_below(in, ARG_FLOAT + 1, "an unknown kind of argument");
	argument->value = get_signed(in);
	if (argument->kind == ARG_DATA)
		argument->symbol = get_below(in, decoder->object_count, "an unknown object");
	else if (argument->kind == ARG_PROCEDURE)
		argument->symbol = get_below(in, decoder->program->procedures.count, "an unknown procedure");
	else if (argument->kind == ARG_STRING || is_sized_number(argument))
		argument->text = get_text(in, decoder->arena, &argument->length);
}

static bool is_data_line(Opcode opcode)
{
	return opcode == EM_CON || opcode == EM_ROM || opcode == EM_BSS;
}

static bool is_code_line(Opcode opcode)
{
	return is_machine_instruction(opcode) || opcode == EM_LABEL || opcode == EM_MES;
}

static bool is_message_line(Opcode opcode)
{
	return opcode == EM_MES;
}

static void get_line(const Decoder *decoder, Cursor *in, Line *line, bool (*belongs)(Opcode opcode))
{
	line->opcode = (Opcode)get_below(in, OPCODE_COUNT, "an unknown instruction");
	line->argument_count = get_count(in);
	line->arguments = NEW_ARRAY(decoder->arena, Argument, line->argument_count);
	for (int i = 0; i < line->argument_count; i++)
		get_argument(decoder, in, &line->arguments[i]);
	if (!belongs(line->opcode) || line_problem(line))
		fail_damaged(in, "a malformed line of EM");
}

static void get_lines(const Decoder *decoder, Cursor *in, Lines *lines, bool (*belongs)(Opcode opcode))
{
	lines->count = lines->capacity = get_count(in);
	lines->items = NEW_ARRAY(decoder->arena, Line, lines->count);
	for (int i = 0; i < lines->count; i++)
		get_line(decoder, in, &lines->items[i], belongs);
}

static const char *get_name(const Decoder *decoder, Cursor *in)
{
	int length = 0;
	const char *name = get_text(in, decoder->arena, &length);
	if (length && !is_name(name, (size_t)length))
		fail_damaged(in, "a malformed name");
	return name;
}

/* The .procs file. */

static void get_program(Decoder *decoder, Cursor *in)
{
	Program *program = decoder->program;
	program->word_size = get_below(in, INT32_MAX, "a bad word size");
	program->pointer_size = get_below(in, INT32_MAX, "a bad pointer size");
	if (!are_known_sizes(program->word_size, program->pointer_size))
		fail_damaged(in, "sizes of words and pointers that no machine has");
	uint64_t flags = get_unsigned(in);
	program->is_lifted = flags & PROGRAM_LIFTED;
	program->walks_frames = flags & PROGRAM_WALKS_FRAMES;
	program->is_whole = flags & PROGRAM_WHOLE;
	program->goal = program->machine.goal = flags & PROGRAM_FOR_SIZE ? GOAL_SIZE : GOAL_TIME;
	program->rewrites = get_size(in);
	get_offset(in); /* a field that is no longer used */
	decoder->object_count = get_below(in, INT32_MAX, "too many objects");
}

static void get_machine(const Decoder *decoder, Cursor *in)
{
	Machine *machine = &decoder->program->machine;
	Goal goal = machine->goal;
	const char *table = get_text(in, decoder->arena, NULL);
	parse_machine(decoder->arena, machine, in->path, table, strlen(table));
	machine->goal = goal;
}

static void get_variable(Cursor *in, const Procedure *procedure, Variable *variable)
{
	variable->size = get_below(in, INT32_MAX, "a variable of an impossible size");
	if (!fills_words(procedure, variable->size))
		fail_damaged(in, "a variable that does not fill whole words");
	variable->parameter = get_between(in, NONE, LARGEST_OFFSET, "a parameter that is out of range");
	variable->may_overwrite_parameter = get_unsigned(in) & VARIABLE_MAY_OVERWRITE;
	variable->register_class = (RegisterClass)get_below(in, CLASS_COUNT, "an unknown class of registers");
	variable->score = (int)get_between(in, INT32_MIN, INT32_MAX, "a score that is out of range");
}

static void get_region(const Decoder *decoder, Cursor *in, Region *region)
{
	region->low = get_offset(in);
	region->high = get_between(in, region->low, LARGEST_OFFSET, "a region that ends before it starts");
	region->vacant.count = region->vacant.capacity = get_count(in);
	region->vacant.items = NEW_ARRAY(decoder->arena, Span, region->vacant.count);
	for (int i = 0; i < region->vacant.count; i++) {
		region->vacant.items[i].offset = get_offset(in);
		region->vacant.items[i].size = get_size(in);
	}
}

static void get_frame(const Decoder *decoder, Cursor *in, Procedure *procedure)
{
	procedure->variables.count = procedure->variables.capacity = get_count(in);
	procedure->variables.items = NEW_ARRAY(decoder->arena, Variable, procedure->variables.count);
	for (int i = 0; i < procedure->variables.count; i++)
		get_variable(in, procedure, &procedure->variables.items[i]);
	procedure->regions.count = procedure->regions.capacity = get_count(in);
	procedure->regions.items = NEW_ARRAY(decoder->arena, Region, procedure->regions.count);
	for (int i = 0; i < procedure->regions.count; i++)
		get_region(decoder, in, &procedure->regions.items[i]);
	if (procedure->regions.count <= REGION_LOCALS)
		fail_damaged(in, "a procedure with no frame");
}

static int64_t get_depth(Cursor *in)
{
	return get_between(in, 0, INT64_MAX / 4, "a depth of stack that is out of range");
}

static void get_procedure(const Decoder *decoder, Cursor *in)
{
	Procedure *procedure = add_procedure(decoder->program, get_name(decoder, in));
	procedure->source_file = get_text(in, decoder->arena, NULL);
	uint64_t flags = get_unsigned(in);
	procedure->is_external = flags & PROCEDURE_EXTERNAL;
	procedure->is_removed = flags & PROCEDURE_REMOVED;
	procedure->must_pass_through = flags & PROCEDURE_PASSES_THROUGH;
	procedure->is_allocated = flags & PROCEDURE_ALLOCATED;
	procedure->is_unmentioned = flags & PROCEDURE_UNMENTIONED;
	procedure->form = (BodyForm)get_below(in, BODY_STATEMENTS + 1, "an unknown form of body");
	procedure->declared_parameters = get_offset(in);
	procedure->frame_size = get_size(in);
	if (procedure->form == BODY_STATEMENTS)
		get_frame(decoder, in, procedure);
	if (in->at == in->end)
		return;
	procedure->input_depths.deepest = get_depth(in);
	procedure->input_depths.open_ended = get_depth(in);
	procedure->input_depths.level = get_depth(in);
}

static void get_directives(const Decoder *decoder, Cursor *in)
{
	Directives *directives = &decoder->program->directives;
	uint64_t flags = get_unsigned(in);
	directives->is_linked = flags & DIRECTIVE_LINKED;
	directives->is_freestanding = flags & DIRECTIVE_FREESTANDING;
	directives->has_no_volatile = flags & DIRECTIVE_NO_VOLATILE;
	directives->stack_bytes = get_between(in, 0, INT32_MAX, "a stack of an impossible size");
	int list_count = get_count(in);
	for (int list = 0; list < list_count && list < NAME_LIST_COUNT; list++)
		for (int left = get_count(in); left > 0; left--)
			add_to_list(decoder->arena, directives, (NameList)list, get_name(decoder, in));
}

/* It follows the procedures. */
static void get_budget(Program *program, Cursor *in)
{
	const int64_t most_bytes = INT64_C(1) << 40, most_runs = INT64_C(1) << 56;
	const char *what = "a budget that is out of range";
	GrowthBudget *budget = &program->budget;
	budget->is_open = true;
	budget->input_bytes = get_between(in, 0, most_bytes, what);
	budget->allowance = get_between(in, -most_bytes, most_bytes, what);
	budget->credit = get_between(in, -most_bytes, most_bytes, what);
	budget->room = get_between(in, -most_runs, most_runs, what);
	budget->work = get_between(in, 0, most_runs, what);
	FOR_EACH (Procedure *, procedure, program->procedures) {
		procedure->runs = get_between(in, 0, most_runs, what);
		procedure->repetition = (Repetition)get_below(in, REPEATS_NOWHERE + 1, what);
	}
}

static void decode_procs(Decoder *decoder, Cursor *file)
{
	int tag = 0;
	Cursor record;
	if (!next_record(file, &tag, &record) || tag != TAG_PROGRAM)
		fail_damaged(file, "no record of the program");
	get_program(decoder, &record);
	while (next_record(file, &tag, &record))
		if (tag == TAG_MACHINE)
			get_machine(decoder, &record);
		else if (tag == TAG_DIRECTIVES)
			get_directives(decoder, &record);
		else if (tag == TAG_BUDGET)
			get_budget(decoder->program, &record);
		else if (tag == TAG_PROCEDURE)
			get_procedure(decoder, &record);
}

/* The .objects file. */

static void get_object(const Decoder *decoder, Cursor *in)
{
	Program *program = decoder->program;
	int index = add_object(program, get_name(decoder, in));
	Object *object = &program->objects.items[index];
	uint64_t flags = get_unsigned(in);
	object->is_external = flags & OBJECT_EXTERNAL;
	object->is_defined = flags & OBJECT_DEFINED;
	object->is_removed = flags & OBJECT_REMOVED;
	object->is_volatile = flags & OBJECT_VOLATILE;
	object->size = get_size(in);
	object->owner = (int)get_between(in, NONE, program->procedures.count - 1, "an unknown procedure");
	object->leader = get_below(in, decoder->object_count, "an unknown object");
	object->leader_offset = get_offset(in);
	get_lines(decoder, in, &object->data, is_data_line);
	if (lay_out_data(program, &object->data) == NONE)
		fail_damaged(in, "data of an impossible size");
}

static void get_message(const Decoder *decoder, Cursor *in)
{
	Message message = {0};
	message.before_procedure = (int)get_between(in, NONE, INT32_MAX, "a message that has no place");
	get_line(decoder, in, &message.line, is_message_line);
	PUSH(decoder->arena, decoder->program->messages, message);
}

static void decode_objects(const Decoder *decoder, Cursor *file)
{
	int tag = 0;
	Cursor record;
	while (next_record(file, &tag, &record))
		if (tag == TAG_OBJECT)
			get_object(decoder, &record);
		else if (tag == TAG_MESSAGE)
			get_message(decoder, &record);
	if (decoder->program->objects.count != decoder->object_count)
		fail_damaged(file, "the wrong number of objects");
	const Object *objects = decoder->program->objects.items;
	for (int i = 0; i < decoder->object_count; i++)
		if (objects[objects[i].leader].leader != objects[i].leader)
			fail_damaged(file, "a piece of memory that starts inside another");
}

/* The .flow and .text files have a record for each body that concerns them, in the order of the procedures. */
static Cursor next_body(Cursor *file, Tag wanted, const Procedure *procedure)
{
	int tag = 0;
	Cursor record;
	do {
		if (!next_record(file, &tag, &record))
			fail_damaged(file, "too few procedures");
	} while (tag != (int)wanted);
	if (get_unsigned(&record) != (uint64_t)procedure->index)
		fail_damaged(&record, "procedures out of order");
	return record;
}

static void decode_body(const Decoder *decoder, Cursor files[FILE_COUNT], Procedure *procedure)
{
	if (procedure->form == BODY_LINES) {
		Cursor lines = next_body(&files[FILE_TEXT], TAG_LINES, procedure);
		get_lines(decoder, &lines, &procedure->lines, is_code_line);
	} else if (procedure->form == BODY_STATEMENTS) {
		Cursor blocks = next_body(&files[FILE_FLOW], TAG_BLOCKS, procedure);
		Cursor statements = next_body(&files[FILE_TEXT], TAG_STATEMENTS, procedure);
		decode_blocks(&blocks, procedure);
		decode_statements(&statements, procedure);
	}
}

void decode_program(Program *program, Cursor files[FILE_COUNT])
{
	Decoder decoder = {.program = program, .arena = &program->arena};
	decode_procs(&decoder, &files[FILE_PROCS]);
	decode_objects(&decoder, &files[FILE_OBJECTS]);
	FOR_EACH (Procedure *, procedure, program->procedures)
		decode_body(&decoder, files, procedure);
}
