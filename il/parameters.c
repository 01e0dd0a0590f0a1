/* Where every call of a procedure is in sight, the two sides can agree on less. An argument that is the same
 * constant each time is assigned inside. One that nothing reads is not passed, and a result that nothing takes is
 * not returned. */
#include <inttypes.h>

#include "il/il.h"
#include "share/base/integer.h"
#include "share/cost/variable_uses.h"
#include "share/transform/cleanup.h"

enum { MOST_WORDS = 32, MOST_ROUNDS = 3 };

/* The constant or global address that every call passes for the parameter, or NULL. A recursion may also hand the
 * parameter on, unless that `is_assigned`. */
static const Node *common_argument(const Procedure *callee, const Calls *calls, int variable, bool is_assigned)
{
	const Variable *parameter = &callee->variables.items[variable];
	const Node *common = NULL;
	FOR_EACH (Call, call, *calls) {
		if (!is_assigned && hands_on(callee, call, variable))
			continue;
		const Node *value = passed_at(call.statement, parameter->parameter, parameter->size);
		if (!value || call.statement->kept_region != NONE || !is_fixed(value) || value->op == OP_LOCAL ||
		    value->op == OP_FRAME || (common && !trees_alike(common, value)))
			return NULL;
		common = value;
	}
	return common;
}

static bool take_constants(Procedure *callee, const Calls *calls, const Context *context)
{
	const VariableUse *uses = NULL;
	bool is_changed = false;
	for (int i = 0; i < callee->variables.count; i++) {
		if (callee->variables.items[i].parameter == NONE || !common_argument(callee, calls, i, false))
			continue;
		if (!uses)
			uses = find_variable_uses(callee, context->scratch);
		const Node *value = common_argument(callee, calls, i, uses[i].writes > 0);
		Variable *variable = &callee->variables.items[i];
		if (!value || !uses[i].reads ||
		    !rewrite(context, callee, NULL, "constant argument passed", "at %" PRId64, variable->parameter))
			continue;
		variable->parameter = NONE;
		variable->may_overwrite_parameter = false;
		insert_before(callee->blocks.items[0]->first, new_assignment(callee, i, copy_tree(callee, value)));
		is_changed = true;
	}
	return is_changed;
}

/* Callers come first, so that a constant goes down a whole chain. */
void pass_constant_arguments(Context *context)
{
	const IntVector *order = &context->effects->bottom_up;
	const Calls *calls = find_calls(context->program, context->scratch);
	bool *is_changed = NEW_ARRAY(context->scratch, bool, order->count);
	for (int i = order->count - 1; i >= 0; i--) {
		Procedure *callee = context->program->procedures.items[order->items[i]];
		if (summary_of(context, callee)->has_unseen_callers ||
		    !take_constants(callee, &calls[callee->index], context))
			continue;
		is_changed[callee->index] = true;
		spread_fixed_values(callee, context);
	}
	clean_up_marked(is_changed, context);
}

/* A bit for each of the first words of the arguments. Any further ones are always passed. */
static uint64_t words_between(const Procedure *procedure, int64_t low, int64_t high)
{
	int64_t first = smaller(low / word_size(procedure), MOST_WORDS);
	int64_t end = smaller(round_up(high, word_size(procedure)) / word_size(procedure), MOST_WORDS);
	return (UINT64_C(1) << end) - (UINT64_C(1) << first);
}

static uint64_t find_read_words(Procedure *callee, const Calls *calls, Arena *scratch)
{
	VariableUse *uses = find_variable_uses(callee, scratch);
	uint64_t words = 0;
	for (int v = 0; v < callee->variables.count; v++) {
		const Variable *variable = &callee->variables.items[v];
		if (variable->parameter == NONE)
			continue;
		FOR_EACH (Call, call, *calls)
			uses[v].reads -= hands_on(callee, call, v);
		if (uses[v].reads)
			words |= words_between(callee, variable->parameter, variable->parameter + variable->size);
	}
	return words;
}

