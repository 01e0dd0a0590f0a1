/* The loops of a procedure, which SR visits from the inside out. */
#ifndef EGO_SR_NEST_H
#define EGO_SR_NEST_H

#include "sr/loop_summary.h"

/* A loop with this many levels of loops inside it is left alone, so no statement is looked at more often. */
enum { MAX_HEIGHT = 5 };

typedef VECTOR(LoopSummary *) LoopSummaries;

typedef struct Nest {
	Procedure *procedure;
	const Context *context;
	Analyses *analyses;
	const Flow *flow; /* with normal loops */
	int *heights;     /* by loop index: 0 for an innermost loop */
	int levels;       /* the heights that are worth a visit lie below this */
	bool has_changed; /* since it was analysed */

	/* By height, those that have been made since the last change. They lie in the scratch arena, after the mark. */
	LoopSummaries *summaries[MAX_HEIGHT];
	ArenaMark mark;
} Nest;

Nest analyse_nest(Procedure *procedure, const Context *context);
/* Analyses it again if it has changed: the guesses of frequencies go by the statements too. */
void refresh_nest(Nest *nest);
/* Of the loops of one height that SR may change. */
LoopSummaries summarize_loops(Nest *nest, int height);

/* Returns whether it changed the code. It leaves the edges as they are. */
typedef bool LoopRewrite(LoopSummary *summary);

/* Applies a rewrite to those loops, and then removes the assignments that it has left unused. */
bool rewrite_loops(Nest *nest, int height, LoopRewrite *rewrite_loop);

#endif
