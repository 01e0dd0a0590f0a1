#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include "share/runtime/world.h"

/* After ours, for it makes a macro of "fail". */
#include <cmocka.h>

static void fill_program(Program *program, int word_size, int pointer_size, const char *const *undefined)
{
	*program = (Program){.word_size = word_size, .pointer_size = pointer_size};
	for (; *undefined; undefined++)
		add_procedure(program, *undefined);
}

static void c_knows_only_its_own_library(void **state)
{
	(void)state;
	Program program;
	fill_program(&program, 2, 4, (const char *const[]){"memset", "printf", "_mdi", "dvi", NULL});
	const Routine **routines = identify_routines(&program, &program.arena);
	assert_int_equal(routines[0]->parameter_bytes, 10);
	assert_true(routines[0]->writes_first_only && routines[0]->returns_pointer);
	assert_int_equal(routines[1]->parameter_bytes, NONE);
	assert_null(routines[2]);
	assert_null(routines[3]);
	arena_free(&program.arena);
}

static void pascal_may_have_externals_with_the_names_of_c(void **state)
{
	(void)state;
	Program program;
	fill_program(&program, 2, 2, (const char *const[]){"_ini", "_mdil", "rand", NULL});
	const Routine **routines = identify_routines(&program, &program.arena);
	assert_int_equal(sole_language(program_languages(&program)), LANGUAGE_PASCAL);
	assert_int_equal(routines[1]->intrinsic, INTRINSIC_PASCAL_MOD);
	assert_int_equal(routines[1]->operand_size, 4);
	assert_int_equal(routines[1]->parameter_bytes, 8);
	assert_null(routines[2]);
	arena_free(&program.arena);
}

static void a_definition_in_the_input_wins(void **state)
{
	(void)state;
	Program program;
	fill_program(&program, 4, 4, (const char *const[]){"__M2M_", "absi", "subuchk", NULL});
	program.procedures.items[0]->form = program.procedures.items[1]->form = BODY_LINES;
	const Routine **routines = identify_routines(&program, &program.arena);
	assert_null(routines[1]);
	assert_true(routines[2]->keeps_parameters && routines[2]->may_trap);
	arena_free(&program.arena);
}

static void roots_are_what_the_libraries_name(void **state)
{
	(void)state;
	static const char *const roots[] = {"BC", "main", "bmodule_main", "i_main", "malloc", "free", "write", "_any"};
	for (int i = 0; i < LENGTH(roots); i++)
		assert_true(is_library_name(EVERY_LANGUAGE, roots[i]));
	assert_false(is_library_name(EVERY_LANGUAGE, "helper"));
	assert_false(is_library_name(EVERY_LANGUAGE, ""));
}

int main(void)
{
	const struct CMUnitTest tests[] = {
	        cmocka_unit_test(c_knows_only_its_own_library),
	        cmocka_unit_test(pascal_may_have_externals_with_the_names_of_c),
	        cmocka_unit_test(a_definition_in_the_input_wins),
	        cmocka_unit_test(roots_are_what_the_libraries_name),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