/* An operand goes or stays as a whole, and stays if it may trap. Returns the words that can go from every call. */
static uint64_t find_idle_words(const Procedure *callee, const Calls *calls, uint64_t needed)
{
	uint64_t passed = 0, old;
	do {
		old = needed;
		for (int c = 0; c < calls->count; c++) {
			const Statement *call = calls->items[c].statement;
			int64_t offset = 0;
			for (int i = 1; i < call->operand_count; offset += call->operands[i++]->size) {
				int64_t end = offset + call->operands[i]->size;
				uint64_t words = words_between(callee, offset, end);
				if (needed & words || end > MOST_WORDS * word_size(callee) ||
				    tree_may_trap(callee, call->operands[i]))
					needed |= words;
				passed |= words;
			}
		}
	} while (needed != old);
	return passed & ~needed;
}

static int64_t new_offset(const Procedure *callee, int64_t offset, uint64_t idle)
{
	for (idle &= words_between(callee, 0, offset); idle; idle &= idle - 1)
		offset -= word_size(callee);
	return offset;
}

static void drop_arguments(const Procedure *callee, Statement *call, uint64_t idle)
{
	int count = 1;
	int64_t offset = 0;
	for (int i = 1; i < call->operand_count; i++) {
		Node *value = call->operands[i];
		if (!(idle & words_between(callee, offset, offset + value->size)))
			call->operands[count++] = value;
		offset += value->size;
	}
	call->operand_count = count;
}

static bool drop_parameters(Procedure *callee, const Calls *calls, const Context *context)
{
	uint64_t idle = find_idle_words(callee, calls, find_read_words(callee, calls, context->scratch));
	if (!idle || uses_parameter_memory(callee) ||
	    !rewrite(context, callee, NULL, "unused parameters removed", NULL))
		return false;
	FOR_EACH (Call, call, *calls)
		drop_arguments(callee, call.statement, idle);
	for (int i = 0; i < callee->variables.count; i++) {
		Variable *variable = &callee->variables.items[i];
		if (variable->parameter == NONE)
			continue;
		if (idle & words_between(callee, variable->parameter, variable->parameter + variable->size))
			*variable = (Variable){.size = variable->size, .parameter = NONE};
		else
			variable->parameter = new_offset(callee, variable->parameter, idle);
	}
	callee->regions.items[REGION_PARAMETERS] = (Region){0};
	if (callee->declared_parameters != NONE)
		callee->declared_parameters = new_offset(callee, callee->declared_parameters, idle);
	return true;
}

static bool drop_result(Procedure *callee, const Calls *calls, const Context *context)
{
	FOR_EACH (Call, call, *calls)
		if (call.statement->variable != NONE)
			return false;
	Statements returns = {0};
	FOR_EACH (Block *, block, callee->blocks) {
		if (block->last->kind != ST_RETURN || !block->last->operand_count)
			continue;
		if (operands_may_trap(callee, block->last))
			return false;
		PUSH(context->scratch, returns, block->last);
	}
	if (!returns.count || !rewrite(context, callee, NULL, "unused result removed", NULL))
		return false;
	FOR_EACH (Statement *, statement, returns)
		statement->operand_count = 0;
	return true;
}

static bool remove_once(Context *context)
{
	Program *program = context->program;
	int64_t rewrites = program->rewrites;
	const Calls *calls = find_calls(program, context->scratch);
	bool *is_changed = NEW_ARRAY(context->scratch, bool, program->procedures.count);
	FOR_EACH (int, p, context->effects->bottom_up) {
		Procedure *callee = program->procedures.items[p];
		if (!is_ours_alone(context, callee) || summary_of(context, callee)->shows_parameters)
			continue;
		is_changed[p] |= drop_result(callee, &calls[p], context);
		if (drop_parameters(callee, &calls[p], context))
			FOR_EACH (Call, call, calls[p])
				is_changed[call.caller->index] = true;
	}
	if (program->rewrites == rewrites)
		return false;
	refresh_effects(context); /* the summaries speak of arguments by their places */
	clean_up_marked(is_changed, context);
	return true;
}

/* A static link that is no longer passed may be what kept the caller's own parameters in memory. */
void remove_unused_parameters(Context *context)
{
	for (int round = 0; round < MOST_ROUNDS; round++)
		if (!remove_once(context))
			break;
}
