/* Union-find: each element has a parent in its set, and the root of a set is its own. To unite two sets, make one root
 * the parent of the other. */
#ifndef EGO_BASE_DISJOINT_SETS_H
#define EGO_BASE_DISJOINT_SETS_H

#include "share/base/arena.h"

/* The parents of so many elements, each alone in its set. */
static inline int *new_disjoint_sets(Arena *arena, int count)
{
	int *parents = NEW_ARRAY(arena, int, count);
	for (int i = 0; i < count; i++)
		parents[i] = i;
	return parents;
}

/* Halves the path as it goes. */
static inline int root_of(int *parents, int element)
{
	for (; parents[element] != element; element = parents[element])
		parents[element] = parents[parents[element]];
	return element;
}

#endif
