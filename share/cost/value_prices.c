/* The price of a tree: that of each operator and operand, less what the machine's addressing modes do for nothing. */
#include "share/algebra/halves.h"
#include "share/algebra/simplify.h"
#include "share/cost/pricing.h"
#include "share/cost/selection.h"

static int literal_cost(const Pricing *pricing, int64_t value)
{
	return price(pricing, is_small_constant(pricing->machine, value) ? COST_SMALL_CONSTANT : COST_LARGE_CONSTANT);
}

static int index_cost(const Pricing *pricing, const Node *index)
{
	const Node *operand = is_index_scale(pricing->machine, index) ? index->kids[0] : index;
	return price(pricing, COST_INDEX) + value_cost(pricing, operand) +
	       (operand->op == OP_LOAD ? move_cost(pricing, operand) : 0);
}

/* How many increments or decrements add the amount, or 0 if the machine does it otherwise. */
static int single_steps(const Pricing *pricing, int64_t amount)
{
	int most = pricing->machine->idioms[IDIOM_REGISTER_PAIRS] ? MOST_SINGLE_STEPS : 1;
	return amount >= -most && amount <= most ? (int)magnitude(amount) : 0;
}

static int displacement_cost(const Pricing *pricing, int64_t offset)
{
	if (pricing->machine->idioms[IDIOM_REGISTER_PAIRS] && single_steps(pricing, offset))
		return single_steps(pricing, offset) * price(pricing, COST_INCREMENT);
	return literal_cost(pricing, offset) + price(pricing, COST_DISPLACEMENT);
}

int address_cost(const Pricing *pricing, const Node *address)
{
	if (address->op == OP_GLOBAL)
		return price(pricing, COST_GLOBAL_ACCESS);
	if (address->op == OP_LOCAL)
		return price(pricing, pricing->is_static ? COST_STATIC_READ : COST_FRAME_READ);
	int total = price(pricing, COST_POINTER_ACCESS);
	if (address->op == OP_OFFSET && address->kids[1]->op == OP_CONSTANT) {
		total += displacement_cost(pricing, address->kids[1]->value);
		address = address->kids[0];
		/* A load-and-store machine has an index or a displacement, but not both. */
		if (address->op == OP_OFFSET && !is_fixed(address->kids[0]) && !pricing->machine->has_memory_operands)
			total += price(pricing, COST_ADD);
	}
	if (address->op == OP_OFFSET) {
		bool is_scaled = is_index_scale(pricing->machine, address->kids[1]);
		total += index_cost(pricing, address->kids[1]);
		address = address->kids[0];
		if (address->op == OP_VARIABLE && is_scaled)
			total += price(pricing, COST_POINTER_INDEX);
		if (address->op == OP_LOCAL && pricing->machine->has_memory_operands)
			return total;
	}
	return total + value_cost(pricing, address) + (address->op == OP_LOAD ? move_cost(pricing, address) : 0);
}

int memory_cost(const Pricing *pricing, const Node *address, int64_t bytes)
{
	int count = words_in(pricing, bytes);
	if (count > 2)
		return value_cost(pricing, address) + price(pricing, COST_BLOCK_ACCESS) +
		       count * price(pricing, COST_BLOCK_MOVE_WORD);
	return address_cost(pricing, address) + (count - 1) * price(pricing, COST_POINTER_ACCESS);
}

static int primitive_cost(const Pricing *pricing, const Node *node)
{
	switch (node->opcode) {
	case EM_INN:
	case EM_SET:
		return price(pricing, COST_SET_TEST);
	case EM_ROL:
	case EM_ROR:
		return price(pricing, COST_SHIFT);
	case EM_CMI:
	case EM_CMU:
	case EM_CMP:
		return 2 * price(pricing, COST_TRUTH_VALUE);
	case EM_CII:
	case EM_CIU:
	case EM_CUI:
	case EM_CUU:
		return price(pricing, COST_EXTEND);
	case EM_AND:
	case EM_IOR:
	case EM_XOR:
	case EM_COM:
	case EM_CMS:
	case EM_ZER:
		return price(pricing, COST_BLOCK_ACCESS) +
		       words_in(pricing, node->value) * price(pricing, COST_BLOCK_MOVE_WORD);
	default:
		return price(pricing, COST_FLOAT);
	}
}

static int division_cost(const Pricing *pricing, const Node *node, CostKey if_signed)
{
	if (node->size > pricing->word)
		return price(pricing, COST_DOUBLE_DIVIDE);
	int saving = price(pricing, COST_DIVIDE) - price(pricing, COST_UNSIGNED_DIVIDE);
	return (int)larger(price(pricing, if_signed) - (node->domain == DOMAIN_SIGNED ? 0 : saving), 0);
}

static int shifting_cost(const Pricing *pricing, const Node *shift)
{
	Opcode opcode = shift->op == OP_SHIFT_LEFT ? EM_SLI : shift->domain == DOMAIN_SIGNED ? EM_SRI : EM_SRU;
	const Node *count = shift->kids[1];
	if (is_constant_right_shift(shift))
		return planned_shift_cost(pricing->machine, sites_for(pricing->goal), pricing->goal,
		                          (Shift){opcode, shift->size, (int)count->value, possible_bits(shift->kids[0]),
		                                  unsigned_max(shift->size)});
	return shift_cost(pricing->machine, pricing->goal, opcode, shift->size,
	                  count->op == OP_CONSTANT ? count->value : NONE);
}

