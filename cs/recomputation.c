/* Rematerialization: the opposite of reuse, by the same prices. A variable that only saves a load or an addition, and
 * will not get a register, costs more than it saves: its tree is then repeated where it is read. This is what turns
 * `t = &a[i]; *t = *t + x` into one instruction. */
#include "cs/techniques.h"

#include "share/algebra/simplify.h"
#include "share/alias/legality.h"
#include "share/cost/cost.h"

enum { MAX_READS = 4, MAX_NODES_RECOMPUTED = 12 };

/* The reads of one version, statement by statement. */
typedef struct Reads {
	int version;
	int count;
	Statement *statements[MAX_READS];
	Node **places[MAX_READS];
} Reads;

static void gather_reads(Reads *reads, Statement *statement, Node **place)
{
	if ((*place)->op == OP_VARIABLE && (*place)->version == reads->version) {
		reads->statements[reads->count] = statement;
		reads->places[reads->count++] = place;
	}
	for (int i = 0; i < (*place)->kid_count; i++)
		gather_reads(reads, statement, &(*place)->kids[i]);
}

static bool can_recompute_in(Numbering *numbering, const Statement *assignment, const Statement *user)
{
	const Node *tree = assignment->operands[0];
	if (user->block->loop != assignment->block->loop || user->is_volatile || !is_worth_weighing(user) ||
	    may_resume_within(numbering->context->effects, numbering->procedure, user))
		return false;
	for (int i = 0; i < user->operand_count; i++)
		if (tree_depth(user->operands[i]) + MAX_NODES_RECOMPUTED > TREE_DEPTH_WANTED)
			return false;
	return variables_hold_before(numbering->ssa, tree, user) &&
	       value_before(numbering, tree, user) == numbering->values.of_version[assignment->version];
}

/* False unless the tree could stand in every one. */
static bool find_reads(Numbering *numbering, const Statement *assignment, Reads *reads)
{
	const Version *version = &numbering->ssa->all.items[assignment->version];
	const Node *tree = assignment->operands[0];
	if (version->phis.count || version->users.count < 2 || version->users.count > MAX_READS || !tree->kid_count ||
	    count_nodes(tree) > MAX_NODES_RECOMPUTED || tree_may_trap(numbering->procedure, tree))
		return false;
	*reads = (Reads){.version = assignment->version};
	while (reads->count < version->users.count) {
		Statement *user = version->users.items[reads->count];
		if (!can_recompute_in(numbering, assignment, user))
			return false;
		for (int i = 0; i < user->operand_count; i++)
			gather_reads(reads, user, &user->operands[i]);
	}
	return true;
}

static bool variable_pays(const Pricer *pricer, const Procedure *procedure, const Statement *assignment,
                          const Reads *reads)
{
	Node *tree = assignment->operands[0];
	Node *uses[MAX_READS] = {0};
	measure_registers(pricer, assignment->block);
	for (int i = 0; i < reads->count; i++) {
		uses[i] = *reads->places[i];
		*reads->places[i] = tree;
	}
	Account account =
	        account_for_write(pricer, tree, assignment->block, block_weight(procedure, assignment->block));
	for (int start = 0, end = 0; start < reads->count; start = end) {
		while (end < reads->count && reads->statements[end] == reads->statements[start])
			end++;
		add_account(&account,
		            account_for_reads(pricer, reads->statements[start], &reads->places[start], end - start));
	}
	for (int i = 0; i < reads->count; i++)
		*reads->places[i] = uses[i];
	if (reads->statements[0] == assignment->next)
		credit_first_read(&account);
	return gain_with_temporary(pricer, account, tree->size, assignment->block) >= 0;
}

/* In an unrolled `x = x + d`, each x takes over the register of the one before, and needs none of its own. */
static bool takes_over_operand(const Numbering *numbering, const Statement *assignment)
{
	const Node *tree = assignment->operands[0];
	for (int k = 0; k < tree->kid_count && tree->op == OP_ADD && assignment->block->loop; k++) {
		if (tree->kids[k]->op != OP_VARIABLE)
			continue;
		const Version *operand = &numbering->ssa->all.items[tree->kids[k]->version];
		if (operand->block == assignment->block && !operand->phis.count && LAST(operand->users) == assignment)
			return true;
	}
	return false;
}

/* The variables in the tree that nothing reads after this assignment. */
static int count_last_reads(const Numbering *numbering, const Node *tree, const Statement *assignment)
{
	if (tree->op == OP_VARIABLE) {
		const Version *version = &numbering->ssa->all.items[tree->version];
		return !version->phis.count && LAST(version->users) == assignment;
	}
	int count = 0;
	for (int k = 0; k < tree->kid_count; k++)
		count += count_last_reads(numbering, tree->kids[k], assignment);
	return count;
}

/* Two variables would have to outlive a branch in the place of one. */
static bool frees_a_variable(const Numbering *numbering, const Statement *assignment, const Reads *reads)
{
	return reads->statements[reads->count - 1]->block != assignment->block &&
	       count_last_reads(numbering, assignment->operands[0], assignment) > 1;
}

/* In `t = x >> 4; if (t) x = t`, t can share the place of x, and the copy then costs nothing. */
static bool is_copied_back(const Numbering *numbering, const Statement *assignment, const Reads *reads)
{
	const Node *tree = assignment->operands[0];
	for (int i = 0; i < reads->count; i++) {
		const Statement *user = reads->statements[i];
		if (user->kind != ST_ASSIGN || reads->places[i] != &user->operands[0])
			continue;
		for (int k = 0; k < tree->kid_count; k++)
			if (is_use_of(tree->kids[k], user->variable) &&
			    count_last_reads(numbering, tree->kids[k], assignment))
				return true;
	}
	return false;
}

static void recompute(Numbering *numbering, Statement *assignment, Statements *changed)
{
	Procedure *procedure = numbering->procedure;
	Reads reads;
	if (assignment->kind != ST_ASSIGN || assignment->is_volatile || !find_reads(numbering, assignment, &reads) ||
	    takes_over_operand(numbering, assignment) || frees_a_variable(numbering, assignment, &reads) ||
	    is_copied_back(numbering, assignment, &reads) ||
	    variable_pays(numbering->pricer, procedure, assignment, &reads) ||
	    !rewrite(numbering->context, procedure, assignment, "variable replaced by its tree", NULL))
		return;
	for (int i = 0; i < reads.count; i++) {
		*reads.places[i] = copy_tree(procedure, assignment->operands[0]);
		PUSH(numbering->context->scratch, *changed, reads.statements[i]);
	}
	remove_statement(assignment);
}

/* In the order of the flow, so that no variable gains a read before it is looked at. */
void recompute_cheap_values(Numbering *numbering)
{
	Statements changed = {0};
	FOR_EACH (Block *, block, numbering->flow->order)
		FOR_EACH_STATEMENT (statement, block)
			recompute(numbering, statement, &changed);
	FOR_EACH (Statement *, statement, changed)
		simplify_operands(numbering->procedure, statement);
}
