#include "share/transform/calls.h"

Procedure *direct_callee(const Program *program, const Statement *statement)
{
	if (statement->kind != ST_CALL || statement->operands[0]->op != OP_PROCEDURE)
		return NULL;
	return program->procedures.items[statement->operands[0]->id];
}

Statements calls_in(const Procedure *procedure, Arena *arena)
{
	Statements calls = {0};
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (direct_callee(procedure->program, statement))
				PUSH(arena, calls, statement);
	return calls;
}

Calls *find_calls(const Program *program, Arena *arena)
{
	Calls *calls = NEW_ARRAY(arena, Calls, program->procedures.count);
	FOR_EACH (Procedure *, caller, program->procedures) {
		Statements made = calls_in(caller, arena);
		FOR_EACH (Statement *, call, made)
			PUSH(arena, calls[call->operands[0]->id], ((Call){caller, call}));
	}
	return calls;
}

Node *passed_at(const Statement *call, int64_t offset, int size)
{
	for (int i = 1; i < call->operand_count && offset >= 0; offset -= call->operands[i++]->size)
		if (!offset && call->operands[i]->size == size)
			return call->operands[i];
	return NULL;
}

bool hands_on(const Procedure *callee, Call call, int variable)
{
	const Variable *parameter = &callee->variables.items[variable];
	const Node *argument = passed_at(call.statement, parameter->parameter, parameter->size);
	return call.caller == callee && argument && is_use_of(argument, variable);
}

static bool names_parameters(const Node *node)
{
	for (int i = 0; i < node->kid_count; i++)
		if (names_parameters(node->kids[i]))
			return true;
	return node->op == OP_FRAME || is_parameter_address(node);
}

static bool may_reach_parameters(const Statement *statement)
{
	for (int i = 0; i < statement->operand_count; i++)
		if (names_parameters(statement->operands[i]))
			return true;
	return is_unknown_instruction(statement);
}

bool uses_parameter_memory(const Procedure *procedure)
{
	return any_statement(procedure, may_reach_parameters);
}

int *count_assignments(const Procedure *procedure, Arena *arena)
{
	int *counts = NEW_ARRAY(arena, int, procedure->variables.count);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (statement->variable != NONE && !is_undefining(statement))
				counts[statement->variable]++;
	return counts;
}

bool is_ours_alone(const Context *context, const Procedure *procedure)
{
	return procedure->form == BODY_STATEMENTS &&
	       !context->effects->summaries[procedure->index].has_unseen_callers &&
	       !is_exported(context->program, procedure->name, procedure->is_external);
}
