/* A program as the records of the four files. decode.c and decode_code.c read the same fields in the same order. */
#include "share/em/syntax.h"
#include "share/ir/format.h"
#include "share/ir/landing.h"

static unsigned flag(bool is_set, unsigned bit)
{
	return is_set ? bit : 0;
}

static void put_argument(Buffer *out, const Argument *argument)
{
	put_count(out, (int)argument->kind);
	put_signed(out, argument->value);
	if (is_symbol(argument))
		put_count(out, argument->symbol);
	else if (argument->kind == ARG_STRING)
		put_bytes(out, argument->text, (size_t)argument->length);
	else if (is_sized_number(argument))
		put_text(out, argument->text);
}

static void put_line(Buffer *out, const Line *line)
{
	put_count(out, (int)line->opcode);
	put_count(out, line->argument_count);
	for (int i = 0; i < line->argument_count; i++)
		put_argument(out, &line->arguments[i]);
}

static void put_lines(Buffer *out, const Lines *lines)
{
	put_count(out, lines->count);
	for (int i = 0; i < lines->count; i++)
		put_line(out, &lines->items[i]);
}

/* The tables. */

static void put_program(Buffer *out, const Program *program)
{
	size_t record = begin_record(out, TAG_PROGRAM);
	put_count(out, program->word_size);
	put_count(out, program->pointer_size);
	put_unsigned(out, flag(program->is_lifted, PROGRAM_LIFTED) | flag(program->walks_frames, PROGRAM_WALKS_FRAMES) |
	                          flag(program->is_whole, PROGRAM_WHOLE) |
	                          flag(program->goal == GOAL_SIZE, PROGRAM_FOR_SIZE));
	put_signed(out, program->rewrites);
	put_signed(out, 0); /* a field that is no longer used */
	put_count(out, program->objects.count);
	end_record(out, record);
}

static void put_machine(Buffer *out, const Machine *machine)
{
	size_t record = begin_record(out, TAG_MACHINE);
	Buffer table = {0};
	print_machine(&table, machine);
	put_text(out, buffer_text(&table));
	buffer_free(&table);
	end_record(out, record);
}

static void put_directives(Buffer *out, const Directives *directives)
{
	size_t record = begin_record(out, TAG_DIRECTIVES);
	put_unsigned(out, flag(directives->is_linked, DIRECTIVE_LINKED) |
	                          flag(directives->is_freestanding, DIRECTIVE_FREESTANDING) |
	                          flag(directives->has_no_volatile, DIRECTIVE_NO_VOLATILE));
	put_signed(out, directives->stack_bytes);
	put_count(out, NAME_LIST_COUNT);
	for (NameList list = 0; list < NAME_LIST_COUNT; list++) {
		put_count(out, directives->names[list].all.count);
		for (int i = 0; i < directives->names[list].all.count; i++)
			put_text(out, directives->names[list].all.items[i].name);
	}
	end_record(out, record);
}

static void put_budget(Buffer *out, const Program *program)
{
	const GrowthBudget *budget = &program->budget;
	size_t record = begin_record(out, TAG_BUDGET);
	put_signed(out, budget->input_bytes);
	put_signed(out, budget->allowance);
	put_signed(out, budget->credit);
	put_signed(out, budget->room);
	put_signed(out, budget->work);
	FOR_EACH (Procedure *, procedure, program->procedures) {
		put_signed(out, procedure->runs);
		put_count(out, (int)procedure->repetition);
	}
	end_record(out, record);
}

static void put_variable(Buffer *out, const Variable *variable)
{
	put_count(out, variable->size);
	put_signed(out, variable->parameter);
	put_unsigned(out, flag(variable->may_overwrite_parameter, VARIABLE_MAY_OVERWRITE));
	put_count(out, (int)variable->register_class);
	put_signed(out, variable->score);
}

static void put_region(Buffer *out, const Region *region)
{
	put_signed(out, region->low);
	put_signed(out, region->high);
	put_count(out, region->vacant.count);
	for (int i = 0; i < region->vacant.count; i++) {
		put_signed(out, region->vacant.items[i].offset);
		put_signed(out, region->vacant.items[i].size);
	}
}

