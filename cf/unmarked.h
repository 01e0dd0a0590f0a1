/* Volatile without a mark. C's front end marks neither bit-fields nor whole structures, and Pascal and Modula-2 can
 * mark nothing. So CF makes volatile what only makes sense if it is. That is no rewrite: it asks no leave. */
#ifndef EGO_CF_UNMARKED_H
#define EGO_CF_UNMARKED_H

#include "share/pass/analyses.h"

/* Returns whether any statement became volatile, which leaves the effects stale. */
bool presume_volatile(const Context *context);

/* What its steps share, for the procedure at hand. */
typedef struct Suspect {
	Statement *statement;
	Node *load; /* NULL for the statement's own store or move */
} Suspect;

typedef struct Presumption {
	const Context *context;
	Procedure *procedure;
	Analyses *analyses;
	const LocalFlow *pointers; /* or NULL */
	VECTOR(Suspect) suspects;
	bool *is_polled; /* by procedure: a loop waits on its result */
} Presumption;

void suspect(Presumption *presumption, Statement *statement, Node *load);
/* Whether an interrupt or a device may change the bytes at the address. */
bool may_change_unseen(Presumption *presumption, const Node *address, int64_t size);

/* waiting_loops.c */
void suspect_polls(Presumption *presumption, const Loop *loop);
/* delay_loops.c */
bool is_delay_loop(Presumption *presumption, const Loop *loop);

/* samplers.c */
bool calls_sampler(const Context *context, const Statement *statement);

#endif
