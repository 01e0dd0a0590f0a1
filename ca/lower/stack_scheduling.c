/* Stack scheduling (Koopman, 1994): a value that is stored in the frame only to be loaded again in the same block stays
 * on the stack instead. The back end keeps the top of the stack in its scratch registers, so on a machine with few
 * registers for variables this gives a short-lived temporary one of the others.
 *
 *	stl t; ...; lol t; ...; lol t		becomes		...; dup; ...; [exg]
 *
 * Only two words can be reached without a library call. So the value must be on top wherever it is copied, and at most
 * one word down at its last use. Stores are tried from the last to the first, so that inner lifetimes come first. */
#include "ca/lower/emitter.h"
#include "share/em/instruction.h"

/* How far a value is followed, and how many computed values may wait at once, this one included. */
enum { LONGEST_LIFE = 96, MOST_COMPUTED = 3, DEEPEST_STACK = 16 };

typedef enum Fate { UNCHANGED, LEFT_ON_STACK, COPIED, TAKEN, TAKEN_FROM_BENEATH } Fate;

typedef struct Note {
	int variable; /* the candidate that the line names, or NONE */
	bool is_last_use;
	Fate fate;
} Note;

struct Scheduler {
	Emitter *emitter;
	const Liveness *liveness;
	Map candidates;     /* by offset: the variables of one word that live in the frame */
	int *next_mentions; /* by variable: the line that names it next, counted through all blocks; or NONE */
	int lines_before;
	/* The block at hand. */
	const Line *lines;
	int count;
	Note *notes; /* by line */
};

/* What lies above the value that is being followed. */
typedef struct Above {
	int depth;
	bool is_computed[DEEPEST_STACK]; /* it takes a register; the others are operands yet to be fetched */
} Above;

static bool reads_slot(Opcode opcode)
{
	return opcode == EM_LOL || opcode == EM_LIL || opcode == EM_SIL;
}

static bool has_label_of_its_own(const Scheduler *scheduler, const Line *line)
{
	return line->argument_count && line->arguments[0].kind == ARG_LABEL &&
	       number_of(line) >= scheduler->emitter->procedure->blocks.count;
}

/* Goes backwards. A label of the block's own belongs to a check or a test, past which nothing is known to be dead. */
static void find_last_uses(Scheduler *scheduler, const Block *block)
{
	int horizon = scheduler->count;
	for (int i = scheduler->count - 1; i >= 0; i--) {
		const Line *line = &scheduler->lines[i];
		Note *note = &scheduler->notes[i];
		horizon = has_label_of_its_own(scheduler, line) ? i : horizon;
		bool names_slot = instructions[line->opcode].operand == OPERAND_LOCAL;
		note->variable = names_slot ? map_get(&scheduler->candidates, (uint64_t)number_of(line)) : NONE;
		if (note->variable == NONE)
			continue;
		int next = scheduler->next_mentions[note->variable] - scheduler->lines_before;
		if (is_index(next, horizon))
			note->is_last_use =
			        scheduler->lines[next].opcode == EM_STL || scheduler->lines[next].opcode == EM_ZRL;
		else
			note->is_last_use =
			        horizon == scheduler->count && !is_live_out(scheduler->liveness, block, note->variable);
		scheduler->next_mentions[note->variable] = scheduler->lines_before + i;
	}
	scheduler->lines_before += scheduler->count;
}

