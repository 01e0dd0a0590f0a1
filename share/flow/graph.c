/* Depth-first search, and Lengauer and Tarjan's dominators with path compression. Neither recurses. */
#include "share/flow/graph.h"

/* The part of the search tree that has been dealt with. Everything is by place in preorder. */
typedef struct Forest {
	int *semidominator;
	int *ancestor;
	int *best; /* the node with the least semidominator on the way up to the ancestor */
	int *path;
} Forest;

Graph new_graph(Arena *arena, int node_count, int arc_limit)
{
	Graph graph = {.node_count = node_count};
	graph.first_out = new_indexes(arena, node_count);
	graph.first_in = new_indexes(arena, node_count);
	graph.arcs = NEW_ARRAY(arena, Arc, arc_limit);
	return graph;
}

static int reach(Search *search, int node, int parent)
{
	search->number[node] = search->count;
	search->preorder[search->count] = node;
	search->parent[search->count] = parent;
	return search->count++;
}

Search search_depth_first(const Graph *graph, int root, Arena *arena)
{
	Search search = {0};
	search.preorder = NEW_ARRAY(arena, int, graph->node_count);
	search.postorder = NEW_ARRAY(arena, int, graph->node_count);
	search.parent = NEW_ARRAY(arena, int, graph->node_count);
	search.number = new_indexes(arena, graph->node_count);
	int *untried = arena_copy(arena, graph->first_out, (size_t)graph->node_count * sizeof(int));

	int finished = 0;
	for (int place = reach(&search, root, NONE); place != NONE;) {
		int node = search.preorder[place];
		if (untried[node] == NONE) {
			search.postorder[finished++] = node;
			place = search.parent[place];
			continue;
		}
		const Arc *arc = &graph->arcs[untried[node]];
		untried[node] = arc->next_out;
		if (search.number[arc->to] == NONE)
			place = reach(&search, arc->to, place);
	}
	return search;
}

static inline int best_ancestor(Forest *forest, int place)
{
	if (forest->ancestor[place] == NONE)
		return place;
	int length = 0;
	for (int step = place; forest->ancestor[forest->ancestor[step]] != NONE; step = forest->ancestor[step])
		forest->path[length++] = step;
	while (length > 0) {
		int step = forest->path[--length];
		int above = forest->ancestor[step];
		if (forest->semidominator[forest->best[above]] < forest->semidominator[forest->best[step]])
			forest->best[step] = forest->best[above];
		forest->ancestor[step] = forest->ancestor[above];
	}
	return forest->best[place];
}

static void find_semidominator(const Graph *graph, const Search *search, Forest *forest, int place)
{
	for (int arc = graph->first_in[search->preorder[place]]; arc != NONE; arc = graph->arcs[arc].next_in) {
		int from = search->number[graph->arcs[arc].from];
		if (from == NONE)
			continue;
		int candidate = forest->semidominator[best_ancestor(forest, from)];
		if (candidate < forest->semidominator[place])
			forest->semidominator[place] = candidate;
	}
}

static Forest new_forest(Arena *arena, int count)
{
	Forest forest;
	forest.semidominator = NEW_ARRAY(arena, int, count);
	forest.ancestor = new_indexes(arena, count);
	forest.best = NEW_ARRAY(arena, int, count);
	forest.path = NEW_ARRAY(arena, int, count);
	for (int place = 0; place < count; place++)
		forest.semidominator[place] = forest.best[place] = place;
	return forest;
}

int *nearest_dominators(const Graph *graph, const Search *search, Arena *arena)
{
	Forest forest = new_forest(arena, search->count);
	int *dominator = NEW_ARRAY(arena, int, search->count);
	int *first_waiting = new_indexes(arena, search->count); /* of those that have this semidominator */
	int *next_waiting = NEW_ARRAY(arena, int, search->count);

	for (int place = search->count - 1; place > 0; place--) {
		find_semidominator(graph, search, &forest, place);
		next_waiting[place] = first_waiting[forest.semidominator[place]];
		first_waiting[forest.semidominator[place]] = place;

		int parent = forest.ancestor[place] = search->parent[place];
		for (int waiting = first_waiting[parent]; waiting != NONE; waiting = next_waiting[waiting]) {
			int best = best_ancestor(&forest, waiting);
			dominator[waiting] = forest.semidominator[best] < forest.semidominator[waiting] ? best : parent;
		}
		first_waiting[parent] = NONE;
	}

	int *by_node = new_indexes(arena, graph->node_count);
	for (int place = 1; place < search->count; place++) {
		if (dominator[place] != forest.semidominator[place])
			dominator[place] = dominator[dominator[place]];
		by_node[search->preorder[place]] = search->preorder[dominator[place]];
	}
	return by_node;
}
