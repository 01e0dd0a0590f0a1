/* Counters at fixed addresses. One that counts a condition is stepped behind a branch. In a double word only the low
 * word changes, but for a rare carry; if the table does not say which word that is, there is code for both orders, and
 * a constant in rom chooses. */
#include "ca/lower/emitter.h"
#include "share/algebra/halves.h"

static void emit_word_access(Emitter *emitter, Opcode opcode, const Node *address, int offset)
{
	emit_data(emitter, opcode, address->id, address->value + offset);
}

/* `x = x + (a < b)` or `x = x - (a < b)`. */
static bool emit_conditional_count(Emitter *emitter, const Statement *store)
{
	const Node *address = store->operands[0], *value = store->operands[1];
	if (!has_idiom(emitter, IDIOM_TEST_BY_BRANCH) || address->op != OP_GLOBAL || store->is_volatile ||
	    store->number != emitter->word || (value->op != OP_ADD && value->op != OP_SUBTRACT) ||
	    !is_comparison(value->kids[1]->op) || value->kids[0]->op != OP_LOAD ||
	    value->kids[0]->value != emitter->word || !trees_alike(value->kids[0]->kids[0], address) ||
	    tree_may_trap(emitter->procedure, value) || holds_stacked(emitter, value))
		return false;
	int after = new_label(emitter);
	emit_label(emitter, emit_condition(emitter, value->kids[1], false), after);
	emit_word_access(emitter, value->op == OP_ADD ? EM_INE : EM_DEE, address, 0);
	emit_label(emitter, EM_LABEL, after);
	return true;
}

/* Goes on at `done`, or else at the next line. */
static void emit_count(Emitter *emitter, const Statement *store, int low_offset, int done)
{
	const Node *address = store->operands[0];
	int64_t step = store->operands[1]->kids[1]->value;
	emit_word_access(emitter, EM_LOE, address, low_offset);
	emit_with_constant(emitter, EM_ADU, step);
	emit_word_access(emitter, EM_STE, address, low_offset);
	emit_word_access(emitter, EM_LOE, address, low_offset);
	if (step > 1)
		emit_with_constant(emitter, EM_CMU, step);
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
	int done = new_label(emitter), carry = begin_cold_code(emitter);
	emit_word_access(emitter, EM_INE, address, emitter->word);
	emit_label(emitter, EM_BRA, done);
	end_cold_code(emitter);
	emit_word_access(emitter, EM_INE, address, 0);
	emit_word_access(emitter, EM_LOE, address, 0);
	emit_label(emitter, EM_ZEQ, carry);
	emit_label(emitter, EM_LABEL, done);
	return true;
}

static bool emit_by_words(Emitter *emitter, const Statement *store)
{
	if (!has_slow_double_words(emitter->machine) || !is_better_by_words(emitter))
		return false;
	int done = new_label(emitter);
	if (!emitter->machine->has_low_word_first) {
		int high_first = begin_cold_code(emitter);
		emit_count(emitter, store, emitter->word, done);
		emit_label(emitter, EM_BRA, done);
		end_cold_code(emitter);
		Program *program = emitter->procedure->program;
		Argument one = integer_argument(program, 1, 2 * emitter->word);
		emit_data(emitter, EM_LOE, add_rom(program, NONE, 1, &one), 0);
		emit_label(emitter, EM_ZEQ, high_first);
	}
	emit_count(emitter, store, 0, done);
	emit_label(emitter, EM_LABEL, done);
	return true;
}

bool emit_count_in_memory(Emitter *emitter, const Statement *store)
{
	if (!has_label_to_spare(emitter) || checks_overflow(emitter))
		return false;
	if (!is_long_count(emitter->procedure, store))
		return emit_conditional_count(emitter, store);
	return prefers(emitter, IDIOM_RARE_CARRY) ? emit_with_rare_carry(emitter, store)
	                                          : emit_by_words(emitter, store);
}
