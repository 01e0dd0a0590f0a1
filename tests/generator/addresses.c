/* Addresses that are sure to be good: of elements, fields and variables, directly and through pointers. */
#include "tests/generator/generator.h"

Variable pick_array(Generator *generator, int reach, bool to_write)
{
	const Variable *focus = &generator->focus;
	if (focus->reach >= reach && !(to_write && focus->is_rom) && chance(generator, generator->is_tame ? 75 : 45))
		return *focus;
	if (reach <= generator->global_pointer.reach && chance(generator, 35))
		return pick(generator, (Wish){.type = TYPE_POINTER, .reach = reach});
	return pick(generator, (Wish){.type = TYPE_BLOCK, .reach = reach, .to_assign = to_write});
}

void push_base(Generator *generator, const Variable *array, int offset)
{
	if (array->type != TYPE_POINTER) {
		push_address_of(generator, array, offset);
		return;
	}
	load(generator, array);
	if (offset != 0)
		emit(generator, "adp %d", offset);
}

static bool push_counted_index(Generator *generator, int count)
{
	Variable counter;
	if (!pick_counter(generator, &counter) || counter.span >= count)
		return false;
	int scale = chance(generator, 75) ? 1 : between(generator, -2, 3);
	int width = counter.span * (scale < 0 ? -scale : scale);
	if (scale == 0 || width >= count) {
		scale = 1;
		width = counter.span;
	}
	int slack = count - width > 3 ? 3 : count - width;
	int first = below(generator, slack) + (scale < 0 ? width : 0);
	int64_t addend = wrapped(first - counter.low * scale, generator->word);

	load(generator, &counter);
	if (scale != 1) {
		emit(generator, "loc %d", scale);
		emit_operator(generator, "ml", generator->word);
	}
	if (addend != 0) {
		push_constant(generator, addend, generator->word);
		emit_operator(generator, "ad", generator->word);
	}
	return true;
}

void push_index(Generator *generator, int count)
{
	if (chance(generator, 80) && push_counted_index(generator, count))
		return;
	if (count < 2 || chance(generator, 15)) {
		emit(generator, "loc %d", below(generator, count));
	} else if (chance(generator, 15)) {
		push_word(generator);
		emit(generator, "loc %d; rmu W", count);
	} else {
		int mask = 1;
		while (2 * mask + 1 < count - 1)
			mask = 2 * mask + 1;
		push_masked(generator, mask);
		if (mask + 1 < count && chance(generator, 30))
			emit(generator, "inc");
	}
}

void add_index(Generator *generator, int size)
{
	int shift = 0;
	while (1 << shift < size)
		shift++;
	bool widens = generator->pointer > generator->word && chance(generator, 50);
	int index_size = widens ? generator->pointer : generator->word;

	if (widens)
		emit(generator, "loc W; loc P; cii");
	if (size > 1 && 1 << shift == size && chance(generator, 60)) {
		emit(generator, "loc %d; sli %d", shift, index_size);
	} else if (size > 1) {
		push_constant(generator, size, index_size);
		emit(generator, "%s %d", one_of(generator, "mli mlu"), index_size);
	}
	emit(generator, "ads %d", index_size);
}

/* An index past the descriptor's bounds is still within the array, for the program may go on. In a frame there is
 * none, as ego takes a descriptor to say where a local array ends. */
static void push_described_index(Generator *generator, const Variable *array, int size)
{
	int count = array->reach / size;
	bool is_global = array->type == TYPE_BLOCK && array->level == GLOBAL;
	int lowest = chance(generator, 50) ? 0 : between(generator, -3, 5);
	int highest = is_global && count > 1 && takes_risk(generator) ? count / 2 - 1 : count - 1;

	push_index(generator, count);
	if (lowest != 0)
		emit(generator, "loc %d; adi W", lowest);
	emit(generator, "lae .%d", new_rom(generator, "%d,%d,%d", lowest, highest, size));
	if (generator->language == LANGUAGE_PASCAL && chance(generator, 50))
		emit(generator, "cal $_rcka");
	else if (generator->language == LANGUAGE_MODULA && lowest == 0 && chance(generator, 50))
		emit(generator, "cal $rcka");
}

