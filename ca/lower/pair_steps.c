/* Lines that a machine with two register pairs does better another way. A pair steps by one in a byte of code, and
 * without the help of the other pair, whereas a store at an offset sends its value by way of the stack. */
#include "ca/lower/emitter.h"
#include "share/base/integer.h"
#include "share/cost/selection.h"

static bool is_few_steps(int64_t amount)
{
	return larger(amount, -amount) <= MOST_SINGLE_STEPS;
}

/* The back end steps a pointer by 1 or 2. */
static void emit_offset(Emitter *emitter, int64_t offset)
{
	int64_t first = is_few_steps(offset) ? offset / 2 : 0;
	if (larger(offset, -offset) <= 2)
		first = 0;
	if (first)
		emit_number(emitter, EM_ADP, first);
	if (offset != first)
		emit_number(emitter, EM_ADP, offset - first);
}

/* What the line and the next add to a word, if that is a few steps; else 0. */
static int64_t steps_at(const Emitter *emitter, const Line *line, const Line *end)
{
	const Line *next = line + 1;
	if (line->opcode != EM_LOC || next == end || !is_few_steps(line->arguments[0].value) || !next->argument_count ||
	    next->arguments[0].value != emitter->word || emitter->machine->on_overflow != REACTION_NONE)
		return 0;
	if (next->opcode == EM_ADI || next->opcode == EM_ADU)
		return line->arguments[0].value;
	return next->opcode == EM_SBI || next->opcode == EM_SBU ? -line->arguments[0].value : 0;
}

void step_pairs(Emitter *emitter, const Lines *lines)
{
	const Line *end = lines->items + lines->count;
	for (const Line *line = lines->items; line < end; line++) {
		int64_t steps = steps_at(emitter, line, end);
		int kept = spare_reload(emitter, line, end);
		if (kept) {
			line += kept - 1;
		} else if (steps) {
			for (int64_t i = larger(steps, -steps); i > 0; i--)
				emit(emitter, steps > 0 ? EM_INC : EM_DEC);
			line++;
		} else if (line->opcode == EM_ADP || line->opcode == EM_LOF || line->opcode == EM_STF) {
			emit_offset(emitter, line->arguments[0].value);
			if (line->opcode != EM_ADP)
				emit_number(emitter, line->opcode == EM_LOF ? EM_LOI : EM_STI, emitter->word);
		} else {
			PUSH(emitter->scratch, *emitter->out, *line);
		}
	}
}
