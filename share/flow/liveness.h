/* Which variables may still be read. Time and memory go with the total length of the live ranges, up to a budget
 * that only thousands of variables, all live in thousands of blocks, use up. */
#ifndef EGO_FLOW_LIVENESS_H
#define EGO_FLOW_LIVENESS_H

#include "share/base/bitset.h"
#include "share/flow/flow.h"

typedef struct Liveness {
	IntVector *live_in; /* by block index: variables, ascending */
	IntVector *live_out;
	/* By variable: its range was too long to follow. It counts as live everywhere, whatever the lists say. */
	bool *is_unbounded;
	int variable_count;
} Liveness;

/* Needs analyse_flow. */
Liveness *analyse_liveness(const Procedure *procedure, Arena *scratch);
bool is_live_in(const Liveness *liveness, const Block *block, int variable);
bool is_live_out(const Liveness *liveness, const Block *block, int variable);
/* The variables whose values, as they are before the statement, may be read after it. */
BitSet live_across(const Liveness *liveness, const Statement *statement, Arena *scratch);

#endif
