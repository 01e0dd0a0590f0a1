/* Each way of multiplying by a constant, or of switching, is priced by the table, and the cheapest is planned. */
#include "share/cost/selection.h"

#include "share/base/integer.h"

/* However quick it is, a table of labels may have no more entries than this for each case. */
enum { MOST_ENTRIES_PER_CASE = 6, MOST_ENTRIES = 4096 };

/* A run of three or more ones is shorter as a difference: 7 is 8 - 1. */
static void find_digits(MultiplyPlan *plan, uint64_t bits, int size)
{
	Digit rising[2 * MAX_DIGITS];
	int count = 0;
	for (int power = 0; bits && power < 8 * size; power++, bits >>= 1) {
		if (!(bits & 1))
			continue;
		bool is_negative = (bits & 3) == 3 && bits != 3;
		rising[count++] = (Digit){power, is_negative};
		bits += is_negative;
	}
	while (count)
		plan->digits[plan->digit_count++] = rising[--count];
}

bool has_shift_price(const Machine *machine, Opcode opcode)
{
	for (int i = 0; i < machine->shifts.count; i++)
		if (machine->shifts.items[i].opcode == opcode)
			return true;
	return false;
}

int shift_cost(const Machine *machine, Goal goal, Opcode opcode, int size, int64_t count)
{
	bool is_double = size > machine->word_size, is_known = count >= 0 && count < ANY_COUNT;
	int bits = is_known ? (int)count : 2 * size; /* a guess: a quarter of the width */
	for (int i = 0; i < machine->shifts.count; i++) {
		const ShiftPrice *price = &machine->shifts.items[i];
		if (price->opcode == opcode && price->is_double == is_double &&
		    (price->most == ANY_COUNT || (is_known && count >= price->least && count <= price->most)))
			return price->fixed[goal] + bits * price->per_bit[goal];
	}
	return is_double ? 2 * cost_for(machine, COST_DOUBLE_ADD, goal) : cost_for(machine, COST_SHIFT, goal);
}

int planned_shift_cost(const Machine *machine, Sites sites, Goal goal, Shift shift)
{
	return shifts_by_count(machine) ? plan_shift(machine, sites, shift).cost[goal]
	                                : shift_cost(machine, goal, shift.opcode, shift.size, shift.count);
}

CostKey slot_key(const Machine *machine, int64_t offset, bool is_write)
{
	const ShortSlots *slots = &machine->short_slots[is_write];
	for (int i = 0; i < slots->count; i++)
		if (offset == slots->offsets[i])
			return COST_SHORT_SLOT;
	if (machine->near_frame_bytes && larger(offset, -offset) > machine->near_frame_bytes)
		return COST_FAR_SLOT;
	return is_write ? COST_FRAME_WRITE : COST_FRAME_READ;
}

Sites sites_for(Goal goal)
{
	enum { WEIGHT_FOR_TIME = BYTE_WEIGHT / 2 };
	return (Sites){1, goal == GOAL_TIME ? WEIGHT_FOR_TIME : 1};
}

/* By Horner's rule: shift by the distance to the next digit, and add or subtract. */
static int shifts_cost(const Machine *machine, Sites sites, Goal goal, const MultiplyPlan *plan, int size)
{
	int total = plan->digit_count > 1 && goal == GOAL_SIZE ? cost_for(machine, COST_MOVE, goal) : 0;
	for (int i = 0; i < plan->digit_count; i++) {
		const Digit *digit = &plan->digits[i];
		CostKey join = digit->is_negative ? COST_SUBTRACT : COST_ADD;
		if (i > 0 || digit->is_negative)
			total += cost_for(machine, size > machine->word_size ? COST_DOUBLE_ADD : join, goal);
		/* With no registers, each copy of the operand is pushed and popped. */
		if (i > 0 && !machine->registers[CLASS_GENERAL] && shifts_by_count(machine))
			total += cost_for(machine, COST_ARGUMENT, goal) + cost_for(machine, COST_MOVE, goal);
		int distance = digit->power - (i + 1 < plan->digit_count ? plan->digits[i + 1].power : 0);
		if (distance)
			total += planned_shift_cost(machine, sites, goal, plain_shift(EM_SLI, size, distance));
	}
	return total;
}

