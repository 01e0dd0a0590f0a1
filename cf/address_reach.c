/* EM gives locals no bounds, but three things limit what an address reaches:
 *
 * - A slot with a register message is a scalar, so no array or structure lies on both sides of it.
 * - An index has a range.
 * - A pointer that is never lessened stays at or above where it started. That is followed through variables, and into
 *   the procedures and the routines of the library that it is passed to.
 *
 * Trees are walked from the top, carrying down what becomes of the value and what is added to it on the way. */
#include "cf/address_reach.h"

#include "share/algebra/simplify.h"
#include "share/ir/clone.h"
#include "share/values/ranges.h"

enum { DEEPEST_CALL = 3, FAR = 1 << 29 };

/* What becomes of a pointer: it is used for the bytes at these distances, and perhaps kept in a variable. */
typedef struct Use {
	Extent bytes;
	int variable;
} Use;

static const Use compared = {{0, 0}, NONE};
static const Use upwards = {{0, FAR}, NONE}; /* for any bytes from where it points on */
static const Use lost = {{-FAR, FAR}, NONE}; /* it goes where it cannot be followed */

typedef struct TakenAddress {
	int64_t address;
	Use use;
} TakenAddress;

struct ReachSearch {
	const Context *context;
	bool *is_known;      /* by procedure */
	ArgumentSet *upward; /* by procedure: the arguments that it never lessens or loses */
	int depth;
};

typedef struct Walk {
	ReachSearch *search;
	Procedure *procedure;
	Arena *scratch;
	Ranges *ranges;
	const Statement *statement;
	bool *may_descend;  /* by variable: its value may be lessened or lost */
	IntVector *sources; /* by variable: those whose values it is given */
	VECTOR(TakenAddress) taken_addresses;
	bool names_parameters;
} Walk;

ReachSearch *start_reach_search(const Context *context)
{
	ReachSearch *search = NEW(context->scratch, ReachSearch);
	int count = context->program->procedures.count;
	*search = (ReachSearch){context, NEW_ARRAY(context->scratch, bool, count),
	                        NEW_ARRAY(context->scratch, ArgumentSet, count), 0};
	return search;
}

static int64_t clamp(int64_t distance)
{
	return larger(smaller(distance, FAR), -FAR);
}

/* Either end of the extent is a distance, or infinite if it is FAR. */
static Extent add_extents(Extent a, Extent b)
{
	return (Extent){a.low <= -FAR || b.low <= -FAR ? -FAR : clamp(a.low + b.low),
	                a.high >= FAR || b.high >= FAR ? FAR : clamp(a.high + b.high)};
}

/* Both ends are included. An index that stays in its array does not wrap round as it is scaled. */
static Extent values_of_index(const Walk *walk, const Node *index)
{
	if (index->op == OP_CONSTANT)
		return (Extent){clamp(index->value), clamp(index->value)};
	if (has_constant(index, OP_MULTIPLY) && constant_of(index) > 0) {
		Extent values = values_of_index(walk, index->kids[0]);
		int64_t factor = clamp(constant_of(index));
		return (Extent){clamp(values.low * factor), clamp(values.high * factor)};
	}
	Range range = range_before(walk->ranges, index, walk->statement);
	return (Extent){range.low == signed_min(index->size) ? -FAR : clamp(range.low),
	                range.high == signed_max(index->size) ? FAR : clamp(range.high)};
}

static void note_variable(Walk *walk, int variable, Use use)
{
	walk->may_descend[variable] |= use.bytes.low < 0;
	if (use.variable != NONE)
		PUSH(walk->scratch, walk->sources[use.variable], variable);
}

static void walk_tree(Walk *walk, const Node *tree, Use use)
{
	if (tree->op == OP_VARIABLE)
		note_variable(walk, tree->id, use);
	else if (tree->op == OP_LOCAL && tree->id == REGION_LOCALS)
		PUSH(walk->scratch, walk->taken_addresses, ((TakenAddress){tree->value, use}));
	walk->names_parameters |= tree->op == OP_FRAME || is_parameter_address(tree);

	Use first = lost, second = lost;
	if (tree->op == OP_OFFSET)
		first = (Use){add_extents(use.bytes, values_of_index(walk, tree->kids[1])), use.variable};
	else if (tree->op == OP_LOAD)
		first = (Use){{0, tree->value}, NONE};
	else if (is_comparison(tree->op))
		first = second = compared;
	else if (tree->op == OP_DIFFERENCE) /* added to the one, it leads to the other */
		first = second = upwards;
	for (int k = 0; k < tree->kid_count; k++)
		walk_tree(walk, tree->kids[k], k ? second : first);
}

static ArgumentSet upward_arguments(ReachSearch *search, int index);

/* The library works upwards from each pointer. Where one may come back as the result, that is a use too. */
static Use use_by_routine(const Routine *routine, const Statement *call)
{
	bool is_formatted = routine->parameter_bytes == NONE && routine->uses_library;
	if (routine->is_doubtful || routine->calls_back || (routine->keeps_pointers && !is_formatted))
		return lost;
	return (Use){upwards.bytes, routine->returns_pointer ? call->variable : NONE};
}

static void walk_call(Walk *walk, const Statement *call)
{
	const Node *callee = call->operands[0];
	bool is_direct = callee->op == OP_PROCEDURE && call->kept_region == NONE;
	const Routine *routine = is_direct ? walk->search->context->effects->routines[callee->id] : NULL;
	int64_t offset = 0;
	walk_tree(walk, callee, lost);
	for (int i = 1; i < call->operand_count; i++) {
		const Node *argument = call->operands[i];
		Op origin = origin_of(argument)->op;
		bool is_followed = is_direct && (origin == OP_LOCAL || origin == OP_VARIABLE) &&
		                   argument->size == pointer_size(walk->procedure);
		Use use = routine ? use_by_routine(routine, call) : lost;
		if (!routine && is_followed &&
		    upward_arguments(walk->search, callee->id) & argument_at(walk->procedure, offset))
			use = upwards;
		walk_tree(walk, argument, use);
		offset += argument->size;
	}
}

