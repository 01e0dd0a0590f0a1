/* Value ranges: bounds on integers, from constants, masks, comparisons, checks and the steps of loops. */
#ifndef EGO_ANALYSIS_RANGES_H
#define EGO_ANALYSIS_RANGES_H

#include "share/analysis/effects.h"
#include "share/analysis/versions.h"

/* Both pairs of bounds hold, and both include their ends. */
typedef struct Range {
	int64_t low;
	int64_t high;
	uint64_t unsigned_low;
	uint64_t unsigned_high;
} Range;

typedef enum Truth { ALWAYS_FALSE, ALWAYS_TRUE, UNDECIDED } Truth;

typedef struct Ranges Ranges;

Ranges *analyse_ranges(Procedure *procedure, const Flow *flow, const Versions *versions, const Effects *effects,
                       Arena *scratch);

/* For a tree whose uses have versions, evaluated just before a statement that was there during the analysis. */
Range range_before(Ranges *ranges, const Node *tree, const Statement *statement);
/* Also knows the comparisons of one variable with another that lead to the statement. */
Truth truth_before(Ranges *ranges, const Node *condition, const Statement *statement);

#endif
