/* In an unrolled loop, a variable that takes a constant step takes them all in the last copy of the body. The earlier
 * copies use it with an offset, or use its value if the loop is unrolled fully from a known start. */
#ifndef EGO_SR_INDUCTION_SPLITTING_H
#define EGO_SR_INDUCTION_SPLITTING_H

#include "sr/trips.h"

enum { MAX_SPLIT_VARIABLES = 8 };

/* What becomes of the test at the bottom. */
typedef enum Tests { TESTED_IN_EVERY_COPY, TESTED_IN_LAST_COPY, NEVER_TESTED } Tests;

typedef struct SplitVariable {
	const Statement *statement; /* its one assignment */
	int variable;
	int64_t step;
	bool is_pointer;
	const Node *start; /* its first value, if the copies can use that in its place */
} SplitVariable;

typedef struct Splitting {
	Tests tests;
	int count;
	SplitVariable items[MAX_SPLIT_VARIABLES];
	int64_t saving; /* in each copy but the last, by weight */
	int bytes_saved;
} Splitting;

/* Takes those for which offsets are cheaper than steps. */
Splitting plan_splitting(LoopSummary *summary, Tests tests);
/* Rewrites one of the copies, whose statements still match the loop's one for one. */
void fold_steps(const LoopSummary *summary, const Splitting *splitting, Block **copy, int iteration, bool is_last);

#endif
