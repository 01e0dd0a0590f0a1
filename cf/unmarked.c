/* Volatile without a mark. C's front end marks neither bit-fields nor whole structures, and Pascal and Modula-2 can
 * mark nothing. So these are presumed volatile, and each load among them gets a statement of its own:
 *
 *	an access through a pointer that was made from a number, as one to a device is;
 *	a load that a loop waits on, in the loop or in a function that it calls;
 *	in Pascal and Modula-2, a load of a variable that a handler writes.
 *
 * A loop that only counts gets a volatile store, so that it goes on taking time. None of this is a rewrite. */
#include "cf/unmarked.h"

#include "cf/cf.h"
#include "share/alias/legality.h"

static uint64_t key_of(const void *access)
{
	return (uint64_t)(uintptr_t)access;
}

void suspect(Presumption *presumption, const Statement *statement, const Node *load)
{
	if (!statement->is_volatile)
		map_put(presumption->context->scratch, &presumption->suspects, load ? key_of(load) : key_of(statement),
		        0);
}

static bool is_suspect(const Presumption *presumption, const void *access)
{
	return map_get(&presumption->suspects, key_of(access)) != NONE;
}

static Origin origin_of_address(const Presumption *presumption, const Node *address)
{
	if (is_fixed(origin_of(address)) && origin_of(address)->op != OP_CONSTANT)
		return ORIGIN_PROGRAM;
	return presumption->pointers ? pointer_origin(presumption->pointers, address) : ORIGIN_UNKNOWN;
}

bool may_change_unseen(Presumption *presumption, const Node *address, int64_t size)
{
	if (!presumption->effects->has_interrupts)
		return origin_of_address(presumption, address) != ORIGIN_PROGRAM;
	const Aliases *aliases = get_aliases(presumption->analyses);
	Location location = locate(aliases, address, size);
	return may_interrupt_write(aliases, &location);
}

bool likely_stores(const Aliases *aliases, const Statement *statement, const Location *location)
{
	if (!stores_known_size(statement))
		return false;
	const Node *origin = origin_of(location->address), *other = origin_of(statement->operands[0]);
	if (is_fixed(origin) ? other->op != origin->op : !trees_alike(origin, other))
		return false;
	Location written = locate(aliases, statement->operands[0], statement->number);
	return overlap_if_alike(aliases, &written, location) != APART;
}

const Node *unmarked_shape(const Procedure *procedure, const Statement *statement, const Node *tree)
{
	int word = word_size(procedure);
	if (tree->op == OP_LOAD)
		return statement->kind != ST_BRANCH && tree->value > 2 * word ? tree : NULL;
	bool cuts_bits =
	        has_constant(tree, OP_AND) || has_constant(tree, OP_SHIFT_LEFT) || has_constant(tree, OP_SHIFT_RIGHT);
	return cuts_bits && tree->kids[0]->op == OP_LOAD && tree->kids[0]->value == word ? tree->kids[0] : NULL;
}

static bool is_written_by_handler(const Effects *effects, const Node *address)
{
	return address->op == OP_GLOBAL && !can_mark_volatile(effects->world->languages) &&
	       bitset_has(effects->handled[MODE_WRITE], effects->program->objects.items[address->id].leader);
}

static void suspect_loads(Presumption *presumption, const Statement *statement, const Node *tree)
{
	for (int i = 0; i < tree->kid_count; i++)
		suspect_loads(presumption, statement, tree->kids[i]);
	if (tree->op == OP_LOAD && (origin_of_address(presumption, tree->kids[0]) == ORIGIN_NUMBER ||
	                            is_written_by_handler(presumption->effects, tree->kids[0])))
		suspect(presumption, statement, tree);
}

static void suspect_accesses(Presumption *presumption, const Statement *statement)
{
	for (int i = 0; i < statement->operand_count; i++)
		suspect_loads(presumption, statement, statement->operands[i]);
	int addresses = statement->kind == ST_STORE ? 1 : statement->kind == ST_BLOCK_MOVE ? 2 : 0;
	for (int i = 0; i < addresses; i++)
		if (origin_of_address(presumption, statement->operands[i]) == ORIGIN_NUMBER)
			suspect(presumption, statement, NULL);
}

