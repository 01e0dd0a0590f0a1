/* Where a shift by a variable count is a loop, a single bit is better looked up in a table: 1 << n, 128 >> n, the test
 * (x >> n) & 1, and the same two on a set of one word. Machines differ on a count that is out of bounds, so its range
 * must rule that out, or else a test leaves such counts to the instruction. */
#include "share/cost/selection.h"
#include "share/transform/import.h"
#include "ud/imports.h"

enum { TABLE_BITS = 16, TABLE_BYTES = 32 };

/* The bit that a node makes or tests is number `first` + `direction` * count, for counts up to `most`. */
typedef struct BitChoice {
	Node **count;
	Node **tested; /* NULL if the node is the bit itself */
	int first;
	int direction;
	int most;
} BitChoice;

static bool is_variable_shift(const Node *node, Op op)
{
	return node->op == op && node->kids[1]->op != OP_CONSTANT;
}

static BitChoice shifted_bit(const Procedure *procedure, Node *shift)
{
	const Node *constant = shift->kids[0];
	bool goes_up = shift->op == OP_SHIFT_LEFT;
	if (constant->op != OP_CONSTANT || !is_power_of_two(as_unsigned(constant->value, constant->size)) ||
	    (goes_up ? !wraps(procedure, shift) : shift->domain == DOMAIN_SIGNED && constant->value < 0))
		return (BitChoice){0};
	int first = trailing_zeros((uint64_t)constant->value);
	return (BitChoice){&shift->kids[1], NULL, first, goes_up ? 1 : -1, goes_up ? TABLE_BITS - 1 - first : first};
}

/* The count is NULL if the node is none of these. */
static BitChoice find_bit_choice(const Procedure *procedure, Node *node)
{
	if (node->size != word_size(procedure))
		return (BitChoice){0};
	if (is_variable_shift(node, OP_SHIFT_LEFT) || is_variable_shift(node, OP_SHIFT_RIGHT))
		return shifted_bit(procedure, node);
	if (node->op == OP_AND && is_constant(node->kids[1], 1) && is_variable_shift(node->kids[0], OP_SHIFT_RIGHT))
		return (BitChoice){&node->kids[0]->kids[1], &node->kids[0]->kids[0], 0, 1, TABLE_BITS - 1};
	if ((!is_primitive(node, EM_INN) && !is_primitive(node, EM_SET)) || node->value != node->size)
		return (BitChoice){0};
	return (BitChoice){&node->kids[node->kid_count - 1], node->opcode == EM_INN ? &node->kids[0] : NULL, 0, 1,
	                   TABLE_BITS - 1};
}

bool may_use_bit_table(const Procedure *procedure, Node *node)
{
	return find_bit_choice(procedure, node).count != NULL;
}

static Node *looked_up(Procedure *procedure, BitChoice choice, int table)
{
	int word = word_size(procedure);
	Node *index = build_with_constant(procedure, OP_MULTIPLY, *choice.count, (int64_t)choice.direction * word);
	Node *start = new_address(procedure, OP_GLOBAL, table, (int64_t)choice.first * word);
	Node *bit = new_load(procedure, build(procedure, OP_OFFSET, start, index), word);
	return choice.tested
	               ? build_with_constant(procedure, OP_NOT_EQUAL, build(procedure, OP_AND, *choice.tested, bit), 0)
	               : bit;
}

static int bit_table(Round *round)
{
	Imports *imports = round->imports;
	if (imports->bit_table == NONE) {
		Importer *importer = new_importer(round->context);
		imports->bit_table = add_object(round->context->program, "single_bits");
		plan_data(importer, "single_bits", imports->bit_table);
		finish_import(importer);
	}
	return imports->bit_table;
}

/* Whether the saving is worth the bytes. The look-up is an addition, a load and perhaps a mask. */
static bool may_look_up(Round *round, const Statement *statement, const Node *node, bool needs_guard)
{
	const Machine *machine = round->context->machine;
	int64_t extra[2];
	for (Goal goal = GOAL_TIME; goal <= GOAL_SIZE; goal++) {
		const int(*costs)[2] = machine->costs;
		int old = node->op == OP_PRIMITIVE
		                  ? costs[COST_SET_TEST][goal]
		                  : shift_cost(machine, goal, node->op == OP_SHIFT_LEFT ? EM_SLI : EM_SRU, node->size,
		                               NONE);
		extra[goal] = costs[COST_GLOBAL_ADDRESS][goal] + costs[COST_INDEX][goal] +
		              costs[COST_POINTER_ACCESS][goal] + costs[COST_LOGIC][goal];
		extra[goal] += needs_guard ? 2 * costs[COST_BRANCH_UNSIGNED][goal] : 0;
		extra[goal] -= needs_guard && goal == GOAL_SIZE ? 0 : old;
	}
	int64_t bytes = extra[GOAL_SIZE] + (round->imports->bit_table == NONE ? TABLE_BYTES : 0);
	return may_grow(round, statement, bytes, -extra[GOAL_TIME], "bit looked up");
}

static bool look_up_bit(Round *round, Statement *statement, Node **place)
{
	Procedure *procedure = round->procedure;
	BitChoice choice = find_bit_choice(procedure, *place);
	if (!choice.count)
		return false;
	Range range = range_of(round, *choice.count, statement);
	bool needs_guard = range.unsigned_high > (uint64_t)choice.most;
	if (range.unsigned_low > (uint64_t)choice.most || !may_look_up(round, statement, *place, needs_guard))
		return false;
	if (needs_guard) {
		if (choice.tested)
			make_repeatable(round, statement, choice.tested);
		make_repeatable(round, statement, choice.count);
		statement = own_assignment(round, statement, place);
		Node *is_within = build_on_copy(procedure, OP_LESS_EQUAL, *choice.count, choice.most);
		place = &add_special_case(round, statement, is_within)->operands[0];
		choice = find_bit_choice(procedure, *place);
	}
	*place = looked_up(procedure, choice, bit_table(round));
	return true;
}

void look_up_bits(Round *round)
{
	apply_to_nodes(round, OP_BIT(OP_SHIFT_LEFT) | OP_BIT(OP_SHIFT_RIGHT) | OP_BIT(OP_AND) | OP_BIT(OP_PRIMITIVE),
	               look_up_bit);
}
