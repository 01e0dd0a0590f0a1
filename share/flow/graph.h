/* Directed graphs on numbered nodes: what dominators and post-dominators have in common. */
#ifndef EGO_FLOW_GRAPH_H
#define EGO_FLOW_GRAPH_H

#include "share/base/vector.h"

typedef struct Arc {
	int from;
	int to;
	int next_out; /* the arc from the same node that was added before this one, or NONE */
	int next_in;
} Arc;

typedef struct Graph {
	int node_count;
	int *first_out; /* by node */
	int *first_in;
	Arc *arcs;
	int arc_count;
} Graph;

/* A depth-first search, which tries a node's arcs from the last added to the first. */
typedef struct Search {
	int count;      /* of the nodes reached */
	int *preorder;  /* nodes, as they were reached */
	int *postorder; /* nodes, as they were finished */
	int *number;    /* by node: its place in preorder, or NONE */
	int *parent;    /* by place in preorder: the place of the node that it was reached from */
} Search;

Graph new_graph(Arena *arena, int node_count, int arc_limit);

Search search_depth_first(const Graph *graph, int root, Arena *arena);
/* By node: NONE for the search's root, and for nodes that it did not reach. */
int *nearest_dominators(const Graph *graph, const Search *search, Arena *arena);

static inline void add_arc(Graph *graph, int from, int to)
{
	graph->arcs[graph->arc_count] = (Arc){from, to, graph->first_out[from], graph->first_in[to]};
	graph->first_out[from] = graph->first_in[to] = graph->arc_count++;
}

#endif
