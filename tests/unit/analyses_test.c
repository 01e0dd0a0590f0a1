/* The analysis manager: what it keeps, what it drops, and what --verify catches. */
#include "share/pass/analyses.h"
#include "tests/unit/support/failure.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

enum { WORD = 4 };

/* if (x) x = 1; return x */
typedef struct Fixture {
	Program program;
	Arena scratch;
	Context context;
	Procedure *procedure;
	Block *entry;
	Block *arm;
	Block *join;
} Fixture;

static int set_up(void **state)
{
	Fixture *fixture = *state = test_calloc(1, sizeof *fixture);
	fixture->program.word_size = fixture->program.pointer_size = WORD;
	fixture->context = (Context){.program = &fixture->program, .scratch = &fixture->scratch};
	fixture->context.analyses = new_analyses(&fixture->scratch, true);
	Procedure *procedure = fixture->procedure = add_procedure(&fixture->program, "f");
	start_statements(procedure, 0);
	int x = add_variable(procedure, WORD);
	while (procedure->blocks.count < 3)
		new_block(procedure);
	fixture->entry = procedure->blocks.items[0];
	fixture->arm = procedure->blocks.items[1];
	fixture->join = procedure->blocks.items[2];
	end_with_branch(procedure, fixture->entry, new_use(procedure, x), fixture->arm, fixture->join);
	append_statement(fixture->arm, new_assignment(procedure, x, new_word(procedure, 1)));
	end_with_jump(procedure, fixture->arm, fixture->join);
	append_statement(fixture->join, new_statement(procedure, ST_RETURN, 1));
	fixture->join->last->operands[0] = new_use(procedure, x);
	return 0;
}

static int tear_down(void **state)
{
	Fixture *fixture = *state;
	free_analyses(fixture->context.analyses);
	arena_free(&fixture->scratch);
	arena_free(&fixture->program.arena);
	test_free(fixture);
	return 0;
}

static Analyses *open_fixture(Fixture *fixture)
{
	return open_analyses(fixture->procedure, &fixture->context);
}

static int phis_at_join(Fixture *fixture)
{
	return get_ssa(open_fixture(fixture))->phis_at[fixture->join->index].count;
}

static void assert_caught(Attempt *attempt, Fixture *fixture)
{
	Catcher catcher;
	assert_int_equal(status_of(attempt, fixture, &catcher), STATUS_FAULT);
	assert_non_null(strstr(catcher.message, "stale"));
}

static void what_still_holds_is_not_built_again(void **state)
{
	Fixture *fixture = *state;
	assert_int_equal(phis_at_join(fixture), 1);
	int times = fixture->procedure->times_analysed;
	assert_int_equal(phis_at_join(fixture), 1);
	assert_int_equal(fixture->procedure->times_analysed, times);
}

static void a_change_of_statements_drops_ssa_and_keeps_the_flow(void **state)
{
	Fixture *fixture = *state;
	Analyses *analyses = open_fixture(fixture);
	get_ssa(analyses);
	remove_statement(fixture->arm->first);
	assert_true(report_change(analyses, CHANGED_STATEMENTS));
	int times = fixture->procedure->times_analysed;
	get_flow(open_fixture(fixture));
	assert_int_equal(fixture->procedure->times_analysed, times);
	assert_int_equal(phis_at_join(fixture), 0);
}

static void a_rewrite_that_is_not_reported_drops_everything(void **state)
{
	Fixture *fixture = *state;
	assert_int_equal(phis_at_join(fixture), 1);
	fixture->program.rewrites++;
	end_with_jump(fixture->procedure, fixture->entry, fixture->join);
	assert_int_equal(get_flow(open_fixture(fixture))->order.count, 2);
	assert_int_equal(phis_at_join(fixture), 0);
}

static void understate_a_change(void *state)
{
	Fixture *fixture = state;
	Analyses *analyses = open_fixture(fixture);
	get_flow(analyses);
	end_with_jump(fixture->procedure, fixture->entry, fixture->join);
	report_change(analyses, CHANGED_STATEMENTS);
}

static void a_change_greater_than_its_report_is_caught(void **state)
{
	assert_caught(understate_a_change, *state);
}

static void hide_a_change(void *state)
{
	Fixture *fixture = state;
	phis_at_join(fixture);
	fixture->arm->first->operands[0]->value = 2;
	phis_at_join(fixture);
}

static void a_change_without_a_rewrite_is_caught(void **state)
{
	assert_caught(hide_a_change, *state);
}

static void the_flow_analysis_leaves_unreachable_blocks_in_place(void **state)
{
	Fixture *fixture = *state;
	end_with_jump(fixture->procedure, fixture->entry, fixture->join);
	assert_int_equal(analyse_flow(fixture->procedure, &fixture->scratch)->order.count, 2);
	assert_int_equal(fixture->procedure->blocks.count, 3);
	assert_int_equal(fixture->join->predecessors.count, 1);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
	        cmocka_unit_test_setup_teardown(what_still_holds_is_not_built_again, set_up, tear_down),
	        cmocka_unit_test_setup_teardown(a_change_of_statements_drops_ssa_and_keeps_the_flow, set_up, tear_down),
	        cmocka_unit_test_setup_teardown(a_rewrite_that_is_not_reported_drops_everything, set_up, tear_down),
	        cmocka_unit_test_setup_teardown(a_change_greater_than_its_report_is_caught, set_up, tear_down),
	        cmocka_unit_test_setup_teardown(a_change_without_a_rewrite_is_caught, set_up, tear_down),
	        cmocka_unit_test_setup_teardown(the_flow_analysis_leaves_unreachable_blocks_in_place, set_up,
	                                        tear_down),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
