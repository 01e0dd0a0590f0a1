/* Statements that are equal but for the names of their temporaries: variables that live within one block, from their
 * one assignment on. */
#ifndef EGO_CJ_TEMPORARIES_H
#define EGO_CJ_TEMPORARIES_H

#include "share/flow/occurrences.h"

typedef struct Temporaries {
	const Procedure *procedure;
	Occurrences occurrences;
	int count;              /* of the variables that there were */
	Statement **assignment; /* by variable: NULL unless it is a temporary */
} Temporaries;

/* Numbers the statements too. */
Temporaries find_temporaries(Procedure *procedure, Arena *scratch);
bool is_temporary(const Temporaries *temporaries, int variable);
/* Whether the statement reads a temporary that the one before it assigns: CA may then keep it on the stack. */
bool takes_over_value(const Temporaries *temporaries, const Statement *statement);

/* Whether they are alike in all but the variable assigned and what the operands are. */
bool actions_alike(const Statement *a, const Statement *b);
/* The same, and they assign the same variable, and their operands differ at most in which variables they read. */
bool alike_but_for_reads(const Statement *a, const Statement *b);
/* Two temporaries correspond if they were assigned equally many statements ago. */
bool statements_correspond(const Temporaries *temporaries, const Statement *a, const Statement *b);
uint64_t hash_statement(const Temporaries *temporaries, const Statement *statement);

/* After these, the variables concerned are temporaries no more. */
void rename_temporary(Temporaries *temporaries, int temporary, int name);
/* Gives the temporaries of one statement the names that they have in a model that corresponds to it. */
void adopt_names(Temporaries *temporaries, const Statement *statement, const Statement *model);

#endif
