/* EM has no instruction that gives both a quotient and a remainder, but a % b is a - a / b * b. Where the quotient
 * is needed too, the remainder is written that way, and the next numbering finds that the two divisions are one.
 * They trap on the same operands, so it does not matter which comes first. */
#include "cs/techniques.h"

#include "share/algebra/simplify.h"
#include "share/base/integer.h"
#include "share/cost/cost.h"

enum { MAX_QUOTIENTS_TRIED = 16, MAX_NODES_REPEATED = 24 };

/* A later quotient must be likely enough to pay for the multiplication. */
static bool can_share(const Procedure *procedure, const Instance *remainder, const Instance *quotient)
{
	if (quotient < remainder)
		return instance_dominates(quotient, remainder);
	/* The least integer divided by -1 overflows, though the remainder does not. */
	if ((*remainder->place)->domain == DOMAIN_SIGNED && machine_of(procedure)->on_overflow != REACTION_NONE)
		return false;
	return instance_dominates(remainder, quotient) && 2 * block_weight(procedure, quotient->statement->block) >=
	                                                          block_weight(procedure, remainder->statement->block);
}

static bool has_quotient(const Numbering *numbering, const Instance *remainder)
{
	Key key = value_at(&numbering->values, remainder->value)->key;
	key.op = OP_DIVIDE;
	int i = value_at(&numbering->values, find_key(&numbering->values, key))->first_instance;
	for (int tried = 0; i != NONE && tried < MAX_QUOTIENTS_TRIED; tried++, i = instance_at(numbering, i)->next)
		if (can_share(numbering->procedure, remainder, instance_at(numbering, i)))
			return true;
	return false;
}

/* Whether the remainder of two double words fits one word, as it does if the divisor does. */
static bool is_narrow_remainder(const Procedure *procedure, const Node *remainder)
{
	const Node *divisor = remainder->kids[1];
	int word = word_size(procedure);
	if (remainder->size == word || !can_build(procedure, OP_EXTEND, remainder->domain, remainder->size) ||
	    !can_build(procedure, OP_TRUNCATE, DOMAIN_UNSIGNED, remainder->size))
		return false;
	if (divisor->op == OP_CONSTANT)
		return divisor->value > 0 && divisor->value <= signed_max(word);
	return divisor->op == OP_EXTEND && divisor->domain == remainder->domain && divisor->value <= word;
}

static Node *remainder_from(Procedure *procedure, const Node *remainder, Node *quotient)
{
	int size = is_narrow_remainder(procedure, remainder) ? word_size(procedure) : remainder->size;
	Node *dividend = build_resized(procedure, DOMAIN_UNSIGNED, copy_tree(procedure, remainder->kids[0]), size);
	Node *divisor = build_resized(procedure, DOMAIN_UNSIGNED, copy_tree(procedure, remainder->kids[1]), size);
	Node *product =
	        build(procedure, OP_MULTIPLY, build_resized(procedure, DOMAIN_UNSIGNED, quotient, size), divisor);
	return build_resized(procedure, remainder->domain, build(procedure, OP_SUBTRACT, dividend, product),
	                     remainder->size);
}

static bool pays(Procedure *procedure, const Node *remainder)
{
	const Machine *machine = machine_of(procedure);
	if (count_nodes(remainder) > MAX_NODES_REPEATED || !can_translate(machine, EM_MLU, remainder->size))
		return false;
	Node *quotient = new_stand_in(procedure, remainder->size);
	int temporary = write_cost(machine) + 2 * read_cost(machine);
	return tree_cost(procedure, remainder_from(procedure, remainder, quotient)) + temporary <
	       tree_cost(procedure, remainder);
}

/* SR may be able to count both. */
static bool is_left_to_sr(const Numbering *numbering, const Instance *remainder)
{
	return runs_before(numbering->context, "sr") && remainder->statement->block->loop &&
	       (*remainder->place)->kids[1]->op == OP_CONSTANT;
}

bool share_divisions(const Numbering *numbering)
{
	Procedure *procedure = numbering->procedure;
	bool has_changed = false;
	for (int i = 0; i < numbering->instances.count; i++) {
		const Instance *instance = instance_at(numbering, i);
		if (!is_tree_of(instance, OP_REMAINDER) || is_left_to_sr(numbering, instance) ||
		    !has_quotient(numbering, instance) || !pays(procedure, *instance->place) ||
		    !rewrite(numbering->context, procedure, instance->statement, "remainder taken from quotient", NULL))
			continue;
		Node *quotient = copy_tree(procedure, *instance->place);
		quotient->op = OP_DIVIDE;
		*instance->place = remainder_from(procedure, *instance->place, quotient);
		has_changed = true;
	}
	return has_changed;
}
