/* The keys of a machine's table, the words that their values may hold, and their defaults. */
#ifndef EGO_MACHINE_KEYS_H
#define EGO_MACHINE_KEYS_H

#include <stddef.h>

#include "share/machine/machine.h"

typedef enum ValueKind {
	VALUE_TEXT,
	VALUE_NUMBER,
	VALUE_FLAG,
	VALUE_REACTION,
	VALUE_IDIOMS,
	VALUE_FAULTS,
	VALUE_REJECTS,
	VALUE_COST,
	VALUE_SHIFT,
	VALUE_SLOTS
} ValueKind;

typedef struct Key {
	const char *name;
	ValueKind kind;
	size_t offset;
	int most; /* of a number */
} Key;

enum { MOST_COST = 100000, MOST_PERCENT = 100, MOST_BYTES = 32767 };

enum { FLAG_COUNT = 2, REACTION_COUNT = REACTION_UNKNOWN + 1 };

#define FIELD(member) offsetof(Machine, member)

extern const Key KEYS[];
extern const int TABLE_KEY_COUNT;
extern const char *const FLAG_WORDS[FLAG_COUNT];
extern const char *const REACTION_WORDS[REACTION_COUNT];
extern const char *const IDIOM_WORDS[IDIOM_COUNT];
extern const char *const FAULT_WORDS[FAULT_COUNT];

/* What a table says before any of it is read. */
Machine cautious_machine(void);
/* Once it is read, gives the finer costs that it lacks the price of their kind. */
void derive_missing_costs(Machine *machine);

#endif
