/* Analyses on demand. A pass opens the analyses of its procedure, gets those that it needs, and reports what it
 * changed:
 *
 *	Analyses *analyses = open_analyses(procedure, context);
 *	const Ssa *ssa = get_ssa(analyses);
 *	...
 *	return report_change(analyses, has_changed ? CHANGED_STATEMENTS : CHANGED_NOTHING);
 *
 * Each is built when first asked for, and serves the passes that follow until a change makes it stale. Rewrites that
 * nobody reports count as changes to everything, so a pass that forgets is only slower. --verify stops at a change
 * that is greater than its report, or that asked no rewrite() and was not reported. */
#ifndef EGO_PASS_ANALYSES_H
#define EGO_PASS_ANALYSES_H

#include "share/alias/alias.h"
#include "share/flow/liveness.h"
#include "share/pass/phase.h"
#include "share/values/ranges.h"

typedef enum ChangeKind {
	CHANGED_NOTHING,
	CHANGED_STATEMENTS, /* or their trees, or the variables: only the flow still holds */
	CHANGED_FLOW        /* an edge, a block or the layout: nothing holds */
} ChangeKind;

/* Only one procedure's are kept: opening another's, or calling a pass that changes this one, ends the life of all that
 * was got before. Afterwards every block is reachable and has its index. */
Analyses *open_analyses(Procedure *procedure, const Context *context);
/* Drops what the change made stale, and the blocks that it cut off. Returns whether anything changed. The pass may go
 * on to get the analyses afresh. */
bool report_change(Analyses *analyses, ChangeKind change);

/* Fills only Block.predecessors, which get_flow does too. */
void need_predecessors(Analyses *analyses);
const Flow *get_flow(Analyses *analyses);
const Ssa *get_ssa(Analyses *analyses);
const Liveness *get_liveness(Analyses *analyses);
const Aliases *get_aliases(Analyses *analyses);
/* They use Context.program_ranges, if the phase has found those. */
Ranges *get_ranges(Analyses *analyses);

/* For the owner of a Context. */
Analyses *new_analyses(Arena *arena, bool verifies);
void forget_analyses(Analyses *analyses);
void free_analyses(Analyses *analyses);

#endif
