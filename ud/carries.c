/* Modula-2 checks an unsigned sum before it is made, as a > ~b, which is the form that ranges can prove. Where that
 * failed, it is cheaper to add first and see whether the sum came out below an operand. */
#include "ud/ud.h"

enum { WINDOW = 3 };

static Node **find_sum(Node **place, const Node *a, const Node *b)
{
	Node *node = *place;
	if (node->op == OP_ADD && node->domain == DOMAIN_UNSIGNED &&
	    ((trees_alike(node->kids[0], a) && trees_alike(node->kids[1], b)) ||
	     (trees_alike(node->kids[0], b) && trees_alike(node->kids[1], a))))
		return place;
	Node **found = NULL;
	for (int k = 0; k < node->kid_count && !found; k++)
		found = find_sum(&node->kids[k], a, b);
	return found;
}

static void test_carry(Round *round, Statement *check, Statement *user, Node **place)
{
	Procedure *procedure = round->procedure;
	Node *sum = *place;
	/* Either operand serves for the test: take the cheaper, or else one that the sum does not replace. */
	int balance = count_nodes(sum->kids[0]) - count_nodes(sum->kids[1]);
	Node *operand =
	        copy_tree(procedure, sum->kids[balance ? balance > 0 : is_use_of(sum->kids[0], user->variable)]);
	int variable = move_to_temporary(procedure, place, check);
	check->operands[0] = build(procedure, OP_LESS, new_use(procedure, variable), operand);
}

static void rewrite_check(Round *round, Statement *check)
{
	const Node *condition = check->operands[0];
	if (condition->op != OP_GREATER || condition->domain != DOMAIN_UNSIGNED ||
	    condition->kids[1]->op != OP_COMPLEMENT)
		return;
	const Node *a = condition->kids[0], *b = condition->kids[1]->kids[0];
	bool are_variables = a->op == OP_VARIABLE && b->op == OP_VARIABLE;
	if (tree_may_trap(round->procedure, condition) ||
	    (tree_reads_memory(condition) && !is_fatal_check(round->context->effects, check)))
		return;
	Statement *user = check->next;
	for (int distance = 0; user && distance < WINDOW; distance++, user = user->next) {
		for (int i = 0; i < user->operand_count; i++) {
			Node **place = find_sum(&user->operands[i], a, b);
			if (place) {
				if (may_change(round, check, "sum checked by its carry"))
					test_carry(round, check, user, place);
				return;
			}
		}
		if (are_variables ? user->variable == a->id || user->variable == b->id : user->kind != ST_SET_LINE)
			return;
	}
}

void check_sums_by_carry(Round *round)
{
	if (is_late(round) || round->context->machine->goal == GOAL_SIZE)
		apply_to_statements(round, ST_CHECK, rewrite_check);
}
