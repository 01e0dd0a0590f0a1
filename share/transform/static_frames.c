/* The room for static frames, and their addresses. Procedures that call one another lie side by side, so all is
 * reckoned by the components of the call graph.
 *
 * The graph lacks some edges. A procedure may *intrude*: a stand-in for a routine of the library calls it. It then runs
 * while a *host* is active: one that may call the library or unknown code. Their frames must not overlap either. */
#include "share/transform/static_frames.h"

#include "share/base/integer.h"
#include "share/cost/frame_use.h"
#include "share/ir/data.h"

static bool *find_hosts(const Context *context)
{
	const CallGraph *graph = &context->effects->call_graph;
	const Program *program = context->program;
	bool *is_host = NEW_ARRAY(context->scratch, bool, graph->node_count);
	FOR_EACH (int, node, graph->components.order) {
		bool *own = &is_host[graph->components.component[node]];
		if (node < program->procedures.count && program->procedures.items[node]->form == BODY_NONE)
			*own |= !context->effects->routines[node] || context->effects->routines[node]->uses_library;
		FOR_EACH (int, callee, graph->successors[node])
			*own |= is_host[graph->components.component[callee]];
	}
	return is_host;
}

StaticFrames open_static_frames(const Context *context)
{
	int count = context->program->procedures.count;
	return (StaticFrames){.context = context,
	                      .is_host = find_hosts(context),
	                      .first_object = context->program->objects.count,
	                      .objects = new_indexes(context->scratch, count),
	                      .sizes = NEW_ARRAY(context->scratch, int64_t, count)};
}

/* One that may both intrude and be intruded on shares its frame with no other. */
static bool stands_apart(const StaticFrames *frames, int node)
{
	const CallGraph *graph = &frames->context->effects->call_graph;
	return graph->may_intrude[node] && frames->is_host[graph->components.component[node]];
}

/* What the node adds to a chain of calls. */
static int64_t size_of_node(const StaticFrames *frames, int node)
{
	return node < frames->context->program->procedures.count && !stands_apart(frames, node) ? frames->sizes[node]
	                                                                                        : 0;
}

static int component_at(const CallGraph *graph, int place)
{
	return graph->components.component[graph->components.order.items[place]];
}

/* The members of a component are together in the order: this is where those from `first` on end. */
static int end_of_component(const CallGraph *graph, int first)
{
	int end = first + 1;
	while (end < graph->node_count && component_at(graph, end) == component_at(graph, first))
		end++;
	return end;
}

static int64_t *sum_components(const StaticFrames *frames, const CallGraph *graph)
{
	int64_t *sizes = NEW_ARRAY(frames->context->scratch, int64_t, graph->node_count);
	for (int node = 0; node < graph->node_count; node++)
		sizes[graph->components.component[node]] += size_of_node(frames, node);
	return sizes;
}

/* By component, the bytes of the heaviest chain of its callers. */
static int64_t *find_bytes_above(const StaticFrames *frames, const CallGraph *graph, const int64_t *sizes)
{
	int64_t *above = NEW_ARRAY(frames->context->scratch, int64_t, graph->node_count);
	for (int i = graph->node_count - 1; i >= 0; i--) {
		int node = graph->components.order.items[i], own = graph->components.component[node];
		FOR_EACH (int, callee, graph->successors[node]) {
			int other = graph->components.component[callee];
			if (other != own)
				above[other] = larger(above[other], above[own] + sizes[own]);
		}
	}
	return above;
}

/* Where the frames of the component from `first` to `end` start, given where those of its callees end. */
static int64_t find_base(const CallGraph *graph, const int64_t *tops, int first, int end)
{
	int64_t base = 0;
	for (int i = first; i < end; i++)
		FOR_EACH (int, callee, graph->successors[graph->components.order.items[i]])
			base = larger(base, tops[graph->components.component[callee]]);
	return base;
}

/* Returns the bytes that the visit took. */
static int64_t visit_node(StaticFrames *frames, int node, FrameVisitor *visit, void *state)
{
	const Context *context = frames->context;
	Program *program = context->program;
	if (node >= program->procedures.count ||
	    !may_have_static_frame(context->effects, program->procedures.items[node]))
		return 0;
	int64_t old_size = frames->sizes[node];
	ArenaMark mark = arena_mark(context->scratch);
	focus_on(program, program->procedures.items[node]);
	visit(program->procedures.items[node], frames, state);
	focus_on(program, NULL);
	arena_release(context->scratch, mark);
	return frames->sizes[node] - old_size;
}

