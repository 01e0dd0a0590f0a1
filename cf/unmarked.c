/* Finds the accesses that are presumed volatile, and gives each load among them a statement of its own. They are:
 *
 *	an access through a pointer that was made from a number, as one to a device is;
 *	a load that a loop waits on, in the loop or in a function that it calls;
 *	in Pascal and Modula-2, a load of a variable that a handler writes.
 *
 * A loop that only counts gets a volatile store, so that it goes on taking time. */
#include "cf/unmarked.h"

#include "share/alias/legality.h"
#include "share/base/map.h"

typedef struct Scan {
	Presumption presumption;
	PointerFlow *flow; /* or NULL */
	BitSet handlers_write;
	bool has_changed;
} Scan;

void suspect(Presumption *presumption, Statement *statement, Node *load)
{
	if (!statement->is_volatile)
		PUSH(presumption->context->scratch, presumption->suspects, ((Suspect){statement, load}));
}

static Origin origin_of_address(const Presumption *presumption, const Node *address)
{
	if (is_fixed(origin_of(address)) && origin_of(address)->op != OP_CONSTANT)
		return ORIGIN_PROGRAM;
	return presumption->pointers ? pointer_origin(presumption->pointers, address) : ORIGIN_UNKNOWN;
}

bool may_change_unseen(Presumption *presumption, const Node *address, int64_t size)
{
	if (!presumption->context->effects->has_interrupts)
		return origin_of_address(presumption, address) != ORIGIN_PROGRAM;
	const Aliases *aliases = get_aliases(presumption->analyses);
	Location location = locate(aliases, address, size);
	return may_interrupt_write(aliases, &location);
}

static void suspect_loads(Scan *scan, Statement *statement, Node *tree)
{
	Presumption *presumption = &scan->presumption;
	for (int i = 0; i < tree->kid_count; i++)
		suspect_loads(scan, statement, tree->kids[i]);
	if (tree->op != OP_LOAD)
		return;
	const Node *address = tree->kids[0];
	const Object *objects = presumption->procedure->program->objects.items;
	if (origin_of_address(presumption, address) == ORIGIN_NUMBER ||
	    (address->op == OP_GLOBAL && bitset_has(scan->handlers_write, objects[address->id].leader)) ||
	    (presumption->is_polled[presumption->procedure->index] && !statement->block->loop &&
	     may_change_unseen(presumption, address, tree->value)))
		suspect(presumption, statement, tree);
}

static void suspect_accesses(Scan *scan, Statement *statement)
{
	Presumption *presumption = &scan->presumption;
	for (int i = 0; i < statement->operand_count; i++)
		suspect_loads(scan, statement, statement->operands[i]);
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

/* The marks, by the address of a load or of a statement. */
typedef struct Separation {
	const Presumption *presumption;
	Map suspects;
	Statement *statement;
} Separation;

static bool is_suspect(const Separation *separation, const void *access)
{
	return map_get(&separation->suspects, (uint64_t)(uintptr_t)access) != NONE;
}

static void separate_load(Node **place, void *state)
{
	const Separation *separation = state;
	Procedure *procedure = separation->presumption->procedure;
	Statement *statement = separation->statement;
	Node *load = *place;
	if (!is_suspect(separation, load) || traps_apart_from(procedure, statement, load))
		return;
	if (statement->kind != ST_ASSIGN || statement->operands[0] != load) {
		move_to_temporary(procedure, place, statement);
		statement = statement->previous;
	}
	make_volatile(procedure, statement, load->kids, 1);
}

static void separate_suspects(const Presumption *presumption)
{
	Separation separation = {.presumption = presumption};
	const Suspect *first = presumption->suspects.items, *end = first + presumption->suspects.count;
	for (const Suspect *s = first; s < end; s++)
		map_put(presumption->context->scratch, &separation.suspects,
		        s->load ? (uint64_t)(uintptr_t)s->load : (uint64_t)(uintptr_t)s->statement, 0);
	FOR_EACH (Block *, block, presumption->procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			separation.statement = statement;
			visit_operands(statement, separate_load, &separation);
			if (is_suspect(&separation, statement))
				make_volatile(presumption->procedure, statement, statement->operands,
				              statement->operand_count);
		}
}

static void add_delay(Procedure *procedure, const Loop *loop, int *region)
{
	int word = word_size(procedure);
	if (*region == NONE)
		*region = add_region(procedure, 0, word);
	Statement *store =
	        new_store(procedure, new_address(procedure, OP_LOCAL, *region, 0), new_word(procedure, 0), word);
	store->is_volatile = store->is_unmarked = true;
	insert_before(loop->header->first, store);
}

static void presume_in(Scan *scan, Procedure *procedure)
{
	Presumption *presumption = &scan->presumption;
	const Context *context = presumption->context;
	presumption->procedure = procedure;
	presumption->analyses = open_analyses(procedure, context);
	presumption->pointers = scan->flow ? follow_variables(scan->flow, procedure, context->scratch) : NULL;
	presumption->suspects.count = presumption->suspects.capacity = 0;

	const Flow *flow = has_backward_edge(procedure) ? get_flow(presumption->analyses) : &(Flow){0};
	VECTOR(const Loop *) delays = {0};
	FOR_EACH (Loop *, loop, flow->loops) {
		suspect_polls(presumption, loop);
		if (is_delay_loop(presumption, loop))
			PUSH(context->scratch, delays, loop);
	}
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			suspect_accesses(scan, statement);
	suspect_inputs(presumption);
	if (!presumption->suspects.count && !delays.count)
		return;

	separate_suspects(presumption);
	int region = NONE;
	for (int i = 0; i < delays.count; i++)
		add_delay(procedure, delays.items[i], &region);
	scan->has_changed = report_change(presumption->analyses, CHANGED_STATEMENTS);
}

bool presume_volatile(const Context *context)
{
	const Program *program = context->program;
	const Effects *effects = context->effects;
	Arena arena = {0};
	Scan scan = {.presumption = {.context = context,
	                             .is_polled = NEW_ARRAY(&arena, bool, program->procedures.count),
	                             .is_awaited = NEW_ARRAY(&arena, bool, program->procedures.count)},
	             .flow = solve_pointer_flow(effects->world, &arena),
	             .handlers_write = can_mark_volatile(effects->world->languages)
	                                       ? new_bitset(&arena, effects->object_count)
	                                       : effects->handled[MODE_WRITE]};
	/* Callers come first, so that a function knows whether it is polled. */
	for (int i = effects->bottom_up.count - 1; i >= 0; i--) {
		Procedure *procedure = program->procedures.items[effects->bottom_up.items[i]];
		const IntVector *callees = &effects->summaries[procedure->index].callees;
		for (int c = 0; c < callees->count; c++)
			scan.presumption.is_polled[callees->items[c]] |= scan.presumption.is_polled[procedure->index];
		ArenaMark mark = arena_mark(context->scratch);
		if (procedure->form == BODY_STATEMENTS)
			presume_in(&scan, procedure);
		arena_release(context->scratch, mark);
	}
	arena_free(&arena);
	return scan.has_changed;
}
