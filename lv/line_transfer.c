/* What one statement does to the line or the file: whether it may look, by a trap or a call, and what it may leave. */
#include "lv/line_flow.h"

/* A name far inside its object has no code, and is never taken for known. */
static Value file_value(const Node *address)
{
	return address->value >= 0 && address->value <= INT32_MAX ? (Value)address->id << 32 | address->value
	                                                          : ANY_VALUE;
}

Value value_set_by(const Cells *cells, const Statement *statement)
{
	if (cells->cell == CELL_LINE)
		return statement->kind == ST_SET_LINE ? statement->number : NO_VALUE;
	return statement->kind == ST_SET_FILE ? file_value(statement->operands[0]) : NO_VALUE;
}

Value value_set_on_trap(const Cells *cells, const Statement *check)
{
	if (cells->cell == CELL_LINE)
		return check->trap_line == NONE ? NO_VALUE : check->trap_line;
	return check->trap_file ? file_value(check->trap_file) : NO_VALUE;
}

void set_on_trap(const Cells *cells, Procedure *procedure, Statement *check, Value value)
{
	if (cells->cell == CELL_LINE)
		check->trap_line = value == NO_VALUE ? NONE : (int)value;
	else if (value == NO_VALUE)
		check->trap_file = NULL;
	else
		check->trap_file = new_address(procedure, OP_GLOBAL, (int)(value >> 32), value & INT32_MAX);
}

Body *body_called(const Cells *cells, const Statement *statement)
{
	if (statement->kind != ST_CALL)
		return NULL;
	if (statement->operands[0]->op != OP_PROCEDURE)
		return cells->indirect;
	Body *body = &cells->bodies[statement->operands[0]->id];
	return body->flow ? body : NULL;
}

/* The modules of Modula-2's library are compiled with lines of their own, which they set before they can trap. A
 * routine that is not in the table may do anything, such as read the line, and is known by its calling back. */
static Action foreign_call(const Effects *effects, const Statement *call)
{
	const Node *callee = call->operands[0];
	const Routine *routine = callee->op == OP_PROCEDURE ? effects->routines[callee->id] : NULL;
	const Summary *summary = call_summary(effects, call);
	bool has_own_lines = routine && routine->sets_line && routine->uses_library && !routine->never_returns &&
	                     !routine->calls_back;
	bool may_set = summary->sets_line || (summary->may_trap && effects->has_handlers);
	return (Action){summary->reads_line && !has_own_lines, {true, may_set ? ANY_VALUE : NO_VALUE}};
}

/* Of the opaque instructions, only those that reach memory or grow the heap can trap. */
static bool is_quiet_instruction(const Statement *statement)
{
	enum { HEAP_POINTER = 2 };
	Opcode opcode = statement->opcode;
	return statement->kind == ST_OPAQUE && opcode != EM_BLS && opcode != EM_LOS &&
	       !(opcode == EM_STR && statement->number == HEAP_POINTER);
}

/* A handler that returns leaves its own line behind. */
Action own_action(const Cells *cells, const Procedure *procedure, const Statement *statement)
{
	const Effects *effects = cells->context->effects;
	Value value = value_set_by(cells, statement);
	if (value != NO_VALUE)
		return (Action){false, {false, value}};
	bool counts_on = statement->kind == ST_OPAQUE && statement->opcode == EM_LNI && cells->cell == CELL_LINE;
	if (counts_on || statement->is_volatile)
		return (Action){true, {true, ANY_VALUE}};
	if (is_quiet_instruction(statement) && !operands_may_trap(procedure, statement))
		return (Action){false, {true, NO_VALUE}};

	Reaction reaction = own_reaction(procedure, statement);
	Action action = {reaction != REACTION_NONE, {true, NO_VALUE}};
	Value on_trap = statement->kind == ST_CHECK ? value_set_on_trap(cells, statement) : NO_VALUE;
	if (on_trap != NO_VALUE)
		action.looks = operands_may_trap(procedure, statement);
	if (reaction == REACTION_TRAP && effects->has_handlers)
		action.leaves.value = ANY_VALUE;
	else if (on_trap != NO_VALUE && !is_fatal_check(effects, statement))
		action.leaves.value = on_trap;
	return action;
}

Action action_of(const Cells *cells, const Procedure *procedure, const Statement *statement)
{
	Action own = own_action(cells, procedure, statement);
	if (statement->kind != ST_CALL)
		return own;
	const Body *callee = body_called(cells, statement);
	Action call = callee ? callee->call : foreign_call(cells->context->effects, statement);
	return (Action){own.looks || call.looks, content_after(own.leaves, call)};
}
