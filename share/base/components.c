/* The search keeps its own path, as a graph may be deeper than the C stack. */
#include "share/base/components.h"

typedef struct Vertex {
	int number; /* in the order of discovery, from 1 */
	int lowest; /* the least number that it leads back to */
	int next_edge;
	bool is_placed;
} Vertex;

typedef struct Search {
	const IntVector *edges;
	Arena *arena;
	Components found;
	Vertex *vertices;
	IntVector path;
	IntVector waiting;
	int discovered;
} Search;

static void discover(Search *search, int vertex)
{
	search->vertices[vertex].number = search->vertices[vertex].lowest = ++search->discovered;
	PUSH(search->arena, search->path, vertex);
	PUSH(search->arena, search->waiting, vertex);
}

static void place_component(Search *search, int root)
{
	bool is_cycle = LAST(search->waiting) != root;
	int member;
	do {
		member = POP(search->waiting);
		search->vertices[member].is_placed = true;
		search->found.component[member] = root;
		search->found.is_cyclic[member] |= is_cycle;
		PUSH(search->arena, search->found.order, member);
	} while (member != root);
}

static void step(Search *search)
{
	int from = LAST(search->path);
	Vertex *vertex = &search->vertices[from];
	if (vertex->next_edge == search->edges[from].count) {
		search->path.count--;
		if (vertex->lowest == vertex->number)
			place_component(search, from);
		return;
	}

	int to = search->edges[from].items[vertex->next_edge];
	const Vertex *target = &search->vertices[to];
	if (!target->number) {
		discover(search, to);
		return;
	}
	search->found.is_cyclic[from] |= to == from;
	if (!target->is_placed && target->lowest < vertex->lowest)
		vertex->lowest = target->lowest;
	vertex->next_edge++;
}

Components find_components(const IntVector *edges, int count, Arena *arena)
{
	Search search = {edges, arena, .vertices = NEW_ARRAY(arena, Vertex, count)};
	search.found.component = NEW_ARRAY(arena, int, count);
	search.found.is_cyclic = NEW_ARRAY(arena, bool, count);
	for (int i = 0; i < count; i++) {
		if (!search.vertices[i].number)
			discover(&search, i);
		while (search.path.count)
			step(&search);
	}
	return search.found;
}
