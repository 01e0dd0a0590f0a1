/* Old C clears or saves a row of globals as if it were an array: `for (p = &first; p <= &last; p++)`. Nothing in EM
 * says so, but such code does what no other has reason to. It compares or subtracts the addresses of different objects,
 * or indexes a scalar; a procedure that does so to its arguments does it to what its callers pass. Or it has a limit,
 * of a loop or for memset, that lies beyond the object's end. */
#include "cf/overruns.h"

#include "cf/access.h"
#include "cf/object_merging.h"
#include "share/algebra/linear.h"
#include "share/alias/points_to.h"
#include "share/runtime/library_names.h"

/* What a procedure does with its arguments. */
typedef struct Habits {
	ArgumentSet moved; /* a variable steps along from them */
	ArgumentSet indexed;
	ArgumentSet accessed; /* a word at a time */
	ArgumentSet compared; /* with another */
} Habits;

typedef struct Passing {
	ArgumentSet argument;
	int object;
	const Statement *call;
} Passing;

/* What a branch has just found of a variable. */
typedef struct Limit {
	const Node *variable; /* NULL if nothing */
	int64_t greatest;
} Limit;

typedef struct OverrunSearch {
	Stretches *stretches;
	Arena *scratch;
	Pointers pointers;
	int *latest_objects;      /* by variable: where the last assignment in the layout made it point, or NONE */
	Limit limit;              /* at the statement at hand */
	Habits *habits;           /* by procedure */
	VECTOR(Passing) passings; /* those of one call are together */
} OverrunSearch;

static bool leads_only_to_objects(const PointsTo *pointer)
{
	for (int i = 0; i < pointer->count; i++)
		if (pointer->targets[i].is_region)
			return false;
	return pointer->count && !pointer->is_unknown && !pointer->arguments;
}

static bool is_in_one_object(const PointsTo *pointer)
{
	return pointer->count == 1 && leads_only_to_objects(pointer);
}

static bool lead_to_different_objects(const PointsTo *left, const PointsTo *right)
{
	for (int i = 0; i < left->count; i++)
		if (has_target(right, left->targets[i]))
			return false;
	return leads_only_to_objects(left) && leads_only_to_objects(right);
}

static Habits *own_habits(const OverrunSearch *search)
{
	return &search->habits[search->pointers.procedure->index];
}

/* Old C uses one register pointer for loop after loop, so the global that it was last set to says more than its set. */
static PointsTo likely_targets(const OverrunSearch *search, const Node *address, const PointsTo *pointer)
{
	const Node *origin = origin_of(address);
	int object = origin->op == OP_VARIABLE ? search->latest_objects[origin->id] : NONE;
	if (object == NONE || is_in_one_object(pointer))
		return *pointer;
	return (PointsTo){.count = 1, .targets = {{false, object}}};
}

static void note_pair(OverrunSearch *search, const Node *node)
{
	PointsTo left = points_to(&search->pointers, node->kids[0]),
	         right = points_to(&search->pointers, node->kids[1]);
	if (node->domain == DOMAIN_POINTER && left.arguments && right.arguments && left.arguments != right.arguments)
		own_habits(search)->compared |= left.arguments | right.arguments;
	if (is_in_one_object(&right) && has_target(&left, right.targets[0])) {
		if (right.is_bounded && !left.is_bounded)
			tie_bytes(search->stretches, right.targets[0].id, right.first);
		return;
	}
	left = likely_targets(search, node->kids[0], &left);
	if (!lead_to_different_objects(&left, &right) || (is_equality(node->op) && left.is_bounded && right.is_bounded))
		return;
	for (int l = 0; l < left.count; l++)
		for (int r = 0; r < right.count; r++)
			tie_between(search->stretches, left.targets[l].id, right.targets[r].id);
}

static void note_node(Node **place, void *state)
{
	OverrunSearch *search = state;
	const Node *node = *place;
	if (is_comparison(node->op) || node->op == OP_DIFFERENCE || node->op == OP_SUBTRACT) {
		if (node->kids[1]->op != OP_CONSTANT)
			note_pair(search, node);
	} else if (node->op == OP_OFFSET && is_indexing(node)) {
		own_habits(search)->indexed |= points_to(&search->pointers, node->kids[0]).arguments;
	}
}

/* The bytes that the call covers from each address, if it is to one of C's routines that take their number last. */
static int64_t bytes_covered(const Program *program, const Statement *call)
{
	const Node *last = call->operands[call->operand_count - 1];
	bool counts = takes_byte_count(program->procedures.items[call->operands[0]->id]->name);
	return counts && last->op == OP_CONSTANT && is_extent(last->value) ? last->value : 0;
}

static void note_last_element(OverrunSearch *search, const PointerUse *access)
{
	const Procedure *procedure = search->pointers.procedure;
	Linear address = linear_form(procedure, access->address);
	if (!address.pointer || address.pointer->op != OP_GLOBAL || address.term_count != 1 ||
	    !is_use_of(address.terms[0].tree, search->limit.variable->id))
		return;
	int64_t stride = address.terms[0].factor;
	const Object *object = &procedure->program->objects.items[address.pointer->id];
	if (stride > 0 && is_extent(stride) && is_extent(address.constant))
		tie_bytes(search->stretches, object->leader,
		          object->leader_offset + address.constant + stride * search->limit.greatest + access->size);
}

