/* Questions to the solved flow of pointers. What memory, parameters and results hold stays true while a phase rewrites
 * the code. What variables hold does not, so that is worked out again from those. */
#include "share/alias/pointer_model.h"

enum { MOST_ROUNDS = 8 };

static Value called_by(const PointerFlow *flow, int procedure)
{
	const Routine *routine = flow->world->routines[procedure];
	Value called = flow->bodies[procedure].called;
	if (routine && routine->is_doubtful)
		join_value(flow, &called, &flow->handed);
	return called;
}

CallTargets find_call_targets(const PointerFlow *flow, int procedure, Arena *arena)
{
	Value called = called_by(flow, procedure);
	const Routine *routine = flow->world->routines[procedure];
	CallTargets targets = {.has_exposed = has_place(&called, PLACE_OUTSIDE),
	                       .has_absolute = has_place(&called, PLACE_NUMBER),
	                       .has_foreign = has_place(&called, PLACE_COMMON)};
	targets.has_exposed |= routine && routine->calls_back &&
	                       (routine->parameter_bytes == NONE || flow->bodies[procedure].is_exposed);
	FOR_EACH_PLACE (place, &called)
		if (flow->places[place].procedure != NONE)
			PUSH(arena, targets.procedures, flow->places[place].procedure);
	return targets;
}

bool is_given_procedure(const PointerFlow *flow, int routine)
{
	Value called = called_by(flow, routine);
	return has_targets(&called);
}

bool is_procedure_exposed(const PointerFlow *flow, int procedure)
{
	return flow->bodies[procedure].is_exposed;
}

bool is_procedure_installed(const PointerFlow *flow, int procedure)
{
	const Body *body = &flow->bodies[procedure];
	return body->is_exposed && ((is_vague(&flow->installed) && flow->world->has_handlers) ||
	                            (body->place && has_place(&flow->installed, body->place)));
}

bool follows_common_pointer(const PointerFlow *flow)
{
	return flow->follows_common;
}

static void find_exposed_fields(PointerFlow *flow)
{
	flow->exposed_fields = new_bitset(flow->arena, FOOTPRINT_BITS);
	flow->exposed_arrays = new_bitset(flow->arena, FOOTPRINT_BITS);
	bitset_add(flow->exposed_fields, FOOTPRINT_OUTSIDE);
	bitset_add(flow->exposed_arrays, FOOTPRINT_OUTSIDE);
	for (int m = 0; m < flow->memories.count; m++) {
		const Memory *memory = memory_at(flow, m);
		for (int i = 0; i < memory->fields.count && memory->is_exposed; i++) {
			bitset_add(flow->exposed_fields, memory->fields.items[i].bit);
			if (memory->fields.items[i].offsets.stride)
				bitset_add(flow->exposed_arrays, memory->fields.items[i].bit);
		}
	}
}

static void close_mode(PointerFlow *flow, const CallGraph *graph, Mode mode)
{
	const int *components = graph->components.component;
	BitSet *sums = NEW_ARRAY(flow->arena, BitSet, graph->node_count); /* by component */
	FOR_EACH (int, node, graph->components.order) {
		BitSet *sum = &sums[components[node]];
		if (!sum->words)
			*sum = new_bitset(flow->arena, FOOTPRINT_BITS);
		FOR_EACH (int, successor, graph->successors[node])
			if (components[successor] != components[node])
				bitset_unite(*sum, sums[components[successor]]);
		if (node < flow->procedure_count && flow->bodies[node].region_count) {
			bitset_unite(*sum, flow->bodies[node].footprints[mode]);
			flow->bodies[node].footprints[mode] = *sum;
		}
	}
}

void close_footprints(PointerFlow *flow, const CallGraph *graph)
{
	find_exposed_fields(flow);
	for (Mode mode = MODE_READ; mode < MODE_COUNT; mode++)
		close_mode(flow, graph, mode);
}

static Value assigned_value(const LocalFlow *local, const Statement *statement)
{
	const PointerFlow *flow = local->flow;
	if (statement->kind == ST_ASSIGN)
		return evaluate_pointer(local, statement->operands[0]);
	if (statement->kind != ST_CALL || statement->operands[0]->op != OP_PROCEDURE || statement->kept_region != NONE)
		return only_place(PLACE_ANYWHERE);
	int callee = statement->operands[0]->id, site = map_get(&flow->sites, (uint64_t)(uintptr_t)statement);
	if (callee < flow->procedure_count && flow->bodies[callee].region_count)
		return result_value(local, callee);
	const Routine *routine = site != NONE && callee < flow->procedure_count ? flow->world->routines[callee] : NULL;
	bool is_fresh = routine && !routine->returns_pointer && !routine->takes_block_by_reference;
	return is_fresh ? value_of(local, start_of(site)) : only_place(PLACE_ANYWHERE);
}

static bool spread_values(const LocalFlow *local)
{
	const Procedure *procedure = local->procedure;
	bool has_grown = false;
	FOR_EACH (Block *, block, procedure->blocks)
		for (const Statement *s = block->first; s; s = s->next)
			if (s->variable != NONE && !has_place(&local->variables[s->variable], PLACE_ANYWHERE)) {
				Value value = assigned_value(local, s);
				has_grown |= join_value(local->flow, &local->variables[s->variable], &value);
			}
	return has_grown;
}

