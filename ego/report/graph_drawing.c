/* A layered drawing of the call graph, after Sugiyama: each procedure stands one column to the right of its furthest
 * caller, and each column is sorted by the mean row of the callers. The deepest chain runs along the top. */
#include "ego/report/findings.h"
#include "share/base/integer.h"
#include "share/base/ranking.h"

enum { MOST_NODES = 160, NODE_HEIGHT = 22, ROW_PITCH = 30, COLUMN_GAP = 30, LETTER_WIDTH = 7, NODE_MARGIN = 6 };
enum { LONGEST_NAME = 18, BASELINE = 15, PICTURE_MARGIN = 4 };

typedef struct Vertex {
	int column; /* or NONE if the node is not drawn */
	int row;
	int next_on_chain; /* or NONE */
	bool is_on_chain;
	int64_t callers_rows; /* their sum */
	int caller_count;
} Vertex;

typedef struct GraphPicture {
	Buffer *out;
	Arena *arena;
	const StackGraph *graph;
	const StackBound *bound;
	Vertex *vertices;
	IntVector order; /* the nodes that are drawn, callers first but for recursion */
	int *place;      /* by node: in that order */
	IntVector left;  /* by column, and one more for the right edge */
	int rows;
} GraphPicture;

/* Lists the nodes in postorder, with the chain's edges tried first so that they all point to the right. */
static void visit_callees(GraphPicture *picture, int node, int *room)
{
	Vertex *vertex = &picture->vertices[node];
	if (vertex->column != NONE || (!vertex->is_on_chain && (*room)-- <= 0))
		return;
	vertex->column = 0;
	if (vertex->next_on_chain != NONE)
		visit_callees(picture, vertex->next_on_chain, room);
	FOR_EACH (StackEdge, call, picture->graph->nodes.items[node].calls)
		if (call.kind != CALL_BY_TRAP)
			visit_callees(picture, call.callee, room);
	PUSH(picture->arena, picture->order, node);
}

static void order_nodes(GraphPicture *picture)
{
	const Chain *chain = &picture->bound->deepest;
	for (int n = 0; n < picture->graph->nodes.count; n++)
		picture->vertices[n] = (Vertex){.column = NONE, .next_on_chain = NONE};
	for (int i = 0; i < chain->steps.count && i < MOST_NODES; i++) {
		picture->vertices[chain->steps.items[i].node].is_on_chain = true;
		if (i > 0)
			picture->vertices[chain->steps.items[i - 1].node].next_on_chain = chain->steps.items[i].node;
	}
	int room = MOST_NODES;
	visit_callees(picture, picture->graph->start, &room);
	IntVector postorder = picture->order;
	picture->order = (IntVector){0};
	while (postorder.count) {
		picture->place[LAST(postorder)] = picture->order.count;
		PUSH(picture->arena, picture->order, POP(postorder));
	}
}

static bool points_forward(const GraphPicture *picture, int node, const StackEdge *call)
{
	return call->kind != CALL_BY_TRAP && picture->place[call->callee] > picture->place[node];
}

/* Returns how many there are. */
static int choose_columns(GraphPicture *picture)
{
	int count = 0;
	FOR_EACH (int, node, picture->order) {
		count = (int)larger(count, picture->vertices[node].column + 1);
		FOR_EACH (StackEdge, call, picture->graph->nodes.items[node].calls) {
			Vertex *callee = &picture->vertices[call.callee];
			if (points_forward(picture, node, &call))
				callee->column = (int)larger(callee->column, picture->vertices[node].column + 1);
		}
	}
	return count;
}

static const char *label_of(const GraphPicture *picture, int node)
{
	const StackNode *procedure = &picture->graph->nodes.items[node];
	return arena_format(picture->arena, "%.*s %s", LONGEST_NAME, procedure->name,
	                    with_commas(picture->arena, picture->bound->depth[node]));
}

static void fill_column(GraphPicture *picture, int column)
{
	enum { FINENESS = 64 };
	Ranking ranking = {0};
	int width = 0;
	FOR_EACH (int, node, picture->order) {
		const Vertex *vertex = &picture->vertices[node];
		if (vertex->column != column)
			continue;
		width = (int)larger(width, (int64_t)strlen(label_of(picture, node)) * LETTER_WIDTH + 2 * NODE_MARGIN);
		add_ranked(picture->arena, &ranking, node,
		           -vertex->callers_rows * FINENESS / larger(vertex->caller_count, 1));
	}
	sort_ranking(&ranking);
	int row = 1;
	FOR_EACH (Ranked, ranked, ranking) {
		Vertex *caller = &picture->vertices[ranked.index];
		caller->row = caller->is_on_chain ? 0 : row++;
		FOR_EACH (StackEdge, call, picture->graph->nodes.items[ranked.index].calls) {
			picture->vertices[call.callee].callers_rows += caller->row;
			picture->vertices[call.callee].caller_count++;
		}
	}
	picture->rows = (int)larger(picture->rows, row);
	int next = LAST(picture->left) + width + COLUMN_GAP;
	PUSH(picture->arena, picture->left, next);
}

