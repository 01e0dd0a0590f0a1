#include "share/base/location.h"
#include "share/ir/verify.h"
#include "share/machine/locate.h"
#include "share/transform/import.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

typedef struct Fixture {
	Program program;
	Arena scratch;
	Context context;
} Fixture;

static void start(Fixture *fixture, int word_size, int pointer_size)
{
	Program *program = &fixture->program;
	*fixture = (Fixture){.program = {.word_size = word_size, .pointer_size = pointer_size, .is_lifted = true}};
	const char *tables =
	        arena_format(&program->arena, "%s/../../share/ego", executable_folder(&program->arena, "import_test"));
	choose_default_machine(&program->arena, &program->machine, word_size, pointer_size, tables);
	fixture->context = (Context){.program = program, .scratch = &fixture->scratch, .tables = tables};
}

static void finish(Fixture *fixture)
{
	assert_null(verify_program(&fixture->program, &fixture->scratch));
	arena_free(&fixture->scratch);
	arena_free(&fixture->program.arena);
}

static void a_routine_comes_once_at_each_size(void **state)
{
	(void)state;
	static const int sizes[][2] = {{2, 2}, {2, 4}, {4, 4}};
	for (int i = 0; i < LENGTH(sizes); i++) {
		Fixture fixture;
		start(&fixture, sizes[i][0], sizes[i][1]);
		Importer *importer = new_importer(&fixture.context);
		const Procedure *routine = import_routine(importer, "own_toupper");
		assert_int_equal(routine->form, BODY_STATEMENTS);
		assert_false(routine->is_external);
		assert_true(is_imported(routine));
		assert_ptr_equal(import_routine(importer, "own_toupper"), routine);
		assert_int_equal(fixture.program.procedures.count, 1);
		finish(&fixture);
	}
}

static void what_a_setting_rules_out_stays_behind(void **state)
{
	(void)state;
	Fixture fixture;
	start(&fixture, 2, 2);
	Importer *importer = new_importer(&fixture.context);
	give_setting(importer, "setting_console", 1);
	import_routine(importer, "read_some");
	assert_int_not_equal(external_procedure(&fixture.program, "cpm_conin"), NONE);
	assert_int_equal(external_procedure(&fixture.program, "read"), NONE);
	finish(&fixture);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
	        cmocka_unit_test(a_routine_comes_once_at_each_size),
	        cmocka_unit_test(what_a_setting_rules_out_stays_behind),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
