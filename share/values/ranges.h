/* Value ranges: bounds on integers, from constants, masks, comparisons, checks and the steps of loops.
 *
 * The answers outlast rewrites that keep the value of each version, also those that add statements and blocks. */
#ifndef EGO_VALUES_RANGES_H
#define EGO_VALUES_RANGES_H

#include "share/algebra/interval.h"
#include "share/alias/effects.h"
#include "share/flow/ssa.h"

typedef struct Ranges Ranges;
typedef struct ProgramRanges ProgramRanges;

/* Ranges that hold throughout a program: of results, of parameters whose callers are all seen, and of the elements of
 * objects that are only ever reached by name. It analyses every procedure, all of whose blocks must be reachable. */
const ProgramRanges *find_program_ranges(Program *program, const Effects *effects, Arena *arena, Arena *scratch);

/* The bounds of the whole program may be NULL. */
Ranges *analyse_ranges(Procedure *procedure, const Flow *flow, const Ssa *ssa, const Effects *effects,
                       const ProgramRanges *bounds, Arena *scratch);

/* For a tree whose uses have versions, evaluated just before a statement that was there during the analysis. A use
 * with no version may have any value. The range is never empty. */
Range range_before(Ranges *ranges, const Node *tree, const Statement *statement);
/* Also knows the comparisons of one variable with another that lead to the statement. */
Truth truth_before(Ranges *ranges, const Node *condition, const Statement *statement);
/* Every value that the version is given. Empty if it is never given one. */
Range range_of_version(const Ranges *ranges, int version);

#endif
