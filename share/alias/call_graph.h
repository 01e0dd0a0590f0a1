/* The full call graph: direct calls, calls through pointers, and calls that come back from the libraries or from
 * unknown code. It tells which procedures may be active together, and which may be active twice.
 *
 * Its first nodes are the procedures, by index, with or without bodies. Those after them stand for no procedure: they
 * gather edges, as "whatever this pointer leads to" does. A jump out of a procedure needs no edge, as it only ends
 * activations. */
#ifndef EGO_ALIAS_CALL_GRAPH_H
#define EGO_ALIAS_CALL_GRAPH_H

#include "share/base/components.h"
#include "share/ir/program.h"

typedef struct CallGraph {
	int node_count;
	IntVector *successors;
	Components components;
	/* By node: it may start at any moment, and as often as it likes. It is an interrupt routine, a handler, the
	 * body of a coroutine or open to unseen code; or one of those leads to it. */
	bool *may_interrupt;
	/* By node: a stand-in for a routine of the library may call it, so it may start while any other is active,
	 * though no edge says so. That alone does not make it active twice. True wherever may_interrupt is. */
	bool *may_intrude;
	int *pointer_nodes; /* by procedure: the node for its indirect calls, or NONE */
} CallGraph;

/* Whether the call may lead back into its caller, interrupts aside. It was there when the graph was built. */
bool call_may_reenter(const CallGraph *graph, const Procedure *caller, const Statement *call);

#endif
