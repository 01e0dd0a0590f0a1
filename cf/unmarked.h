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
	bool *is_polled;  /* by procedure: a loop waits on its result */
	bool *is_awaited; /* by procedure: it acts, and a loop may wait on what it does */
} Presumption;

void suspect(Presumption *presumption, Statement *statement, Node *load);
/* Whether an interrupt or a device may change the bytes at the address. */
bool may_change_unseen(Presumption *presumption, const Node *address, int64_t size);

/* waiting_loops.c */
void suspect_polls(Presumption *presumption, const Loop *loop);
bool writes_at_operand(const Statement *statement);
/* For a statement that does: whether it is likely to write the location, which is more than that it may. */
bool likely_stores(const Aliases *aliases, const Statement *store, const Location *location);
/* The load in the tree, if that has the shape of a bit-field or of a whole structure; else NULL. */
Node *unmarked_shape(const Procedure *procedure, const Statement *statement, Node *tree);
/* awaited.c */
void await_callee(Presumption *presumption, const Statement *statement);
void suspect_inputs(Presumption *presumption);
/* delay_loops.c */
bool is_delay_loop(Presumption *presumption, const Loop *loop);

#endif
