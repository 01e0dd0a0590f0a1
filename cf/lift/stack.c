/* The stack of trees. EM's stack is a row of bytes that may be popped in other pieces than were pushed, so a pop
 * splits and joins items as it must. The top of the stack is its lowest address. */
#include "cf/lift/lifter.h"

enum {
	/* Only so many items wait as trees; this bounds the work of each statement. */
	UNSETTLED_LIMIT = 32,
	/* A value of more pieces is put together in memory. */
	PIECE_LIMIT = 8
};

void push_item(Lifter *lifter, Item item)
{
	State *state = &lifter->state;
	PUSH(lifter->scratch, state->stack, item);
	if (item.tree->kid_count && tree_depth(item.tree) >= TREE_DEPTH_WANTED)
		spill(lifter, state->stack.count - 1);
	if (state->stack.count - state->settled <= UNSETTLED_LIMIT)
		return;
	const Item *oldest = &state->stack.items[state->settled];
	if (oldest->home == HOME_STACK && !is_fixed(oldest->tree) && oldest->tree->op != OP_UNDEFINED)
		spill(lifter, state->settled);
	state->settled++;
}

void push(Lifter *lifter, Node *tree)
{
	push_item(lifter, (Item){.tree = tree});
}

static Item take_top(Lifter *lifter)
{
	State *state = &lifter->state;
	Item item = POP(state->stack);
	state->settled = (int)smaller(state->settled, state->stack.count);
	return item;
}

Node *peek(const Lifter *lifter)
{
	return lifter->state.stack.count ? LAST(lifter->state.stack).tree : NULL;
}

int64_t pending_bytes(const State *state)
{
	int64_t bytes = 0;
	FOR_EACH (Item, item, state->stack)
		bytes += item.tree->size;
	return bytes;
}

void give_size(Lifter *lifter, Item *item, int size)
{
	if (!item->unsized)
		return;
	note_element_size(lifter, item->unsized, size);
	if (item->tree->op == OP_VARIABLE)
		lifter->procedure->variables.items[item->tree->id].size = size;
	item->tree->size = item->unsized->size = size;
	item->unsized = NULL;
}

void give_size_to_top(Lifter *lifter, int size)
{
	if (lifter->state.stack.count)
		give_size(lifter, &LAST(lifter->state.stack), size);
}

Node *add_offset(Lifter *lifter, Node *address, int64_t offset)
{
	Procedure *procedure = lifter->procedure;
	if (offset == 0)
		return address;
	if (is_bare_address(address) && is_extent(offset) && is_extent(address->value) &&
	    is_extent(address->value + offset))
		return new_address(procedure, address->op, address->id, address->value + offset);
	Node *constant = new_constant(procedure, offset, lifter->pointer);
	return new_binary(procedure, OP_OFFSET, DOMAIN_UNSIGNED, lifter->pointer, address, constant);
}

Node *load_from_region(Lifter *lifter, int region, int64_t offset, int size)
{
	return new_load(lifter->procedure, new_address(lifter->procedure, OP_LOCAL, region, offset), size);
}

int move_to_region(Lifter *lifter, int bytes, Home home)
{
	Procedure *procedure = lifter->procedure;
	int region = add_region(procedure, 0, bytes);
	Items moved = {0};
	for (int offset = 0; offset < bytes && !lifter->obstacle;) {
		Node *value = pop_item(lifter, bytes - offset).tree;
		Node *address = new_address(procedure, OP_LOCAL, region, offset);
		if (value->op != OP_UNDEFINED)
			emit_statement_in_order(lifter, new_store(procedure, address, value, value->size));
		Item item = {.tree = load_from_region(lifter, region, offset, value->size), .home = home};
		PUSH(lifter->scratch, moved, item);
		offset += value->size;
	}
	while (moved.count)
		push_item(lifter, POP(moved));
	return region;
}

Node *new_zero(Lifter *lifter, int size)
{
	if (size <= 2 * lifter->word)
		return new_constant(lifter->procedure, 0, size);
	Node *zero = new_node(lifter->procedure, OP_PRIMITIVE, size);
	zero->opcode = EM_ZER;
	zero->value = size;
	return zero;
}

