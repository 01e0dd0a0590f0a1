/* Data flow for the line and the file, across procedures: neither is restored by a return.
 *
 * Each procedure is solved in terms of what it inherits and whether its caller looks afterwards. That sums up a call of
 * it, so callees go first. What all its callers give it, and do next, is then handed down the call graph. */
#include "lv/cells.h"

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

/* A name far inside its object has no code, and is never taken for known. */
static Value file_value(const Node *address)
{
	return address->value >= 0 && address->value <= INT32_MAX ? (Value)address->id << 32 | address->value
	                                                          : ANY_VALUE;
}

Value value_set_by(const Cells *cells, const Statement *statement)
{
	if (cells->cell == CELL_LINE)
		return statement->kind == ST_SET_LINE ? statement->number : NO_VALUE;
	return statement->kind == ST_SET_FILE ? file_value(statement->operands[0]) : NO_VALUE;
}

Value value_set_on_trap(const Cells *cells, const Statement *check)
{
	if (cells->cell == CELL_LINE)
		return check->trap_line == NONE ? NO_VALUE : check->trap_line;
	return check->trap_file ? file_value(check->trap_file) : NO_VALUE;
}

void set_on_trap(const Cells *cells, Procedure *procedure, Statement *check, Value value)
{
	if (cells->cell == CELL_LINE)
		check->trap_line = value == NO_VALUE ? NONE : (int)value;
	else if (value == NO_VALUE)
		check->trap_file = NULL;
	else
		check->trap_file = new_address(procedure, OP_GLOBAL, (int)(value >> 32), value & INT32_MAX);
}

Content content_after(Content before, Action action)
{
	if (!before.is_inherited && before.value == NO_VALUE)
		return unreached;
	if (!action.leaves.is_inherited)
		return action.leaves;
	return (Content){before.is_inherited, meet(before.value, action.leaves.value)};
}

unsigned watchers_before(unsigned after, Action action)
{
	return (action.looks ? SEEN_WITHIN : 0) | (action.leaves.is_inherited ? after : 0);
}

Value known_value(const Body *body, Content content)
{
	return meet(content.value, content.is_inherited ? body->entry_value : NO_VALUE);
}

bool is_seen(const Body *body, unsigned watchers)
{
	return watchers & SEEN_WITHIN || (watchers & SEEN_BY_CALLER && body->is_exit_seen);
}

/* The procedure of statements that the statement calls, or NULL. */
static Body *body_called(const Cells *cells, const Statement *statement)
{
	if (statement->kind != ST_CALL || statement->operands[0]->op != OP_PROCEDURE)
		return NULL;
	Body *body = &cells->bodies[statement->operands[0]->id];
	return body->flow ? body : NULL;
}

/* The modules of Modula-2's library are compiled with lines of their own, which they set before they can trap. */
static Action foreign_call(const Effects *effects, const Statement *call)
{
	const Node *callee = call->operands[0];
	const Routine *routine = callee->op == OP_PROCEDURE ? effects->routines[callee->id] : NULL;
	const Summary *summary = call_summary(effects, call);
	bool has_own_lines = routine && routine->sets_line && routine->uses_library && !routine->never_returns;
	bool may_set = summary->sets_line || (summary->may_trap && effects->has_handlers);
	return (Action){summary->reads_line && !has_own_lines, {true, may_set ? ANY_VALUE : NO_VALUE}};
}

bool operands_may_trap(const Procedure *procedure, const Statement *statement)
{
	for (int i = 0; i < statement->operand_count; i++)
		if (tree_may_trap(procedure, statement->operands[i]))
			return true;
	return false;
}

/* Of the opaque instructions, only those that reach memory or grow the heap can trap. */
static bool is_quiet_instruction(const Statement *statement)
{
	enum { HEAP_POINTER = 2 };
	Opcode opcode = statement->opcode;
	return statement->kind == ST_OPAQUE && opcode != EM_BLS && opcode != EM_LOS &&
	       !(opcode == EM_STR && statement->number == HEAP_POINTER);
}

/* All but what a callee does. A handler that returns leaves its own line behind. */
static Action own_action(const Cells *cells, const Procedure *procedure, const Statement *statement)
{
	const Effects *effects = cells->context->effects;
	Value value = value_set_by(cells, statement);
	if (value != NO_VALUE)
		return (Action){false, {false, value}};
	bool counts_on = statement->kind == ST_OPAQUE && statement->opcode == EM_LNI && cells->cell == CELL_LINE;
	if (counts_on || statement->is_volatile)
		return (Action){true, {true, ANY_VALUE}};
	if (is_quiet_instruction(statement) && !operands_may_trap(procedure, statement))
		return (Action){false, unchanged};

	Reaction reaction = own_reaction(procedure, statement);
	Action action = {reaction != REACTION_NONE, unchanged};
	Value on_trap = statement->kind == ST_CHECK ? value_set_on_trap(cells, statement) : NO_VALUE;
	if (on_trap != NO_VALUE)
		action.looks = operands_may_trap(procedure, statement);
	if (reaction == REACTION_TRAP && effects->has_handlers)
		action.leaves.value = ANY_VALUE;
	else if (on_trap != NO_VALUE && !is_fatal_check(effects, statement))
		action.leaves.value = on_trap;
	return action;
}

Action action_of(const Cells *cells, const Procedure *procedure, const Statement *statement)
{
	Action own = own_action(cells, procedure, statement);
	if (statement->kind != ST_CALL)
		return own;
	const Body *callee = body_called(cells, statement);
	Action call = callee ? callee->call : foreign_call(cells->context->effects, statement);
	return (Action){own.looks || call.looks, content_after(own.leaves, call)};
}

