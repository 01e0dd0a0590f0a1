/* The cost model: what it charges for a write to a variable, by where that variable will live. */
#include "share/cost/cost.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

enum { WORD = 2, FRAME_WRITE_COST = 7 };

static int cost_of_write(const Procedure *procedure, int variable)
{
	Node zero = {.op = OP_CONSTANT, .size = WORD};
	Node *value = &zero;
	Statement assignment = {.kind = ST_ASSIGN, .variable = variable, .operand_count = 1, .operands = &value};
	return statement_cost(procedure, &assignment);
}

/* On either side of the procedure's one variable lies another with a register, so a stray index would show. */
static void a_variable_that_is_not_yet_made_lives_in_the_frame(void **state)
{
	(void)state;
	Program program = {.word_size = WORD, .pointer_size = WORD, .machine = {.word_size = WORD, .goal = GOAL_TIME}};
	program.machine.costs[COST_FRAME_WRITE][GOAL_TIME] = FRAME_WRITE_COST;
	Variable in_register = {.size = WORD, .parameter = NONE, .score = 1};
	Variable variables[] = {in_register, in_register, in_register};
	Procedure procedure = {.program = &program, .variables = {.items = &variables[1], .count = 1, .capacity = 1}};

	assert_int_equal(cost_of_write(&procedure, 0), 0);
	assert_int_equal(cost_of_write(&procedure, NONE), FRAME_WRITE_COST);
	assert_int_equal(cost_of_write(&procedure, 1), FRAME_WRITE_COST);
}

int main(void)
{
	const struct CMUnitTest tests[] = {cmocka_unit_test(a_variable_that_is_not_yet_made_lives_in_the_frame)};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
