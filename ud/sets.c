/* To test or add one member of a set, EM moves the whole set to the stack and calls a routine. But only one word of
 * it matters, and that needs only a shift. Machines differ on a member that is out of bounds, so the range of the
 * member must rule that out, if need be by a test that leaves such members to the instruction. */
#include "ud/ud.h"

enum { MOST_RUNS = 3 };

/* A constant set, as stretches of members. */
typedef struct Runs {
	int first[MOST_RUNS];
	int last[MOST_RUNS];
	int count;
} Runs;

static bool is_within(const Round *round, const Statement *statement, const Node *member, int bytes)
{
	return range_of(round, member, statement).unsigned_high < 8 * (uint64_t)bytes;
}

static Node *word_address(Procedure *procedure, const Node *set, const Node *member)
{
	Node *index = build_on_copy(procedure, OP_DIVIDE, member, word_bits(procedure));
	return build(procedure, OP_OFFSET, copy_tree(procedure, set),
	             build_with_constant(procedure, OP_MULTIPLY, index, word_size(procedure)));
}

static Node *bit_in_word(Procedure *procedure, const Node *member)
{
	return build_on_copy(procedure, OP_REMAINDER, member, word_bits(procedure));
}

static Node *test_bit(Procedure *procedure, Node *word, Node *bit)
{
	return build_with_constant(procedure, OP_AND, build(procedure, OP_SHIFT_RIGHT, word, bit), 1);
}

static Node *test_in_memory(Procedure *procedure, const Node *address, const Node *member)
{
	Node *word = new_load(procedure, word_address(procedure, address, member), word_size(procedure));
	return test_bit(procedure, word, bit_in_word(procedure, member));
}

/* Adds the members of a constant set, whose first is numbered `first`. False if it is none, or has too many runs. */
static bool find_runs(const Procedure *procedure, const Node *set, int first, Runs *runs)
{
	if (set->op == OP_PAIR)
		return find_runs(procedure, set->kids[0], first, runs) &&
		       find_runs(procedure, set->kids[1], first + 8 * set->kids[0]->size, runs);
	if (is_all_zeros(set))
		return true;
	if (set->op != OP_CONSTANT || set->size != word_size(procedure))
		return false;
	for (int bit = 0; bit < 8 * set->size; bit++) {
		if (!((uint64_t)set->value >> bit & 1))
			continue;
		if (runs->count == 0 || runs->last[runs->count - 1] != first + bit - 1) {
			if (runs->count == MOST_RUNS)
				return false;
			runs->first[runs->count++] = first + bit;
		}
		runs->last[runs->count - 1] = first + bit;
	}
	return true;
}

static Node *test_runs(Procedure *procedure, const Runs *runs, const Node *member)
{
	Node *any = new_word(procedure, 0);
	for (int i = 0; i < runs->count; i++) {
		Node *outside =
		        build_outside(procedure, copy_tree(procedure, member), new_word(procedure, runs->first[i]),
		                      new_word(procedure, runs->last[i] - runs->first[i]));
		any = build(procedure, OP_OR, any, build_not(procedure, outside));
	}
	return any;
}

/* Leaves a load from a new part of the frame in the place of the set. */
static void put_in_memory(Round *round, Statement *statement, Node **set)
{
	Procedure *procedure = round->procedure;
	int size = (*set)->size, region = add_region(procedure, 0, size);
	if (tree_may_trap(procedure, *set) || tree_reads_memory(*set))
		evaluate_early(round, statement, set);
	insert_before(statement, new_store(procedure, new_address(procedure, OP_LOCAL, region, 0), *set, size));
	*set = new_load(procedure, new_address(procedure, OP_LOCAL, region, 0), size);
}

