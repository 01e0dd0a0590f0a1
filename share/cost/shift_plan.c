/* Each way of doing the shift is written out and priced by the table, and the lightest is kept. */
#include "share/cost/shift_plan.h"

#include "share/base/integer.h"
#include "share/cost/selection.h"

enum { BYTE_BITS = 8, LOW_BYTE = 255 };

/* A plan in the making. It is spoilt by a step that the machine lacks, or for which there is no room. */
typedef struct Draft {
	const Machine *machine;
	Sites sites;
	int size;
	bool is_spoilt;
	ShiftPlan plan;
} Draft;

Shift plain_shift(Opcode opcode, int size, int count)
{
	return (Shift){opcode, size, count, unsigned_max(size), unsigned_max(size)};
}

static bool is_lighter(const Draft *a, const Draft *b)
{
	return !a->is_spoilt &&
	       (b->is_spoilt || weigh(a->sites, a->plan.cost[GOAL_TIME], a->plan.cost[GOAL_SIZE]) <
	                                weigh(b->sites, b->plan.cost[GOAL_TIME], b->plan.cost[GOAL_SIZE]));
}

static void keep_lighter(Draft *best, Draft other)
{
	if (is_lighter(&other, best))
		*best = other;
}

static void add_step(Draft *draft, ShiftStep step)
{
	draft->is_spoilt |=
	        draft->plan.step_count == MOST_SHIFT_STEPS || !can_translate(draft->machine, step.opcode, draft->size);
	if (!draft->is_spoilt)
		draft->plan.steps[draft->plan.step_count++] = step;
}

static void charge(Draft *draft, CostKey key)
{
	for (Goal goal = GOAL_TIME; goal <= GOAL_SIZE; goal++)
		draft->plan.cost[goal] += cost_for(draft->machine, key, goal);
}

static void add_operator(Draft *draft, Opcode opcode, CostKey key)
{
	add_step(draft, (ShiftStep){.opcode = opcode});
	charge(draft, key);
}

static void add_with_constant(Draft *draft, Opcode opcode, uint64_t bits, CostKey key)
{
	add_step(draft, (ShiftStep){opcode, true, (int32_t)as_signed(bits, draft->size)});
	charge(draft, key);
	if (key != COST_EXTEND)
		charge(draft, COST_LARGE_CONSTANT);
}

static void add_mask(Draft *draft, uint64_t kept, uint64_t wanted)
{
	CostKey key = draft->size > draft->machine->word_size ? COST_DOUBLE_LOGIC : COST_LOGIC;
	if (wanted & ~kept)
		add_with_constant(draft, EM_AND, kept, kept == LOW_BYTE ? COST_EXTEND : key);
}

static void add_equal_shifts(Draft *draft, Opcode opcode, int count, int times)
{
	for (int i = 0; i < times; i++)
		add_step(draft, (ShiftStep){opcode, true, count});
	for (Goal goal = GOAL_TIME; goal <= GOAL_SIZE; goal++)
		draft->plan.cost[goal] += times * shift_cost(draft->machine, goal, opcode, draft->size, count);
}

/* In one piece, or in pieces that the table has a price of their own for. */
static void add_shift(Draft *draft, Opcode opcode, int count)
{
	if (count == 0)
		return;
	Draft best = *draft;
	add_equal_shifts(&best, opcode, count, 1);
	for (int i = 0; i < draft->machine->shifts.count; i++) {
		const ShiftPrice *price = &draft->machine->shifts.items[i];
		if (price->most >= count || price->opcode != opcode ||
		    price->is_double != (draft->size > draft->machine->word_size))
			continue;
		Draft pieces = *draft;
		add_equal_shifts(&pieces, opcode, price->most, count / price->most);
		add_shift(&pieces, opcode, count % price->most);
		keep_lighter(&best, pieces);
	}
	*draft = best;
}

/* A rotation either way, and a mask for the bits that came round. Often the mask alone outweighs the best so far. */
static void try_rotations(Draft *best, Draft start, Shift shift)
{
	uint64_t all = unsigned_max(shift.size),
	         kept = shift.opcode == EM_SLI ? all & all << shift.count : all >> shift.count;
	Draft mask = start;
	add_mask(&mask, kept, shift.wanted);
	for (int way = 0; way < 2 && shift.size == start.machine->word_size && is_lighter(&mask, best); way++) {
		Opcode rotation = (shift.opcode == EM_SLI) == (way == 0) ? EM_ROL : EM_ROR;
		if (!has_shift_price(start.machine, rotation))
			continue;
		Draft draft = start;
		add_shift(&draft, rotation, way == 0 ? shift.count : BYTE_BITS * shift.size - shift.count);
		add_mask(&draft, kept, shift.wanted);
		keep_lighter(best, draft);
	}
}

