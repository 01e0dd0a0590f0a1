/* The callee's variables become new variables of the caller, and each of its regions a new region. An argument
 * that is just one parameter variable is assigned to it. If any is not, or if the callee or the caller looks at
 * the parameters as memory, they get a region too. Whether an argument is then used in line is left to the rewrites
 * that forward any other assignment. */
#include "il/expand.h"

#include "share/base/integer.h"
#include "share/flow/flow.h"
#include "share/ir/clone.h"
#include "share/ir/layout.h"

typedef struct Expansion {
	Procedure *caller;
	const Procedure *callee;
	Statement *call;
	int variable_count; /* the callee's, from before it may have grown as the caller */
	int *variables;     /* by the callee's index: the caller's, or NONE while none is needed */
	int *regions;
	Block *head;   /* the block in which the call stood */
	Blocks copies; /* the entry first */
} Expansion;

static int variable_for(Expansion *expansion, int variable)
{
	if (expansion->variables[variable] == NONE)
		expansion->variables[variable] =
		        add_variable(expansion->caller, expansion->callee->variables.items[variable].size);
	return expansion->variables[variable];
}

static int region_for(Expansion *expansion, int region)
{
	if (expansion->regions[region] != NONE)
		return expansion->regions[region];
	Procedure *caller = expansion->caller;
	Region original = expansion->callee->regions.items[region];
	if (region == REGION_PARAMETERS)
		original = (Region){.high = argument_bytes(expansion->call)};
	int copy = add_region(caller, original.low, original.high);
	FOR_EACH (Span, span, original.vacant)
		PUSH(&caller->program->arena, caller->regions.items[copy].vacant, span);
	return expansion->regions[region] = copy;
}

static void rename_node(Node **place, void *state)
{
	Node *node = *place;
	if (node->op == OP_VARIABLE)
		node->id = variable_for(state, node->id);
	else if (node->op == OP_LOCAL)
		node->id = region_for(state, node->id);
}

static void rename_statement(Expansion *expansion, Statement *statement)
{
	visit_operands(statement, rename_node, expansion);
	if (statement->variable != NONE)
		statement->variable = variable_for(expansion, statement->variable);
	if (statement->kept_region != NONE)
		statement->kept_region = region_for(expansion, statement->kept_region);
	statement->defers_pop = false;
}

/* The edges to blocks that were not copied still lead into the callee. */
static Expansion copy_blocks(Call call, Blocks blocks, Arena *scratch)
{
	const Procedure *callee = callee_of(call);
	Expansion expansion = {.caller = call.caller,
	                       .callee = callee,
	                       .call = call.statement,
	                       .variable_count = callee->variables.count,
	                       .variables = new_indexes(scratch, callee->variables.count),
	                       .regions = new_indexes(scratch, callee->regions.count),
	                       .head = call.statement->block};
	expansion.copies.items = clone_blocks(call.caller, blocks.items, blocks.count, scratch);
	expansion.copies.count = blocks.count;
	FOR_EACH (Block *, copy, expansion.copies) {
		int64_t frequency = smaller(copy->frequency, INT32_MAX) * smaller(expansion.head->frequency, INT32_MAX);
		copy->frequency = larger(1, smaller(frequency / FREQUENCY_UNIT, FREQUENCY_LIMIT));
		FOR_EACH_STATEMENT (statement, copy)
			rename_statement(&expansion, statement);
	}
	return expansion;
}

static void return_to(const Expansion *expansion, Block *block, Block *sequel)
{
	Procedure *caller = expansion->caller;
	Statement *last = block->last;
	int result = expansion->call->variable;
	if (result != NONE) {
		int size = caller->variables.items[result].size;
		Node *value = last->operand_count ? last->operands[0] : new_node(caller, OP_UNDEFINED, size);
		insert_before(last, new_assignment(caller, result, value));
	} else if (last->operand_count && tree_may_trap(caller, last->operands[0])) {
		insert_before(last, new_statement(caller, ST_EVALUATE, 1));
		last->previous->operands[0] = last->operands[0];
	}
	end_with_jump(caller, block, sequel);
}

