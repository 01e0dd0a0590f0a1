/* Points-to sets, one for each variable and the same throughout the procedure. An assignment passes on the set of
 * the one pointer that its value starts from, so the sets spread along a graph with an edge for each assignment. A
 * set can grow only a few times, which keeps the work linear. Where there are cross-object distances, the sets spread a
 * second time, and every variable in the value has an edge. */
#include "share/alias/points_to.h"

#include "share/alias/address_arithmetic.h"
#include "share/base/integer.h"
#include "share/ir/data.h"

enum { LARGEST_BOUND = 1 << 24, TOKEN_SPAN = 1 };

static const PointsTo UNKNOWN = {.is_unknown = true};

bool has_target(const PointsTo *points_to, Target target)
{
	for (int i = 0; i < points_to->count; i++)
		if (points_to->targets[i].id == target.id && points_to->targets[i].is_region == target.is_region)
			return true;
	return false;
}

static TargetIds targets_of_kind(const PointsTo *points_to, bool is_region)
{
	TargetIds found = {0};
	for (int i = 0; i < points_to->count; i++)
		if (points_to->targets[i].is_region == is_region)
			found.ids[found.count++] = points_to->targets[i].id;
	return found;
}

TargetIds target_objects(const PointsTo *points_to)
{
	return targets_of_kind(points_to, false);
}

TargetIds target_regions(const PointsTo *points_to)
{
	return targets_of_kind(points_to, true);
}

TargetIds only_objects(const PointsTo *points_to)
{
	bool leads_elsewhere = points_to->is_unknown || points_to->arguments || target_regions(points_to).count;
	return leads_elsewhere ? (TargetIds){0} : target_objects(points_to);
}

ArgumentSet source_arguments(const PointsTo *points_to)
{
	return points_to->arguments;
}

bool find_covered_bytes(const PointsTo *points_to, int64_t size, Span *covered)
{
	*covered = (Span){points_to->first, points_to->last - points_to->first + size};
	return points_to->is_bounded && size != NONE;
}

ArgumentSet argument_at(const Procedure *procedure, int64_t offset)
{
	int word = word_size(procedure);
	return offset >= 0 && offset < TRACKED_WORDS * word && offset % word == 0 ? UINT32_C(1) << offset / word : 0;
}

static bool is_modest(int64_t value)
{
	return value > -LARGEST_BOUND && value < LARGEST_BOUND;
}

/* The bytes from the start of an array to the start of its last element, if the descriptor is constant. Bounds
 * such as [0..0] or [0..1] are how a program writes "of any length", and most machines do not check them. */
static bool find_last_element(Procedure *procedure, const Node *element, int64_t *offset)
{
	int64_t words[ARRAY_DESCRIPTOR_WORDS];
	if (!read_descriptor(procedure, element->kids[2], words, ARRAY_DESCRIPTOR_WORDS))
		return false;
	int64_t span = words[1], size = words[2];
	if (span <= TOKEN_SPAN || size <= 0 || !is_modest(span) || !is_modest(size))
		return false;
	*offset = span * size;
	return is_modest(*offset);
}

int64_t greatest_index(const Node *index)
{
	const Node *right = index->kid_count == 2 ? index->kids[1] : NULL;
	if (index->op == OP_LOAD && index->value == 1)
		return UINT8_MAX;
	if (!right || right->op != OP_CONSTANT || right->value < 0 || !is_modest(right->value))
		return NONE;
	if (index->op == OP_AND)
		return right->value;
	int64_t operand = index->op == OP_MULTIPLY ? greatest_index(index->kids[0]) : NONE;
	if (operand == NONE || operand * right->value > smaller(signed_max(index->size), LARGEST_BOUND))
		return NONE;
	return operand * right->value;
}

/* Moves the bounds of a pointer by the amount of a step, or drops them. */
static void advance(const Pointers *pointers, PointsTo *pointer, const Node *step)
{
	int64_t least = 0, most = NONE;
	if (step->op == OP_OFFSET && step->kids[1]->op == OP_CONSTANT) {
		least = most = step->kids[1]->value;
		pointer->is_bounded = is_modest(least);
	} else if (step->op == OP_OFFSET) {
		most = greatest_index(step->kids[1]);
		pointer->is_bounded = most != NONE;
	} else {
		pointer->is_bounded = step->op == OP_ELEMENT && pointers->trusts_descriptors &&
		                      find_last_element(pointers->procedure, step, &most);
	}
	if (!pointer->is_bounded)
		return;
	pointer->first += least;
	pointer->last += most;

	/* Beyond this a short pointer wraps round, and offsets that differ may be one place. */
	int64_t limit = smaller(signed_max(pointer_size(pointers->procedure)), LARGEST_BOUND);
	pointer->is_bounded = pointer->first >= -limit && pointer->last <= limit;
}

