/* split_webs: which variable each assignment and read ends up with, and what the variables inherit. */
#include "share/pass/remarks.h"
#include "share/transform/cleanup.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

enum { WORD = 4, PARAMETER_OFFSET = 8, SCORE = 5 };

/* The parameter x is read; then both sides of a branch may assign it, and their join returns it. */
typedef struct Fixture {
	Program program;
	Arena scratch;
	Procedure *procedure;
	Node *first_read;
	Node *last_read;
	Statement *assignments[2];
} Fixture;

static void set_up(Fixture *fixture, int sides_that_assign)
{
	*fixture = (Fixture){.program = {.word_size = WORD, .pointer_size = WORD}};
	Procedure *procedure = fixture->procedure = add_procedure(&fixture->program, "f");
	start_statements(procedure, 0);
	add_variable(procedure, WORD);
	int x = add_variable(procedure, WORD);
	procedure->variables.items[x].parameter = PARAMETER_OFFSET;
	procedure->variables.items[x].register_class = CLASS_POINTER;
	procedure->variables.items[x].score = SCORE;
	while (procedure->blocks.count < 4)
		new_block(procedure);

	Block **blocks = procedure->blocks.items;
	fixture->first_read = new_use(procedure, x);
	end_with_branch(procedure, blocks[0], fixture->first_read, blocks[1], blocks[2]);
	for (int i = 0; i < sides_that_assign; i++) {
		fixture->assignments[i] = new_assignment(procedure, x, new_word(procedure, i));
		append_statement(blocks[1 + i], fixture->assignments[i]);
	}
	end_with_jump(procedure, blocks[1], blocks[3]);
	end_with_jump(procedure, blocks[2], blocks[3]);
	append_statement(blocks[3], new_statement(procedure, ST_RETURN, 1));
	blocks[3]->last->operands[0] = fixture->last_read = new_use(procedure, x);
}

static void split(Fixture *fixture, int64_t limit)
{
	Options options = default_options();
	options.limit = limit;
	Remarks remarks;
	start_remarks(&remarks, "test", &options, &fixture->program);
	Context context = {.program = &fixture->program, .scratch = &fixture->scratch, .remarks = &remarks};
	context.analyses = new_analyses(&fixture->scratch, true);
	split_webs(fixture->procedure, &context);
	free_analyses(context.analyses);
	finish_remarks(&remarks, &fixture->program);
}

static void tear_down(Fixture *fixture)
{
	arena_free(&fixture->scratch);
	arena_free(&fixture->program.arena);
}

static void only_the_web_of_the_entry_value_is_the_parameter(void **state)
{
	(void)state;
	Fixture fixture;
	set_up(&fixture, 2);
	split(&fixture, NONE);

	const Variable *variables = fixture.procedure->variables.items;
	int later = fixture.last_read->id;
	assert_int_equal(fixture.procedure->variables.count, 2);
	assert_int_equal(fixture.assignments[0]->variable, later);
	assert_int_equal(fixture.assignments[1]->variable, later);
	assert_int_equal(variables[fixture.first_read->id].parameter, PARAMETER_OFFSET);
	assert_true(variables[later].parameter == NONE);
	assert_int_equal(variables[later].register_class, CLASS_POINTER);
	assert_int_equal(variables[later].score, SCORE);
	tear_down(&fixture);
}

static void assert_one_variable(const Fixture *fixture)
{
	assert_int_equal(fixture->procedure->variables.count, 1);
	assert_int_equal(fixture->procedure->variables.items[0].parameter, PARAMETER_OFFSET);
	assert_int_equal(fixture->first_read->id, 0);
	assert_int_equal(fixture->assignments[0]->variable, 0);
	assert_int_equal(fixture->last_read->id, 0);
}

static void values_that_meet_stay_in_one_variable(void **state)
{
	(void)state;
	Fixture fixture;
	set_up(&fixture, 1);
	split(&fixture, NONE);
	assert_one_variable(&fixture);
	tear_down(&fixture);
}

static void nothing_is_split_past_the_limit(void **state)
{
	(void)state;
	Fixture fixture;
	set_up(&fixture, 2);
	split(&fixture, 0);
	assert_one_variable(&fixture);
	tear_down(&fixture);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
	        cmocka_unit_test(only_the_web_of_the_entry_value_is_the_parameter),
	        cmocka_unit_test(values_that_meet_stay_in_one_variable),
	        cmocka_unit_test(nothing_is_split_past_the_limit),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
