/* Stack scheduling (Koopman, 1994): a value that is stored in the frame only to be loaded again in the same block stays
 * on the stack instead. The back end keeps the top of the stack in its scratch registers, so on a machine with few
 * registers for variables this gives a short-lived temporary one of the others.
 *
 *	stl t; ...; lol t; ...; lol t		becomes		...; dup; ...; [exg]
 *
 * Only two words can be reached without a library call. So the value must be on top wherever it is copied, and at most
 * one word down at its last use. Stores are tried from the last to the first, so that inner lifetimes come first. */
#include "ca/lower/emitter.h"
#include "share/base/integer.h"
#include "share/em/instruction.h"

/* How far a value is followed, and how many computed values may wait at once, this one included. */
enum { LONGEST_LIFE = 96, MOST_COMPUTED = 3, DEEPEST_STACK = 16 };

typedef enum Fate { UNCHANGED, LEFT_ON_STACK, COPIED, TAKEN, TAKEN_FROM_BENEATH } Fate;

typedef struct Schedule {
	Emitter *emitter;
	const Map *variables; /* by offset: those of one word that live in the frame */
	const Lines *lines;
	bool *is_last_use; /* by line */
	Fate *fates;       /* by line */
} Schedule;

/* What lies above the value that is being followed. */
typedef struct Above {
	int depth;
	bool is_computed[DEEPEST_STACK]; /* it takes a register; the others are operands yet to be fetched */
} Above;

static bool reads_slot(Opcode opcode)
{
	return opcode == EM_LOL || opcode == EM_LIL || opcode == EM_SIL;
}

static int variable_at(const Schedule *schedule, int index)
{
	const Line *line = &schedule->lines->items[index];
	if (instructions[line->opcode].operand != OPERAND_LOCAL)
		return NONE;
	return map_get(schedule->variables, (uint64_t)line->arguments[0].value);
}

/* Goes backwards. A label of the block's own belongs to a check or a test, past which nothing is known to be dead. */
static void find_last_uses(Schedule *schedule, const Block *block, const Liveness *liveness)
{
	Map is_live = {0};
	bool is_all_live = false;
	for (int i = schedule->lines->count - 1; i >= 0; i--) {
		const Line *line = &schedule->lines->items[i];
		if (line->argument_count && line->arguments[0].kind == ARG_LABEL &&
		    line->arguments[0].value >= schedule->emitter->procedure->blocks.count) {
			is_all_live = true;
			is_live = (Map){0};
		}
		int variable = variable_at(schedule, i);
		if (variable == NONE)
			continue;
		int known = map_get(&is_live, (uint64_t)variable);
		schedule->is_last_use[i] =
		        known == NONE ? !is_all_live && !is_live_out(liveness, block, variable) : !known;
		map_put(schedule->emitter->scratch, &is_live, (uint64_t)variable,
		        line->opcode != EM_STL && line->opcode != EM_ZRL);
	}
}

/* Whether the back end translates the line with whatever registers are free, and leaves the stack beneath alone. */
static bool is_undemanding(const Schedule *schedule, int index)
{
	const Line *line = &schedule->lines->items[index];
	int word = schedule->emitter->word;
	switch (line->opcode) {
		/* clang-format off */
	case EM_LOC: case EM_LOL: case EM_LOE: case EM_LIL: case EM_LOF: case EM_LAL: case EM_LAE: case EM_STL:
	case EM_STE: case EM_SIL: case EM_STF: case EM_ADP: case EM_INC: case EM_DEC: case EM_INL: case EM_DEL:
	case EM_ZRL: case EM_LIN:
		return true;
	case EM_LOI: case EM_STI:
		return line->arguments[0].value <= word;
	case EM_ADI: case EM_SBI: case EM_MLI: case EM_MLU: case EM_NGI: case EM_ADS: case EM_SBS: case EM_AND:
	case EM_IOR: case EM_XOR: case EM_COM: case EM_DUP: case EM_EXG:
		return line->arguments[0].value == word;
	case EM_SLI: case EM_SRI: case EM_SRU: case EM_ROL: case EM_ROR:
		return line->arguments[0].value == word && line[-1].opcode == EM_LOC;
	case EM_ASP:
		return line->arguments[0].value == word && line[-1].opcode == EM_EXG;
	case EM_CII: case EM_CIU:
		return line[-1].opcode == EM_LOC && line[-1].arguments[0].value == word &&
		       line[-2].opcode == EM_LOC && line[-2].arguments[0].value <= word;
		/* clang-format on */
	default:
		return false;
	}
}

static bool push_and_pop(Above *above, int pops, int pushes, bool is_computed)
{
	if (pops > above->depth || above->depth - pops + pushes > DEEPEST_STACK)
		return false;
	for (above->depth -= pops; pushes > 0; pushes--)
		above->is_computed[above->depth++] = is_computed;
	int computed = 1;
	for (int i = 0; i < above->depth; i++)
		computed += above->is_computed[i];
	return computed <= MOST_COMPUTED;
}

