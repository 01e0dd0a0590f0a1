/* Constants and addresses as items. Each one that costs more than a register would is given a variable, which
 * nothing assigns: it is live from the entry, and a piece that gets a register is loaded from the tree itself.
 * Accesses to the fields of one object share its address. */
#include "ra/ra.h"
#include "share/base/ranking.h"
#include "share/cost/cost.h"
#include "share/cost/selection.h"

enum { MOST_CONSTANTS = 40 };

typedef struct Use {
	Node **place;
	int constant;
} Use;

typedef struct ConstantSearch {
	Allocation *allocation;
	const Machine *machine;
	int64_t weight;
	Nodes constants;
	Ranking savings; /* by constant, until it is sorted */
	Map index;
	VECTOR(Use) uses;
} ConstantSearch;

/* Shifts, scales and displacements are part of their instruction, and CA has better ways with them. */
static bool is_built_in(const ConstantSearch *search, const Node *parent, const Node *constant)
{
	if (!parent || constant->op != OP_CONSTANT)
		return false;
	if (parent->op == OP_MULTIPLY)
		return plan_multiply(search->machine, search->machine->goal, constant->value, constant->size)
		        .uses_shifts;
	return parent->op == OP_SHIFT_LEFT || parent->op == OP_SHIFT_RIGHT || parent->op == OP_OFFSET ||
	       parent->op == OP_PRIMITIVE || parent->op == OP_EXTEND || parent->op == OP_ELEMENT ||
	       (parent->op == OP_DIVIDE && search->machine->divides_by_shifting);
}

int constant_saving(const Machine *machine, const Node *constant, const Node *parent, bool is_accessed)
{
	if (constant->op == OP_GLOBAL)
		return is_accessed ? cost(machine, COST_GLOBAL_ACCESS) - cost(machine, COST_POINTER_ACCESS) -
		                             cost(machine, COST_SMALL_CONSTANT)
		                   : cost(machine, COST_GLOBAL_ADDRESS);
	if (constant->op == OP_LOCAL)
		return is_accessed || (parent && parent->op == OP_OFFSET && machine->has_memory_operands)
		               ? 0
		               : cost(machine, COST_LOCAL_ADDRESS);
	if (!is_small_constant(machine, constant->value))
		return cost(machine, COST_LARGE_CONSTANT);
	bool needs_register = !parent || divides(parent->op);
	return needs_register && !machine->has_memory_operands ? cost(machine, COST_MOVE) : 0;
}

static void note_use(ConstantSearch *search, Node **place, const Node *parent, bool is_accessed)
{
	Arena *scratch = search->allocation->scratch;
	int saving = constant_saving(search->machine, *place, parent, is_accessed);
	if (saving <= 0 || is_built_in(search, parent, *place))
		return;
	Node constant = **place;
	if (is_accessed && is_small_constant(search->machine, constant.value))
		constant.value = 0;
	int index = map_get(&search->index, hash_node(&constant));
	if (index == NONE) {
		index = search->constants.count;
		map_put(scratch, &search->index, hash_node(&constant), index);
		PUSH(scratch, search->constants, arena_copy(scratch, &constant, sizeof constant));
		add_ranked(scratch, &search->savings, index, 0);
	}
	if (!nodes_alike(search->constants.items[index], &constant))
		return;
	search->savings.items[index].rank += saving * search->weight;
	PUSH(scratch, search->uses, ((Use){place, index}));
}

static void search_tree(ConstantSearch *search, Node **place, const Node *parent, bool is_accessed)
{
	Node *node = *place;
	if (node->size == search->machine->word_size && (is_bare_address(node) || node->op == OP_CONSTANT))
		note_use(search, place, parent, is_accessed && is_bare_address(node));
	/* A descriptor is of use to the back end only by its name. */
	int kid_count = node->op == OP_ELEMENT ? 2 : node->op == OP_SIZED_LOAD ? 1 : node->kid_count;
	for (int k = 0; k < kid_count; k++)
		if (node->kids[k]->op != OP_VARIABLE)
			search_tree(search, &node->kids[k], node, node->op == OP_LOAD);
}

static void search_statement(ConstantSearch *search, Statement *statement)
{
	StatementKind kind = statement->kind;
	if (kind == ST_SET_FILE || kind == ST_OPAQUE || kind == ST_SIZED_STORE || kind == ST_SIZED_MOVE)
		return;
	int count = kind == ST_CHECK || kind == ST_RANGE_CHECK ? 1 : statement->operand_count;
	for (int i = 0; i < count; i++) {
		bool is_loaded_anyway =
		        kind != ST_STORE && kind != ST_CALL && statement->operands[i]->op == OP_CONSTANT;
		if (!is_loaded_anyway)
			search_tree(search, &statement->operands[i], NULL, kind == ST_STORE && i == 0);
	}
}

static void replace_use(Procedure *procedure, Node **place, int variable, const Node *constant)
{
	int64_t offset = (*place)->value - constant->value;
	*place = new_use(procedure, variable);
	if (offset)
		*place = new_binary(procedure, OP_OFFSET, DOMAIN_UNSIGNED, constant->size, *place,
		                    new_constant(procedure, offset, constant->size));
}

Nodes name_constants(Allocation *allocation)
{
	Procedure *procedure = allocation->procedure;
	ConstantSearch search = {.allocation = allocation, .machine = machine_of(procedure)};
	FOR_EACH (Block *, block, procedure->blocks) {
		search.weight = block_weight(procedure, block);
		FOR_EACH_STATEMENT (statement, block)
			search_statement(&search, statement);
	}

	sort_ranking(&search.savings);
	int *variables = new_indexes(allocation->scratch, search.constants.count);
	Nodes named = {0};
	for (int i = 0; i < search.savings.count && i < MOST_CONSTANTS; i++) {
		Node *constant = search.constants.items[search.savings.items[i].index];
		if (search.savings.items[i].rank <= (int64_t)FREQUENCY_UNIT * tree_cost(procedure, constant))
			continue;
		variables[search.savings.items[i].index] = add_variable(procedure, constant->size);
		PUSH(allocation->scratch, named, constant);
	}
	FOR_EACH (Use, use, search.uses)
		if (variables[use.constant] != NONE)
			replace_use(procedure, use.place, variables[use.constant],
			            search.constants.items[use.constant]);
	return named;
}
