/* Localization of globals. One that never carries a value from one procedure to another, such as a Pascal program's
 * loop counter, is a variable in each procedure that uses it. That is so if every load follows a store of the same
 * procedure, with no call between that may write it. A main program that runs once can also have the global's first
 * value. */
#include "il/inline_cost.h"
#include "share/base/integer.h"
#include "share/ir/data.h"
#include "share/pass/analyses.h"
#include "share/transform/promotion.h"

enum { MOST_PER_PROCEDURE = 64, LARGEST_GLOBAL = 8 };

/* Bit i stands for the procedure's candidate i. */
typedef uint64_t GlobalSet;

typedef struct Global {
	bool is_candidate;
	int64_t offset;       /* that all its accesses have */
	int64_t bytes;        /* 0 before the first */
	Procedure *last_user; /* or NULL */
	bool has_several_users;
	int bit;      /* in the sets of the procedure at hand */
	int variable; /* that takes its place there */
} Global;

typedef struct GlobalSearch {
	const Context *context;
	StackLimits stack;
	Procedure *procedure; /* the one at hand */
	Global *globals;      /* by object */
	IntVector *used;      /* by procedure index: the candidates that it accesses */
} GlobalSearch;

/* Candidates: small globals that are only loaded and stored by name, and always in the same way. */

static void note_plain_access(GlobalSearch *search, const Node *address, int64_t bytes)
{
	Global *global = &search->globals[address->id];
	if (bytes > LARGEST_GLOBAL || (global->bytes && (global->bytes != bytes || global->offset != address->value)))
		global->is_candidate = false;
	global->bytes = bytes;
	global->offset = address->value;
	if (!global->is_candidate || global->last_user == search->procedure)
		return;
	global->has_several_users = global->last_user != NULL;
	global->last_user = search->procedure;
	PUSH(search->context->scratch, search->used[search->procedure->index], address->id);
}

static bool is_global_load(const Node *node)
{
	return node->op == OP_LOAD && node->kids[0]->op == OP_GLOBAL;
}

static bool is_global_store(const Statement *statement)
{
	return statement->kind == ST_STORE && statement->operands[0]->op == OP_GLOBAL;
}

static void note_mentions(GlobalSearch *search, const Node *node, bool is_volatile)
{
	if (is_global_load(node) && !is_volatile) {
		note_plain_access(search, node->kids[0], node->value);
		return;
	}
	if (node->op == OP_GLOBAL)
		search->globals[node->id].is_candidate = false;
	for (int i = 0; i < node->kid_count; i++)
		note_mentions(search, node->kids[i], is_volatile);
}

static void note_accesses(GlobalSearch *search)
{
	FOR_EACH (Block *, block, search->procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			bool is_plain = is_global_store(statement) && !statement->is_volatile;
			if (is_plain)
				note_plain_access(search, statement->operands[0], statement->number);
			for (int i = is_plain; i < statement->operand_count; i++)
				note_mentions(search, statement->operands[i], statement->is_volatile);
		}
}

static bool start_candidates(GlobalSearch *search)
{
	const Program *program = search->context->program;
	const Effects *effects = search->context->effects;
	bool has_any = false;
	for (int i = 0; i < program->objects.count; i++) {
		const Object *object = &program->objects.items[i];
		search->globals[i].is_candidate =
		        object->leader == i && object->size <= LARGEST_GLOBAL && bitset_has(effects->ever_written, i) &&
		        !bitset_has(effects->escaped, i) && object_exposure(effects->world, object) == EXPOSED_TO_NONE;
		has_any |= search->globals[i].is_candidate;
	}
	for (int i = 0; i < program->objects.count; i++)
		if (program->objects.items[i].leader != i)
			search->globals[program->objects.items[i].leader].is_candidate = false;
	return has_any;
}

/* Drops from the procedure's list what is no candidate any more, and gives each of the rest its bit. */
static IntVector number_candidates(GlobalSearch *search)
{
	IntVector *used = &search->used[search->procedure->index];
	int count = 0;
	FOR_EACH (int, object, *used) {
		Global *global = &search->globals[object];
		global->is_candidate &= count < MOST_PER_PROCEDURE;
		global->bit = count;
		if (global->is_candidate)
			used->items[count++] = object;
	}
	used->count = count;
	return *used;
}

/* First values. */

static bool runs_once(const GlobalSearch *search)
{
	const Effects *effects = search->context->effects;
	const Procedure *procedure = search->procedure;
	const Summary *summary = summary_of(search->context, procedure);
	if (!procedure->is_external || !is_main_name(procedure->name) || effects->has_handlers ||
	    summary->is_address_taken || summary->may_reenter)
		return false;
	FOR_EACH (int, caller, effects->bottom_up)
		FOR_EACH (int, callee, effects->summaries[caller].callees)
			if (callee == procedure->index)
				return false;
	return true;
}

/* Pascal does not ask for its variables to be cleared, but programs rely on it. */
static Node *first_value(const GlobalSearch *search, int object)
{
	const Global *global = &search->globals[object];
	const Object *data = &search->context->program->objects.items[object];
	if (global->has_several_users || global->bytes > 2 * word_size(search->procedure))
		return NULL;
	if (search->context->effects->language == LANGUAGE_PASCAL && data->data.count == 1 &&
	    data->data.items[0].opcode == EM_BSS && !data->data.items[0].arguments[2].value)
		return new_constant(search->procedure, 0, (int)round_up(global->bytes, word_size(search->procedure)));
	return initial_value(search->procedure, object, global->offset, (int)global->bytes);
}

/* The data flow. A global is "own" where its value was stored by this activation of the procedure. */

