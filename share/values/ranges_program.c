/* Each pass over the program gathers the ranges of what is returned, passed and stored, knowing only what the pass
 * before it found. So every pass is true by itself, and a second is sharper. Only values of one word, or less, count.
 */
#include "share/algebra/linear.h"
#include "share/ir/data.h"
#include "share/values/ranges_state.h"

enum { PASSES = 2, PARAMETER_WORDS = 8, MOST_ELEMENTS_READ = 256 };

/* An object, seen as an array. */
typedef struct Elements {
	int bytes; /* of each; 0 until a store tells */
	Range range;
	bool is_unknown;
	int names;    /* how often the code takes its address */
	int accesses; /* and how often that is just the start of a load's or a store's */
} Elements;

typedef struct Interface {
	Range result;
	Range parameters[PARAMETER_WORDS];
} Interface;

struct ProgramRanges {
	int word;
	Interface *procedures;
	Elements *objects;
	int object_count;
};

typedef struct Gatherer {
	ProgramRanges *bounds;
	Procedure *procedure;
	Ranges *ranges;
} Gatherer;

static Range unless_empty(Range range, int size)
{
	return is_empty_range(range) ? full_range(size) : range;
}

Range result_bounds(const ProgramRanges *bounds, int procedure, int size)
{
	return bounds && size == bounds->word ? unless_empty(bounds->procedures[procedure].result, size)
	                                      : full_range(size);
}

Range parameter_bounds(const ProgramRanges *bounds, const Procedure *procedure, int variable)
{
	int64_t offset = procedure->variables.items[variable].parameter;
	int size = procedure->variables.items[variable].size;
	if (!bounds || offset == NONE || size != bounds->word || offset % size || offset / size >= PARAMETER_WORDS)
		return full_range(size);
	return unless_empty(bounds->procedures[procedure->index].parameters[offset / size], size);
}

/* That of the object which the address starts from, or NULL. */
static Elements *elements_at(const ProgramRanges *bounds, const Node *address)
{
	while (address->op == OP_OFFSET)
		address = address->kids[0];
	return address->op == OP_GLOBAL && address->id < bounds->object_count ? &bounds->objects[address->id] : NULL;
}

static bool is_whole_element(const Procedure *procedure, const Node *address, int64_t bytes)
{
	Linear linear = linear_form(procedure, address);
	for (int i = 0; i < linear.term_count; i++)
		if (linear.terms[i].factor % bytes)
			return false;
	return linear.pointer && linear.pointer->op == OP_GLOBAL && linear.constant % bytes == 0;
}

Range load_bounds(const ProgramRanges *bounds, const Procedure *procedure, const Node *load)
{
	const Elements *elements = bounds ? elements_at(bounds, load->kids[0]) : NULL;
	bool is_known = elements && !elements->is_unknown && elements->bytes == load->value &&
	                is_whole_element(procedure, load->kids[0], load->value);
	return is_known ? elements->range : range_of_operator(load, NULL);
}

static Range word_range(const Gatherer *gatherer, const Node *tree, const Statement *statement)
{
	int word = gatherer->bounds->word;
	return tree->size == word ? range_before(gatherer->ranges, tree, statement) : full_range(word);
}

static void gather_store(Gatherer *gatherer, const Statement *store)
{
	Elements *elements = elements_at(gatherer->bounds, store->operands[0]);
	int word = gatherer->bounds->word;
	if (!elements)
		return;
	elements->accesses++;
	if (store->number > word || (elements->bytes && elements->bytes != store->number) ||
	    !is_whole_element(gatherer->procedure, store->operands[0], store->number)) {
		elements->is_unknown = true;
		return;
	}
	elements->bytes = (int)store->number;
	Range range = word_range(gatherer, store->operands[1], store);
	if (range.unsigned_high > unsigned_max(elements->bytes))
		range = unsigned_range(0, unsigned_max(elements->bytes), word);
	elements->range = unite_ranges(elements->range, range);
}

static void gather_call(Gatherer *gatherer, const Statement *call)
{
	int word = gatherer->bounds->word, at = 0;
	Range *parameters = gatherer->bounds->procedures[call->operands[0]->id].parameters;
	for (int i = 1; i < call->operand_count && at < PARAMETER_WORDS; i++) {
		Range range = word_range(gatherer, call->operands[i], call);
		for (int bytes = 0; bytes < call->operands[i]->size && at < PARAMETER_WORDS; bytes += word, at++)
			parameters[at] = unite_ranges(parameters[at], range);
	}
	while (at < PARAMETER_WORDS)
		parameters[at++] = full_range(word);
}

static void count_name(Node **place, void *bounds)
{
	const Node *node = *place;
	Elements *named = node->op == OP_GLOBAL ? elements_at(bounds, node) : NULL;
	Elements *loaded = node->op == OP_LOAD ? elements_at(bounds, node->kids[0]) : NULL;
	if (named)
		named->names++;
	if (loaded)
		loaded->accesses++;
}

