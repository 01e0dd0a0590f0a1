/* The components of the graph of direct calls, by Tarjan's method, which finds them callees first. */
#include "share/alias/effects_steps.h"

typedef struct Vertex {
	int number; /* in the order of discovery, from 1 */
	int lowest; /* the least number that it leads back to */
	int next_callee;
	bool is_placed;
} Vertex;

typedef struct ComponentSearch {
	Effects *effects;
	Arena *arena;
	Arena *scratch;
	Vertex *vertices;
	IntVector path;
	IntVector waiting;
	int discovered;
} ComponentSearch;

static void discover(ComponentSearch *search, int procedure)
{
	search->vertices[procedure].number = search->vertices[procedure].lowest = ++search->discovered;
	PUSH(search->scratch, search->path, procedure);
	PUSH(search->scratch, search->waiting, procedure);
}

static void place_component(ComponentSearch *search, int root)
{
	bool is_cycle = LAST(search->waiting) != root;
	int member;
	do {
		member = POP(search->waiting);
		search->vertices[member].is_placed = true;
		search->effects->summaries[member].component = root;
		search->effects->summaries[member].is_recursive |= is_cycle;
		PUSH(search->arena, search->effects->bottom_up, member);
	} while (member != root);
}

static void step(ComponentSearch *search)
{
	int procedure = LAST(search->path);
	Vertex *vertex = &search->vertices[procedure];
	Summary *summary = &search->effects->summaries[procedure];
	if (vertex->next_callee == summary->callees.count) {
		search->path.count--;
		if (vertex->lowest == vertex->number)
			place_component(search, procedure);
		return;
	}

	int callee = summary->callees.items[vertex->next_callee];
	const Vertex *target = &search->vertices[callee];
	if (!target->number) {
		discover(search, callee);
		return;
	}
	summary->is_recursive |= callee == procedure;
	if (!target->is_placed && target->lowest < vertex->lowest)
		vertex->lowest = target->lowest;
	vertex->next_callee++;
}

void order_call_graph(Effects *effects, Arena *arena, Arena *scratch)
{
	int count = effects->program->procedures.count;
	ComponentSearch search = {effects, arena, scratch, .vertices = NEW_ARRAY(scratch, Vertex, count)};
	for (int i = 0; i < count; i++) {
		if (!search.vertices[i].number)
			discover(&search, i);
		while (search.path.count)
			step(&search);
	}
}
