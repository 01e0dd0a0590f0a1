/* A back end may use its last pointer register to divide double words, and not save it. CA has it saved in the code
 * that it writes, but a module that was compiled without ego still spoils it. RA fills more registers than the back
 * end would have, so a procedure that may reach such a module keeps nothing there across such a call.
 * The system calls of that machine's library spoil the last general register in the same way.
 * The last register goes to the lowest score. */
#include "ca/lower/emitter.h"
#include "share/cost/cost.h"
#include "share/flow/occurrences.h"

/* What a variable would lose by leaving its register, and whether it holds a value near a call that may spoil one. */
typedef struct Claim {
	int64_t weight;
	bool is_at_risk;
} Claim;

static bool may_spoil(const Summary *summary, RegisterClass register_class)
{
	return summary->calls_unknown || (register_class == CLASS_GENERAL && summary->is_observable);
}

bool may_spoil_last_register(const Procedure *procedure, const Effects *effects, RegisterClass register_class)
{
	const Machine *machine = machine_of(procedure);
	return machine->idioms[IDIOM_SPARE_POINTER] && machine->registers[register_class] &&
	       register_class != CLASS_FLOAT && may_spoil(&effects->summaries[procedure->index], register_class);
}

/* ACK's own optimizer, which builds its library, leaves a word on the stack as asctime returns. Where saved registers
 * are popped, they all come back wrong. */
bool may_spoil_all_registers(const Procedure *procedure, const Effects *effects)
{
	const Machine *machine = machine_of(procedure);
	if (machine->may_return_with_junk || !machine->registers[CLASS_GENERAL])
		return false;
	FOR_EACH (int, callee, effects->summaries[procedure->index].callees)
		if (is_acks_routine(effects->world, callee, "asctime") ||
		    is_acks_routine(effects->world, callee, "ctime"))
			return true;
	return false;
}

static bool has_risky_call(const Effects *effects, const Block *block, RegisterClass register_class)
{
	FOR_EACH_STATEMENT (statement, block)
		if (is_unknown_instruction(statement) ||
		    (statement->kind == ST_CALL && may_spoil(call_summary(effects, statement), register_class)))
			return true;
	return false;
}

static Claim weigh_claim(const Procedure *procedure, int variable, const Occurrences *occurrences,
                         const Liveness *liveness, const bool *is_risky)
{
	Claim claim = {0};
	for (int i = occurrences->first[variable]; i != NONE; i = occurrences->all.items[i].next) {
		claim.weight += block_weight(procedure, occurrences->all.items[i].block);
		claim.is_at_risk |= is_risky[occurrences->all.items[i].block->index];
	}
	for (int b = 0; b < procedure->blocks.count; b++)
		claim.is_at_risk |= is_risky[b] && is_live_out(liveness, procedure->blocks.items[b], variable);
	return claim;
}

static IntVector holders_of_class(const Procedure *procedure, RegisterClass register_class, Arena *scratch)
{
	IntVector holders = {0};
	for (int v = 0; v < procedure->variables.count; v++)
		if (procedure->variables.items[v].score &&
		    procedure->variables.items[v].register_class == register_class)
			PUSH(scratch, holders, v);
	return holders;
}

static void leave_last_register(Procedure *procedure, const Effects *effects, RegisterClass register_class,
                                Arena *scratch)
{
	const Machine *machine = machine_of(procedure);
	if (!may_spoil_last_register(procedure, effects, register_class))
		return;
	IntVector holders = holders_of_class(procedure, register_class, scratch);
	if (holders.count < machine->registers[register_class])
		return;
	bool *is_risky = NEW_ARRAY(scratch, bool, procedure->blocks.count);
	for (int b = 0; b < procedure->blocks.count; b++)
		is_risky[b] = has_risky_call(effects, procedure->blocks.items[b], register_class);
	Occurrences occurrences = find_occurrences(procedure, scratch);
	const Liveness *liveness = analyse_liveness(procedure, scratch);

	int lightest = NONE;
	int64_t least_weight = INT64_MAX;
	FOR_EACH (int, holder, holders) {
		Claim claim = weigh_claim(procedure, holder, &occurrences, liveness, is_risky);
		if (!claim.is_at_risk && claim.weight && holders.count == machine->registers[register_class]) {
			procedure->variables.items[holder].score /= 2;
			return;
		}
		if (claim.weight < least_weight) {
			least_weight = claim.weight;
			lightest = holder;
		}
	}
	procedure->variables.items[lightest].score = 0;
}

void leave_spoilt_registers(Procedure *procedure, const Effects *effects, Arena *scratch)
{
	leave_last_register(procedure, effects, CLASS_POINTER, scratch);
	leave_last_register(procedure, effects, CLASS_GENERAL, scratch);
}
