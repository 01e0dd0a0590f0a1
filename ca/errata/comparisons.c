/* Comparisons that a back end gets wrong. */
#include "ca/lower/emitter.h"

/* Some back ends cut a small negative constant to 16 bits in an unsigned comparison. ~a > ~b says what a < b does. */
static void avoid_negative_bound(Emitter *emitter, Node *comparison)
{
	Node *bound = comparison->kids[1];
	if (is_equality(comparison->op) || comparison->domain == DOMAIN_SIGNED || bound->op != OP_CONSTANT ||
	    bound->size != emitter->word || bound->value >= 0 || !has_idiom(emitter, IDIOM_POSITIVE_BOUNDS) ||
	    !is_small_constant(emitter->machine, bound->value))
		return;
	comparison->kids[0] =
	        new_unary(emitter->procedure, OP_COMPLEMENT, DOMAIN_UNSIGNED, bound->size, comparison->kids[0]);
	comparison->op = swapped_comparison(comparison->op);
	comparison->domain = DOMAIN_UNSIGNED;
	bound->value = ~bound->value;
}

static bool is_stepped_narrow_load(const Emitter *emitter, const Node *tree)
{
	tree = emitted_tree(emitter, tree);
	return tree->op == OP_LOAD && tree->value < emitter->word && tree->kids[0]->op == OP_VARIABLE &&
	       tree->kids[0]->value == STEPPED;
}

/* `*p++ < *q++` is one instruction, which orders bytes as signed unless it is told that they are not. */
static void order_stepped_loads(const Emitter *emitter, Node *comparison)
{
	if (has_fault(emitter->machine, FAULT_STEPPED_POINTER) &&
	    is_stepped_narrow_load(emitter, comparison->kids[0]) &&
	    is_stepped_narrow_load(emitter, comparison->kids[1]))
		comparison->domain = DOMAIN_UNSIGNED;
}

/* Adding to a pointer register sets no condition codes, but the back end thinks so, and would leave out a test. */
bool was_just_stepped(const Emitter *emitter, const Node *operand)
{
	if (!has_fault(emitter->machine, FAULT_STEPPED_POINTER) || !may_be_in_register(emitter, operand, CLASS_POINTER))
		return false;
	const Line *last = last_line(emitter);
	if (last->opcode != EM_STL)
		return last->opcode == EM_INL || last->opcode == EM_DEL;
	Opcode step = last[-1].opcode;
	return step == EM_ADP || step == EM_ADS || step == EM_INC || step == EM_DEC || step == EM_ADI ||
	       step == EM_ADU || step == EM_SBI || step == EM_SBU;
}

void avoid_faulty_order(Emitter *emitter, Node *comparison)
{
	avoid_negative_bound(emitter, comparison);
	order_stepped_loads(emitter, comparison);
}

bool emit_both_operands(Emitter *emitter, const Node *comparison)
{
	Node *left = comparison->kids[0], *right = comparison->kids[1];
	if (!has_fault(emitter->machine, FAULT_CONSTANT_FIRST) || holds_stacked(emitter, right)) {
		emit_pair(emitter, left, right);
		return false;
	}
	emit_value(emitter, left);
	bool is_constant_first = ends_in_constant(emitter) && is_equality(comparison->op);
	emit_above(emitter, right, 1);
	return is_constant_first;
}

/* In the statements a NaN is greater than anything, as it is for cmf alone: see CF's pop_condition. Joined to zge or
 * zgt, cmf would take it for less. */
void keep_nan_greater(Emitter *emitter, Opcode branch)
{
	if (has_idiom(emitter, IDIOM_NAN_BY_BRANCH) && last_line(emitter)->opcode == EM_CMF &&
	    (branch == EM_ZGE || branch == EM_ZGT))
		emit_barrier(emitter);
}

static bool is_made_of_tests(const Node *tree)
{
	if (tree->op == OP_AND || tree->op == OP_OR)
		return is_made_of_tests(tree->kids[0]) && is_made_of_tests(tree->kids[1]);
	return is_comparison(tree->op);
}

bool may_mask_test(const Emitter *emitter, const Node *node)
{
	if (node->op != OP_AND || !has_fault(emitter->machine, FAULT_MASKED_TEST))
		return false;
	Opcode last = last_line(emitter)->opcode;
	return last >= EM_TEQ && last <= EM_TNE && !is_made_of_tests(node->kids[0]);
}
