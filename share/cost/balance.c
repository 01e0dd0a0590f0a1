#include "share/cost/balance.h"

#include "share/base/integer.h"
#include "share/cost/heat.h"

/* Where time is the goal, one percent of the program's work weighs as much as so many of its bytes. */
enum { BYTES_FOR_WORK = 8 };

/* Heat is a guess, so where time is the goal, a byte is never worth more than so many instructions. */
enum { MOST_INSTRUCTIONS_FOR_A_BYTE = 2 };

/* Sums of weights, times a cost, stay within 64 bits. */
enum { HEAVIEST = 1 << 22 };

Sites site_for_goal(const Procedure *procedure, const Block *block, Goal goal)
{
	const Program *program = procedure->program;
	bool is_for_time = goal == GOAL_TIME;
	int64_t work_per_byte = program->budget.work / larger(program->budget.input_bytes, 1);
	int64_t price = is_for_time ? work_per_byte / BYTES_FOR_WORK : work_per_byte * program->machine.work_for_size;
	int64_t weight = block_runs(procedure, block) * BYTE_WEIGHT / larger(price, 1);
	int64_t least =
	        is_for_time ? BYTE_WEIGHT / (MOST_INSTRUCTIONS_FOR_A_BYTE * larger(program->machine.work_unit, 1)) : 0;
	return (Sites){1, smaller(larger(weight, least) + 1, HEAVIEST)};
}

Sites site_in(const Procedure *procedure, const Block *block)
{
	return site_for_goal(procedure, block, goal_of_block(procedure, block));
}
