/* Data flow for the line and the file, across procedures: neither is restored by a return.
 *
 * Each procedure is solved in terms of what it inherits and whether its caller looks afterwards. That sums up a call of
 * it, so callees go first. What all its callers give it, and do next, is then handed down the call graph. */
#include "lv/line_flow.h"

static const Content unchanged = {true, NO_VALUE};
static const Content unreached = {false, NO_VALUE};

static Value meet(Value a, Value b)
{
	return a == NO_VALUE ? b : b == NO_VALUE || a == b ? a : ANY_VALUE;
}

/* Returns whether that is news. */
static bool merge(Content *content, Content other)
{
	Content old = *content;
	*content = (Content){old.is_inherited || other.is_inherited, meet(old.value, other.value)};
	return content->is_inherited != old.is_inherited || content->value != old.value;
}

Content content_after(Content before, Action action)
{
	if (!before.is_inherited && before.value == NO_VALUE)
		return unreached;
	if (!action.leaves.is_inherited)
		return action.leaves;
	return (Content){before.is_inherited, meet(before.value, action.leaves.value)};
}

unsigned readers_before(unsigned after, Action action)
{
	return (action.looks ? SEEN_WITHIN : 0) | (action.leaves.is_inherited ? after : 0);
}

Value known_value(const Body *body, Content content)
{
	return meet(content.value, content.is_inherited ? body->entry_value : NO_VALUE);
}

bool is_seen(const Body *body, unsigned readers)
{
	return readers & SEEN_WITHIN || (readers & SEEN_BY_CALLER && body->is_exit_seen);
}

/* Whether only the program's own statements call through pointers, and only to its own statements. */
static bool are_targets_known(const Context *context)
{
	const Effects *effects = context->effects;
	for (int i = 0; i < context->program->procedures.count; i++) {
		BodyForm form = context->program->procedures.items[i]->form;
		if (form == BODY_LINES || (form == BODY_NONE && effects->summaries[i].is_address_taken) ||
		    (effects->routines[i] && effects->routines[i]->calls_back))
			return false;
	}
	return !effects->has_handlers;
}

static void note_calls(Cells *cells, const Procedure *procedure)
{
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			Body *callee = body_called(cells, statement);
			if (callee && (!callee->callers.count || LAST(callee->callers) != procedure->index))
				PUSH(cells->context->scratch, callee->callers, procedure->index);
		}
}

Cells new_cells(const Context *context)
{
	const Program *program = context->program;
	int count = program->procedures.count;
	Cells cells = {.context = context, .bodies = NEW_ARRAY(context->scratch, Body, count + 1)};
	cells.indirect = are_targets_known(context) ? &cells.bodies[count] : NULL;
	for (int i = 0; i < count; i++) {
		Body *body = &cells.bodies[i];
		body->procedure = program->procedures.items[i];
		if (body->procedure->form == BODY_STATEMENTS) {
			remove_unreachable_blocks(body->procedure, context->scratch);
			body->flow = analyse_flow(body->procedure, context->scratch);
		}
		if (cells.indirect && context->effects->summaries[i].is_address_taken) {
			PUSH(context->scratch, cells.targets, i);
			PUSH(context->scratch, body->callers, count);
		}
	}
	for (int i = 0; i < count; i++)
		note_calls(&cells, program->procedures.items[i]);
	return cells;
}

/* Things to be looked at again, each listed once. */
typedef struct Worklist {
	Arena *arena;
	IntVector items;
	int next;
	bool *is_listed;
} Worklist;

static Worklist new_worklist(Arena *arena, int capacity)
{
	return (Worklist){.arena = arena, .is_listed = NEW_ARRAY(arena, bool, capacity)};
}

static void enlist(Worklist *list, int item)
{
	if (!list->is_listed[item])
		PUSH(list->arena, list->items, item);
	list->is_listed[item] = true;
}

/* The oldest, or NONE. */
static int take(Worklist *list)
{
	if (list->next == list->items.count)
		return NONE;
	list->is_listed[list->items.items[list->next]] = false;
	return list->items.items[list->next++];
}

static Worklist list_bodies(const Cells *cells, bool are_callees_first)
{
	const IntVector *order = &cells->context->effects->bottom_up;
	Worklist list = new_worklist(cells->context->scratch, cells->context->program->procedures.count + 1);
	for (int i = 0; i < order->count; i++) {
		int procedure = order->items[are_callees_first ? i : order->count - 1 - i];
		if (cells->bodies[procedure].flow)
			enlist(&list, procedure);
	}
	return list;
}

/* Returns whether a call of the procedure does more than was known. */
static bool solve_contents(const Cells *cells, Body *body)
{
	const Blocks *blocks = &body->procedure->blocks;
	bool is_news = false;
	Worklist list = new_worklist(cells->context->scratch, blocks->count);
	FOR_EACH (const Block *, block, body->flow->order)
		enlist(&list, block->index);
	for (int b = take(&list); b != NONE; b = take(&list)) {
		Content content = body->contents[b];
		FOR_EACH_STATEMENT (statement, blocks->items[b]) {
			Action action = action_of(cells, body->procedure, statement);
			if (action.looks && content.is_inherited && !body->call.looks)
				is_news = body->call.looks = true;
			content = content_after(content, action);
		}
		if (blocks->items[b]->last->kind == ST_RETURN)
			is_news |= merge(&body->call.leaves, content);
		FOR_EACH (Block *, successor, blocks->items[b]->successors)
			if (merge(&body->contents[successor->index], content))
				enlist(&list, successor->index);
	}
	return is_news;
}

