/* Which frame each static link leads to. */
#ifndef EGO_IL_STATIC_LINKS_H
#define EGO_IL_STATIC_LINKS_H

#include "share/transform/calls.h"

typedef struct Nesting {
	int parent; /* the procedure whose frame is its first argument, or NONE */
	/* Its frame goes where it cannot be followed: into a procedure parameter, say. */
	bool is_exposed;
	int *assignments;    /* by variable */
	const Node **values; /* by variable: the last that is assigned */
} Nesting;

/* By procedure index. */
Nesting *find_nesting(const Context *context);
/* The procedure whose frame the tree gives as a static link, or NONE. */
int frame_owner(const Nesting *nestings, const Procedure *procedure, const Node *tree);

#endif