/* Whether the back end translates the line with whatever registers are free, and leaves the stack beneath alone. */
static bool is_undemanding(const Scheduler *scheduler, int index)
{
	const Line *line = &scheduler->lines[index];
	int word = scheduler->emitter->word;
	switch (line->opcode) {
		/* clang-format off */
	case EM_LOC: case EM_LOL: case EM_LOE: case EM_LIL: case EM_LOF: case EM_LAL: case EM_LAE: case EM_STL:
	case EM_STE: case EM_SIL: case EM_STF: case EM_ADP: case EM_INC: case EM_DEC: case EM_INL: case EM_DEL:
	case EM_ZRL: case EM_LIN:
		return true;
	case EM_LOI: case EM_STI:
		return number_of(line) <= word;
	case EM_ADI: case EM_SBI: case EM_MLI: case EM_MLU: case EM_NGI: case EM_ADS: case EM_SBS: case EM_AND:
	case EM_IOR: case EM_XOR: case EM_COM: case EM_DUP: case EM_EXG:
		return number_of(line) == word;
	case EM_SLI: case EM_SRI: case EM_SRU: case EM_ROL: case EM_ROR:
		return number_of(line) == word && line[-1].opcode == EM_LOC;
	case EM_ASP:
		return number_of(line) == word && line[-1].opcode == EM_EXG;
	case EM_CII: case EM_CIU:
		return is_line(line - 1, EM_LOC, word) &&
		       line[-2].opcode == EM_LOC && number_of(line - 2) <= word;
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

/* Follows a line that does not use the value up. Returns false if the value cannot wait beneath it. */
static bool pass_over(const Scheduler *scheduler, int index, Above *above)
{
	const Line *line = &scheduler->lines[index];
	Fate fate = scheduler->notes[index].fate;
	if (!is_undemanding(scheduler, index))
		return false;
	if (fate == LEFT_ON_STACK)
		return push_and_pop(above, 1, 1, true);
	if (fate == TAKEN || fate == TAKEN_FROM_BENEATH) {
		int moved = fate == TAKEN ? 1 : 2;
		return push_and_pop(above, moved, line->opcode == EM_SIL ? 0 : moved, true);
	}
	int word = scheduler->emitter->word;
	bool converts = line->opcode == EM_CII || line->opcode == EM_CIU;
	const Instruction *instruction = &instructions[line->opcode];
	int pops = converts ? 3 : (int)stack_bytes(instruction->pops, word, word, word) / word;
	int pushes = converts ? 1 : (int)stack_bytes(instruction->pushes, word, word, word) / word;
	return push_and_pop(above, pops, pushes, pops > 0 || line->opcode == EM_LIL);
}

/* The line of the last use, if the value that this line stores can stay on the stack until then; or NONE. */
static int follow_value(const Scheduler *scheduler, int store)
{
	int variable = scheduler->notes[store].variable;
	Above above = {0};
	for (int i = store + 1; i < scheduler->count && i < store + LONGEST_LIFE; i++) {
		Opcode opcode = scheduler->lines[i].opcode;
		if (scheduler->notes[i].variable == variable) {
			bool is_last_use = scheduler->notes[i].is_last_use;
			if (!reads_slot(opcode) || above.depth > (is_last_use ? 1 : 0) ||
			    (opcode == EM_SIL && !above.depth))
				return NONE;
			if (is_last_use) {
				scheduler->notes[i].fate = above.depth ? TAKEN_FROM_BENEATH : TAKEN;
				return i;
			}
		}
		if (!pass_over(scheduler, i, &above))
			return NONE;
	}
	return NONE;
}

/* A constant or a copy would gain nothing by a register. */
static bool stores_computed_value(const Scheduler *scheduler, int index)
{
	const Line *line = &scheduler->lines[index];
	if (line->opcode != EM_STL || scheduler->notes[index].variable == NONE)
		return false;
	Opcode source = line[-1].opcode;
	return source != EM_LOC && source != EM_LOL && source != EM_LAE && source != EM_LAL && source != EM_LPI;
}

static void try_store(Scheduler *scheduler, int store)
{
	int last = stores_computed_value(scheduler, store) ? follow_value(scheduler, store) : NONE;
	if (last == NONE)
		return;
	scheduler->notes[store].fate = LEFT_ON_STACK;
	for (int i = store + 1; i < last; i++)
		if (scheduler->notes[i].variable == scheduler->notes[store].variable)
			scheduler->notes[i].fate = COPIED;
}

static void emit_by_fate(const Scheduler *scheduler, int index)
{
	Emitter *emitter = scheduler->emitter;
	const Line *line = &scheduler->lines[index];
	Fate fate = scheduler->notes[index].fate;
	if (fate == UNCHANGED) {
		emit_line(emitter, *line);
		return;
	}
	if (fate == LEFT_ON_STACK)
		emit_fetch(emitter, emitter->word);
	else if (fate != TAKEN)
		emit_number(emitter, fate == COPIED ? EM_DUP : EM_EXG, emitter->word);
	if (line->opcode == EM_LIL || line->opcode == EM_SIL)
		emit_number(emitter, line->opcode == EM_LIL ? EM_LOI : EM_STI, emitter->word);
}

void emit_scheduled(Scheduler *scheduler, const Block *block, const Line *lines, int count)
{
	scheduler->lines = lines;
	scheduler->count = count;
	scheduler->notes = NEW_ARRAY(scheduler->emitter->scratch, Note, count);
	find_last_uses(scheduler, block);
	for (int i = count - 1; i > 0; i--)
		try_store(scheduler, i);
	for (int i = 0; i < count; i++)
		emit_by_fate(scheduler, i);
}

Scheduler *new_scheduler(Emitter *emitter)
{
	const Procedure *procedure = emitter->procedure;
	Map candidates = {0};
	for (int v = 0; v < procedure->variables.count && prefers(emitter, IDIOM_STACK_SCHEDULING); v++) {
		const Slot *slot = &emitter->frame.slots[v];
		if (slot->is_used && !slot->score && slot->offset < 0 &&
		    procedure->variables.items[v].size == emitter->word)
			map_put(emitter->scratch, &candidates, (uint64_t)slot->offset, v);
	}
	if (!candidates.count)
		return NULL;
	Scheduler *scheduler = NEW(emitter->scratch, Scheduler);
	*scheduler = (Scheduler){emitter, analyse_liveness(procedure, emitter->scratch), candidates,
	                         .next_mentions = new_indexes(emitter->scratch, procedure->variables.count)};
	return scheduler;
}