static bool is_indirect(const Body *body)
{
	return !body->procedure;
}

static bool gather_targets(const Cells *cells, Action *call)
{
	bool is_news = false;
	FOR_EACH (int, p, cells->targets) {
		Action target = cells->bodies[p].call;
		is_news |= merge(&call->leaves, target.leaves) || (target.looks && !call->looks);
		call->looks |= target.looks;
	}
	return is_news;
}

static void give_value(const Cells *cells, Body *callee, Value value, Worklist *list)
{
	if (meet(callee->entry_value, value) != callee->entry_value)
		enlist(list, (int)(callee - cells->bodies));
	callee->entry_value = meet(callee->entry_value, value);
}

static void hand_down_values(const Cells *cells, const Body *body, Worklist *list)
{
	if (is_indirect(body)) {
		FOR_EACH (int, target, cells->targets)
			give_value(cells, &cells->bodies[target], body->entry_value, list);
		return;
	}
	FOR_EACH (const Block *, block, body->procedure->blocks) {
		Content content = body->contents[block->index];
		FOR_EACH_STATEMENT (statement, block) {
			Body *callee = body_called(cells, statement);
			if (callee) {
				Content given = content_after(content, own_action(cells, body->procedure, statement));
				give_value(cells, callee, known_value(body, given), list);
			}
			content = content_after(content, action_of(cells, body->procedure, statement));
		}
	}
}

static bool has_unseen_callers(const Cells *cells, const Body *body)
{
	const Summary *summary = &cells->context->effects->summaries[body->procedure->index];
	return summary->has_unseen_callers &&
	       !(cells->indirect && summary->is_address_taken && !body->procedure->is_external);
}

void find_contents(Cells *cells, Cell cell)
{
	cells->cell = cell;
	if (cells->indirect) {
		cells->indirect->call = (Action){false, unreached};
		cells->indirect->entry_value = NO_VALUE;
	}
	Worklist list = list_bodies(cells, true);
	FOR_EACH (int, p, list.items) {
		Body *body = &cells->bodies[p];
		body->call = (Action){false, unreached};
		body->entry_value = has_unseen_callers(cells, body) ? ANY_VALUE : NO_VALUE;
		body->contents = NEW_ARRAY(cells->context->scratch, Content, body->procedure->blocks.count);
		for (int b = 0; b < body->procedure->blocks.count; b++)
			body->contents[b] = b == 0 ? unchanged : unreached;
	}
	for (int p = take(&list); p != NONE; p = take(&list)) {
		Body *body = &cells->bodies[p];
		if (is_indirect(body) ? gather_targets(cells, &body->call) : solve_contents(cells, body))
			FOR_EACH (int, caller, body->callers)
				enlist(&list, caller);
	}

	list = list_bodies(cells, false);
	for (int p = take(&list); p != NONE; p = take(&list))
		hand_down_values(cells, &cells->bodies[p], &list);
}

static void solve_readers(const Cells *cells, Body *body)
{
	const Blocks *blocks = &body->procedure->blocks;
	body->readers = NEW_ARRAY(cells->context->scratch, unsigned, blocks->count);
	Worklist list = new_worklist(cells->context->scratch, blocks->count);
	for (int b = blocks->count - 1; b >= 0; b--) {
		const Block *block = body->flow->order.items[b];
		body->readers[block->index] = block->last->kind == ST_RETURN ? SEEN_BY_CALLER : 0;
		enlist(&list, block->index);
	}
	for (int b = take(&list); b != NONE; b = take(&list)) {
		unsigned readers = body->readers[b];
		FOR_EACH_STATEMENT_BACKWARDS (statement, blocks->items[b])
			readers = readers_before(readers, action_of(cells, body->procedure, statement));
		FOR_EACH (Block *, predecessor, blocks->items[b]->predecessors) {
			if (readers & ~body->readers[predecessor->index])
				enlist(&list, predecessor->index);
			body->readers[predecessor->index] |= readers;
		}
	}
}

static void mark_exit_seen(const Cells *cells, Body *callee, Worklist *list)
{
	if (!callee->is_exit_seen)
		enlist(list, (int)(callee - cells->bodies));
	callee->is_exit_seen = true;
}

static void hand_down_readers(const Cells *cells, const Body *body, Worklist *list)
{
	if (is_indirect(body)) {
		FOR_EACH (int, target, cells->targets)
			mark_exit_seen(cells, &cells->bodies[target], list);
		return;
	}
	FOR_EACH (const Block *, block, body->procedure->blocks) {
		unsigned readers = body->readers[block->index];
		FOR_EACH_STATEMENT_BACKWARDS (statement, block) {
			Body *callee = body_called(cells, statement);
			if (callee && is_seen(body, readers))
				mark_exit_seen(cells, callee, list);
			readers = readers_before(readers, action_of(cells, body->procedure, statement));
		}
	}
}

/* Where all calls are known, only the start-up code is unseen, and it does not look when the main program returns. */
static bool ends_program(const Cells *cells, const Body *body)
{
	return cells->indirect && body->procedure->is_external && is_main_name(body->procedure->name);
}

void find_readers(Cells *cells)
{
	if (cells->indirect)
		cells->indirect->is_exit_seen = false;
	Worklist list = list_bodies(cells, false);
	FOR_EACH (int, p, list.items) {
		Body *body = &cells->bodies[p];
		body->is_exit_seen = has_unseen_callers(cells, body) && !ends_program(cells, body);
		solve_readers(cells, body);
	}
	for (int p = take(&list); p != NONE; p = take(&list))
		hand_down_readers(cells, &cells->bodies[p], &list);
}
