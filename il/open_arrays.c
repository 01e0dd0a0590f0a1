/* Modula-2 passes an open array by address, and the callee copies it onto the stack if it is a value parameter. The
 * copy is needless if the callee only reads it and the original cannot change meanwhile. Without it the procedure
 * leaves the stack pointer alone, so its descriptors become variables and it can be inlined. The copying is taken out
 * of a trial body, which is kept if alias analysis finds all well. */
#include "il/il.h"
#include "share/alias/alias.h"
#include "share/cost/variable_uses.h"
#include "share/ir/clone.h"

enum { STACK_POINTER = 1 };

typedef struct Trial {
	Procedure body;
	const Context *context;
	IntVector arrays; /* the variables that now hold the addresses of the arrays */
	IntVector unset;  /* the variables that have lost their assignments */
	/* Of the array that is being checked: */
	const PointsTo *array;
	Span slot; /* of its address, among the parameters */
	bool is_misused;
} Trial;

static bool calls_routine(const Context *context, const Statement *statement, const char *name)
{
	const Procedure *callee = statement ? direct_callee(context->program, statement) : NULL;
	return callee && is_acks_routine(context->effects->world, callee->index, name) &&
	       statement->operand_count == 2 && statement->kept_region == NONE;
}

static bool is_load_of_slot(const Node *node, int64_t offset, int size)
{
	return node->op == OP_LOAD && node->value == size && is_parameter_address(node->kids[0]) &&
	       node->kids[0]->value == offset;
}

/* size = new_stackptr(&descriptor); ass size; copy_array(descriptor.address) */
static bool starts_copy(const Context *context, const Statement *statement)
{
	if (!calls_routine(context, statement, "new_stackptr") || !is_parameter_address(statement->operands[1]))
		return false;
	const Statement *grow = statement->next;
	return grow->kind == ST_OPAQUE && grow->opcode == EM_ASS && grow->operand_count == 1 &&
	       is_use_of(grow->operands[0], statement->variable) && calls_routine(context, grow->next, "copy_array") &&
	       is_load_of_slot(grow->next->operands[1], statement->operands[1]->value, context->program->pointer_size);
}

static bool copies_arrays(const Context *context, const Procedure *procedure)
{
	FOR_EACH_STATEMENT (statement, procedure->blocks.items[0])
		if (starts_copy(context, statement))
			return true;
	return false;
}

static void load_from_variable(Node **place, void *state)
{
	Trial *trial = state;
	const Variable *array = &LAST(trial->body.variables);
	if (is_load_of_slot(*place, array->parameter, array->size))
		*place = new_use(&trial->body, trial->body.variables.count - 1);
}

static void remove_copies(Trial *trial)
{
	Procedure *body = &trial->body;
	for (Statement *statement = body->blocks.items[0]->first, *next; statement; statement = next) {
		next = statement->next;
		if (!starts_copy(trial->context, statement))
			continue;
		PUSH(trial->context->scratch, trial->unset, statement->variable);
		PUSH(trial->context->scratch, trial->arrays, add_variable(body, pointer_size(body)));
		LAST(body->variables).parameter = statement->operands[1]->value;
		Span slot = {statement->operands[1]->value, pointer_size(body)};
		PUSH(&body->program->arena, body->regions.items[REGION_PARAMETERS].vacant, slot);
		next = next->next->next;
		remove_statement(statement->next->next);
		remove_statement(statement->next);
		remove_statement(statement);
		visit_nodes(body, load_from_variable, trial);
	}
}

static bool is_on_stack_pointer(const Statement *statement, Opcode opcode)
{
	return statement->kind == ST_OPAQUE && statement->opcode == opcode && statement->number == STACK_POINTER;
}

