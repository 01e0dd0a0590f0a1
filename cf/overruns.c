/* Old C clears or saves a row of globals as if it were an array. Nothing in EM says so, but such code does what no
 * other has reason to:
 *
 *	for (p = &first; p <= &last; p++)	it compares or subtracts addresses in different objects;
 *	(&first)[i]				it indexes a scalar;
 *	i < 8 ... four[i], p < four + 8		it has a limit beyond the object's end, as memset(four, 0, 99) has.
 *
 * One procedure may also name the row and another walk it, as in `clear(&first, &last)`. */
#include "cf/access.h"
#include "cf/cf.h"
#include "cf/object_merging.h"
#include "share/algebra/linear.h"
#include "share/alias/points_to.h"
#include "share/runtime/library_names.h"

/* An upper bound that the branch into a block has put on a variable. */
typedef struct Limit {
	const Node *variable; /* NULL if nothing */
	int64_t greatest;
} Limit;

/* What a procedure does with the addresses that it is passed. */
typedef struct ArgumentUses {
	ArgumentSet stepped;  /* a variable moves along from them */
	ArgumentSet indexed;  /* a variable amount is added to them */
	ArgumentSet accessed; /* a word at a time */
	ArgumentSet compared; /* with another argument */
} ArgumentUses;

/* The address of a global as an argument of a direct call. */
typedef struct PassedGlobal {
	const Statement *call;
	ArgumentSet argument;
	int object;
} PassedGlobal;

typedef struct OverrunSearch {
	Merging *merging;
	Arena *scratch;
	Pointers pointers;
	int *latest_objects;         /* by variable: where the last assignment in the layout made it point, or NONE */
	Limit limit;                 /* at the statement at hand */
	ArgumentUses *uses;          /* by procedure */
	VECTOR(PassedGlobal) passed; /* those of one call are together */
} OverrunSearch;

/* NONE unless the pointer surely leads into that one. */
static int sole_object(const PointsTo *pointer)
{
	TargetIds objects = only_objects(pointer);
	return objects.count == 1 ? objects.ids[0] : NONE;
}

static bool have_common_member(TargetIds left, TargetIds right)
{
	for (int l = 0; l < left.count; l++)
		for (int r = 0; r < right.count; r++)
			if (left.ids[l] == right.ids[r])
				return true;
	return false;
}

static ArgumentUses *own_uses(const OverrunSearch *search)
{
	return &search->uses[search->pointers.procedure->index];
}

/* Old C uses one pointer for loop after loop, so it may point at many globals. The one that the text last set it to is
 * the one that the loop at hand starts from. */
static int likely_object(const OverrunSearch *search, const Node *address, const PointsTo *pointer)
{
	const Node *origin = origin_of(address);
	return origin->op == OP_VARIABLE && sole_object(pointer) == NONE ? search->latest_objects[origin->id] : NONE;
}

/* For a comparison or a difference of two values that may be addresses. */
static void note_pair(OverrunSearch *search, const Node *node)
{
	PointsTo left = points_to(&search->pointers, node->kids[0]);
	PointsTo right = points_to(&search->pointers, node->kids[1]);
	ArgumentSet left_arguments = source_arguments(&left), right_arguments = source_arguments(&right);
	if (node->domain == DOMAIN_POINTER && left_arguments && right_arguments && left_arguments != right_arguments)
		own_uses(search)->compared |= left_arguments | right_arguments;

	/* A moving pointer against a fixed limit that is named by the same object. */
	Span start, limit;
	bool is_left_fixed = find_covered_bytes(&left, 0, &start),
	     is_right_fixed = find_covered_bytes(&right, 0, &limit);
	int object = sole_object(&right);
	if (object != NONE && has_target(&left, (Target){false, object})) {
		if (is_right_fixed && !is_left_fixed)
			tie_bytes(search->merging, object, 0, limit.offset);
		return;
	}

	/* To ask whether two fixed addresses are the same is no sign of a walk. */
	int likely = likely_object(search, node->kids[0], &left);
	TargetIds from = likely == NONE ? only_objects(&left) : (TargetIds){1, {likely}}, to = only_objects(&right);
	if (have_common_member(from, to) ||
	    (is_equality(node->op) && is_left_fixed && is_right_fixed && likely == NONE))
		return;
	for (int l = 0; l < from.count; l++)
		for (int r = 0; r < to.count; r++)
			tie_between(search->merging, from.ids[l], to.ids[r]);
}

