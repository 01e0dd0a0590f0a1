/* Loads, stores and exposure in the model of memory. Whatever makes a memory hold more wakes those who have read it. */
#include "share/alias/pointer_model.h"

/* Further accesses of a memory share one field that covers it all. */
enum { MOST_FIELDS = 24 };

/* Once the flow is solved, a load is followed through no more places than this. */
enum { MOST_PLACES_ASKED = 12 };

void wake(PointerFlow *flow, int procedure)
{
	Body *body = &flow->bodies[procedure];
	if (!body->is_waiting)
		PUSH(flow->arena, flow->waiting, procedure);
	body->is_waiting = true;
}

static void wake_readers(PointerFlow *flow, Memory *memory)
{
	while (memory->readers.count)
		wake(flow, POP(memory->readers));
}

void expose_memory(PointerFlow *flow, int index)
{
	Memory *memory = memory_at(flow, index);
	if (memory->is_exposed)
		return;
	memory->is_exposed = true;
	wake_readers(flow, memory);
	for (int i = 0; i < memory->fields.count; i++)
		expose_value(flow, &memory->fields.items[i].content);
}

void admit_unseen_callers(PointerFlow *flow, int procedure)
{
	const Body *body = &flow->bodies[procedure];
	int parameters = body->first_region + REGION_PARAMETERS;
	if (!body->region_count || memory_at(flow, parameters)->is_read_back)
		return;
	memory_at(flow, parameters)->is_read_back = true;
	Value outside = only_place(PLACE_OUTSIDE);
	write_memory(flow, parameters, ANY_OFFSET, 1, &outside);
	expose_memory(flow, result_memory(body));
	/* Code that is written by hand may leave its results in any parameter. */
	if (!*flow->program->procedures.items[procedure]->source_file)
		expose_memory(flow, parameters);
	wake(flow, procedure);
}

void expose_procedure_address(PointerFlow *flow, int procedure)
{
	const Routine *routine = flow->world->routines[procedure];
	if (routine && routine->installs_handler)
		flow->installed.places[0] |= 1 << PLACE_OUTSIDE;
	flow->bodies[procedure].is_exposed = true;
	admit_unseen_callers(flow, procedure);
}

void expose_value(PointerFlow *flow, const Value *value)
{
	if (!has_targets(value))
		return;
	Value news = *value;
	for (int i = 0; i < PLACE_WORDS; i++) {
		news.places[i] &= ~flow->exposed.places[i];
		flow->exposed.places[i] |= news.places[i];
	}
	FOR_EACH_PLACE (index, &news) {
		const Place *place = &flow->places[index];
		if (place->procedure != NONE)
			expose_procedure_address(flow, place->procedure);
		else
			expose_memory(flow, place->memory);
		if (place->is_link)
			expose_memory(flow, place->memory - 1);
	}
}

/* A constant is no procedure: it is SIG_IGN, or a byte for a device. */
void install(PointerFlow *flow, const Value *handler)
{
	join_value(flow, &flow->installed, handler);
	flow->installed.places[0] &= ~(UINT64_C(1) << PLACE_NUMBER);
}

static Field *find_field(PointerFlow *flow, Memory *memory, Offsets offsets, int64_t size)
{
	bool covers_all = size == NONE || memory->is_shapeless || (offsets.stride && size >= offsets.stride);
	Field wanted = {.offsets = covers_all ? ANY_OFFSET : offsets, .size = covers_all ? 1 : (int)size};
	flow->budget -= 1 + memory->fields.count;
	FOR_EACH_IN_PLACE (Field, field, memory->fields)
		if (field->size == wanted.size && field->offsets.start == wanted.offsets.start &&
		    field->offsets.stride == wanted.offsets.stride)
			return field;
	if (!covers_all && memory->fields.count >= MOST_FIELDS)
		return find_field(flow, memory, offsets, NONE);
	if (!memory->fields.capacity)
		RESERVE(flow->arena, memory->fields, 2);
	PUSH(flow->arena, memory->fields, wanted);
	return &LAST(memory->fields);
}

void read_memory(const LocalFlow *local, int index, Offsets offsets, int64_t size, Value *found)
{
	PointerFlow *flow = local->flow;
	Memory *memory = memory_at(flow, index);
	int reader = local->procedure->index;
	if (local->is_solving && !memory->is_constant && (!memory->readers.count || LAST(memory->readers) != reader))
		PUSH(flow->arena, memory->readers, reader);
	if (memory->is_exposed && !memory->is_constant)
		found->places[0] |= 1 << PLACE_OUTSIDE;
	FOR_EACH_IN_PLACE (const Field, field, memory->fields)
		if (offsets_overlap(field->offsets, field->size, offsets, size))
			join_value(flow, found, &field->content);
}

void write_memory(PointerFlow *flow, int index, Offsets offsets, int64_t size, const Value *value)
{
	Memory *memory = memory_at(flow, index);
	if (holds_nothing(value))
		return;
	if (join_value(flow, &find_field(flow, memory, offsets, size)->content, value))
		wake_readers(flow, memory);
	if (memory->is_exposed)
		expose_value(flow, value);
}

/* Notes what a solving walk learns from an access through the pointer, and returns whether that may go outside. */
static bool goes_outside(const LocalFlow *local, const Address *address)
{
	if (!local->is_solving)
		return is_vague(&address->value);
	local->flow->follows_common |= has_place(&address->value, PLACE_COMMON);
	local->body->has_null |= leads_nowhere(address);
	return is_vague(&address->value) || (leads_nowhere(address) && local->flow->follows_null);
}

Value load_from(const LocalFlow *local, const Address *address, int64_t size)
{
	const Value *pointer = &address->value;
	if (!local->is_solving && (leads_nowhere(address) || count_places(pointer) > MOST_PLACES_ASKED))
		return only_place(PLACE_ANYWHERE);
	Value value = {0};
	if (goes_outside(local, address))
		value.places[0] = 1 << PLACE_OUTSIDE | (pointer->places[0] & (1 << PLACE_COMMON | 1 << PLACE_ANYWHERE));
	FOR_EACH_MEMORY (at, local->flow, address)
		read_memory(local, at.memory, at.offsets, size, &value);
	return value;
}

void store_to(const LocalFlow *local, const Address *address, int64_t size, const Value *value)
{
	PointerFlow *flow = local->flow;
	if (goes_outside(local, address)) {
		expose_value(flow, value);
		if (!has_targets(&address->value))
			install(flow, value);
	}
	FOR_EACH_MEMORY (at, flow, address) {
		Memory *memory = memory_at(flow, at.memory);
		memory->has_identity = true;
		if (!memory->is_constant)
			write_memory(flow, at.memory, at.offsets, size, value);
		if (memory->is_foreign && has_targets(value))
			install(flow, value);
		if (memory->is_read_back)
			expose_value(flow, value);
	}
}
