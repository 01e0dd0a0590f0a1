/* The price of a statement: that of its operands, and of what it does with them. */
#include "share/cost/cost.h"

#include "share/cost/pressure.h"
#include "share/cost/pricing.h"
#include "share/cost/selection.h"

static CostKey kind_of_branch(const Node *condition)
{
	if (!is_comparison(condition->op) || is_constant(condition->kids[1], 0))
		return COST_BRANCH_ZERO;
	if (is_equality(condition->op))
		return COST_BRANCH_EQUAL;
	return condition->domain == DOMAIN_SIGNED ? COST_BRANCH : COST_BRANCH_UNSIGNED;
}

static int condition_cost(const Pricing *pricing, const Node *condition)
{
	int branch = price(pricing, kind_of_branch(condition));
	if (!is_comparison(condition->op))
		return branch + value_cost(pricing, condition);
	if (pricing->machine->has_memory_operands && condition->kids[1]->op == OP_CONSTANT &&
	    is_narrow_load(pricing, condition->kids[0]))
		return branch + unwidened_cost(pricing, condition->kids[0]) + value_cost(pricing, condition->kids[1]);
	if (pricing->machine->has_memory_operands && is_equality(condition->op) &&
	    is_narrow_load(pricing, condition->kids[0]) && nodes_alike(condition->kids[0], condition->kids[1]))
		return branch + unwidened_cost(pricing, condition->kids[0]) +
		       unwidened_cost(pricing, condition->kids[1]) + price(pricing, COST_MOVE);
	bool is_double = condition->kids[0]->size > pricing->word;
	/* Where a test against zero has a price of its own, the zero is part of it. */
	if (!is_double && kind_of_branch(condition) == COST_BRANCH_ZERO && branch != price(pricing, COST_BRANCH))
		return branch + value_cost(pricing, condition->kids[0]);
	return branch + values_cost(pricing, condition->kids, 2) +
	       (is_double ? price(pricing, COST_DOUBLE_COMPARE) : 0);
}

static int operands_cost(const Pricing *pricing, const Statement *statement, int first)
{
	return values_cost(pricing, statement->operands + first, statement->operand_count - first);
}

static int assignment_cost(const Pricing *pricing, const Statement *statement)
{
	const Node *value = statement->operands[0];
	if (value->op == OP_UNDEFINED)
		return 0;
	int total = value_cost(pricing, value) +
	            variable_cost(pricing, statement->variable, value->size, COST_FRAME_WRITE, COST_STATIC_WRITE);
	if (value->kid_count && value->op != OP_LOAD)
		return is_use_of(value->kids[0], statement->variable) ? total - move_cost(pricing, value->kids[0])
		                                                      : total;
	bool is_loaded_anyway = is_narrow_load(pricing, value) || (!pricing->machine->has_memory_operands && total > 0);
	return is_loaded_anyway ? total : total + price(pricing, COST_MOVE);
}

/* Whether the store is x = x op y, with x at a fixed address or a variable's: one instruction, given memory operands.
 */
static bool updates_in_place(const Pricing *pricing, const Statement *store)
{
	const Node *base = store->operands[0];
	if (base->op == OP_OFFSET && base->kids[1]->op == OP_CONSTANT)
		base = base->kids[0];
	if (base->kid_count)
		return false;
	const Node *value = store->operands[1];
	bool is_simple = value->op == OP_ADD || value->op == OP_SUBTRACT || value->op == OP_OFFSET ||
	                 value->op == OP_AND || value->op == OP_OR || value->op == OP_XOR;
	return is_simple && store->number == pricing->word && value->kids[0]->op == OP_LOAD &&
	       value->kids[0]->value == store->number && trees_alike(value->kids[0]->kids[0], store->operands[0]);
}

static int store_cost(const Pricing *pricing, const Statement *store)
{
	const Node *value = store->operands[1];
	int access = memory_cost(pricing, store->operands[0], store->number);
	if (!pricing->machine->has_memory_operands)
		return access + value_cost(pricing, value);
	if (updates_in_place(pricing, store))
		return access + value_cost(pricing, value->kids[1]) + price(pricing, COST_ADD) +
		       (pricing->goal == GOAL_TIME ? price(pricing, COST_POINTER_ACCESS) : 0);
	bool is_narrow = store->number < pricing->word;
	return access + (is_narrow ? unwidened_cost(pricing, value) : value_cost(pricing, value)) +
	       price(pricing, COST_MOVE);
}

static int call_cost(const Pricing *pricing, const Statement *call)
{
	int pushed = words_in(pricing, argument_bytes(call));
	int total = price(pricing, COST_CALL) + operands_cost(pricing, call, call->operands[0]->op == OP_PROCEDURE);
	total += pushed * price(pricing, COST_ARGUMENT) + (pushed && !call->defers_pop ? price(pricing, COST_POP) : 0);
	return call->variable == NONE ? total : total + price(pricing, COST_MOVE);
}

