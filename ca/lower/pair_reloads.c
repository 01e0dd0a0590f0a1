/* Loads of what a register still holds. The back end remembers nothing of what it has loaded or stored, so a value that
 * is wanted again at once is duplicated, where that takes no trip to the stack. */
#include "ca/lower/emitter.h"

static bool has(const Line *line, const Line *end, Opcode opcode)
{
	return line < end && line->opcode == opcode;
}

static bool is_byte_access(const Line *line, const Line *end, Opcode opcode)
{
	return has(line, end, opcode) && line->arguments[0].value == 1;
}

/* `lae x; loi 1`, or the same with sti. It needs neither pair. */
static bool is_fixed_byte_access(const Line *line, const Line *end, Opcode opcode)
{
	return has(line, end, EM_LAE) && is_byte_access(line + 1, end, opcode);
}

static bool names_the_same(const Line *a, const Line *b)
{
	return a->arguments[0].kind == ARG_DATA && b->arguments[0].kind == ARG_DATA &&
	       a->arguments[0].symbol == b->arguments[0].symbol && a->arguments[0].value == b->arguments[0].value;
}

/* Whether the line names data that no pointer reaches and no interrupt changes, as a static frame's variables are. */
static bool is_private(const Emitter *emitter, const Line *line)
{
	const Argument *address = &line->arguments[0];
	const Effects *effects = emitter->effects;
	if (address->kind != ARG_DATA || address->symbol >= effects->object_count)
		return false;
	const Object *object = &effects->program->objects.items[address->symbol];
	return object->leader == address->symbol && !object->is_volatile && !object->is_external &&
	       !bitset_has(effects->escaped, address->symbol) && !bitset_has(effects->lent, address->symbol);
}

static bool may_overlap(const Emitter *emitter, const Line *word, const Line *byte)
{
	int64_t distance = byte->arguments[0].value - word->arguments[0].value;
	return !is_private(emitter, word) || !is_private(emitter, byte) ||
	       (byte->arguments[0].symbol == word->arguments[0].symbol && distance >= 0 && distance < emitter->word);
}

static void copy_lines(Emitter *emitter, const Line *first, int count)
{
	for (int i = 0; i < count; i++)
		PUSH(emitter->scratch, *emitter->out, first[i]);
}

static bool is_source_reloaded(const Emitter *emitter, const Line *line, const Line *end)
{
	enum { LOAD = 1, STORE = 2, RELOAD = 4 };
	return has(line, end, EM_LOE) && is_byte_access(line + LOAD, end, EM_LOI) &&
	       is_fixed_byte_access(line + STORE, end, EM_STI) && has(line + RELOAD, end, EM_LOE) &&
	       names_the_same(line, line + RELOAD) && !may_overlap(emitter, line, line + STORE);
}

/* Emits a better form of some lines from `line` on, and returns how many they were; or 0. */
typedef int Rule(Emitter *emitter, const Line *line, const Line *end);

/* `c = *p; p...`: the pointer outlasts the load. */
static int keep_source(Emitter *emitter, const Line *line, const Line *end)
{
	enum { LOAD = 1, RELOAD = 4 };
	if (!is_source_reloaded(emitter, line, end))
		return 0;
	copy_lines(emitter, line, 1);
	emit_number(emitter, EM_DUP, emitter->word);
	copy_lines(emitter, line + LOAD, RELOAD - LOAD);
	return RELOAD + 1;
}

/* `c = *p++; if (c...`: so does the byte, beneath the pointer. */
static int keep_source_and_byte(Emitter *emitter, const Line *line, const Line *end)
{
	enum { LOAD = 1, STORE = 2, STEP = 5, SAVE = 6, TEST = 7, AFTER = 9 };
	if (!is_source_reloaded(emitter, line, end) || !has(line + STEP, end, EM_ADP) ||
	    line[STEP].arguments[0].value != 1 || !has(line + SAVE, end, EM_STE) ||
	    !names_the_same(line, line + SAVE) || !is_fixed_byte_access(line + TEST, end, EM_LOI) ||
	    !names_the_same(line + STORE, line + TEST) || has(line + AFTER, end, EM_LOE))
		return 0;
	copy_lines(emitter, line, 1);
	emit_number(emitter, EM_DUP, emitter->word);
	copy_lines(emitter, line + LOAD, 1);
	emit_number(emitter, EM_DUP, emitter->word);
	copy_lines(emitter, line + STORE, 2);
	emit_number(emitter, EM_EXG, emitter->word);
	copy_lines(emitter, line + STEP, 2);
	return AFTER;
}

