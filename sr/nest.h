/* The loops of a procedure, which SR visits from the inside out. */
#ifndef EGO_SR_NEST_H
#define EGO_SR_NEST_H

#include "share/pass/analyses.h"

/* A loop with this many levels of loops inside it is left alone, so no statement is looked at more often. */
enum { MAX_HEIGHT = 5 };

typedef struct Nest {
	Procedure *procedure;
	const Context *context;
	Analyses *analyses;
	const Flow *flow; /* with normal loops */
	int *heights;     /* by loop index: 0 for an innermost loop */
	int levels;       /* the heights that are worth a visit lie below this */
} Nest;

Nest analyse_nest(Procedure *procedure, const Context *context);

#endif
