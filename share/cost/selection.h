/* Choices among instructions that CA makes and the cost model must foresee. */
#ifndef EGO_COST_SELECTION_H
#define EGO_COST_SELECTION_H

#include "share/cost/shift_plan.h"

enum { MAX_DIGITS = 33 };

/* Under IDIOM_REGISTER_PAIRS, up to so much is added by increments. */
enum { MOST_SINGLE_STEPS = 4 };

/* The factor is the sum of its digits, each plus or minus a power of two. The highest comes first. */
typedef struct Digit {
	int power;
	bool is_negative;
} Digit;

typedef struct MultiplyPlan {
	bool uses_shifts; /* else the machine's multiply is no worse */
	int cost;
	int digit_count;
	Digit digits[MAX_DIGITS];
} MultiplyPlan;

typedef struct SwitchPlan {
	bool is_indexed; /* csa, not csb */
	int cost;
} SwitchPlan;

/* Of sli, sri or sru on a value of this size, beyond that value. A constant count is included; NONE is any other. */
int shift_cost(const Machine *machine, Goal goal, Opcode opcode, int size, int64_t count);
bool has_shift_price(const Machine *machine, Opcode opcode);
/* Whether the price of a shift goes by its count, as on the small machines. */
static inline bool shifts_by_count(const Machine *machine)
{
	return has_shift_price(machine, EM_SRU);
}

/* The price of the best way to do a shift by a constant. */
int planned_shift_cost(const Machine *machine, Sites sites, Goal goal, Shift shift);
/* Stands for a place in the code where only the goal is known. */
Sites sites_for(Goal goal);
/* Which price an access to the word at this offset in the frame has. */
CostKey slot_key(const Machine *machine, int64_t offset, bool is_write);

MultiplyPlan plan_multiply(const Machine *machine, Goal goal, int64_t factor, int size);
/* The same for CA, which weighs time against bytes where the table is fine enough. */
MultiplyPlan weigh_multiply(const Machine *machine, Sites sites, int64_t factor, int size);
/* Whether mli may multiply by this constant under IDIOM_BYTE_MULTIPLY. */
bool is_byte_factor(const Machine *machine, int64_t factor, int size);
/* Whether the tree is a multiply that costs nothing as an index. */
bool is_index_scale(const Machine *machine, const Node *tree);
SwitchPlan plan_switch(const Machine *machine, Goal goal, const int64_t *cases, int count);

#endif
