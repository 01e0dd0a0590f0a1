/* An object runs from its label to the next, but EM lets code name the data behind a later label, or an earlier one,
 * as `label + offset`. Objects that such an access connects become one piece of memory, with one leader.
 *
 * The defined objects are laid end to end on an imaginary line. Each access that leaves its object ties a stretch of
 * that line together, and one sweep then gives each stretch its leader. */
#include "cf/neighbours.h"

#include "cf/access.h"
#include "share/base/integer.h"

typedef struct Place {
	int object;
	int64_t start;
	int64_t low; /* the bytes that accesses by this object's name reach */
	int64_t high;
	bool is_tied; /* to the place before it */
} Place;

typedef struct Layout {
	VECTOR(Place) places;
	int *place_of; /* by object */
} Layout;

static Layout lay_out(const Program *program, Arena *scratch)
{
	Layout layout = {.place_of = new_indexes(scratch, program->objects.count)};
	int64_t start = 0;
	for (int i = 0; i < program->objects.count; i++) {
		const Object *object = &program->objects.items[i];
		if (!object->is_defined || object->is_removed)
			continue;
		layout.place_of[i] = layout.places.count;
		PUSH(scratch, layout.places, ((Place){i, start, start, start, object->leader != i}));
		start += round_up(object->size, program->word_size);
	}
	return layout;
}

static void note_accesses(Layout *layout, const Procedure *procedure)
{
	for (int i = 0; i < procedure->lines.count; i++) {
		Access access = access_at(procedure, i);
		if (access.base != BASE_OBJECT || access.size == NONE || layout->place_of[access.object] == NONE)
			continue;
		Place *place = &layout->places.items[layout->place_of[access.object]];
		place->low = smaller(place->low, place->start + access.offset);
		place->high = larger(place->high, place->start + access.offset + access.size);
	}
}

static void tie_places(Layout *layout)
{
	Place *places = layout->places.items;
	int64_t high = 0;
	for (int i = 0; i < layout->places.count; i++) {
		places[i].is_tied |= high > places[i].start;
		high = larger(high, places[i].high);
	}
	int64_t low = INT64_MAX;
	for (int i = layout->places.count - 1; i > 0; i--) {
		low = smaller(low, places[i].low);
		places[i].is_tied |= low < places[i].start;
	}
}

void join_neighbours(Program *program, Arena *scratch)
{
	Layout layout = lay_out(program, scratch);
	for (int i = 0; i < program->procedures.count; i++)
		if (program->procedures.items[i]->form == BODY_LINES)
			note_accesses(&layout, program->procedures.items[i]);
	tie_places(&layout);

	const Place *leader = NULL;
	for (int i = 0; i < layout.places.count; i++) {
		const Place *place = &layout.places.items[i];
		if (!leader || !place->is_tied)
			leader = place;
		program->objects.items[place->object].leader = leader->object;
		program->objects.items[place->object].leader_offset = place->start - leader->start;
	}
}
