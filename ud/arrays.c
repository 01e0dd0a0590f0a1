/* EM's array and range instructions read a descriptor at run time, mostly in a library routine. Written out, the
 * address of an element is a sum that later phases can share and reduce, and a check is one unsigned comparison,
 * which ranges may remove. That saves bytes too, for the descriptors go. A machine that checks bounds still does, and
 * one that does not gets no check. */
#include "ud/ud.h"

enum { ITEM_LOW, ITEM_SPAN, ITEM_SIZE };

Node *descriptor_item(const Round *round, const Node *descriptor, int index, int bytes)
{
	Procedure *procedure = round->procedure;
	Node *address = build_on_copy(procedure, OP_OFFSET, descriptor, (int64_t)index * bytes);
	Node *known = known_contents(round, address, bytes);
	return known ? known : new_load(procedure, address, bytes);
}

Node *build_outside(Procedure *procedure, Node *value, Node *low, Node *span)
{
	return build(procedure, OP_GREATER, build(procedure, OP_SUBTRACT, value, low), span);
}

static Node *item_of(const Round *round, const Node *element, int item)
{
	return descriptor_item(round, element->kids[2], item, element->kids[1]->size);
}

static Node *index_is_outside(const Round *round, const Node *element)
{
	return build_outside(round->procedure, copy_tree(round->procedure, element->kids[1]),
	                     item_of(round, element, ITEM_LOW), item_of(round, element, ITEM_SPAN));
}

/* The distance is reckoned at the size of a pointer, where it cannot wrap too soon. */
static Node *element_address(const Round *round, const Node *element)
{
	Procedure *procedure = round->procedure;
	int size = element->size;
	Node *index = build_resized(procedure, DOMAIN_SIGNED, element->kids[1], size);
	Node *low = build_resized(procedure, DOMAIN_SIGNED, item_of(round, element, ITEM_LOW), size);
	Node *stride = build_resized(procedure, DOMAIN_UNSIGNED, item_of(round, element, ITEM_SIZE), size);
	Node *distance = build(procedure, OP_MULTIPLY, build(procedure, OP_SUBTRACT, index, low), stride);
	return build(procedure, OP_OFFSET, element->kids[0], distance);
}

static bool expand_element(Round *round, Statement *statement, Node **place)
{
	Procedure *procedure = round->procedure;
	Node *element = *place;
	if (element->kids[1]->size > element->size)
		return false;
	Reaction reaction = machine_of(procedure)->on_array_bound;
	bool needs_check =
	        reaction != REACTION_NONE && !is_ruled_out(round, index_is_outside(round, element), statement);
	if (needs_check && reaction != REACTION_TRAP) {
		decline(round->context, procedure, statement, "array element not written out",
		        "the index may be out of bounds, and the table does not say what happens then");
		return false;
	}
	/* No index is within an empty array, which one unsigned comparison cannot say. */
	const Node *span = item_of(round, element, ITEM_SPAN);
	if (needs_check && span->op == OP_CONSTANT && span->value < 0)
		return false;
	if (!(needs_check ? may_branch : may_change)(round, statement, "array element written out"))
		return false;

	if (needs_check) {
		clear_way_for_check(round, statement, place);
		make_repeatable(round, statement, &element->kids[1]);
	}
	make_repeatable(round, statement, &element->kids[2]);
	if (needs_check)
		insert_before(statement, new_check(procedure, index_is_outside(round, element), TRAP_ARRAY_BOUND));
	*place = element_address(round, element);
	return true;
}

static void drop_range_check(Round *round, Statement *statement)
{
	if (!may_change(round, statement, "check dropped"))
		return;
	for (int i = 0; i < statement->operand_count; i++)
		if (tree_may_trap(round->procedure, statement->operands[i]))
			evaluate_early(round, statement, &statement->operands[i]);
	remove_statement(statement);
}

static void expand_range_check(Round *round, Statement *statement)
{
	Procedure *procedure = round->procedure;
	Reaction reaction = machine_of(procedure)->on_range;
	if (reaction == REACTION_NONE) {
		drop_range_check(round, statement);
		return;
	}
	Node *value = statement->operands[0];
	Node *low = descriptor_item(round, statement->operands[1], 0, value->size);
	Node *high = descriptor_item(round, statement->operands[1], 1, value->size);
	if (low->op != OP_CONSTANT || high->op != OP_CONSTANT || low->value > high->value)
		return;
	Node *outside = build_outside(procedure, value, low, build(procedure, OP_SUBTRACT, high, low));
	if (is_ruled_out(round, outside, statement)) {
		drop_range_check(round, statement);
	} else if (reaction == REACTION_TRAP && may_branch(round, statement, "range check written out")) {
		insert_before(statement, new_check(procedure, outside, TRAP_RANGE));
		remove_statement(statement);
	}
}

void expand_arrays(Round *round)
{
	apply_to_nodes(round, OP_BIT(OP_ELEMENT), expand_element);
	apply_to_statements(round, ST_RANGE_CHECK, expand_range_check);
}
