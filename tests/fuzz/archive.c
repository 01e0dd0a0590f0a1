/* An archive, with a module that needs some of its members. */
#include <string.h>

#include "ic/ic.h"
#include "tests/fuzz/harness.h"

void try_input(Trial *trial)
{
	static const char user[] = " con $main,$f,table\n";
	Units units = {0};
	add_units(&trial->program.arena, &units, "input", trial->bytes, trial->length);
	if (trial->length % 4 == 0)
		add_units(&trial->program.arena, &units, "user", (const uint8_t *)user, strlen(user));
	link_units(&trial->program, units);
	store_and_restore(trial);
}
