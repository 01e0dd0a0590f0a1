/* A statement is priced twice, with the tree and with a variable in its place, so an address that folds into an
 * operand is seen to be free. The cost model takes variables for registers. Here each one also pays for the frame,
 * by the chance that it misses a register, which grows with the crowd of variables that its loop keeps alive. */
#include "cs/desirability.h"

#include "share/analysis/cost.h"
#include "share/base/integer.h"

/* Chances are counted in these parts, and so are all costs. */
enum { CERTAIN = 4 };

enum { MAX_OPERANDS_WEIGHED = 32, MAX_NODES_WEIGHED = 400 };

struct Scales {
	const Procedure *procedure;
	const Machine *machine;
	int registers;
	int *crowds; /* by loop index + 1; the first is for the code outside loops */
};

/* Counts the variables that come into a loop's own blocks from other blocks. */
typedef struct Census {
	Scales *scales;
	const Block *block;
	int *assigned_in; /* by variable: a block index */
	int *counted_in;  /* by variable: a place in the crowds */
} Census;

static int crowd_index(const Block *block)
{
	return block->loop ? block->loop->index + 1 : 0;
}

static void count_variable(Node **place, void *state)
{
	Census *census = state;
	int variable = (*place)->id;
	int crowd = crowd_index(census->block);
	if ((*place)->op != OP_VARIABLE || census->assigned_in[variable] == census->block->index ||
	    census->counted_in[variable] == crowd)
		return;
	census->counted_in[variable] = crowd;
	census->scales->crowds[crowd]++;
}

Scales *new_scales(const Procedure *procedure, const Flow *flow, Arena *scratch)
{
	Scales *scales = NEW(scratch, Scales);
	scales->procedure = procedure;
	scales->machine = machine_of(procedure);
	scales->registers = scales->machine->registers[CLASS_GENERAL] + scales->machine->registers[CLASS_POINTER];
	scales->crowds = NEW_ARRAY(scratch, int, flow->loops.count + 1);

	Census census = {.scales = scales};
	census.assigned_in = new_indexes(scratch, procedure->variables.count);
	census.counted_in = new_indexes(scratch, procedure->variables.count);
	for (int i = 0; i < flow->order.count; i++) {
		census.block = flow->order.items[i];
		FOR_EACH_STATEMENT (statement, census.block) {
			visit_operands(statement, count_variable, &census);
			if (statement->variable != NONE)
				census.assigned_in[statement->variable] = census.block->index;
		}
	}
	return scales;
}

static Node stand_in(const Scales *scales, int size)
{
	return (Node){.op = OP_VARIABLE, .size = size, .id = scales->procedure->variables.count};
}

/* Whether the cost model has put variables of this size in the frame already. */
static bool is_priced_in_frame(const Scales *scales, int size)
{
	Node variable = stand_in(scales, size);
	return !scales->registers || tree_cost(scales->procedure, &variable) > 0;
}

static int chance_of_frame(const Scales *scales, const Block *block)
{
	if (is_priced_in_frame(scales, scales->machine->word_size))
		return 0;
	int excess = scales->crowds[crowd_index(block)] + 1 - scales->registers;
	return (int)smaller(larger(CERTAIN * excess / scales->registers, 0), CERTAIN);
}

bool has_spare_register(const Scales *scales, const Block *block)
{
	return scales->crowds[crowd_index(block)] < scales->machine->registers[CLASS_GENERAL];
}

void take_register(Scales *scales, const Block *block)
{
	scales->crowds[crowd_index(block)]++;
}

static int count_word_variables(const Scales *scales, const Node *tree)
{
	int count = tree->op == OP_VARIABLE && tree->size == scales->machine->word_size;
	for (int i = 0; i < tree->kid_count; i++)
		count += count_word_variables(scales, tree->kids[i]);
	return count;
}

