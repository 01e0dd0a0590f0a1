/* A search backwards from a pointer to the global addresses that it may hold. It follows the assignments of
 * variables, the arguments of parameters, the results of procedures, and what is in tables or is stored in global
 * pointers. It ignores the order of statements. An address is known as an offset in an object, plus any multiple of
 * a stride if it has been indexed: so one column of a table is told from the others. */
#include "il/library/origins.h"

#include "share/base/integer.h"
#include "share/ir/data.h"

enum { DEEPEST_SEARCH = 200, STEPS_FOR_A_NODE = 8, LEAST_STEPS = 4096 };

/* An expression in its procedure. */
typedef struct Source {
	Procedure *procedure;
	const Node *tree;
} Source;

typedef VECTOR(Source) Sources;

/* What every search needs to know of the program. */
typedef struct Index {
	const Link *link;
	Arena *arena;
	Statements **assignments; /* by procedure, then by variable; NULL until asked for */
	int *plain_mentions;      /* by object: those that are the base of a load, or of a store of a pointer */
	Sources *stored;          /* by object: those pointers */
	bool *is_joined;          /* by object: it is one piece of memory with others */
	int64_t steps_left;
	int depth;
} Index;

struct Search {
	Index *index;
	Map seen; /* from a variable, parameter or result to the shift with which it was searched */
	VECTOR(Shift) shifts;
	Addresses found;
};

static int64_t common_divisor(int64_t a, int64_t b)
{
	return b ? common_divisor(b, a % b) : (int64_t)magnitude(a);
}

const Node *base_of(const Node *address)
{
	while (address->op == OP_OFFSET)
		address = address->kids[0];
	return address;
}

static bool is_blank(const Object *object)
{
	return object->data.count == 1 && object->data.items[0].opcode == EM_BSS &&
	       object->data.items[0].arguments[1].kind == ARG_CONSTANT;
}

/* The index. */

static void index_load(Node **place, void *state)
{
	Index *index = state;
	index->steps_left += STEPS_FOR_A_NODE;
	if ((*place)->op == OP_LOAD && base_of((*place)->kids[0])->op == OP_GLOBAL)
		index->plain_mentions[base_of((*place)->kids[0])->id]++;
}

static void index_statement(Index *index, Procedure *procedure, Statement *statement)
{
	visit_operands(statement, index_load, index);
	if (statement->kind != ST_STORE)
		return;
	const Node *base = base_of(statement->operands[0]);
	if (base->op == OP_GLOBAL && statement->number == pointer_size(procedure)) {
		index->plain_mentions[base->id]++;
		PUSH(index->arena, index->stored[base->id], ((Source){procedure, statement->operands[1]}));
	}
}

static Index build_index(const Link *link)
{
	const Program *program = link->program;
	Arena *arena = link->context->scratch;
	Index index = {.link = link,
	               .arena = arena,
	               .assignments = NEW_ARRAY(arena, Statements *, program->procedures.count),
	               .plain_mentions = NEW_ARRAY(arena, int, program->objects.count),
	               .stored = NEW_ARRAY(arena, Sources, program->objects.count),
	               .is_joined = NEW_ARRAY(arena, bool, program->objects.count),
	               .steps_left = LEAST_STEPS};
	FOR_EACH (Procedure *, procedure, program->procedures)
		FOR_EACH (Block *, block, procedure->blocks)
			FOR_EACH_STATEMENT (statement, block)
				index_statement(&index, procedure, statement);
	for (int i = 0; i < program->objects.count; i++) {
		const Object *object = &program->objects.items[i];
		if (object->leader != i)
			index.is_joined[i] = index.is_joined[object->leader] = true;
		if (!is_blank(object))
			index.steps_left += object->size * STEPS_FOR_A_NODE;
	}
	return index;
}

static const Statements *assignments_of(const Index *index, const Procedure *procedure, int variable)
{
	Statements **all = &index->assignments[procedure->index];
	if (*all)
		return &(*all)[variable];
	*all = NEW_ARRAY(index->arena, Statements, procedure->variables.count);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (statement->variable != NONE)
				PUSH(index->arena, (*all)[statement->variable], statement);
	return &(*all)[variable];
}

