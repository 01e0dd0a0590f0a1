/* Renaming by webs. A variable that is used for several things in turn becomes several variables. From each read, a
 * walk backwards finds the assignments that reach it, and unites them in one web; where it runs into an earlier walk,
 * it joins that one's web instead of going on. */
#include "share/base/disjoint_sets.h"
#include "share/flow/occurrences.h"
#include "share/transform/cleanup.h"

/* Steps of all walks, for each block and occurrence. Past that, a variable that is live between blocks stays whole. */
enum { WALK_BUDGET = 48 };

/* What is known of a block, if it is about the variable at hand. Webs are named by one of their occurrences. */
typedef struct BlockWebs {
	int variable;
	int at_start; /* the web that is live on entry, or NONE */
	int assigned; /* the last assignment, or NONE */
} BlockWebs;

typedef struct Splitter {
	Procedure *procedure;
	const Context *context;
	Occurrences occurrences;
	int *parents; /* of the occurrences: each web is a set */
	int *renamed; /* by root: its variable */
	BlockWebs *blocks;
	Blocks pending;
	int64_t budget;
} Splitter;

static BlockWebs *webs_of(Splitter *splitter, const Block *block, int variable)
{
	BlockWebs *webs = &splitter->blocks[block->index];
	if (webs->variable != variable)
		*webs = (BlockWebs){variable, NONE, NONE};
	return webs;
}

/* The web reads what the variable holds after the assignments of this block that have been seen. */
static inline void reach_back(Splitter *splitter, Block *block, int variable, int web)
{
	BlockWebs *webs = webs_of(splitter, block, variable);
	int met = webs->assigned != NONE ? webs->assigned : webs->at_start;
	if (met != NONE) {
		int root = root_of(splitter->parents, met);
		splitter->parents[root_of(splitter->parents, web)] = root;
	} else {
		webs->at_start = web;
		PUSH(splitter->context->scratch, splitter->pending, block);
	}
}

static bool find_webs(Splitter *splitter, int variable)
{
	const Occurrence *all = splitter->occurrences.all.items;
	for (int i = splitter->occurrences.first[variable]; i != NONE; i = all[i].next)
		if (all[i].is_assignment)
			webs_of(splitter, all[i].block, variable)->assigned = i;
		else
			reach_back(splitter, all[i].block, variable, i);
	if (splitter->budget < 0 && splitter->pending.count > 0) {
		splitter->pending.count = 0;
		return false;
	}
	while (splitter->pending.count > 0) {
		const Block *block = POP(splitter->pending);
		int web = splitter->blocks[block->index].at_start;
		FOR_EACH (Block *, predecessor, block->predecessors)
			reach_back(splitter, predecessor, variable, web);
		splitter->budget -= block->predecessors.count;
	}
	return true;
}

static void forget_parameter(Variable *variable)
{
	variable->parameter = NONE;
	variable->may_overwrite_parameter = false;
}

static int add_sibling(Procedure *procedure, int variable)
{
	int sibling = add_variable(procedure, procedure->variables.items[variable].size);
	procedure->variables.items[sibling] = procedure->variables.items[variable];
	forget_parameter(&procedure->variables.items[sibling]);
	return sibling;
}

static int count_values(const Splitter *splitter, int variable)
{
	const Occurrence *all = splitter->occurrences.all.items;
	int count = splitter->procedure->variables.items[variable].parameter != NONE;
	for (int i = splitter->occurrences.first[variable]; i != NONE; i = all[i].next)
		count += all[i].is_assignment;
	return count;
}

/* The web that is live at the entry, or else the first, keeps the variable. */
static bool split_variable(Splitter *splitter, int variable)
{
	if (count_values(splitter, variable) < 2 || !find_webs(splitter, variable))
		return false;

	Procedure *procedure = splitter->procedure;
	const Occurrence *all = splitter->occurrences.all.items;
	int first = splitter->occurrences.first[variable];
	int at_entry = webs_of(splitter, procedure->blocks.items[0], variable)->at_start;
	if (at_entry == NONE)
		forget_parameter(&procedure->variables.items[variable]);
	splitter->renamed[root_of(splitter->parents, at_entry != NONE ? at_entry : first)] = variable;

	bool changed = false;
	for (int i = first; i != NONE; i = all[i].next) {
		int *name = &splitter->renamed[root_of(splitter->parents, i)];
		if (*name == NONE) {
			if (!changed && !rewrite(splitter->context, procedure, NULL, "variable split", "v%d", variable))
				return false;
			changed = true;
			*name = add_sibling(procedure, variable);
		}
		*all[i].variable = *name;
	}
	return changed;
}

static bool drop_unused_variables(Splitter *splitter, int old_count)
{
	Procedure *procedure = splitter->procedure;
	int *new_index = NEW_ARRAY(splitter->context->scratch, int, procedure->variables.count);
	int kept = 0;
	for (int i = 0; i < procedure->variables.count; i++)
		if (i >= old_count || splitter->occurrences.first[i] != NONE) {
			procedure->variables.items[kept] = procedure->variables.items[i];
			new_index[i] = kept++;
		}
	if (kept == procedure->variables.count)
		return false;
	procedure->variables.count = kept;
	FOR_EACH (Occurrence, occurrence, splitter->occurrences.all)
		*occurrence.variable = new_index[*occurrence.variable];
	return true;
}

bool split_webs(Procedure *procedure, const Context *context)
{
	Arena *scratch = context->scratch;
	ArenaMark mark = arena_mark(scratch);
	Analyses *analyses = open_analyses(procedure, context);
	need_predecessors(analyses);

	Splitter splitter = {.procedure = procedure, .context = context};
	splitter.occurrences = find_occurrences(procedure, scratch);
	splitter.budget = WALK_BUDGET * ((int64_t)procedure->blocks.count + splitter.occurrences.all.count);
	splitter.parents = new_disjoint_sets(scratch, splitter.occurrences.all.count);
	splitter.renamed = new_indexes(scratch, splitter.occurrences.all.count);
	splitter.blocks = NEW_ARRAY(scratch, BlockWebs, procedure->blocks.count);
	for (int i = 0; i < procedure->blocks.count; i++)
		splitter.blocks[i].variable = NONE;

	bool changed = false;
	int old_count = procedure->variables.count;
	for (int variable = 0; variable < old_count; variable++)
		changed |= split_variable(&splitter, variable);
	changed |= drop_unused_variables(&splitter, old_count);
	arena_release(scratch, mark);
	return report_change(analyses, changed ? CHANGED_STATEMENTS : CHANGED_NOTHING);
}