static int top_of(const Vertex *vertex)
{
	return PICTURE_MARGIN + vertex->row * ROW_PITCH;
}

static void draw_edge(const GraphPicture *picture, int node, const StackEdge *call, bool is_on_chain)
{
	const Vertex *from = &picture->vertices[node];
	const Vertex *to = &picture->vertices[call->callee];
	if (to->column == NONE || call->kind == CALL_BY_TRAP || is_on_chain != (from->next_on_chain == call->callee))
		return;
	int x = picture->left.items[from->column + 1] - COLUMN_GAP;
	int y = top_of(from) + NODE_HEIGHT / 2;
	int end_x = picture->left.items[to->column];
	int end_y = top_of(to) + NODE_HEIGHT / 2;
	bool is_recursive = !points_forward(picture, node, call) && call->kind == CALL_DIRECT;
	int bend = is_recursive ? ROW_PITCH * 2 / 3 : 0;
	const char *kind = is_on_chain ? "chain" : is_recursive ? "back" : "call";
	buffer_print(picture->out, "<path class='%s%s' d='M%d %dC%d %d %d %d %d %d'/>\n", kind,
	             call->kind == CALL_DIRECT ? "" : " pointer", x, y, x + COLUMN_GAP, y + bend, end_x - COLUMN_GAP,
	             end_y + bend, end_x, end_y);
}

static void draw_edges(const GraphPicture *picture, bool is_on_chain)
{
	FOR_EACH (int, node, picture->order)
		FOR_EACH (StackEdge, call, picture->graph->nodes.items[node].calls)
			draw_edge(picture, node, &call, is_on_chain);
}

static void draw_node(const GraphPicture *picture, int node)
{
	Arena *arena = picture->arena;
	const StackNode *procedure = &picture->graph->nodes.items[node];
	const Vertex *vertex = &picture->vertices[node];
	const char *name = escaped(arena, procedure->name);
	int x = picture->left.items[vertex->column];
	buffer_print(picture->out, procedure->is_library ? "<g>" : "<a href='#p-%s'>", name);
	buffer_print(picture->out, "<title>%s: %s bytes of its own, %s with its callees%s</title>", name,
	             with_commas(arena, procedure->own_bytes), with_commas(arena, picture->bound->depth[node]),
	             procedure->doubt ? "; not bounded" : "");
	buffer_print(picture->out, "<rect class='code %s%s%s' x='%d' y='%d' width='%d' height='%d' rx='4'/>",
	             name_of_owner(procedure->is_library), vertex->is_on_chain ? " chain" : "",
	             procedure->doubt ? " doubt" : "", x, top_of(vertex),
	             picture->left.items[vertex->column + 1] - COLUMN_GAP - x, NODE_HEIGHT);
	buffer_print(picture->out, "<text x='%d' y='%d'>%s</text>%s\n", x + NODE_MARGIN, top_of(vertex) + BASELINE,
	             escaped(arena, label_of(picture, node)), procedure->is_library ? "</g>" : "</a>");
}

void draw_call_graph(Buffer *out, const Findings *findings)
{
	Arena *arena = findings->arena;
	const StackGraph *graph = &findings->report->stack;
	GraphPicture picture = {out,
	                        arena,
	                        graph,
	                        &findings->bound,
	                        .vertices = NEW_ARRAY(arena, Vertex, graph->nodes.count),
	                        .place = new_indexes(arena, graph->nodes.count)};
	order_nodes(&picture);
	int columns = choose_columns(&picture);
	PUSH(arena, picture.left, PICTURE_MARGIN);
	for (int column = 0; column < columns; column++)
		fill_column(&picture, column);

	int width = LAST(picture.left);
	buffer_print(
	        out,
	        "<div class='scroll'><svg class='graph' viewBox='0 0 %d %d' style='max-width:%dpx;min-width:%dpx'>\n",
	        width, picture.rows * ROW_PITCH + PICTURE_MARGIN, width, width * 2 / 3);
	draw_edges(&picture, false);
	draw_edges(&picture, true);
	FOR_EACH (int, node, picture.order)
		draw_node(&picture, node);
	buffer_put_string(out, "</svg></div>\n");
}
