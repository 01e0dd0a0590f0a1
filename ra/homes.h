/* Homes for the variables that have no register: slots in the frame, or cells in a static frame. */
#ifndef EGO_RA_HOMES_H
#define EGO_RA_HOMES_H

#include "share/cost/balance.h"
#include "share/flow/timespan.h"
#include "share/transform/static_frames.h"

typedef struct Traffic {
	Sites reads;
	Sites writes;
} Traffic;

/* What choosing homes needs to know of a procedure's variables. */
typedef struct Census {
	Timespans timespans;
	Traffic *traffic; /* by variable */
	bool *must_stay;  /* by variable: it cannot be static */
} Census;

/* census.c */
Census take_census(Procedure *procedure, const Context *context);
/* What the traffic weighs, for a variable of this size at this offset in the frame, and in a static cell. */
int64_t weigh_in_frame(const Machine *machine, Traffic traffic, int size, int64_t offset);
int64_t weigh_in_cell(const Machine *machine, Traffic traffic, int size);

/* cells.c: turns each variable that has a cell into loads and stores of it. `cells` is by variable. */
void move_to_cells(Procedure *procedure, const Cell *cells, int count);
Cell *no_cells(Arena *arena, int count);

/* slots.c: with NULL for `frames`, all stay in the frame. Where the stack is short, all that can leave it do. Returns
 * whether any became static. */
bool choose_homes(Procedure *procedure, const Context *context, StaticFrames *frames, bool is_stack_short);

/* static_calls.c */
void make_calls_static(StaticFrames *frames, int64_t limit);

#endif
