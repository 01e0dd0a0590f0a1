/* Indexes in order of a rank, highest first. Equal ranks keep the order of their indexes, on every host. */
#ifndef EGO_BASE_RANKING_H
#define EGO_BASE_RANKING_H

#include <stdint.h>

#include "share/base/vector.h"

typedef struct Ranked {
	int64_t rank;
	int index;
} Ranked;

typedef VECTOR(Ranked) Ranking;

void add_ranked(Arena *arena, Ranking *ranking, int index, int64_t rank);
void sort_ranking(Ranking *ranking);

#endif
