/* A case jump as a computed goto, where csa is a slow routine and gto a few instructions. The label is fetched from a
 * table into the descriptor, whose stack pointer and local base were set as the procedure began. The descriptor is
 * static, so the procedure must never be active twice. */
#include "ca/lower/emitter.h"
#include "share/cost/selection.h"
#include "share/ir/data.h"

/* The words of gto's descriptor, and the registers that lor names. */
enum { PLACE_OF_LABEL, PLACE_OF_STACK_POINTER, PLACE_OF_LOCAL_BASE, DESCRIPTOR_PLACES };
enum { LOCAL_BASE, STACK_POINTER };

static int64_t gain_in(const Procedure *procedure, const Block *block)
{
	const Machine *machine = machine_of(procedure);
	if (block->last->kind != ST_SWITCH || block->last->operands[0]->size != word_size(procedure) ||
	    !plan_switch(machine, GOAL_TIME, block->cases, block->successors.count - 1).is_indexed)
		return 0;
	Sites site = site_in(procedure, block);
	return weigh_key(machine, site, COST_CASE_JUMP) - weigh_key(machine, site, COST_COMPUTED_JUMP);
}

void plan_computed_jumps(Emitter *emitter)
{
	Procedure *procedure = emitter->procedure;
	const Machine *machine = emitter->machine;
	emitter->jump_descriptor = NONE;
	if (!procedure->is_allocated || machine->registers[CLASS_GENERAL] || pointer_size(procedure) != emitter->word ||
	    time_cost(machine, COST_COMPUTED_JUMP) >= time_cost(machine, COST_CASE_JUMP) ||
	    emitter->effects->summaries[procedure->index].may_reenter || has_dynamic_stack(procedure))
		return;
	Sites entry = site_in(procedure, procedure->blocks.items[0]);
	int64_t gain = -2 * (weigh_key(machine, entry, COST_GLOBAL_ACCESS) + weigh_key(machine, entry, COST_ADD));
	FOR_EACH (Block *, block, procedure->blocks) {
		int64_t own = gain_in(procedure, block);
		gain += own > 0 ? own : 0;
	}
	if (gain > 0)
		emitter->jump_descriptor =
		        add_bss(procedure->program, "jump", (int64_t)DESCRIPTOR_PLACES * emitter->word);
}

bool is_computed_jump(const Emitter *emitter, const Block *block)
{
	return emitter->jump_descriptor != NONE && gain_in(emitter->procedure, block) > 0;
}

static void emit_on_descriptor(Emitter *emitter, Opcode opcode, int place)
{
	emit_with(emitter, opcode,
	          (Argument){.kind = ARG_DATA,
	                     .symbol = emitter->jump_descriptor,
	                     .value = (int64_t)place * emitter->word});
}

void emit_jump_descriptor(Emitter *emitter)
{
	emit_number(emitter, EM_LOR, STACK_POINTER);
	emit_on_descriptor(emitter, EM_STE, PLACE_OF_STACK_POINTER);
	emit_number(emitter, EM_LOR, LOCAL_BASE);
	emit_on_descriptor(emitter, EM_STE, PLACE_OF_LOCAL_BASE);
}

/* The index waits where the label will go. */
Opcode emit_case_test(Emitter *emitter, const Block *block)
{
	int64_t first = block->cases[0], last = block->cases[block->successors.count - 2];
	if (first) {
		emit_number(emitter, EM_LOC, first);
		emit_number(emitter, EM_SBU, emitter->word);
	}
	emit_on_descriptor(emitter, EM_STE, PLACE_OF_LABEL);
	emit_on_descriptor(emitter, EM_LOE, PLACE_OF_LABEL);
	emit_number(emitter, EM_LOC, last - first + 1);
	emit_number(emitter, EM_CMU, emitter->word);
	return EM_ZGE;
}

void emit_computed_jump(Emitter *emitter, int table)
{
	emit_on_descriptor(emitter, EM_LOE, PLACE_OF_LABEL);
	emit_number(emitter, EM_LOC, emitter->word / 2);
	emit_number(emitter, EM_SLU, emitter->word);
	emit_with(emitter, EM_LAE, (Argument){.kind = ARG_DATA, .symbol = table});
	emit_number(emitter, EM_ADU, emitter->word);
	emit_number(emitter, EM_LOI, emitter->word);
	emit_on_descriptor(emitter, EM_STE, PLACE_OF_LABEL);
	emit_on_descriptor(emitter, EM_GTO, PLACE_OF_LABEL);
}
