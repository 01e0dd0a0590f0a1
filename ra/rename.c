/* Carrying out the packing: each register becomes a variable, each piece is renamed to its place, and the links
 * along edges become moves. */
#include "ra/ra.h"
#include "share/ir/layout.h"

/* High enough for every back end to agree. */
enum { REGISTER_SCORE = 1000 };

typedef struct Renamer {
	Allocation *allocation;
	Procedure *procedure;
	int *variable_of; /* by register */
	const Block *block;
	Layout layout;
} Renamer;

typedef struct Move {
	int item;
	int from; /* places */
	int to;
} Move;

typedef VECTOR(Move) Moves;

static bool has_register(const Allocation *allocation, const Item *item)
{
	FOR_EACH (int, piece, item->pieces)
		if (allocation->pieces.items[piece].place != AT_HOME)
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
		FOR_EACH (int, piece, item->pieces)
			allocation->pieces.items[piece].place = AT_HOME;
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

/* A global address that got no register takes back the offset that name_constants took from it. */
static void rename_in_trees(Renamer *renamer, Node **trees, int count)
{
	for (int i = 0; i < count; i++) {
		Node *node = trees[i];
		if (node->op == OP_VARIABLE) {
			int place = place_here(renamer, node->id);
			if (place != AT_HOME || renamer->allocation->items[node->id].constant)
				trees[i] = value_at(renamer, node->id, place);
		} else if (node->kid_count) {
			rename_in_trees(renamer, node->kids, node->kid_count);
		}
		if (has_constant(node, OP_OFFSET) && node->kids[0]->op == OP_GLOBAL) {
			trees[i] = node->kids[0];
			trees[i]->value =
			        as_signed((uint64_t)trees[i]->value + (uint64_t)constant_of(node), node->size);
		}
	}
}

static void rename_block(Renamer *renamer, const Block *block)
{
	renamer->block = block;
	FOR_EACH_STATEMENT (statement, block) {
		rename_in_trees(renamer, statement->operands, statement->operand_count);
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
	FOR_EACH (Move, move, *moves)
		if (move.from == place)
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
	/* Moves on an edge that fell through still do; the others stay at the end. */
	if (edge.to->index == edge.from->index + 1)
		place_before(renamer->allocation->scratch, &renamer->layout, middle, edge.to);
	return middle->last;
}

static void move_along_edges(Renamer *renamer)
{
	const Allocation *allocation = renamer->allocation;
	Moves moves = {0};
	for (int i = 0; i < allocation->links.count && !allocation->links.items[i].is_copy; i++) {
		const Link *link = &allocation->links.items[i];
		const Piece *to = &allocation->pieces.items[link->to];
		int from = allocation->pieces.items[link->from].place;
		if (from != to->place && !(to->place == AT_HOME && link->is_home_fresh))
			PUSH(allocation->scratch, moves, ((Move){to->variable, from, to->place}));
		bool ends_edge = i + 1 == allocation->links.count || link[1].edge.from != link->edge.from ||
		                 link[1].edge.to != link->edge.to;
		if (ends_edge && moves.count)
			insert_moves(renamer, place_on_edge(renamer, link->edge), &moves);
	}
}

void rename_items(Allocation *allocation)
{
	Procedure *procedure = allocation->procedure;
	Renamer renamer = {.allocation = allocation, .procedure = procedure};
	renamer.variable_of = new_indexes(allocation->scratch, count_registers(machine_of(procedure)));
	for (int v = 0; v < procedure->variables.count; v++)
		confirm_item(allocation, v);
	FOR_EACH (const Block *, block, procedure->blocks)
		rename_block(&renamer, block);
	move_along_edges(&renamer);
	apply_layout(procedure, &renamer.layout, allocation->scratch);
}
