/* On which ways to a statement an expression is available: computed, and not killed since. */
#ifndef EGO_CS_AVAILABILITY_H
#define EGO_CS_AVAILABILITY_H

#include "cs/expression_hash.h"

enum { MAX_VISITS = 32 };

/* A statement after which the expression's value is known. */
typedef struct Source {
	Statement *statement;
	Node **place;  /* of the tree that gives the value; NULL if the temporary has it already */
	bool is_store; /* the expression is a load, and the tree is what goes there */
} Source;

typedef struct Query {
	const Procedure *procedure;
	const Effects *effects;
	const Aliases *aliases;
	Node *expression;     /* of at most MAX_EXPRESSION_NODES */
	Statement *statement; /* that computes it */
	int temporary;        /* that stands for it wherever it is read, or NONE */
} Query;

/* An edge on which the expression must be computed to make it available. */
typedef struct Gap {
	Edge edge;
	bool is_anticipated; /* every way on computes it anyway, with nothing before that must go first */
} Gap;

typedef struct Availability {
	int source_count;
	Source sources[MAX_VISITS];
	int gap_count;
	Gap gaps[MAX_VISITS];
	bool spans_recursion; /* on some way, it would be kept across a call that leads back to the procedure */
	bool is_invariant;    /* it comes round a loop unchanged on every way */
} Availability;

/* False unless it is available on some way into the statement's block, and the search is a short one. */
bool find_availability(const Query *query, Availability *availability);

#endif
