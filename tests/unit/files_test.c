/* The four files: that they hold everything, that they leave room for later releases, and that damage is noticed. */
#include "share/base/whole_file.h"
#include "share/ir/data.h"
#include "share/ir/format.h"
#include "share/machine/locate.h"
#include "tests/unit/support/failure.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <cmocka.h>

typedef struct Fixture {
	Program original;
	Program loaded;
	const char *folder;
	const char *prefix;
	Buffer records[FILE_COUNT];
} Fixture;

static Lines lines_of(Program *program, const char *text)
{
	return read_module(&program->arena, "test", (const uint8_t *)text, strlen(text)).lines;
}

static void add_data(Program *program)
{
	add_object(program, "first");
	add_object(program, "");
	add_object(program, "gone");
	Object *objects = program->objects.items;
	objects[0].is_external = objects[0].is_defined = objects[1].is_volatile = objects[2].is_removed = true;
	objects[1].data = lines_of(program, " rom 'a\\0b',-5I2,1.5F8,first+2,$f,*1\n");
	objects[1].size = lay_out_data(program, &objects[1].data);
	objects[1].owner = 0;
	objects[1].leader = 0;
	objects[1].leader_offset = 12;
	PUSH(&program->arena, program->messages, ((Message){lines_of(program, " mes 4,9,'f.c'\n").items[0], 1}));
}

static void add_statements(Procedure *procedure, Block *entry)
{
	Statement *call = new_statement(procedure, ST_CALL, 2);
	call->operands[0] = new_address(procedure, OP_PROCEDURE, 0, 0);
	call->operands[1] = new_unary(procedure, OP_PRIMITIVE, DOMAIN_SIGNED, 4, new_word(procedure, INT32_MIN));
	call->operands[1]->opcode = EM_NGF;
	call->operands[1]->value = 4;
	call->variable = 0;
	call->defers_pop = true;
	call->kept_region = add_region(procedure, 0, 4);
	Statement *check = new_check(procedure, new_use(procedure, 0), TRAP_RANGE);
	check->trap_line = 0;
	check->trap_file = new_address(procedure, OP_GLOBAL, 1, -3);
	Statement *store =
	        new_store(procedure, new_address(procedure, OP_LOCAL, REGION_LOCALS, -8), new_word(procedure, 0), 2);
	store->is_volatile = true;
	Statement *opaque = new_statement(procedure, ST_OPAQUE, 0);
	opaque->opcode = EM_LOR;
	opaque->has_number = true;
	Statement *choice = new_statement(procedure, ST_SWITCH, 1);
	choice->operands[0] = new_use(procedure, 0);
	Statement *all[] = {call, check, store, opaque, choice};
	for (int i = 0; i < LENGTH(all); i++)
		append_statement(entry, all[i]);
	check->source_line = store->source_line = 41;
}

static void add_lifted_procedure(Program *program)
{
	static int64_t cases[] = {-7, 70000};
	Procedure *procedure = add_procedure(program, "g");
	procedure->is_allocated = true;
	start_statements(procedure, 16);
	PUSH(&program->arena, procedure->regions.items[REGION_LOCALS].vacant, ((Span){-4, 4}));
	PUSH(&program->arena, procedure->variables, ((Variable){4, 8, true, CLASS_POINTER, 300}));
	Block *entry = new_block(procedure);
	Block *exit = new_block(procedure);
	add_statements(procedure, entry);
	end_with_stop(procedure, exit);
	entry->cases = cases;
	for (int i = 0; i <= LENGTH(cases); i++)
		PUSH(&program->arena, entry->successors, exit);
}

