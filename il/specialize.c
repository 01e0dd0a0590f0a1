/* Procedure cloning. One that calls a parameter, as a sort calls its comparison, or that hands the parameter down to
 * one that does, gets a copy for each procedure that is passed. In the copy the parameter is a constant, so the call
 * through it is direct and can be inlined. Callers come first, and so a procedure goes down a whole chain. */
#include "il/il.h"
#include "share/ir/clone.h"
#include "share/ir/landing.h"

enum { MOST_COPIES = 4 };

typedef struct Specializer {
	const Context *context;
	int count;   /* of the procedures before any copy */
	int *called; /* by procedure index: the parameter that ends up being called, or NONE */
	Calls *calls;
} Specializer;

/* The operand in which a call passes the parameter that its callee calls, or NULL. */
static Node *passed_in(const Specializer *specializer, const Statement *call)
{
	const Procedure *callee = direct_callee(specializer->context->program, call);
	if (!callee || callee->index >= specializer->count || specializer->called[callee->index] == NONE)
		return NULL;
	const Variable *parameter = &callee->variables.items[specializer->called[callee->index]];
	return passed_at(call, parameter->parameter, parameter->size);
}

/* By variable: the parameter whose first value it always holds, or NONE. That is a parameter which is never assigned,
 * or a copy that is made of one on entry, as RA does to have it in a register. */
static int *find_held_parameters(const Procedure *procedure, Arena *scratch)
{
	const int *assignments = count_assignments(procedure, scratch);
	int *held = new_indexes(scratch, procedure->variables.count);
	for (int v = 0; v < procedure->variables.count; v++)
		if (procedure->variables.items[v].parameter != NONE && !assignments[v])
			held[v] = v;
	FOR_EACH_STATEMENT (statement, procedure->blocks.items[0])
		if (is_copy(statement) && assignments[statement->variable] == 1 &&
		    !assignments[statement->operands[0]->id])
			held[statement->variable] = held[statement->operands[0]->id];
	return held;
}

/* The first such parameter that is called or handed down, or NONE. */
static int find_called_parameter(const Specializer *specializer, const Procedure *procedure)
{
	const int *held = NULL;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			if (statement->kind != ST_CALL)
				continue;
			const Node *target = passed_in(specializer, statement);
			target = target ? target : statement->operands[0];
			if (target->op != OP_VARIABLE)
				continue;
			held = held ? held : find_held_parameters(procedure, specializer->context->scratch);
			if (held[target->id] != NONE)
				return has_landing(procedure) ? NONE : held[target->id];
		}
	return NONE;
}

static int passed_procedure(const Specializer *specializer, const Statement *call)
{
	const Node *operand = passed_in(specializer, call);
	return operand && operand->op == OP_PROCEDURE ? operand->id : NONE;
}

/* If every call passes a known procedure, the original can serve for the first of them. */
static int choose_for_original(const Specializer *specializer, const Procedure *callee)
{
	int first = NONE;
	if (summary_of(specializer->context, callee)->has_unseen_callers)
		return NONE;
	FOR_EACH (Call, call, specializer->calls[callee->index]) {
		int passed = passed_procedure(specializer, call.statement);
		if (passed == NONE && !hands_on(callee, call, specializer->called[callee->index]))
			return NONE;
		first = first == NONE ? passed : first;
	}
	return first;
}

static void fix_parameter(Procedure *procedure, int variable, int passed)
{
	const Node *address = new_address(procedure, OP_PROCEDURE, passed, 0);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			for (int i = 0; i < statement->operand_count; i++)
				statement->operands[i] =
				        replace_uses(procedure, statement->operands[i], variable, address);
}

/* A recursion that hands the parameter on stays within the copy. */
static int make_copy(const Specializer *specializer, const Procedure *original, int passed)
{
	Arena *scratch = specializer->context->scratch;
	int variable = specializer->called[original->index];
	Procedure *copy = add_procedure(original->program, original->name);
	clone_body(copy, original, scratch);
	Statements calls = calls_in(copy, scratch);
	FOR_EACH (Statement *, statement, calls) {
		Call call = {copy, statement};
		int callee = statement->operands[0]->id;
		if (callee == original->index && hands_on(copy, call, variable))
			statement->operands[0]->id = copy->index;
		else if (callee < specializer->count)
			PUSH(scratch, specializer->calls[callee], call);
	}
	fix_parameter(copy, variable, passed);
	return copy->index;
}

/* The other half of the room is for inlining the calls that become direct. */
static bool has_room_for(const Context *context, const Procedure *callee)
{
	return (goal_of_procedure(callee) == GOAL_TIME || context->growth_percent > 0) && may_dissolve(callee) &&
	       callee->bytes <= context->program->budget.room / 2;
}

/* Returns whether the call now goes to a copy. */
static bool redirect_to_copy(const Specializer *specializer, Call call, int passed, Map *copies)
{
	const Context *context = specializer->context;
	const Procedure *callee = callee_of(call);
	int copy = map_get(copies, (uint64_t)passed);
	if ((copy == NONE && (copies->count == MOST_COPIES || !has_room_for(context, callee))) ||
	    !rewrite(context, call.caller, call.statement, "callee specialized", "%s for %s", callee->name,
	             context->program->procedures.items[passed]->name))
		return false;
	if (copy == NONE) {
		copy = make_copy(specializer, callee, passed);
		map_put(context->scratch, copies, (uint64_t)passed, copy);
		spend_bytes(context->program, callee->bytes);
	}
	call.statement->operands[0]->id = copy;
	return true;
}

static void specialize(const Specializer *specializer, Procedure *callee)
{
	const Context *context = specializer->context;
	int served = choose_for_original(specializer, callee), variable = specializer->called[callee->index];
	bool serves_one = served != NONE;
	Map copies = {0};
	FOR_EACH (Call, call, specializer->calls[callee->index]) {
		int passed = passed_procedure(specializer, call.statement);
		if (passed == NONE)
			serves_one &= hands_on(callee, call, variable);
		else if (passed != served)
			serves_one &= call.caller != callee && redirect_to_copy(specializer, call, passed, &copies);
	}
	if (serves_one && rewrite(context, callee, NULL, "procedure argument fixed", "%s",
	                          context->program->procedures.items[served]->name))
		fix_parameter(callee, variable, served);
}

void specialize_callees(Context *context)
{
	Program *program = context->program;
	const IntVector *order = &context->effects->bottom_up;
	Specializer specializer = {context, order->count, new_indexes(context->scratch, order->count), NULL};
	bool has_any = false;
	FOR_EACH (int, p, *order) {
		specializer.called[p] = find_called_parameter(&specializer, program->procedures.items[p]);
		has_any |= specializer.called[p] != NONE;
	}
	if (!has_any)
		return;
	specializer.calls = find_calls(program, context->scratch);
	take_stock(program);
	for (int i = order->count - 1; i >= 0; i--)
		if (specializer.called[order->items[i]] != NONE)
			specialize(&specializer, program->procedures.items[order->items[i]]);
}