/* The trap lies out of line: it takes room, but no time. */
static int check_cost(const Pricing *pricing, const Statement *check)
{
	int total = check->operands[0]->op == OP_CONSTANT ? 0 : condition_cost(pricing, check->operands[0]);
	if (pricing->goal == GOAL_TIME)
		return total;
	total += value_cost(pricing, check->operands[1]) + price(pricing, COST_MOVE) + price(pricing, COST_CALL);
	return total + (check->trap_line == NONE ? 0 : price(pricing, COST_LINE)) +
	       (check->trap_file ? price(pricing, COST_FILE) : 0);
}

static int switch_cost(const Pricing *pricing, const Statement *statement)
{
	const Block *block = statement->block;
	int count = block ? block->successors.count - 1 : 0;
	SwitchPlan plan = plan_switch(pricing->machine, pricing->goal, count ? block->cases : NULL, count);
	return value_cost(pricing, statement->operands[0]) + plan.cost;
}

static int price_statement(const Pricing *pricing, const Statement *statement)
{
	switch (statement->kind) {
	case ST_ASSIGN:
		return assignment_cost(pricing, statement);
	case ST_STORE:
		return store_cost(pricing, statement);
	case ST_SIZED_STORE:
		return operands_cost(pricing, statement, 0) + price(pricing, COST_SIZED_ACCESS);
	case ST_SIZED_MOVE:
		return operands_cost(pricing, statement, 0) + 2 * price(pricing, COST_SIZED_ACCESS);
	case ST_BLOCK_MOVE:
		return operands_cost(pricing, statement, 0) + price(pricing, COST_BLOCK_MOVE) +
		       words_in(pricing, statement->number) * price(pricing, COST_BLOCK_MOVE_WORD);
	case ST_PROBE:
		return address_cost(pricing, statement->operands[0]) + price(pricing, COST_NARROW_ACCESS);
	case ST_RANGE_CHECK:
		return value_cost(pricing, statement->operands[0]) + price(pricing, COST_RANGE_CHECK);
	case ST_CHECK:
		return check_cost(pricing, statement);
	case ST_SET_LINE:
		return price(pricing, COST_LINE);
	case ST_SET_FILE:
		return price(pricing, COST_FILE);
	case ST_CALL:
		return call_cost(pricing, statement);
	case ST_BRANCH:
		return condition_cost(pricing, statement->operands[0]);
	case ST_SWITCH:
		return switch_cost(pricing, statement);
	case ST_JUMP:
		return price(pricing, COST_JUMP);
	case ST_RETURN: /* procedure_bytes counts the other half, once */
		return operands_cost(pricing, statement, 0) + price(pricing, COST_ENTRY) / 2;
	case ST_STOP:
		return 0;
	default:
		return operands_cost(pricing, statement, 0) + price(pricing, COST_ADD);
	}
}

static inline Pricing pricing_for(const Procedure *procedure, Goal goal)
{
	const Machine *machine = machine_of(procedure);
	return (Pricing){procedure,
	                 machine,
	                 goal,
	                 machine->word_size,
	                 counts_on_register(machine, goal),
	                 procedure->expects_static_frame && is_static_cheaper(machine, goal)};
}

int tree_cost_for(const Procedure *procedure, const Node *tree, Goal goal)
{
	Pricing pricing = pricing_for(procedure, goal);
	return value_cost(&pricing, tree);
}

int statement_cost_for(const Procedure *procedure, const Statement *statement, Goal goal)
{
	Pricing pricing = pricing_for(procedure, goal);
	return price_statement(&pricing, statement);
}

int access_cost(const Procedure *procedure, const Node *address)
{
	Pricing pricing = pricing_for(procedure, machine_of(procedure)->goal);
	return address_cost(&pricing, address);
}

int block_bytes(const Procedure *procedure, const Block *block)
{
	Pricing pricing = pricing_for(procedure, GOAL_SIZE);
	int64_t total = 0;
	FOR_EACH_STATEMENT (statement, block) {
		bool falls_through =
		        statement->kind == ST_JUMP && block->successors.items[0]->index == block->index + 1;
		total += falls_through ? 0 : price_statement(&pricing, statement);
	}
	return (int)smaller(total, INT32_MAX / 2);
}

int in_line_bytes(const Procedure *procedure, const Block *block)
{
	Pricing pricing = pricing_for(procedure, GOAL_SIZE);
	int total = block_bytes(procedure, block);
	FOR_EACH_STATEMENT (statement, block)
		if (statement->kind == ST_CHECK && statement->operands[0]->op != OP_CONSTANT)
			total -= check_cost(&pricing, statement) - condition_cost(&pricing, statement->operands[0]);
	return total;
}

int64_t procedure_bytes(const Procedure *procedure)
{
	int64_t total = size_cost(machine_of(procedure), COST_ENTRY) / 2;
	FOR_EACH (Block *, block, procedure->blocks)
		total += block_bytes(procedure, block);
	return total;
}

int64_t block_weight(const Procedure *procedure, const Block *block)
{
	return machine_of(procedure)->goal == GOAL_TIME ? block->frequency : FREQUENCY_UNIT;
}

Node stand_in_for(const Procedure *procedure, int size)
{
	return (Node){.op = OP_VARIABLE, .size = size, .id = procedure->variables.count};
}

Node *new_stand_in(Procedure *procedure, int size)
{
	Node *use = new_node(procedure, OP_VARIABLE, size);
	use->id = procedure->variables.count;
	return use;
}