static void put_frame(Buffer *out, const Procedure *procedure)
{
	put_count(out, procedure->variables.count);
	for (int i = 0; i < procedure->variables.count; i++)
		put_variable(out, &procedure->variables.items[i]);
	put_count(out, procedure->regions.count);
	for (int i = 0; i < procedure->regions.count; i++)
		put_region(out, &procedure->regions.items[i]);
}

static void put_procedure(Buffer *out, const Procedure *procedure)
{
	size_t record = begin_record(out, TAG_PROCEDURE);
	put_text(out, procedure->name);
	put_text(out, procedure->source_file);
	put_unsigned(out, flag(procedure->is_external, PROCEDURE_EXTERNAL) |
	                          flag(procedure->is_removed, PROCEDURE_REMOVED) |
	                          flag(procedure->must_pass_through, PROCEDURE_PASSES_THROUGH) |
	                          flag(procedure->is_allocated, PROCEDURE_ALLOCATED) |
	                          flag(procedure->is_unmentioned, PROCEDURE_UNMENTIONED));
	put_count(out, (int)procedure->form);
	put_signed(out, procedure->declared_parameters);
	put_signed(out, procedure->frame_size);
	if (procedure->form == BODY_STATEMENTS)
		put_frame(out, procedure);
	put_signed(out, procedure->input_depths.deepest);
	put_signed(out, procedure->input_depths.open_ended);
	put_signed(out, procedure->input_depths.level);
	end_record(out, record);
}

static void put_object(Buffer *out, const Object *object)
{
	size_t record = begin_record(out, TAG_OBJECT);
	put_text(out, object->name);
	put_unsigned(out, flag(object->is_external, OBJECT_EXTERNAL) | flag(object->is_defined, OBJECT_DEFINED) |
	                          flag(object->is_removed, OBJECT_REMOVED) |
	                          flag(object->is_volatile, OBJECT_VOLATILE));
	put_signed(out, object->size);
	put_signed(out, object->owner);
	put_count(out, object->leader);
	put_signed(out, object->leader_offset);
	put_lines(out, &object->data);
	end_record(out, record);
}

static void put_message(Buffer *out, const Message *message)
{
	size_t record = begin_record(out, TAG_MESSAGE);
	put_signed(out, message->before_procedure);
	put_line(out, &message->line);
	end_record(out, record);
}

/* The code. */

static void put_edges(Buffer *out, const Procedure *procedure, const Block *block)
{
	put_count(out, block->successors.count);
	FOR_EACH (const Block *, successor, block->successors) {
		REQUIRE(successor->index < procedure->blocks.count &&
		        procedure->blocks.items[successor->index] == successor);
		put_count(out, successor->index);
	}
	int case_count = block->last && block->last->kind == ST_SWITCH ? block->successors.count - 1 : 0;
	put_count(out, case_count);
	for (int i = 0; i < case_count; i++)
		put_signed(out, block->cases[i]);
}

static void put_blocks(Buffer *out, const Procedure *procedure)
{
	size_t record = begin_record(out, TAG_BLOCKS);
	put_count(out, procedure->index);
	put_count(out, procedure->blocks.count);
	FOR_EACH (Block *, block, procedure->blocks)
		put_edges(out, procedure, block);
	end_record(out, record);
}

static void put_tree(Buffer *out, const Node *tree)
{
	enum { MOST_FIELDS = 6 };
	const Node node = *tree;
	uint8_t *at = start_numbers(out, MOST_FIELDS);
	at = store_unsigned(at, node.op);
	at = store_unsigned(at, (unsigned)node.kid_count | (unsigned)node.domain << DOMAIN_SHIFT |
	                                flag(node.id, WITH_ID) | flag(node.value, WITH_VALUE) |
	                                flag(node.opcode, WITH_PRIMITIVE));
	at = store_unsigned(at, (unsigned)node.size);
	if (node.id)
		at = store_signed(at, node.id);
	if (node.value)
		at = store_signed(at, node.value);
	if (node.opcode)
		at = store_unsigned(at, node.opcode);
	end_numbers(out, at);
	for (int k = 0; k < node.kid_count; k++)
		put_tree(out, tree->kids[k]);
}

