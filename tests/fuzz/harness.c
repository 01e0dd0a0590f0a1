#include "tests/fuzz/harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ic/ic.h"
#include "share/ir/verify.h"

static void run_caught(Trial *trial, Catcher *catcher)
{
	catch_failures(catcher);
	if (setjmp(catcher->jump) == 0)
		try_input(trial);
	catch_failures(NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
	Trial trial = {.bytes = bytes, .length = length};
	Catcher catcher = {.status = STATUS_DONE};
	run_caught(&trial, &catcher);
	if (catcher.status != STATUS_DONE && (catcher.status != STATUS_BAD_INPUT || trial.must_succeed)) {
		fprintf(stderr, "status %d: %s\n", catcher.status, catcher.message);
		abort();
	}
	arena_free(&trial.program.arena);
	arena_free(&trial.copy.arena);
	arena_free(&trial.scratch);
	buffer_free(&trial.text);
	buffer_free(&trial.text_again);
	for (int kind = 0; kind < FILE_COUNT; kind++)
		buffer_free(&trial.files[kind]);
	return 0;
}

void try_module(Trial *trial)
{
	Module module = read_module(&trial->scratch, "input", trial->bytes, trial->length);
	write_text(&trial->text, &module);
	Module again = read_module(&trial->scratch, "text", trial->text.bytes, trial->text.length);
	write_text(&trial->text_again, &again);
	REQUIRE(again.lines.count == module.lines.count);

	Units units = {0};
	add_units(&trial->program.arena, &units, "input", trial->bytes, trial->length);
	link_units(&trial->program, units);
	store_and_restore(trial);
}

void store_and_restore(Trial *trial)
{
	trial->must_succeed = true;
	Cursor cursors[FILE_COUNT];
	encode_program(trial->files, &trial->program);
	for (int kind = 0; kind < FILE_COUNT; kind++) {
		const uint8_t *bytes = (const uint8_t *)buffer_text(&trial->files[kind]);
		cursors[kind] = (Cursor){"stored", bytes, bytes, bytes + trial->files[kind].length};
	}
	decode_program(&trial->copy, cursors);
	const char *broken = verify_program(&trial->copy, &trial->scratch);
	if (broken)
		fault("%s", broken);
}

void print_and_parse_machine(Trial *trial)
{
	trial->must_succeed = true;
	print_machine(&trial->text, &trial->program.machine);
	const char *table = buffer_text(&trial->text);
	parse_machine(&trial->scratch, &trial->copy.machine, "printed", table, strlen(table));
	print_machine(&trial->text_again, &trial->copy.machine);
	REQUIRE(strcmp(table, buffer_text(&trial->text_again)) == 0);
}
