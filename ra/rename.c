/* Carrying out the packing: each register becomes a variable, each piece is renamed to its place, and the links
 * along edges become moves. */
#include "ra/ra.h"
#include "share/base/integer.h"

/* High enough for every back end to agree. */
enum { REGISTER_SCORE = 1000 };

typedef struct Renamer {
	Allocation *allocation;
	Procedure *procedure;
	int *variable_of; /* by register */
	const Block *block;
	Block **follower; /* by block: a block of moves that is to follow it in the layout */
} Renamer;

typedef struct Move {
	int item;
	int from; /* places */
	int to;
} Move;

typedef VECTOR(Move) Moves;

static bool has_register(const Allocation *allocation, const Item *item)
{
	for (int i = 0; i < item->pieces.count; i++)
		if (allocation->pieces.items[item->pieces.items[i]].place != AT_HOME)
			return true;
	return false;
}

static void confirm_item(Allocation *allocation, int variable)
{
	const Item *item = &allocation->items[variable];
	if (!has_register(allocation, item)) {
		if (item->pieces.count && !item->constant)
			decline(allocation->context, allocation->procedure, NULL, "no register",
			        "v%d would gain less than its rivals do, or than the register costs", variable);
	} else if (!rewrite(allocation->context, allocation->procedure, NULL,
	                    item->constant ? "constant in a register" : "variable in a register", "v%d", variable)) {
		for (int i = 0; i < item->pieces.count; i++)
			allocation->pieces.items[item->pieces.items[i]].place = AT_HOME;
	}
}

static int variable_at(Renamer *renamer, int item, int place)
{
	if (place == AT_HOME)
		return item;
	if (renamer->variable_of[place] == NONE) {
		Procedure *procedure = renamer->procedure;
		renamer->variable_of[place] = add_variable(procedure, procedure->variables.items[item].size);
		LAST(procedure->variables).register_class = class_of_register(machine_of(procedure), place);
		LAST(procedure->variables).score = REGISTER_SCORE;
	}
	return renamer->variable_of[place];
}

static Node *value_at(Renamer *renamer, int item, int place)
{
	const Node *constant = renamer->allocation->items[item].constant;
	if (place == AT_HOME && constant)
		return copy_tree(renamer->procedure, constant);
	return new_use(renamer->procedure, variable_at(renamer, item, place));
}

static int place_here(const Renamer *renamer, int item)
{
	int piece = piece_in(renamer->allocation, item, renamer->block);
	return piece == NONE ? AT_HOME : renamer->allocation->pieces.items[piece].place;
}

static void rename_node(Node **place, void *state)
{
	Renamer *renamer = state;
	Node *node = *place;
	if (node->op == OP_VARIABLE) {
		*place = value_at(renamer, node->id, place_here(renamer, node->id));
	} else if (node->op == OP_OFFSET && node->kids[0]->op == OP_GLOBAL && node->kids[1]->op == OP_CONSTANT) {
		*place = node->kids[0];
		(*place)->value = as_signed((uint64_t)(*place)->value + (uint64_t)node->kids[1]->value, node->size);
	}
}

static void rename_block(Renamer *renamer, const Block *block)
{
	renamer->block = block;
	FOR_EACH_STATEMENT (statement, block) {
		visit_operands(statement, rename_node, renamer);
		if (statement->variable != NONE)
			statement->variable =
			        variable_at(renamer, statement->variable, place_here(renamer, statement->variable));
		if (is_copy(statement) && statement->operands[0]->id == statement->variable)
			remove_statement(statement);
	}
}

static void insert_move(Renamer *renamer, Statement *before, Move move)
{
	int target = variable_at(renamer, move.item, move.to);
	insert_before(before, new_assignment(renamer->procedure, target, value_at(renamer, move.item, move.from)));
}

static bool is_awaited(const Moves *moves, int place)
{
	for (int i = 0; i < moves->count; i++)
		if (moves->items[i].from == place)
			return true;
	return false;
}

/* The moves happen as if at once: none overwrites a register that another has yet to read. There are at most two
 * for each register. Where all wait for each other, one value goes round by its home. */
static void insert_moves(Renamer *renamer, Statement *before, Moves *moves)
{
	while (moves->count) {
		int ready = 0;
		while (ready < moves->count && moves->items[ready].to != AT_HOME &&
		       is_awaited(moves, moves->items[ready].to))
			ready++;
		if (ready < moves->count) {
			insert_move(renamer, before, moves->items[ready]);
			moves->items[ready] = moves->items[moves->count - 1];
			moves->count--;
			continue;
		}
		Move *stuck = moves->items;
		while (stuck->from == AT_HOME)
			stuck++;
		if (renamer->allocation->items[stuck->item].is_assigned)
			insert_move(renamer, before, (Move){stuck->item, stuck->from, AT_HOME});
		stuck->from = AT_HOME;
	}
}

/* The statement before which an edge's moves go. */
static Statement *place_on_edge(Renamer *renamer, Edge edge)
{
	if (!edge.from)
		return edge.to->first;
	if (edge.from->last->kind == ST_JUMP)
		return edge.from->last;
	if (edge.to->predecessors.count == 1)
		return edge.to->first;
	Block *middle = split_edge(renamer->procedure, edge.from, edge.to);
	if (edge.to->index == edge.from->index + 1)
		renamer->follower[edge.from->index] = middle;
	return middle->last;
}

static void move_along_edges(Renamer *renamer)
{
	const Allocation *allocation = renamer->allocation;
	Moves moves = {0};
	for (int i = 0; i < allocation->links.count && !allocation->links.items[i].is_copy; i++) {
		const Link *link = &allocation->links.items[i];
		const Piece *to = &allocation->pieces.items[link->to];
		int from = link->from == NONE ? AT_HOME : allocation->pieces.items[link->from].place;
		if (from != to->place && !(to->place == AT_HOME && link->is_home_fresh))
			PUSH(allocation->scratch, moves, ((Move){to->variable, from, to->place}));
		bool ends_edge = i + 1 == allocation->links.count || link[1].edge.from != link->edge.from ||
		                 link[1].edge.to != link->edge.to;
		if (ends_edge && moves.count)
			insert_moves(renamer, place_on_edge(renamer, link->edge), &moves);
	}
}

/* Moves on an edge that fell through still do; the others stay at the end. */
static void lay_out_moves(Renamer *renamer, int old_count)
{
	Blocks *blocks = &renamer->procedure->blocks;
	Block **old = arena_copy(renamer->allocation->scratch, blocks->items, (size_t)blocks->count * sizeof(Block *));
	int count = 0;
	for (int b = 0; b < blocks->count; b++) {
		if (old[b])
			blocks->items[count++] = old[b];
		if (b < old_count && renamer->follower[b]) {
			blocks->items[count++] = renamer->follower[b];
			old[renamer->follower[b]->index] = NULL;
		}
	}
	number_blocks(renamer->procedure);
}

void rename_items(Allocation *allocation)
{
	Procedure *procedure = allocation->procedure;
	int block_count = procedure->blocks.count;
	Renamer renamer = {.allocation = allocation, .procedure = procedure};
	renamer.variable_of = new_indexes(allocation->scratch, count_registers(machine_of(procedure)));
	renamer.follower = NEW_ARRAY(allocation->scratch, Block *, block_count);
	for (int v = 0; v < procedure->variables.count; v++)
		confirm_item(allocation, v);
	for (int b = 0; b < block_count; b++)
		rename_block(&renamer, procedure->blocks.items[b]);
	move_along_edges(&renamer);
	lay_out_moves(&renamer, block_count);
}