static void push_row_address(Generator *generator, const Variable *array, int size)
{
	int columns = between(generator, 2, 5);
	push_base(generator, array, 0);
	push_index(generator, array->reach / size / columns);
	add_index(generator, columns * size);
	push_index(generator, columns);
	add_index(generator, size);
}

void push_element_address(Generator *generator, const Variable *array, int size)
{
	int count = array->reach / size;
	int skipped = count > 4 && chance(generator, 25) ? between(generator, 1, 2) : 0;

	if (count >= ARRAY_WORDS && chance(generator, 15)) {
		push_row_address(generator, array, size);
	} else if (count == 1 || chance(generator, 15)) {
		push_base(generator, array, below(generator, count) * size);
	} else {
		bool is_in_base = chance(generator, 50);
		push_base(generator, array, is_in_base ? skipped * size : 0);
		push_index(generator, count - skipped);
		add_index(generator, size);
		if (!is_in_base && skipped > 0)
			emit(generator, "adp %d", skipped * size);
	}
}

static bool push_scalar_address(Generator *generator)
{
	Variable variable = pick_word(generator, true);
	if (!variable.is_private)
		push_address_of(generator, &variable, 0);
	return !variable.is_private;
}

static void push_either_pointer(Generator *generator, int reach)
{
	int other = new_label(generator);
	int join = new_label(generator);
	branch_sometimes(generator, other);
	push_pointer(generator, reach);
	emit(generator, "bra *%d; %d:", join, other);
	push_pointer(generator, reach);
	place_label(generator, join);
}

void push_pointer(Generator *generator, int reach)
{
	int word = generator->word;
	if (reach <= word && chance(generator, 60) && push_scalar_address(generator))
		return;
	if (chance(generator, 6)) {
		push_either_pointer(generator, reach);
		return;
	}
	if (chance(generator, 10) && make_call_for(generator, TYPE_POINTER, generator->pointer))
		return;
	Variable array = pick_array(generator, reach, true);
	int places = (array.reach - reach) / word + 1;
	if (places > 1 && chance(generator, 25)) {
		push_base(generator, &array, 0);
		push_index(generator, places);
		add_index(generator, word);
	} else {
		push_base(generator, &array,
		          chance(generator, 50) ? 0 : below(generator, places > 3 ? 3 : places) * word);
	}
	if (chance(generator, 3))
		emit(generator, "dup P; loi 1; asp W");
}

static void access_field(Generator *generator, const Variable *array, const char *operation, int size)
{
	int word = generator->word;
	int places = (array->reach - size) / word + 1;
	int offset = below(generator, places > 4 ? 4 : places) * word;
	const char *stem = size == word ? operation : operation[0] == 'l' ? "ld" : "sd";

	if (array->type == TYPE_BLOCK) {
		Variable field = {.size = size, .level = array->level, .offset = array->offset + offset};
		if (array->level == GLOBAL)
			emit(generator, "%se g%d+%d", stem, array->offset, offset);
		else
			(operation[0] == 'l' ? load : store)(generator, &field);
	} else if (offset == 0 && size == word && is_own(generator, array)) {
		emit(generator, "%cil %d", operation[0], array->offset);
	} else {
		load(generator, array);
		emit(generator, "%sf %d", stem, offset);
	}
}

int access_memory(Generator *generator, const char *operation, int size)
{
	int word = generator->word;
	Variable array = pick_array(generator, size, operation[0] == 's');

	if (size == word && array.element < word && chance(generator, 85))
		size = array.element;
	else if (size == word && chance(generator, 5))
		size = 1 << below(generator, 2);

	if (size >= word && chance(generator, 30)) {
		access_field(generator, &array, operation, size);
	} else if (chance(generator, generator->language == LANGUAGE_C ? 5 : 60)) {
		push_base(generator, &array, 0);
		push_described_index(generator, &array, size);
		if (chance(generator, 70))
			emit(generator, "%car W", operation[0]);
		else
			emit(generator, "aar W; %si %d", operation, size);
	} else {
		push_element_address(generator, &array, size);
		if (chance(generator, 3))
			emit(generator, "loc %d; %ss W", size, operation);
		else
			emit(generator, "%si %d", operation, size);
	}
	return size;
}
