/* The verifier accepts a sound procedure, and names each way in which one is damaged. The printer shows both. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "share/ir/print.h"
#include "share/ir/verify.h"

#include <cmocka.h>

enum { WORD = 4 };

typedef struct Sample {
	Program program;
	Procedure *procedure;
	Block *entry;
	Block *exit;
	Statement *assignment;
	Statement *store;
	Statement *call;
	Node *sum;
} Sample;

static void add_statements(Sample *sample)
{
	Procedure *procedure = sample->procedure;
	Node *load = new_load(procedure, new_address(procedure, OP_GLOBAL, 0, WORD), 1);
	sample->sum = new_binary(procedure, OP_ADD, DOMAIN_SIGNED, WORD, load, new_word(procedure, 1));
	Node *product = new_binary(procedure, OP_MULTIPLY, DOMAIN_UNSIGNED, WORD, sample->sum, new_word(procedure, 3));
	sample->assignment = new_assignment(procedure, 0, product);
	Node *local = new_address(procedure, OP_LOCAL, REGION_LOCALS, -WORD);
	sample->store = new_store(procedure, local, new_use(procedure, 0), WORD);
	sample->call = new_statement(procedure, ST_CALL, 2);
	sample->call->operands[0] = new_address(procedure, OP_PROCEDURE, 0, 0);
	sample->call->operands[1] = new_constant(procedure, -2, 2 * WORD);
	append_statement(sample->entry, sample->assignment);
	append_statement(sample->entry, sample->store);
	append_statement(sample->entry, sample->call);
	end_with_jump(procedure, sample->entry, sample->exit);
	append_statement(sample->exit, new_statement(procedure, ST_RETURN, 0));
}

static void start_sample(Sample *sample)
{
	*sample = (Sample){.program = {.word_size = WORD, .pointer_size = WORD}};
	add_object(&sample->program, "table");
	sample->procedure = add_procedure(&sample->program, "f");
	start_statements(sample->procedure, WORD);
	add_variable(sample->procedure, WORD);
	sample->entry = new_block(sample->procedure);
	sample->exit = new_block(sample->procedure);
	add_statements(sample);
}

/* Then starts the sample afresh. */
static void expect_complaint(Sample *sample, const char *words)
{
	const char *broken = verify_program(&sample->program, &sample->program.arena);
	if (!broken || !strstr(broken, words))
		fail_msg("expected '%s', not '%s'", words, broken ? broken : "no complaint");
	arena_free(&sample->program.arena);
	start_sample(sample);
}

static int set_up(void **state)
{
	*state = test_malloc(sizeof(Sample));
	start_sample(*state);
	return 0;
}

static int tear_down(void **state)
{
	arena_free(&((Sample *)*state)->program.arena);
	test_free(*state);
	return 0;
}

static void sound_code_passes_and_prints(void **state)
{
	Sample *sample = *state;
	assert_null(verify_program(&sample->program, &sample->program.arena));
	Buffer text = {0};
	print_procedure(&text, sample->procedure);
	assert_string_equal(buffer_text(&text), "procedure f\n"
	                                        "b0:\n"
	                                        "    v0 = ([table+4]:1 + 1) *u 3\n"
	                                        "    [local-4] = v0\n"
	                                        "    $f(-2L)\n"
	                                        "    goto b1\n"
	                                        "b1:\n"
	                                        "    return\n");
	buffer_free(&text);
}

static void damaged_trees_are_named(void **state)
{
	Sample *sample = *state;
	sample->sum->kids[1] = NULL;
	expect_complaint(sample, "procedure f: block b0: an operand is missing: v0 = ([table+4]:1 + ?) *u 3");
	sample->store->operands[1] = sample->sum;
	expect_complaint(sample, "a node is in two places");
	sample->sum->kids[0] = sample->sum;
	expect_complaint(sample, "a node is in two places");
	sample->sum->kids[1]->size = 2 * WORD;
	expect_complaint(sample, "operands of the wrong number or size");
	sample->sum->kid_count = 1;
	expect_complaint(sample, "operands of the wrong number or size");
	sample->sum->kids[1]->value = UINT32_MAX;
	expect_complaint(sample, "not sign-extended");
	sample->sum->kids[0]->value = 3;
	expect_complaint(sample, "a load's bytes");
	sample->sum->op = OP_PRIMITIVE;
	sample->sum->opcode = EM_STI;
	expect_complaint(sample, "operands of the wrong number or size");
}

static void bad_names_are_named(void **state)
{
	Sample *sample = *state;
	sample->store->operands[1]->id = 1;
	expect_complaint(sample, "no such variable");
	sample->store->operands[0]->id = 2;
	expect_complaint(sample, "no such region");
	sample->call->operands[0]->id = 1;
	expect_complaint(sample, "no such procedure");
	sample->program.objects.items[0].is_removed = true;
	expect_complaint(sample, "a removed object");
	sample->program.objects.items[0].leader = 1;
	expect_complaint(sample, "object table: it has no leader");
}

static void damaged_statements_are_named(void **state)
{
	Sample *sample = *state;
	sample->procedure->variables.items[0].size = 2 * WORD;
	expect_complaint(sample, "not its variable's size");
	sample->store->number = 2 * WORD;
	expect_complaint(sample, "a store's bytes");
	sample->store->variable = 0;
	expect_complaint(sample, "assigns no variable");
	sample->assignment->is_volatile = true;
	expect_complaint(sample, "makes no access");
	sample->store->trap_line = 7;
	expect_complaint(sample, "only a check");
	sample->call->kept_region = add_region(sample->procedure, 0, 3 * WORD);
	expect_complaint(sample, "the kept region");
}

static void damaged_flow_is_named(void **state)
{
	Sample *sample = *state;
	remove_statement(sample->entry->last);
	expect_complaint(sample, "its only terminator");
	sample->store->previous = NULL;
	expect_complaint(sample, "links are wrong");
	sample->entry->successors.count = 0;
	expect_complaint(sample, "number of successors");
	end_with_jump(sample->procedure, sample->exit, sample->entry);
	expect_complaint(sample, "block b1: an edge leads to the entry");
	sample->procedure->blocks.count = 1;
	expect_complaint(sample, "not in the procedure");
	sample->exit->index = 0;
	expect_complaint(sample, "indexes");
}

static void unordered_cases_are_named(void **state)
{
	Sample *sample = *state;
	int64_t cases[] = {5, 5};
	end_with_branch(sample->procedure, sample->entry, new_word(sample->procedure, 0), sample->exit, sample->exit);
	PUSH(&sample->program.arena, sample->entry->successors, sample->exit);
	sample->entry->last->kind = ST_SWITCH;
	sample->entry->cases = cases;
	expect_complaint(sample, "not ascending");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
	        cmocka_unit_test_setup_teardown(sound_code_passes_and_prints, set_up, tear_down),
	        cmocka_unit_test_setup_teardown(damaged_trees_are_named, set_up, tear_down),
	        cmocka_unit_test_setup_teardown(bad_names_are_named, set_up, tear_down),
	        cmocka_unit_test_setup_teardown(damaged_statements_are_named, set_up, tear_down),
	        cmocka_unit_test_setup_teardown(damaged_flow_is_named, set_up, tear_down),
	        cmocka_unit_test_setup_teardown(unordered_cases_are_named, set_up, tear_down),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