bool is_byte_factor(const Machine *machine, int64_t factor, int size)
{
	/* mli is signed, and a product that wraps round must not trap. */
	return has_byte_multiply(machine) && size == machine->word_size && magnitude(factor) <= UINT8_MAX;
}

static int instruction_cost(const Machine *machine, Goal goal, int64_t factor, int size)
{
	CostKey key = size > machine->word_size               ? COST_DOUBLE_MULTIPLY
	              : is_byte_factor(machine, factor, size) ? COST_BYTE_MULTIPLY
	                                                      : COST_MULTIPLY;
	return cost_for(machine, key, goal) +
	       cost_for(machine, is_small_constant(machine, factor) ? COST_SMALL_CONSTANT : COST_LARGE_CONSTANT, goal);
}

static bool is_one_shift(const MultiplyPlan *plan)
{
	return plan->digit_count == 1 && !plan->digits[0].is_negative;
}

static MultiplyPlan plan_shifts(const Machine *machine, Sites sites, Goal goal, int64_t factor, int size)
{
	MultiplyPlan plan = {0};
	find_digits(&plan, as_unsigned(factor, size), size);
	plan.uses_shifts = is_one_shift(&plan) || (plan.digit_count && can_translate(machine, EM_SLI, size));
	plan.cost = shifts_cost(machine, sites, goal, &plan, size);
	return plan;
}

MultiplyPlan plan_multiply(const Machine *machine, Goal goal, int64_t factor, int size)
{
	MultiplyPlan plan = plan_shifts(machine, sites_for(goal), goal, factor, size);
	int by_instruction = instruction_cost(machine, goal, factor, size);
	plan.uses_shifts &= is_one_shift(&plan) || plan.cost < by_instruction;
	plan.cost = plan.uses_shifts ? plan.cost : by_instruction;
	return plan;
}

MultiplyPlan weigh_multiply(const Machine *machine, Sites sites, int64_t factor, int size)
{
	if (!shifts_by_count(machine))
		return plan_multiply(machine, machine->goal, factor, size);
	MultiplyPlan plan = plan_shifts(machine, sites, GOAL_TIME, factor, size);
	int64_t by_shifts = weigh(sites, plan.cost, shifts_cost(machine, sites, GOAL_SIZE, &plan, size));
	plan.uses_shifts &=
	        is_one_shift(&plan) || by_shifts < weigh(sites, instruction_cost(machine, GOAL_TIME, factor, size),
	                                                 instruction_cost(machine, GOAL_SIZE, factor, size));
	return plan;
}

bool is_index_scale(const Machine *machine, const Node *tree)
{
	if (tree->op != OP_MULTIPLY || tree->kids[1]->op != OP_CONSTANT)
		return false;
	int64_t factor = tree->kids[1]->value;
	return factor > 1 && factor <= machine->index_scale_limit && is_power_of_two((uint64_t)factor);
}

SwitchPlan plan_switch(const Machine *machine, Goal goal, const int64_t *cases, int count)
{
	int entries_passed = goal == GOAL_TIME ? (count + 1) / 2 : count;
	int64_t search = cost_for(machine, COST_CASE_SEARCH, goal) +
	                 (int64_t)entries_passed * cost_for(machine, COST_SEARCH_ENTRY, goal);
	SwitchPlan plan = {.cost = (int)smaller(search, INT32_MAX / 4)};
	uint64_t span = count ? (uint64_t)cases[count - 1] - (uint64_t)cases[0] : UINT64_MAX;
	if (span >= (uint64_t)larger(MOST_ENTRIES, count) || span >= (uint64_t)count * MOST_ENTRIES_PER_CASE)
		return plan;
	int64_t jump = cost_for(machine, COST_CASE_JUMP, goal) +
	               ((int64_t)span + 1) * cost_for(machine, COST_CASE_ENTRY, goal);
	return jump <= plan.cost ? (SwitchPlan){.is_indexed = true, .cost = (int)jump} : plan;
}
