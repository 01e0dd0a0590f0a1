/* A machine's table in ACK's format, laid over one of ours. It runs from the root of the tree. */
#include "share/machine/numeric.h"
#include "share/base/plain_text.h"
#include "share/machine/locate.h"
#include "tests/fuzz/harness.h"

void try_input(Trial *trial)
{
	const char *text = plain_text(&trial->scratch, "input", (const char *)trial->bytes, trial->length);
	if (!is_numeric_table(text))
		return;
	NumericFacts facts = read_facts("input", text);
	choose_default_machine(&trial->scratch, &trial->program.machine, facts.word_size, facts.pointer_size, "descr");
	apply_facts(&facts, &trial->program.machine);
	print_and_parse_machine(trial);
}
