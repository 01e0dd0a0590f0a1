/* Loop idiom recognition. A loop that does nothing but copy a fixed number of elements becomes a block move, and one
 * that fills them with a narrow constant stores whole words instead. Either way the old iterations are gone, so the
 * counters that are read after the loop get their final values. */
#include "share/algebra/simplify.h"
#include "share/cost/cost.h"
#include "share/transform/string_calls.h"
#include "sr/final_values.h"
#include "sr/techniques.h"

enum { MAX_BYTES = 16384 };

/* All that the loop's one store does. */
typedef struct Transfer {
	LoopSummary *summary;
	Statement *store;
	const TripCount *trips;
	int64_t step;
	int64_t bytes;
	Node *to;   /* the lowest address */
	Node *from; /* the same for a copy; NULL for a fill */
} Transfer;

static bool is_bookkeeping(const Procedure *procedure, const Statement *statement)
{
	StatementKind kind = statement->kind;
	return (kind == ST_ASSIGN || kind == ST_SET_LINE || kind == ST_SET_FILE || kind == ST_BRANCH) &&
	       !statement->is_volatile && !operands_may_trap(procedure, statement);
}

static Statement *only_store(const LoopSummary *summary)
{
	Statement *store = NULL;
	FOR_EACH (Statement *, statement, summary->statements) {
		if (statement->kind == ST_STORE && !store)
			store = statement;
		else if (!is_bookkeeping(summary->procedure, statement))
			return NULL;
	}
	return store && !store->is_volatile && !operands_may_trap(summary->procedure, store) ? store : NULL;
}

/* NULL unless the address goes from each element to the next as the store's does, and words can be accessed there. */
static Node *lowest_address(const Transfer *transfer, const Node *address)
{
	Procedure *procedure = transfer->summary->procedure;
	Evolution evolution = evolve(loop_evolutions(transfer->summary), address, transfer->store);
	if (constant_step(&evolution) != transfer->step || !evolution.is_pointer)
		return NULL;
	int64_t descent = transfer->step < 0 ? transfer->bytes + transfer->step : 0;
	Node *lowest = first_plus(procedure, &evolution, -descent);
	return transfer->store->number >= word_size(procedure) || holds_words(procedure, lowest) ? lowest : NULL;
}

static bool is_result(const LoopSummary *summary, const Usage *usage)
{
	return usage->assignments && is_read_after_loop(summary, usage->variable);
}

static bool can_finish_variables(const Transfer *transfer)
{
	LoopSummary *summary = transfer->summary;
	FOR_EACH (Usage, usage, summary->usages.all)
		if (is_result(summary, &usage) &&
		    (usage.size != transfer->trips->count->size || !has_final_values(summary, usage.variable)))
			return false;
	return true;
}

static bool find_transfer(LoopSummary *summary, Transfer *transfer)
{
	*transfer = (Transfer){summary, .store = summary->loop->blocks.count == 1 ? only_store(summary) : NULL};
	const Statement *store = transfer->store;
	if (!store || (store->operands[1]->op != OP_CONSTANT && store->operands[1]->op != OP_LOAD) ||
	    !constant_trips(summary))
		return false;
	transfer->trips = constant_trips(summary);
	Evolution address = evolve(loop_evolutions(summary), store->operands[0], store);
	transfer->step = constant_step(&address);
	if (magnitude(transfer->step) != (uint64_t)store->number ||
	    transfer->trips->constant > MAX_BYTES / store->number || !can_finish_variables(transfer))
		return false;
	transfer->bytes = transfer->trips->constant * store->number;
	transfer->to = lowest_address(transfer, store->operands[0]);
	if (store->operands[1]->op == OP_LOAD && store->operands[1]->value == store->number)
		transfer->from = lowest_address(transfer, store->operands[1]->kids[0]);
	return transfer->to && transfer->bytes >= 2 * word_size(summary->procedure);
}

static int64_t bytes_in_words(const Transfer *transfer)
{
	return transfer->bytes - transfer->bytes % word_size(transfer->summary->procedure);
}