static PointsTo exactly(const Procedure *procedure, Target target, int64_t offset)
{
	bool is_bounded = is_modest(offset) && as_signed((uint64_t)offset, pointer_size(procedure)) == offset;
	return (PointsTo){.count = 1, .targets = {target}, .is_bounded = is_bounded, .first = offset, .last = offset};
}

/* The order of blocks of bss is the assembler's, so where one lies from its leader is unknown. */
static PointsTo in_object(const Procedure *procedure, const Node *address)
{
	const Object *object = &procedure->program->objects.items[address->id];
	PointsTo pointer = exactly(procedure, (Target){false, object->leader}, object->leader_offset + address->value);
	if (object->leader_offset && (!object->data.count || object->data.items[0].opcode == EM_BSS))
		pointer.is_bounded = false;
	return pointer;
}

/* As points_to, but a variable that has no value yet leads nowhere. */
static PointsTo follow(const Pointers *pointers, const Node *address)
{
	const Procedure *procedure = pointers->procedure;
	if (is_address_step(address)) {
		PointsTo pointer = follow(pointers, address->kids[0]);
		if (pointer.is_bounded)
			advance(pointers, &pointer, address);
		if (pointers->holds_distance && is_indexing(address) &&
		    is_distance_or_address(pointers, address->kids[1])) {
			pointer.is_unknown = true;
			pointer.is_bounded = false;
		}
		return pointer;
	}
	switch (address->op) {
	case OP_UNDEFINED:
		return (PointsTo){0};
	case OP_VARIABLE:
		if (address->id >= pointers->variable_count)
			return (PointsTo){.is_unknown = true, .is_anywhere = true};
		return pointers->variables[address->id];
	case OP_GLOBAL:
		return in_object(procedure, address);
	case OP_LOCAL:
		return exactly(procedure, (Target){true, address->id}, address->value);
	case OP_FRAME:
		return (PointsTo){.count = 2, .targets = {{true, REGION_PARAMETERS}, {true, REGION_LOCALS}}};
	default:
		return UNKNOWN;
	}
}

static bool is_empty(const PointsTo *pointer)
{
	return !pointer->count && !pointer->arguments && !pointer->is_unknown;
}

PointsTo points_to(const Pointers *pointers, const Node *address)
{
	PointsTo pointer = follow(pointers, address);
	return is_empty(&pointer) ? UNKNOWN : pointer;
}

/* Returns whether `set` grew. A target that finds no room escapes, as visit_pointer_uses then reports. */
static bool unite(PointsTo *set, const PointsTo *other)
{
	if (is_empty(other))
		return false;
	if (is_empty(set)) {
		*set = *other;
		return true;
	}
	PointsTo old = *set;
	set->is_unknown |= other->is_unknown;
	set->arguments |= other->arguments;
	for (int i = 0; i < other->count; i++) {
		if (has_target(set, other->targets[i]))
			continue;
		if (set->count < MAX_TARGETS)
			set->targets[set->count++] = other->targets[i];
		else
			set->is_unknown = true;
	}
	set->is_bounded &=
	        other->is_bounded && set->count == 1 && set->first == other->first && set->last == other->last;
	return set->is_unknown != old.is_unknown || set->arguments != old.arguments || set->count != old.count ||
	       set->is_bounded != old.is_bounded;
}

typedef struct Assignment {
	const Statement *statement;
	int next; /* of those that depend on the same variable */
} Assignment;

typedef struct Spread {
	Pointers *pointers;
	Arena *scratch;
	VECTOR(Assignment) assignments;
	int *first_assignment; /* by the variable that they depend on */
	IntVector grown;
} Spread;

static bool holds_pointer(const Procedure *procedure, int variable)
{
	return procedure->variables.items[variable].size == pointer_size(procedure);
}

static void start_variables(Pointers *pointers)
{
	const Procedure *procedure = pointers->procedure;
	for (int i = 0; i < pointers->variable_count; i++) {
		int64_t parameter = procedure->variables.items[i].parameter;
		PointsTo *set = &pointers->variables[i];
		if (!holds_pointer(procedure, i)) {
			set->is_unknown = true;
		} else if (parameter != NONE) {
			set->arguments = argument_at(procedure, parameter);
			set->is_unknown = !set->arguments;
		}
	}
}

