/* The order of operands on a machine that computes in two register pairs, as the 8080 does in HL and DE. Sums, shifts
 * and words from fixed addresses come into the main pair, and words from anywhere else into the other. The first
 * operand must wait for the second: for nothing in a pair that the second leaves alone, for an exchange if the second
 * is one load, and otherwise on the stack. As in Sethi and Ullman's method, the order with the cheaper wait wins. */
#include "ca/lower/emitter.h"

typedef enum Holder {
	HELD_NOWHERE, /* a constant, which is not loaded until it is needed */
	HELD_IN_MAIN,
	HELD_IN_OTHER,
	HELD_AS_BYTE
} Holder;

typedef enum Demand { NEEDS_NO_PAIR, NEEDS_ONE_LOAD, NEEDS_MAIN, NEEDS_BOTH } Demand;

/* What evaluating a tree does to the pairs. */
typedef struct Footprint {
	Holder holder;
	Demand demand;
	bool starts_in_place; /* with a word that has just been stored, and so need not be loaded */
} Footprint;

static Footprint footprint_of(const Emitter *emitter, const Node *tree);

static bool was_just_stored(const Emitter *emitter, const Node *address)
{
	const Line *last = last_line(emitter);
	return is_line(last, EM_STE, address->value) && last->arguments[0].symbol == address->id;
}

/* A word is pushed and popped. */
static int spill_cost(const Emitter *emitter)
{
	return 2 * time_cost(emitter->machine, COST_ARGUMENT);
}

static int order_cost(const Emitter *emitter, Footprint first, Footprint second)
{
	int saving = first.starts_in_place ? time_cost(emitter->machine, COST_STATIC_READ) : 0;
	if (first.holder == HELD_NOWHERE)
		return second.demand == NEEDS_BOTH ? spill_cost(emitter) : 1;
	if (second.demand == NEEDS_NO_PAIR || (second.demand != NEEDS_BOTH && first.holder != HELD_IN_MAIN))
		return -saving;
	return (second.demand == NEEDS_ONE_LOAD ? time_cost(emitter->machine, COST_MOVE) : spill_cost(emitter)) -
	       saving;
}

static Footprint footprint_of_load(const Emitter *emitter, const Node *load)
{
	const Node *address = load->kids[0];
	bool is_byte = load->value == 1;
	if (address->op == OP_GLOBAL && is_byte)
		return (Footprint){HELD_AS_BYTE, NEEDS_NO_PAIR, false};
	if (address->op == OP_GLOBAL && load->value == emitter->word)
		return (Footprint){HELD_IN_MAIN, NEEDS_ONE_LOAD, was_just_stored(emitter, address)};
	Footprint base = footprint_of(emitter, address);
	return (Footprint){is_byte ? HELD_AS_BYTE : HELD_IN_OTHER,
	                   is_byte && base.demand != NEEDS_BOTH ? NEEDS_MAIN : NEEDS_BOTH, base.starts_in_place};
}

static bool is_doubling(const Node *tree)
{
	return tree->op == OP_SHIFT_LEFT ||
	       (tree->op == OP_MULTIPLY && is_power_of_two((uint64_t)tree->kids[1]->value));
}

/* Whether the operator works on its first operand where that is, and has no other or a constant. */
static bool works_in_place(const Node *tree)
{
	if (tree->kid_count == 1)
		return true;
	if (tree->kids[1]->op != OP_CONSTANT)
		return false;
	if (is_constant_step(tree))
		return magnitude(constant_of(tree)) <= MOST_SINGLE_STEPS;
	return is_doubling(tree) || is_bitwise(tree->op);
}

static Footprint footprint_in_place(const Emitter *emitter, const Node *tree)
{
	Footprint footprint = footprint_of(emitter, tree->kids[0]);
	footprint.demand = footprint.demand == NEEDS_BOTH ? NEEDS_BOTH : NEEDS_MAIN;
	if (is_byte_value(emitter, tree))
		footprint.holder = HELD_AS_BYTE;
	else if (footprint.holder != HELD_IN_OTHER || (tree->kid_count == 2 && is_doubling(tree)))
		footprint.holder = HELD_IN_MAIN;
	return footprint;
}

static Footprint footprint_of_operator(const Emitter *emitter, const Node *tree)
{
	Footprint left = footprint_of(emitter, tree->kids[0]), right = footprint_of(emitter, tree->kids[1]);
	bool is_swapped = order_cost(emitter, right, left) < order_cost(emitter, left, right);
	bool is_called = divides(tree->op) || tree->op == OP_SHIFT_RIGHT ||
	                 (tree->op == OP_MULTIPLY && tree->kids[1]->op != OP_CONSTANT);
	return (Footprint){is_called ? HELD_IN_OTHER : HELD_IN_MAIN, NEEDS_BOTH,
	                   (is_swapped ? right : left).starts_in_place};
}

