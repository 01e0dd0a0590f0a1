/* Carrying out the choice of static cells: a variable's reads become loads, and its assignments stores. */
#include "ra/homes.h"

typedef struct Move {
	Procedure *procedure;
	const Home *homes;
	int count;
} Move;

Home *new_homes(Arena *arena, int count)
{
	Home *homes = NEW_ARRAY(arena, Home, count);
	for (int i = 0; i < count; i++)
		homes[i].cell.object = NONE;
	return homes;
}

/* NULL unless the variable has a cell. */
static const Home *home_of(const Move *move, int variable)
{
	return variable != NONE && variable < move->count && move->homes[variable].cell.object != NONE
	               ? &move->homes[variable]
	               : NULL;
}

static const Home *home_of_use(const Move *move, const Node *tree)
{
	return tree->op == OP_VARIABLE ? home_of(move, tree->id) : NULL;
}

static Node *load_byte(const Move *move, const Home *home, Domain domain, int size)
{
	Procedure *procedure = move->procedure;
	Node *byte = new_load(procedure, cell_address(procedure, home->cell), 1);
	return domain == DOMAIN_SIGNED || size > byte->size ? new_extension(procedure, domain, size, byte, 1) : byte;
}

/* Whether the low byte of the tree is the first of a cell. */
static bool is_byte_at_hand(const Move *move, const Node *tree)
{
	return machine_of(move->procedure)->has_low_byte_first && home_of_use(move, tree) &&
	       tree->size == word_size(move->procedure);
}

static Node *moved_tree(const Move *move, Node *tree)
{
	const Home *home = home_of_use(move, tree);
	if (home && home->width == WIDTH_WHOLE)
		return new_load(move->procedure, cell_address(move->procedure, home->cell), tree->size);
	if (home)
		return load_byte(move, home, home->width == WIDTH_SIGNED_BYTE ? DOMAIN_SIGNED : DOMAIN_UNSIGNED,
		                 tree->size);
	if (tree->op == OP_EXTEND && tree->value == 1 && is_byte_at_hand(move, tree->kids[0]))
		return load_byte(move, home_of_use(move, tree->kids[0]), tree->domain, tree->size);
	for (int k = 0; k < tree->kid_count; k++)
		tree->kids[k] = moved_tree(move, tree->kids[k]);
	return tree;
}

static void move_reads(const Move *move, Statement *statement)
{
	Node **operands = statement->operands;
	if (stores_byte_of_variable(statement) && is_byte_at_hand(move, operands[1]))
		operands[1] = load_byte(move, home_of_use(move, operands[1]), DOMAIN_UNSIGNED, operands[1]->size);
	for (int i = 0; i < statement->operand_count; i++)
		operands[i] = moved_tree(move, operands[i]);
}

static Statement *store_in(Procedure *procedure, const Home *home, Node *value)
{
	if (home->width != WIDTH_WHOLE && value->op == OP_EXTEND && value->kids[0]->size == value->size)
		value = value->kids[0];
	return new_store(procedure, cell_address(procedure, home->cell), value,
	                 home->width == WIDTH_WHOLE ? value->size : 1);
}

/* A copy between two variables that share a cell. */
static bool is_idle(const Statement *store)
{
	const Node *value = store->operands[1];
	return value->op == OP_LOAD && value->value >= store->number && trees_alike(value->kids[0], store->operands[0]);
}

/* A call or a volatile load keeps a variable, which the store takes from the stack. */
static void move_assignment(Procedure *procedure, Statement *statement, const Home *home)
{
	if (statement->kind != ST_ASSIGN || statement->is_volatile) {
		statement->variable = add_variable(procedure, procedure->variables.items[statement->variable].size);
		insert_after(statement, store_in(procedure, home, new_use(procedure, statement->variable)));
		return;
	}
	Statement *store = store_in(procedure, home, statement->operands[0]);
	if (!is_undefining(statement) && !is_idle(store))
		insert_before(statement, store);
	remove_statement(statement);
}

void move_to_cells(Procedure *procedure, const Home *homes, int count)
{
	Move move = {procedure, homes, count};
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			move_reads(&move, statement);
			if (home_of(&move, statement->variable))
				move_assignment(procedure, statement, home_of(&move, statement->variable));
		}
	for (int v = 0; v < count; v++)
		if (home_of(&move, v) && procedure->variables.items[v].parameter != NONE)
			insert_before(procedure->blocks.items[0]->first,
			              store_in(procedure, &homes[v], new_use(procedure, v)));
}
