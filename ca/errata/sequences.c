/* Sequences of instructions that em_opt2 or a back end gets wrong. Many show only where two statements meet, so this
 * is a last pass over the lines. Most are broken up by a barrier; a few are written another way. */
#include "ca/lower/emitter.h"
#include "share/base/integer.h"

/* PowerPC's relocations hold an offset of 26 bits. */
enum { FARTHEST_OFFSET = 1 << 24, MOST_DUPLICATES = 6 };

/* A place in the lines. */
typedef struct Cursor {
	const Machine *machine;
	const Lines *lines;
	int index;
} Cursor;

static const Line *line_at(Cursor cursor, int distance)
{
	static const Line none = {.opcode = EM_INVALID};
	int index = cursor.index + distance;
	return index >= 0 && index < cursor.lines->count ? &cursor.lines->items[index] : &none;
}

static Opcode opcode_at(Cursor cursor, int distance)
{
	return line_at(cursor, distance)->opcode;
}

static int64_t number_at(Cursor cursor, int distance)
{
	return line_at(cursor, distance)->arguments[0].value;
}

static bool arguments_alike(const Line *a, const Line *b)
{
	return a->argument_count == 1 && b->argument_count == 1 && a->arguments[0].symbol == b->arguments[0].symbol &&
	       a->arguments[0].value == b->arguments[0].value;
}

static bool is_repeated(Cursor cursor, int first, int second)
{
	return opcode_at(cursor, first) == opcode_at(cursor, second) &&
	       arguments_alike(line_at(cursor, first), line_at(cursor, second));
}

/* em_opt2 makes a dup and a store of a store and a load of the same place. */
static bool is_reloaded(Cursor cursor)
{
	Opcode store = opcode_at(cursor, 0), load = opcode_at(cursor, 1);
	return ((store == EM_STL && load == EM_LOL) || (store == EM_STE && load == EM_LOE) ||
	        (store == EM_SIL && load == EM_LIL)) &&
	       arguments_alike(line_at(cursor, 0), line_at(cursor, 1));
}

bool ends_in_constant(const Emitter *emitter)
{
	Cursor cursor = {emitter->machine, emitter->out, emitter->out->count - 2};
	while (is_reloaded(cursor))
		cursor.index -= 2;
	return opcode_at(cursor, 1) == EM_LOC;
}

static bool tests_sign(Opcode opcode)
{
	return opcode == EM_TLT || opcode == EM_TLE || opcode == EM_TGT || opcode == EM_TGE;
}

/* em_opt2 moves a negation into the operator before it or the test after it, which is wrong for the lowest integer. */
static bool would_move_negation(Cursor cursor)
{
	Opcode first = opcode_at(cursor, 0), second = opcode_at(cursor, 1);
	if (first == EM_NGI)
		return tests_sign(second);
	return second == EM_NGI && (first == EM_DVI || first == EM_MLI);
}

static bool would_reuse_flags(Cursor cursor)
{
	Opcode previous = opcode_at(cursor, -1);
	return has_fault(cursor.machine, FAULT_REUSED_FLAGS) && tests_sign(opcode_at(cursor, 0)) &&
	       opcode_at(cursor, 1) == EM_IOR && previous != EM_CMI && previous != EM_CMU && previous != EM_CMP;
}

static bool shows_shift_count(Cursor cursor)
{
	int word = cursor.machine->word_size;
	return cursor.machine->idioms[IDIOM_HIDDEN_COUNT] && opcode_at(cursor, 0) == EM_LOC &&
	       opcode_at(cursor, 1) == EM_SRU && number_at(cursor, 1) > word &&
	       number_at(cursor, 0) < INT64_C(8) * word;
}

/* Whether the lines from there on step the top of the stack through a block, or extend the sign of a part of it. */
static bool changes_in_place(Cursor cursor, int from)
{
	if (opcode_at(cursor, from) == EM_BLM)
		return true;
	for (; opcode_at(cursor, from) == EM_LOC && opcode_at(cursor, from + 1) == EM_LOC; from += 3) {
		Opcode conversion = opcode_at(cursor, from + 2);
		if (conversion == EM_CII && number_at(cursor, from) < cursor.machine->word_size)
			return true;
		if (conversion != EM_CII && conversion != EM_CIU && conversion != EM_CUU)
			break;
	}
	return false;
}

/* em_opt2 makes a dup of a load that repeats the one or two lines before it. */
static bool would_change_duplicate(Cursor cursor)
{
	return cursor.machine->idioms[IDIOM_OWN_COPY] &&
	       ((changes_in_place(cursor, 2) && is_repeated(cursor, 0, 1)) ||
	        (changes_in_place(cursor, 3) && is_repeated(cursor, -1, 1) && is_repeated(cursor, 0, 2)));
}

