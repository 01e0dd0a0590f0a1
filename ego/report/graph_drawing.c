/* A layered drawing of the call graph, after Sugiyama: each procedure stands one column to the right of its furthest
 * caller, and each column is sorted by the mean row of the callers. The deepest chain runs along the top. */
#include "ego/report/drawings.h"
#include "share/base/integer.h"
#include "share/base/ranking.h"

enum { MOST_NODES = 160, NODE_HEIGHT = 22, ROW_PITCH = 30, COLUMN_GAP = 30, LETTER_WIDTH = 7, NODE_MARGIN = 6 };
enum { LONGEST_NAME = 18, BASELINE = 15, PICTURE_MARGIN = 4 };

typedef struct Spot {
	int column; /* or NONE if the node is not drawn */
	int row;
	int next_on_chain; /* or NONE */
	bool is_on_chain;
	int64_t callers_rows;
	int caller_count;
} Spot;

typedef struct GraphPicture {
	Buffer *out;
	Arena *arena;
	const StackGraph *graph;
	const StackBound *bound;
	Spot *spots;
	IntVector order; /* the nodes that are drawn, callers first but for recursion */
	int *place;      /* by node: in that order */
	IntVector left;  /* by column, and one more for the right edge */
	int rows;
} GraphPicture;

/* A reversed postorder, with the chain's edges tried first so that they all point to the right. */
static void visit_callees(GraphPicture *picture, int node, int *room)
{
	Spot *spot = &picture->spots[node];
	if (spot->column != NONE || (!spot->is_on_chain && (*room)-- <= 0))
		return;
	spot->column = 0;
	if (spot->next_on_chain != NONE)
		visit_callees(picture, spot->next_on_chain, room);
	const StackNode *caller = &picture->graph->nodes.items[node];
	for (int i = 0; i < caller->calls.count; i++)
		if (caller->calls.items[i].kind != CALL_BY_TRAP)
			visit_callees(picture, caller->calls.items[i].callee, room);
	PUSH(picture->arena, picture->order, node);
}

static void order_nodes(GraphPicture *picture)
{
	const Chain *chain = &picture->bound->deepest;
	for (int n = 0; n < picture->graph->nodes.count; n++)
		picture->spots[n] = (Spot){.column = NONE, .next_on_chain = NONE};
	for (int i = 0; i < chain->steps.count && i < MOST_NODES; i++) {
		picture->spots[chain->steps.items[i].node].is_on_chain = true;
		if (i > 0)
			picture->spots[chain->steps.items[i - 1].node].next_on_chain = chain->steps.items[i].node;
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
		const StackNode *caller = &picture->graph->nodes.items[node];
		count = (int)larger(count, picture->spots[node].column + 1);
		for (int k = 0; k < caller->calls.count; k++) {
			Spot *callee = &picture->spots[caller->calls.items[k].callee];
			if (points_forward(picture, node, &caller->calls.items[k]))
				callee->column = (int)larger(callee->column, picture->spots[node].column + 1);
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
		const Spot *spot = &picture->spots[node];
		if (spot->column != column)
			continue;
		width = (int)larger(width, (int64_t)strlen(label_of(picture, node)) * LETTER_WIDTH + 2 * NODE_MARGIN);
		add_ranked(picture->arena, &ranking, node,
		           -spot->callers_rows * FINENESS / larger(spot->caller_count, 1));
	}
	sort_ranking(&ranking);
	int row = 1;
	for (int i = 0; i < ranking.count; i++) {
		int node = ranking.items[i].index;
		const StackNode *caller = &picture->graph->nodes.items[node];
		picture->spots[node].row = picture->spots[node].is_on_chain ? 0 : row++;
		for (int k = 0; k < caller->calls.count; k++) {
			picture->spots[caller->calls.items[k].callee].callers_rows += picture->spots[node].row;
			picture->spots[caller->calls.items[k].callee].caller_count++;
		}
	}
	picture->rows = (int)larger(picture->rows, row);
	int next = LAST(picture->left) + width + COLUMN_GAP;
	PUSH(picture->arena, picture->left, next);
}

static int top_of(const Spot *spot)
{
	return PICTURE_MARGIN + spot->row * ROW_PITCH;
}

static void draw_edge(const GraphPicture *picture, int node, const StackEdge *call, bool is_on_chain)
{
	const Spot *from = &picture->spots[node];
	const Spot *to = &picture->spots[call->callee];
	if (to->column == NONE || call->kind == CALL_BY_TRAP || is_on_chain != (from->next_on_chain == call->callee))
		return;
	int x = picture->left.items[from->column + 1] - COLUMN_GAP;
	int y = top_of(from) + NODE_HEIGHT / 2;
	int end_x = picture->left.items[to->column];
	int end_y = top_of(to) + NODE_HEIGHT / 2;
	bool is_recursive = !points_forward(picture, node, call) && call->kind == CALL_DIRECT;
	int bend = is_recursive ? ROW_PITCH * 2 / 3 : 0;
	buffer_print(picture->out, "<path class='%s%s' d='M%d %dC%d %d %d %d %d %d'/>\n",
	             is_on_chain    ? "chain"
	             : is_recursive ? "back"
	                            : "call",
	             call->kind == CALL_DIRECT ? "" : " pointer", x, y, x + COLUMN_GAP, y + bend, end_x - COLUMN_GAP,
	             end_y + bend, end_x, end_y);
}

static void draw_edges(const GraphPicture *picture, bool is_on_chain)
{
	for (int i = 0; i < picture->order.count; i++) {
		const StackNode *caller = &picture->graph->nodes.items[picture->order.items[i]];
		for (int k = 0; k < caller->calls.count; k++)
			draw_edge(picture, picture->order.items[i], &caller->calls.items[k], is_on_chain);
	}
}

static void draw_node(const GraphPicture *picture, int node)
{
	Arena *arena = picture->arena;
	const StackNode *procedure = &picture->graph->nodes.items[node];
	const Spot *spot = &picture->spots[node];
	const char *name = escaped(arena, procedure->name);
	int x = picture->left.items[spot->column];
	buffer_print(picture->out, procedure->is_library ? "<g>" : "<a href='#p-%s'>", name);
	buffer_print(picture->out, "<title>%s: %s bytes of its own, %s with its callees%s</title>", name,
	             with_commas(arena, procedure->own_bytes), with_commas(arena, picture->bound->depth[node]),
	             procedure->doubt ? "; not bounded" : "");
	buffer_print(picture->out, "<rect class='code %s%s%s' x='%d' y='%d' width='%d' height='%d' rx='4'/>",
	             procedure->is_library ? "library" : "program", spot->is_on_chain ? " chain" : "",
	             procedure->doubt ? " doubt" : "", x, top_of(spot),
	             picture->left.items[spot->column + 1] - COLUMN_GAP - x, NODE_HEIGHT);
	buffer_print(picture->out, "<text x='%d' y='%d'>%s</text>%s\n", x + NODE_MARGIN, top_of(spot) + BASELINE,
	             escaped(arena, label_of(picture, node)), procedure->is_library ? "</g>" : "</a>");
}

void draw_call_graph(Buffer *out, Arena *arena, const StackGraph *graph, const StackBound *bound)
{
	GraphPicture picture = {out,
	                        arena,
	                        graph,
	                        bound,
	                        NEW_ARRAY(arena, Spot, graph->nodes.count),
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
	for (int i = 0; i < picture.order.count; i++)
		draw_node(&picture, picture.order.items[i]);
	buffer_put_string(out, "</svg></div>\n");
}
