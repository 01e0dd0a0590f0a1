/* Arguments and results in static cells. Where every call of a procedure is in sight, the callers store an argument
 * straight into the cell where the parameter lives, and a result that is too wide for registers is left in a cell. */
#include "ra/homes.h"
#include "share/pass/analyses.h"
#include "share/transform/calls.h"

enum { MOST_STATIC_PARAMETERS = 16 };

typedef struct StaticParameter {
	int variable;
	int64_t offset; /* among the arguments, as they were */
	int size;
	Cell cell;
} StaticParameter;

/* How a procedure is called. */
typedef struct Convention {
	Procedure *callee;
	const Calls *calls;
	const Context *context;
	int count;
	StaticParameter parameters[MOST_STATIC_PARAMETERS]; /* by offset */
} Convention;

/* An argument on its way to a cell. */
typedef struct Delivery {
	const StaticParameter *parameter;
	Node *value;
} Delivery;

typedef struct Deliveries {
	int count;
	Delivery items[MOST_STATIC_PARAMETERS];
} Deliveries;

/* The variable that starts as just the bytes from `offset` on, if no other starts as any of them; else NONE. */
static int sole_parameter_at(const Procedure *callee, int64_t offset)
{
	const Variable *variables = callee->variables.items;
	int found = NONE;
	for (int v = 0; v < callee->variables.count && found == NONE; v++)
		found = variables[v].parameter == offset ? v : NONE;
	for (int v = 0; v < callee->variables.count && found != NONE; v++)
		if (v != found && variables[v].parameter != NONE &&
		    variables[v].parameter + variables[v].size > offset &&
		    variables[v].parameter < offset + variables[found].size)
			return NONE;
	return found;
}

static bool is_always_passed(const Convention *convention, const Variable *parameter)
{
	FOR_EACH (Call, call, *convention->calls)
		if (!passed_at(call.statement, parameter->parameter, parameter->size))
			return false;
	return true;
}

/* Whether every activation of a recursion has the same value there, which then need not be saved. */
static bool is_invariant(const Convention *convention, const Census *census, int variable)
{
	FOR_EACH (Call, call, *convention->calls)
		if (call_may_reenter(&convention->context->effects->call_graph, call.caller, call.statement) &&
		    !hands_on(convention->callee, call, variable))
			return false;
	return !census->traffic[variable].writes.count;
}

/* `offset` is where the parameter would be if it stayed. A pop is often shared, so a word bears half of one. */
static bool gains_by_cell(const Convention *convention, const Census *census, int variable, int64_t offset)
{
	const Machine *machine = convention->context->machine;
	int size = convention->callee->variables.items[variable].size;
	Sites pushes = {0};
	Traffic in_cell = census->traffic[variable];
	FOR_EACH (Call, call, *convention->calls) {
		Sites site = site_in(call.caller, call.statement->block);
		add_sites(&pushes, site);
		if (!hands_on(convention->callee, call, variable))
			add_sites(&in_cell.writes, site);
	}
	int64_t passing = weigh_key(machine, pushes, COST_ARGUMENT) + weigh_key(machine, pushes, COST_POP) / 2;
	return size / machine->word_size * passing + weigh_in_frame(machine, census->traffic[variable], size, offset) >
	       weigh_in_cell(machine, in_cell, size);
}

static void choose_parameters(Convention *convention, StaticFrames *frames)
{
	Procedure *callee = convention->callee;
	Census census = take_census(callee, frames->context);
	int64_t saved = 0;
	for (int words = 0; words < MOST_STATIC_PARAMETERS; words++) {
		int64_t offset = (int64_t)words * word_size(callee);
		int v = sole_parameter_at(callee, offset);
		const Variable *variable = v == NONE ? NULL : &callee->variables.items[v];
		if (!variable || variable->score || variable->size > frames->room ||
		    !is_always_passed(convention, variable) ||
		    (census.must_stay[v] && !is_invariant(convention, &census, v)) ||
		    !gains_by_cell(convention, &census, v, offset - saved) ||
		    !rewrite(frames->context, callee, NULL, "parameter made static", "v%d", v))
			continue;
		convention->parameters[convention->count++] =
		        (StaticParameter){v, offset, variable->size, take_cell(frames, callee, variable->size)};
		saved += variable->size;
	}
}