/* Replaces the top item by two, of which the upper has this size, unless it is a pair: that falls into its own. */
static void split_top(Lifter *lifter, int size)
{
	Procedure *procedure = lifter->procedure;
	Op op = peek(lifter)->op;
	if (op != OP_PAIR && op != OP_LOAD && op != OP_UNDEFINED && !is_all_zeros(peek(lifter)))
		move_to_region(lifter, peek(lifter)->size, HOME_KEPT);

	Item whole = take_top(lifter);
	Node *tree = whole.tree;
	Node *low = NULL;
	Node *high = NULL;
	if (op == OP_PAIR) {
		low = tree->kids[0];
		high = tree->kids[1];
	} else if (op == OP_UNDEFINED) {
		low = new_node(procedure, OP_UNDEFINED, size);
		high = new_node(procedure, OP_UNDEFINED, tree->size - size);
	} else if (tree->op == OP_LOAD) {
		Node *address = as_leaf(lifter, tree->kids[0]);
		low = new_load(procedure, copy_tree(procedure, address), size);
		high = new_load(procedure, add_offset(lifter, address, size), tree->size - size);
	} else {
		low = new_zero(lifter, size);
		high = new_zero(lifter, tree->size - size);
	}
	push_item(lifter, (Item){.tree = high, .home = whole.home});
	push_item(lifter, (Item){.tree = low, .home = whole.home});
}

Item pop_item(Lifter *lifter, int limit)
{
	if (!lifter->state.stack.count) {
		give_up(lifter, "it pops more than it is known to have pushed");
		return (Item){.tree = new_node(lifter->procedure, OP_UNDEFINED, limit)};
	}
	if (LAST(lifter->state.stack).unsized) {
		lifter->has_guessed = true;
		give_size(lifter, &LAST(lifter->state.stack), lifter->word);
	}
	while (peek(lifter)->size > limit && !lifter->obstacle)
		split_top(lifter, limit);
	return take_top(lifter);
}

static int count_pieces(const Lifter *lifter, int size)
{
	const Items *stack = &lifter->state.stack;
	int count = 0;
	for (int bytes = 0; bytes < size && count < stack->count && count <= PIECE_LIMIT; count++)
		bytes += stack->items[stack->count - 1 - count].tree->size;
	return count;
}

static Node *pop_pieces(Lifter *lifter, int size)
{
	if (count_pieces(lifter, size) > PIECE_LIMIT) {
		int region = move_to_region(lifter, size, HOME_KEPT);
		drop(lifter, size);
		return load_from_region(lifter, region, 0, size);
	}
	Node *low = pop_item(lifter, size).tree;
	if (low->size >= size)
		return low;
	Node *high = pop(lifter, size - low->size);
	if (low->op == OP_UNDEFINED && high->op == OP_UNDEFINED)
		return new_node(lifter->procedure, OP_UNDEFINED, size);
	if (is_all_zeros(low) && is_all_zeros(high))
		return new_zero(lifter, size);
	return new_binary(lifter->procedure, OP_PAIR, DOMAIN_UNSIGNED, size, low, high);
}

Node *pop(Lifter *lifter, int size)
{
	give_size_to_top(lifter, size);
	return peek(lifter) && peek(lifter)->size == size ? take_top(lifter).tree : pop_pieces(lifter, size);
}

Node *as_leaf(Lifter *lifter, Node *tree)
{
	if (is_leaf(tree))
		return tree;
	int temporary = add_variable(lifter->procedure, tree->size);
	note_temporary(lifter, temporary, tree);
	emit_statement_in_order(lifter, new_assignment(lifter->procedure, temporary, tree));
	return new_use(lifter->procedure, temporary);
}

int64_t pop_constant(Lifter *lifter)
{
	const Node *tree = pop(lifter, lifter->word);
	if (tree->op == OP_CONSTANT)
		return tree->value;
	give_up(lifter, "the size of an operand is known only at run time");
	return lifter->word;
}

void drop(Lifter *lifter, int bytes)
{
	while (bytes > 0 && !lifter->obstacle) {
		Node *tree = pop_item(lifter, bytes).tree;
		bytes -= tree->size;
		if (may_trap_somewhere(tree))
			emit_new(lifter, ST_EVALUATE, tree, NULL);
	}
}

void duplicate(Lifter *lifter, int size)
{
	VECTOR(Node *) leaves = {0}; /* top first */
	give_size_to_top(lifter, size);
	for (int bytes = 0; bytes < size && !lifter->obstacle; bytes += LAST(leaves)->size)
		PUSH(lifter->scratch, leaves, as_leaf(lifter, pop_item(lifter, size - bytes).tree));
	for (int copy = 0; copy < 2; copy++)
		for (int i = leaves.count - 1; i >= 0; i--)
			push(lifter, copy_tree(lifter->procedure, leaves.items[i]));
}

/* A value that may trap is evaluated at once, so that the trap keeps its place. */
static Node *pop_movable(Lifter *lifter, int size)
{
	Node *tree = pop(lifter, size);
	return may_trap_somewhere(tree) ? as_leaf(lifter, tree) : tree;
}

void exchange(Lifter *lifter, int size)
{
	Node *upper = pop_movable(lifter, size);
	Node *lower = pop_movable(lifter, size);
	push(lifter, upper);
	push(lifter, lower);
}
