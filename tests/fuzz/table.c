/* A machine's table in our format. */
#include <string.h>

#include "share/base/plain_text.h"
#include "tests/fuzz/harness.h"

void try_input(Trial *trial)
{
	const char *text = plain_text(&trial->scratch, "input", (const char *)trial->bytes, trial->length);
	parse_machine(&trial->scratch, &trial->program.machine, "input", text, strlen(text));
	print_and_parse_machine(trial);
}