static void search_trees(OverrunSearch *search, Node *const *trees, int count)
{
	for (int i = 0; i < count; i++) {
		const Node *node = trees[i];
		if (!node->kid_count)
			continue;
		search_trees(search, node->kids, node->kid_count);
		if (is_comparison(node->op) || node->op == OP_DIFFERENCE || node->op == OP_SUBTRACT) {
			if (node->kids[1]->op != OP_CONSTANT)
				note_pair(search, node);
		} else if (node->op == OP_OFFSET && is_indexing(node)) {
			PointsTo array = points_to(&search->pointers, node->kids[0]);
			own_uses(search)->indexed |= source_arguments(&array);
		}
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
	Span covered;
	if (!find_covered_bytes(&access->points_to, access->size, &covered))
		tie_scalars(search->merging, object, access->size);
	else if (covered.size == access->size)
		tie_bytes(search->merging, object, covered.offset, covered.offset + covered.size);
	if (search->limit.variable)
		note_last_element(search, access);
}

static void note_argument(OverrunSearch *search, const PointerUse *argument, int object)
{
	const Statement *call = argument->statement;
	PUSH(search->scratch, search->passed, ((PassedGlobal){call, argument->argument, object}));
	Span start;
	if (find_covered_bytes(&argument->points_to, 0, &start))
		tie_bytes(search->merging, object, 0,
		          start.offset + bytes_covered(search->pointers.procedure->program, call));
}

static void note_use(const PointerUse *use, void *state)
{
	OverrunSearch *search = state;
	if (use->size == word_size(search->pointers.procedure))
		own_uses(search)->accessed |= source_arguments(&use->points_to);
	int object = sole_object(&use->points_to);
	if (object == NONE)
		return;
	if (use->size != NONE)
		note_access(search, use, object);
	else if (use->kind == USE_ARGUMENT)
		note_argument(search, use, object);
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
	search_trees(search, statement->operands, statement->operand_count);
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
	FOR_EACH (Block *, block, procedure->blocks)
		note_limit(block, limits);
	for (int b = 0; b < procedure->blocks.count; b++) {
		search->limit = limits[b];
		FOR_EACH_STATEMENT (statement, procedure->blocks.items[b])
			search_statement(search, statement);
	}
}

/* In `sum(&x, 1)` the scalar stands for an array of one, and nothing runs past it. */
static bool passes_count_of_one(const Statement *call)
{
	for (int i = 1; i < call->operand_count; i++)
		if (is_constant(call->operands[i], 1))
			return true;
	return false;
}

/* Whether the callee takes the argument for an array of words. */
static bool walks_words(const ArgumentUses *uses, ArgumentSet argument)
{
	return argument & uses->accessed & (uses->stepped | uses->indexed);
}

/* Whether two arguments are the ends of one range: the callee compares them, and steps one while the other stands
 * still. A memmove compares its arguments too, but goes along both. */
static bool walks_between(const ArgumentUses *uses, ArgumentSet pair)
{
	ArgumentSet walked = (uses->stepped | uses->indexed) & pair;
	return (uses->compared & pair) == pair && uses->stepped & pair && walked != pair;
}

static void tie_passed_rows(const OverrunSearch *search, int word_size)
{
	PassedGlobal before = {0};
	FOR_EACH (PassedGlobal, global, search->passed) {
		const ArgumentUses *callee = &search->uses[global.call->operands[0]->id];
		if (walks_words(callee, global.argument) && !passes_count_of_one(global.call))
			tie_scalars(search->merging, global.object, word_size);
		if (before.call == global.call && walks_between(callee, before.argument | global.argument))
			tie_between(search->merging, before.object, global.object);
		before = global;
	}
}

void merge_rows_of_globals(Program *program, Arena *scratch)
{
	OverrunSearch search = {.merging = start_merging(program, false, scratch), .scratch = scratch};
	search.uses = NEW_ARRAY(scratch, ArgumentUses, program->procedures.count);
	Arena procedure_arena = {0};
	FOR_EACH (Procedure *, procedure, program->procedures) {
		if (procedure->form != BODY_STATEMENTS)
			continue;
		ArenaMark mark = arena_mark(&procedure_arena);
		search_procedure(&search, procedure, &procedure_arena);
		arena_release(&procedure_arena, mark);
	}
	arena_free(&procedure_arena);
	tie_passed_rows(&search, program->word_size);
	merge_objects(search.merging);
}

static void tie_named_accesses(Merging *merging, const Procedure *procedure)
{
	for (int i = 0; i < procedure->lines.count; i++) {
		const Line *line = &procedure->lines.items[i];
		if (!names_object(line))
			continue;
		const Object *object = &procedure->program->objects.items[line->arguments[0].symbol];
		Access access = access_at(procedure, i);
		if (access.size != NONE)
			tie_bytes(merging, object->leader, object->leader_offset + access.offset,
			          object->leader_offset + access.offset + access.size);
	}
}

void merge_named_overruns(Program *program, Arena *scratch)
{
	Merging *merging = start_merging(program, true, scratch);
	FOR_EACH (Procedure *, procedure, program->procedures)
		tie_named_accesses(merging, procedure);
	merge_objects(merging);
}
