/* The lines of the modules are sorted into procedures, objects and messages. A procedure keeps its instructions, its
 * labels and the messages about it; data and nested procedures move out. What is only declared comes last in each
 * table, and then every name in an argument becomes an index. */
#include "ic/ic.h"
#include "share/base/text.h"
#include "share/em/instruction.h"
#include "share/em/syntax.h"

typedef struct LabelUse {
	int procedure;
	int label;
	int place;
} LabelUse;

typedef struct OpenProcedure {
	Procedure *procedure;
	const Line *heading;
} OpenProcedure;

/* The state of the walk through the modules. */
typedef struct Sorter {
	Program *program;
	const Unit *unit;
	const Module *module;
	Arena *arena;
	DataCutter data;
	VECTOR(OpenProcedure) open; /* the innermost last */
	Map labels;                 /* those defined, by procedure and number */
	VECTOR(LabelUse) label_uses;
	bool has_floats; /* the program has its mes 5 */
} Sorter;

static Procedure *enclosing_procedure(const Sorter *sorter, const Line *line)
{
	if (!sorter->open.count)
		fail_at(sorter->module, line->place, "%s stands outside any procedure",
		        is_machine_instruction(line->opcode) || line->opcode == EM_END ? mnemonic_of(line->opcode)
		                                                                       : "an instruction label");
	return LAST(sorter->open).procedure;
}

/* The lines up to the next pro or end: room enough, unless procedures are nested. */
static int lines_ahead(const Module *module, const Line *heading)
{
	const Line *line = heading;
	while (line < &LAST(module->lines) && line[1].opcode != EM_PRO && line[1].opcode != EM_END)
		line++;
	return (int)(line - heading);
}

static void begin_procedure(Sorter *sorter, const Line *line)
{
	Name *name = name_in(sorter->unit, &line->arguments[0]);
	Procedure *procedure = add_procedure(sorter->program, name->text);
	procedure->is_external = name->visibility == VISIBILITY_EXTERNAL;
	procedure->form = BODY_LINES;
	RESERVE(sorter->arena, procedure->lines, lines_ahead(sorter->module, line));
	name->index = procedure->index;
	PUSH(sorter->arena, sorter->open, ((OpenProcedure){procedure, line}));
}

static void end_procedure(Sorter *sorter, const Line *line)
{
	Procedure *procedure = enclosing_procedure(sorter, line);
	const Line *heading = POP(sorter->open).heading;
	const Argument *promised = heading->argument_count > 1 ? &heading->arguments[1] : NULL;
	const Argument *size = line->argument_count ? &line->arguments[0] : promised;
	if (!size)
		fail_at(sorter->module, line->place, "neither pro nor end gives the size of the locals of $%s",
		        procedure->name);
	if (promised && promised->value != size->value)
		fail_at(sorter->module, line->place, "pro and end give different sizes for the locals of $%s",
		        procedure->name);
	if (size->value < 0 || size->value > INT32_MAX)
		fail_at(sorter->module, line->place, "the size of the locals of $%s is negative or too large",
		        procedure->name);
	procedure->frame_size = size->value;
}

static void define_label(Sorter *sorter, const Line *line)
{
	const Procedure *procedure = enclosing_procedure(sorter, line);
	int label = (int)line->arguments[0].value;
	if (label > LAST_LABEL)
		fail_at(sorter->module, line->place, "label %d in $%s is past %d, the last that compact EM can hold",
		        label, procedure->name, LAST_LABEL);
	if (map_get(&sorter->labels, pair_key(procedure->index, label)) != NONE)
		fail_at(sorter->module, line->place, "label %d is defined twice in $%s", label, procedure->name);
	map_put(sorter->arena, &sorter->labels, pair_key(procedure->index, label), 0);
}

/* Returns the procedure whose labels the line names, or NONE. */
static int note_label_uses(Sorter *sorter, const Line *line)
{
	int owner = NONE;
	for (int k = 0; k < line->argument_count; k++)
		if (line->arguments[k].kind == ARG_LABEL) {
			owner = enclosing_procedure(sorter, line)->index;
			PUSH(sorter->arena, sorter->label_uses,
			     ((LabelUse){owner, (int)line->arguments[k].value, line->place}));
		}
	return owner;
}

static void check_label_uses(const Sorter *sorter)
{
	FOR_EACH (LabelUse, use, sorter->label_uses)
		if (map_get(&sorter->labels, pair_key(use.procedure, use.label)) == NONE)
			fail_at(sorter->module, use.place, "label %d is not defined in $%s", use.label,
			        sorter->program->procedures.items[use.procedure]->name);
}

static void add_to_procedure(Sorter *sorter, const Line *line)
{
	Procedure *procedure = enclosing_procedure(sorter, line);
	PUSH(sorter->arena, procedure->lines, *line);
}

static void add_to_program(Sorter *sorter, const Line *line)
{
	PUSH(sorter->arena, sorter->program->messages, ((Message){*line, sorter->program->procedures.count}));
}

static void note_parameters(Procedure *procedure, const Line *line)
{
	const Argument *bytes = &line->arguments[line->argument_count - 1];
	if (line->argument_count == 2 && bytes->kind == ARG_CONSTANT && bytes->value >= 0 && bytes->value <= INT32_MAX)
		procedure->declared_parameters = bytes->value;
}