static bool expand_large_test(Round *round, Statement *statement, Node **place)
{
	Procedure *procedure = round->procedure;
	Node *test = *place, **set = &test->kids[0];
	Runs runs = {0};
	bool is_runs = find_runs(procedure, *set, 0, &runs);
	/* The member is going to be evaluated before the set is read. */
	if (tree_may_trap(procedure, test->kids[1]) && round->context->effects->has_handlers)
		return false;
	if (!wants_speed(round, statement)) {
		Node *plain = is_runs                 ? test_runs(procedure, &runs, test->kids[1])
		              : (*set)->op == OP_LOAD ? test_in_memory(procedure, (*set)->kids[0], test->kids[1])
		                                      : test;
		if (tree_cost(procedure, plain) >= tree_cost(procedure, test))
			return false;
	}
	if (!may_change(round, statement, "set test written out"))
		return false;
	if (!is_runs && (*set)->op != OP_LOAD)
		put_in_memory(round, statement, set);
	if (!is_runs)
		*set = (*set)->kids[0];
	make_repeatable(round, statement, &test->kids[1]);
	*place = is_runs ? test_runs(procedure, &runs, test->kids[1]) : test_in_memory(procedure, *set, test->kids[1]);
	return true;
}

static Node **member_of(Node *node)
{
	return is_primitive(node, EM_INN) ? &node->kids[1] : is_primitive(node, EM_SET) ? &node->kids[0] : NULL;
}

static bool expand_node(Round *round, Statement *statement, Node **place)
{
	Procedure *procedure = round->procedure;
	Node *node = *place, **member = member_of(node);
	if (!member || !is_within(round, statement, *member, (int)node->value))
		return false;
	if (node->value > word_size(procedure))
		return node->opcode == EM_INN && expand_large_test(round, statement, place);
	Node *plain = node->opcode == EM_INN ? test_bit(procedure, node->kids[0], *member)
	                                     : build(procedure, OP_SHIFT_LEFT, new_word(procedure, 1), *member);
	return tree_cost(procedure, plain) <= tree_cost(procedure, node) &&
	       replace_node(round, statement, place, plain, "set written out");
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
	bool is_added = false;
	Node **member = store->number > word && !store->is_volatile ? changed_member(value, &is_added) : NULL;
	if (!member || value->kids[0]->op != OP_LOAD || !trees_alike(value->kids[0]->kids[0], store->operands[0]) ||
	    tree_may_trap(procedure, store->operands[0]) || tree_may_trap(procedure, *member) ||
	    !is_within(round, store, *member, value->size))
		return;
	if (!wants_speed(round, store) || !may_change(round, store, "set changed in one word"))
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

static bool is_slow(const Round *round, const Node *node)
{
	const Machine *machine = round->context->machine;
	int in_line = cost(machine, COST_BRANCH) + cost(machine, COST_SHIFT) + cost(machine, COST_ADD);
	return node->value > machine->word_size || cost(machine, COST_SET_TEST) > 2 * in_line;
}

/* The statement gets a special case for the members that are in bounds, and there the next round will know that they
 * are. */
static bool guard_member(Round *round, Statement *statement, Node **place)
{
	Procedure *procedure = round->procedure;
	Node *node = *place, **member = member_of(node);
	if (!member || !wants_speed(round, statement) || !is_slow(round, node) ||
	    (node->opcode == EM_SET && statement->kind != ST_STORE))
		return false;
	Range range = range_of(round, *member, statement);
	uint64_t last = 8 * (uint64_t)node->value - 1;
	if (range.unsigned_high <= last || range.unsigned_low > last ||
	    !may_branch(round, statement, "set member guarded"))
		return false;
	put_in_variable(round, statement, member);
	add_special_case(round, statement, build_on_copy(procedure, OP_LESS_EQUAL, *member, (int64_t)last));
	return false;
}

void expand_sets(Round *round)
{
	apply_to_statements(round, ST_STORE, expand_update);
	apply_to_nodes(round, OP_BIT(OP_PRIMITIVE), expand_node);
	apply_to_nodes(round, OP_BIT(OP_PRIMITIVE), guard_member);
}
