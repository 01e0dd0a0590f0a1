/* Shifts by a constant, on a machine whose table prices them by their count. One shift may be best done as several
 * short ones, by whole bytes, or as a rotation the other way. */
#ifndef EGO_COST_SHIFT_PLAN_H
#define EGO_COST_SHIFT_PLAN_H

#include "share/cost/heat.h"

enum { MOST_SHIFT_STEPS = 20 };

typedef struct Shift {
	Opcode opcode; /* sli, sri or sru */
	int size;
	int count;         /* from 1 to less than the width */
	uint64_t possible; /* the bits of the operand that may be 1 */
	uint64_t wanted;   /* the bits of the result that are looked at */
} Shift;

/* One instruction at the shift's size. Those with two operands, other than the sum that follows a dup, take the
 * constant for the second; cii extends that many bytes. */
typedef struct ShiftStep {
	Opcode opcode : 8;
	bool has_constant;
	int32_t constant;
} ShiftStep;

typedef struct ShiftPlan {
	int cost[2]; /* by goal */
	int step_count;
	ShiftStep steps[MOST_SHIFT_STEPS];
} ShiftPlan;

/* A shift of which nothing more is known. */
Shift plain_shift(Opcode opcode, int size, int count);
ShiftPlan plan_shift(const Machine *machine, Sites sites, Shift shift);

#endif
