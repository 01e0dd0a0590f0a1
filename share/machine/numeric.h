/* ACK's own tables of bare numbers, which ack passes on every run. Only their facts are taken, not their costs. */
#ifndef EGO_MACHINE_NUMERIC_H
#define EGO_MACHINE_NUMERIC_H

#include "share/machine/machine.h"

typedef struct NumericFacts {
	int word_size;
	int pointer_size;
	int registers[CLASS_COUNT];
	int checks_overflow; /* these three are NONE where the table lacks their section */
	int checks_bounds;
	int may_return_with_junk;
} NumericFacts;

bool is_numeric_table(const char *text);
/* Damage is a failure that names the line. */
NumericFacts read_facts(const char *file, const char *text);
bool facts_fit(const NumericFacts *facts, const Machine *machine);
void apply_facts(const NumericFacts *facts, Machine *machine);

#endif