static bool would_keep_unrounded(Cursor cursor)
{
	Opcode opcode = opcode_at(cursor, 0), next = opcode_at(cursor, 1);
	return has_fault(cursor.machine, FAULT_UNROUNDED_FLOAT) &&
	       (opcode == EM_ADF || opcode == EM_SBF || opcode == EM_MLF || opcode == EM_DVF) &&
	       number_at(cursor, 0) == cursor.machine->word_size && (next == EM_STL || next == EM_STE);
}

/* em_opt2 fetches two neighbouring words as one, and so turns the operands of mli round. */
static bool would_swap_factors(Cursor cursor)
{
	Opcode load = opcode_at(cursor, 0);
	return has_byte_multiply(cursor.machine) && (load == EM_LOL || load == EM_LOE) &&
	       opcode_at(cursor, -1) == load && opcode_at(cursor, 1) == EM_MLI;
}

static bool needs_barrier(Cursor cursor)
{
	return would_move_negation(cursor) || would_reuse_flags(cursor) || shows_shift_count(cursor) ||
	       would_change_duplicate(cursor) || would_keep_unrounded(cursor) || would_swap_factors(cursor);
}

static bool is_negative_mask(Cursor cursor)
{
	const Machine *machine = cursor.machine;
	return machine->idioms[IDIOM_POSITIVE_MASKS] && opcode_at(cursor, 0) == EM_LOC &&
	       opcode_at(cursor, 1) == EM_AND && number_at(cursor, 1) == machine->word_size &&
	       number_at(cursor, 0) < 0 && is_small_constant(machine, number_at(cursor, 0));
}

/* x & mask as ~(~x | ~mask). */
static void emit_negative_mask(Emitter *emitter, int64_t mask)
{
	emit_number(emitter, EM_COM, emitter->word);
	emit_number(emitter, EM_LOC, ~mask);
	emit_number(emitter, EM_IOR, emitter->word);
	emit_number(emitter, EM_COM, emitter->word);
}

static bool has_far_offset(Cursor cursor)
{
	Opcode opcode = opcode_at(cursor, 0);
	return has_fault(cursor.machine, FAULT_FAR_OFFSET) &&
	       (opcode == EM_LAE || opcode == EM_LOE || opcode == EM_STE || opcode == EM_LDE || opcode == EM_SDE) &&
	       line_at(cursor, 0)->arguments[0].kind == ARG_DATA &&
	       larger(number_at(cursor, 0), -number_at(cursor, 0)) > FARTHEST_OFFSET;
}

/* The offset is added to the symbol's address in a register. */
static void emit_far_access(Emitter *emitter, const Line *line)
{
	Argument symbol = line->arguments[0];
	symbol.value = 0;
	emit_with(emitter, EM_LAE, symbol);
	emit_fetch(emitter, pointer_size(emitter->procedure));
	emit_number(emitter, EM_ADP, line->arguments[0].value);
	if (line->opcode == EM_LOE || line->opcode == EM_STE)
		emit_number(emitter, line->opcode == EM_LOE ? EM_LOI : EM_STI, emitter->word);
	else if (line->opcode != EM_LAE)
		emit_number(emitter, line->opcode == EM_LDE ? EM_LOI : EM_STI, INT64_C(2) * emitter->word);
}

/* mcg walks a duplicated value once for each copy, so its time doubles with every dup in a chain. Returns the length
 * of the chain that may go on after this line. */
static int break_long_chain(Emitter *emitter, Cursor cursor, int duplicates)
{
	Opcode opcode = opcode_at(cursor, 0);
	if (!cursor.machine->keeps_stack_shallow || opcode == EM_LABEL || opcode == EM_CAL || opcode == EM_CAI)
		return 0;
	if (opcode_at(cursor, 1) != EM_DUP && !is_reloaded(cursor))
		return duplicates;
	if (duplicates < MOST_DUPLICATES)
		return duplicates + 1;
	emit_flush(emitter);
	return 1;
}

void avoid_faulty_sequences(Emitter *emitter, const Lines *lines)
{
	int duplicates = 0;
	for (Cursor cursor = {emitter->machine, lines, 0}; cursor.index < lines->count; cursor.index++) {
		if (is_negative_mask(cursor)) {
			emit_negative_mask(emitter, number_at(cursor, 0));
			cursor.index++;
		} else if (has_far_offset(cursor)) {
			emit_far_access(emitter, line_at(cursor, 0));
		} else {
			PUSH(emitter->scratch, *emitter->out, *line_at(cursor, 0));
		}
		if (needs_barrier(cursor))
			emit_barrier(emitter);
		duplicates = break_long_chain(emitter, cursor, duplicates);
	}
}
