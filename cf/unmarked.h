/* What the steps of presume_volatile share. An access that is to become volatile is a *suspect* until all have seen the
 * procedure as it was. */
#ifndef EGO_CF_UNMARKED_H
#define EGO_CF_UNMARKED_H

#include "share/pass/analyses.h"
#include "share/transform/calls.h"

typedef struct Presumption {
	const Context *context;
	const Effects *effects;
	PointerFlow *flow; /* or NULL */
	bool *is_polled;   /* by procedure: it does not act, and a loop waits on its result */
	bool *is_awaited;  /* by procedure: it acts, and a loop may wait on what it does */

	/* Of the procedure at hand. */
	Procedure *procedure;
	Analyses *analyses;
	const LocalFlow *pointers; /* or NULL */
	Map suspects;              /* by the address of a load, or of a statement */
	int barrier_region;        /* or NONE */
} Presumption;

/* `load` is NULL for the statement's own store, move or call. */
void suspect(Presumption *presumption, const Statement *statement, const Node *load);
/* Whether an interrupt or a device may change the bytes at the address. */
bool may_change_unseen(Presumption *presumption, const Node *address, int64_t size);
/* Whether the statement is a store or a move that is likely to write the location, which is more than that it may. */
bool likely_stores(const Aliases *aliases, const Statement *statement, const Location *location);
/* The load in the tree, if that has the shape of a bit-field or of a whole structure; else NULL. */
const Node *unmarked_shape(const Procedure *procedure, const Statement *statement, const Node *tree);

/* waiting_loops.c */
void suspect_polls(Presumption *presumption, const Loop *loop);
/* waiting_calls.c. The first two take any statement, and do nothing unless it is a direct call. */
void poll_callee(Presumption *presumption, const Statement *statement);
void await_callee(Presumption *presumption, const Statement *statement);
void suspect_inputs(Presumption *presumption);
/* delay_loops.c */
bool is_delay_loop(Presumption *presumption, const Loop *loop);

#endif
