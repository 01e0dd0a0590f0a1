/* Sequences of instructions that em_opt2 or a back end gets wrong. Many show only where two statements meet, so this
 * is a last pass over the lines. Most are broken up by a barrier; a few are written another way. */
#include "ca/lower/emitter.h"

/* PowerPC's relocations hold an offset of 26 bits. */
enum { FARTHEST_OFFSET = 1 << 24, MOST_DUPLICATES = 6 };

/* mcg removes a block that only jumps or returns, and then cannot link a case table that names it. A word that is
 * pushed and popped keeps the block. */
void anchor_case_label(Emitter *emitter, const Block *block)
{
	for (int p = 0; emitter->machine->keeps_stack_shallow && p < block->predecessors.count; p++)
		if (block->predecessors.items[p]->last->kind == ST_SWITCH) {
			emit_number(emitter, EM_LOC, 0);
			emit_flush(emitter);
			emit_number(emitter, EM_ASP, emitter->word);
			return;
		}
}

/* em_opt2 makes a dup and a store of a store and a load of the same place. */
static bool is_reloaded(const Line *line)
{
	Opcode store = line->opcode, load = line[1].opcode;
	return ((store == EM_STL && load == EM_LOL) || (store == EM_STE && load == EM_LOE) ||
	        (store == EM_SIL && load == EM_LIL)) &&
	       arguments_alike(line, line + 1);
}

bool ends_in_constant(const Emitter *emitter)
{
	const Line *last = last_line(emitter);
	while (is_reloaded(last - 1))
		last -= 2;
	return last->opcode == EM_LOC;
}

static bool tests_sign(Opcode opcode)
{
	return opcode == EM_TLT || opcode == EM_TLE || opcode == EM_TGT || opcode == EM_TGE;
}

static bool is_repeated(const Line *line, const Line *later)
{
	return line->opcode == later->opcode && arguments_alike(line, later);
}

/* Whether the lines from there on step the top of the stack through a block, or extend the sign of a part of it. */
static bool changes_in_place(const Machine *machine, const Line *line)
{
	if (line->opcode == EM_BLM)
		return true;
	for (; line->opcode == EM_LOC && line[1].opcode == EM_LOC; line += 3) {
		Opcode conversion = line[2].opcode;
		if (conversion == EM_CII && number_of(line) < machine->word_size)
			return true;
		if (conversion != EM_CII && conversion != EM_CIU && conversion != EM_CUU)
			break;
	}
	return false;
}

/* em_opt2 makes a dup of a load that repeats the one or two lines before it. */
static bool would_change_duplicate(const Machine *machine, const Line *line)
{
	return (is_repeated(line, line + 1) && changes_in_place(machine, line + 2)) ||
	       (is_repeated(line, line + 2) && changes_in_place(machine, line + 3) && is_repeated(line - 1, line + 1));
}

/* Whether this line and the next must be kept apart. */
static bool is_faulty_pair(const Machine *machine, const Line *line)
{
	Opcode opcode = line->opcode, next = line[1].opcode;
	int word = machine->word_size;
	if ((next == EM_IOR || next == EM_XOR) && is_line(line, EM_LOC, 0) && number_of(line + 1) > word)
		return has_fault(machine, FAULT_DROPPED_OR);
	switch (next) {
	/* em_opt2 moves a negation into the operator before it or the test after it, which is wrong for the lowest
	 * integer. */
	case EM_NGI:
		return opcode == EM_DVI || opcode == EM_MLI;
	case EM_IOR:
		return has_fault(machine, FAULT_REUSED_FLAGS) && tests_sign(opcode) && line[-1].opcode != EM_CMI &&
		       line[-1].opcode != EM_CMU && line[-1].opcode != EM_CMP;
	case EM_SRU:
		return machine->idioms[IDIOM_HIDDEN_COUNT] && opcode == EM_LOC && number_of(line + 1) > word &&
		       number_of(line) < INT64_C(8) * word;
	case EM_STL:
	case EM_STE:
		return has_fault(machine, FAULT_UNROUNDED_FLOAT) &&
		       (opcode == EM_ADF || opcode == EM_SBF || opcode == EM_MLF || opcode == EM_DVF) &&
		       number_of(line) == word;
	/* em_opt2 fetches two neighbouring words as one, and so turns the operands round. */
	case EM_MLI:
		return has_byte_multiply(machine) && (opcode == EM_LOL || opcode == EM_LOE) &&
		       line[-1].opcode == opcode;
	default:
		return opcode == EM_NGI && tests_sign(next);
	}
}

static bool is_negative_mask(const Machine *machine, const Line *line)
{
	return machine->idioms[IDIOM_POSITIVE_MASKS] && line->opcode == EM_LOC &&
	       is_line(line + 1, EM_AND, machine->word_size) && number_of(line) < 0 &&
	       is_small_constant(machine, number_of(line));
}

/* x & mask as ~(~x | ~mask). */
static void emit_negative_mask(Emitter *emitter, int64_t mask)
{
	emit_number(emitter, EM_COM, emitter->word);
	emit_with_constant(emitter, EM_IOR, ~mask);
	emit_number(emitter, EM_COM, emitter->word);
}

static bool has_far_offset(const Machine *machine, const Line *line)
{
	Opcode opcode = line->opcode;
	return has_fault(machine, FAULT_FAR_OFFSET) &&
	       (opcode == EM_LAE || opcode == EM_LOE || opcode == EM_STE || opcode == EM_LDE || opcode == EM_SDE) &&
	       magnitude(number_of(line)) > FARTHEST_OFFSET;
}

/* The offset is added to the symbol's address in a register. */
static void emit_far_access(Emitter *emitter, const Line *line)
{
	emit_data(emitter, EM_LAE, line->arguments[0].symbol, 0);
	emit_fetch(emitter, pointer_size(emitter->procedure));
	emit_number(emitter, EM_ADP, number_of(line));
	if (line->opcode == EM_LOE || line->opcode == EM_STE)
		emit_number(emitter, line->opcode == EM_LOE ? EM_LOI : EM_STI, emitter->word);
	else if (line->opcode != EM_LAE)
		emit_number(emitter, line->opcode == EM_LDE ? EM_LOI : EM_STI, INT64_C(2) * emitter->word);
}

/* mcg walks a duplicated value once for each copy, so its time doubles with every dup in a chain. Returns the length
 * of the chain that may go on after this line. */
static int break_long_chain(Emitter *emitter, const Line *line, int duplicates)
{
	if (line->opcode == EM_LABEL || line->opcode == EM_CAL || line->opcode == EM_CAI)
		return 0;
	if (line[1].opcode != EM_DUP && !is_reloaded(line))
		return duplicates;
	if (duplicates < MOST_DUPLICATES)
		return duplicates + 1;
	emit_flush(emitter);
	return 1;
}

void avoid_faulty_sequences(Emitter *emitter)
{
	const Machine *machine = emitter->machine;
	int duplicates = 0;
	for (const Line *line = take_lines(emitter); line->opcode != EM_INVALID; line++) {
		if (is_negative_mask(machine, line))
			emit_negative_mask(emitter, number_of(line++));
		else if (has_far_offset(machine, line))
			emit_far_access(emitter, line);
		else
			emit_line(emitter, *line);
		if (is_faulty_pair(machine, line) ||
		    (machine->idioms[IDIOM_OWN_COPY] && would_change_duplicate(machine, line)))
			emit_barrier(emitter);
		if (machine->keeps_stack_shallow)
			duplicates = break_long_chain(emitter, line, duplicates);
	}
}
