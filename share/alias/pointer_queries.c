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

/* Only the places of that one memory are looked at, as the other address may have many. */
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

bool may_fields_meet(const LocalFlow *local, const Node *a, int64_t a_size, const Node *b, int64_t b_size)
{
	const PointerFlow *flow = local->flow;
	Address first = evaluate_address(local, a), second = evaluate_address(local, b);
	Extent one = extent_of(flow, &first), other = extent_of(flow, &second);
	Extent most = one > other ? one : other, least = one > other ? other : one;
	if (most == ROAMS_ANYWHERE || (most == ROAMS_OUTSIDE && least != STAYS_INSIDE))
		return true;
	FOR_EACH_MEMORY (at, flow, &first)
		if (meets_in_memory(&at, a_size, &second, b_size))
			return true;
	return false;
}

Origin pointer_origin(const LocalFlow *local, const Node *address)
{
	Address place = evaluate_address(local, address);
	if (place.memory != NONE || has_targets(&place.value))
		return ORIGIN_PROGRAM;
	return place.value.places[0] == 1 << PLACE_NUMBER ? ORIGIN_NUMBER : ORIGIN_UNKNOWN;
}