/* Whether no bit of the result that matters lies above its low byte. */
static bool gives_byte(Shift shift)
{
	return ((shift.possible >> shift.count) & shift.wanted) <= LOW_BYTE;
}

/* A right shift of two bytes, by shifting left up to the next byte and then taking the high one. */
static Draft by_bytes(Draft draft, Shift shift)
{
	draft.is_spoilt |= shift.size != 2 || shift.count == BYTE_BITS;
	if (draft.is_spoilt)
		return draft;
	int rise = BYTE_BITS - shift.count % BYTE_BITS;
	bool takes_both_bytes = shift.count < BYTE_BITS && !gives_byte(shift);
	if (shift.count > BYTE_BITS) {
		add_equal_shifts(&draft, EM_SRU, BYTE_BITS, 1);
	} else if (takes_both_bytes) {
		add_operator(&draft, EM_DUP, COST_ARGUMENT);
		add_equal_shifts(&draft, EM_SRU, BYTE_BITS, 1);
		add_shift(&draft, EM_SLI, rise);
		add_operator(&draft, EM_EXG, COST_POP);
		add_mask(&draft, LOW_BYTE, UINT64_MAX);
	}
	add_shift(&draft, EM_SLI, rise);
	add_equal_shifts(&draft, EM_SRU, BYTE_BITS, 1);
	if (takes_both_bytes)
		add_operator(&draft, EM_ADU, COST_ADD);
	return draft;
}

static Draft unsigned_right(Draft start, Shift shift)
{
	Draft best = start, by_sign = start;
	add_shift(&best, EM_SRU, shift.count);
	keep_lighter(&best, by_bytes(start, shift));
	try_rotations(&best, start, shift);
	if (shift.size == start.machine->word_size && shift.count == BYTE_BITS * shift.size - 1) {
		add_operator(&by_sign, EM_TLT, COST_BRANCH_ZERO);
		charge(&by_sign, COST_ADD);
		keep_lighter(&best, by_sign);
	} else if (shift.size > start.machine->word_size) {
		add_shift(&by_sign, EM_SRI, shift.count);
		add_mask(&by_sign, unsigned_max(shift.size) >> shift.count, shift.wanted);
		keep_lighter(&best, by_sign);
	}
	return best;
}

/* By an unsigned shift, after which the sign is put back. */
static Draft signed_as_unsigned(Draft draft, Shift shift)
{
	uint64_t sign = UINT64_C(1) << (BYTE_BITS * shift.size - 1);
	if (shift.count == BYTE_BITS * shift.size - 1) {
		draft = unsigned_right(draft, plain_shift(EM_SRU, shift.size, shift.count));
		add_operator(&draft, EM_NGI, COST_SUBTRACT);
	} else if (shift.count == BYTE_BITS * (shift.size - 1)) {
		add_equal_shifts(&draft, EM_SRU, shift.count, 1);
		add_with_constant(&draft, EM_CII, 1, COST_EXTEND);
	} else {
		add_with_constant(&draft, EM_ADU, sign, COST_ADD);
		draft = unsigned_right(draft, plain_shift(EM_SRU, shift.size, shift.count));
		add_with_constant(&draft, EM_ADU, 0 - (sign >> shift.count), COST_ADD);
	}
	return draft;
}

ShiftPlan plan_shift(const Machine *machine, Sites sites, Shift shift)
{
	Draft start = {.machine = machine, .sites = sites, .size = shift.size}, best = start;
	add_shift(&best, shift.opcode, shift.count);
	if (best.is_spoilt)
		return (ShiftPlan){
		        {best.plan.cost[GOAL_TIME], best.plan.cost[GOAL_SIZE]}, 1, {{shift.opcode, true, shift.count}}};
	if (!shifts_by_count(machine) || shift.size > (int)sizeof(int32_t) ||
	    best.plan.cost[GOAL_TIME] <= time_cost(machine, COST_LOGIC))
		return best.plan;
	bool shows_sign = shift.opcode == EM_SRI && shift.wanted > unsigned_max(shift.size) >> shift.count;
	if (shift.opcode == EM_SLI)
		try_rotations(&best, start, shift);
	else if (!shows_sign)
		keep_lighter(&best, unsigned_right(start, shift));
	else if (shift.size == machine->word_size && machine->on_overflow == REACTION_NONE)
		keep_lighter(&best, signed_as_unsigned(start, shift));
	return best.plan;
}