static void walk_statement(Walk *walk, const Statement *statement)
{
	walk->statement = statement;
	if (statement->kind == ST_CALL) {
		walk_call(walk, statement);
		return;
	}
	walk->names_parameters |= statement->kind == ST_OPAQUE;
	for (int i = 0; i < statement->operand_count; i++) {
		Use use = lost;
		if (statement->kind == ST_ASSIGN)
			use = (Use){upwards.bytes, statement->variable};
		else if (statement->kind == ST_BLOCK_MOVE || (statement->kind == ST_STORE && i == 0))
			use = (Use){{0, statement->number}, NONE};
		walk_tree(walk, statement->operands[i], use);
	}
}

static void spread_descents(Walk *walk)
{
	IntVector pending = {0};
	for (int v = 0; v < walk->procedure->variables.count; v++)
		if (walk->may_descend[v])
			PUSH(walk->scratch, pending, v);
	FOR_EACH (int, variable, pending)
		FOR_EACH (int, source, walk->sources[variable])
			if (!walk->may_descend[source]) {
				walk->may_descend[source] = true;
				PUSH(walk->scratch, pending, source);
			}
}

/* Ranges want simple trees. But the simplifier would move the constant part of an index into the address, which might
 * then lie in another object. */
static void simplify_integers(Procedure *procedure, Node **place)
{
	if (!tree_has(*place, OP_LOCAL)) {
		*place = simplify(procedure, *place);
		return;
	}
	for (int k = 0; k < (*place)->kid_count; k++)
		simplify_integers(procedure, &(*place)->kids[k]);
}

static Walk walk_procedure(ReachSearch *search, Procedure *copy)
{
	Arena *scratch = search->context->scratch;
	int count = copy->variables.count;
	FOR_EACH (Block *, block, copy->blocks)
		FOR_EACH_STATEMENT (statement, block)
			for (int i = 0; i < statement->operand_count; i++)
				simplify_integers(copy, &statement->operands[i]);
	remove_unreachable_blocks(copy, scratch);
	const Flow *flow = analyse_flow(copy, scratch);
	const Ssa *ssa = build_ssa(copy, flow, scratch);
	Walk walk = {.search = search,
	             .procedure = copy,
	             .scratch = scratch,
	             .ranges = analyse_ranges(copy, flow, ssa, search->context->effects, NULL, scratch),
	             .may_descend = NEW_ARRAY(scratch, bool, count),
	             .sources = NEW_ARRAY(scratch, IntVector, count)};
	FOR_EACH (Block *, block, copy->blocks)
		FOR_EACH_STATEMENT (statement, block)
			walk_statement(&walk, statement);
	spread_descents(&walk);
	return walk;
}

/* While a procedure is being looked at, none of its arguments counts as used only upwards. */
static ArgumentSet upward_arguments(ReachSearch *search, int index)
{
	const Procedure *procedure = search->context->program->procedures.items[index];
	if (search->is_known[index] || search->depth == DEEPEST_CALL || procedure->form != BODY_STATEMENTS)
		return search->upward[index];
	search->is_known[index] = true;
	search->depth++;
	Procedure copy = {.program = procedure->program, .index = index, .name = procedure->name};
	clone_body(&copy, procedure, search->context->scratch);
	Walk walk = walk_procedure(search, &copy);
	search->depth--;

	ArgumentSet upward = 0;
	for (int v = 0; v < copy.variables.count && !walk.names_parameters; v++) {
		const Variable *variable = &copy.variables.items[v];
		if (variable->parameter != NONE && variable->size == pointer_size(procedure) && !walk.may_descend[v])
			upward |= argument_at(procedure, variable->parameter);
	}
	search->upward[index] = upward;
	return upward;
}

/* The stretch of the frame between the two variables' slots that lie nearest to the address. They are in order. */
static Extent between_slots(const Region *locals, int64_t address)
{
	int low = 0, high = locals->vacant.count;
	while (low < high) {
		int middle = low + (high - low) / 2;
		if (locals->vacant.items[middle].offset >= address)
			high = middle;
		else
			low = middle + 1;
	}
	const Span *slots = locals->vacant.items;
	return (Extent){low ? slots[low - 1].offset : -FAR, low < locals->vacant.count ? slots[low].offset : FAR};
}

Extents find_reaches(ReachSearch *search, Procedure *copy)
{
	Walk walk = walk_procedure(search, copy);
	Extents reaches = {0};
	FOR_EACH (TakenAddress, taken, walk.taken_addresses) {
		Extent reach = add_extents((Extent){taken.address, taken.address}, taken.use.bytes);
		if (taken.use.variable != NONE && walk.may_descend[taken.use.variable])
			reach.low = -FAR;
		/* An address that was computed from outside its array, as in (table - 'a')[c], anchors nothing. */
		const Region *locals = &copy->regions.items[REGION_LOCALS];
		reach = (Extent){larger(reach.low, between_slots(locals, smaller(taken.address, reach.high - 1)).low),
		                 smaller(reach.high, between_slots(locals, larger(taken.address, reach.low)).high)};
		/* Nor does one above all the locals. */
		if (taken.address >= 0 && reach.low < 0)
			reach.low = -FAR;
		if (reach.low < reach.high)
			PUSH(walk.scratch, reaches, reach);
	}
	return reaches;
}
