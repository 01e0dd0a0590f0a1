/* Two accesses are apart if their pointers have no target in common, or if they lie at different offsets of one.
 * A statement touches a location if one of its own accesses does, or the summary of what it may run says so. */
#include "share/alias/alias.h"

#include "share/algebra/linear.h"
#include "share/alias/address_arithmetic.h"
#include "share/base/integer.h"
#include "share/base/map.h"
#include "share/ir/data.h"

static const PointsTo ANY_ESCAPED = {.is_unknown = true};

struct Aliases {
	Procedure *procedure;
	const Effects *effects;
	Pointers pointers;
	const LocalFlow *flow; /* or NULL */
	int region_count;
	bool *is_region_escaped;
	bool *is_region_lent;
	/* What escapes here though the effects do not know it: rewrites since may have made an address too hard to
	 * follow. */
	Map lost_objects;
	ArgumentSet lost_arguments;
	Arena *scratch;
};

static bool is_new_object(const Aliases *aliases, int object)
{
	return object >= aliases->effects->object_count;
}

static void note_escapes(const PointerUse *use, void *state)
{
	Aliases *aliases = state;
	bool escapes = use->kind == USE_ESCAPE || escaping_arguments(aliases->effects, use->statement) & use->argument;
	if (escapes)
		aliases->lost_arguments |= use->points_to.arguments;
	for (int i = 0; i < use->points_to.count; i++) {
		Target target = use->points_to.targets[i];
		if (target.is_region)
			(escapes ? aliases->is_region_escaped : aliases->is_region_lent)[target.id] = true;
		else if (escapes && !is_new_object(aliases, target.id) &&
		         !bitset_has(aliases->effects->escaped, target.id))
			map_put(aliases->scratch, &aliases->lost_objects, (uint64_t)target.id, true);
	}
}

static bool is_frame_exposed(const Procedure *procedure)
{
	FOR_EACH (const Block *, block, procedure->blocks)
		for (const Statement *statement = block->first; statement; statement = statement->next)
			if (is_unknown_instruction(statement))
				return true;
	return procedure->program->walks_frames;
}

Aliases *analyse_aliases(Procedure *procedure, const Effects *effects, Arena *scratch)
{
	Aliases *aliases = NEW(scratch, Aliases);
	*aliases = (Aliases){.procedure = procedure, .effects = effects, .scratch = scratch};
	aliases->region_count = procedure->regions.count;
	aliases->is_region_escaped = NEW_ARRAY(scratch, bool, aliases->region_count);
	aliases->is_region_lent = NEW_ARRAY(scratch, bool, aliases->region_count);
	aliases->is_region_escaped[REGION_PARAMETERS] = aliases->is_region_escaped[REGION_LOCALS] =
	        is_frame_exposed(procedure);

	UseListener listener = {USE_ESCAPE | USE_ARGUMENT, note_escapes, aliases};
	aliases->pointers = analyse_pointer_uses(procedure, !effects->has_handlers, listener, scratch);
	aliases->lost_arguments &= ~effects->summaries[procedure->index].kept_arguments;
	if (effects->sharpens_aliases && !aliases->pointers.holds_distance)
		aliases->flow = follow_variables(effects->pointer_flow, procedure, scratch);
	return aliases;
}

const Pointers *pointers_of(const Aliases *aliases)
{
	return &aliases->pointers;
}

bool region_escapes(const Aliases *aliases, int region)
{
	return region >= aliases->region_count || aliases->is_region_escaped[region] || aliases->is_region_lent[region];
}

Location locate(const Aliases *aliases, const Node *address, int64_t size)
{
	return (Location){points_to(&aliases->pointers, address), address, size};
}

Location locate_read(const Aliases *aliases, const Node *node)
{
	if (node->op == OP_ELEMENT)
		return locate(aliases, node->kids[2], descriptor_bytes(node));
	return locate(aliases, node->kids[0], node->op == OP_LOAD ? node->value : NONE);
}