static void note_use(const PointerUse *use, void *state)
{
	OverrunSearch *search = state;
	const PointsTo *pointer = &use->points_to;
	if (use->size == word_size(search->pointers.procedure))
		own_habits(search)->accessed |= pointer->arguments;
	if (!is_in_one_object(pointer))
		return;
	int object = pointer->targets[0].id;
	if (use->size != NONE && !pointer->is_bounded)
		tie_scalars(search->stretches, object, use->size);
	if (use->size != NONE && pointer->is_bounded && pointer->first == pointer->last) {
		tie_bytes(search->stretches, object, pointer->first + use->size);
		tie_bytes_before(search->stretches, object, -pointer->first);
	}
	if (use->size != NONE && search->limit.variable)
		note_last_element(search, use);
	if (use->kind != USE_ARGUMENT)
		return;
	const Statement *call = use->statement;
	PUSH(search->scratch, search->passings, ((Passing){use->argument, object, call}));
	if (pointer->is_bounded)
		tie_bytes(search->stretches, object,
		          pointer->first + bytes_covered(search->pointers.procedure->program, call));
}

static int latest_object(const OverrunSearch *search, const Statement *statement)
{
	const Node *origin = statement->kind == ST_ASSIGN ? origin_of(statement->operands[0]) : NULL;
	if (origin && origin->op == OP_GLOBAL)
		return search->pointers.procedure->program->objects.items[origin->id].leader;
	return origin && origin->op == OP_VARIABLE ? search->latest_objects[origin->id] : NONE;
}

static void search_statement(OverrunSearch *search, Statement *statement)
{
	for (int i = 0; i < statement->operand_count; i++)
		visit_tree(&statement->operands[i], note_node, search);
	if (statement->kind == ST_ASSIGN && statement->operands[0]->op == OP_OFFSET)
		own_habits(search)->moved |= points_to(&search->pointers, statement->operands[0]).arguments;
	visit_pointer_uses(&search->pointers, statement, note_use, search);
	if (statement->variable != NONE)
		search->latest_objects[statement->variable] = latest_object(search, statement);
	if (search->limit.variable && statement->variable == search->limit.variable->id)
		search->limit.variable = NULL;
}

static void note_limit(const Block *block, Limit *limits)
{
	const Node *test = block->last->kind == ST_BRANCH ? block->last->operands[0] : NULL;
	if (!test || !is_comparison(test->op) || is_equality(test->op) || test->kids[0]->op != OP_VARIABLE ||
	    test->kids[1]->op != OP_CONSTANT || !is_extent(test->kids[1]->value))
		return;
	bool is_below_if_false = test->op == OP_GREATER || test->op == OP_GREATER_EQUAL;
	bool is_strict = test->op == OP_LESS || test->op == OP_GREATER_EQUAL;
	limits[block->successors.items[is_below_if_false]->index] =
	        (Limit){test->kids[0], test->kids[1]->value - is_strict};
}

static void search_procedure(OverrunSearch *search, Procedure *procedure, Arena *arena)
{
	search->pointers = analyse_pointers(procedure, false, arena);
	search->latest_objects = new_indexes(arena, procedure->variables.count);
	Limit *limits = NEW_ARRAY(arena, Limit, procedure->blocks.count);
	for (int b = 0; b < procedure->blocks.count; b++)
		note_limit(procedure->blocks.items[b], limits);
	for (int b = 0; b < procedure->blocks.count; b++) {
		search->limit = limits[b];
		FOR_EACH_STATEMENT (statement, procedure->blocks.items[b])
			search_statement(search, statement);
	}
}

/* A scalar may stand for an array of one. */
static bool passes_one(const Statement *call)
{
	for (int i = 1; i < call->operand_count; i++)
		if (is_constant(call->operands[i], 1))
			return true;
	return false;
}

/* Whether one argument moves towards the other, which stands still. In a memmove both move. */
static bool is_range(const Habits *habits, ArgumentSet pair)
{
	ArgumentSet moved = habits->moved & pair, used = (habits->moved | habits->indexed) & pair;
	return (habits->compared & pair) == pair && moved && used != pair;
}

static void apply_habits(const OverrunSearch *search, int word)
{
	for (int i = 0; i < search->passings.count; i++) {
		const Passing *passing = &search->passings.items[i];
		const Habits *habits = &search->habits[passing->call->operands[0]->id];
		if (passing->argument & habits->accessed & (habits->moved | habits->indexed) &&
		    !passes_one(passing->call))
			tie_scalars(search->stretches, passing->object, word);
		const Passing *before = i ? passing - 1 : NULL;
		if (before && before->call == passing->call && is_range(habits, before->argument | passing->argument))
			tie_between(search->stretches, before->object, passing->object);
	}
}

void join_overrun_objects(Program *program, Arena *scratch)
{
	OverrunSearch search = {.stretches = new_stretches(program, scratch), .scratch = scratch};
	search.habits = NEW_ARRAY(scratch, Habits, program->procedures.count);
	Arena procedure_arena = {0};
	for (int p = 0; p < program->procedures.count; p++) {
		Procedure *procedure = program->procedures.items[p];
		if (procedure->form != BODY_STATEMENTS)
			continue;
		ArenaMark mark = arena_mark(&procedure_arena);
		search_procedure(&search, procedure, &procedure_arena);
		arena_release(&procedure_arena, mark);
	}
	arena_free(&procedure_arena);
	apply_habits(&search, program->word_size);
	join_stretches(search.stretches);
}
