/* A record of a few words is moved faster a word at a time than by a block move or through the stack, and its fields
 * are then plain loads and stores, which later phases understand. */
#include "share/algebra/linear.h"
#include "ud/ud.h"

enum { MOST_WORDS = 8 };

static Node *word_address(Procedure *procedure, const Node *address, int index)
{
	return build_on_copy(procedure, OP_OFFSET, address, (int64_t)index * word_size(procedure));
}

static Node *load_word(Procedure *procedure, const Node *address, int index)
{
	return new_load(procedure, word_address(procedure, address, index), word_size(procedure));
}

/* For one word of what is at the address, once that has been put in a variable unless it is fixed. */
static int word_cost(const Round *round, const Node *address)
{
	const Machine *machine = round->context->machine;
	if (is_fixed(address))
		return access_cost(round->procedure, address);
	Node pointer = stand_in_for(round->procedure, address->size);
	return access_cost(round->procedure, &pointer) + cost(machine, COST_SMALL_CONSTANT);
}

static int setup_cost(const Round *round, const Node *address)
{
	return address->kid_count ? tree_cost(round->procedure, address) + write_cost(round->context->machine) : 0;
}

static bool is_cheaper_by_words(const Round *round, const Statement *move, const Node *from, int extra_for_each)
{
	int words = (int)(move->number / word_size(round->procedure));
	const Node *to = move->operands[0];
	int each = word_cost(round, from) + word_cost(round, to) + 2 * cost(round->context->machine, COST_MOVE);
	return words * (each + extra_for_each) + setup_cost(round, from) + setup_cost(round, to) <=
	       statement_cost(round->procedure, move);
}

static void move_by_words(Round *round, Statement *move, Node **from, bool reads_first)
{
	Procedure *procedure = round->procedure;
	int count = (int)(move->number / word_size(procedure));
	Node *words[MOST_WORDS];
	make_repeatable(round, move, from);
	make_repeatable(round, move, &move->operands[0]);
	for (int i = 0; i < count; i++) {
		words[i] = load_word(procedure, *from, i);
		if (reads_first)
			move_to_temporary(procedure, &words[i], move);
	}
	for (int i = 0; i < count; i++)
		insert_before(move, new_store(procedure, word_address(procedure, move->operands[0], i), words[i],
		                              words[i]->size));
	remove_statement(move);
}

/* EM leaves a block move between places that overlap in part undefined. Where the two addresses show such an overlap,
 * the program may count on what its machine does. */
static void expand_block_move(Round *round, Statement *move)
{
	int64_t distance;
	if (constant_difference(round->procedure, move->operands[0], move->operands[1], &distance) &&
	    distance > -move->number && distance < move->number)
		return;
	if (is_cheaper_by_words(round, move, move->operands[1], 0) && may_change(round, move, "block moved by words"))
		move_by_words(round, move, &move->operands[1], false);
}

static bool are_apart(const Round *round, const Statement *store, const Node *from)
{
	const Aliases *aliases = get_aliases(round->analyses);
	Location source = locate(aliases, from, store->number),
	         target = locate(aliases, store->operands[0], store->number);
	return overlap_if_alike(aliases, &source, &target) != MAY_OVERLAP;
}

/* A wide load reads all before the store writes any. */
static void expand_wide_move(Round *round, Statement *store)
{
	const Machine *machine = round->context->machine;
	Node **from = &store->operands[1]->kids[0];
	if (!is_cheaper_by_words(round, store, *from, 0) ||
	    (round->context->effects->has_handlers && tree_may_trap(round->procedure, store->operands[0])))
		return;
	bool reads_first = !are_apart(round, store, *from);
	if (reads_first && !is_cheaper_by_words(round, store, *from, write_cost(machine) + read_cost(machine)))
		return;
	if (may_change(round, store, "block moved by words"))
		move_by_words(round, store, from, reads_first);
}

static bool is_small_block(const Round *round, int64_t bytes, int least_words)
{
	int word = word_size(round->procedure);
	return bytes % word == 0 && bytes / word >= least_words && bytes / word <= MOST_WORDS;
}

static void pass_by_words(Round *round, Statement *call, int index)
{
	Procedure *procedure = round->procedure;
	Node *load = call->operands[index];
	int count = load->size / word_size(procedure);
	if (count * word_cost(round, load->kids[0]) + setup_cost(round, load->kids[0]) > tree_cost(procedure, load) ||
	    !may_change(round, call, "block passed by words"))
		return;
	make_repeatable(round, call, &load->kids[0]);
	Node **operands = NEW_ARRAY(&procedure->program->arena, Node *, call->operand_count + count - 1);
	for (int i = 0; i < call->operand_count; i++)
		operands[i > index ? i + count - 1 : i] = call->operands[i];
	for (int i = 0; i < count; i++)
		operands[index + i] = load_word(procedure, load->kids[0], i);
	call->operands = operands;
	call->operand_count += count - 1;
}

/* Up to two words are a single value to every back end. */
static bool is_wide_load(const Round *round, const Node *tree)
{
	return tree->op == OP_LOAD && is_small_block(round, tree->value, 3);
}

void expand_moves(Round *round)
{
	FOR_EACH (Statement *, statement, round->statements) {
		if (!statement->block || statement->is_volatile)
			continue;
		if (statement->kind == ST_BLOCK_MOVE && is_small_block(round, statement->number, 1))
			expand_block_move(round, statement);
		else if (statement->kind == ST_STORE && is_wide_load(round, statement->operands[1]) &&
		         statement->number == statement->operands[1]->value)
			expand_wide_move(round, statement);
		for (int k = statement->operand_count - 1; statement->kind == ST_CALL && k > 0; k--)
			if (is_wide_load(round, statement->operands[k]))
				pass_by_words(round, statement, k);
	}
}
