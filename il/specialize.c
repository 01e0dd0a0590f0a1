/* A procedure that calls one of its parameters, as a sort calls its comparison, gets a copy for each procedure that
 * is passed. The argument is then the same at every call of a copy, so it goes in as a constant, and the call through
 * it becomes direct and can be inlined. */
#include "il/expand.h"
#include "il/il.h"
#include "share/base/map.h"
#include "share/cost/cost.h"
#include "share/ir/landing.h"
#include "share/transform/calls.h"

enum { MOST_COPIES = 4 };

/* A recursion that hands the parameter on stays within the copy. */
static int make_copy(const Procedure *original, int variable, Arena *scratch)
{
	Procedure *copy = add_procedure(original->program, original->name);
	copy_body(copy, original);
	Statements calls = calls_in(copy, scratch);
	for (int i = 0; i < calls.count; i++)
		if (calls.items[i]->operands[0]->id == original->index &&
		    hands_on(copy, (Call){copy, calls.items[i]}, variable))
			calls.items[i]->operands[0]->id = copy->index;
	return copy->index;
}

/* The first parameter that is called and never assigned, or NONE. */
static int find_called_parameter(const Procedure *procedure, Arena *scratch)
{
	const int *assignments = NULL;
	for (int i = 0; i < procedure->blocks.count; i++)
		FOR_EACH_STATEMENT (statement, procedure->blocks.items[i]) {
			if (statement->kind != ST_CALL || statement->operands[0]->op != OP_VARIABLE)
				continue;
			int variable = statement->operands[0]->id;
			assignments = assignments ? assignments : count_assignments(procedure, scratch);
			if (procedure->variables.items[variable].parameter != NONE && !assignments[variable])
				return variable;
		}
	return NONE;
}

static int passed_procedure(const Procedure *callee, Call call, int variable)
{
	const Variable *parameter = &callee->variables.items[variable];
	int operand = operand_at(call.statement, parameter->parameter, parameter->size);
	if (operand == NONE || call.caller == callee || call.statement->operands[operand]->op != OP_PROCEDURE)
		return NONE;
	return call.statement->operands[operand]->id;
}

/* If every call passes a known procedure, the original can serve for the first of them. */
static int choose_for_original(const Context *context, const Procedure *callee, const Calls *calls, int variable)
{
	int first = NONE;
	if (context->effects->summaries[callee->index].has_unseen_callers)
		return NONE;
	for (int i = 0; i < calls->count; i++) {
		int passed = passed_procedure(callee, calls->items[i], variable);
		if (passed == NONE && !hands_on(callee, calls->items[i], variable))
			return NONE;
		first = first == NONE ? passed : first;
	}
	return first;
}

/* The other half of the room is for inlining the calls that become direct. */
static bool has_room_for(const Context *context, const Procedure *callee, int64_t bytes)
{
	return (goal_of_procedure(callee) == GOAL_TIME || context->growth_percent > 0) &&
	       bytes <= context->program->budget.room / 2;
}

static void specialize(const Context *context, const Procedure *callee, const Calls *calls, int variable)
{
	int64_t bytes = procedure_bytes(callee);
	int served = choose_for_original(context, callee, calls, variable);
	Map copies = {0};
	for (int i = 0; i < calls->count; i++) {
		Call call = calls->items[i];
		int passed = passed_procedure(callee, call, variable);
		if (passed == NONE || passed == served)
			continue;
		int copy = map_get(&copies, (uint64_t)passed);
		if ((copy == NONE && (copies.count == MOST_COPIES || !has_room_for(context, callee, bytes))) ||
		    !rewrite(context, call.caller, call.statement, "callee specialized", "%s for %s", callee->name,
		             context->program->procedures.items[passed]->name))
			continue;
		if (copy == NONE) {
			copy = make_copy(callee, variable, context->scratch);
			map_put(context->scratch, &copies, (uint64_t)passed, copy);
			spend_bytes(context->program, bytes);
		}
		call.statement->operands[0]->id = copy;
	}
}

bool specialize_callees(Context *context)
{
	Program *program = context->program;
	int count = program->procedures.count;
	const Calls *calls = NULL;
	for (int i = 0; i < count; i++) {
		const Procedure *callee = program->procedures.items[i];
		int variable = context->effects->summaries[i].calls_indirectly && !has_landing(callee)
		                       ? find_called_parameter(callee, context->scratch)
		                       : NONE;
		if (variable == NONE)
			continue;
		if (!calls) {
			calls = find_calls(program, context->scratch);
			take_stock(program, context->growth_percent);
		}
		specialize(context, callee, &calls[i], variable);
	}
	return program->procedures.count > count;
}