static void keep_order_of_traps(Call call)
{
	int trapping = 0;
	for (int i = 0; i < call.statement->operand_count; i++)
		trapping += tree_may_trap(call.caller, call.statement->operands[i]);
	for (int i = call.statement->operand_count - 1; i > 0 && trapping > 1; i--)
		if (tree_may_trap(call.caller, call.statement->operands[i]))
			move_to_temporary(call.caller, &call.statement->operands[i], call.statement);
}

/* Takes the static arguments out of the call. One that is in its cell already needs no delivery. */
static Deliveries take_arguments(const Convention *convention, Call call)
{
	Statement *statement = call.statement;
	Deliveries deliveries = {0};
	const StaticParameter *next = convention->parameters, *end = next + convention->count;
	int64_t offset = 0;
	int kept = 1;
	for (int i = 1; i < statement->operand_count; i++) {
		Node *value = statement->operands[i];
		bool is_static = next < end && next->offset == offset;
		offset += value->size;
		if (!is_static) {
			statement->operands[kept++] = value;
			continue;
		}
		if (value->op != OP_UNDEFINED &&
		    !(call.caller == convention->callee && is_use_of(value, next->variable)))
			deliveries.items[deliveries.count++] = (Delivery){next, value};
		next++;
	}
	statement->operand_count = kept;
	return deliveries;
}

/* In a call of itself, a procedure overwrites the parameters that other arguments may read. */
static bool is_awaited(const Deliveries *deliveries, int index)
{
	for (int i = 0; i < deliveries->count; i++)
		if (i != index && count_uses(deliveries->items[i].value, deliveries->items[index].parameter->variable))
			return true;
	return false;
}

static void spare_stack_arguments(Call call, const Deliveries *deliveries)
{
	for (int i = 1; i < call.statement->operand_count; i++)
		for (int d = 0; d < deliveries->count; d++)
			if (count_uses(call.statement->operands[i], deliveries->items[d].parameter->variable))
				move_to_temporary(call.caller, &call.statement->operands[i], call.statement);
}

/* Best is the one that takes the last result, which can then wait on the stack. NONE if all wait for each other. */
static int choose_delivery(const Convention *convention, Call call, const Deliveries *deliveries)
{
	const Statement *previous = call.statement->previous;
	int best = NONE;
	for (int i = 0; i < deliveries->count; i++) {
		if (call.caller == convention->callee && is_awaited(deliveries, i))
			continue;
		if (best == NONE || (previous && previous->variable != NONE &&
		                     count_uses(deliveries->items[i].value, previous->variable)))
			best = i;
	}
	return best;
}

/* The deliveries happen as if at once. */
static void deliver_arguments(const Convention *convention, Call call)
{
	keep_order_of_traps(call);
	Deliveries deliveries = take_arguments(convention, call);
	if (call.caller == convention->callee)
		spare_stack_arguments(call, &deliveries);
	for (int spared = 0; deliveries.count;) {
		int ready = choose_delivery(convention, call, &deliveries);
		if (ready == NONE) {
			move_to_temporary(call.caller, &deliveries.items[spared++ % deliveries.count].value,
			                  call.statement);
			continue;
		}
		Delivery delivery = deliveries.items[ready];
		Node *address = cell_address(call.caller, delivery.parameter->cell);
		insert_before(call.statement, new_store(call.caller, address, delivery.value, delivery.value->size));
		deliveries.items[ready] = deliveries.items[--deliveries.count];
	}
}

