/* The call graph has three nodes for what lies outside the input, and one for each procedure's calls through pointers.
 * docs/effects.md lists the edges, and who may start at any moment. */
#include "share/alias/call_graph.h"

#include "share/alias/effects_steps.h"

typedef struct GraphBuilder {
	Survey *survey;
	const World *world;
	CallGraph *graph;
	int unknown;     /* the node for code that is neither the input's nor ACK's */
	int library;     /* for what ACK's libraries call by name */
	int addressed;   /* for whatever a pointer of unknown origin leads to */
	bool *is_target; /* by procedure: some call through a pointer is known to lead to it */
	bool calls_addressed;
} GraphBuilder;

static void add_edge(const GraphBuilder *builder, int from, int to)
{
	PUSH(builder->survey->arena, builder->graph->successors[from], to);
}

static void add_calls_of_lines(GraphBuilder *builder, const Procedure *procedure)
{
	for (int i = 0; i < procedure->lines.count; i++) {
		const Line *line = &procedure->lines.items[i];
		if (line->opcode == EM_CAL)
			add_edge(builder, procedure->index, line->arguments[0].symbol);
		else if (line->opcode == EM_CAI)
			add_edge(builder, procedure->index, builder->addressed);
		builder->calls_addressed |= line->opcode == EM_CAI;
	}
}

static CallTargets targets_of(const GraphBuilder *builder, int procedure)
{
	const Survey *survey = builder->survey;
	if (survey->flow)
		return find_call_targets(survey->flow, procedure, survey->arena);
	return (CallTargets){.has_exposed = true, .has_foreign = builder->world->has_common_blocks};
}

static void add_pointer_calls(GraphBuilder *builder, int procedure)
{
	Survey *survey = builder->survey;
	Effects *effects = survey->effects;
	CallTargets targets = targets_of(builder, procedure);
	int node = builder->graph->pointer_nodes[procedure] = builder->graph->node_count++;
	add_edge(builder, procedure, node);
	builder->graph->successors[node] = targets.procedures;
	FOR_EACH (int, target, targets.procedures) {
		if (!builder->is_target[target])
			PUSH(survey->scratch, survey->in_sight, target);
		builder->is_target[target] = true;
	}
	builder->calls_addressed |= targets.has_exposed;
	if (targets.has_exposed)
		add_edge(builder, node, builder->addressed);
	if (targets.has_foreign)
		add_edge(builder, node, builder->unknown);

	if (!effects->summaries[procedure].calls_indirectly)
		return;
	if (targets.has_exposed || targets.has_absolute || targets.has_foreign) {
		effects->summaries[procedure].calls_unknown = true;
		effects->indirect = &effects->unknown;
	} else {
		effects->summaries[procedure].calls_in_sight = true;
	}
}

static void add_calls(GraphBuilder *builder, const Procedure *procedure)
{
	const Summary *summary = &builder->survey->effects->summaries[procedure->index];
	const Routine *routine = builder->world->routines[procedure->index];
	FOR_EACH (int, callee, summary->callees)
		add_edge(builder, procedure->index, callee);
	if (procedure->form == BODY_LINES)
		add_calls_of_lines(builder, procedure);
	if (procedure->form == BODY_NONE && !routine)
		add_edge(builder, procedure->index, builder->unknown);
	if (routine && routine->uses_library)
		add_edge(builder, procedure->index, builder->library);
	if (summary->calls_indirectly || builder->survey->findings[procedure->index].calls_back)
		add_pointer_calls(builder, procedure->index);
}

/* Another module of a C program may call main. */
static bool may_be_restarted(const World *world, const Procedure *main_program)
{
	const Program *program = world->program;
	return main_program->name[0] != '_' &&
	       (world->degree == WORLD_OPEN || is_listed(&program->directives, NAMES_EXPORTED, main_program->name));
}

static bool is_exposed(const GraphBuilder *builder, int procedure)
{
	const Survey *survey = builder->survey;
	return survey->flow ? is_procedure_exposed(survey->flow, procedure)
	                    : survey->effects->summaries[procedure].is_address_taken;
}

static void add_entries(const GraphBuilder *builder, const Procedure *procedure)
{
	Exposure exposure = builder->survey->findings[procedure->index].exposure;
	if (is_exposed(builder, procedure->index))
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
	PUSH(builder->survey->scratch, pending, root);
	while (pending.count) {
		int node = POP(pending);
		/* What unknown code may call is marked in its own right, but for the main program, which no handler
		 * starts. */
		if (!is_marked[node] && node != builder->unknown)
			FOR_EACH (int, successor, builder->graph->successors[node])
				PUSH(builder->survey->scratch, pending, successor);
		is_marked[node] = true;
	}
}

/* An address that was given away, and that no call uses, was taken for the hardware's sake. */
static bool may_be_handler(const GraphBuilder *builder, int procedure)
{
	const PointerFlow *flow = builder->survey->flow;
	if (!is_exposed(builder, procedure))
		return false;
	if (builder->world->has_strangers || (!builder->calls_addressed && !builder->is_target[procedure]))
		return true;
	return flow ? is_procedure_installed(flow, procedure) : builder->world->has_handlers;
}

static void mark_entries(const GraphBuilder *builder)
{
	const Program *program = builder->survey->program;
	CallGraph *graph = builder->graph;
	for (int p = 0; p < program->procedures.count; p++) {
		Exposure exposure = builder->survey->findings[p].exposure;
		if (exposure == EXPOSED_ALWAYS || may_be_handler(builder, p))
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
	int most_nodes = graph->node_count + program->procedures.count;
	builder.is_target = NEW_ARRAY(survey->scratch, bool, program->procedures.count);
	graph->successors = NEW_ARRAY(survey->arena, IntVector, most_nodes);
	graph->may_interrupt = NEW_ARRAY(survey->arena, bool, most_nodes);
	graph->may_intrude = NEW_ARRAY(survey->arena, bool, most_nodes);
	graph->pointer_nodes = new_indexes(survey->arena, program->procedures.count);

	FOR_EACH (Procedure *, procedure, program->procedures) {
		add_calls(&builder, procedure);
		add_entries(&builder, procedure);
	}
	add_edge(&builder, builder.unknown, builder.addressed);
	if (world->has_strangers)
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