/* Takes the store out of the loop, and does before it the last elements, which make no whole word. */
static void retire_store(const Transfer *transfer)
{
	LoopSummary *summary = transfer->summary;
	Procedure *procedure = summary->procedure;
	int size = (int)transfer->store->number;
	FOR_EACH (Usage, usage, summary->usages.all)
		if (is_result(summary, &usage))
			assign_final_values(summary, usage.variable, (StepCounter){.trips = transfer->trips});
	for (int64_t offset = bytes_in_words(transfer); offset < transfer->bytes; offset += size) {
		Node *value = transfer->from
		                      ? new_load(procedure, address_plus(procedure, transfer->from, offset), size)
		                      : copy_tree(procedure, transfer->store->operands[1]);
		insert_before(summary->loop->preheader->last,
		              new_store(procedure, address_plus(procedure, transfer->to, offset), value, size));
	}
	remove_statement(transfer->store);
}

static bool are_apart(const Transfer *transfer)
{
	const Aliases *aliases = loop_aliases(transfer->summary);
	Location to = locate(aliases, transfer->store->operands[0], transfer->store->number);
	Location from = locate_read(aliases, transfer->store->operands[1]);
	int64_t distance;
	if (constant_difference(transfer->summary->procedure, transfer->to, transfer->from, &distance))
		return magnitude(distance) >= (uint64_t)transfer->bytes;
	return overlap(aliases, &to, &from) == APART;
}

/* Unrolling could take away all but the store itself. */
static bool is_better_than_loop(const Transfer *transfer, const Statement *move)
{
	const LoopSummary *summary = transfer->summary;
	int64_t odd_elements = (transfer->bytes - move->number) / transfer->store->number;
	int64_t store_cost = statement_cost(summary->procedure, transfer->store);
	int64_t before = summary->machine->goal == GOAL_SIZE ? summary->bytes : transfer->trips->constant * store_cost;
	return statement_cost(summary->procedure, move) + odd_elements * store_cost < before;
}

static bool move_as_block(const Transfer *transfer)
{
	const LoopSummary *summary = transfer->summary;
	Procedure *procedure = summary->procedure;
	Statement *move = new_statement(procedure, ST_BLOCK_MOVE, 2);
	move->operands[0] = copy_tree(procedure, transfer->to);
	move->operands[1] = copy_tree(procedure, transfer->from);
	move->number = bytes_in_words(transfer);
	if (!are_apart(transfer) || !is_better_than_loop(transfer, move) ||
	    !rewrite(summary->context, procedure, transfer->store, "loop made a block move", NULL))
		return false;
	insert_before(summary->loop->preheader->last, move);
	retire_store(transfer);
	set_loop_condition(summary, new_word(procedure, 0));
	return true;
}

static bool fill_by_words(const Transfer *transfer)
{
	const LoopSummary *summary = transfer->summary;
	Procedure *procedure = summary->procedure;
	int word = word_size(procedure), size = (int)transfer->store->number;
	if (size >= word || summary->machine->goal != GOAL_TIME ||
	    !rewrite(summary->context, procedure, transfer->store, "filled by words", NULL))
		return false;
	uint64_t pattern =
	        as_unsigned(transfer->store->operands[1]->value, size) * (unsigned_max(word) / unsigned_max(size));
	Node *end = held_on_entry(summary, address_plus(procedure, transfer->to, bytes_in_words(transfer)));
	int pointer = compute_on_entry(summary, copy_tree(procedure, transfer->to));
	retire_store(transfer);
	Statement *test = summary->latch->last;
	insert_before(test,
	              new_store(procedure, new_use(procedure, pointer), new_word(procedure, (int64_t)pattern), word));
	insert_before(test, new_assignment(procedure, pointer,
	                                   advance_by(procedure, true, new_use(procedure, pointer), word)));
	set_loop_condition(summary,
	                   build_in(procedure, OP_NOT_EQUAL, DOMAIN_POINTER, new_use(procedure, pointer), end));
	return true;
}

bool replace_loop_idioms(LoopSummary *summary)
{
	Transfer transfer;
	if (!find_transfer(summary, &transfer))
		return false;
	if (transfer.store->operands[1]->op == OP_CONSTANT)
		return fill_by_words(&transfer);
	return transfer.from && move_as_block(&transfer);
}