static unsigned statement_flags(const Statement *statement, int source_line)
{
	return flag(statement->variable != NONE, WITH_VARIABLE) | flag(statement->number, WITH_NUMBER) |
	       flag(statement->source_line != source_line, WITH_NEW_SOURCE_LINE) |
	       flag(statement->defers_pop, STATEMENT_DEFERS_POP) | flag(statement->is_volatile, STATEMENT_VOLATILE) |
	       flag(statement->has_number, STATEMENT_HAS_NUMBER) | flag(statement->opcode, WITH_INSTRUCTION) |
	       flag(statement->kept_region != NONE, WITH_KEPT_REGION) |
	       flag(statement->trap_line != NONE, WITH_TRAP_LINE) | flag(statement->trap_file, WITH_TRAP_FILE) |
	       flag(statement->is_unmarked, STATEMENT_UNMARKED);
}

/* `source_line` is that of the statement before. */
static void put_statement(Buffer *out, const Statement *statement, int source_line)
{
	enum { MOST_FIELDS = 9 };
	unsigned flags = statement_flags(statement, source_line);
	uint8_t *at = start_numbers(out, MOST_FIELDS);
	at = store_unsigned(at, statement->kind);
	at = store_unsigned(at, (unsigned)statement->operand_count);
	at = store_unsigned(at, flags);
	if (flags & WITH_VARIABLE)
		at = store_unsigned(at, (unsigned)statement->variable);
	if (flags & WITH_NUMBER)
		at = store_signed(at, statement->number);
	if (flags & WITH_NEW_SOURCE_LINE)
		at = store_signed(at, statement->source_line);
	if (flags & WITH_INSTRUCTION)
		at = store_unsigned(at, statement->opcode);
	if (flags & WITH_KEPT_REGION)
		at = store_unsigned(at, (unsigned)statement->kept_region);
	if (flags & WITH_TRAP_LINE)
		at = store_signed(at, statement->trap_line);
	end_numbers(out, at);
	if (flags & WITH_TRAP_FILE)
		put_tree(out, statement->trap_file);
	for (int i = 0; i < statement->operand_count; i++)
		put_tree(out, statement->operands[i]);
}

/* A block needs no count: its terminator ends it. Raises `format` to what the statements need. */
static void put_statements(Buffer *out, const Procedure *procedure, int *format)
{
	int source_line = 0;
	FOR_EACH (const Block *, block, procedure->blocks) {
		REQUIRE(block->last);
		FOR_EACH_STATEMENT (statement, block) {
			REQUIRE(is_terminator(statement) == (statement == block->last));
			put_statement(out, statement, source_line);
			source_line = statement->source_line;
			if (is_landing(statement))
				*format = FORMAT_WITH_LANDINGS;
		}
	}
}

static void put_body(Buffer *out, const Procedure *procedure, int *format)
{
	size_t record = begin_record(out, procedure->form == BODY_LINES ? TAG_LINES : TAG_STATEMENTS);
	put_count(out, procedure->index);
	if (procedure->form == BODY_LINES)
		put_lines(out, &procedure->lines);
	else
		put_statements(out, procedure, format);
	end_record(out, record);
}

int encode_program(Buffer files[FILE_COUNT], const Program *program)
{
	int format = FIRST_FORMAT;
	put_program(&files[FILE_PROCS], program);
	if (program->machine.name)
		put_machine(&files[FILE_PROCS], &program->machine);
	put_directives(&files[FILE_PROCS], &program->directives);
	for (int i = 0; i < program->objects.count; i++)
		put_object(&files[FILE_OBJECTS], &program->objects.items[i]);
	for (int i = 0; i < program->messages.count; i++)
		put_message(&files[FILE_OBJECTS], &program->messages.items[i]);
	FOR_EACH (const Procedure *, procedure, program->procedures) {
		set_fault_place(procedure->name);
		put_procedure(&files[FILE_PROCS], procedure);
		if (procedure->form == BODY_STATEMENTS)
			put_blocks(&files[FILE_FLOW], procedure);
		if (procedure->form != BODY_NONE)
			put_body(&files[FILE_TEXT], procedure, &format);
	}
	set_fault_place(NULL);
	if (program->budget.is_open)
		put_budget(&files[FILE_PROCS], program);
	return format;
}
