/* Which way a branch is likely to go, for the estimate of frequencies. */
#ifndef EGO_FLOW_BRANCH_GUESSES_H
#define EGO_FLOW_BRANCH_GUESSES_H

#include "share/flow/flow.h"

/* Chances, out of CERTAIN. */
enum { CERTAIN = 256, RARE = 1, SLIM = 32, UNLIKELY = 80, DOUBTFUL = 104, EVEN = 128 };

/* By block index: whether it leads straight to a trap or an error exit. */
bool *find_doomed_blocks(const Procedure *procedure, const Flow *flow, Arena *scratch);
/* Of a block that ends in a branch. */
int chance_of_true(const Program *program, const Block *block, const bool *is_doomed);
/* Of one case of a switch, in proportion to the others. */
int weight_of_case(const Block *block, const Block *target, const bool *is_doomed);

/* Whether the block ends in a switch with so many targets that it is likely the heart of an interpreter. */
bool is_dispatch(const Block *block);
/* An equality or inequality with -1, which C's routines return at the end of a file and on an error. */
bool tests_for_end_of_file(const Statement *branch);

static inline bool leaves_loop(const Block *from, const Block *to)
{
	return from->loop && !loop_contains(from->loop, to);
}

#endif