/* The one access of a volatile statement is its own, so the loads in its operands go before it. */
static void make_volatile(Procedure *procedure, Statement *statement, Node **operands, int count)
{
	for (int i = count - 1; i >= 0; i--)
		if (tree_reads_memory(operands[i]) || tree_may_trap(procedure, operands[i]))
			move_to_temporary(procedure, &operands[i], statement);
	statement->is_volatile = statement->is_unmarked = true;
}

static void separate_loads(const Presumption *presumption, Statement *statement, Node **place)
{
	Procedure *procedure = presumption->procedure;
	Node *load = *place;
	for (int i = 0; i < load->kid_count; i++)
		separate_loads(presumption, statement, &load->kids[i]);
	if (!is_suspect(presumption, load) || traps_apart_from(procedure, statement, load))
		return;
	if (statement->kind != ST_ASSIGN || statement->operands[0] != load) {
		move_to_temporary(procedure, place, statement);
		statement = statement->previous;
	}
	make_volatile(procedure, statement, load->kids, 1);
}

/* A volatile store that nothing reads. It takes time, and no load of what an interrupt may write moves across it. */
static void add_barrier(Presumption *presumption, Statement *before)
{
	Procedure *procedure = presumption->procedure;
	int word = word_size(procedure);
	if (presumption->barrier_region == NONE)
		presumption->barrier_region = add_region(procedure, 0, word);
	Node *address = new_address(procedure, OP_LOCAL, presumption->barrier_region, 0);
	Statement *store = new_store(procedure, address, new_word(procedure, 0), word);
	store->is_volatile = store->is_unmarked = true;
	insert_before(before, store);
}

static void separate_suspects(Presumption *presumption, Statement *statement)
{
	for (int i = 0; i < statement->operand_count; i++)
		separate_loads(presumption, statement, &statement->operands[i]);
	if (!is_suspect(presumption, statement))
		return;
	if (statement->kind == ST_CALL)
		add_barrier(presumption, statement);
	else
		make_volatile(presumption->procedure, statement, statement->operands, statement->operand_count);
}

static bool presume_in(Presumption *presumption, Procedure *procedure)
{
	const Context *context = presumption->context;
	presumption->procedure = procedure;
	presumption->analyses = open_analyses(procedure, context);
	presumption->pointers =
	        presumption->flow ? follow_variables(presumption->flow, procedure, context->scratch) : NULL;
	presumption->suspects = (Map){0};
	presumption->barrier_region = NONE;

	const Flow *flow = has_backward_edge(procedure) ? get_flow(presumption->analyses) : &(Flow){0};
	VECTOR(const Loop *) delays = {0};
	FOR_EACH (Loop *, loop, flow->loops) {
		suspect_polls(presumption, loop);
		if (is_delay_loop(presumption, loop))
			PUSH(context->scratch, delays, loop);
	}
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			suspect_accesses(presumption, statement);
	suspect_inputs(presumption);
	if (!presumption->suspects.count && !delays.count)
		return false;

	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			separate_suspects(presumption, statement);
	FOR_EACH (const Loop *, loop, delays)
		add_barrier(presumption, loop->header->first);
	return report_change(presumption->analyses, CHANGED_STATEMENTS);
}

bool presume_volatile(const Context *context)
{
	const Program *program = context->program;
	const Effects *effects = context->effects;
	Arena arena = {0};
	PointerFlow *flow = effects->pointer_flow ? effects->pointer_flow : solve_pointer_flow(effects->world, &arena);
	Presumption presumption = {.context = context,
	                           .effects = effects,
	                           .flow = flow,
	                           .is_polled = NEW_ARRAY(&arena, bool, program->procedures.count),
	                           .is_awaited = NEW_ARRAY(&arena, bool, program->procedures.count)};
	bool has_changed = false;
	/* Callers come first, so that a function knows whether it is polled. */
	for (int i = effects->bottom_up.count - 1; i >= 0; i--) {
		Procedure *procedure = program->procedures.items[effects->bottom_up.items[i]];
		FOR_EACH (int, callee, effects->summaries[procedure->index].callees)
			presumption.is_polled[callee] |= presumption.is_polled[procedure->index];
		ArenaMark mark = arena_mark(context->scratch);
		if (procedure->form == BODY_STATEMENTS)
			has_changed |= presume_in(&presumption, procedure);
		arena_release(context->scratch, mark);
	}
	arena_free(&arena);
	return has_changed;
}