static bool has_escaped(const Aliases *aliases, Target target)
{
	if (target.is_region)
		return target.id >= aliases->region_count || aliases->is_region_escaped[target.id];
	if (is_new_object(aliases, target.id) || bitset_has(aliases->effects->escaped, target.id))
		return true;
	return map_get(&aliases->lost_objects, (uint64_t)target.id) != NONE ||
	       (aliases->lost_arguments && bitset_has(aliases->effects->lent, target.id));
}

static bool may_lead_to(const Aliases *aliases, const PointsTo *pointer, Target target)
{
	if (has_target(pointer, target) || (pointer->is_unknown && has_escaped(aliases, target)))
		return true;
	if (!pointer->arguments || target.is_region)
		return false;
	return has_escaped(aliases, target) || bitset_has(aliases->effects->lent, target.id);
}

/* Whether it may lead elsewhere than to its targets. */
static bool is_open(const PointsTo *pointer)
{
	return pointer->is_unknown || pointer->arguments;
}

static bool may_meet(const Aliases *aliases, const PointsTo *a, const PointsTo *b)
{
	if (a->is_anywhere || b->is_anywhere || (is_open(a) && is_open(b)))
		return true;
	for (int i = 0; i < a->count; i++)
		if (may_lead_to(aliases, b, a->targets[i]))
			return true;
	for (int i = 0; i < b->count; i++)
		if (may_lead_to(aliases, a, b->targets[i]))
			return true;
	return false;
}

Overlap overlap(const Aliases *aliases, const Location *a, const Location *b)
{
	if (!may_meet(aliases, &a->points_to, &b->points_to))
		return APART;
	Span x, y;
	if (!find_covered_bytes(&a->points_to, a->size, &x) || !find_covered_bytes(&b->points_to, b->size, &y)) {
		bool may_overlap =
		        !aliases->flow || may_fields_meet(aliases->flow, a->address, a->size, b->address, b->size);
		return may_overlap ? MAY_OVERLAP : APART;
	}
	if (x.offset + x.size <= y.offset || y.offset + y.size <= x.offset)
		return APART;
	bool are_exact = x.size == a->size && y.size == b->size;
	return are_exact && x.offset == y.offset && x.size == y.size ? SAME_PLACE : MAY_OVERLAP;
}

Overlap overlap_if_alike(const Aliases *aliases, const Location *a, const Location *b)
{
	Overlap answer = overlap(aliases, a, b);
	int64_t distance;
	if (answer != MAY_OVERLAP || a->size == NONE || b->size == NONE ||
	    !constant_difference(aliases->procedure, a->address, b->address, &distance))
		return answer;
	if (!distance && a->size == b->size)
		return SAME_PLACE;

	/* Addresses wrap round, so each must start beyond the other's end. */
	int size = pointer_size(aliases->procedure);
	bool are_apart = as_unsigned(distance, size) >= (uint64_t)b->size &&
	                 as_unsigned(as_signed(-(uint64_t)distance, size), size) >= (uint64_t)a->size;
	return are_apart ? APART : MAY_OVERLAP;
}

bool lies_in_frame(const Location *location)
{
	return !is_open(&location->points_to) && !target_objects(&location->points_to).count;
}

bool is_surely_writable(const Aliases *aliases, const Location *location)
{
	const PointsTo *pointer = &location->points_to;
	for (int i = 0; i < pointer->count; i++)
		if (!pointer->targets[i].is_region &&
		    is_read_only(&aliases->procedure->program->objects.items[pointer->targets[i].id]))
			return false;
	return !is_open(pointer);
}

bool may_interrupt_write(const Aliases *aliases, const Location *location)
{
	const PointsTo *pointer = &location->points_to;
	const Effects *effects = aliases->effects;
	if (!effects->has_interrupts || is_never_written(aliases, location))
		return false;
	for (int i = 0; i < pointer->count; i++) {
		Target target = pointer->targets[i];
		if (has_escaped(aliases, target) ||
		    (!target.is_region && (bitset_has(effects->interrupting[MODE_WRITE], target.id) ||
		                           aliases->procedure->program->objects.items[target.id].is_external)))
			return true;
	}
	return is_open(pointer);
}