/* Returns whether nothing is left that needs the stack pointer. */
static bool remove_stack_handling(Trial *trial)
{
	Procedure *body = &trial->body;
	Arena *scratch = trial->context->scratch;
	const int *assignments = count_assignments(body, scratch);
	bool *is_saved = NEW_ARRAY(scratch, bool, body->variables.count);
	FOR_EACH_STATEMENT (statement, body->blocks.items[0]) {
		if (!is_on_stack_pointer(statement, EM_LOR))
			continue;
		if (statement->variable != NONE) {
			is_saved[statement->variable] = assignments[statement->variable] == 1;
			PUSH(scratch, trial->unset, statement->variable);
		}
		remove_statement(statement);
	}
	FOR_EACH (Block *, block, body->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (is_on_stack_pointer(statement, EM_STR) && statement->operands[0]->op == OP_VARIABLE &&
			    is_saved[statement->operands[0]->id])
				remove_statement(statement);
	const VariableUse *uses = find_variable_uses(body, scratch);
	FOR_EACH (int, variable, trial->unset)
		if (uses[variable].reads)
			return false;
	return !has_dynamic_stack(body);
}

/* The slot of the array's address must not be accessed as memory, and the array may only be read. */
static void check_use(const PointerUse *use, void *state)
{
	Trial *trial = state;
	const PointsTo *pointer = &use->points_to;
	Span covered;
	if (has_target(pointer, (Target){true, REGION_PARAMETERS}))
		trial->is_misused |= !find_covered_bytes(pointer, use->size, &covered) ||
		                     (covered.offset < trial->slot.offset + trial->slot.size &&
		                      covered.offset + covered.size > trial->slot.offset);
	if (use->kind == USE_READ || !(source_arguments(pointer) & source_arguments(trial->array)))
		return;
	const Effects *effects = trial->context->effects;
	trial->is_misused |= use->kind != USE_ARGUMENT || escaping_arguments(effects, use->statement) & use->argument ||
	                     call_summary(effects, use->statement)->reach[MODE_WRITE].arguments & use->argument;
}

static bool is_constant_at_every_call(const Trial *trial, const Calls *calls)
{
	const Effects *effects = trial->context->effects;
	FOR_EACH (Call, call, *calls) {
		const Node *array = passed_at(call.statement, trial->slot.offset, (int)trial->slot.size);
		if (!array || array->op != OP_GLOBAL || bitset_has(effects->ever_written, array->id))
			return false;
	}
	return !effects->summaries[trial->body.index].has_unseen_callers;
}

static const char *find_need_for_copy(Trial *trial, const Aliases *aliases, int array, const Calls *calls)
{
	Procedure *body = &trial->body;
	Location location = locate(aliases, new_use(body, array), NONE);
	trial->array = &location.points_to;
	trial->slot = (Span){body->variables.items[array].parameter, pointer_size(body)};
	bool may_change = false;
	FOR_EACH (Block *, block, body->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			visit_pointer_uses(pointers_of(aliases), statement, check_use, trial);
			may_change = may_change || may_write(aliases, statement, &location);
		}
	if (trial->is_misused || !source_arguments(&location.points_to))
		return "it may be written, or its address be kept";
	return may_change && !is_constant_at_every_call(trial, calls) ? "the original may change meanwhile" : NULL;
}

static const char *try_without_copies(Trial *trial, const Calls *calls)
{
	remove_copies(trial);
	if (!remove_stack_handling(trial))
		return "the stack pointer has other uses";
	const Aliases *aliases = analyse_aliases(&trial->body, trial->context->effects, trial->context->scratch);
	const char *need = NULL;
	for (int i = 0; i < trial->arrays.count && !need; i++)
		need = find_need_for_copy(trial, aliases, trial->arrays.items[i], calls);
	return need;
}

void share_open_arrays(Context *context)
{
	Program *program = context->program;
	if (context->effects->language != LANGUAGE_MODULA)
		return;
	const Calls *calls = find_calls(program, context->scratch);
	bool *is_changed = NEW_ARRAY(context->scratch, bool, program->procedures.count), has_changes = false;
	FOR_EACH (Procedure *, procedure, program->procedures) {
		if (procedure->form != BODY_STATEMENTS || !copies_arrays(context, procedure))
			continue;
		Trial trial = {.body = {.program = program, .index = procedure->index}, .context = context};
		clone_body(&trial.body, procedure, context->scratch);
		const char *need = try_without_copies(&trial, &calls[procedure->index]);
		if (need)
			decline(context, procedure, NULL, "open array still copied", "%s", need);
		if (need || !rewrite(context, procedure, NULL, "open array not copied", NULL))
			continue;
		procedure->blocks = trial.body.blocks;
		procedure->regions = trial.body.regions;
		procedure->variables = trial.body.variables;
		has_changes = is_changed[procedure->index] = true;
	}
	if (has_changes)
		refresh_effects(context);
	clean_up_marked(is_changed, context);
}
