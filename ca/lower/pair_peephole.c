/* A peephole pass for a machine with two register pairs.
 *
 * Its back end remembers nothing of what it has loaded or stored, so a value that is wanted again at once is
 * duplicated, where that takes no trip to the stack. And a pair steps by one in a byte of code, without the help of the
 * other pair, whereas a store at an offset sends its value by way of the stack. */
#include "ca/lower/emitter.h"

/* Emits a better form of some lines from `line` on, and returns how many they were; or 0. */
typedef int Rule(Emitter *emitter, const Line *line);

/* `lae x; loi 1`, or the same with sti. It needs neither pair. */
static bool is_fixed_byte_access(const Line *line, Opcode opcode)
{
	return line->opcode == EM_LAE && is_line(line + 1, opcode, 1);
}

/* Whether the line is this instruction, on what an earlier line names. */
static bool names_again(const Line *line, Opcode opcode, const Line *earlier)
{
	return line->opcode == opcode && arguments_alike(line, earlier);
}

/* How many lines push a constant or a byte from a fixed address; or 0. */
static int length_of_plain_value(const Line *line)
{
	return is_fixed_byte_access(line, EM_LOI) ? 2 : line->opcode == EM_LOC;
}

/* Whether the line names data that no pointer reaches and no interrupt changes, as a static frame's variables are. */
static bool is_private(const Emitter *emitter, const Line *line)
{
	const Argument *address = &line->arguments[0];
	const Effects *effects = emitter->effects;
	if (address->symbol >= effects->object_count)
		return false;
	const Object *object = &effects->program->objects.items[address->symbol];
	return object->leader == address->symbol && !object->is_volatile && !object->is_external &&
	       !bitset_has(effects->escaped, address->symbol) && !bitset_has(effects->lent, address->symbol);
}

static bool may_overlap(const Emitter *emitter, const Line *word, const Line *byte)
{
	int64_t distance = number_of(byte) - number_of(word);
	return !is_private(emitter, word) || !is_private(emitter, byte) ||
	       (byte->arguments[0].symbol == word->arguments[0].symbol && distance >= 0 && distance < emitter->word);
}

static void emit_duplicated(Emitter *emitter, const Line *line)
{
	emit_line(emitter, *line);
	emit_number(emitter, EM_DUP, emitter->word);
}

/* `c = *p; p...`: the pointer outlasts the load. In `c = *p++; if (c...`, so does the byte, beneath the pointer. */
static int keep_source(Emitter *emitter, const Line *line)
{
	enum { LOAD = 1, STORE = 2, RELOAD = 4, STEP = 5, SAVE = 6, TEST = 7, AFTER = 9 };
	if (line->opcode != EM_LOE || !is_line(line + LOAD, EM_LOI, 1) || !is_fixed_byte_access(line + STORE, EM_STI) ||
	    !names_again(line + RELOAD, EM_LOE, line) || may_overlap(emitter, line, line + STORE))
		return 0;
	emit_duplicated(emitter, line);
	if (!is_line(line + STEP, EM_ADP, 1) || !names_again(line + SAVE, EM_STE, line) ||
	    !is_fixed_byte_access(line + TEST, EM_LOI) || !arguments_alike(line + TEST, line + STORE) ||
	    line[AFTER].opcode == EM_LOE) {
		emit_copies(emitter, line + LOAD, RELOAD - LOAD);
		return RELOAD + 1;
	}
	emit_duplicated(emitter, line + LOAD);
	emit_copies(emitter, line + STORE, RELOAD - STORE);
	emit_number(emitter, EM_EXG, emitter->word);
	emit_copies(emitter, line + STEP, TEST - STEP);
	return AFTER;
}

/* `*p = c; p...`: the pointer outlasts the store, if that cannot be to the pointer itself. The lines may have the value
 * first, or the pointer first and an exg. */
static int keep_target(Emitter *emitter, const Line *line)
{
	bool is_pointer_first = line->opcode == EM_LOE;
	const Line *value = line + is_pointer_first;
	int length = length_of_plain_value(value);
	const Line *pointer = is_pointer_first ? line : value + length, *store = value + length + 1;
	if (!length || store[-1].opcode != (is_pointer_first ? EM_EXG : EM_LOE) || !is_line(store, EM_STI, 1) ||
	    !names_again(store + 1, EM_LOE, pointer) || !is_private(emitter, pointer))
		return 0;
	emit_duplicated(emitter, pointer);
	emit_copies(emitter, value, length);
	emit_number(emitter, EM_EXG, emitter->word);
	emit_line(emitter, *store);
	return (int)(store + 2 - line);
}

