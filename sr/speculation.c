/* Safety of speculation. To hoist a tree is to evaluate it on paths that may not have done so. That is harmless if it
 * can neither trap nor fault, if the loop would have evaluated it first thing anyway, or if it loads what the code just
 * before the loop has accessed. */
#include "sr/speculation.h"

#include "share/alias/legality.h"
#include "sr/dependence.h"

enum { MAX_STEPS_BACK = 40 };

static bool tree_loads(const Node *tree, const Node *address, int64_t bytes)
{
	for (int k = 0; k < tree->kid_count; k++)
		if (tree_loads(tree->kids[k], address, bytes))
			return true;
	return tree->op == OP_LOAD && tree->value >= bytes && trees_alike(tree->kids[0], address);
}

static bool statement_accesses(const Statement *statement, const Node *address, int64_t bytes)
{
	for (int i = 0; i < statement->operand_count; i++)
		if (tree_loads(statement->operands[i], address, bytes))
			return true;
	return statement->kind == ST_STORE && statement->number >= bytes &&
	       trees_alike(statement->operands[0], address);
}

static const Statement *only_statement_before(const Statement *statement)
{
	const Blocks *predecessors = &statement->block->predecessors;
	return statement->previous        ? statement->previous
	       : predecessors->count == 1 ? predecessors->items[0]->last
	                                  : NULL;
}

static bool is_accessed_on_entry(const LoopSummary *summary, const Node *load)
{
	LoopEntry entry = entry_of(summary);
	const Node *address = load->kids[0];
	const Statement *statement = entry.place;
	for (int steps = 0; address && steps < MAX_STEPS_BACK; steps++) {
		statement = only_statement_before(statement);
		/* A callee may give the memory back to the system. */
		if (!statement || statement->kind == ST_CALL || statement->kind == ST_OPAQUE)
			return false;
		address = carry_back(entry.paths, address, statement);
		if (address && statement_accesses(statement, address, load->value))
			return true;
	}
	return false;
}

static int count_traps(const Procedure *procedure, const Node *tree)
{
	int count = node_may_trap(procedure, tree);
	for (int k = 0; k < tree->kid_count; k++)
		count += count_traps(procedure, tree->kids[k]);
	return count;
}

/* No other part of the statement may trap, for that might have come first. */
static bool is_sure_to_be_evaluated(const LoopSummary *summary, const Node *tree, const Statement *statement)
{
	if (!is_sure_to_run(summary, statement))
		return false;
	int traps = 0;
	for (int i = 0; i < statement->operand_count; i++)
		traps += count_traps(summary->procedure, statement->operands[i]);
	return traps == count_traps(summary->procedure, tree);
}

/* A trap that moves must find the same line and memory, and a handler that returns would see it only once. */
static bool can_trap_earlier(const LoopSummary *summary, const Statement *statement)
{
	if (summary->context->effects->has_handlers && own_reaction(summary->procedure, statement) != REACTION_SIGNAL)
		return false;
	for (int s = 0; s < position_of(summary, statement); s++)
		if (!can_hoist_over(summary->context->effects, summary->procedure, RISK_TRAP,
		                    summary->statements.items[s]))
			return false;
	return true;
}

static bool is_harmless(LoopSummary *summary, const Node *tree)
{
	if (is_safe_anywhere(summary->procedure, tree))
		return true;
	/* What else may go wrong is an operator of its own kind, such as one on floats. */
	if (tree->op == OP_LOAD ? !is_accessed_on_entry(summary, tree)
	                        : tree->op == OP_PRIMITIVE || tree->op == OP_SIZED_LOAD || tree->op == OP_ELEMENT)
		return false;
	for (int k = 0; k < tree->kid_count; k++)
		if (!is_harmless(summary, tree->kids[k]))
			return false;
	return true;
}

bool can_hoist(LoopSummary *summary, const Node *tree, const Statement *statement)
{
	if (statement->is_volatile && tree_reads_memory(tree))
		return false;
	if (tree_may_trap(summary->procedure, tree))
		return is_sure_to_be_evaluated(summary, tree, statement) && can_trap_earlier(summary, statement);
	return tree->kid_count == 0 || is_sure_to_be_evaluated(summary, tree, statement) || is_harmless(summary, tree);
}

bool can_precompute(LoopSummary *summary, const Node *tree, const Statement *statement)
{
	return is_invariant(summary, tree) && !tree_may_trap(summary->procedure, tree) &&
	       can_hoist(summary, tree, statement);
}
