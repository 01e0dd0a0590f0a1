/* Sets of places, with offsets as congruences: after `p += 12` in a loop, p is at 0 modulo 12. */
#include "share/alias/pointer_model.h"

/* Offsets beyond these may have wrapped round. */
enum { SHORT_REACH = 1 << 14, LONG_REACH = 1 << 20 };

/* Short addresses are often computed by sums that wrap round, and only a power of two survives that as a stride. */
static inline Offsets make_offsets(const PointerFlow *flow, int64_t start, int64_t stride)
{
	bool is_short = flow->program->word_size == 2;
	if (magnitude(start) >= (is_short ? SHORT_REACH : LONG_REACH))
		return ANY_OFFSET;
	if (is_short)
		stride &= -stride;
	return (Offsets){(int32_t)(stride ? (start % stride + stride) % stride : start), (int32_t)stride};
}

Offsets add_offsets(const PointerFlow *flow, Offsets a, Offsets b)
{
	return make_offsets(flow, (int64_t)a.start + b.start, greatest_common_divisor(a.stride, b.stride));
}

Offsets exact_offset(const PointerFlow *flow, int64_t offset)
{
	return make_offsets(flow, offset, 0);
}

bool strides_overlap(Offsets a, int64_t a_size, Offsets b, int64_t b_size)
{
	int64_t stride = greatest_common_divisor(a.stride, b.stride);
	int64_t distance = ((b.start - a.start) % stride + stride) % stride;
	return distance < a_size || stride - distance < b_size;
}

bool join_value(const PointerFlow *flow, Value *value, const Value *other)
{
	Offsets old = value->offsets, more = other->offsets;
	if (has_targets(other) && !has_targets(value)) {
		value->offsets = more;
	} else if (has_targets(other) && (old.start != more.start || old.stride != more.stride)) {
		int64_t stride = greatest_common_divisor(old.stride, more.stride);
		value->offsets = make_offsets(flow, old.start, greatest_common_divisor(stride, more.start - old.start));
	}
	uint64_t news = 0;
	for (int i = 0; i < PLACE_WORDS; i++) {
		news |= other->places[i] & ~value->places[i];
		value->places[i] |= other->places[i];
	}
	return news || value->offsets.stride != old.stride;
}

int next_place(const Value *value, int from)
{
	for (; from < PLACE_COUNT; from += 64 - from % 64) {
		uint64_t rest = value->places[from / 64] >> from % 64;
		if (rest)
			return from + trailing_zeros(rest);
	}
	return NONE;
}

bool next_memory(MemoryCursor *cursor)
{
	const Address *address = cursor->address;
	cursor->memory = cursor->place ? NONE : address->memory;
	cursor->offsets = address->value.offsets;
	cursor->place = (int)larger(cursor->place, FIRST_PLACE - 1);
	while (cursor->memory == NONE) {
		cursor->place = address->memory == NONE ? next_place(&address->value, cursor->place + 1) : NONE;
		if (cursor->place == NONE)
			return false;
		const Place *place = &cursor->flow->places[cursor->place];
		cursor->memory = place->memory;
		cursor->offsets = add_offsets(cursor->flow, address->value.offsets, (Offsets){place->offset, 0});
	}
	if (memory_at(cursor->flow, cursor->memory)->is_shapeless)
		cursor->offsets = ANY_OFFSET;
	return true;
}

int count_places(const Value *value)
{
	int count = 0;
	for (int i = 0; i < PLACE_WORDS; i++)
		for (uint64_t rest = value->places[i]; rest; rest &= rest - 1)
			count++;
	return count;
}

/* Returns 0 if there is no room, or if the flow is solved. */
static int add_place(const LocalFlow *local, Place place)
{
	PointerFlow *flow = local->flow;
	if (!local->is_solving || flow->place_count == PLACE_COUNT)
		return 0;
	if (place.memory != NONE) {
		place.next = memory_at(flow, place.memory)->first_place;
		memory_at(flow, place.memory)->first_place = flow->place_count;
	}
	flow->places[flow->place_count] = place;
	return flow->place_count++;
}

static int find_place(const LocalFlow *local, int memory, int32_t offset, bool is_link)
{
	const PointerFlow *flow = local->flow;
	for (int place = memory_at(flow, memory)->first_place; place; place = flow->places[place].next)
		if (flow->places[place].offset == offset && flow->places[place].is_link == is_link)
			return place;
	return add_place(local, (Place){.procedure = NONE, .memory = memory, .offset = offset, .is_link = is_link});
}

static Value without_place(const LocalFlow *local, int memory)
{
	if (!local->is_solving)
		return only_place(PLACE_ANYWHERE);
	expose_memory(local->flow, memory);
	return only_place(PLACE_OUTSIDE);
}

/* Each offset at which a memory's address is taken is a place of its own. So a procedure that is given a record in a
 * frame and one in the heap still finds the fields of both at the same offsets. */
Value value_of(const LocalFlow *local, Address address)
{
	if (address.memory == NONE)
		return address.value;
	const Memory *memory = memory_at(local->flow, address.memory);
	Offsets offsets = memory->is_shapeless ? (Offsets){0} : address.value.offsets;
	int place = find_place(local, address.memory, offsets.start, false);
	if (!place)
		place = memory->first_place;
	if (!place)
		return without_place(local, address.memory);
	Value value = only_place(place);
	value.offsets = add_offsets(local->flow, offsets, (Offsets){-local->flow->places[place].offset, 0});
	return value;
}

Value procedure_value(const LocalFlow *local, int procedure)
{
	if (!local->is_solving)
		return only_place(PLACE_ANYWHERE);
	Body *body = &local->flow->bodies[procedure];
	if (!body->place)
		body->place = add_place(local, (Place){.procedure = procedure, .memory = NONE});
	if (!body->place)
		expose_procedure_address(local->flow, procedure);
	return only_place(body->place ? body->place : PLACE_OUTSIDE);
}

Value link_value(const LocalFlow *local)
{
	int locals = local->body->first_region + REGION_LOCALS, place = find_place(local, locals, 0, true);
	if (place)
		return only_place(place);
	without_place(local, local->body->first_region + REGION_PARAMETERS);
	return without_place(local, locals);
}
