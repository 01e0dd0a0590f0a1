/* Switches: by csa or csb, or as a computed goto where csa is a slow routine and gto a few instructions. The label is
 * then fetched from a table into gto's descriptor, whose stack pointer and local base were set as the procedure began.
 * The descriptor is static, so the procedure must never be active twice. */
#include "ca/lower/emitter.h"
#include "share/ir/data.h"

/* The words of gto's descriptor. */
enum { PLACE_OF_LABEL, PLACE_OF_STACK_POINTER, PLACE_OF_LOCAL_BASE, DESCRIPTOR_PLACES };

typedef VECTOR(Argument) Table;

static int64_t gain_in(const Procedure *procedure, const Block *block)
{
	const Machine *machine = machine_of(procedure);
	if (block->last->kind != ST_SWITCH || block->last->operands[0]->size != word_size(procedure) ||
	    !plan_switch(machine, GOAL_TIME, block->cases, block->successors.count - 1).is_indexed)
		return 0;
	Sites site = site_in(procedure, block);
	return weigh_key(machine, site, COST_CASE_JUMP) - weigh_key(machine, site, COST_COMPUTED_JUMP);
}

/* Returns the descriptor, or NONE. */
int plan_computed_jumps(const Emitter *emitter)
{
	Procedure *procedure = emitter->procedure;
	const Machine *machine = emitter->machine;
	if (!procedure->is_allocated || machine->registers[CLASS_GENERAL] || pointer_size(procedure) != emitter->word ||
	    time_cost(machine, COST_COMPUTED_JUMP) >= time_cost(machine, COST_CASE_JUMP) ||
	    emitter->effects->summaries[procedure->index].may_reenter || has_dynamic_stack(procedure))
		return NONE;
	Sites entry = site_in(procedure, procedure->blocks.items[0]);
	int64_t gain = -2 * (weigh_key(machine, entry, COST_GLOBAL_ACCESS) + weigh_key(machine, entry, COST_ADD));
	FOR_EACH (Block *, block, procedure->blocks)
		gain += larger(gain_in(procedure, block), 0);
	return gain > 0 ? add_bss(procedure->program, "jump", (int64_t)DESCRIPTOR_PLACES * emitter->word) : NONE;
}

static void emit_on_descriptor(Emitter *emitter, Opcode opcode, int place)
{
	emit_data(emitter, opcode, emitter->jump_descriptor, (int64_t)place * emitter->word);
}

void emit_jump_descriptor(Emitter *emitter)
{
	emit_number(emitter, EM_LOR, STACK_POINTER);
	emit_on_descriptor(emitter, EM_STE, PLACE_OF_STACK_POINTER);
	emit_number(emitter, EM_LOR, LOCAL_BASE);
	emit_on_descriptor(emitter, EM_STE, PLACE_OF_LOCAL_BASE);
}

/* Adds the cases to the table, and makes it an object. An indexed one has a label for each value from the first case to
 * the last, and any other a value and a label for each case. */
static int finish_table(Emitter *emitter, Table table, const Block *block, bool is_indexed, int otherwise)
{
	Procedure *procedure = emitter->procedure;
	for (int i = 0; i + 1 < block->successors.count; i++) {
		if (!is_indexed)
			PUSH(emitter->scratch, table,
			     integer_argument(procedure->program, block->cases[i], block->last->operands[0]->size));
		for (int64_t gap = is_indexed && i ? block->cases[i] - block->cases[i - 1] : 1; gap > 1; gap--)
			PUSH(emitter->scratch, table, label_argument(otherwise));
		PUSH(emitter->scratch, table, label_argument(label_for(emitter, block->successors.items[i + 1])));
	}
	return add_rom(procedure->program, procedure->index, table.count, table.items);
}

/* The index waits where the label will go. gto restores the stack pointer, so old arguments go with it. */
static void emit_computed_jump(Emitter *emitter, const Block *block)
{
	int64_t first = block->cases[0], last = block->cases[block->successors.count - 2];
	if (first)
		emit_with_constant(emitter, EM_SBU, first);
	emit_on_descriptor(emitter, EM_STE, PLACE_OF_LABEL);
	emit_on_descriptor(emitter, EM_LOE, PLACE_OF_LABEL);
	emit_with_constant(emitter, EM_CMU, last - first + 1);
	emit_label(emitter, EM_ZGE, label_for(emitter, block->successors.items[0]));
	emitter->unpopped = 0;
	int table = finish_table(emitter, (Table){0}, block, true, label_for(emitter, block->successors.items[0]));
	emit_on_descriptor(emitter, EM_LOE, PLACE_OF_LABEL);
	emit_with_constant(emitter, EM_SLU, emitter->word / 2);
	emit_data(emitter, EM_LAE, table, 0);
	emit_number(emitter, EM_ADU, emitter->word);
	emit_number(emitter, EM_LOI, emitter->word);
	emit_on_descriptor(emitter, EM_STE, PLACE_OF_LABEL);
	emit_on_descriptor(emitter, EM_GTO, PLACE_OF_LABEL);
}

/* Makes the index fit for any csa, and returns the table's lower bound. The 8080's compares with that bound as
 * unsigned, so a negative one is subtracted first. The 8086's ignores a high word, so a double word that is out of
 * range becomes all ones. */
static int64_t emit_safe_index(Emitter *emitter, int64_t first, int64_t span, int size)
{
	bool is_double = size > emitter->word;
	if (first >= 0 && !is_double)
		return first;
	if (first) {
		emit_constant(emitter, first, size);
		emit_number(emitter, EM_SBU, size);
	}
	if (is_double) {
		emit_number(emitter, EM_DUP, size);
		emit_constant(emitter, span, size);
		emit_number(emitter, EM_CMU, size);
		emit(emitter, EM_TGT);
		emit_number(emitter, EM_NGI, emitter->word);
		emit_number(emitter, EM_DUP, emitter->word);
		emit_number(emitter, EM_IOR, size);
	}
	return 0;
}

static void emit_case_jump(Emitter *emitter, const Block *block)
{
	Program *program = emitter->procedure->program;
	int size = block->last->operands[0]->size, count = block->successors.count - 1;
	const int64_t *cases = block->cases;
	bool is_indexed = plan_switch(emitter->machine, emitter->machine->goal, cases, count).is_indexed;
	int otherwise = label_for(emitter, block->successors.items[0]);
	Table head = {0};
	PUSH(emitter->scratch, head, label_argument(otherwise));
	if (is_indexed) {
		int64_t span = cases[count - 1] - cases[0], lower = emit_safe_index(emitter, cases[0], span, size);
		PUSH(emitter->scratch, head, integer_argument(program, lower, size));
		PUSH(emitter->scratch, head, integer_argument(program, span, size));
	} else {
		PUSH(emitter->scratch, head, integer_argument(program, count, size));
	}
	emit_data(emitter, EM_LAE, finish_table(emitter, head, block, is_indexed, otherwise), 0);
	emit_number(emitter, is_indexed ? EM_CSA : EM_CSB, size);
}

void emit_switch(Emitter *emitter, const Block *block)
{
	emit_value(emitter, block->last->operands[0]);
	if (emitter->jump_descriptor != NONE && gain_in(emitter->procedure, block) > 0)
		emit_computed_jump(emitter, block);
	else
		emit_case_jump(emitter, block);
}