static int operator_cost(const Pricing *pricing, const Node *node)
{
	bool is_double = node->kid_count && node->kids[0]->size > pricing->word;
	switch (node->op) {
	case OP_MULTIPLY:
		if (is_byte_multiply(pricing->machine, node))
			return price(pricing, COST_BYTE_MULTIPLY);
		return price(pricing, is_double ? COST_DOUBLE_MULTIPLY : COST_MULTIPLY);
	case OP_DIVIDE:
		if (pricing->machine->divides_by_shifting && !is_double && node->kids[1]->op == OP_CONSTANT &&
		    is_power_of_two((uint64_t)node->kids[1]->value))
			return price(pricing, COST_BRANCH) + price(pricing, COST_SHIFT);
		return division_cost(pricing, node, COST_DIVIDE);
	case OP_REMAINDER:
		return division_cost(pricing, node, COST_REMAINDER);
	case OP_SHIFT_LEFT:
	case OP_SHIFT_RIGHT:
		return shifting_cost(pricing, node);
	case OP_AND:
	case OP_OR:
	case OP_XOR:
	case OP_COMPLEMENT:
		return price(pricing, is_double ? COST_DOUBLE_LOGIC : COST_LOGIC);
	case OP_SUBTRACT:
	case OP_DIFFERENCE:
	case OP_NEGATE:
		return price(pricing, is_double ? COST_DOUBLE_ADD : is_constant_step(node) ? COST_ADD : COST_SUBTRACT);
	case OP_EXTEND:
		return words_in(pricing, node->size) * price(pricing, COST_EXTEND);
	case OP_TRUNCATE:
	case OP_PAIR:
		return 0;
	case OP_ELEMENT:
		return price(pricing, node->kids[2]->op == OP_GLOBAL ? COST_ELEMENT : COST_OPEN_ELEMENT);
	case OP_SIZED_LOAD:
		return price(pricing, COST_SIZED_ACCESS);
	case OP_PRIMITIVE:
		return primitive_cost(pricing, node);
	default:
		if (is_comparison(node->op))
			return price(pricing, COST_TRUTH_VALUE) + (is_double ? price(pricing, COST_DOUBLE_COMPARE) : 0);
		return price(pricing, is_double ? COST_DOUBLE_ADD : COST_ADD);
	}
}

int unwidened_cost(const Pricing *pricing, const Node *tree)
{
	if (tree->op == OP_EXTEND && is_narrow_load(pricing, tree->kids[0]))
		tree = tree->kids[0];
	return is_narrow_load(pricing, tree) ? address_cost(pricing, tree->kids[0]) : value_cost(pricing, tree);
}

/* Where an operator overwrites an operand, one of them is first moved. */
static inline int least_move_cost(const Pricing *pricing, const Node *node)
{
	int move = move_cost(pricing, node->kids[0]);
	bool may_swap = node->kid_count == 2 && (is_commutative(node->op) || node->op == OP_OFFSET);
	return move && may_swap ? move_cost(pricing, node->kids[1]) : move;
}

/* Of an operator that has a form of its own for its constant second operand, that constant included; else NONE. */
static int immediate_cost(const Pricing *pricing, const Node *node)
{
	int64_t constant = node->kids[1]->value;
	switch (node->op) {
	case OP_PRIMITIVE:
		return swaps_words(pricing->machine, node) ? 0 : NONE;
	case OP_AND:
		return constant == UINT8_MAX && node->size == 2 ? price(pricing, COST_EXTEND) : NONE;
	case OP_MULTIPLY:
		return least_move_cost(pricing, node) +
		       plan_multiply(pricing->machine, pricing->goal, constant, node->size).cost;
	case OP_ADD:
	case OP_SUBTRACT:
	case OP_OFFSET: {
		int steps = node->size == pricing->word ? single_steps(pricing, constant) : 0;
		return steps ? least_move_cost(pricing, node) + steps * price(pricing, COST_INCREMENT) : NONE;
	}
	case OP_SHIFT_LEFT:
	case OP_SHIFT_RIGHT:
		return shifts_by_count(pricing->machine) ? least_move_cost(pricing, node) + shifting_cost(pricing, node)
		                                         : NONE;
	default:
		return NONE;
	}
}

int operation_cost(const Pricing *pricing, const Node *node)
{
	if (node->op == OP_LOAD)
		return memory_cost(pricing, node->kids[0], node->value) +
		       (is_narrow_load(pricing, node) ? price(pricing, COST_NARROW_ACCESS) : 0);
	if (node->op == OP_EXTEND && node->size == pricing->word && is_narrow_load(pricing, node->kids[0]))
		return unwidened_cost(pricing, node) +
		       (int)larger(price(pricing, COST_NARROW_ACCESS), price(pricing, COST_EXTEND));
	int immediate = node->kid_count == 2 && node->kids[1]->op == OP_CONSTANT ? immediate_cost(pricing, node) : NONE;
	if (immediate != NONE)
		return value_cost(pricing, node->kids[0]) + immediate;
	return least_move_cost(pricing, node) + values_cost(pricing, node->kids, node->kid_count) +
	       operator_cost(pricing, node);
}

int leaf_cost(const Pricing *pricing, const Node *leaf)
{
	switch (leaf->op) {
	case OP_UNDEFINED:
		return 0;
	case OP_CONSTANT:
		return words_in(pricing, leaf->size) * literal_cost(pricing, leaf->value);
	case OP_GLOBAL:
	case OP_PROCEDURE:
		return price(pricing, COST_GLOBAL_ADDRESS);
	case OP_LOCAL:
	case OP_FRAME:
		return price(pricing, pricing->is_static ? COST_GLOBAL_ADDRESS : COST_LOCAL_ADDRESS);
	default:
		return operator_cost(pricing, leaf);
	}
}
