/* Finding the table that the command line asks for. */
#ifndef EGO_MACHINE_LOCATE_H
#define EGO_MACHINE_LOCATE_H

#include "share/machine/machine.h"

/* What -m and -M said, in order. A zeroed choice names nothing. */
typedef struct MachineChoice {
	const char *name;
	VECTOR(const char *) files;
} MachineChoice;

/* Fills all of the machine but its goal from the tables in `folder`, or returns false if the choice names nothing.
 * A mistyped name is a failure of usage that lists the right ones; a bad file is bad input. */
bool choose_machine(Arena *arena, Machine *machine, const MachineChoice *choice, const char *folder);

/* The same for the table that is safe on every machine with these sizes that ack runs without naming it. */
void choose_default_machine(Arena *arena, Machine *machine, int word_size, int pointer_size, const char *folder);

/* Whether -m would take this name. */
bool is_machine_name(Arena *arena, const char *name, const char *folder);

#endif
