/* Homes for the variables that have no register: slots in the frame, or cells in a static frame. */
#ifndef EGO_RA_HOMES_H
#define EGO_RA_HOMES_H

#include "share/cost/heat.h"
#include "share/flow/timespan.h"
#include "share/transform/static_frames.h"

typedef enum Width { WIDTH_WHOLE, WIDTH_UNSIGNED_BYTE, WIDTH_SIGNED_BYTE } Width;

typedef struct Home {
	Cell cell;
	Width width;
} Home;

typedef struct Traffic {
	Sites reads;
	Sites writes;
} Traffic;

/* What choosing homes needs to know of a procedure's variables. */
typedef struct Census {
	Timespans timespans;
	Traffic *traffic;     /* by variable */
	bool *must_stay;      /* by variable: it cannot be static */
	Statements reentries; /* the calls that may lead back to the procedure */
} Census;

/* census.c */
Census take_census(Procedure *procedure, const Context *context);
/* What the traffic weighs, for a variable of this size at this offset in the frame, and in a static cell. */
int64_t weigh_in_frame(const Machine *machine, Traffic traffic, int size, int64_t offset);
int64_t weigh_in_cell(const Machine *machine, Traffic traffic, int size);

/* bytes.c: narrows the tests that it can, and returns by variable how much of a cell it had best use. */
Width *find_bytes(Procedure *procedure, const Context *context);

static inline bool stores_byte_of_variable(const Statement *statement)
{
	return statement->kind == ST_STORE && statement->number == 1 && statement->operands[1]->op == OP_VARIABLE;
}

/* caches.c */
void cache_saved_variables(Procedure *procedure, const Context *context);

/* cells.c: turns each variable that has a cell into loads and stores of it. `homes` is by variable. */
void move_to_cells(Procedure *procedure, const Home *homes, int count);
/* None has a cell yet. */
Home *new_homes(Arena *arena, int count);

/* slots.c */
typedef struct HomeOptions {
	StaticFrames *frames; /* NULL if all stay in the frame */
	const Width *widths;  /* by variable, or NULL if all are whole */
	bool is_stack_short;  /* all that can leave the frame do */
} HomeOptions;

/* Returns whether any variable became static. */
bool choose_homes(Procedure *procedure, const Context *context, HomeOptions options);

/* static_calls.c */
void make_calls_static(StaticFrames *frames, int64_t limit);

#endif
