/* A search backwards from a pointer to the global addresses that it may hold. It follows the assignments of
 * variables, the arguments of parameters, the results of procedures, and what is in tables or is stored in global
 * pointers. It ignores the order of statements. An address is known as an offset in an object, plus any multiple of
 * a stride if it has been indexed: so one column of a table is told from the others. */
#include "il/library/address_search.h"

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

struct AddressSearch {
	Index *index;
	Map seen; /* from a variable, parameter or result to the displacement with which it was searched */
	VECTOR(Displacement) displacements;
	Addresses found;
};

/* Whether the object starts with no address in it. */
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
	if ((*place)->op == OP_LOAD && origin_of((*place)->kids[0])->op == OP_GLOBAL)
		index->plain_mentions[origin_of((*place)->kids[0])->id]++;
}

static void index_statement(Index *index, Procedure *procedure, Statement *statement)
{
	visit_operands(statement, index_load, index);
	if (statement->kind != ST_STORE)
		return;
	const Node *base = origin_of(statement->operands[0]);
	if (base->op == OP_GLOBAL && statement->number == pointer_size(procedure)) {
		index->plain_mentions[base->id]++;
		PUSH(index->arena, index->stored[base->id], ((Source){procedure, statement->operands[1]}));
	}
}

static Index build_index(const Link *link)
{
	const Program *program = link->program;
	Arena *arena = link->arena;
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

static bool search_tree(AddressSearch *search, Procedure *procedure, const Node *tree, Displacement added);

/* Besides variables, which have their own numbers. */
enum { RESULT = -1, FIRST_PARAMETER = -2 };

/* A second visit with another displacement widens the stride, so each is searched only a few times. */
static bool needs_visit(AddressSearch *search, const Procedure *procedure, int holder, Displacement *added)
{
	Arena *arena = search->index->arena;
	uint64_t key = pair_key(procedure->index, holder);
	int seen = map_get(&search->seen, key);
	if (seen == NONE) {
		map_put(arena, &search->seen, key, search->displacements.count);
		PUSH(arena, search->displacements, *added);
		return true;
	}
	Displacement *old = &search->displacements.items[seen];
	int64_t stride = greatest_common_divisor(greatest_common_divisor(old->stride, added->stride),
	                                         old->offset - added->offset);
	if (stride == old->stride)
		return false;
	old->stride = added->stride = stride;
	return true;
}

static bool search_argument(AddressSearch *search, Call call, int64_t offset, Displacement added)
{
	const Node *argument = passed_at(call.statement, offset, pointer_size(call.caller));
	return argument && search_tree(search, call.caller, argument, added);
}

static bool search_parameter(AddressSearch *search, const Procedure *procedure, int64_t offset, Displacement added)
{
	const Link *link = search->index->link;
	if (link->context->effects->summaries[procedure->index].has_unseen_callers)
		return false;
	FOR_EACH (Call, call, link->calls[procedure->index])
		if (!search_argument(search, call, offset, added))
			return false;
	return true;
}

static bool search_result(AddressSearch *search, Procedure *callee, Displacement added)
{
	if (!callee || callee->form != BODY_STATEMENTS)
		return false;
	if (!needs_visit(search, callee, RESULT, &added))
		return true;
	FOR_EACH (Block *, block, callee->blocks) {
		const Statement *last = block->last;
		if (last->kind == ST_RETURN && last->operand_count &&
		    !search_tree(search, callee, last->operands[0], added))
			return false;
	}
	return true;
}

static bool search_variable(AddressSearch *search, Procedure *procedure, int variable, Displacement added)
{
	if (!needs_visit(search, procedure, variable, &added))
		return true;
	const Statements *assignments = assignments_of(search->index, procedure, variable);
	FOR_EACH (const Statement *, statement, *assignments)
		if (statement->kind == ST_ASSIGN
		            ? !search_tree(search, procedure, statement->operands[0], added)
		            : !search_result(search, direct_callee(procedure->program, statement), added))
			return false;
	int64_t parameter = procedure->variables.items[variable].parameter;
	return parameter == NONE || search_parameter(search, procedure, parameter, added);
}

typedef struct SlotCheck {
	int64_t end;
	int addresses; /* of the slot or of what lies below it, less those that are only loaded from */
} SlotCheck;

static bool is_parameter_below(const Node *node, int64_t end)
{
	return is_parameter_address(node) && node->value < end;
}

static void count_slot_address(Node **place, void *state)
{
	SlotCheck *check = state;
	check->addresses += is_parameter_below(*place, check->end);
	check->addresses -= (*place)->op == OP_LOAD && is_parameter_below((*place)->kids[0], check->end);
}

/* va_start keeps the last parameter in memory, but gives out only the address above it. */
static bool search_parameter_slot(AddressSearch *search, Procedure *procedure, int64_t offset, Displacement added)
{
	if (offset < 0 || offset > INT16_MAX)
		return false;
	if (!needs_visit(search, procedure, FIRST_PARAMETER - (int)offset, &added))
		return true;
	SlotCheck check = {.end = offset + pointer_size(procedure)};
	visit_nodes(procedure, count_slot_address, &check);
	return !check.addresses && !is_frame_pinned(procedure) && search_parameter(search, procedure, offset, added);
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

int64_t first_offset(Displacement added)
{
	return added.stride ? (added.offset % added.stride + added.stride) % added.stride : added.offset;
}

static bool search_memory(AddressSearch *search, Procedure *procedure, Address table, Displacement added)
{
	Index *index = search->index;
	const Object *object = &procedure->program->objects.items[table.object];
	if (!is_in_sight(index, table.object))
		return false;
	int64_t step = table.added.stride ? table.added.stride : object->size;
	for (int64_t at = first_offset(table.added); !is_blank(object) && at < object->size; at += step) {
		const Node *value = initial_value(procedure, table.object, at, pointer_size(procedure));
		if (--index->steps_left < 0 ||
		    (value && value->op == OP_GLOBAL && !search_tree(search, procedure, value, added)))
			return false;
	}
	FOR_EACH (Source, stored, index->stored[table.object])
		if (!search_tree(search, stored.procedure, stored.tree, added))
			return false;
	return true;
}

static bool search_load(AddressSearch *search, Procedure *procedure, const Node *address, Displacement added)
{
	if (address->op == OP_LOCAL)
		return address->id == REGION_PARAMETERS &&
		       search_parameter_slot(search, procedure, address->value, added);
	AddressSearch tables = {.index = search->index};
	if (!search_tree(&tables, procedure, address, (Displacement){0}) || !tables.found.count)
		return false;
	FOR_EACH (Address, table, tables.found)
		if (!search_memory(search, procedure, table, added))
			return false;
	return true;
}

static Displacement displaced(Displacement added, const Node *by)
{
	if (by->op == OP_CONSTANT)
		added.offset += by->value;
	else if (has_constant(by, OP_MULTIPLY) && constant_of(by))
		added.stride = greatest_common_divisor(added.stride, constant_of(by));
	else
		added.stride = 1;
	return added;
}

static bool search_node(AddressSearch *search, Procedure *procedure, const Node *tree, Displacement added)
{
	switch (tree->op) {
	case OP_UNDEFINED:
		return true;
	case OP_CONSTANT:
		return !tree->value;
	case OP_GLOBAL:
		added.offset += tree->value;
		PUSH(search->index->arena, search->found, ((Address){tree->id, added}));
		return true;
	case OP_OFFSET:
		return search_tree(search, procedure, tree->kids[0], displaced(added, tree->kids[1]));
	case OP_VARIABLE:
		return search_variable(search, procedure, tree->id, added);
	case OP_LOAD:
		return tree->value == pointer_size(procedure) && search_load(search, procedure, tree->kids[0], added);
	default:
		return false;
	}
}

static bool search_tree(AddressSearch *search, Procedure *procedure, const Node *tree, Displacement added)
{
	Index *index = search->index;
	if (--index->steps_left < 0 || index->depth == DEEPEST_SEARCH || tree->size != pointer_size(procedure))
		return false;
	index->depth++;
	bool is_known = search_node(search, procedure, tree, added);
	index->depth--;
	return is_known;
}

AddressSearch *start_address_search(const Link *link)
{
	AddressSearch *search = NEW(link->arena, AddressSearch);
	search->index = NEW(link->arena, Index);
	*search->index = build_index(link);
	return search;
}

const Addresses *find_addresses(AddressSearch *search, Call call, int64_t offset)
{
	search->found.count = 0;
	return search_argument(search, call, offset, (Displacement){0}) ? &search->found : NULL;
}

bool has_passed(const AddressSearch *search, const Procedure *procedure, int variable)
{
	return map_get(&search->seen, pair_key(procedure->index, variable)) != NONE;
}

bool shares_piece(const AddressSearch *search, int object)
{
	return search->index->is_joined[object];
}
