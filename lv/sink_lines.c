/* Partial dead code elimination for lin and fil. One that only some paths need sinks to those paths, as out of a loop
 * whose last line is seen only after it.
 *
 * A setting that ends its block unseen is carried on, into each block to which every edge carries the same. It is put
 * down where something looks, where it can be carried no further, or where all paths need it; and it is lost on the
 * paths that set the cell again. No path gets longer but by a split edge. A procedure's settings move together, and
 * only if that is expected to save work. */
#include "lv/line_flow.h"

/* Where a setting comes to rest: before a statement, or else on an edge. */
typedef struct Destination {
	const Statement *setting;
	Statement *place;
	Edge edge;
} Destination;

typedef struct Sinker {
	const Cells *cells;
	Body *body;
	bool *is_needed;           /* by block, at its start: some path looks */
	bool *may_be_lost;         /* by block, at its start: some path does not */
	const Statement **carried; /* by block, at its end */
	Statements lifted;
	VECTOR(Destination) destinations;
	int64_t saving;
} Sinker;

/* Whether a setting can pass the statement. */
static bool is_passable(const Sinker *sinker, const Statement *statement)
{
	Action action = action_of(sinker->cells, sinker->body->procedure, statement);
	return !action.looks && action.leaves.is_inherited && action.leaves.value == NO_VALUE &&
	       statement->kind != ST_RETURN;
}

static Statement *first_obstacle(const Sinker *sinker, Statement *statement)
{
	while (statement && is_passable(sinker, statement))
		statement = statement->next;
	return statement;
}

static bool may_be_lost_after(const Sinker *sinker, const Block *block)
{
	FOR_EACH (Block *, successor, block->successors)
		if (sinker->may_be_lost[successor->index])
			return true;
	return false;
}

static void look_ahead(Sinker *sinker)
{
	const Body *body = sinker->body;
	const Blocks *order = &body->flow->order;
	FOR_EACH (const Block *, block, *order) {
		unsigned readers = body->readers[block->index];
		FOR_EACH_STATEMENT_BACKWARDS (statement, block)
			readers = readers_before(readers, action_of(sinker->cells, body->procedure, statement));
		sinker->is_needed[block->index] = is_seen(body, readers);
		sinker->may_be_lost[block->index] = !sinker->is_needed[block->index];
	}
	for (int b = order->count - 1; b >= 0; b--) {
		const Block *block = order->items[b];
		if (may_be_lost_after(sinker, block) && !first_obstacle(sinker, block->first))
			sinker->may_be_lost[block->index] = true;
	}
}

/* What every edge into the block carries, or NULL. */
static const Statement *carried_into(const Sinker *sinker, const Block *block)
{
	const Statement *setting = NULL;
	FOR_EACH (const Block *, before, block->predecessors) {
		const Statement *other = before->order < block->order ? sinker->carried[before->index] : NULL;
		if (!other || (setting && !statements_alike(setting, other)))
			return NULL;
		setting = other;
	}
	return setting;
}

static void put_down(Sinker *sinker, Destination destination, int64_t frequency)
{
	PUSH(sinker->cells->context->scratch, sinker->destinations, destination);
	sinker->saving -= frequency;
}

/* The setting that nothing after it in the block looks at or changes, or NULL. */
static Statement *last_setting(const Sinker *sinker, const Block *block)
{
	Statement *statement = block->last;
	while (statement && is_passable(sinker, statement))
		statement = statement->previous;
	return statement && value_set_by(sinker->cells, statement) != NO_VALUE ? statement : NULL;
}

/* Returns whether the block took in what its edges carry. */
static bool carry_through(Sinker *sinker, Block *block)
{
	const Statement *incoming = sinker->is_needed[block->index] ? carried_into(sinker, block) : NULL;
	if (incoming && sinker->may_be_lost[block->index])
		sinker->carried[block->index] = incoming;
	else if (incoming)
		put_down(sinker, (Destination){.setting = incoming, .place = block->first}, block->frequency);

	Statement *own = may_be_lost_after(sinker, block) ? last_setting(sinker, block) : NULL;
	if (own) {
		sinker->carried[block->index] = own;
		PUSH(sinker->cells->context->scratch, sinker->lifted, own);
		sinker->saving += block->frequency;
	}
	return incoming != NULL;
}

static void put_down_on_edges(Sinker *sinker, Block *block)
{
	FOR_EACH (Block *, before, block->predecessors) {
		const Statement *setting = sinker->carried[before->index];
		if (setting && before->successors.count == 1)
			put_down(sinker, (Destination){.setting = setting, .place = before->last}, before->frequency);
		else if (setting) /* The new block may cost a jump too. */
			put_down(sinker, (Destination){.setting = setting, .edge = {before, block}},
			         2 * edge_frequency(before, block));
	}
}

static void plan(Sinker *sinker)
{
	const Blocks *order = &sinker->body->flow->order;
	bool *has_taken = NEW_ARRAY(sinker->cells->context->scratch, bool, order->count);
	look_ahead(sinker);
	for (int b = 0; b < order->count; b++)
		has_taken[b] = carry_through(sinker, order->items[b]);
	for (int b = 0; b < order->count; b++)
		if (!has_taken[b] && sinker->is_needed[order->items[b]->index])
			put_down_on_edges(sinker, order->items[b]);
}

static void move_settings(const Sinker *sinker)
{
	Procedure *procedure = sinker->body->procedure;
	FOR_EACH (Destination, to, sinker->destinations) {
		Statement *place = to.place ? to.place : split_edge(procedure, to.edge.from, to.edge.to)->last;
		insert_before(place, copy_statement(procedure, to.setting));
	}
	FOR_EACH (Statement *, setting, sinker->lifted)
		remove_statement(setting);
}

bool sink_settings(const Cells *cells, Body *body)
{
	Arena *scratch = cells->context->scratch;
	int block_count = body->procedure->blocks.count;
	Sinker sinker = {.cells = cells, .body = body};
	sinker.is_needed = NEW_ARRAY(scratch, bool, block_count);
	sinker.may_be_lost = NEW_ARRAY(scratch, bool, block_count);
	sinker.carried = NEW_ARRAY(scratch, const Statement *, block_count);
	plan(&sinker);
	if (sinker.saving <= sinker.destinations.count ||
	    !rewrite(cells->context, body->procedure, sinker.lifted.items[0],
	             cells->cell == CELL_LINE ? "lines sunk" : "files sunk", NULL))
		return false;
	move_settings(&sinker);
	body->flow = analyse_flow(body->procedure, scratch);
	return true;
}
