/* Register pressure: an estimate of which variables RA will give registers in some part of a procedure, such as a loop,
 * and of what the others cost in the frame. A rewrite is weighed by making its changes to a copy, and comparing. */
#ifndef EGO_COST_PRESSURE_H
#define EGO_COST_PRESSURE_H

#include "share/base/map.h"
#include "share/flow/flow.h"

enum { MAX_DEMANDS = 48 };

/* How much a variable is used, by the weights of the blocks. */
typedef struct Traffic {
	int64_t reads;
	int64_t writes;
	int64_t bases;   /* those of the reads that start an address */
	int64_t updates; /* those of the writes that add to the old value */
} Traffic;

/* One variable in some blocks. */
typedef struct Usage {
	int variable;
	int size;
	int assignments;
	int reads;
	Traffic traffic;
	int first; /* the statements that mention it lie between these two, counting from the first block's first */
	int last;
	bool is_read_first;
	const Statement *assignment; /* the last, or NULL */
} Usage;

typedef struct Usages {
	VECTOR(Usage) all; /* in the order of their first mention */
	Map indexes;
} Usages;

/* The wish of one variable for a register, or of several that can share it. */
typedef struct Demand {
	RegisterClass register_class;
	bool is_shared; /* its variables do not live throughout */
	int64_t saving; /* if it gets one */
} Demand;

typedef struct Pressure {
	const Machine *machine;
	const Usages *usages;
	const int *demand_indexes; /* by usage: NONE if it needs no register, MAX_DEMANDS if it has no hope */
	int64_t save_cost;         /* the share of saving a register that falls on these blocks */
	int count;
	Demand demands[MAX_DEMANDS + 1];
} Pressure;

/* The blocks are in the order of flow. */
Usages find_usages(const Procedure *procedure, Block *const *blocks, int count, Arena *scratch);
/* NULL if the blocks neither read nor assign the variable. */
const Usage *usage_of(const Usages *usages, int variable);
/* Whether an operand is the base of an address, given whether its node is. */
bool is_base_operand(const Node *node, int kid, bool is_base);

/* What so many reads and writes, by weight, cost a variable that gets no register. */
int64_t frame_traffic_cost(const Machine *machine, int size, int64_t reads, int64_t writes);

Pressure measure_pressure(const Machine *machine, const Usages *usages, int64_t save_cost, Arena *scratch);
/* For a new variable that lives throughout. */
void add_demand(Pressure *pressure, int size, Traffic traffic);
void remove_traffic(Pressure *pressure, const Usage *usage, Traffic traffic);
void add_reads(Pressure *pressure, const Usage *usage, int64_t weight);
/* For a tree that leaves the blocks. */
void remove_reads(Pressure *pressure, const Node *tree, int64_t weight, bool is_address);

/* Of the variables that get no register, and of saving the registers of the others. */
int64_t frame_cost(const Pressure *pressure);
/* What a demand must save to get a register of the class: 0 if one is spare, INT64_MAX if there are none. */
int64_t price_of_register(const Pressure *pressure, RegisterClass register_class);
/* NULL for a variable that needs no register here. */
const Demand *demand_of(const Pressure *pressure, const Usage *usage);

/* The guess for a variable of one word, by one who has no blocks to measure. Time goes into the few variables that get
 * registers, but where registers are few, most of the bytes go into the many that do not. */
static inline bool counts_on_register(const Machine *machine, Goal goal)
{
	return machine->registers[CLASS_GENERAL] && (goal == GOAL_TIME || !has_few_registers(machine));
}

#endif
