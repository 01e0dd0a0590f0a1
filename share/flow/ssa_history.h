/* What the walk that builds SSA leaves behind for version_before. Its time goes up with each statement. */
#ifndef EGO_FLOW_SSA_HISTORY_H
#define EGO_FLOW_SSA_HISTORY_H

#include "share/flow/ssa.h"

/* From this time on, the variable has this version. */
typedef struct Change {
	int time;
	int variable;
	int version;
} Change;

typedef VECTOR(Change) Changes;

struct SsaIndex {
	int *time_of;      /* by statement index: when the walk came to it */
	Change *changes;   /* by variable, then by time */
	int *first_change; /* by variable, and one more for the end */
	int variable_count;
};

/* `history` is in order of time, and `renumbered` has the number that each of its versions has got since. */
void sort_history(SsaIndex *index, Changes history, const int *renumbered, Arena *arena);

#endif
