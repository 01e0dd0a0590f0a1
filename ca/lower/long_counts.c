/* Counting in a double word. Only the low word changes, but for a rare carry.
 * If the table does not say which word that is, there is code for both orders, and a constant in rom chooses. */
#include "ca/lower/emitter.h"
#include "share/algebra/halves.h"

static void emit_word_access(Emitter *emitter, Opcode opcode, const Node *address, int offset)
{
	emit_with(emitter, opcode,
	          (Argument){.kind = ARG_DATA, .symbol = address->id, .value = address->value + offset});
}

/* Goes on at `done`, or else at the next line. */
static void emit_count(Emitter *emitter, const Statement *store, int low_offset, int done)
{
	const Node *address = store->operands[0];
	int64_t step = store->operands[1]->kids[1]->value;
	emit_word_access(emitter, EM_LOE, address, low_offset);
	emit_number(emitter, EM_LOC, step);
	emit_number(emitter, EM_ADU, emitter->word);
	emit_word_access(emitter, EM_STE, address, low_offset);
	emit_word_access(emitter, EM_LOE, address, low_offset);
	if (step > 1) {
		emit_number(emitter, EM_LOC, step);
		emit_number(emitter, EM_CMU, emitter->word);
	}
	emit_label(emitter, step > 1 ? EM_ZGE : EM_ZNE, done);
	emit_word_access(emitter, EM_INE, address, emitter->word - low_offset);
}

/* In additions and in bytes, by what one order takes and what the second adds. */
static bool is_better_by_words(const Emitter *emitter)
{
	enum { ADDITIONS_SAVED = 24, BYTES_SAVED = 3, ADDITIONS_TO_CHOOSE = 3, BYTES_FOR_BOTH = 32 };
	int addition = time_cost(emitter->machine, COST_ADD);
	bool chooses = !emitter->machine->has_low_word_first;
	return weigh(emitter->site, (int64_t)(chooses * ADDITIONS_TO_CHOOSE - ADDITIONS_SAVED) * addition,
	             chooses * BYTES_FOR_BOTH - BYTES_SAVED) < 0;
}

/* It saves the work of an update in memory, and takes a jump more. */
static bool emit_with_rare_carry(Emitter *emitter, const Statement *store)
{
	const Machine *machine = emitter->machine;
	const Node *address = store->operands[0];
	if (!machine->has_low_word_first || !is_constant(store->operands[1]->kids[1], 1) ||
	    weigh(emitter->site, -time_cost(machine, COST_GLOBAL_ACCESS), INT64_C(2) * size_cost(machine, COST_JUMP)) >=
	            0)
		return false;
	int carry = new_label(emitter), done = new_label(emitter);
	emit_word_access(emitter, EM_INE, address, 0);
	emit_word_access(emitter, EM_LOE, address, 0);
	emit_label(emitter, EM_ZEQ, carry);
	emit_label(emitter, EM_LABEL, done);
	Lines *hot = emitter->out;
	emitter->out = &emitter->cold;
	emit_label(emitter, EM_LABEL, carry);
	emit_word_access(emitter, EM_INE, address, emitter->word);
	emit_label(emitter, EM_BRA, done);
	emitter->out = hot;
	return true;
}

bool emit_long_count(Emitter *emitter, const Statement *store)
{
	if (!is_long_count(emitter->procedure, store) || !has_label_to_spare(emitter) ||
	    emitter->machine->on_overflow != REACTION_NONE)
		return false;
	if (prefers(emitter, IDIOM_RARE_CARRY))
		return emit_with_rare_carry(emitter, store);
	if (!has_slow_double_words(emitter->machine) || !is_better_by_words(emitter))
		return false;
	int done = new_label(emitter);
	if (!emitter->machine->has_low_word_first) {
		Program *program = emitter->procedure->program;
		Argument one = integer_argument(program, 1, 2 * emitter->word);
		int high_first = new_label(emitter);
		emit_with(emitter, EM_LOE, (Argument){.kind = ARG_DATA, .symbol = add_rom(program, NONE, 1, &one)});
		emit_label(emitter, EM_ZEQ, high_first);
		Lines *hot = emitter->out;
		emitter->out = &emitter->cold;
		emit_label(emitter, EM_LABEL, high_first);
		emit_count(emitter, store, emitter->word, done);
		emit_label(emitter, EM_BRA, done);
		emitter->out = hot;
	}
	emit_count(emitter, store, 0, done);
	emit_label(emitter, EM_LABEL, done);
	return true;
}
