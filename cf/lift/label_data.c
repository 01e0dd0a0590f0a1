/* Statements have no labels, so a procedure can be lifted only if the data that holds its labels can give them up: a
 * case table that nothing but its case jumps can see, or one of the two forms that landings.c describes. */
#include "cf/cf.h"
#include "cf/lift/survey.h"
#include "share/ir/data.h"

static void count_mentions(Survey *survey, const Line *line)
{
	for (int i = 0; i < line->argument_count; i++)
		if (line->arguments[i].kind == ARG_DATA)
			survey->label_data[line->arguments[i].symbol].mention_count++;
}

/* For a line that names an object. */
static void count_use(Survey *survey, const Procedure *procedure, int index)
{
	int object = procedure->lines.items[index].arguments[0].symbol;
	int owner = procedure->program->objects.items[object].owner;
	Opcode next = opcode_at(procedure, index + 1);
	if (owner == NONE || owner == procedure->index)
		survey->label_data[object].case_jump_count +=
		        opcode_at(procedure, index) == EM_LAE && (next == EM_CSA || next == EM_CSB);
	if (owner == procedure->index) {
		Access access = access_at(procedure, index);
		survey->label_data[object].load_count +=
		        !access.offset && !access.is_write && access.size == pointer_size(procedure);
	}
}

static LabelUse use_of(const Object *object, const LabelData *data)
{
	if (data->is_merged)
		return OTHER_LABEL_USE;
	/* B and Basic export their case tables, which are of no use to another module. */
	if (data->case_jump_count == data->mention_count &&
	    (!object->is_external || (object->owner != NONE && data->case_jump_count)))
		return CASE_TABLE;
	if (!data->items.count || data->items.items[0]->kind != ARG_LABEL)
		return OTHER_LABEL_USE;
	if (data->items.count == 1 && data->load_count == data->mention_count && !object->is_external)
		return SETJMP_LABEL;
	return data->items.count == 2 && data->items.items[1]->kind == ARG_CONSTANT ? GOTO_DESCRIPTOR : OTHER_LABEL_USE;
}

void classify_label_data(Survey *survey, const Program *program, Arena *arena)
{
	survey->label_data = NEW_ARRAY(arena, LabelData, program->objects.count);
	survey->owned_objects = NEW_ARRAY(arena, IntVector, program->procedures.count);
	FOR_EACH (const Procedure *, procedure, program->procedures)
		for (int i = 0; i < procedure->lines.count; i++) {
			count_mentions(survey, &procedure->lines.items[i]);
			if (names_object(&procedure->lines.items[i]))
				count_use(survey, procedure, i);
		}
	FOR_EACH (Message, message, program->messages)
		count_mentions(survey, &message.line);
	for (int i = 0; i < program->objects.count; i++) {
		const Object *object = &program->objects.items[i];
		if (object->leader != i)
			survey->label_data[i].is_merged = survey->label_data[object->leader].is_merged = true;
		FOR_EACH (Line, line, object->data)
			count_mentions(survey, &line);
	}

	for (int i = 0; i < program->objects.count; i++) {
		const Object *object = &program->objects.items[i];
		LabelData *data = &survey->label_data[i];
		if (object->owner == NONE && !data->case_jump_count)
			continue;
		if (object->owner != NONE && !object->is_removed)
			PUSH(arena, survey->owned_objects[object->owner], i);
		FOR_EACH (Line, line, object->data)
			for (int k = 0; k < line.argument_count && line.opcode != EM_BSS; k++)
				PUSH(arena, data->items, &line.arguments[k]);
		data->use = use_of(object, data);
	}
}

void remove_label_data(Object *object)
{
	object->is_removed = true;
	object->owner = NONE;
	object->data = (Lines){0};
}

static void add_item(Program *program, Object *object, const Argument *item)
{
	PUSH(&program->arena, object->data, ((Line){EM_CON, 1, arena_copy(&program->arena, item, sizeof *item), 0}));
}

/* A null pointer takes the place of the first label. Of an exported table, only the name matters. */
static void clear_labels(Program *program, Object *object, const LabelData *data)
{
	object->data = (Lines){0};
	add_item(program, object,
	         &(Argument){.kind = ARG_UNSIGNED, .value = program->pointer_size, .text = "0", .length = 1});
	if (data->use == GOTO_DESCRIPTOR)
		add_item(program, object, data->items.items[1]);
	object->size = lay_out_data(program, &object->data);
	object->owner = NONE;
}

/* The holders of setjmp's labels wait for cf/survivors.c. */
void take_labels_from_data(const Survey *survey, const Procedure *procedure)
{
	FOR_EACH (int, index, survey->owned_objects[procedure->index]) {
		Object *object = &procedure->program->objects.items[index];
		const LabelData *data = &survey->label_data[index];
		if (data->use == CASE_TABLE && !object->is_external)
			remove_label_data(object);
		else if (data->use != SETJMP_LABEL)
			clear_labels(procedure->program, object, data);
	}
}
