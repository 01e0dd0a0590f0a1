/* Carrying out the choice of static cells: a variable's reads become loads, and its assignments stores. */
#include "ra/homes.h"

typedef struct Move {
	Procedure *procedure;
	const Cell *cells;
	int count;
} Move;

Cell *no_cells(Arena *arena, int count)
{
	Cell *cells = NEW_ARRAY(arena, Cell, count);
	for (int i = 0; i < count; i++)
		cells[i].object = NONE;
	return cells;
}

static bool has_cell(const Move *move, int variable)
{
	return variable != NONE && variable < move->count && move->cells[variable].object != NONE;
}

static void move_read(Node **place, void *state)
{
	const Move *move = state;
	const Node *node = *place;
	if (node->op == OP_VARIABLE && has_cell(move, node->id))
		*place = new_load(move->procedure, cell_address(move->procedure, move->cells[node->id]), node->size);
}

/* A call or a volatile load keeps a variable, which the store takes from the stack. */
static void move_assignment(const Move *move, Statement *statement)
{
	Procedure *procedure = move->procedure;
	int size = procedure->variables.items[statement->variable].size;
	Node *address = cell_address(procedure, move->cells[statement->variable]);
	if (statement->kind != ST_ASSIGN || statement->is_volatile) {
		statement->variable = add_variable(procedure, size);
		insert_after(statement, new_store(procedure, address, new_use(procedure, statement->variable), size));
		return;
	}
	if (!is_undefining(statement))
		insert_before(statement, new_store(procedure, address, statement->operands[0], size));
	remove_statement(statement);
}

void move_to_cells(Procedure *procedure, const Cell *cells, int count)
{
	Move move = {procedure, cells, count};
	for (int b = 0; b < procedure->blocks.count; b++)
		FOR_EACH_STATEMENT (statement, procedure->blocks.items[b]) {
			visit_operands(statement, move_read, &move);
			if (has_cell(&move, statement->variable))
				move_assignment(&move, statement);
		}
	for (int v = 0; v < count; v++) {
		Variable *variable = &procedure->variables.items[v];
		if (!has_cell(&move, v))
			continue;
		if (variable->parameter != NONE) {
			Node *address = cell_address(procedure, cells[v]);
			Statement *copy = new_store(procedure, address, new_use(procedure, v), variable->size);
			insert_before(procedure->blocks.items[0]->first, copy);
		}
	}
}