/* Puts the copies between the head and the sequel, in the flow and in the layout. */
static void link_copies(const Expansion *expansion, Block *sequel, Arena *scratch)
{
	FOR_EACH (Block *, copy, expansion->copies)
		if (copy->last->kind == ST_RETURN)
			return_to(expansion, copy, sequel);
	Block *entry = expansion->copies.items[0];
	end_with_jump(expansion->caller, expansion->head, entry);
	move_last_blocks_after(expansion->caller, entry->index, expansion->head, scratch);
}

/* The last argument is the first to be pushed. */
static void evaluate_arguments(Procedure *caller, Statement *call)
{
	for (int i = call->operand_count - 1; i > 0; i--)
		if (!is_fixed(call->operands[i]) && call->operands[i]->op != OP_UNDEFINED &&
		    call->operands[i]->op != OP_VARIABLE)
			move_to_temporary(caller, &call->operands[i], call);
}

static Node *parameter_address(Expansion *expansion, int64_t offset)
{
	return new_address(expansion->caller, OP_LOCAL, region_for(expansion, REGION_PARAMETERS), offset);
}

/* A local starts undefined each time, so that its last value is not kept alive round the caller's loop. */
static Node *first_value(Expansion *expansion, Variable variable)
{
	if (variable.parameter == NONE)
		return new_node(expansion->caller, OP_UNDEFINED, variable.size);
	const Node *argument = passed_at(expansion->call, variable.parameter, variable.size);
	if (argument)
		return copy_tree(expansion->caller, argument);
	return new_load(expansion->caller, parameter_address(expansion, variable.parameter), variable.size);
}

static void store_arguments(Expansion *expansion, Statement *before)
{
	const Statement *call = expansion->call;
	int64_t offset = 0;
	for (int i = 1; i < call->operand_count; offset += call->operands[i++]->size) {
		Node *value = copy_tree(expansion->caller, call->operands[i]);
		if (value->op != OP_UNDEFINED)
			insert_before(before, new_store(expansion->caller, parameter_address(expansion, offset), value,
			                                value->size));
	}
}

static void pass_arguments(Expansion *expansion)
{
	Procedure *caller = expansion->caller;
	Statement *call = expansion->call, *first = call;
	evaluate_arguments(caller, call);
	for (int i = expansion->variable_count - 1; i >= 0; i--) {
		if (expansion->variables[i] == NONE)
			continue;
		Node *value = first_value(expansion, expansion->callee->variables.items[i]);
		insert_before(first, new_assignment(caller, expansion->variables[i], value));
		first = first->previous;
	}
	if (call->kept_region != NONE || expansion->regions[REGION_PARAMETERS] != NONE)
		store_arguments(expansion, first);
}

/* The caller finds its last arguments, as the callee left them, in the kept region. */
static void hand_back_arguments(Expansion *expansion, Statement *before)
{
	Procedure *caller = expansion->caller;
	int kept = expansion->call->kept_region, bytes = (int)caller->regions.items[kept].high;
	Node *value = new_load(caller, parameter_address(expansion, argument_bytes(expansion->call) - bytes), bytes);
	insert_before(before, new_store(caller, new_address(caller, OP_LOCAL, kept, 0), value, bytes));
}

Statements expand_call(Call call, Arena *scratch)
{
	Expansion expansion = copy_blocks(call, callee_of(call)->blocks, scratch);
	Statements calls = {0};
	FOR_EACH (Block *, copy, expansion.copies)
		FOR_EACH_STATEMENT (statement, copy)
			if (direct_callee(call.caller->program, statement))
				PUSH(scratch, calls, statement);

	pass_arguments(&expansion);
	Block *sequel = split_block(call.caller, call.statement->next);
	if (call.statement->kept_region != NONE)
		hand_back_arguments(&expansion, sequel->first);
	link_copies(&expansion, sequel, scratch);
	remove_statement(call.statement);
	return calls;
}

void expand_guard(Call call, Blocks guard, Arena *scratch)
{
	Expansion expansion = copy_blocks(call, guard, scratch);
	pass_arguments(&expansion);
	Block *real_call = split_block(call.caller, call.statement);
	Block *sequel = split_block(call.caller, call.statement->next);
	real_call->frequency = larger(1, expansion.head->frequency / 2);
	FOR_EACH (Block *, copy, expansion.copies)
		for (int i = 0; i < copy->successors.count; i++)
			if (!has_block(expansion.copies, copy->successors.items[i]))
				copy->successors.items[i] = real_call;
	link_copies(&expansion, sequel, scratch);
}
