/* The deepest chain of calls, in a graph that says how much stack each call is made on. */
#ifndef EGO_REPORT_STACK_BOUND_H
#define EGO_REPORT_STACK_BOUND_H

#include <stdbool.h>
#include <stdint.h>

#include "share/base/vector.h"

/* In order of doubt: each kind of bound counts the calls up to one of these. */
typedef enum CallKind { CALL_DIRECT, CALL_BY_POINTER, CALL_BY_TRAP } CallKind;

typedef struct StackEdge {
	int callee;
	int64_t bytes; /* that the caller has on the stack meanwhile */
	CallKind kind;
} StackEdge;

typedef struct StackNode {
	const char *name;
	int64_t own_bytes; /* the most that it takes between calls */
	VECTOR(StackEdge) calls;
	const char *doubt; /* why that may be too little, such as "their code is not seen"; or NULL */
	bool is_library;
	bool is_entered_from_outside; /* as an interrupt routine is */
} StackNode;

typedef struct StackGraph {
	VECTOR(StackNode) nodes;
	int start; /* or NONE if nothing is known of the stack */
} StackGraph;

/* Keeps one edge of each kind to each callee: the deepest. */
void add_stack_edge(Arena *arena, StackNode *caller, StackEdge edge);

typedef struct ChainStep {
	int node;
	int64_t bytes; /* that it adds */
	bool is_by_pointer;
} ChainStep;

typedef struct Chain {
	VECTOR(ChainStep) steps;
	int64_t bytes;
} Chain;

/* The chain is not empty. */
const ChainStep *largest_step(const Chain *chain);

typedef struct StackBound {
	int64_t *depth;       /* by node: of the deepest chain from there on which no procedure occurs twice */
	bool *is_reached;     /* by node: from the start */
	Chain deepest;        /* from the start */
	VECTOR(Chain) cycles; /* the deepest round of each recursion */
	bool is_cut_short;    /* there were too many chains to try, so a deeper one may have been missed */
} StackBound;

StackBound bound_stack(Arena *arena, const StackGraph *graph, CallKind last_kind);

#endif
