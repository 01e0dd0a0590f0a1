/* A register message promises that a slot of the frame is reached only by name and as a whole, so the slot can be a
 * variable. Front ends do not always keep the promise: an address inside the slot, or an access to part of it, cancels
 * the message. So does a mark that makes the slot volatile. */
#include <stdlib.h>

#include "cf/lift/lifter.h"

/* A slot is UNNUMBERED while its message holds, until it gets its variable. */
enum { LARGEST_SLOT = 8, UNNUMBERED = 0 };

static int compare_slots(const void *left, const void *right)
{
	const Slot *a = left;
	const Slot *b = right;
	if (a->offset != b->offset)
		return a->offset < b->offset ? -1 : 1;
	return (a->size > b->size) - (a->size < b->size);
}

static bool is_fit_slot(const Lifter *lifter, int64_t offset, int64_t size)
{
	if (size <= 0 || size > LARGEST_SLOT || size % lifter->word || !is_extent(offset) || offset % lifter->word)
		return false;
	return offset >= 0 || (offset + size <= 0 && offset >= -lifter->procedure->frame_size);
}

static void read_messages(Lifter *lifter)
{
	const Lines *lines = &lifter->procedure->lines;
	for (int i = 0; i < lines->count; i++) {
		const Line *line = &lines->items[i];
		if (!is_message(line, MES_REGISTER) || line->argument_count < 3)
			continue;
		Slot slot = {line->arguments[1].value, line->arguments[2].value, UNNUMBERED};
		if (is_fit_slot(lifter, slot.offset, slot.size))
			PUSH(lifter->scratch, lifter->slots, slot);
	}
	if (lifter->slots.count)
		qsort(lifter->slots.items, (size_t)lifter->slots.count, sizeof(Slot), compare_slots);
}

/* Slots that overlap become one that is cancelled; a message that is only repeated holds. */
static void merge_overlaps(Lifter *lifter)
{
	Slot *slots = lifter->slots.items;
	int count = 0;
	for (int i = 0; i < lifter->slots.count; i++) {
		Slot *last = count ? &slots[count - 1] : NULL;
		if (!last || last->offset + last->size <= slots[i].offset) {
			slots[count++] = slots[i];
		} else if (compare_slots(last, &slots[i])) {
			last->size = larger(last->size, slots[i].offset + slots[i].size - last->offset);
			last->variable = NONE;
		}
	}
	lifter->slots.count = count;
}

/* The index of the first slot that ends above the offset. */
static int first_slot_from(const Lifter *lifter, int64_t offset)
{
	int low = 0;
	int high = lifter->slots.count;
	while (low < high) {
		int middle = low + (high - low) / 2;
		const Slot *slot = &lifter->slots.items[middle];
		if (slot->offset + slot->size > offset)
			high = middle;
		else
			low = middle + 1;
	}
	return low;
}

int slot_variable(const Lifter *lifter, const Line *line)
{
	const Slot *slot = lifter->named_slots[line - lifter->procedure->lines.items];
	return slot ? slot->variable : NONE;
}

/* The slot that is exactly these bytes, or NULL. */
static const Slot *slot_at(const Lifter *lifter, int64_t offset, int64_t size)
{
	int index = first_slot_from(lifter, offset);
	const Slot *slot = index < lifter->slots.count ? &lifter->slots.items[index] : NULL;
	return slot && slot->offset == offset && slot->size == size ? slot : NULL;
}

static void cancel(Lifter *lifter, int64_t offset, int64_t size)
{
	Slot *slots = lifter->slots.items;
	for (int i = first_slot_from(lifter, offset); i < lifter->slots.count && slots[i].offset - size < offset; i++)
		slots[i].variable = NONE;
}

/* A mark after lil or sil is for what the slot leads to. */
static bool is_marked(const Procedure *procedure, int index)
{
	Opcode opcode = opcode_at(procedure, index);
	return opcode != EM_LIL && opcode != EM_SIL && opcode_at(procedure, index + 1) == EM_NOP;
}

static void check_line(Lifter *lifter, int index)
{
	const Line *line = &lifter->procedure->lines.items[index];
	if (follows_static_link(line))
		cancel(lifter, 0, lifter->pointer);
	if (!names_own_frame(line))
		return;
	Access access = access_at(lifter->procedure, index);
	if (line->opcode == EM_LXA && access.size == NONE)
		cancel(lifter, 0, LARGEST_EXTENT);
	if (line->opcode == EM_LAL)
		cancel(lifter, number_of(line), 1);
	if (access.is_direct && !is_marked(lifter->procedure, index))
		lifter->named_slots[index] = slot_at(lifter, access.offset, access.size);
	if (!lifter->named_slots[index])
		cancel(lifter, access.offset, larger(access.size, 1));
}

static void make_variable(Procedure *procedure, Slot *slot)
{
	bool is_parameter = slot->offset >= 0;
	slot->variable = add_variable(procedure, (int)slot->size);
	if (is_parameter)
		procedure->variables.items[slot->variable].parameter = slot->offset;
	Region *region = &procedure->regions.items[is_parameter ? REGION_PARAMETERS : REGION_LOCALS];
	PUSH(&procedure->program->arena, region->vacant, ((Span){slot->offset, slot->size}));
}

void find_slots(Lifter *lifter)
{
	read_messages(lifter);
	merge_overlaps(lifter);
	lifter->named_slots = NEW_ARRAY(lifter->scratch, const Slot *, lifter->procedure->lines.count);
	for (int i = 0; i < lifter->procedure->lines.count && lifter->slots.count; i++)
		check_line(lifter, i);
	for (int i = 0; i < lifter->slots.count; i++)
		if (lifter->slots.items[i].variable != NONE)
			make_variable(lifter->procedure, &lifter->slots.items[i]);
}