/* The y of a store x = x op y that is one instruction, or NULL. */
static const Node *update_operand(const Scales *scales, const Statement *store)
{
	if (store->kind != ST_STORE || !scales->machine->has_memory_operands ||
	    store->number != scales->machine->word_size)
		return NULL;
	const Node *value = store->operands[1];
	bool is_simple = value->op == OP_ADD || value->op == OP_SUBTRACT || value->op == OP_AND || value->op == OP_OR ||
	                 value->op == OP_XOR || value->op == OP_OFFSET;
	if (!is_simple || value->kids[0]->op != OP_LOAD || value->kids[0]->value != store->number)
		return NULL;
	return trees_alike(value->kids[0]->kids[0], store->operands[0]) ? value->kids[1] : NULL;
}

static int64_t price(const Scales *scales, const Statement *statement, const Block *block)
{
	const Machine *machine = scales->machine;
	const Node *update = update_operand(scales, statement);
	int plain = 0;
	int reads = 0;
	if (update) {
		plain = access_cost(scales->procedure, statement->operands[0]) + tree_cost(scales->procedure, update) +
		        cost(machine, COST_ADD) + (machine->goal == GOAL_TIME ? cost(machine, COST_POINTER_ACCESS) : 0);
		reads = count_word_variables(scales, statement->operands[0]) + count_word_variables(scales, update);
	} else {
		plain = statement_cost(scales->procedure, statement);
		for (int i = 0; i < statement->operand_count; i++)
			reads += count_word_variables(scales, statement->operands[i]);
	}
	return (int64_t)CERTAIN * plain +
	       (int64_t)chance_of_frame(scales, block) * reads * cost(machine, COST_FRAME_READ);
}

static bool has_at_most(const Node *tree, int *nodes)
{
	for (int i = 0; i < tree->kid_count; i++)
		if (!has_at_most(tree->kids[i], nodes))
			return false;
	return --*nodes >= 0;
}

bool is_worth_weighing(const Statement *statement)
{
	int nodes = MAX_NODES_WEIGHED;
	for (int i = 0; i < statement->operand_count; i++)
		if (i == MAX_OPERANDS_WEIGHED || !has_at_most(statement->operands[i], &nodes))
			return false;
	return true;
}

int64_t saving_in(const Scales *scales, Statement *statement, Node **const *places, int count)
{
	Node variable = stand_in(scales, (*places[0])->size);
	Node *trees[MAX_PLACES_WEIGHED];
	int64_t before = price(scales, statement, statement->block);
	for (int i = 0; i < count; i++) {
		trees[i] = *places[i];
		*places[i] = &variable;
	}
	int64_t after = price(scales, statement, statement->block);
	for (int i = count - 1; i >= 0; i--)
		*places[i] = trees[i];
	return (before - after) * block_weight(scales->procedure, statement->block);
}

int64_t saving_of_call(const Scales *scales, const Statement *call)
{
	int64_t weight = block_weight(scales->procedure, call->block);
	int64_t body = scales->machine->goal == GOAL_TIME ? cost_of_item(scales, COST_ENTRY, weight) : 0;
	return body + price(scales, call, call->block) * weight - cost_of_item(scales, COST_MOVE, weight);
}

int64_t cost_of_keeping(const Scales *scales, Node *tree, const Block *block, int64_t weight)
{
	Statement assignment = {.kind = ST_ASSIGN, .variable = NONE, .operand_count = 1, .operands = &tree};
	int chance = tree->size == scales->machine->word_size ? chance_of_frame(scales, block) : 0;
	/* An operator's result then needs an instruction of its own to get there. */
	int write = cost(scales->machine, COST_FRAME_WRITE);
	return (price(scales, &assignment, block) + chance * write) * weight;
}

int64_t cost_of_item(const Scales *scales, CostKey key, int64_t weight)
{
	return CERTAIN * cost(scales->machine, key) * weight;
}

/* A register must be saved on entry, unless the temporary can share one; it can about half the time. */
int64_t cost_of_temporary(const Scales *scales, const Block *block, int size)
{
	if (is_priced_in_frame(scales, size))
		return 0;
	return (CERTAIN - chance_of_frame(scales, block)) * cost(scales->machine, COST_SAVE) * FREQUENCY_UNIT / 2;
}