static void gather_statement(Gatherer *gatherer, Statement *statement)
{
	Range *result = &gatherer->bounds->procedures[gatherer->procedure->index].result;
	visit_operands(statement, count_name, gatherer->bounds);
	if (statement->kind == ST_STORE)
		gather_store(gatherer, statement);
	else if (statement->kind == ST_CALL && statement->operands[0]->op == OP_PROCEDURE)
		gather_call(gatherer, statement);
	else if (statement->kind == ST_RETURN)
		*result = statement->operand_count
		                  ? unite_ranges(*result, word_range(gatherer, statement->operands[0], statement))
		                  : full_range(gatherer->bounds->word);
}

/* A bss is taken to start as zeros even where EM does not promise that, for it does on every machine. */
static void add_first_values(Procedure *any, int index, Elements *elements)
{
	const Object *object = &any->program->objects.items[index];
	const Line *first = object->data.count == 1 ? &object->data.items[0] : NULL;
	if (first && first->opcode == EM_BSS && first->arguments[1].kind == ARG_CONSTANT &&
	    first->arguments[1].value == 0) {
		elements->range = unite_ranges(elements->range, single_range(0, word_size(any)));
		return;
	}
	elements->is_unknown = object->size / elements->bytes > MOST_ELEMENTS_READ;
	for (int64_t offset = 0; offset < object->size && !elements->is_unknown; offset += elements->bytes) {
		const Node *value = initial_value(any, index, offset, elements->bytes);
		elements->is_unknown = !value || value->op != OP_CONSTANT;
		if (!elements->is_unknown)
			elements->range = unite_ranges(elements->range, range_of_operator(value, NULL));
	}
}

static void settle_objects(ProgramRanges *bounds, Program *program, const Effects *effects)
{
	for (int i = 0; i < bounds->object_count; i++) {
		const Object *object = &program->objects.items[i];
		if (object->leader != i)
			bounds->objects[i].is_unknown = bounds->objects[object->leader].is_unknown = true;
	}
	for (int i = 0; i < bounds->object_count; i++) {
		const Object *object = &program->objects.items[i];
		Elements *elements = &bounds->objects[i];
		elements->is_unknown |= !elements->bytes || elements->names != elements->accesses ||
		                        !object->is_defined || object->is_external || object->is_volatile ||
		                        bitset_has(effects->escaped, i);
		if (!elements->is_unknown)
			add_first_values(program->procedures.items[0], i, elements);
	}
}

static ProgramRanges *new_bounds(const Program *program, const Effects *effects, Arena *arena)
{
	ProgramRanges *bounds = NEW(arena, ProgramRanges);
	*bounds = (ProgramRanges){.word = program->word_size, .object_count = effects->object_count};
	bounds->objects = NEW_ARRAY(arena, Elements, bounds->object_count);
	for (int i = 0; i < bounds->object_count; i++)
		bounds->objects[i].range = empty_range();
	bounds->procedures = NEW_ARRAY(arena, Interface, program->procedures.count);
	for (int i = 0; i < program->procedures.count; i++) {
		bounds->procedures[i].result = empty_range();
		for (int at = 0; at < PARAMETER_WORDS; at++)
			bounds->procedures[i].parameters[at] =
			        effects->summaries[i].has_unseen_callers ? full_range(bounds->word) : empty_range();
	}
	return bounds;
}

static void gather_procedure(Gatherer *gatherer, const Effects *effects, const ProgramRanges *known, Arena *scratch)
{
	Procedure *procedure = gatherer->procedure;
	ArenaMark mark = arena_mark(scratch);
	const Flow *flow = analyse_flow(procedure, scratch);
	gatherer->ranges =
	        analyse_ranges(procedure, flow, build_ssa(procedure, flow, scratch), effects, known, scratch);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			gather_statement(gatherer, statement);
	arena_release(scratch, mark);
}

/* Code that was not lifted may pass or store anything, and so may a procedure that walks the frames. */
static bool is_all_seen(const Program *program)
{
	FOR_EACH (const Procedure *, procedure, program->procedures)
		if (procedure->form == BODY_LINES)
			return false;
	return !program->walks_frames;
}

const ProgramRanges *find_program_ranges(Program *program, const Effects *effects, Arena *arena, Arena *scratch)
{
	const ProgramRanges *known = NULL;
	for (int pass = 0; pass < PASSES && is_all_seen(program); pass++) {
		ProgramRanges *bounds = new_bounds(program, effects, arena);
		FOR_EACH (Procedure *, procedure, program->procedures)
			if (procedure->form == BODY_STATEMENTS)
				gather_procedure(&(Gatherer){bounds, procedure, NULL}, effects, known, scratch);
		settle_objects(bounds, program, effects);
		known = bounds;
	}
	return known;
}