/* EM that names no source is taken at its word. And C that shares a static with an interrupt mostly marks it. */
bool is_watched(const Aliases *aliases, const Location *location)
{
	const PointsTo *pointer = &location->points_to;
	const Effects *effects = aliases->effects;
	if (!effects->has_interrupts || !*aliases->procedure->source_file)
		return false;
	/* With no word volatile in the program, only what its own handlers name counts. */
	bool is_named_only = effects->program->directives.has_no_volatile;
	if (is_named_only && !effects->world->installs_handler)
		return false;
	const BitSet *shared = can_mark_volatile(effects->world->languages) ? effects->handled : effects->interrupting;
	for (int i = 0; i < pointer->count; i++) {
		Target target = pointer->targets[i];
		if (!target.is_region &&
		    ((!is_named_only && has_escaped(aliases, target)) || bitset_has(shared[MODE_READ], target.id)))
			return true;
	}
	return !is_named_only && is_open(pointer);
}

bool is_never_written(const Aliases *aliases, const Location *location)
{
	const PointsTo *pointer = &location->points_to;
	if (is_open(pointer))
		return false;
	for (int i = 0; i < pointer->count; i++) {
		Target target = pointer->targets[i];
		if (target.is_region || is_new_object(aliases, target.id) ||
		    bitset_has(aliases->effects->ever_written, target.id))
			return false;
	}
	return true;
}

/* Whether the pointer may lead to an object that the code reads, or writes, by name. */
static bool names_reach(const Aliases *aliases, const Summary *summary, Mode mode, const PointsTo *pointer)
{
	const PointerReach *reach = &summary->reach[mode];
	BitSet named = named_objects(summary, mode);
	if (pointer->is_anywhere)
		return bitset_next(named, 0) != NONE;
	for (int i = 0; i < pointer->count; i++) {
		Target target = pointer->targets[i];
		if (!target.is_region && !is_new_object(aliases, target.id) && bitset_has(named, target.id))
			return true;
	}
	if (!is_open(pointer))
		return false;
	if (reach->names_escaped || (reach->names_lent && (pointer->arguments || aliases->lost_arguments)))
		return true;
	return aliases->lost_objects.count && bitset_next(named, 0) != NONE;
}

/* Leaves out what the code does through its arguments. */
static bool code_touches(const Aliases *aliases, const Summary *summary, Mode mode, const PointsTo *pointer)
{
	return (summary->reach[mode].escaped && may_meet(aliases, &ANY_ESCAPED, pointer)) ||
	       names_reach(aliases, summary, mode, pointer);
}

/* Whether each argument is an operand of its own, if it is a pointer. */
static bool passes_pointers_singly(const Procedure *procedure, const Statement *call)
{
	for (int i = 1; i < call->operand_count; i++)
		if (call->operands[i]->size != pointer_size(procedure))
			return false;
	return true;
}

static bool arguments_touch(const Aliases *aliases, const Statement *call, ArgumentSet used, const PointsTo *pointer)
{
	const Procedure *procedure = aliases->procedure;
	bool is_routine = aliases->effects->routines[call->operands[0]->id];
	if (!is_routine && passes_distance(&aliases->pointers, call) && may_meet(aliases, &ANY_ESCAPED, pointer))
		return true;
	int64_t offset = 0;
	for (int i = 1; i < call->operand_count && used; i++) {
		const Node *value = call->operands[i];
		ArgumentSet argument = argument_at(procedure, offset);
		offset += value->size;
		if (!(used & argument) || value->size != pointer_size(procedure))
			continue;
		PointsTo passed = points_to(&aliases->pointers, value);
		if (may_meet(aliases, &passed, pointer))
			return true;
		used &= ~argument;
	}
	/* A routine of the library is said to use all its arguments, but finds a pointer only where one was put. */
	if (is_routine && passes_pointers_singly(procedure, call))
		return false;
	return used && may_meet(aliases, &ANY_ESCAPED, pointer);
}

