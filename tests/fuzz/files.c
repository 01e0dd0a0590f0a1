/* The four files, one after another. Their headers only mark where each starts: a checksum would stop every change
 * before it reached the records. What is accepted must be safe to verify, and then to print and to analyse. */
#include <string.h>

#include "share/alias/effects.h"
#include "share/flow/flow.h"
#include "share/ir/print.h"
#include "share/ir/verify.h"
#include "tests/fuzz/harness.h"

static const uint8_t *next_header(const uint8_t *at, const uint8_t *end)
{
	while (at < end && (end - at < HEADER_BYTES || memcmp(at, FILE_MAGIC, strlen(FILE_MAGIC)) != 0))
		at++;
	return at;
}

void try_input(Trial *trial)
{
	Cursor files[FILE_COUNT];
	const uint8_t *end = trial->bytes + trial->length;
	const uint8_t *at = next_header(trial->bytes, end);
	for (int kind = 0; kind < FILE_COUNT; kind++) {
		if (at == end)
			return;
		files[kind] = (Cursor){"input", at, at + HEADER_BYTES, next_header(at + HEADER_BYTES, end)};
		at = files[kind].end;
	}
	Program *program = &trial->program;
	decode_program(program, files);
	if (verify_program(program, &trial->scratch))
		return;
	store_and_restore(trial);

	if (program->is_lifted && program->machine.name)
		analyse_effects(program, FLOW_FOR_ALIASES, &trial->scratch);
	for (int i = 0; i < program->procedures.count; i++)
		if (program->procedures.items[i]->form == BODY_STATEMENTS) {
			print_procedure(&trial->text, program->procedures.items[i]);
			analyse_flow(program->procedures.items[i], &trial->scratch);
		}
}