void for_each_static_frame(StaticFrames *frames, int64_t limit, FrameVisitor *visit, void *state)
{
	const CallGraph *graph = &frames->context->effects->call_graph;
	const int64_t *sizes = sum_components(frames, graph);
	const int64_t *above = find_bytes_above(frames, graph, sizes);
	int64_t *tops = NEW_ARRAY(frames->context->scratch, int64_t, graph->node_count);
	for (int first = 0, end = 0; first < graph->node_count; first = end) {
		end = end_of_component(graph, first);
		int component = component_at(graph, first);
		tops[component] = find_base(graph, tops, first, end) + sizes[component];
		for (int i = first; i < end; i++) {
			int node = graph->components.order.items[i];
			int64_t *taken = stands_apart(frames, node) ? &frames->bytes_apart : &tops[component];
			frames->room = limit - *taken - (stands_apart(frames, node) ? 0 : above[component]);
			*taken += visit_node(frames, node, visit, state);
		}
	}
}

Cell take_cell(StaticFrames *frames, const Procedure *procedure, int64_t size)
{
	int *object = &frames->objects[procedure->index];
	if (*object == NONE)
		*object = add_bss(procedure->program, "", word_size(procedure));
	Cell cell = {*object, frames->sizes[procedure->index]};
	size = round_up(size, word_size(procedure));
	frames->sizes[procedure->index] += size;
	frames->room -= size;
	procedure->program->objects.items[*object].size = frames->sizes[procedure->index];
	return cell;
}

Node *cell_address(Procedure *user, Cell cell)
{
	return new_address(user, OP_GLOBAL, cell.object, as_signed((uint64_t)cell.offset, pointer_size(user)));
}

typedef struct Overlay {
	int first_object;
	int64_t *bases; /* by object, from the first */
	int object;     /* that holds them all */
} Overlay;

static void relocate(Node **place, void *state)
{
	const Overlay *overlay = state;
	Node *node = *place;
	if (node->op != OP_GLOBAL || node->id < overlay->first_object)
		return;
	node->value = as_signed((uint64_t)(node->value + overlay->bases[node->id - overlay->first_object]), node->size);
	node->id = overlay->object;
}

/* Fills the bases, those of hosts from `floor` up. Returns the tops, by component. */
static int64_t *stack_frames(const StaticFrames *frames, Overlay *overlay, int64_t floor)
{
	const CallGraph *graph = &frames->context->effects->call_graph;
	int64_t *tops = NEW_ARRAY(frames->context->scratch, int64_t, graph->node_count);
	for (int first = 0, end = 0; first < graph->node_count; first = end) {
		end = end_of_component(graph, first);
		int component = component_at(graph, first);
		int64_t top = larger(find_base(graph, tops, first, end), frames->is_host[component] ? floor : 0);
		for (int i = first; i < end; i++) {
			int node = graph->components.order.items[i];
			if (size_of_node(frames, node))
				overlay->bases[frames->objects[node] - overlay->first_object] = top;
			top += size_of_node(frames, node);
		}
		tops[component] = top;
	}
	return tops;
}

/* Intruders lie beneath all hosts, and those that are both lie above everything. Returns the bytes that all take. */
static int64_t place_frames(const StaticFrames *frames, Overlay *overlay)
{
	const CallGraph *graph = &frames->context->effects->call_graph;
	int count = frames->context->program->procedures.count;
	const int64_t *tops = stack_frames(frames, overlay, 0);
	int64_t floor = 0, total = 0;
	for (int p = 0; p < count; p++)
		if (graph->may_intrude[p] && !stands_apart(frames, p))
			floor = larger(floor, tops[graph->components.component[p]]);
	tops = stack_frames(frames, overlay, floor);
	for (int p = 0; p < count; p++)
		total = larger(total, tops[graph->components.component[p]]);
	for (int p = 0; p < count; p++)
		if (stands_apart(frames, p) && frames->sizes[p]) {
			overlay->bases[frames->objects[p] - overlay->first_object] = total;
			total += frames->sizes[p];
		}
	return total;
}

int64_t overlay_frames(StaticFrames *frames, const char *name)
{
	Program *program = frames->context->program;
	int count = program->objects.count - frames->first_object;
	if (!count)
		return 0;
	Overlay overlay = {frames->first_object, NEW_ARRAY(frames->context->scratch, int64_t, count), NONE};
	int64_t total = place_frames(frames, &overlay);
	program->objects.count = frames->first_object;
	overlay.object = add_bss(program, name, total);
	FOR_EACH (Procedure *, procedure, program->procedures)
		visit_nodes(procedure, relocate, &overlay);
	return total;
}