static bool call_touches(const Aliases *aliases, const Statement *call, Mode mode, const PointsTo *pointer)
{
	const Summary *summary = call_summary(aliases->effects, call);
	ArgumentSet used = summary->reach[mode].arguments;
	if (mode == MODE_WRITE && call->kept_region != NONE) {
		const PointsTo kept = {.count = 1, .targets = {{true, call->kept_region}}};
		if (may_meet(aliases, &kept, pointer))
			return true;
	}
	return code_touches(aliases, summary, mode, pointer) || (used && arguments_touch(aliases, call, used, pointer));
}

/* The handler of a signal sees memory, but what it writes no longer matters. */
static bool may_run_unknown_code(const Aliases *aliases, const Statement *statement, Mode mode)
{
	if (is_unknown_instruction(statement))
		return true;
	if (statement->is_volatile)
		return aliases->effects->has_interrupts;
	if (!aliases->effects->has_handlers || !statement->operand_count)
		return false;
	Reaction reaction = own_reaction(aliases->procedure, statement);
	return reaction == REACTION_TRAP || (reaction == REACTION_SIGNAL && mode == MODE_READ);
}

static bool runs_code_that_touches(const Aliases *aliases, const Statement *statement, Mode mode,
                                   const PointsTo *pointer)
{
	if (statement->kind == ST_CALL && call_touches(aliases, statement, mode, pointer))
		return true;
	return may_run_unknown_code(aliases, statement, mode) &&
	       code_touches(aliases, &aliases->effects->unknown, mode, pointer);
}

typedef struct Question {
	const Aliases *aliases;
	const Location *location;
	bool is_read;
} Question;

static void check_read(const PointerUse *use, void *state)
{
	Question *question = state;
	if (use->kind != USE_READ || question->is_read)
		return;
	Location read = {use->points_to, use->address, use->size};
	question->is_read = overlap(question->aliases, &read, question->location) != APART;
}

bool may_read(const Aliases *aliases, const Statement *statement, const Location *location)
{
	/* The caller may read all but the locals. */
	if (statement->kind == ST_RETURN &&
	    (!lies_in_frame(location) || has_target(&location->points_to, (Target){true, REGION_PARAMETERS})))
		return true;
	Question question = {aliases, location, false};
	visit_pointer_uses(&aliases->pointers, statement, check_read, &question);
	return question.is_read || runs_code_that_touches(aliases, statement, MODE_READ, &location->points_to);
}

bool may_write(const Aliases *aliases, const Statement *statement, const Location *location)
{
	if (is_never_written(aliases, location))
		return false;
	if (stores_to_memory(statement)) {
		Location written = locate(aliases, statement->operands[0], stored_bytes(statement));
		if (overlap(aliases, &written, location) != APART)
			return true;
	}
	return runs_code_that_touches(aliases, statement, MODE_WRITE, &location->points_to);
}

bool writes_memory(const Aliases *aliases, const Statement *statement)
{
	static const PointsTo anywhere = {.is_unknown = true, .is_anywhere = true};
	return stores_to_memory(statement) || runs_code_that_touches(aliases, statement, MODE_WRITE, &anywhere);
}

static bool changes_loads(const Aliases *aliases, const Statement *statement, const Node *tree)
{
	if (tree->op == OP_LOAD || tree->op == OP_SIZED_LOAD || tree->op == OP_ELEMENT) {
		Location read = locate_read(aliases, tree);
		if (may_write(aliases, statement, &read))
			return true;
	}
	for (int i = 0; i < tree->kid_count; i++)
		if (changes_loads(aliases, statement, tree->kids[i]))
			return true;
	return false;
}

bool may_change_loads(const Aliases *aliases, const Statement *statement, const Node *tree)
{
	return writes_memory(aliases, statement) && changes_loads(aliases, statement, tree);
}