static Footprint footprint_of(const Emitter *emitter, const Node *tree)
{
	tree = emitted_tree(emitter, tree);
	if (tree->size != emitter->word || tree->op == OP_VARIABLE || tree->kid_count > 2)
		return (Footprint){HELD_IN_OTHER, NEEDS_BOTH, false};
	if (tree->op == OP_CONSTANT || tree->op == OP_GLOBAL)
		return (Footprint){HELD_NOWHERE, NEEDS_NO_PAIR, false};
	if (!tree->kid_count)
		return (Footprint){HELD_IN_MAIN, NEEDS_MAIN, false};
	if (tree->op == OP_LOAD)
		return footprint_of_load(emitter, tree);
	return works_in_place(tree) ? footprint_in_place(emitter, tree) : footprint_of_operator(emitter, tree);
}

bool is_byte_value(const Emitter *emitter, const Node *tree)
{
	const Statement *source = tree->op == OP_VARIABLE ? emitter->stacked[tree->id] : NULL;
	if (source)
		return source->kind == ST_ASSIGN && (!source->is_volatile || omits_volatile_marks(emitter)) &&
		       is_byte_value(emitter, source->operands[0]);
	if (tree->size != emitter->word)
		return false;
	if (tree->op == OP_AND)
		return tree->kids[1]->op == OP_CONSTANT && tree->kids[1]->value > 0 &&
		       tree->kids[1]->value <= UINT8_MAX;
	return (tree->op == OP_LOAD || (tree->op == OP_EXTEND && tree->domain == DOMAIN_UNSIGNED)) && tree->value == 1;
}

bool is_better_second_first(const Emitter *emitter, const Node *first, const Node *second)
{
	if (!prefers(emitter, IDIOM_REGISTER_PAIRS) || first->size != emitter->word || second->size != emitter->word ||
	    holds_stacked(emitter, first) || holds_stacked(emitter, second) ||
	    !are_independent(emitter->procedure, first, second))
		return false;
	Footprint a = footprint_of(emitter, first), b = footprint_of(emitter, second);
	return order_cost(emitter, b, a) < order_cost(emitter, a, b);
}

/* A signed branch takes `a < b` with b in the main pair and a in the other. */
static bool is_signed_order(const Emitter *emitter, const Node *node)
{
	return is_comparison(node->op) && !is_equality(node->op) && node->domain == DOMAIN_SIGNED &&
	       node->kids[0]->size == emitter->word;
}

static bool wants_right_in_main(const Node *comparison)
{
	return comparison->op == OP_LESS || comparison->op == OP_GREATER_EQUAL;
}

/* What it costs that the second operand of a signed branch comes into the wrong pair. */
static int misplacement_cost(const Emitter *emitter, Footprint second, bool is_wanted_in_main)
{
	if (second.holder == HELD_AS_BYTE || (second.holder == HELD_IN_MAIN) == is_wanted_in_main)
		return 0;
	return time_cost(emitter->machine, COST_MOVE) + (second.demand == NEEDS_ONE_LOAD ? spill_cost(emitter) : 0);
}

bool is_better_swapped_in_pairs(const Emitter *emitter, const Node *node)
{
	if (!is_signed_order(emitter, node) || !are_independent(emitter->procedure, node->kids[0], node->kids[1]))
		return is_better_second_first(emitter, node->kids[0], node->kids[1]);
	Footprint left = footprint_of(emitter, node->kids[0]), right = footprint_of(emitter, node->kids[1]);
	return order_cost(emitter, right, left) + misplacement_cost(emitter, left, !wants_right_in_main(node)) <
	       order_cost(emitter, left, right) + misplacement_cost(emitter, right, wants_right_in_main(node));
}

/* `x < 8` is `x <= 7`, and one of the two wants x where it is. Beyond the exchange that this saves, the 8080's back
 * end may fail where it has to move both operands while a third value waits. */
void suit_bound_to_pairs(const Emitter *emitter, Node *comparison)
{
	Node *bound = comparison->kids[1];
	if (!has_idiom(emitter, IDIOM_REGISTER_PAIRS) || !is_signed_order(emitter, comparison) ||
	    bound->op != OP_CONSTANT || !bound->value)
		return;
	Op op = comparison->op;
	int64_t moved = bound->value + (wants_right_in_main(comparison) ? -1 : 1);
	Holder holder = footprint_of(emitter, comparison->kids[0]).holder;
	bool is_misplaced = holder == (wants_right_in_main(comparison) ? HELD_IN_MAIN : HELD_IN_OTHER);
	if (moved != as_signed((uint64_t)moved, bound->size) || (moved && !is_misplaced))
		return;
	bound->value = moved;
	comparison->op = op == OP_LESS            ? OP_LESS_EQUAL
	                 : op == OP_LESS_EQUAL    ? OP_LESS
	                 : op == OP_GREATER_EQUAL ? OP_GREATER
	                                          : OP_GREATER_EQUAL;
}
