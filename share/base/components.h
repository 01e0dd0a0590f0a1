/* The strongly connected components of a directed graph, by Tarjan's method. */
#ifndef EGO_BASE_COMPONENTS_H
#define EGO_BASE_COMPONENTS_H

#include <stdbool.h>

#include "share/base/vector.h"

typedef struct Components {
	IntVector order; /* each component in one stretch, after all that it leads to */
	int *component;  /* by vertex: the same for those that lead to one another */
	bool *is_cyclic; /* by vertex: it leads back to itself */
} Components;

/* `edges` has the targets of each vertex. */
Components find_components(const IntVector *edges, int count, Arena *arena);

#endif