/* The search. Each step returns false if it meets a value of unknown origin. */

static bool search_tree(Search *search, Procedure *procedure, const Node *tree, Shift shift);

/* Besides variables, which have their own numbers. */
enum { RESULT = -1, FIRST_PARAMETER = -2 };

/* A second visit with another shift widens the stride, so each is searched only a few times. */
static bool needs_visit(Search *search, const Procedure *procedure, int holder, Shift *shift)
{
	Arena *arena = search->index->arena;
	uint64_t key = pair_key(procedure->index, holder);
	int seen = map_get(&search->seen, key);
	if (seen == NONE) {
		map_put(arena, &search->seen, key, search->shifts.count);
		PUSH(arena, search->shifts, *shift);
		return true;
	}
	Shift *old = &search->shifts.items[seen];
	int64_t stride = common_divisor(common_divisor(old->stride, shift->stride), old->offset - shift->offset);
	if (stride == old->stride)
		return false;
	old->stride = shift->stride = stride;
	return true;
}

static bool search_parameter(Search *search, const Procedure *procedure, int64_t offset, Shift shift)
{
	const Link *link = search->index->link;
	if (link->context->effects->summaries[procedure->index].has_unseen_callers)
		return false;
	const Calls *calls = &link->calls[procedure->index];
	FOR_EACH (Call, call, *calls) {
		int operand = operand_at(call.statement, offset, pointer_size(procedure));
		if (operand == NONE || !search_tree(search, call.caller, call.statement->operands[operand], shift))
			return false;
	}
	return true;
}

static bool search_result(Search *search, Procedure *callee, Shift shift)
{
	if (!callee || callee->form != BODY_STATEMENTS)
		return false;
	if (!needs_visit(search, callee, RESULT, &shift))
		return true;
	FOR_EACH (Block *, block, callee->blocks) {
		const Statement *last = block->last;
		if (last->kind == ST_RETURN && last->operand_count &&
		    !search_tree(search, callee, last->operands[0], shift))
			return false;
	}
	return true;
}

static bool search_variable(Search *search, Procedure *procedure, int variable, Shift shift)
{
	if (!needs_visit(search, procedure, variable, &shift))
		return true;
	const Statements *assignments = assignments_of(search->index, procedure, variable);
	FOR_EACH (const Statement *, statement, *assignments)
		if (statement->kind == ST_ASSIGN
		            ? !search_tree(search, procedure, statement->operands[0], shift)
		            : !search_result(search, direct_callee(procedure->program, statement), shift))
			return false;
	int64_t parameter = procedure->variables.items[variable].parameter;
	return parameter == NONE || search_parameter(search, procedure, parameter, shift);
}

typedef struct SlotCheck {
	int64_t end;
	int addresses; /* of the slot or of what lies below it, less those that are only loaded from */
} SlotCheck;

static bool is_parameter_below(const Node *node, int64_t end)
{
	return node->op == OP_LOCAL && node->id == REGION_PARAMETERS && node->value < end;
}

static void count_slot_address(Node **place, void *state)
{
	SlotCheck *check = state;
	check->addresses += is_parameter_below(*place, check->end);
	check->addresses -= (*place)->op == OP_LOAD && is_parameter_below((*place)->kids[0], check->end);
}

/* va_start keeps the last parameter in memory, but gives out only the address above it. */
static bool search_parameter_slot(Search *search, Procedure *procedure, int64_t offset, Shift shift)
{
	if (offset < 0 || offset > INT16_MAX)
		return false;
	if (!needs_visit(search, procedure, FIRST_PARAMETER - (int)offset, &shift))
		return true;
	SlotCheck check = {.end = offset + pointer_size(procedure)};
	visit_nodes(procedure, count_slot_address, &check);
	return !check.addresses && !is_frame_pinned(procedure) && search_parameter(search, procedure, offset, shift);
}

/* Whether the object is changed by nothing but the stores in the index. */
static bool is_in_sight(const Index *index, int object)
{
	const Effects *effects = index->link->context->effects;
	const Object *data = &index->link->program->objects.items[object];
	return data->is_defined && !data->is_volatile &&
	       (!bitset_has(effects->ever_written, data->leader) ||
	        (!bitset_has(effects->escaped, data->leader) && !index->is_joined[object] &&
	         index->plain_mentions[object] == index->link->object_mentions[object]));
}

