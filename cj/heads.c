/* Common heads. What both sides of a branch start with goes before the branch, if it leaves the condition alone. */
#include "cj/cj.h"
#include "cj/temporaries.h"
#include "share/alias/legality.h"

static bool leaves_condition_alone(const Effects *effects, const Procedure *procedure, const Statement *statement,
                                   const Node *condition)
{
	if (statement->variable != NONE && count_uses(condition, statement->variable) > 0)
		return false;
	return !tree_reads_memory(condition) || leaves_memory_alone(effects, procedure, statement);
}

/* The head does not end between a temporary and the statement that takes it over. */
static int common_head_length(const Effects *effects, const Temporaries *temporaries, const Block *block)
{
	const Statement *a = block->successors.items[0]->first;
	const Statement *b = block->successors.items[1]->first;
	int length = 0;
	for (int count = 1; !is_terminator(a) && statements_correspond(temporaries, a, b) &&
	                    leaves_condition_alone(effects, temporaries->procedure, a, block->last->operands[0]);
	     count++) {
		a = a->next;
		b = b->next;
		if (!takes_over_value(temporaries, a) && !takes_over_value(temporaries, b))
			length = count;
	}
	return length;
}

static bool forks(const Procedure *procedure, const Block *block)
{
	Block *const *ways = block->successors.items;
	return block->last->kind == ST_BRANCH && ways[0] != ways[1] && ways[0]->predecessors.count == 1 &&
	       ways[1]->predecessors.count == 1 && !tree_may_trap(procedure, block->last->operands[0]);
}

static void hoist_head(Temporaries *temporaries, Block *block, int length)
{
	for (int i = 0; i < length; i++) {
		Statement *kept = block->successors.items[0]->first;
		Statement *dropped = block->successors.items[1]->first;
		adopt_names(temporaries, dropped, kept);
		remove_statement(dropped);
		remove_statement(kept);
		insert_before(block->last, kept);
	}
}

bool merge_common_heads(Procedure *procedure, const Context *context)
{
	Analyses *analyses = open_analyses(procedure, context);
	need_predecessors(analyses);
	Temporaries temporaries = find_temporaries(procedure, context->scratch);
	bool changed = false;
	for (int i = procedure->blocks.count - 1; i >= 0; i--) {
		Block *block = procedure->blocks.items[i];
		if (!forks(procedure, block) || takes_over_value(&temporaries, block->last))
			continue;
		int length = common_head_length(context->effects, &temporaries, block);
		if (length > 0 && rewrite(context, procedure, block->last, "heads merged", NULL)) {
			hoist_head(&temporaries, block, length);
			changed = true;
		}
	}
	return report_change(analyses, changed ? CHANGED_STATEMENTS : CHANGED_NOTHING);
}