static void add_edge(Spread *spread, int from, const Statement *statement)
{
	PUSH(spread->scratch, spread->assignments, ((Assignment){statement, spread->first_assignment[from]}));
	spread->first_assignment[from] = spread->assignments.count - 1;
}

static void note_pointer_assignment(Spread *spread, const Statement *statement)
{
	if (!holds_pointer(spread->pointers->procedure, statement->variable))
		return;
	PointsTo *set = &spread->pointers->variables[statement->variable];
	const Node *origin = statement->kind == ST_ASSIGN ? origin_of(statement->operands[0]) : NULL;
	if (origin && origin->op == OP_VARIABLE) {
		add_edge(spread, origin->id, statement);
	} else if (!origin || origin->kid_count || origin->op == OP_CONSTANT) {
		set->is_unknown = true;
		set->is_bounded = false;
	} else {
		PointsTo value = follow(spread->pointers, statement->operands[0]);
		unite(set, &value);
	}
}

static void pass_on(Spread *spread, const Statement *assignment)
{
	Pointers *pointers = spread->pointers;
	int variable = assignment->variable;
	PointsTo value = follow(pointers, assignment->operands[0]);
	bool has_grown = holds_pointer(pointers->procedure, variable) && unite(&pointers->variables[variable], &value);
	if (pointers->holds_distance && !pointers->holds_distance[variable] &&
	    is_distance(pointers, assignment->operands[0]))
		has_grown = pointers->holds_distance[variable] = true;
	if (has_grown)
		PUSH(spread->scratch, spread->grown, variable);
}

static void add_edges(Spread *spread, const Node *tree, const Statement *assignment)
{
	if (tree->op == OP_VARIABLE) {
		int latest = spread->first_assignment[tree->id];
		if (latest == NONE || spread->assignments.items[latest].statement != assignment)
			add_edge(spread, tree->id, assignment);
	}
	for (int i = 0; i < tree->kid_count && tree->op != OP_LOAD; i++)
		add_edges(spread, tree->kids[i], assignment);
}

static void note_any_assignment(Spread *spread, const Statement *statement)
{
	if (statement->kind != ST_ASSIGN)
		return;
	add_edges(spread, statement->operands[0], statement);
	pass_on(spread, statement);
}

/* `note` is shown each statement that has a variable, and adds the edges. */
static inline void spread_from(Pointers *pointers, void (*note)(Spread *spread, const Statement *statement),
                               Arena *scratch)
{
	ArenaMark mark = arena_mark(scratch);
	Spread spread = {pointers, scratch, .first_assignment = new_indexes(scratch, pointers->variable_count)};
	FOR_EACH (const Block *, block, pointers->procedure->blocks)
		for (const Statement *statement = block->first; statement; statement = statement->next)
			if (statement->variable != NONE)
				note(&spread, statement);

	for (int i = pointers->variable_count - 1; i >= 0; i--)
		if (spread.first_assignment[i] != NONE)
			PUSH(scratch, spread.grown, i);
	while (spread.grown.count) {
		int from = POP(spread.grown);
		for (int i = spread.first_assignment[from]; i != NONE; i = spread.assignments.items[i].next)
			pass_on(&spread, spread.assignments.items[i].statement);
	}
	arena_release(scratch, mark);
}

Pointers analyse_pointer_uses(Procedure *procedure, bool trusts_descriptors, UseListener listener, Arena *scratch)
{
	Pointers pointers = {.procedure = procedure,
	                     .variables = NEW_ARRAY(scratch, PointsTo, procedure->variables.count),
	                     .variable_count = procedure->variables.count,
	                     .trusts_descriptors = trusts_descriptors};
	start_variables(&pointers);
	spread_from(&pointers, note_pointer_assignment, scratch);
	if (!walk_all_uses(&pointers, listener))
		return pointers;
	pointers.holds_distance = NEW_ARRAY(scratch, bool, pointers.variable_count);
	spread_from(&pointers, note_any_assignment, scratch);
	if (listener.kinds)
		walk_all_uses(&pointers, listener);
	return pointers;
}

Pointers analyse_pointers(Procedure *procedure, bool trusts_descriptors, Arena *scratch)
{
	return analyse_pointer_uses(procedure, trusts_descriptors, (UseListener){0}, scratch);
}
