/* The ceiling is the size of the input and an allowance. Sizes are the cost model's, of procedures of statements. */
#include "share/cost/budget.h"

#include "share/base/integer.h"
#include "share/cost/cost.h"

/* A small program is mostly hot and a large one mostly cold, so only the first bytes earn the full allowance. Few
 * programs use it up, as the price rises before. */
enum { FIRST_PERCENT = 125, FIRST_PERCENT_IN_64K = 90, FURTHER_PERCENT = 10, LEAST_ALLOWANCE = 400 };

/* Every module of a program gets its own allowance, and none knows how many more there are. */
enum { PERCENT_FOR_A_PART = 12 };

/* Of a 16-bit address space, so much is left to the system, the libraries, the stack and the heap. Growth may take
 * one part in so many of what is still free. */
enum { SMALL_ADDRESS_SPACE = 65536, RESERVED_BYTES = 24576, SHARE_OF_FREE_MEMORY = 4 };

/* The estimate of the code can be out by so much. Where memory is nearly full, that much of the savings is not spent.
 */
enum { PERCENT_OF_ERROR = 12 };

/* Quick forms that are a byte or two longer, such as static frames, do not ask the budget, but can add up to this. */
enum { PERCENT_FOR_QUICK_FORMS = 20, LEAST_RESERVED_BYTES = 12288 };

/* Where more library code has left the link than the program may grow, bytes are so many times cheaper. */
enum { READINESS_ON_CREDIT = 6 };

/* Below this a byte is not worth having: it would save a sixteenth of an addition in a run. */
enum { LOWEST_PRICE = FREQUENCY_UNIT / 16 };

static int64_t code_bytes(Program *program)
{
	int64_t bytes = 0;
	FOR_EACH (Procedure *, procedure, program->procedures) {
		if (program->rewrites >= program->budget.size_expiry)
			procedure->bytes = procedure->form == BODY_STATEMENTS ? procedure_bytes(procedure) : 0;
		bytes += procedure->bytes;
	}
	program->budget.size_expiry = program->rewrites + 1;
	return bytes;
}

/* What so much code and the program's data leave of a 16-bit address space. */
static int64_t unused_bytes(const Program *program, int64_t code)
{
	int64_t bytes = SMALL_ADDRESS_SPACE - code;
	FOR_EACH (Object, object, program->objects)
		bytes -= object.is_removed ? 0 : object.size;
	return bytes;
}

int64_t free_memory(Program *program)
{
	return program->pointer_size > 2 ? INT32_MAX : unused_bytes(program, code_bytes(program)) - RESERVED_BYTES;
}

static int64_t default_allowance(const Program *program, const Effects *effects, int64_t bytes)
{
	int64_t first = smaller(bytes, program->machine.hot_bytes);
	int64_t allowance = larger((first * (program->pointer_size == 2 ? FIRST_PERCENT_IN_64K : FIRST_PERCENT) +
	                            (bytes - first) * FURTHER_PERCENT) /
	                                   100,
	                           LEAST_ALLOWANCE);
	if (!effects->is_closed)
		allowance = smaller(allowance, bytes * PERCENT_FOR_A_PART / 100);
	if (program->pointer_size > 2)
		return allowance;
	int64_t free_bytes = unused_bytes(program, bytes) - RESERVED_BYTES;
	return smaller(allowance, larger(free_bytes / SHARE_OF_FREE_MEMORY, -bytes * PERCENT_OF_ERROR / 100));
}

bool is_memory_short(const Program *program)
{
	int64_t bytes = program->budget.input_bytes;
	return program->pointer_size == 2 &&
	       bytes * PERCENT_FOR_QUICK_FORMS / 100 > unused_bytes(program, bytes) - LEAST_RESERVED_BYTES;
}

void open_budget(Program *program, const Effects *effects, Arena *scratch)
{
	GrowthBudget *budget = &program->budget;
	estimate_heat(program, effects, scratch);
	budget->is_open = true;
	budget->input_bytes = code_bytes(program);
	budget->room = budget->allowance = default_allowance(program, effects, budget->input_bytes);
}

static int64_t allowance_in_force(const GrowthBudget *budget)
{
	if (budget->percent > 0)
		return budget->input_bytes * budget->percent / 100;
	if (budget->percent == 0 || budget->allowance <= 0)
		return smaller(budget->allowance, 0);
	/* The credit serves as the allowance, so that the executable then does not grow. */
	return larger(budget->allowance - budget->credit, 0);
}

void take_stock(Program *program)
{
	GrowthBudget *budget = &program->budget;
	budget->room = budget->input_bytes + budget->credit + allowance_in_force(budget) - code_bytes(program);
	budget->is_room_known = true;
}

int64_t price_of_byte(const Program *program)
{
	const GrowthBudget *budget = &program->budget;
	int64_t readiness = larger(program->machine.readiness_to_grow, 1) *
	                    (budget->credit > larger(budget->allowance, 0) ? READINESS_ON_CREDIT : 1);
	return larger(budget->work / readiness / larger(budget->room, 1),
	              LOWEST_PRICE * (int64_t)time_cost(&program->machine, COST_ADD));
}

bool can_afford(const Program *program, int64_t bytes, int64_t whole_saving)
{
	return bytes <= 0 || (bytes <= program->budget.room && whole_saving / bytes >= price_of_byte(program));
}

bool is_worth_bytes(const Procedure *procedure, const Block *block, int64_t bytes, int64_t time_saved)
{
	if (bytes <= 0)
		return true;
	if (time_saved <= 0 || goal_of_block(procedure, block) == GOAL_SIZE)
		return false;
	Program *program = procedure->program;
	if (!program->budget.is_room_known)
		take_stock(program);
	if (is_named_in(procedure, NAMES_FOR_TIME))
		return bytes <= program->budget.room;
	return can_afford(program, bytes, in_whole_run(time_saved * FREQUENCY_UNIT, block_runs(procedure, block)));
}

void spend_bytes(Program *program, int64_t bytes)
{
	program->budget.room -= bytes;
}

void credit_bytes(Program *program, int64_t bytes)
{
	program->budget.credit += bytes;
	program->budget.room += bytes;
}
