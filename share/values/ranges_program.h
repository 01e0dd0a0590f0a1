/* Ranges that hold throughout a program: of results, of parameters whose callers are all seen, and of the elements of
 * objects that are only ever reached by name. */
#ifndef EGO_VALUES_RANGES_PROGRAM_H
#define EGO_VALUES_RANGES_PROGRAM_H

#include "share/algebra/interval.h"
#include "share/alias/effects.h"

typedef struct ProgramRanges ProgramRanges;

/* Analyses the ranges of every procedure, so it costs as much, and all their blocks must be reachable.
 * The answers outlast rewrites that keep those values. */
const ProgramRanges *find_program_ranges(Program *program, const Effects *effects, Arena *arena, Arena *scratch);

/* Given NULL, these know only the size. */
Range result_bounds(const ProgramRanges *bounds, int procedure, int size);
Range parameter_bounds(const ProgramRanges *bounds, const Procedure *procedure, int variable);
Range load_bounds(const ProgramRanges *bounds, const Procedure *procedure, const Node *load);

#endif
