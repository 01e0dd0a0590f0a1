/* Longest paths, callees first. Among procedures that call one another the longest path without a repeat has to be
 * searched for, which takes exponential time, and is given up after so many edges. */
#include "ego/report/stack_bound.h"

#include "share/base/components.h"
#include "share/base/integer.h"

enum { EDGES_FOR_A_COMPONENT = 20000000, LONGEST_SEARCHED_PATH = 1000 };

typedef struct PathSearch {
	Arena *arena;
	const StackGraph *graph;
	CallKind last_kind;
	Components components;
	int64_t *depth;
	Chain *best;  /* by node: the part of its deepest chain that lies in its component */
	int *next;    /* by node: where that chain goes on, or NONE */
	Chain *cycle; /* by component */

	int origin;
	Chain path;
	bool *is_on_path;
	int64_t edges_left;
	bool *is_cut_short; /* by node: its search was */
} PathSearch;

void add_stack_edge(Arena *arena, StackNode *caller, StackEdge edge)
{
	for (int i = 0; i < caller->calls.count; i++) {
		StackEdge *known = &caller->calls.items[i];
		if (known->callee == edge.callee && known->kind == edge.kind) {
			known->bytes = larger(known->bytes, edge.bytes);
			return;
		}
	}
	PUSH(arena, caller->calls, edge);
}

const ChainStep *largest_step(const Chain *chain)
{
	const ChainStep *largest = chain->steps.items;
	for (int i = 1; i < chain->steps.count; i++)
		if (chain->steps.items[i].bytes > largest->bytes)
			largest = &chain->steps.items[i];
	return largest;
}

static void extend_chain(Arena *arena, Chain *chain, ChainStep step)
{
	PUSH(arena, chain->steps, step);
	chain->bytes += step.bytes;
}

static void copy_path(PathSearch *search, Chain *copy)
{
	copy->steps.count = 0;
	copy->bytes = 0;
	FOR_EACH (ChainStep, step, search->path.steps)
		extend_chain(search->arena, copy, step);
}

/* The path ends here, or goes on in a component that is done. */
static void consider_path(PathSearch *search, int next)
{
	int64_t depth = search->path.bytes + (next == NONE ? 0 : search->depth[next]);
	if (depth > search->depth[search->origin]) {
		search->depth[search->origin] = depth;
		search->next[search->origin] = next;
		copy_path(search, &search->best[search->origin]);
	}
}

static void consider_cycle(PathSearch *search, Chain *deepest)
{
	if (search->path.bytes > deepest->bytes)
		copy_path(search, deepest);
}

static void retract_path(PathSearch *search)
{
	search->path.bytes -= POP(search->path.steps).bytes;
}

static void search_from(PathSearch *search, int node)
{
	const StackNode *caller = &search->graph->nodes.items[node];
	const int *component = search->components.component;
	extend_chain(search->arena, &search->path, (ChainStep){node, caller->own_bytes, false});
	consider_path(search, NONE);
	retract_path(search);

	search->is_on_path[node] = true;
	FOR_EACH (StackEdge, call, caller->calls) {
		bool is_spent = search->edges_left-- <= 0 || search->path.steps.count == LONGEST_SEARCHED_PATH;
		if (is_spent && node != search->origin) {
			search->is_cut_short[search->origin] = true;
			break;
		}
		if (call.kind > search->last_kind || (search->is_on_path[call.callee] && call.callee != search->origin))
			continue;
		extend_chain(search->arena, &search->path, (ChainStep){node, call.bytes, call.kind != CALL_DIRECT});
		if (component[call.callee] != component[node])
			consider_path(search, call.callee);
		else if (call.callee == search->origin)
			consider_cycle(search, &search->cycle[component[node]]);
		else
			search_from(search, call.callee);
		retract_path(search);
	}
	search->is_on_path[node] = false;
}

static IntVector *list_callees(Arena *arena, const StackGraph *graph, CallKind last_kind)
{
	IntVector *callees = NEW_ARRAY(arena, IntVector, graph->nodes.count);
	for (int n = 0; n < graph->nodes.count; n++)
		FOR_EACH (StackEdge, call, graph->nodes.items[n].calls)
			if (call.kind <= last_kind)
				PUSH(arena, callees[n], call.callee);
	return callees;
}

static bool *mark_reached(Arena *arena, const IntVector *callees, int count, int start)
{
	bool *is_reached = NEW_ARRAY(arena, bool, count);
	IntVector pending = {0};
	PUSH(arena, pending, start);
	FOR_EACH (int, node, pending) {
		for (int i = 0; !is_reached[node] && i < callees[node].count; i++)
			PUSH(arena, pending, callees[node].items[i]);
		is_reached[node] = true;
	}
	return is_reached;
}

static void search_all(PathSearch *search)
{
	int count = search->graph->nodes.count;
	int *size = NEW_ARRAY(search->arena, int, count);
	for (int n = 0; n < count; n++)
		size[search->components.component[n]]++;
	for (int i = 0; i < count; i++) {
		search->origin = search->components.order.items[i];
		search->depth[search->origin] = -1;
		search->edges_left = EDGES_FOR_A_COMPONENT / size[search->components.component[search->origin]];
		search_from(search, search->origin);
	}
}

StackBound bound_stack(Arena *arena, const StackGraph *graph, CallKind last_kind)
{
	int count = graph->nodes.count;
	const IntVector *callees = list_callees(arena, graph, last_kind);
	PathSearch search = {.arena = arena,
	                     .graph = graph,
	                     .last_kind = last_kind,
	                     .components = find_components(callees, count, arena),
	                     .depth = NEW_ARRAY(arena, int64_t, count),
	                     .best = NEW_ARRAY(arena, Chain, count),
	                     .next = new_indexes(arena, count),
	                     .cycle = NEW_ARRAY(arena, Chain, count),
	                     .is_on_path = NEW_ARRAY(arena, bool, count),
	                     .is_cut_short = NEW_ARRAY(arena, bool, count)};
	search_all(&search);

	StackBound bound = {.depth = search.depth, .is_reached = mark_reached(arena, callees, count, graph->start)};
	for (int node = graph->start; node != NONE; node = search.next[node])
		FOR_EACH (ChainStep, step, search.best[node].steps)
			extend_chain(arena, &bound.deepest, step);
	for (int i = 0; i < count; i++) {
		if (search.cycle[i].steps.count)
			PUSH(arena, bound.cycles, search.cycle[i]);
		bound.is_cut_short |= search.is_cut_short[i] && bound.is_reached[i];
	}
	return bound;
}