static bool leaves_byte(const Emitter *emitter, const Line *line)
{
	if (!is_line(line, EM_AND, emitter->word))
		return is_line(line, EM_LOI, 1);
	const Line *mask = last_line(emitter);
	return mask->opcode == EM_LOC && number_of(mask) > 0 && number_of(mask) <= UINT8_MAX;
}

/* `c = *p; if (c...`: the byte outlasts its store. */
static int keep_byte(Emitter *emitter, const Line *line)
{
	enum { STORE = 1, RELOAD = 3 };
	if (!leaves_byte(emitter, line) || !is_fixed_byte_access(line + STORE, EM_STI) ||
	    !is_fixed_byte_access(line + RELOAD, EM_LOI) || !arguments_alike(line + STORE, line + RELOAD) ||
	    !is_private(emitter, line + STORE))
		return 0;
	emit_duplicated(emitter, line);
	emit_copies(emitter, line + STORE, RELOAD - STORE);
	return RELOAD + 2;
}

/* The back end does know what it has stored a moment ago. */
static void emit_store_and_reload(Emitter *emitter, const Line *store)
{
	emit_line(emitter, *store);
	emit_data(emitter, EM_LOE, store->arguments[0].symbol, number_of(store));
}

/* `y = x; x...`: the copy stands for the original. */
static int keep_original(Emitter *emitter, const Line *line)
{
	if (line->opcode != EM_LOE || line[1].opcode != EM_STE || !names_again(line + 2, EM_LOE, line) ||
	    !is_private(emitter, line) || !is_private(emitter, line + 1) ||
	    (number_of(line + 1) - number_of(line)) % emitter->word)
		return 0;
	emit_line(emitter, *line);
	emit_store_and_reload(emitter, line + 1);
	return 3;
}

/* `x = ...; if ((char)x...`: the low byte is at hand in the pair. */
static int keep_word(Emitter *emitter, const Line *line)
{
	if (line->opcode != EM_STE || !is_fixed_byte_access(line + 1, EM_LOI) || !arguments_alike(line, line + 1) ||
	    !is_private(emitter, line) || !emitter->machine->has_low_byte_first)
		return 0;
	emit_store_and_reload(emitter, line);
	emit_mask(emitter, 1);
	return 3;
}

/* A small constant is added or subtracted by single steps. */
static int step_word(Emitter *emitter, const Line *line)
{
	Opcode next = line[1].opcode;
	bool adds = next == EM_ADI || next == EM_ADU;
	if (line->opcode != EM_LOC || (!adds && next != EM_SBI && next != EM_SBU) ||
	    number_of(line + 1) != emitter->word || !number_of(line) ||
	    magnitude(number_of(line)) > MOST_SINGLE_STEPS || checks_overflow(emitter))
		return 0;
	for (uint64_t i = magnitude(number_of(line)); i > 0; i--)
		emit(emitter, adds == (number_of(line) > 0) ? EM_INC : EM_DEC);
	return 2;
}

/* The back end steps a pointer by 1 or 2, so 3 and 4 are written in two parts. */
static int step_pointer(Emitter *emitter, const Line *line)
{
	if (line->opcode != EM_ADP && line->opcode != EM_LOF && line->opcode != EM_STF)
		return 0;
	int64_t offset = number_of(line);
	int64_t first = magnitude(offset) > 2 && magnitude(offset) <= MOST_SINGLE_STEPS ? offset / 2 : 0;
	if (first)
		emit_number(emitter, EM_ADP, first);
	if (offset)
		emit_number(emitter, EM_ADP, offset - first);
	if (line->opcode != EM_ADP)
		emit_number(emitter, line->opcode == EM_LOF ? EM_LOI : EM_STI, emitter->word);
	return 1;
}

static int keep_line(Emitter *emitter, const Line *line)
{
	emit_line(emitter, *line);
	return 1;
}

void suit_lines_to_pairs(Emitter *emitter)
{
	static Rule *const rules[] = {keep_source, keep_target, keep_byte,    keep_original,
	                              keep_word,   step_word,   step_pointer, keep_line};
	for (const Line *line = take_lines(emitter); line->opcode != EM_INVALID;) {
		int count = 0;
		for (int i = 0; !count; i++)
			count = rules[i](emitter, line);
		line += count;
	}
}
