/* qsort is not stable, so the index breaks ties. */
#include "share/base/ranking.h"

#include <stdlib.h>

void add_ranked(Arena *arena, Ranking *ranking, int index, int64_t rank)
{
	PUSH(arena, *ranking, ((Ranked){rank, index}));
}

static int compare_ranks(const void *a, const void *b)
{
	const Ranked *first = a;
	const Ranked *second = b;
	if (first->rank != second->rank)
		return first->rank > second->rank ? -1 : 1;
	return first->index - second->index;
}

void sort_ranking(Ranking *ranking)
{
	if (ranking->count > 1)
		qsort(ranking->items, (size_t)ranking->count, sizeof *ranking->items, compare_ranks);
}