static GlobalSet member_for(const GlobalSearch *search, const Node *address)
{
	const Global *global = &search->globals[address->id];
	return global->is_candidate ? UINT64_C(1) << global->bit : 0;
}

static void check_loads(GlobalSearch *search, const Node *node, GlobalSet own)
{
	if (is_global_load(node) && member_for(search, node->kids[0]) & ~own)
		search->globals[node->kids[0]->id].is_candidate = false;
	for (int i = 0; i < node->kid_count; i++)
		check_loads(search, node->kids[i], own);
}

static GlobalSet written_by(const GlobalSearch *search, const Summary *summary)
{
	const IntVector *used = &search->used[search->procedure->index];
	GlobalSet written = 0;
	for (int i = 0; i < used->count; i++)
		if (bitset_has(summary->writes, used->items[i]))
			written |= UINT64_C(1) << i;
	return written;
}

/* Takes and returns the globals that are own. A load of any other is the end of that candidate. */
static GlobalSet pass_through(GlobalSearch *search, const Block *block, GlobalSet own)
{
	const Effects *effects = search->context->effects;
	FOR_EACH_STATEMENT (statement, block) {
		bool may_be_handled =
		        (effects->has_interrupts && statement->is_volatile) ||
		        (effects->has_handlers && own_reaction(search->procedure, statement) == REACTION_TRAP);
		if (may_be_handled || is_unknown_instruction(statement))
			own &= ~written_by(search, &effects->unknown);
		for (int i = 0; i < statement->operand_count; i++)
			check_loads(search, statement->operands[i], own);
		if (statement->kind == ST_CALL)
			own &= ~written_by(search, call_summary(effects, statement));
		else if (is_global_store(statement))
			own |= member_for(search, statement->operands[0]);
	}
	return own;
}

/* The sets only shrink, so a load that once finds its global missing has settled the matter. */
static void check_procedure(GlobalSearch *search)
{
	IntVector used = number_candidates(search);
	if (!used.count)
		return;
	Arena *scratch = search->context->scratch;
	ArenaMark mark = arena_mark(scratch);
	const Flow *flow = get_flow(open_analyses(search->procedure, search->context));
	GlobalSet *foreign = NEW_ARRAY(scratch, GlobalSet, flow->order.count); /* by block index: not own on entry */
	bool has_first_values = runs_once(search);
	for (int i = 0; i < used.count; i++)
		if (!has_first_values || !first_value(search, used.items[i]))
			foreign[0] |= UINT64_C(1) << i;
	for (bool is_changing = true; is_changing;) {
		is_changing = false;
		FOR_EACH (const Block *, block, flow->order) {
			GlobalSet after = ~pass_through(search, block, ~foreign[block->index]);
			FOR_EACH (const Block *, successor, block->successors) {
				is_changing |= successor->order <= block->order && after & ~foreign[successor->index];
				foreign[successor->index] |= after;
			}
		}
	}
	arena_release(scratch, mark);
}

/* The change. */

static void drop_what_does_not_fit(GlobalSearch *search)
{
	const Procedure *procedure = search->procedure;
	IntVector used = number_candidates(search);
	if (!used.count ||
	    (has_static_variables(&search->stack, procedure) && !summary_of(search->context, procedure)->may_reenter))
		return;
	int64_t headroom = frame_headroom(&search->stack, procedure, NULL);
	FOR_EACH (int, object, used) {
		headroom -= round_up(search->globals[object].bytes, word_size(procedure));
		search->globals[object].is_candidate = headroom >= 0;
	}
}

static void replace_global_load(Node **place, void *state)
{
	const GlobalSearch *search = state;
	if (is_global_load(*place) && search->globals[(*place)->kids[0]->id].is_candidate)
		*place = new_use(search->procedure, search->globals[(*place)->kids[0]->id].variable);
}

static void replace_globals(GlobalSearch *search)
{
	Procedure *procedure = search->procedure;
	IntVector used = number_candidates(search);
	if (!used.count)
		return;
	bool has_first_values = runs_once(search);
	FOR_EACH (int, object, used) {
		Global *global = &search->globals[object];
		global->variable = add_variable(procedure, (int)round_up(global->bytes, word_size(procedure)));
		Node *value = has_first_values ? first_value(search, object) : NULL;
		if (value)
			insert_before(procedure->blocks.items[0]->first,
			              new_assignment(procedure, global->variable, value));
	}
	visit_nodes(procedure, replace_global_load, search);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			const Global *global =
			        is_global_store(statement) ? &search->globals[statement->operands[0]->id] : NULL;
			if (global && global->is_candidate)
				promote_store(procedure, statement, global->variable, DOMAIN_UNSIGNED);
		}
}

static void in_each_procedure(GlobalSearch *search, void (*step)(GlobalSearch *search))
{
	FOR_EACH (Procedure *, procedure, search->context->program->procedures) {
		search->procedure = procedure;
		step(search);
	}
}

void make_globals_private(Context *context)
{
	const Program *program = context->program;
	GlobalSearch search = {.context = context,
	                       .globals = NEW_ARRAY(context->scratch, Global, program->objects.count),
	                       .used = NEW_ARRAY(context->scratch, IntVector, program->procedures.count)};
	if (!start_candidates(&search))
		return;
	in_each_procedure(&search, note_accesses);
	in_each_procedure(&search, check_procedure);
	search.stack = stack_limits_for(context);
	in_each_procedure(&search, drop_what_does_not_fit);
	for (int i = 0; i < program->objects.count; i++) {
		Global *global = &search.globals[i];
		global->is_candidate = global->is_candidate && global->last_user &&
		                       rewrite(context, global->last_user, NULL, "global made a variable", "%s",
		                               program->objects.items[i].name);
	}
	in_each_procedure(&search, replace_globals);
}