int64_t first_offset(Shift shift)
{
	return shift.stride ? (shift.offset % shift.stride + shift.stride) % shift.stride : shift.offset;
}

static bool search_memory(Search *search, Procedure *procedure, Address table, Shift shift)
{
	Index *index = search->index;
	const Object *object = &procedure->program->objects.items[table.object];
	if (!is_in_sight(index, table.object))
		return false;
	int64_t step = table.shift.stride ? table.shift.stride : object->size;
	for (int64_t at = first_offset(table.shift); !is_blank(object) && at < object->size; at += step) {
		const Node *value = initial_value(procedure, table.object, at, pointer_size(procedure));
		if (--index->steps_left < 0 ||
		    (value && value->op == OP_GLOBAL && !search_tree(search, procedure, value, shift)))
			return false;
	}
	const Sources *stored = &index->stored[table.object];
	for (int i = 0; i < stored->count; i++)
		if (!search_tree(search, stored->items[i].procedure, stored->items[i].tree, shift))
			return false;
	return true;
}

static bool search_load(Search *search, Procedure *procedure, const Node *address, Shift shift)
{
	if (address->op == OP_LOCAL)
		return address->id == REGION_PARAMETERS &&
		       search_parameter_slot(search, procedure, address->value, shift);
	Search tables = {.index = search->index};
	if (!search_tree(&tables, procedure, address, (Shift){0}) || !tables.found.count)
		return false;
	for (int i = 0; i < tables.found.count; i++)
		if (!search_memory(search, procedure, tables.found.items[i], shift))
			return false;
	return true;
}

static Shift shifted(Shift shift, const Node *by)
{
	if (by->op == OP_CONSTANT)
		shift.offset += by->value;
	else if (by->op == OP_MULTIPLY && by->kids[1]->op == OP_CONSTANT && by->kids[1]->value)
		shift.stride = common_divisor(shift.stride, by->kids[1]->value);
	else
		shift.stride = 1;
	return shift;
}

static bool search_node(Search *search, Procedure *procedure, const Node *tree, Shift shift)
{
	switch (tree->op) {
	case OP_UNDEFINED:
		return true;
	case OP_CONSTANT:
		return !tree->value;
	case OP_GLOBAL:
		shift.offset += tree->value;
		PUSH(search->index->arena, search->found, ((Address){tree->id, shift}));
		return true;
	case OP_OFFSET:
		return search_tree(search, procedure, tree->kids[0], shifted(shift, tree->kids[1]));
	case OP_VARIABLE:
		return search_variable(search, procedure, tree->id, shift);
	case OP_LOAD:
		return tree->value == pointer_size(procedure) && search_load(search, procedure, tree->kids[0], shift);
	default:
		return false;
	}
}

static bool search_tree(Search *search, Procedure *procedure, const Node *tree, Shift shift)
{
	Index *index = search->index;
	if (--index->steps_left < 0 || index->depth == DEEPEST_SEARCH || tree->size != pointer_size(procedure))
		return false;
	index->depth++;
	bool is_known = search_node(search, procedure, tree, shift);
	index->depth--;
	return is_known;
}

Search *start_search(const Link *link)
{
	Arena *arena = link->context->scratch;
	Search *search = NEW(arena, Search);
	search->index = NEW(arena, Index);
	*search->index = build_index(link);
	return search;
}

const Addresses *find_origins(Search *search, Call call, int64_t offset)
{
	int operand = operand_at(call.statement, offset, pointer_size(call.caller));
	search->found.count = 0;
	return operand != NONE && search_tree(search, call.caller, call.statement->operands[operand], (Shift){0})
	               ? &search->found
	               : NULL;
}

bool has_passed(const Search *search, const Procedure *procedure, int variable)
{
	return map_get(&search->seen, pair_key(procedure->index, variable)) != NONE;
}

bool shares_piece(const Search *search, int object)
{
	return search->index->is_joined[object];
}
