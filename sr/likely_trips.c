/* Strength reduction leaves a loop's span as the difference of two pointers, which tells nothing. With the pointers'
 * definitions put in their places it is again in the source's terms, which may have a small range, or be the counter
 * of the loop outside. */
#include "share/algebra/simplify.h"
#include "sr/trips.h"

/* A loop that runs to a variable limit tends to be longer than loops at large. */
enum { PRESUMED_ITERATIONS = 20 };

enum { DEFINITIONS_FOLLOWED = 3 };

/* Whether the variables have kept their values since is not asked, as this is only a guess. */
static Node *with_definitions(const LoopSummary *summary, Node *tree, int depth)
{
	for (int k = 0; k < tree->kid_count; k++)
		tree->kids[k] = with_definitions(summary, tree->kids[k], depth);
	const Node *definition = depth > 0 ? assigned_tree(summary->ssa, tree) : NULL;
	if (!definition || tree_reads_memory(definition))
		return tree;
	return with_definitions(summary, copy_tree(summary->procedure, definition), depth - 1);
}

static void set_entry_version(Node **place, void *state)
{
	const LoopSummary *summary = state;
	if ((*place)->op == OP_VARIABLE)
		(*place)->version = version_before(summary->ssa, (*place)->id, summary->loop->preheader->last);
}

static bool changes_with(const LoopSummary *summary, const Node *tree, const Loop *outer)
{
	for (int k = 0; k < tree->kid_count; k++)
		if (changes_with(summary, tree->kids[k], outer))
			return true;
	const Version *version =
	        tree->op == OP_VARIABLE && tree->version != NONE ? &summary->ssa->all.items[tree->version] : NULL;
	return version && version->kind == VERSION_PHI && version->block == outer->header;
}

int64_t likely_iterations(const LoopSummary *summary, const TripCount *trips)
{
	if (trips->constant != NONE)
		return trips->constant;
	Node *span = copy_tree(summary->procedure, trips->span);
	visit_tree(&span, set_entry_version, (void *)summary);
	span = simplify(summary->procedure, with_definitions(summary, span, DEFINITIONS_FOLLOWED));

	const Loop *outer = summary->loop->parent;
	int64_t iterations = PRESUMED_ITERATIONS;
	if (outer && changes_with(summary, span, outer))
		iterations = smaller(iterations, outer->iterations / 2);
	Range range = range_before(get_ranges(summary->context->analyses), span, summary->loop->preheader->last);
	uint64_t half_of_most = range.unsigned_high / trips->exit.stride / 2 + 1;
	return half_of_most < (uint64_t)iterations ? (int64_t)half_of_most : iterations;
}
