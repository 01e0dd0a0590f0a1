/* To test or add one member of a set, EM moves the whole set to the stack and calls a routine. But only one word of
 * it matters, and that needs only a shift. Machines differ on a member that is out of bounds, so the range of the
 * member must rule that out. */
#include "ud/ud.h"

static bool is_primitive(const Node *node, Opcode opcode)
{
	return node->op == OP_PRIMITIVE && node->opcode == opcode;
}

static bool is_within(const Round *round, const Statement *statement, const Node *member, int bytes)
{
	return range_of(round, member, statement).unsigned_high < 8 * (uint64_t)bytes;
}

static Node *word_address(Procedure *procedure, const Node *set, const Node *member)
{
	int word = word_size(procedure);
	Node *index = build_with_constant(procedure, OP_DIVIDE, copy_tree(procedure, member), 8 * (int64_t)word);
	return build(procedure, OP_OFFSET, copy_tree(procedure, set),
	             build_with_constant(procedure, OP_MULTIPLY, index, word));
}

static Node *bit_in_word(Procedure *procedure, const Node *member)
{
	return build_with_constant(procedure, OP_REMAINDER, copy_tree(procedure, member),
	                           8 * (int64_t)word_size(procedure));
}

static Node *build_test(Procedure *procedure, const Node *test)
{
	Node *set = test->kids[0], *member = test->kids[1];
	if (set->size > test->size) {
		set = new_load(procedure, word_address(procedure, set->kids[0], member), test->size);
		member = bit_in_word(procedure, member);
	}
	return build_with_constant(procedure, OP_AND, build(procedure, OP_SHIFT_RIGHT, set, member), 1);
}

static bool expand_test(Round *round, Statement *statement, Node **place)
{
	Procedure *procedure = round->procedure;
	Node *test = *place, *set = test->kids[0];
	bool is_large = set->size > test->size;
	if ((is_large && set->op != OP_LOAD) || !is_within(round, statement, test->kids[1], set->size))
		return false;
	if (!wants_speed(round) && tree_cost(procedure, build_test(procedure, test)) > tree_cost(procedure, test))
		return false;
	/* The member is then evaluated before the set is read. */
	if (is_large && tree_may_trap(procedure, test->kids[1]) && round->context->effects->has_handlers)
		return false;
	if (!may_change(round, statement, "set test written out"))
		return false;
	if (is_large && tree_may_trap(procedure, set))
		evaluate_early(round, statement, &set->kids[0]);
	if (is_large)
		make_repeatable(round, statement, &test->kids[1]);
	*place = build_test(procedure, test);
	return true;
}

static bool expand_node(Round *round, Statement *statement, Node **place)
{
	Procedure *procedure = round->procedure;
	Node *node = *place;
	if (is_primitive(node, EM_INN))
		return expand_test(round, statement, place);
	if (!is_primitive(node, EM_SET) || node->size != word_size(procedure) ||
	    !is_within(round, statement, node->kids[0], node->size) || !may_change(round, statement, "set written out"))
		return false;
	*place = build(procedure, OP_SHIFT_LEFT, new_word(procedure, 1), node->kids[0]);
	return true;
}

/* The member that `s + [m]` adds or `s - [m]` takes away, or NULL. */
static Node **changed_member(Node *value, bool *is_added)
{
	*is_added = value->op == OP_OR || is_primitive(value, EM_IOR);
	if (!*is_added && value->op != OP_AND && !is_primitive(value, EM_AND))
		return NULL;
	Node *single = value->kids[1];
	if (!*is_added) {
		if (single->op != OP_COMPLEMENT && !is_primitive(single, EM_COM))
			return NULL;
		single = single->kids[0];
	}
	return is_primitive(single, EM_SET) ? &single->kids[0] : NULL;
}

static void expand_update(Round *round, Statement *store)
{
	Procedure *procedure = round->procedure;
	int word = word_size(procedure);
	Node *value = store->operands[1];
	bool is_added;
	Node **member = changed_member(value, &is_added);
	if (!member || value->kids[0]->op != OP_LOAD || !trees_alike(value->kids[0]->kids[0], store->operands[0]) ||
	    tree_may_trap(procedure, store->operands[0]) || tree_may_trap(procedure, *member) ||
	    !is_within(round, store, *member, value->size))
		return;
	if (!wants_speed(round) || !may_change(round, store, "set changed in one word"))
		return;
	make_repeatable(round, store, member);
	store->operands[0] = word_address(procedure, store->operands[0], *member);
	move_to_temporary(procedure, &store->operands[0], store);
	Node *bit = build(procedure, OP_SHIFT_LEFT, new_word(procedure, 1), bit_in_word(procedure, *member));
	Node *old = new_load(procedure, copy_tree(procedure, store->operands[0]), word);
	store->operands[1] = is_added ? build(procedure, OP_OR, old, bit)
	                              : build(procedure, OP_AND, old, build(procedure, OP_COMPLEMENT, bit, NULL));
	store->number = word;
}

void expand_sets(Round *round)
{
	for (int i = 0; i < round->statements.count; i++) {
		Statement *statement = round->statements.items[i];
		if (statement->kind == ST_STORE && statement->number > word_size(round->procedure) &&
		    !statement->is_volatile)
			expand_update(round, statement);
	}
	apply_to_nodes(round, expand_node);
}
