/* EM as text, and files that are no EM at all. */
#include "share/em/syntax.h"
#include "tests/fuzz/harness.h"

void try_input(Trial *trial)
{
	if (!trial->length || trial->bytes[0] != COMPACT_MAGIC)
		try_module(trial);
}
