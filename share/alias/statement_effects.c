/* What a single statement may do besides computing a value: trap, fault, stop or be seen. */
#include "share/alias/effects.h"

bool touches_memory(const Summary *summary, Mode mode)
{
	return summary->reach[mode].escaped || summary->reach[mode].arguments ||
	       bitset_next(named_objects(summary, mode), 0) != NONE;
}

const Summary *call_summary(const Effects *effects, const Statement *call)
{
	const Node *callee = call->operands[0];
	return callee->op == OP_PROCEDURE ? &effects->summaries[callee->id] : effects->indirect;
}

ArgumentSet escaping_arguments(const Effects *effects, const Statement *call)
{
	const Node *callee = call->operands[0];
	const Routine *routine = callee->op == OP_PROCEDURE ? effects->routines[callee->id] : NULL;
	if (routine && routine->returns_pointer && call->variable != NONE)
		return ALL_ARGUMENTS;
	return call_summary(effects, call)->kept_arguments;
}

Reaction own_reaction(const Procedure *procedure, const Statement *statement)
{
	if (statement->kind == ST_CHECK || statement->kind == ST_RANGE_CHECK || is_unknown_instruction(statement))
		return REACTION_TRAP;
	Reaction reaction = statement->kind == ST_PROBE ? REACTION_SIGNAL : REACTION_NONE;
	return operands_reaction(procedure, statement, reaction);
}

bool statement_may_trap(const Effects *effects, const Procedure *procedure, const Statement *statement)
{
	if (statement->kind == ST_CALL && call_summary(effects, statement)->may_trap)
		return true;
	return own_reaction(procedure, statement) != REACTION_NONE;
}

bool is_fatal_check(const Effects *effects, const Statement *check)
{
	if (effects->has_handlers)
		return false;
	if (check->kind != ST_CHECK)
		return true;
	const Node *trap = check->operands[1];
	return is_fatal_trap(effects->world->languages, trap->op == OP_CONSTANT ? trap->value : NONE);
}

bool has_side_effect(const Effects *effects, const Procedure *procedure, const Statement *statement)
{
	if (statement->kind == ST_CALL) {
		const Summary *summary = call_summary(effects, statement);
		if (summary->sets_line || statement->kept_region != NONE || touches_memory(summary, MODE_WRITE))
			return true;
	} else if (statement->kind != ST_ASSIGN && statement->kind != ST_EVALUATE) {
		return true;
	}
	return is_barrier(effects, procedure, statement);
}

bool is_barrier(const Effects *effects, const Procedure *procedure, const Statement *statement)
{
	if (statement->kind == ST_CALL) {
		const Summary *summary = call_summary(effects, statement);
		if (summary->is_observable || summary->may_not_return)
			return true;
	}
	return statement->is_volatile || statement->kind == ST_OPAQUE ||
	       statement_may_trap(effects, procedure, statement);
}
