/* A small program is mostly hot and a large one mostly cold, so by default only the first bytes earn the full
 * allowance. */
#include "il/budget.h"

#include "share/base/integer.h"

enum { SMALL_PROGRAM_BYTES = 8192, SMALL_PERCENT = 50, LARGE_PERCENT = 10, LEAST_BYTES = 200 };

static int64_t default_allowance(int64_t bytes)
{
	int64_t first = smaller(bytes, SMALL_PROGRAM_BYTES);
	return larger((first * SMALL_PERCENT + (bytes - first) * LARGE_PERCENT) / 100, LEAST_BYTES);
}

int64_t find_budget(const Context *context, int64_t bytes)
{
	const Program *program = context->program;
	int percent = context->growth_percent;
	if (percent == 0 || (percent == NONE && context->machine->goal == GOAL_SIZE))
		return 0;
	bytes -= program->inlined_bytes;
	return (percent == NONE ? default_allowance(bytes) : bytes * percent / 100) - program->inlined_bytes;
}

void spend(Program *program, int64_t *budget, int64_t bytes)
{
	bytes = larger(bytes, -program->inlined_bytes);
	*budget -= bytes;
	program->inlined_bytes += bytes;
}
