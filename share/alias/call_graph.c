#include "share/alias/call_graph.h"

#include "share/alias/effects_steps.h"

typedef struct GraphBuilder {
	const Survey *survey;
	const World *world;
	CallGraph *graph;
	int unknown;   /* the node for code that is neither the input's nor ACK's */
	int library;   /* for what ACK's libraries call by name */
	int addressed; /* for whatever a pointer of unknown origin leads to */
} GraphBuilder;

static void add_edge(const GraphBuilder *builder, int from, int to)
{
	PUSH(builder->survey->arena, builder->graph->successors[from], to);
}

static void add_calls_of_lines(const GraphBuilder *builder, const Procedure *procedure)
{
	for (int i = 0; i < procedure->lines.count; i++) {
		const Line *line = &procedure->lines.items[i];
		if (line->opcode == EM_CAL)
			add_edge(builder, procedure->index, line->arguments[0].symbol);
		else if (line->opcode == EM_CAI)
			add_edge(builder, procedure->index, builder->addressed);
	}
}

static void add_calls(const GraphBuilder *builder, const Procedure *procedure)
{
	const Summary *summary = &builder->survey->effects->summaries[procedure->index];
	const Routine *routine = builder->world->routines[procedure->index];
	for (int i = 0; i < summary->callees.count; i++)
		add_edge(builder, procedure->index, summary->callees.items[i]);
	if (procedure->form == BODY_LINES)
		add_calls_of_lines(builder, procedure);
	if (procedure->form == BODY_NONE && !routine)
		add_edge(builder, procedure->index, builder->unknown);
	if (routine && routine->uses_library)
		add_edge(builder, procedure->index, builder->library);
	if (summary->calls_indirectly || (routine && routine->calls_back)) {
		builder->graph->pointer_nodes[procedure->index] = builder->addressed;
		add_edge(builder, procedure->index, builder->addressed);
	}
}

/* Another module of a C program may call main. */
static bool may_be_restarted(const World *world, const Procedure *main_program)
{
	const Program *program = world->program;
	return main_program->name[0] != '_' &&
	       (world->degree == WORLD_OPEN || is_listed(&program->directives, NAMES_EXPORTED, main_program->name));
}

static void add_entries(const GraphBuilder *builder, const Procedure *procedure)
{
	Exposure exposure = procedure_exposure(builder->world, procedure);
	if (builder->survey->effects->summaries[procedure->index].is_address_taken)
		add_edge(builder, builder->addressed, procedure->index);
	if (exposure == EXPOSED_TO_LIBRARY)
		add_edge(builder, builder->library, procedure->index);
	if (exposure > EXPOSED_AT_START ||
	    (exposure == EXPOSED_AT_START && may_be_restarted(builder->world, procedure)))
		add_edge(builder, builder->unknown, procedure->index);
}

static void spread_mark(const GraphBuilder *builder, bool *is_marked, int root)
{
	IntVector pending = {0};
	if (!is_marked[root])
		PUSH(builder->survey->scratch, pending, root);
	is_marked[root] = true;
	while (pending.count) {
		int node = POP(pending);
		const IntVector *successors = &builder->graph->successors[node];
		/* What unknown code may call is marked in its own right, but for the main program, which no handler
		 * starts. */
		for (int i = 0; i < successors->count && node != builder->unknown; i++) {
			if (!is_marked[successors->items[i]])
				PUSH(builder->survey->scratch, pending, successors->items[i]);
			is_marked[successors->items[i]] = true;
		}
	}
}

/* An address that no call uses was taken for the hardware's sake. */
static bool may_address_be_vector(const GraphBuilder *builder)
{
	const Program *program = builder->survey->program;
	for (int p = 0; p < program->procedures.count && !builder->world->has_handlers; p++)
		if (builder->graph->pointer_nodes[p] != NONE)
			return false;
	return true;
}

static void mark_entries(const GraphBuilder *builder)
{
	const Program *program = builder->survey->program;
	CallGraph *graph = builder->graph;
	if (may_address_be_vector(builder))
		spread_mark(builder, graph->may_interrupt, builder->addressed);
	for (int p = 0; p < program->procedures.count; p++) {
		Exposure exposure = procedure_exposure(builder->world, program->procedures.items[p]);
		if (exposure == EXPOSED_ALWAYS)
			spread_mark(builder, graph->may_interrupt, p);
		else if (exposure > EXPOSED_AT_START)
			spread_mark(builder, graph->may_intrude, p);
	}
	for (int node = 0; node < graph->node_count; node++)
		graph->may_intrude[node] |= graph->may_interrupt[node];
}

void build_call_graph(Survey *survey)
{
	const Program *program = survey->program;
	CallGraph *graph = &survey->effects->call_graph;
	const World *world = survey->effects->world;
	GraphBuilder builder = {.survey = survey, .world = world, .graph = graph};
	graph->node_count = program->procedures.count;
	builder.unknown = graph->node_count++;
	builder.library = graph->node_count++;
	builder.addressed = graph->node_count++;
	graph->successors = NEW_ARRAY(survey->arena, IntVector, graph->node_count);
	graph->may_interrupt = NEW_ARRAY(survey->arena, bool, graph->node_count);
	graph->may_intrude = NEW_ARRAY(survey->arena, bool, graph->node_count);
	graph->pointer_nodes = new_indexes(survey->arena, program->procedures.count);

	for (int p = 0; p < program->procedures.count; p++) {
		add_calls(&builder, program->procedures.items[p]);
		add_entries(&builder, program->procedures.items[p]);
	}
	add_edge(&builder, builder.unknown, builder.addressed);
	if (world->has_strangers || world->has_common_blocks)
		add_edge(&builder, builder.addressed, builder.unknown);
	graph->components = find_components(graph->successors, graph->node_count, survey->arena);
	mark_entries(&builder);
	for (int p = 0; p < program->procedures.count; p++)
		survey->effects->summaries[p].may_reenter = graph->components.is_cyclic[p] || graph->may_interrupt[p];
}

bool call_may_reenter(const CallGraph *graph, const Procedure *caller, const Statement *call)
{
	const Node *callee = call->operands[0];
	int node = callee->op == OP_PROCEDURE ? callee->id : graph->pointer_nodes[caller->index];
	return node == NONE || graph->components.component[node] == graph->components.component[caller->index];
}
