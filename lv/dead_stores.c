/* A store is dead if no path from it reads its bytes before they are overwritten or cease to exist. The paths are
 * searched from each store, for a bounded distance. A store to an object that no procedure reads needs no search. */
#include "lv/lv.h"
#include "share/algebra/linear.h"
#include "share/pass/analyses.h"

/* Statements looked at for one store. Few stores to memory that outlives the call are overwritten far away. */
enum { FRAME_BUDGET = 256, MEMORY_BUDGET = 48 };

typedef enum Fate { FATE_OPEN, FATE_READ, FATE_OVERWRITTEN, FATE_ADDRESS_CHANGED } Fate;

typedef struct ReaderSearch {
	Procedure *procedure;
	const Context *context;
	const Aliases *aliases;
	int visit;    /* counts the searches */
	int *visitor; /* by block: the search that entered it last */
	Blocks pending;

	const Statement *store;
	Location location;
	bool is_shared;           /* with interrupts */
	bool has_address_changed; /* on some path: a tree that looks like the address may then mean another */
	int budget;
} ReaderSearch;

static bool is_removable_store(const Procedure *procedure, const Statement *statement)
{
	return stores_known_size(statement) && !statement->is_volatile && !operands_may_trap(procedure, statement);
}

static bool overwrites(const ReaderSearch *search, const Statement *statement)
{
	int64_t distance = 0;
	return stores_known_size(statement) && !search->has_address_changed &&
	       constant_difference(search->procedure, search->store->operands[0], statement->operands[0], &distance) &&
	       distance >= 0 && distance <= statement->number - search->store->number;
}

static bool changes_address(const ReaderSearch *search, const Statement *statement)
{
	const Node *address = search->store->operands[0];
	if (is_fixed(address))
		return false;
	return (statement->variable != NONE && count_uses(address, statement->variable)) ||
	       may_change_loads(search->aliases, statement, address);
}

static Fate follow_block(ReaderSearch *search, const Statement *statement)
{
	for (; statement; statement = statement->next) {
		if (--search->budget < 0 || may_read(search->aliases, statement, &search->location))
			return FATE_READ;
		if (overwrites(search, statement))
			return FATE_OVERWRITTEN;
		if (!search->has_address_changed && changes_address(search, statement))
			return FATE_ADDRESS_CHANGED;
	}
	return FATE_OPEN;
}

/* Returns false if the store must stay: a signal's handler may look at memory while a loop runs for ever. */
static bool add_successors(ReaderSearch *search, const Block *block)
{
	FOR_EACH (Block *, next, block->successors) {
		if (--search->budget < 0 || (next->order <= block->order && search->is_shared))
			return false;
		if (search->visitor[next->index] != search->visit)
			PUSH(search->context->scratch, search->pending, next);
		search->visitor[next->index] = search->visit;
	}
	return true;
}

static Fate follow_paths(ReaderSearch *search)
{
	search->visit++;
	search->pending.count = 0;
	for (const Statement *start = search->store->next;; start = POP(search->pending)->first) {
		Fate fate = follow_block(search, start);
		if (fate == FATE_READ || fate == FATE_ADDRESS_CHANGED)
			return fate;
		if (fate == FATE_OPEN && !add_successors(search, start->block))
			return FATE_READ;
		if (!search->pending.count)
			return FATE_OVERWRITTEN;
	}
}

static bool is_dead(ReaderSearch *search, const Statement *store)
{
	search->store = store;
	search->location = locate(search->aliases, store->operands[0], store->number);
	bool is_in_frame = lies_in_frame(&search->location);
	if (is_watched(search->aliases, &search->location))
		return false;
	search->is_shared = is_in_frame ? may_interrupt_write(search->aliases, &search->location)
	                                : search->context->effects->has_interrupts;
	search->budget = is_in_frame ? FRAME_BUDGET : MEMORY_BUDGET;
	search->has_address_changed = false;
	Fate fate = changes_address(search, store) ? FATE_ADDRESS_CHANGED : follow_paths(search);
	if (fate != FATE_ADDRESS_CHANGED || !is_in_frame)
		return fate == FATE_OVERWRITTEN;
	/* No later store is sure to hit the same bytes, but the frame may still end with them unread. */
	search->has_address_changed = true;
	return follow_paths(search) == FATE_OVERWRITTEN;
}

static Statements find_stores(const Procedure *procedure, Arena *scratch)
{
	Statements stores = {0};
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (is_removable_store(procedure, statement))
				PUSH(scratch, stores, statement);
	return stores;
}

bool remove_dead_stores(Procedure *procedure, const Context *context)
{
	ReaderSearch search = {.procedure = procedure, .context = context};
	Analyses *analyses = open_analyses(procedure, context);
	Statements stores = find_stores(procedure, context->scratch);
	if (!stores.count)
		return false;
	get_flow(analyses);
	search.aliases = get_aliases(analyses);
	search.visitor = NEW_ARRAY(context->scratch, int, procedure->blocks.count);
	bool has_changed = false;
	/* Last first, so that a dead copy no longer keeps its source alive. */
	while (stores.count) {
		Statement *store = POP(stores);
		if (is_dead(&search, store) && rewrite(context, procedure, store, "dead store removed", NULL)) {
			remove_statement(store);
			has_changed = true;
		}
	}
	return report_change(analyses, has_changed ? CHANGED_STATEMENTS : CHANGED_NOTHING);
}

/* By leader. */
static BitSet find_read_objects(const Context *context)
{
	const Effects *effects = context->effects;
	BitSet read = new_bitset(context->scratch, effects->object_count);
	bitset_assign(read, effects->escaped);
	bitset_unite(read, effects->lent);
	bitset_unite(read, effects->unknown.reads);
	for (int i = 0; i < context->program->procedures.count; i++)
		bitset_unite(read, effects->summaries[i].reads);
	return read;
}

static bool goes_unread(const Program *program, const Statement *store, BitSet read)
{
	const Node *base = origin_of(store->operands[0]);
	if (base->op != OP_GLOBAL)
		return false;
	const Object *object = &program->objects.items[base->id];
	return !object->is_external && !bitset_has(read, object->leader);
}

bool remove_stores_to_unread_objects(const Context *context)
{
	const Program *program = context->program;
	BitSet read = find_read_objects(context);
	bool has_changed = false;
	FOR_EACH (const Procedure *, procedure, program->procedures)
		FOR_EACH (Block *, block, procedure->blocks)
			FOR_EACH_STATEMENT (statement, block)
				if (is_removable_store(procedure, statement) && goes_unread(program, statement, read) &&
				    rewrite(context, procedure, statement, "dead store removed",
				            "nothing reads the object")) {
					remove_statement(statement);
					has_changed = true;
				}
	return has_changed;
}