/* Follows a line that does not name the value. Returns false if the value cannot wait beneath it. */
static bool pass_over(const Schedule *schedule, int index, Above *above)
{
	const Line *line = &schedule->lines->items[index];
	Fate fate = schedule->fates[index];
	if (!is_undemanding(schedule, index))
		return false;
	if (fate == LEFT_ON_STACK)
		return push_and_pop(above, 1, 1, true);
	if (fate == TAKEN || fate == TAKEN_FROM_BENEATH) {
		int moved = fate == TAKEN ? 1 : 2;
		return push_and_pop(above, moved, line->opcode == EM_SIL ? 0 : moved, true);
	}
	int word = schedule->emitter->word;
	bool converts = line->opcode == EM_CII || line->opcode == EM_CIU;
	const Instruction *instruction = &instructions[line->opcode];
	int pops = converts ? 3 : (int)stack_bytes(instruction->pops, word, word, word) / word;
	int pushes = converts ? 1 : (int)stack_bytes(instruction->pushes, word, word, word) / word;
	return push_and_pop(above, pops, pushes, pops > 0 || line->opcode == EM_LIL);
}

/* The line of the last use, if the value that this line stores can stay on the stack until then; or NONE. */
static int follow_value(const Schedule *schedule, int store)
{
	int variable = variable_at(schedule, store);
	Above above = {0};
	for (int i = store + 1; i < schedule->lines->count && i < store + LONGEST_LIFE; i++) {
		Opcode opcode = schedule->lines->items[i].opcode;
		if (variable_at(schedule, i) == variable) {
			if (!reads_slot(opcode) || above.depth > schedule->is_last_use[i] ||
			    (opcode == EM_SIL && !above.depth))
				return NONE;
			if (schedule->is_last_use[i]) {
				schedule->fates[i] = above.depth ? TAKEN_FROM_BENEATH : TAKEN;
				return i;
			}
		}
		if (!pass_over(schedule, i, &above))
			return NONE;
	}
	return NONE;
}

/* A constant or a copy would gain nothing by a register. */
static bool stores_computed_value(const Schedule *schedule, int index)
{
	const Line *line = &schedule->lines->items[index];
	if (line->opcode != EM_STL || variable_at(schedule, index) == NONE)
		return false;
	Opcode source = line[-1].opcode;
	return source != EM_LOC && source != EM_LOL && source != EM_LAE && source != EM_LAL && source != EM_LPI;
}

static void try_store(Schedule *schedule, int store)
{
	int last = stores_computed_value(schedule, store) ? follow_value(schedule, store) : NONE;
	if (last == NONE)
		return;
	schedule->fates[store] = LEFT_ON_STACK;
	for (int i = store + 1; i < last; i++)
		if (variable_at(schedule, i) == variable_at(schedule, store))
			schedule->fates[i] = COPIED;
}

static void emit_line(const Schedule *schedule, int index)
{
	Emitter *emitter = schedule->emitter;
	const Line *line = &schedule->lines->items[index];
	Fate fate = schedule->fates[index];
	if (fate == UNCHANGED) {
		PUSH(emitter->scratch, *emitter->out, *line);
		return;
	}
	if (fate == LEFT_ON_STACK)
		emit_fetch(emitter, emitter->word);
	else if (fate != TAKEN)
		emit_number(emitter, fate == COPIED ? EM_DUP : EM_EXG, emitter->word);
	if (line->opcode == EM_LIL || line->opcode == EM_SIL)
		emit_number(emitter, line->opcode == EM_LIL ? EM_LOI : EM_STI, emitter->word);
}

static Map find_frame_variables(const Emitter *emitter)
{
	const Procedure *procedure = emitter->procedure;
	Map variables = {0};
	for (int v = 0; v < procedure->variables.count; v++) {
		const Slot *slot = &emitter->frame.slots[v];
		if (slot->is_used && !slot->score && slot->offset < 0 &&
		    procedure->variables.items[v].size == emitter->word)
			map_put(emitter->scratch, &variables, (uint64_t)slot->offset, v);
	}
	return variables;
}

void schedule_stack(Emitter *emitter, const Liveness *liveness, Lines *code)
{
	const Procedure *procedure = emitter->procedure;
	Map variables = find_frame_variables(emitter);
	for (int b = 0; b < procedure->blocks.count; b++) {
		const Lines lines = code[b];
		Schedule schedule = {emitter, &variables, &lines, NEW_ARRAY(emitter->scratch, bool, lines.count),
		                     NEW_ARRAY(emitter->scratch, Fate, lines.count)};
		find_last_uses(&schedule, procedure->blocks.items[b], liveness);
		for (int i = lines.count - 1; i > 0; i--)
			try_store(&schedule, i);
		code[b] = (Lines){0};
		emitter->out = &code[b];
		for (int i = 0; i < lines.count; i++)
			emit_line(&schedule, i);
	}
}