const LocalFlow *follow_variables(PointerFlow *flow, Procedure *procedure, Arena *scratch)
{
	int count = procedure->variables.count;
	if (procedure->index >= flow->procedure_count || !flow->bodies[procedure->index].region_count)
		return NULL;
	LocalFlow *local = NEW(scratch, LocalFlow);
	*local = (LocalFlow){flow, procedure, &flow->bodies[procedure->index], NEW_ARRAY(scratch, Value, count),
	                     .variable_count = count};
	for (int i = 0; i < count; i++)
		if (procedure->variables.items[i].parameter != NONE)
			local->variables[i] = parameter_value(local, &procedure->variables.items[i]);
	for (int round = 0; round < MOST_ROUNDS; round++)
		if (!spread_values(local))
			return local;
	return NULL;
}

/* How an address stands to the outside. An index into exposed memory may be the distance to any other. */
typedef enum Extent { STAYS_INSIDE, NAMES_EXPOSED, ROAMS_OUTSIDE, ROAMS_ANYWHERE } Extent;

static Extent extent_of(const PointerFlow *flow, const Address *address)
{
	if (leads_nowhere(address) || has_place(&address->value, PLACE_ANYWHERE))
		return ROAMS_ANYWHERE;
	Extent most = is_vague(&address->value) ? ROAMS_OUTSIDE : STAYS_INSIDE;
	FOR_EACH_MEMORY (at, flow, address)
		if (most != ROAMS_OUTSIDE && memory_at(flow, at.memory)->is_exposed)
			most = at.offsets.stride ? ROAMS_OUTSIDE : NAMES_EXPOSED;
	return most;
}

static bool meets_in_memory(const MemoryCursor *at, int64_t size, const Address *other, int64_t other_size)
{
	const PointerFlow *flow = at->flow;
	if (other->memory != NONE)
		return other->memory == at->memory &&
		       offsets_overlap(at->offsets, size, other->value.offsets, other_size);
	for (int place = memory_at(flow, at->memory)->first_place; place; place = flow->places[place].next) {
		Offsets offsets = add_offsets(flow, other->value.offsets, (Offsets){flow->places[place].offset, 0});
		if (has_place(&other->value, place) && offsets_overlap(at->offsets, size, offsets, other_size))
			return true;
	}
	return false;
}

static bool addresses_meet(const PointerFlow *flow, const Address *a, int64_t a_size, const Address *b, int64_t b_size)
{
	Extent first = extent_of(flow, a), second = extent_of(flow, b);
	Extent most = first > second ? first : second, least = first > second ? second : first;
	if (most == ROAMS_ANYWHERE || (most == ROAMS_OUTSIDE && least != STAYS_INSIDE))
		return true;
	FOR_EACH_MEMORY (at, flow, a)
		if (meets_in_memory(&at, a_size, b, b_size))
			return true;
	return false;
}

bool may_fields_meet(const LocalFlow *local, const Node *a, int64_t a_size, const Node *b, int64_t b_size)
{
	Address first = evaluate_address(local, a), second = evaluate_address(local, b);
	return addresses_meet(local->flow, &first, a_size, &second, b_size);
}

static bool is_in_footprint(const PointerFlow *flow, BitSet footprint, const Address *address, int64_t size)
{
	Extent reach = extent_of(flow, address);
	if (reach == ROAMS_ANYWHERE ||
	    (reach != STAYS_INSIDE &&
	     bitsets_meet(footprint, reach == ROAMS_OUTSIDE ? flow->exposed_fields : flow->exposed_arrays)))
		return true;
	FOR_EACH_MEMORY (at, flow, address)
		FOR_EACH (Field, field, memory_at(flow, at.memory)->fields)
			if (field.bit && bitset_has(footprint, field.bit) &&
			    offsets_overlap(field.offsets, field.size, at.offsets, size))
				return true;
	return false;
}

/* A routine's footprint is that of its arguments, and the outside if it has state of its own. */
static bool may_routine_touch(const LocalFlow *local, const Statement *call, Mode mode, const Address *address)
{
	const PointerFlow *flow = local->flow;
	const Routine *routine = flow->world->routines[call->operands[0]->id];
	if (!routine || !is_call_followed(flow, routine, call) || routine->takes_block_by_reference ||
	    (routine->uses_library && extent_of(flow, address) != STAYS_INSIDE))
		return true;
	int64_t offset = 0;
	for (int i = 1; i < call->operand_count; offset += call->operands[i++]->size) {
		const Node *argument = call->operands[i];
		if (!takes_address(flow->program, routine, offset))
			continue;
		Address passed = evaluate_address(local, argument);
		if (addresses_meet(flow, &passed, NONE, address, NONE))
			return true;
		if (mode == MODE_WRITE && routine->writes_first_only)
			break;
	}
	return false;
}

bool may_call_touch(const LocalFlow *local, const Statement *call, Mode mode, const Node *address, int64_t size)
{
	const PointerFlow *flow = local->flow;
	int callee = call->operands[0]->id;
	if (callee >= flow->procedure_count || call->kept_region != NONE)
		return true;
	Address place = evaluate_address(local, address);
	if (!flow->bodies[callee].region_count)
		return may_routine_touch(local, call, mode, &place);
	return is_in_footprint(flow, flow->bodies[callee].footprints[mode], &place, size);
}

Origin pointer_origin(const LocalFlow *local, const Node *address)
{
	Address place = evaluate_address(local, address);
	if (place.memory != NONE || has_targets(&place.value))
		return ORIGIN_PROGRAM;
	return place.value.places[0] == 1 << PLACE_NUMBER ? ORIGIN_NUMBER : ORIGIN_UNKNOWN;
}
