/* Old C clears or saves a row of globals as if it were an array. Nothing in EM says so, but such code does what no
 *other has reason to:
 *
 *	for (p = &first; p <= &last; p++)	it compares or subtracts addresses in different objects;
 *	(&first)[i]				it indexes a scalar;
 *	i < 8 ... four[i], p < four + 8		it has a limit beyond the object's end, as memset(four, 0, 99) has.
 *
 * cf/passed_rows.c deals with a procedure that does so to its arguments. */
#include "cf/overruns.h"

#include "cf/access.h"
#include "cf/passed_rows.h"
#include "share/algebra/linear.h"
#include "share/alias/points_to.h"
#include "share/runtime/library_names.h"

/* An upper bound that the branch into a block has put on a variable. */
typedef struct Limit {
	const Node *variable; /* NULL if nothing */
	int64_t greatest;
} Limit;

typedef struct OverrunSearch {
	Merging *merging;
	Arena *scratch;
	Pointers pointers;
	int *latest_objects; /* by variable: where the last assignment in the layout made it point, or NONE */
	Limit limit;         /* at the statement at hand */
	ArgumentUses *uses;  /* by procedure */
	PassedGlobals passed;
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

static ArgumentUses *own_uses(const OverrunSearch *search)
{
	return &search->uses[search->pointers.procedure->index];
}

/* Old C uses one pointer for loop after loop, so it may point at many globals. The one that the text last set it to is
 * the one that the loop at hand starts from. */
static PointsTo likely_targets(const OverrunSearch *search, const Node *address, const PointsTo *pointer)
{
	const Node *origin = origin_of(address);
	int object = origin->op == OP_VARIABLE ? search->latest_objects[origin->id] : NONE;
	if (object == NONE || is_in_one_object(pointer))
		return *pointer;
	return (PointsTo){.count = 1, .targets = {{false, object}}};
}

/* For a comparison or a difference of two values that may be addresses. */
static void note_pair(OverrunSearch *search, const Node *node)
{
	PointsTo left = points_to(&search->pointers, node->kids[0]);
	PointsTo right = points_to(&search->pointers, node->kids[1]);
	if (node->domain == DOMAIN_POINTER && left.arguments && right.arguments && left.arguments != right.arguments)
		own_uses(search)->compared |= left.arguments | right.arguments;

	/* A moving pointer against a fixed limit that is named by the same object. */
	if (is_in_one_object(&right) && has_target(&left, right.targets[0])) {
		if (right.is_bounded && !left.is_bounded)
			tie_bytes(search->merging, right.targets[0].id, 0, right.first);
		return;
	}

	/* To ask whether two fixed addresses are the same is no sign of a walk. */
	left = likely_targets(search, node->kids[0], &left);
	if (!lead_to_different_objects(&left, &right) || (is_equality(node->op) && left.is_bounded && right.is_bounded))
		return;
	for (int l = 0; l < left.count; l++)
		for (int r = 0; r < right.count; r++)
			tie_between(search->merging, left.targets[l].id, right.targets[r].id);
}

static void note_node(Node **place, void *state)
{
	OverrunSearch *search = state;
	const Node *node = *place;
	if (is_comparison(node->op) || node->op == OP_DIFFERENCE || node->op == OP_SUBTRACT) {
		if (node->kids[1]->op != OP_CONSTANT)
			note_pair(search, node);
	} else if (node->op == OP_OFFSET && is_indexing(node)) {
		own_uses(search)->indexed |= points_to(&search->pointers, node->kids[0]).arguments;
	}
}

/* The bytes that the call covers from each address, if it is to one of C's routines that take their number last. */
static int64_t bytes_covered(const Program *program, const Statement *call)
{
	const Node *last = call->operands[call->operand_count - 1];
	bool counts = takes_byte_count(program->procedures.items[call->operands[0]->id]->name);
	return counts && last->op == OP_CONSTANT && is_extent(last->value) ? last->value : 0;
}

/* If the access is `global[i]` and i has a limit, ties the global to its last element. */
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
		tie_bytes(search->merging, object->leader, 0,
		          object->leader_offset + address.constant + stride * search->limit.greatest + access->size);
}

static void note_access(OverrunSearch *search, const PointerUse *access, int object)
{
	const PointsTo *pointer = &access->points_to;
	if (!pointer->is_bounded)
		tie_scalars(search->merging, object, access->size);
	else if (pointer->first == pointer->last)
		tie_bytes(search->merging, object, pointer->first, pointer->first + access->size);
	if (search->limit.variable)
		note_last_element(search, access);
}

static void note_argument(OverrunSearch *search, const PointerUse *argument, int object)
{
	const Statement *call = argument->statement;
	PUSH(search->scratch, search->passed, ((PassedGlobal){call, argument->argument, object}));
	if (argument->points_to.is_bounded)
		tie_bytes(search->merging, object, 0,
		          argument->points_to.first + bytes_covered(search->pointers.procedure->program, call));
}

static void note_use(const PointerUse *use, void *state)
{
	OverrunSearch *search = state;
	if (use->size == word_size(search->pointers.procedure))
		own_uses(search)->accessed |= use->points_to.arguments;
	if (!is_in_one_object(&use->points_to))
		return;
	if (use->size != NONE)
		note_access(search, use, use->points_to.targets[0].id);
	else if (use->kind == USE_ARGUMENT)
		note_argument(search, use, use->points_to.targets[0].id);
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
		own_uses(search)->stepped |= points_to(&search->pointers, statement->operands[0]).arguments;
	visit_pointer_uses(&search->pointers, statement, note_use, search);
	if (statement->variable != NONE)
		search->latest_objects[statement->variable] = latest_object(search, statement);
	if (search->limit.variable && statement->variable == search->limit.variable->id)
		search->limit.variable = NULL;
}

/* Records the limit that a test such as `i < 8` gives one of its successors. */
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

void merge_rows_of_globals(Program *program, Arena *scratch)
{
	OverrunSearch search = {.merging = start_merging(program, false, scratch), .scratch = scratch};
	search.uses = NEW_ARRAY(scratch, ArgumentUses, program->procedures.count);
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
	tie_passed_rows(search.merging, search.uses, &search.passed, program->word_size);
	merge_objects(search.merging);
}

static void tie_named_accesses(Merging *merging, const Procedure *procedure)
{
	for (int i = 0; i < procedure->lines.count; i++) {
		Access access = access_at(procedure, i);
		if (access.base != BASE_OBJECT || access.size == NONE)
			continue;
		const Object *object = &procedure->program->objects.items[access.object];
		int64_t start = object->leader_offset + access.offset;
		tie_bytes(merging, object->leader, start, start + access.size);
	}
}

void merge_named_overruns(Program *program, Arena *scratch)
{
	Merging *merging = start_merging(program, true, scratch);
	for (int i = 0; i < program->procedures.count; i++)
		if (program->procedures.items[i]->form == BODY_LINES)
			tie_named_accesses(merging, program->procedures.items[i]);
	merge_objects(merging);
}
