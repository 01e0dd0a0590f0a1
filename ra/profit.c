/* What each piece gains from a register of each class: the table's costs of its reads and assignments, weighed by
 * how often they run. A copy is no use but a link, whose cost depends on where both its ends are. */
#include "ra/ra.h"
#include "share/cost/cost.h"
#include "share/cost/selection.h"

typedef struct Count {
	Allocation *allocation;
	const Machine *machine;
	const Block *block;
	int64_t weight;
} Count;

static void credit(const Count *count, int variable, int as_general, int as_pointer)
{
	int index = count->allocation->items[variable].is_short_lived
	                    ? NONE
	                    : piece_in(count->allocation, variable, count->block);
	if (index == NONE)
		return;
	int64_t *profits = count->allocation->pieces.items[index].profits;
	profits[CLASS_GENERAL] += as_general * count->weight;
	profits[CLASS_POINTER] += as_pointer * count->weight;
	profits[CLASS_FLOAT] += as_general * count->weight;
}

/* Where operands may be in memory, an address or an index still may not: it is moved to a register first, as it
 * is from a register of the wrong class. */
static void count_read(const Count *count, int variable, Role role, const Node *parent, bool is_accessed)
{
	const Machine *machine = count->machine;
	const Node *constant = count->allocation->items[variable].constant;
	int move = cost(machine, COST_MOVE);
	int saving =
	        constant ? constant_saving(machine, constant, parent, is_accessed) : cost(machine, COST_FRAME_READ);
	if (!constant && machine->has_memory_operands && (role == ROLE_POINTER || role == ROLE_INDEX))
		saving += move;
	bool wants_pointer = role == ROLE_POINTER && machine->registers[CLASS_POINTER];
	credit(count, variable, saving - (wants_pointer ? move : 0), saving - (role == ROLE_INDEX ? move : 0));
}

static void count_tree(const Count *count, const Node *tree, Role role, const Node *parent, bool is_accessed)
{
	if (tree->op == OP_VARIABLE) {
		count_read(count, tree->id, role, parent, is_accessed);
		return;
	}
	bool is_scaled = role == ROLE_INDEX && is_index_scale(count->machine, tree);
	bool are_kids_accessed = tree->op == OP_LOAD || (is_accessed && has_constant(tree, OP_OFFSET));
	for (int k = 0; k < tree->kid_count; k++)
		if (!is_fixed(tree->kids[k]))
			count_tree(count, tree->kids[k], is_scaled ? role : role_of_kid(tree, k), tree,
			           are_kids_accessed);
}

/* `x = x + y` is then one instruction wherever x is. */
static bool is_update(const Count *count, const Statement *statement)
{
	if (statement->kind != ST_ASSIGN || !count->machine->has_memory_operands)
		return false;
	const Node *value = statement->operands[0];
	return (value->op == OP_ADD || value->op == OP_OFFSET || value->op == OP_AND || value->op == OP_OR ||
	        value->op == OP_XOR) &&
	       is_use_of(value->kids[0], statement->variable);
}

static bool link_copy(const Count *count, const Statement *copy)
{
	Link link = {.from = piece_in(count->allocation, copy->operands[0]->id, count->block),
	             .to = piece_in(count->allocation, copy->variable, count->block),
	             .is_copy = true};
	if (link.from == NONE || link.to == NONE || link.from == link.to)
		return false;
	add_link(count->allocation, link, count->weight);
	return true;
}

static void count_statement(const Count *count, const Statement *statement)
{
	int write = cost(count->machine, COST_FRAME_WRITE);
	if (is_undefining(statement) || (is_copy(statement) && link_copy(count, statement)))
		return;
	if (statement->variable != NONE)
		credit(count, statement->variable, write, write);
	if (is_update(count, statement)) {
		count_tree(count, statement->operands[0]->kids[1], ROLE_INTEGER, statement->operands[0], false);
		return;
	}
	for (int i = 0; i < statement->operand_count; i++)
		count_tree(count, statement->operands[i], role_of_operand(statement, i), NULL,
		           statement->kind == ST_STORE && i == 0);
}

void count_profits(Allocation *allocation)
{
	const Procedure *procedure = allocation->procedure;
	FOR_EACH (const Block *, block, procedure->blocks) {
		Count count = {allocation, machine_of(procedure), block, block_weight(procedure, block)};
		FOR_EACH_STATEMENT (statement, block)
			count_statement(&count, statement);
	}
}
