#include "sr/invariance.h"

#include "sr/dependence.h"
#include "sr/entry.h"

/* With more statements than this that may write, no load counts as invariant. */
enum { MAX_WRITERS = 160 };

static bool keeps_contents(LoopSummary *summary, const Node *read)
{
	summarize_memory(summary);
	if (summary->stores.count + summary->clobbers.count > MAX_WRITERS)
		return false;
	const Aliases *aliases = nest_aliases(summary->nest);
	Location location = locate_read(aliases, read);
	for (int s = 0; s < summary->stores.count; s++)
		if (may_ever_touch(summary, &summary->accesses.items[summary->stores.items[s]], &location))
			return false;
	for (int s = 0; s < summary->clobbers.count; s++)
		if (may_write(aliases, summary->clobbers.items[s], &location))
			return false;
	return true;
}

static bool has_invariant_variables(const LoopSummary *summary, const Node *tree)
{
	if (tree->op == OP_VARIABLE) {
		const Mention *mention = find_mention(summary, tree->id);
		return !mention || mention->assignments == 0;
	}
	for (int k = 0; k < tree->kid_count; k++)
		if (!has_invariant_variables(summary, tree->kids[k]))
			return false;
	return tree->op != OP_UNDEFINED;
}

static bool has_invariant_loads(LoopSummary *summary, const Node *tree)
{
	for (int k = 0; k < tree->kid_count; k++)
		if (!has_invariant_loads(summary, tree->kids[k]))
			return false;
	bool is_read = tree->op == OP_LOAD || tree->op == OP_SIZED_LOAD || tree->op == OP_ELEMENT;
	return !is_read || keeps_contents(summary, tree);
}

bool is_invariant(LoopSummary *summary, const Node *tree)
{
	return has_invariant_variables(summary, tree) && has_invariant_loads(summary, tree);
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
	for (int s = 0; s < statement->index; s++)
		if (is_trap_barrier(summary->context->effects, summary->procedure, summary->statements.items[s]))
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

bool can_load_on_entry(LoopSummary *summary, Node *address, int bytes, const Statement *statement)
{
	return !tree_may_trap(summary->procedure, address) &&
	       can_hoist(summary, new_load(summary->procedure, address, bytes), statement);
}
