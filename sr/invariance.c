#include "sr/invariance.h"

#include "sr/dependence.h"
#include "sr/entry.h"

/* With more statements than this that may write, no load counts as invariant. */
enum { MAX_WRITERS = 160 };

static bool keeps_contents(LoopSummary *body, const Node *read)
{
	survey_memory(body);
	if (body->stores.count + body->obscure.count > MAX_WRITERS)
		return false;
	const Aliases *aliases = nest_aliases(body->nest);
	Location location = locate_read(aliases, read);
	for (int s = 0; s < body->stores.count; s++)
		if (may_ever_touch(body, &body->accesses.items[body->stores.items[s]], &location))
			return false;
	for (int s = 0; s < body->obscure.count; s++)
		if (may_write(aliases, body->obscure.items[s], &location))
			return false;
	return true;
}

static bool has_invariant_variables(const LoopSummary *body, const Node *tree)
{
	if (tree->op == OP_VARIABLE) {
		const Mention *mention = find_mention(body, tree->id);
		return !mention || mention->assignments == 0;
	}
	for (int k = 0; k < tree->kid_count; k++)
		if (!has_invariant_variables(body, tree->kids[k]))
			return false;
	return tree->op != OP_UNDEFINED;
}

static bool has_invariant_loads(LoopSummary *body, const Node *tree)
{
	for (int k = 0; k < tree->kid_count; k++)
		if (!has_invariant_loads(body, tree->kids[k]))
			return false;
	bool is_read = tree->op == OP_LOAD || tree->op == OP_SIZED_LOAD || tree->op == OP_ELEMENT;
	return !is_read || keeps_contents(body, tree);
}

bool is_invariant(LoopSummary *body, const Node *tree)
{
	return has_invariant_variables(body, tree) && has_invariant_loads(body, tree);
}

static int count_traps(const Procedure *procedure, const Node *tree)
{
	int count = node_may_trap(procedure, tree);
	for (int k = 0; k < tree->kid_count; k++)
		count += count_traps(procedure, tree->kids[k]);
	return count;
}

/* No other part of the statement may trap, for that might have come first. */
static bool is_sure_to_be_evaluated(const LoopSummary *body, const Node *tree, const Statement *statement)
{
	if (!is_sure_to_run(body, statement))
		return false;
	int traps = 0;
	for (int i = 0; i < statement->operand_count; i++)
		traps += count_traps(body->procedure, statement->operands[i]);
	return traps == count_traps(body->procedure, tree);
}

/* A trap that moves must find the same line and memory, and a handler that returns would see it only once. */
static bool can_trap_earlier(const LoopSummary *body, const Statement *statement)
{
	if (body->context->effects->has_handlers && own_reaction(body->procedure, statement) != REACTION_SIGNAL)
		return false;
	for (int s = 0; s < statement->index; s++)
		if (is_trap_barrier(body->context->effects, body->procedure, body->statements.items[s]))
			return false;
	return true;
}

static bool is_harmless(LoopSummary *body, const Node *tree)
{
	if (is_safe_anywhere(body->procedure, tree))
		return true;
	/* What else may go wrong is an operator of its own kind, such as one on floats. */
	if (tree->op == OP_LOAD ? !is_accessed_on_entry(body, tree)
	                        : tree->op == OP_PRIMITIVE || tree->op == OP_SIZED_LOAD || tree->op == OP_ELEMENT)
		return false;
	for (int k = 0; k < tree->kid_count; k++)
		if (!is_harmless(body, tree->kids[k]))
			return false;
	return true;
}

bool can_hoist(LoopSummary *body, const Node *tree, const Statement *statement)
{
	if (statement->is_volatile && tree_reads_memory(tree))
		return false;
	if (tree_may_trap(body->procedure, tree))
		return is_sure_to_be_evaluated(body, tree, statement) && can_trap_earlier(body, statement);
	return tree->kid_count == 0 || is_sure_to_be_evaluated(body, tree, statement) || is_harmless(body, tree);
}

bool is_steady(LoopSummary *body, const Node *tree, const Statement *statement)
{
	return is_invariant(body, tree) && !tree_may_trap(body->procedure, tree) && can_hoist(body, tree, statement);
}

bool can_load_on_entry(LoopSummary *body, Node *address, int bytes, const Statement *statement)
{
	return !tree_may_trap(body->procedure, address) &&
	       can_hoist(body, new_load(body->procedure, address, bytes), statement);
}