Cells new_cells(const Context *context)
{
	const Program *program = context->program;
	Cells cells = {context, CELL_LINE, NEW_ARRAY(context->scratch, Body, program->procedures.count)};
	for (int i = 0; i < program->procedures.count; i++) {
		Body *body = &cells.bodies[i];
		body->procedure = program->procedures.items[i];
		if (body->procedure->form != BODY_STATEMENTS)
			continue;
		body->flow = analyse_flow(body->procedure, context->scratch);
		const IntVector *callees = &context->effects->summaries[i].callees;
		for (int k = 0; k < callees->count; k++)
			PUSH(context->scratch, cells.bodies[callees->items[k]].callers, i);
	}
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
	Worklist list = new_worklist(cells->context->scratch, cells->context->program->procedures.count);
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
	for (int b = 0; b < blocks->count; b++)
		enlist(&list, body->flow->order.items[b]->index);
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
		const Blocks *successors = &blocks->items[b]->successors;
		for (int i = 0; i < successors->count; i++)
			if (merge(&body->contents[successors->items[i]->index], content))
				enlist(&list, successors->items[i]->index);
	}
	return is_news;
}

static void hand_down_values(const Cells *cells, const Body *body, Worklist *list)
{
	const Blocks *blocks = &body->procedure->blocks;
	for (int b = 0; b < blocks->count; b++) {
		Content content = body->contents[b];
		FOR_EACH_STATEMENT (statement, blocks->items[b]) {
			Body *callee = body_called(cells, statement);
			if (callee) {
				Content given = content_after(content, own_action(cells, body->procedure, statement));
				Value entry_value = meet(callee->entry_value, known_value(body, given));
				if (entry_value != callee->entry_value)
					enlist(list, callee->procedure->index);
				callee->entry_value = entry_value;
			}
			content = content_after(content, action_of(cells, body->procedure, statement));
		}
	}
}

static bool has_unseen_callers(const Cells *cells, const Body *body)
{
	return cells->context->effects->summaries[body->procedure->index].has_unseen_callers;
}

void find_contents(Cells *cells, Cell cell)
{
	cells->cell = cell;
	Worklist list = list_bodies(cells, true);
	for (int i = 0; i < list.items.count; i++) {
		Body *body = &cells->bodies[list.items.items[i]];
		body->call = (Action){false, unreached};
		body->entry_value = has_unseen_callers(cells, body) ? ANY_VALUE : NO_VALUE;
		body->contents = NEW_ARRAY(cells->context->scratch, Content, body->procedure->blocks.count);
		for (int b = 0; b < body->procedure->blocks.count; b++)
			body->contents[b] = b == 0 ? unchanged : unreached;
	}
	for (int p = take(&list); p != NONE; p = take(&list))
		if (solve_contents(cells, &cells->bodies[p]))
			for (int i = 0; i < cells->bodies[p].callers.count; i++)
				enlist(&list, cells->bodies[p].callers.items[i]);

	list = list_bodies(cells, false);
	for (int p = take(&list); p != NONE; p = take(&list))
		hand_down_values(cells, &cells->bodies[p], &list);
}

static void solve_watchers(const Cells *cells, Body *body)
{
	const Blocks *blocks = &body->procedure->blocks;
	body->watchers = NEW_ARRAY(cells->context->scratch, unsigned, blocks->count);
	Worklist list = new_worklist(cells->context->scratch, blocks->count);
	for (int b = blocks->count - 1; b >= 0; b--) {
		const Block *block = body->flow->order.items[b];
		body->watchers[block->index] = block->last->kind == ST_RETURN ? SEEN_BY_CALLER : 0;
		enlist(&list, block->index);
	}
	for (int b = take(&list); b != NONE; b = take(&list)) {
		unsigned watchers = body->watchers[b];
		FOR_EACH_STATEMENT_BACKWARDS (statement, blocks->items[b])
			watchers = watchers_before(watchers, action_of(cells, body->procedure, statement));
		const Blocks *predecessors = &blocks->items[b]->predecessors;
		for (int i = 0; i < predecessors->count; i++) {
			int before = predecessors->items[i]->index;
			if (watchers & ~body->watchers[before])
				enlist(&list, before);
			body->watchers[before] |= watchers;
		}
	}
}

static void hand_down_watchers(const Cells *cells, const Body *body, Worklist *list)
{
	const Blocks *blocks = &body->procedure->blocks;
	for (int b = 0; b < blocks->count; b++) {
		unsigned watchers = body->watchers[b];
		FOR_EACH_STATEMENT_BACKWARDS (statement, blocks->items[b]) {
			Body *callee = body_called(cells, statement);
			if (callee && !callee->is_exit_seen && is_seen(body, watchers)) {
				callee->is_exit_seen = true;
				enlist(list, callee->procedure->index);
			}
			watchers = watchers_before(watchers, action_of(cells, body->procedure, statement));
		}
	}
}

void find_watchers(Cells *cells)
{
	Worklist list = list_bodies(cells, false);
	for (int i = 0; i < list.items.count; i++) {
		Body *body = &cells->bodies[list.items.items[i]];
		body->is_exit_seen = has_unseen_callers(cells, body);
		solve_watchers(cells, body);
	}
	for (int p = take(&list); p != NONE; p = take(&list))
		hand_down_watchers(cells, &cells->bodies[p], &list);
}
