/* Data becomes objects, in the order in which it stands. An object starts at each label, and wherever a new fragment
 * starts without one. Objects that the source gave no way to tell apart, because they share an address or have no
 * label, are joined into one piece of memory. */
#include "ic/ic.h"
#include "share/base/integer.h"
#include "share/ir/data.h"

/* Longer lines are cut up, so that finding an item never means a long scan. */
enum { MOST_ITEMS_IN_LINE = 32 };

static Object *current_object(const DataCutter *cutter)
{
	return cutter->object == NONE ? NULL : &cutter->program->objects.items[cutter->object];
}

void finish_object(DataCutter *cutter)
{
	Object *object = current_object(cutter);
	if (object && object->data.count) {
		int place = object->data.items[0].place;
		object->size = lay_out_data(cutter->program, &object->data);
		if (object->size == NONE)
			fail_at(&cutter->unit->module, place, "the size of this data is negative or too large");
	}
	cutter->object = NONE;
}

static Object *start_object(DataCutter *cutter, const char *name, bool is_joined)
{
	int before = cutter->object;
	finish_object(cutter);
	cutter->object = add_object(cutter->program, name);
	Object *object = current_object(cutter);
	object->is_defined = true;
	if (is_joined) {
		const Object *neighbour = &cutter->program->objects.items[before];
		object->leader = neighbour->leader;
		object->leader_offset = neighbour->leader_offset + neighbour->size;
	}
	return object;
}

void add_data_label(DataCutter *cutter, const Line *line)
{
	Name *name = name_in(cutter->unit, &line->arguments[0]);
	if (name->meaning != name) {
		finish_object(cutter);
		cutter->is_dropping = true;
		return;
	}
	const Object *before = current_object(cutter);
	Object *object = start_object(cutter, name->text, before && !before->data.count);
	object->is_external = name->visibility == VISIBILITY_EXTERNAL;
	name->index = cutter->object;
}

static bool continues(const Object *object, const Line *line, int owner)
{
	if (!object->data.count)
		return true;
	return line->opcode != EM_BSS && line->opcode == LAST(object->data).opcode &&
	       (owner == NONE || object->owner == NONE || owner == object->owner);
}

void add_data(DataCutter *cutter, const Line *line, int owner)
{
	if (cutter->is_dropping) {
		cutter->is_dropping = false;
		return;
	}
	Object *object = current_object(cutter);
	if (!object || !continues(object, line, owner))
		object = start_object(cutter, "", object != NULL);
	if (owner != NONE)
		object->owner = owner;
	for (int done = 0; done < line->argument_count; done += MOST_ITEMS_IN_LINE) {
		Line part = *line;
		part.arguments += done;
		part.argument_count = (int)smaller(line->argument_count - done, MOST_ITEMS_IN_LINE);
		PUSH(&cutter->program->arena, object->data, part);
	}
}