static void sort_message(Sorter *sorter, const Line *line)
{
	switch (line->arguments[0].value) {
	case MES_NO_OPTIMIZATION:
	case MES_SIZES:
	case MES_EXPORTS:
	case MES_EGO:
	case MES_TOP_OF_STACK:
		break;
	case MES_FLOATS:
		if (!sorter->has_floats)
			add_to_program(sorter, line);
		sorter->has_floats = true;
		break;
	case MES_SOURCE:
		add_to_program(sorter, line);
		break;
	case MES_REGISTER:
	case MES_PARAMETERS:
	case MES_GOTO_TARGET:
		if (sorter->open.count)
			add_to_procedure(sorter, line);
		if (sorter->open.count && is_message(line, MES_PARAMETERS))
			note_parameters(LAST(sorter->open).procedure, line);
		break;
	default: {
		bool is_for_debugger = is_message(line, MES_DEBUG_SYMBOL) || is_message(line, MES_DEBUG_LINE);
		bool names_label = note_label_uses(sorter, line) != NONE;
		if (sorter->open.count && (is_for_debugger || names_label))
			add_to_procedure(sorter, line);
		else
			add_to_program(sorter, line);
	}
	}
}

static void sort_line(Sorter *sorter, const Line *line)
{
	if (is_machine_instruction(line->opcode)) {
		add_to_procedure(sorter, line);
		if (instructions[line->opcode].operand == OPERAND_LABEL)
			note_label_uses(sorter, line);
	} else if (line->opcode == EM_LABEL) {
		define_label(sorter, line);
		add_to_procedure(sorter, line);
	} else if (line->opcode == EM_DATA_LABEL) {
		add_data_label(&sorter->data, line);
	} else if (is_storage(line->opcode)) {
		add_data(&sorter->data, line, note_label_uses(sorter, line));
	} else if (line->opcode == EM_MES) {
		sort_message(sorter, line);
	} else if (line->opcode == EM_PRO) {
		begin_procedure(sorter, line);
	} else if (line->opcode == EM_END) {
		end_procedure(sorter, line);
	}
}

static const Line *find_message(const Unit *unit, int number)
{
	FOR_EACH (const Line *, line, unit->messages)
		if (is_message(line, number))
			return line;
	return NULL;
}

/* As in /tmp/ack.ack-3a478d1.i. */
static bool is_temporary_of_ack(const char *path)
{
	return has_prefix(base_name(path), "ack.") && strchr(base_name(path) + strlen("ack."), '.');
}

/* The C front end sees only the preprocessor's output. If the module's own file is a temporary too, the module goes by
 * the name of its first procedure. */
static const char *source_file_of(Arena *arena, const Unit *unit)
{
	const Module *module = &unit->module;
	const Line *line = find_message(unit, MES_SOURCE);
	if (!line || line->argument_count != 3 || line->arguments[2].kind != ARG_STRING)
		return "";
	if (!is_temporary_of_ack(line->arguments[2].text))
		return line->arguments[2].text;
	for (int i = 0; is_temporary_of_ack(module->name) && i < module->lines.count; i++)
		if (module->lines.items[i].opcode == EM_PRO)
			return arena_format(arena, "module of %s", module->lines.items[i].arguments[0].text);
	return module->name;
}

/* `ban` is the module's mes 1, or NULL. */
static void sort_unit(Sorter *sorter, const Unit *unit, const Line *ban)
{
	Program *program = sorter->program;
	const Module *module = sorter->module = &unit->module;
	sorter->unit = unit;
	sorter->data = (DataCutter){program, unit, NONE, false};
	sorter->label_uses.count = 0;
	int first_procedure = program->procedures.count;
	if (ban)
		add_to_program(sorter, ban);
	for (int i = 0; i < module->lines.count; i++)
		sort_line(sorter, &module->lines.items[i]);
	finish_object(&sorter->data);
	if (sorter->open.count)
		fail_at(module, LAST(sorter->open).heading->place, "$%s has no end; the file may be cut off",
		        LAST(sorter->open).procedure->name);
	check_label_uses(sorter);

	const char *source_file = source_file_of(&program->arena, unit);
	for (int p = first_procedure; p < program->procedures.count; p++) {
		program->procedures.items[p]->source_file = source_file;
		program->procedures.items[p]->must_pass_through = ban != NULL;
	}
}

static void declare_undefined(Program *program, const Unit *unit)
{
	for (int i = 0; i < unit->names.count; i++) {
		Name *name = unit->names.items[i].meaning;
		if (name->index != NONE || name->visibility != VISIBILITY_EXTERNAL)
			continue;
		if (name->is_procedure) {
			name->index = add_procedure(program, name->text)->index;
			LAST(program->procedures)->is_external = true;
		} else {
			name->index = add_object(program, name->text);
			LAST(program->objects).is_external = true;
		}
	}
}

/* The peephole optimizer that runs after us stops for good at a mes 1, so the modules that have one go last. */
void build_tables(Program *program, Units units)
{
	Sorter sorter = {.program = program, .arena = &program->arena};
	for (int takes_banned = 0; takes_banned <= 1; takes_banned++)
		FOR_EACH (const Unit *, unit, units) {
			const Line *ban = find_message(unit, MES_NO_OPTIMIZATION);
			if ((ban != NULL) == takes_banned)
				sort_unit(&sorter, unit, ban);
		}
	FOR_EACH (const Unit *, unit, units) {
		declare_undefined(program, unit);
		/* The lines in the tables share their arguments with those of the module. */
		FOR_EACH (Argument *, argument, unit->symbols)
			argument->symbol = name_in(unit, argument)->meaning->index;
	}
}
