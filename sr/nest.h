/* The loops of a procedure, and the analyses that their rewrites share. */
#ifndef EGO_SR_NEST_H
#define EGO_SR_NEST_H

#include "share/alias/alias.h"
#include "share/flow/liveness.h"
#include "share/pass/phase.h"

/* A loop with this many levels of loops inside it is left alone, so no statement is looked at more often. */
enum { MAX_HEIGHT = 5 };

typedef struct Nest {
	Procedure *procedure;
	const Context *context;
	Flow *flow;   /* with normal loops */
	int *heights; /* by loop index: 0 for an innermost loop */
	int levels;   /* the heights that are worth a visit lie below this */
	Aliases *aliases;
	Liveness *liveness;
	ArenaMark start;
} Nest;

/* Whether some edge goes back in the layout, as one of every cycle must. */
bool may_have_loops(const Procedure *procedure);

/* The analyses live in the context's scratch arena. */
Nest analyse_nest(Procedure *procedure, const Context *context);
void release_nest(Nest *nest);
/* Removes the assignments that rewrites have left without use, and analyses afresh. */
void refresh_nest(Nest *nest);

/* Alias analysis and the liveness are built on first use. */
const Aliases *nest_aliases(Nest *nest);
bool may_be_live_in(Nest *nest, const Block *block, int variable);

#endif