static int set_up(void **state)
{
	Fixture *fixture = *state = calloc(1, sizeof *fixture);
	Program *program = &fixture->original;
	*program =
	        (Program){.word_size = 4, .pointer_size = 4, .rewrites = 77, .budget = {.is_open = true, .room = -9}};
	program->is_lifted = program->walks_frames = program->is_whole = true;
	choose_machine(&program->arena, &program->machine, &(MachineChoice){.name = "m68020"}, "descr");
	program->goal = GOAL_SIZE;
	Procedure *procedure = add_procedure(program, "f");
	procedure->source_file = "f.c";
	procedure->is_external = procedure->must_pass_through = true;
	procedure->form = BODY_LINES;
	procedure->frame_size = 12;
	procedure->declared_parameters = 8;
	procedure->lines = lines_of(program, " mes 9,8\n1\n lae first+4\n adi\n bra *1\n");
	add_lifted_procedure(program);
	add_procedure(program, "h")->is_removed = true;
	add_data(program);

	char *folder =
	        arena_format(&program->arena, "%s/ego-files-XXXXXX", getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp");
	fixture->folder = mkdtemp(folder);
	fixture->prefix = arena_format(&program->arena, "%s/p", folder);
	return fixture->folder == NULL;
}

static const char *path_of(Fixture *fixture, int kind)
{
	return file_path(&fixture->original.arena, fixture->prefix, (FileKind)kind);
}

static int tear_down(void **state)
{
	Fixture *fixture = *state;
	for (int kind = 0; kind < FILE_COUNT; kind++) {
		unlink(path_of(fixture, kind));
		buffer_free(&fixture->records[kind]);
	}
	int status = rmdir(fixture->folder);
	arena_free(&fixture->original.arena);
	arena_free(&fixture->loaded.arena);
	free(fixture);
	return status;
}

static Program *emptied(Program *program)
{
	arena_release(&program->arena, (ArenaMark){0});
	*program = (Program){.arena = program->arena};
	return program;
}

static void load(void *state)
{
	Fixture *fixture = state;
	load_program(emptied(&fixture->loaded), fixture->prefix);
}

static void decode(void *state)
{
	Fixture *fixture = state;
	Cursor files[FILE_COUNT];
	for (int kind = 0; kind < FILE_COUNT; kind++) {
		const Buffer *file = &fixture->records[kind];
		files[kind] = (Cursor){"records", file->bytes, file->bytes, file->bytes + file->length};
	}
	decode_program(emptied(&fixture->loaded), files);
}

static const Program *saved_and_loaded(Fixture *fixture)
{
	save_program(&fixture->original, fixture->prefix);
	load(fixture);
	return &fixture->loaded;
}

static void the_program_and_its_machine_are_kept(void **state)
{
	Fixture *fixture = *state;
	const Program *program = saved_and_loaded(fixture);
	assert_true(program->is_lifted && program->walks_frames && program->is_whole);
	assert_true(program->rewrites == 77 && program->budget.room == -9);
	assert_string_equal(program->machine.name, "m68020");
	assert_int_equal(program->goal, GOAL_SIZE);
	assert_memory_equal(program->machine.costs, fixture->original.machine.costs, sizeof program->machine.costs);
	assert_int_equal(program->messages.items[0].before_procedure, 1);
	assert_string_equal(program->messages.items[0].line.arguments[2].text, "f.c");

	fixture->original.machine.name = NULL;
	assert_null(saved_and_loaded(fixture)->machine.name);
}

static void objects_are_kept(void **state)
{
	const Object *objects = saved_and_loaded(*state)->objects.items;
	assert_true(objects[0].is_external && objects[0].is_defined && !objects[0].is_volatile &&
	            objects[0].owner == NONE);
	assert_true(objects[1].is_volatile && !objects[1].is_removed && objects[2].is_removed);
	assert_true(objects[1].size == 28 && objects[1].owner == 0 && objects[1].leader == 0);
	assert_int_equal(objects[1].leader_offset, 12);
	const Argument *items = objects[1].data.items[0].arguments;
	assert_memory_equal(items[0].text, "a\0b", 4);
	assert_string_equal(items[2].text, "1.5");
	assert_true(items[3].kind == ARG_DATA && items[3].value == 2 && items[5].kind == ARG_LABEL);
}

static void procedures_are_kept(void **state)
{
	Procedure *const *procedures = saved_and_loaded(*state)->procedures.items;
	const Procedure *f = procedures[0];
	assert_true(f->is_external && f->must_pass_through && f->frame_size == 12 && f->declared_parameters == 8);
	assert_string_equal(f->source_file, "f.c");
	assert_true(f->lines.count == 5 && f->lines.items[3].opcode == EM_ADI && !f->lines.items[3].argument_count);
	const Procedure *g = procedures[1];
	Variable variable = g->variables.items[0];
	assert_true(g->is_allocated && g->declared_parameters == NONE && procedures[2]->is_removed);
	assert_true(variable.parameter == 8 && variable.may_overwrite_parameter && variable.score == 300);
	assert_int_equal(variable.register_class, CLASS_POINTER);
	assert_int_equal(g->regions.items[REGION_LOCALS].low, -16);
	assert_int_equal(g->regions.items[REGION_LOCALS].vacant.items[0].offset, -4);
}

static void statements_and_edges_are_kept(void **state)
{
	Fixture *fixture = *state;
	const Blocks *blocks = &saved_and_loaded(fixture)->procedures.items[1]->blocks;
	const Statement *loaded = blocks->items[0]->first;
	FOR_EACH_STATEMENT (statement, fixture->original.procedures.items[1]->blocks.items[0]) {
		assert_true(statements_alike(statement, loaded));
		assert_true(loaded->source_line == statement->source_line &&
		            loaded->defers_pop == statement->defers_pop);
		assert_true(loaded->kept_region == statement->kept_region && loaded->trap_line == statement->trap_line);
		assert_true(loaded->is_volatile == statement->is_volatile &&
		            loaded->has_number == statement->has_number);
		assert_true(!statement->trap_file || trees_alike(loaded->trap_file, statement->trap_file));
		loaded = loaded->next;
	}
	assert_null(loaded);
	assert_int_equal(blocks->items[0]->successors.count, 3);
	assert_ptr_equal(blocks->items[0]->successors.items[2], blocks->items[1]);
	assert_memory_equal(blocks->items[0]->cases, ((int64_t[]){-7, 70000}), 2 * sizeof(int64_t));
}

/* As a later release might write them: every record has one more field, and a new record after it. */
static void extend_records(Buffer *file)
{
	Cursor old = {"old", file->bytes, file->bytes, file->bytes + file->length};
	Cursor record;
	Buffer extended = {0};
	for (int tag = 0; next_record(&old, &tag, &record);) {
		size_t start = begin_record(&extended, tag);
		buffer_put(&extended, record.at, (size_t)(record.end - record.at));
		put_bytes(&extended, "a new field", sizeof "a new field");
		end_record(&extended, start);
		start = begin_record(&extended, 1000);
		put_bytes(&extended, "a new record", sizeof "a new record");
		end_record(&extended, start);
	}
	buffer_free(file);
	*file = extended;
}

static void new_records_and_fields_are_passed_over(void **state)
{
	Fixture *fixture = *state;
	Buffer before[FILE_COUNT] = {0};
	Buffer after[FILE_COUNT] = {0};
	encode_program(before, &fixture->original);
	encode_program(fixture->records, &fixture->original);
	for (int kind = 0; kind < FILE_COUNT; kind++)
		extend_records(&fixture->records[kind]);
	decode(fixture);
	encode_program(after, &fixture->loaded);
	for (int kind = 0; kind < FILE_COUNT; kind++) {
		assert_int_equal(after[kind].length, before[kind].length);
		assert_memory_equal(after[kind].bytes, before[kind].bytes, before[kind].length);
		buffer_free(&before[kind]);
		buffer_free(&after[kind]);
	}
}

static void any_changed_byte_and_any_cut_is_refused(void **state)
{
	Fixture *fixture = *state;
	save_program(&fixture->original, fixture->prefix);
	const char *path = path_of(fixture, FILE_FLOW);
	Buffer file = read_file(NULL, path);
	for (size_t i = 0; i < file.length; i++) {
		file.bytes[i] ^= 4;
		write_file(path, &file);
		assert_refused(load, fixture, "p.flow");
		file.bytes[i] ^= 4;
		write_file(path, &(Buffer){.bytes = file.bytes, .length = i});
		assert_refused(load, fixture, "the file is cut off");
	}
	buffer_free(&file);
}

static void damage_that_no_checksum_shows_is_no_fault(void **state)
{
	static const uint8_t changes[] = {1, 2, 0x40, 0x80};
	Fixture *fixture = *state;
	fixture->original.machine.name = NULL;
	encode_program(fixture->records, &fixture->original);
	int tries = 0;
	int refusals = 0;
	for (int kind = 0; kind < FILE_COUNT; kind++)
		for (size_t i = 0; i < fixture->records[kind].length * sizeof changes; i++, tries++) {
			Catcher catcher;
			uint8_t *byte = &fixture->records[kind].bytes[i / sizeof changes];
			*byte ^= changes[i % sizeof changes];
			assert_in_range(status_of(decode, fixture, &catcher), STATUS_DONE, STATUS_BAD_INPUT);
			*byte ^= changes[i % sizeof changes];
			refusals += catcher.status == STATUS_BAD_INPUT;
		}
	assert_true(refusals > tries / 2);
}

static void a_removed_object_may_not_be_named(void **state)
{
	Fixture *fixture = *state;
	fixture->original.objects.items[1].is_removed = true;
	save_program(&fixture->original, fixture->prefix);
	assert_refused(load, fixture, "damaged");
}

static void an_index_out_of_range_is_refused(void **state)
{
	Fixture *fixture = *state;
	fixture->original.procedures.items[1]->blocks.items[0]->last->operands[0]->id = 1;
	save_program(&fixture->original, fixture->prefix);
	assert_refused(load, fixture, "damaged");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
	        cmocka_unit_test_setup_teardown(the_program_and_its_machine_are_kept, set_up, tear_down),
	        cmocka_unit_test_setup_teardown(objects_are_kept, set_up, tear_down),
	        cmocka_unit_test_setup_teardown(procedures_are_kept, set_up, tear_down),
	        cmocka_unit_test_setup_teardown(statements_and_edges_are_kept, set_up, tear_down),
	        cmocka_unit_test_setup_teardown(new_records_and_fields_are_passed_over, set_up, tear_down),
	        cmocka_unit_test_setup_teardown(any_changed_byte_and_any_cut_is_refused, set_up, tear_down),
	        cmocka_unit_test_setup_teardown(damage_that_no_checksum_shows_is_no_fault, set_up, tear_down),
	        cmocka_unit_test_setup_teardown(a_removed_object_may_not_be_named, set_up, tear_down),
	        cmocka_unit_test_setup_teardown(an_index_out_of_range_is_refused, set_up, tear_down),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