static int64_t new_offset(const Convention *convention, int64_t offset)
{
	int64_t saved = 0;
	for (int i = 0; i < convention->count; i++)
		saved += convention->parameters[i].offset < offset ? convention->parameters[i].size : 0;
	return larger(offset - saved, 0);
}

static void receive_arguments(const Convention *convention)
{
	Procedure *callee = convention->callee;
	int count = callee->variables.count;
	Home *homes = new_homes(convention->context->scratch, count);
	for (int i = 0; i < convention->count; i++) {
		const StaticParameter *parameter = &convention->parameters[i];
		homes[parameter->variable].cell = parameter->cell;
		callee->variables.items[parameter->variable] = (Variable){.size = parameter->size, .parameter = NONE};
	}
	for (int v = 0; v < count; v++)
		if (callee->variables.items[v].parameter != NONE)
			callee->variables.items[v].parameter =
			        new_offset(convention, callee->variables.items[v].parameter);
	callee->regions.items[REGION_PARAMETERS] = (Region){0};
	if (callee->declared_parameters != NONE)
		callee->declared_parameters = new_offset(convention, callee->declared_parameters);
	move_to_cells(callee, homes, count);
}

static void make_arguments_static(Convention *convention, StaticFrames *frames)
{
	if (uses_parameter_memory(convention->callee))
		return;
	choose_parameters(convention, frames);
	if (!convention->count)
		return;
	FOR_EACH (Call, call, *convention->calls)
		deliver_arguments(convention, call);
	receive_arguments(convention);
}

/* Whether all that the procedure returns, and all that its callers take, has this size, and there is some. */
static bool returns_only(const Convention *convention, int size)
{
	bool has_result = false;
	FOR_EACH (Block *, block, convention->callee->blocks) {
		const Statement *last = block->last;
		if (last->kind != ST_RETURN || !last->operand_count)
			continue;
		if (last->operands[0]->size != size)
			return false;
		has_result = true;
	}
	FOR_EACH (Call, call, *convention->calls)
		if (call.statement->variable != NONE &&
		    call.caller->variables.items[call.statement->variable].size != size)
			return false;
	return has_result;
}

static void make_result_static(const Convention *convention, StaticFrames *frames)
{
	Procedure *callee = convention->callee;
	int size = 2 * word_size(callee);
	if (!machine_of(callee)->copies_double_results || size > frames->room || !returns_only(convention, size) ||
	    !rewrite(frames->context, callee, NULL, "result made static", NULL))
		return;
	Cell cell = take_cell(frames, callee, size);
	FOR_EACH (Block *, block, callee->blocks) {
		Statement *last = block->last;
		if (last->kind == ST_RETURN && last->operand_count) {
			insert_before(last, new_store(callee, cell_address(callee, cell), last->operands[0], size));
			last->operand_count = 0;
		}
	}
	FOR_EACH (Call, call, *convention->calls) {
		if (call.statement->variable == NONE)
			continue;
		Node *result = new_load(call.caller, cell_address(call.caller, cell), size);
		insert_after(call.statement, new_assignment(call.caller, call.statement->variable, result));
		call.statement->variable = NONE;
	}
}

static void change_convention(Procedure *callee, StaticFrames *frames, void *state)
{
	const Calls *calls = state;
	Convention convention = {.callee = callee, .calls = &calls[callee->index], .context = frames->context};
	if (!is_ours_alone(frames->context, callee) ||
	    frames->context->effects->summaries[callee->index].shows_parameters)
		return;
	make_arguments_static(&convention, frames);
	make_result_static(&convention, frames);
}

static void find_frequencies(Procedure *procedure, const Context *context, void *state)
{
	(void)state;
	get_flow(open_analyses(procedure, context));
}

void make_calls_static(StaticFrames *frames, int64_t limit)
{
	for_each_procedure(frames->context, find_frequencies, NULL);
	for_each_static_frame(frames, limit, change_convention,
	                      find_calls(frames->context->program, frames->context->scratch));
}
