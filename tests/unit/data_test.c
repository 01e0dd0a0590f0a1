/* The layout of data, and what it holds at the start. */
#include "share/ir/data.h"

#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <cmocka.h>

/* Makes object 0, of which every name in the text stands for index 0, and returns a procedure to build nodes in. */
static Procedure *define(Program *program, int word_size, int pointer_size, const char *text)
{
	*program = (Program){.word_size = word_size, .pointer_size = pointer_size};
	add_object(program, "table");
	Object *object = &program->objects.items[0];
	object->is_defined = true;
	object->data = read_module(&program->arena, "test", (const uint8_t *)text, strlen(text)).lines;
	object->size = lay_out_data(program, &object->data);
	return add_procedure(program, "f");
}

static void assert_holds(Procedure *procedure, int64_t offset, int bytes, int64_t value)
{
	const Node *node = initial_value(procedure, 0, offset, bytes);
	assert_non_null(node);
	assert_int_equal(node->op, OP_CONSTANT);
	assert_int_equal(node->value, value);
	assert_int_equal(node->size, bytes < word_size(procedure) ? word_size(procedure) : bytes);
}

static void items_are_aligned_and_strings_are_not_padded(void **state)
{
	(void)state;
	Program program;
	Procedure *procedure = define(&program, 4, 4, " con 'abc',-1I1,1U1\n con -2I2,-3,5I8,'x'\n");
	assert_int_equal(program.objects.items[0].size, 24);
	assert_holds(procedure, 1, 1, 'b');
	assert_holds(procedure, 3, 1, 255);
	assert_null(initial_value(procedure, 0, 5, 1));
	assert_holds(procedure, 6, 2, 65534);
	assert_holds(procedure, 8, 4, -3);
	assert_holds(procedure, 12, 8, 5);
	assert_holds(procedure, 20, 1, 'x');
	assert_null(initial_value(procedure, 0, 21, 1));
	assert_null(initial_value(procedure, 0, 24, 1));
	assert_null(initial_value(procedure, 0, -4, 4));
	arena_free(&program.arena);
}

static void nothing_depends_on_the_order_of_bytes(void **state)
{
	(void)state;
	Program program;
	Procedure *procedure = define(&program, 2, 2, " rom 1,0,0,-1,'ab',0.0F4,65537\n");
	assert_null(initial_value(procedure, 0, 0, 1));
	assert_null(initial_value(procedure, 0, 0, 4));
	assert_holds(procedure, 2, 4, 0);
	assert_holds(procedure, 7, 1, 255);
	assert_null(initial_value(procedure, 0, 8, 2));
	assert_null(initial_value(procedure, 0, 10, 4));
	assert_holds(procedure, 14, 2, 1);
	arena_free(&program.arena);
}

static void addresses_are_loaded_whole(void **state)
{
	(void)state;
	Program program;
	Procedure *procedure = define(&program, 2, 4, " rom 1,table+6,$f,*1\n");
	assert_int_equal(initial_value(procedure, 0, 2, 4)->op, OP_GLOBAL);
	assert_int_equal(initial_value(procedure, 0, 2, 4)->value, 6);
	assert_int_equal(initial_value(procedure, 0, 6, 4)->op, OP_PROCEDURE);
	assert_null(initial_value(procedure, 0, 2, 2));
	assert_null(initial_value(procedure, 0, 4, 4));
	assert_null(initial_value(procedure, 0, 10, 4));
	arena_free(&program.arena);
}

static void bss_is_known_if_its_value_is_needed_and_its_own(void **state)
{
	(void)state;
	Program program;
	Procedure *procedure = define(&program, 4, 4, " bss 400,7,1\n");
	assert_holds(procedure, 396, 4, 7);
	assert_null(initial_value(procedure, 0, 2, 4));
	assert_false(is_read_only(&program.objects.items[0]));
	program.objects.items[0].is_external = true;
	assert_null(initial_value(procedure, 0, 0, 4));
	arena_free(&program.arena);

	assert_null(initial_value(define(&program, 4, 4, " bss 4,0,0\n"), 0, 0, 4));
	arena_free(&program.arena);
}

static void descriptors_are_read_only_from_rom(void **state)
{
	(void)state;
	Program program;
	int64_t words[3];
	Procedure *procedure = define(&program, 2, 2, " rom 9,-1\n rom 10,4\n");
	assert_true(read_descriptor(procedure, new_address(procedure, OP_GLOBAL, 0, 2), words, 3));
	assert_memory_equal(words, ((int64_t[]){-1, 10, 4}), sizeof words);
	assert_false(read_descriptor(procedure, new_address(procedure, OP_GLOBAL, 0, 4), words, 3));
	assert_false(read_descriptor(procedure, new_address(procedure, OP_LOCAL, 0, 0), words, 3));
	arena_free(&program.arena);

	procedure = define(&program, 2, 2, " con 1,10,4\n");
	assert_false(read_descriptor(procedure, new_address(procedure, OP_GLOBAL, 0, 0), words, 3));
	arena_free(&program.arena);
}

/* With a scan from the start, this would take many seconds. */
static void every_item_of_a_huge_table_is_found(void **state)
{
	(void)state;
	enum { COUNT = 100000 };
	Buffer text = {0};
	for (int i = 0; i < COUNT; i++)
		buffer_print(&text, " rom 1I1,%d\n", i);
	Program program;
	Procedure *procedure = define(&program, 4, 4, buffer_text(&text));
	for (int i = 0; i < COUNT; i++)
		assert_holds(procedure, 8 * (int64_t)i + 4, 4, i);
	arena_free(&program.arena);
	buffer_free(&text);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
	        cmocka_unit_test(items_are_aligned_and_strings_are_not_padded),
	        cmocka_unit_test(nothing_depends_on_the_order_of_bytes),
	        cmocka_unit_test(addresses_are_loaded_whole),
	        cmocka_unit_test(bss_is_known_if_its_value_is_needed_and_its_own),
	        cmocka_unit_test(descriptors_are_read_only_from_rom),
	        cmocka_unit_test(every_item_of_a_huge_table_is_found),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