/* `*p = c; p...`: the pointer outlasts the store, if that cannot be to the pointer itself. */
static int keep_target(Emitter *emitter, const Line *line, const Line *end)
{
	int length = is_fixed_byte_access(line, end, EM_LOI) ? 2 : has(line, end, EM_LOC);
	const Line *pointer = line + length;
	if (!length || !has(pointer, end, EM_LOE) || !is_byte_access(pointer + 1, end, EM_STI) ||
	    !has(pointer + 2, end, EM_LOE) || !names_the_same(pointer, pointer + 2) || !is_private(emitter, pointer))
		return 0;
	copy_lines(emitter, pointer, 1);
	emit_number(emitter, EM_DUP, emitter->word);
	copy_lines(emitter, line, length);
	emit_number(emitter, EM_EXG, emitter->word);
	copy_lines(emitter, pointer + 1, 1);
	return length + 3;
}

/* The same where the pointer comes first. */
static int keep_first_target(Emitter *emitter, const Line *line, const Line *end)
{
	int length = is_fixed_byte_access(line + 1, end, EM_LOI) ? 2 : has(line + 1, end, EM_LOC);
	const Line *exchange = line + 1 + length;
	if (!has(line, end, EM_LOE) || !length || !has(exchange, end, EM_EXG) ||
	    !is_byte_access(exchange + 1, end, EM_STI) || !has(exchange + 2, end, EM_LOE) ||
	    !names_the_same(line, exchange + 2) || !is_private(emitter, line))
		return 0;
	copy_lines(emitter, line, 1);
	emit_number(emitter, EM_DUP, emitter->word);
	copy_lines(emitter, line + 1, length + 2);
	return length + 4;
}

static bool leaves_byte(const Emitter *emitter, const Line *line, const Line *end)
{
	const Line *mask = emitter->out->count ? &LAST(*emitter->out) : line;
	if (line->opcode == EM_AND && line->arguments[0].value == emitter->word && mask->opcode == EM_LOC)
		return mask->arguments[0].value > 0 && mask->arguments[0].value <= UINT8_MAX;
	return is_byte_access(line, end, EM_LOI);
}

/* `c = *p; if (c...`: the byte outlasts its store. */
static int keep_byte(Emitter *emitter, const Line *line, const Line *end)
{
	enum { STORE = 1, RELOAD = 3 };
	if (!leaves_byte(emitter, line, end) || !is_fixed_byte_access(line + STORE, end, EM_STI) ||
	    !is_fixed_byte_access(line + RELOAD, end, EM_LOI) || !names_the_same(line + STORE, line + RELOAD) ||
	    !is_private(emitter, line + STORE))
		return 0;
	copy_lines(emitter, line, 1);
	emit_number(emitter, EM_DUP, emitter->word);
	copy_lines(emitter, line + STORE, RELOAD - STORE);
	return RELOAD + 2;
}

/* `x = ...; if ((char)x...`: the low byte is at hand in the pair. */
static int keep_word(Emitter *emitter, const Line *line, const Line *end)
{
	if (!has(line, end, EM_STE) || !is_fixed_byte_access(line + 1, end, EM_LOI) ||
	    !names_the_same(line, line + 1) || !is_private(emitter, line) || !emitter->machine->has_low_byte_first)
		return 0;
	copy_lines(emitter, line, 1);
	emit_with(emitter, EM_LOE, line->arguments[0]);
	emit_number(emitter, EM_LOC, UINT8_MAX);
	emit_number(emitter, EM_AND, emitter->word);
	return 3;
}

/* `y = x; x...`: the copy stands for the original, and follows its own store. */
static int keep_original(Emitter *emitter, const Line *line, const Line *end)
{
	if (!has(line, end, EM_LOE) || !has(line + 1, end, EM_STE) || !has(line + 2, end, EM_LOE) ||
	    !names_the_same(line, line + 2) || !is_private(emitter, line) || !is_private(emitter, line + 1) ||
	    (line[1].arguments[0].value - line->arguments[0].value) % emitter->word)
		return 0;
	copy_lines(emitter, line, 2);
	emit_with(emitter, EM_LOE, line[1].arguments[0]);
	return 3;
}

int spare_reload(Emitter *emitter, const Line *line, const Line *end)
{
	static Rule *const rules[] = {keep_source_and_byte, keep_source, keep_target, keep_first_target, keep_byte,
	                              keep_original,        keep_word};
	int count = 0;
	for (int i = 0; i < LENGTH(rules) && !count; i++)
		count = rules[i](emitter, line, end);
	return count;
}
